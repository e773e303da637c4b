"""An edit with its new figures, a sort and a filter in the real window, repainting included."""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.measure import Table, median_seconds
from benchmarks.program.scratch_window import scratch_window
from planner_gui.app.main_window import MainWindow
from planner_gui.panes.week_tabs import Tables
from planner_gui.spreadsheet import commands
from planner_gui.spreadsheet.view import SheetView
from solver.generator import generate_week
from solver.project import Project
from solver.search.solve import solve
from solver.settings import Settings

ORDERS = 20_000


def run(folders: list[Path]) -> list[Table]:
    week = generate_week(orders=ORDERS, seed=1)
    project = Project(week=week, plan=solve(week, Settings(method="greedy")).plan)
    rows = []
    with scratch_window() as window:
        window.document.open(project)
        for name, step in _steps(window):
            QApplication.processEvents()

            def painted(step: Callable[[], object] = step) -> None:
                step()
                QApplication.processEvents()

            milliseconds = 1000 * median_seconds(painted, repeats=7)
            rows.append((name, f"{milliseconds:.0f}"))
    header = ("Step", "Median ms")
    return [Table(f"Editing a made-up, planned week of {ORDERS:,} orders", header, rows)]


def _steps(window: MainWindow) -> Iterator[tuple[str, Callable[[], object]]]:
    tables = window.findChild(Tables)
    assert tables is not None
    pane, document = tables.orders.orders, window.document
    orders, counter = pane.view, itertools.count(101)
    column = {each.key: index for index, each in enumerate(orders.sheet.columns)}

    def type_into(view: SheetView, position: int, index: int, text: str) -> None:
        before = document.evaluation
        if not view.type_into(position, index, text) or document.evaluation is before:
            raise RuntimeError(f"The edit changed nothing: {view.refusal.text()}")

    week, counts = document.project.week, document.evaluation.problem.option_counts
    row = next(r for r, order in enumerate(week.orders) if len(order.lines) == 1 and counts[r] > 2)
    orders.go_to(row, column["quantity"])
    yield (
        "Edit an order's units",
        lambda: type_into(orders, row, column["quantity"], str(next(counter))),
    )
    yield "Undo", document.undo_stack.undo
    options = week.options_of(week.orders[row])
    planned = document.project.plan.assignments[week.orders[row].id]
    others = itertools.cycle(option.warehouse for option in options if option.warehouse != planned)
    yield "Move an order", lambda: type_into(orders, row, column["warehouse"], next(others))
    yield "Delete an order", lambda: commands.delete_rows(orders)
    for key in ("order", "zone", "item", "cost"):
        flip = itertools.cycle((True, False))

        def sort(index: int = column[key], flip: Iterator[bool] = flip) -> None:
            commands.sort(orders, index, descending=next(flip))

        yield f"Sort by {key}", sort
    zones = itertools.cycle(dict.fromkeys(order.zone for order in week.orders))
    yield "Search for a zone", lambda: pane.search.setText(next(zones))
    yield "Search for a number", lambda: pane.search.setText(str(next(counter)))
    pane.search.clear()
    places = itertools.cycle(frozenset({place.label}) for place in week.warehouses)
    yield (
        "Filter by warehouse",
        lambda: orders.arrange(replace(orders.arrangement, filters={"warehouse": next(places)})),
    )
    window.tabs.setCurrentWidget(tables.stock)
    yield "Edit a stock level", lambda: type_into(tables.stock.view, 0, 4, str(next(counter)))
    window.tabs.setCurrentWidget(tables.items)
    yield "Edit a price", lambda: type_into(tables.items.view, 0, 1, str(next(counter)))
