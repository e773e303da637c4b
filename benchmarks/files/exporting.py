"""Writing each kind of export."""

import os
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.measure import Table, median_seconds
from planner_gui.printing.loading_lists import write_all_lists, write_depot_files
from solver.exporting.writing import write_output
from solver.generator import generate_week
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week

LARGE = 20_000
_EXPORTS: dict[str, tuple[str, Callable[[Path, Project], object]]] = {
    "Workbook": ("plan.xlsx", write_output),
    "Lists in one PDF": ("lists.pdf", write_all_lists),
    "Lists as xlsx and PDF": ("lists", write_depot_files),
}


def run(folders: list[Path]) -> list[Table]:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if not QApplication.instance():
        QApplication([])  # one with widgets, as later benchmarks need them
    weeks = {folder.name: read_input([folder]).project.week for folder in folders}
    large = weeks["made-up, from rates"] = generate_week(orders=LARGE)
    listed = tuple(order._replace(options=large.options_of(order)) for order in large.orders)
    weeks["made-up, options listed by order"] = replace(large, orders=listed)
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        for name, week in weeks.items():
            problem = compile_week(week)
            plan = Plan(assignments=problem.assignments_of(problem.cheapest))
            project = Project(week=week, plan=plan)
            seconds = (
                median_seconds(partial(write, Path(scratch, file), project), repeats=1)
                for file, write in _EXPORTS.values()
            )
            rows.append((name, f"{len(week.orders):,}", *(f"{each:.1f}" for each in seconds)))
    return [Table("Exporting, in seconds (one run each)", ("Week", "Orders", *_EXPORTS), rows)]
