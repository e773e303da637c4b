"""The trade-off against one normal solve, and how near its points are to their bounds."""

from functools import partial
from pathlib import Path

from benchmarks.measure import Table, median_seconds
from solver.importing import read_input
from solver.importing.sample import sample_project
from solver.project import Project
from solver.search.solve import solve
from solver.studies.tradeoff import Curve, trade_off


def run(folders: list[Path]) -> list[Table]:
    weeks = {folder.name: read_input([folder]).project for folder in folders}
    rows = [_row(*week) for week in (weeks or {"made-up sample": sample_project()}).items()]
    header = ("Week", "Points", "Seconds", "One solve", "Ratio", "Worst gap")
    return [Table("The trade-off, beside one normal solve", header, rows)]


def _row(name: str, project: Project) -> tuple[object, ...]:
    curves: list[Curve] = []
    single = median_seconds(partial(solve, project.week), repeats=3)
    seconds = median_seconds(lambda: curves.append(trade_off(project)), repeats=3)
    curve, ratio = curves[0], seconds / single
    gaps = [point.evaluation.gap for point in curve]
    worst = max(float("inf") if gap is None else gap for gap in gaps)
    timing = (f"{seconds:.2f}", f"{single:.2f}", f"{ratio:.1f}")
    return (name, len(curve), *timing, f"{worst:.2%}")
