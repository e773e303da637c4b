"""The time that the stress test takes for two plans."""

from functools import partial
from pathlib import Path

from benchmarks.measure import Table, median_seconds
from benchmarks.weeks import named_weeks
from solver.compare.comparison import entries_of
from solver.search.solve import solve
from solver.settings import Objective, Settings
from solver.studies.stress import DRAWS, stress_test


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for name, week in named_weeks(folders):
        methods = ("greedy", "grasp")
        plans = [(m, solve(week, Settings(method=m, effort="quick")).plan) for m in methods]
        seconds = median_seconds(partial(stress_test, entries_of(week, plans, Objective())))
        rows.append((name, f"{len(week.orders):,}", f"{seconds:.3f}"))
    return [Table(f"{DRAWS} draws of two plans", ("Week", "Orders", "Seconds"), rows)]
