"""The paper's methods alone: greedy, the construction, and the genetic algorithm on top of it."""

from functools import partial
from pathlib import Path

from benchmarks.measure import Table, median_seconds
from benchmarks.weeks import named_weeks
from solver.search.solve import solve
from solver.settings import Settings

_CASES = (
    ("greedy", Settings(method="greedy")),
    ("one construction", Settings(improve=False, iterations=1)),
    ("`--no-improve`", Settings(improve=False)),
    ("`--method genetic --no-improve`", Settings(method="genetic", improve=False)),
    ("`--method genetic`", Settings(method="genetic")),
    ("default", Settings()),
)


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for name, week in named_weeks(folders):
        for label, settings in _CASES:
            cost = solve(week, settings).figures.total_cost
            seconds = median_seconds(partial(solve, week, settings), 3)
            rows.append((name, label, f"{cost:,.0f}", f"{seconds:.2f}"))
    return [Table("Methods", ("Week", "Method", "Total cost", "Seconds"), rows)]
