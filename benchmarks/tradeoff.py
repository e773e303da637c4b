"""The trade-off against one normal solve, and how near its points are to their bounds."""

from functools import partial
from pathlib import Path

from benchmarks.measure import Table, median_seconds, verdict
from solver.importing import read_input
from solver.importing.sample import sample_project
from solver.project import Project
from solver.search.solve import solve
from solver.studies.tradeoff import POINTS, WANTED_GAP, Curve, trade_off

MOST_SOLVES = 4


def run(folders: list[Path]) -> list[Table]:
    weeks = {folder.name: read_input([folder]).project for folder in folders}
    rows = [_row(*week) for week in (weeks or {"made-up sample": sample_project()}).items()]
    title = (
        f"Trade-off: {POINTS} points in at most {MOST_SOLVES} normal solves, "
        f"each within {WANTED_GAP:.0%} of its bound"
    )
    header = ("Week", "Points", "Seconds", "One solve", "Ratio", "Worst gap", "Result")
    return [Table(title, header, rows)]


def _row(name: str, project: Project) -> tuple[object, ...]:
    curves: list[Curve] = []
    single = median_seconds(partial(solve, project.week), repeats=3)
    seconds = median_seconds(lambda: curves.append(trade_off(project)), repeats=3)
    curve, ratio = curves[0], seconds / single
    gaps = [point.evaluation.gap for point in curve]
    worst = max(float("inf") if gap is None else gap for gap in gaps)
    met = len(curve) == POINTS and ratio <= MOST_SOLVES and worst <= WANTED_GAP
    timing = (f"{seconds:.2f}", f"{single:.2f}", f"{ratio:.1f}")
    return (name, len(curve), *timing, f"{worst:.2%}", verdict(met))
