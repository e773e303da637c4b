"""The trucks of each warehouse on each day, against its capacity."""

import numpy as np
from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QApplication

from planner_gui.frame.document import Document
from planner_gui.panes.stock.sheet import day_title
from planner_gui.panes.tables.pane import TablePane
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver.scoring.evaluation import Evaluation
from solver.scoring.overloads import Loads, loading_at, loads_of
from solver.text import day, number, tr


class LoadGrid(TablePane):
    orders_wanted = Signal(list, str)  # their ids, and what they have in common

    def __init__(self, document: Document) -> None:
        heading = tr("Trucks against capacity. Click a day to list its trucks.")
        super().__init__(document, "loads", load_sheet, heading)
        self.view.setAccessibleName(tr("Trucks by warehouse and day"))
        self.view.verticalHeader().hide()
        self.view.opened.connect(lambda: self.show_orders(self.view.currentIndex()))
        self.view.clicked.connect(self._follow_plain_click)

    def show_orders(self, index: QModelIndex) -> None:
        """Of that day, or of the warehouse's whole week."""
        evaluation, week = self.document.evaluation, self.document.project.week
        if (place := self.view.table.row_at(index.row())) is None:
            return
        cells, offset = np.zeros((len(week.warehouses), week.days), dtype=bool), index.column() - 1
        label = week.warehouses[place].label
        if 0 <= offset < week.days:
            cells[place, offset] = True
            when = day(week.date_of(offset))
            description = tr("Warehouse {warehouse}, {day}", warehouse=label, day=when)
        else:
            cells[place] = True
            description = tr("Warehouse {code}", code=label)
        if orders := evaluation.problem.order_ids(loading_at(evaluation, cells)):
            self.orders_wanted.emit(list(orders), description)
        else:
            self.view.refusal.explain(tr("No order of the plan loads here."))

    def _follow_plain_click(self, index: QModelIndex) -> None:
        """With Shift or Ctrl, a click only selects, as for copying."""
        if QApplication.keyboardModifiers() == Qt.KeyboardModifier.NoModifier:
            self.show_orders(index)


class _Cell(int):
    """A number of trucks that sorts, sums and copies as such, and knows its limit."""

    capacity: float


def load_sheet(evaluation: Evaluation) -> Sheet:
    week, loads = evaluation.week, loads_of(evaluation)
    locked = tr("The plan decides this. Enter limits in the Capacity table under Network.")
    columns = [
        Column("warehouse", tr("Warehouse"), [place.label for place in week.warehouses]),
        *(
            _day_column(when.isoformat(), day_title(when), loads, offset, locked)
            for offset, when in enumerate(week.dates)
        ),
    ]
    return Sheet(
        keys=[place.id for place in week.warehouses],
        columns=columns,
        empty_text=tr("Open a week first."),
    )


def _day_column(key: str, title: str, loads: Loads, offset: int, locked: str) -> Column:
    cells = [_Cell(trucks) for trucks in loads.trucks[:, offset].tolist()]
    for cell, capacity in zip(cells, loads.capacity[:, offset].tolist(), strict=True):
        cell.capacity = capacity
    tones = ["bad" if c > c.capacity else "warning" if c and c == c.capacity else "" for c in cells]
    return Column(
        key, title, cells, Kind.WHOLE, locked_reason=locked, tone=tones.__getitem__, display=_text
    )


def _text(cell: int) -> str:
    capacity = getattr(cell, "capacity", np.inf)
    if capacity == np.inf:
        return number(cell)
    return f"{'▲ ' * (cell > capacity)}{number(cell)} / {number(capacity)}"
