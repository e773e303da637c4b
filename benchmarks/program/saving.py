"""How long the window stands still while a large project is saved."""

import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.measure import Table, median_seconds
from benchmarks.program.scratch_window import scratch_window
from planner_gui.session.origin import Origin
from planner_gui.session.saving import Saver
from solver.exporting.lists.batch import with_issued
from solver.exporting.lists.changes import changes_since
from solver.exporting.writing import batch_of
from solver.generator import generate_week
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.storage.project_file import save_project

ORDERS, REPEATS = 20_000, 3


def run(folders: list[Path]) -> list[Table]:
    week = generate_week(orders=ORDERS, seed=1)
    listed = tuple(order._replace(options=week.options_of(order)) for order in week.orders)
    problem = compile_week(replace(week, orders=listed))
    plan = Plan(assignments=problem.assignments_of(problem.cheapest))
    project = Project(week=problem.week, plan=plan)
    issued = batch_of(project).issued
    project = with_issued(project, issued)
    with scratch_window() as window, tempfile.TemporaryDirectory() as scratch:
        path, saver = Path(scratch, "week.dplan"), window.part(Saver)
        window.document.open(project)
        saver.set_origin(Origin(file=path))
        QApplication.processEvents()
        pause = statistics.median(_longest_pause(saver) for _ in range(REPEATS))
        whole = median_seconds(lambda: save_project(path, project), repeats=REPEATS)
        evaluation = window.document.evaluation
        comparing = median_seconds(lambda: changes_since(issued, evaluation), repeats=REPEATS)
    rows = [
        ("Writing the file", f"{1000 * whole:.0f}"),
        ("The window's longest pause meanwhile", f"{1000 * pause:.0f}"),
        ("Comparing the plan with the issued lists", f"{1000 * comparing:.0f}"),
    ]
    return [Table(f"Saving a made-up, issued week of {ORDERS:,} orders", ("Step", "ms"), rows)]


def _longest_pause(saver: Saver) -> float:
    last, longest = time.perf_counter(), 0.0
    saver.save()
    while saver.busy:
        QApplication.processEvents()
        time.sleep(0.002)
        now = time.perf_counter()
        last, longest = now, max(longest, now - last)
    return longest
