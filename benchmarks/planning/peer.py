"""The normal effort beside HiGHS's integer solver, given ten times as long on the same model."""

import time
from pathlib import Path

import highspy
import numpy as np

from benchmarks.measure import Table
from benchmarks.weeks import named_weeks
from solver.search.bound.exact import choice_of, whole_program
from solver.search.bound.relaxation import relaxation_of
from solver.search.costs import costs_of
from solver.search.solve import solve
from solver.search.task import Task, plain_task
from solver.settings import STOCK_COSTS, Settings

_HEADER = ("Week", "Stock cost", "Ours", "Seconds", "HiGHS", "Seconds", "HiGHS over ours")


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for name, week in named_weeks(folders):
        for stock_cost in STOCK_COSTS:
            ours = solve(week, Settings(stock_cost=stock_cost))
            task = plain_task(ours.evaluation.problem, ours.evaluation.objective)
            theirs, seconds = _integer_solve(task, 10 * ours.seconds)
            cost = ours.figures.total_cost
            figures = (f"{cost:,.0f}", f"{ours.seconds:.1f}", f"{theirs:,.0f}", f"{seconds:.1f}")
            rows.append((name, stock_cost, *figures, f"{theirs / cost - 1:+.2%}"))
    return [Table("Beside HiGHS's integer solver (total cost)", _HEADER, rows)]


def _integer_solve(task: Task, limit: float) -> tuple[float, float]:
    """HiGHS with its default settings. It may overrun the limit, and keeps what it finds then."""
    relaxation = relaxation_of(costs_of(task, task.objective.alpha))
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("time_limit", limit)
    whole_program(relaxation).pass_to(highs, integers=len(relaxation.free_options))
    started = time.perf_counter()
    highs.run()
    seconds = time.perf_counter() - started
    if not highs.getSolution().value_valid:
        return float("inf"), seconds
    choice = choice_of(relaxation, np.array(highs.getSolution().col_value))
    return task.score(choice).total_cost, seconds
