"""What loading capacity and a reserve cost, in money and in time, and what the reserve wins."""

import math
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.measure import Table
from benchmarks.weeks import named_weeks
from solver.compare.comparison import entries_of
from solver.importing import read_input
from solver.rules import Capacity
from solver.scoring.charges import trucks_of
from solver.search.solve import Result, solve
from solver.settings import Objective, Settings
from solver.studies.stress import USUAL_RESERVE, stress_test
from solver.week import Week

_SEEDS = (1, 2, 3)
_CAPACITY = ("Week", "Capacity", "Excess trucks", "Total cost", "Proven gap", "Time", "CPU")
_RESERVE = ("Week", "As planned", "Under stress", "Proven gap", "Time", "CPU")


def run(folders: list[Path]) -> list[Table]:
    capacity_rows, reserve_rows = [], []
    for folder, (name, week) in zip([None, *folders], named_weeks(folders), strict=True):
        source, limited = _with_capacity(folder, week)
        cases = ((week, 0.0), (limited, 0.0), (week, USUAL_RESERVE))
        turns = [[_solved(*case, seed) for case in cases] for seed in _SEEDS]
        plain, capped, reserved = map(list, zip(*turns, strict=True))
        excess = max(result.figures.excess_trucks for result, _ in capped)
        cost = max(result.figures.total_cost for result, _ in capped)
        capacity_rows.append((name, source, excess, f"{cost:,.0f}", *_beside(plain, capped)))
        changes = [_changes(week, a, b) for (a, _), (b, _) in zip(plain, reserved, strict=True)]
        worst = (f"{max(column):+.2%}" for column in zip(*changes, strict=True))
        reserve_rows.append((name, *worst, *_beside(plain, reserved)))
    return [
        Table("Loading capacity: the worst of three seeds", _CAPACITY, capacity_rows),
        Table(f"{USUAL_RESERVE} safety days: the worst of three seeds", _RESERVE, reserve_rows),
    ]


def _with_capacity(folder: Path | None, week: Week) -> tuple[str, Week]:
    """From a file `capacity-NAME.csv` near the folder, or a tenth over a construction's loads."""
    if folder and (file := next(folder.parent.glob(f"*/capacity-{folder.name}.csv"), None)):
        return "its file", read_input([folder, file]).project.week
    built = solve(week, Settings(improve=False, iterations=1)).evaluation
    capacity = tuple(
        Capacity(week.warehouses[place].id, math.ceil(1.1 * trucks) or 1, week.date_of(day))
        for (place, day), trucks in np.ndenumerate(trucks_of(built.problem, built.choice))
    )
    return "made-up", replace(week, rules=replace(week.rules, capacity=capacity))


def _solved(week: Week, safety_days: float, seed: int) -> tuple[Result, float]:
    started = time.process_time()
    result = solve(week, Settings(safety_days=safety_days, seed=seed))
    return result, time.process_time() - started


def _beside(plain: list[tuple[Result, float]], other: list[tuple[Result, float]]) -> list[str]:
    """The worst gap, and the median time and processor time over those of a plain solve."""
    gap = max(math.inf if result.gap is None else result.gap for result, _ in other)
    then, now = (
        np.median([(r.seconds, cpu) for r, cpu in runs], axis=0) for runs in (plain, other)
    )
    return [f"{gap:.3%}", *(f"{ratio:.2f}" for ratio in now / then)]


def _changes(week: Week, plain: Result, reserved: Result) -> tuple[float, float]:
    plans = [("plain", plain.plan), ("reserve", reserved.plan)]
    without, kept = stress_test(entries_of(week, plans, Objective())).plans
    return kept.planned_cost / without.planned_cost - 1, kept.mean_cost / without.mean_cost - 1
