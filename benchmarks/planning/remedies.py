"""What remedies save and how near that is to their bound, and their time beside one solve."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from benchmarks.measure import Table
from benchmarks.weeks import named_weeks
from solver.generator import generate_week
from solver.project import Project
from solver.remedies.curve import saving_curve
from solver.remedies.finding import find_remedies
from solver.search.solve import solve
from solver.settings import RemedySettings, Settings
from solver.week import Week

_SEEDS = (1, 2, 3)
_CHARGE = 200.0
_CASES = (
    ("transfers", 0, True),
    ("at most 25", 25, False),
    ("at most 100", 100, False),
    ("any number", None, False),
    ("any number, and transfers", None, True),
)
_SIZES = (2000, 20_000)
_RATIOS = ("Time", "Processor time")
_In = TypeVar("_In")
_Out = TypeVar("_Out")


class _Spent(NamedTuple):
    seconds: float
    processor: float  # of both threads. A busy machine disturbs it less.

    def ratios(self, other: "_Spent") -> tuple[str, str]:
        return f"{self.seconds / other.seconds:.1f}", f"{self.processor / other.processor:.1f}"


def run(folders: list[Path]) -> list[Table]:
    weeks = list(named_weeks(folders))
    proposals, curves = [], []
    for name, week in weeks[1:] or weeks:
        settings = [Settings(seed=seed) for seed in _SEEDS]
        solved, single = _timed(partial(solve, week), settings)
        projects = [
            Project(week=week, plan=result.plan, settings=each)
            for each, result in zip(settings, solved, strict=True)
        ]
        proposals += [(name, title, *_row(projects, single, *case)) for title, *case in _CASES]
        for title, transfers in (("no", False), ("yes", True)):
            project = replace(projects[0], remedy_settings=_wanted(week, None, transfers))
            curves.append((name, title, *_timed(saving_curve, [project])[1].ratios(single)))
    header = ("Week", "Remedies", "Value", "Bound", "Gap", "Put off", "Trucks", *_RATIOS)
    return [
        Table("Remedies: the worst of three seeds, beside one solve", header, proposals),
        Table("The curve of saving, beside one solve", ("Week", "Transfers", *_RATIOS), curves),
        Table("20,000 orders beside 2,000", ("Transfers", *_RATIOS, "Gap"), _scale()),
    ]


def _timed(work: Callable[[_In], _Out], inputs: Sequence[_In]) -> tuple[list[_Out], _Spent]:
    """The results, and the mean time of one."""
    clock, processor = time.perf_counter(), time.process_time()
    results = list(map(work, inputs))
    spent = time.perf_counter() - clock, time.process_time() - processor
    return results, _Spent(*(each / len(inputs) for each in spent))


def _wanted(week: Week, most: int | None, transfers: bool) -> RemedySettings:
    return RemedySettings(
        postpone=most,
        postpone_cost=_CHARGE,
        transfers=transfers,
        estimate_lanes=not week.rules.lanes,
    )


def _row(
    projects: list[Project], single: _Spent, most: int | None, transfers: bool
) -> list[object]:
    wanted = _wanted(projects[0].week, most, transfers)
    found, spent = _timed(find_remedies, [replace(p, remedy_settings=wanted) for p in projects])
    worst = max(found, key=lambda proposal: proposal.value)
    proof = f"{worst.lower_bound:,.0f}", f"{worst.gap:.2%}"
    counts = len(worst.postponements), len(worst.transfers)
    return [f"{worst.value:,.0f}", *proof, *counts, *spent.ratios(single)]


def _scale() -> list[tuple[object, ...]]:
    """From no plan, so the first solve is included."""
    rows: list[tuple[object, ...]] = []
    weeks = [generate_week(orders=orders) for orders in _SIZES]
    for title, transfers in (("no", False), ("yes", True)):
        projects = (Project(week=w, remedy_settings=_wanted(w, 25, transfers)) for w in weeks)
        (_, small), ((found,), large) = (_timed(find_remedies, [each]) for each in projects)
        rows.append((title, *large.ratios(small), f"{found.gap:.2%}"))
    return rows
