"""What remedies save and how near that is to their bound, and their time beside one solve."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.measure import Table, median_seconds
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


def run(folders: list[Path]) -> list[Table]:
    weeks = list(named_weeks(folders))
    proposals, curves = [], []
    for name, week in weeks[1:] or weeks:
        solved = [solve(week, Settings(seed=seed)) for seed in _SEEDS]
        single = sorted(result.seconds for result in solved)[len(solved) // 2]
        projects = [
            Project(week=week, plan=result.plan, settings=Settings(seed=seed))
            for seed, result in zip(_SEEDS, solved, strict=True)
        ]
        proposals += [(name, title, *_row(projects, single, *case)) for title, *case in _CASES]
        for title, transfers in (("no", False), ("yes", True)):
            project = replace(projects[0], remedy_settings=_wanted(week, None, transfers))
            seconds = median_seconds(partial(saving_curve, project), repeats=1)
            curves.append((name, title, f"{seconds:.1f}", f"{seconds / single:.1f}"))
    header = ("Week", "Remedies", "Value", "Bound", "Gap", "Put off", "Trucks", "Solves")
    return [
        Table("Remedies: the worst of three seeds", header, proposals),
        Table("The curve of saving", ("Week", "Transfers", "Seconds", "Solves"), curves),
        Table("Remedies at scale", ("Orders", "Transfers", "Seconds", "Ratio", "Gap"), _scale()),
    ]


def _wanted(week: Week, most: int | None, transfers: bool) -> RemedySettings:
    return RemedySettings(
        postpone=most,
        postpone_cost=_CHARGE,
        transfers=transfers,
        estimate_lanes=not week.rules.lanes,
    )


def _row(projects: list[Project], single: float, most: int | None, transfers: bool) -> list[object]:
    wanted = _wanted(projects[0].week, most, transfers)
    found = [find_remedies(replace(project, remedy_settings=wanted)) for project in projects]
    worst = max(found, key=lambda proposal: proposal.value)
    seconds = sorted(proposal.seconds for proposal in found)[len(found) // 2]
    proof = f"{worst.lower_bound:,.0f}", f"{worst.gap:.2%}"
    counts = len(worst.postponements), len(worst.transfers)
    return [f"{worst.value:,.0f}", *proof, *counts, f"{seconds / single:.1f}"]


def _scale() -> list[tuple[object, ...]]:
    """From no plan, so the first solve is included."""
    rows: list[tuple[object, ...]] = []
    weeks = [generate_week(orders=orders) for orders in _SIZES]
    for title, transfers in (("no", False), ("yes", True)):
        projects = (Project(week=w, remedy_settings=_wanted(w, 25, transfers)) for w in weeks)
        found = list(map(find_remedies, projects))
        for orders, each in zip(_SIZES, found, strict=True):
            timing = f"{each.seconds:.1f}", f"{each.seconds / found[0].seconds:.1f}"
            rows.append((f"{orders:,}", title, *timing, f"{each.gap:.2%}"))
    return rows
