"""The Stock tab: the grid, deliveries, and the way from a cell to its orders."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from planner_gui.frame.document import Document
from planner_gui.panes.stock.sheet import NAMING_COLUMNS, stock_sheet
from planner_gui.panes.tables.pane import TablePane
from planner_gui.spreadsheet.prompts import Prompt
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.widgets import dialogs
from planner_gui.widgets.ticks import CheckBox
from solver.edits.effects import orders_drawing_on
from solver.edits.stock import add_units
from solver.errors import InputError
from solver.importing.values import typed
from solver.scoring.evaluation import Evaluation
from solver.text import day, number, tr, weekday


class StockTab(TablePane):
    orders_wanted = Signal(list, str)  # their ids, and what they have in common

    def __init__(self, document: Document) -> None:
        super().__init__(document, "stock", self._sheet)
        self.when = QComboBox()
        self.when.addItems([tr("Before the plan"), tr("After the plan")])
        self.when.setAccessibleName(tr("Stock shown"))
        self.short_only = CheckBox(tr("Negative only"))
        self.bar.insertWidget(0, self.when)
        self.bar.insertWidget(2, self.short_only)
        self.add_button(
            tr("Orders"), self.show_orders, tr("Show the orders that draw on the selected stock")
        )
        self.add_button(
            tr("Add units…"), self.add_units, tr("Enter a delivery or a purchase from a day on")
        )
        self.add_own_action("stock_orders", tr("Show the orders that draw on it"), self.show_orders)
        self.add_own_action("stock_add", tr("Add units from this day on…"), self.add_units)
        self.when.currentIndexChanged.connect(self.refresh)
        self.short_only.clicked.connect(self._keep_negative)
        self.view.arranged.connect(self._show_filter)
        self.view.opened.connect(self.show_orders)

    def refresh(self) -> None:
        super().refresh()
        if self.isVisible() and self.short_only.isChecked() and not self.view.editor:
            self._keep_negative(True)

    def show_orders(self) -> None:
        evaluation, week = self.document.evaluation, self.document.project.week
        rows = self.view.table.rows
        selected = self.view.selected_cells()[: len(rows)]
        if not selected.any():
            self.view.refusal.explain(tr("Select a cell of the stock first."))
            return
        days = selected[:, NAMING_COLUMNS : NAMING_COLUMNS + week.days]
        cells = np.zeros(evaluation.ledger.shape, dtype=bool)
        by_row = cells.reshape(-1, week.days)
        by_row[rows] = days if days.any() else selected.any(axis=1, keepdims=True)
        orders = orders_drawing_on(evaluation.problem, evaluation.choice, cells)
        if not orders:
            self.view.refusal.explain(
                tr("No order of the plan draws on this stock by that day.")
                if evaluation.plan.assignments
                else tr("There is no plan yet, so no order draws on this stock. Solve first.")
            )
            return
        description = tr("Drawing on the selected stock")
        if cells.any(axis=2).sum() == 1:
            place, item, offset = np.argwhere(cells)[-1].tolist()
            description = tr(
                "Item {item}, warehouse {warehouse}, up to {day}",
                item=week.items[item].label,
                warehouse=week.warehouses[place].label,
                day=day(week.date_of(offset)),
            )
        self.orders_wanted.emit(list(orders), description)

    def add_units(self) -> None:
        week, index = self.document.project.week, self.view.currentIndex()
        if not week.warehouses or not week.items:
            self.view.refusal.explain(tr("Add a warehouse and an item first."))
            return
        place, item = divmod(self.view.table.row_at(index.row()) or 0, len(week.items))
        offset = index.column() - NAMING_COLUMNS
        offset = offset if 0 <= offset < week.days else 0
        dialogs.run(AddUnitsDialog(self, self.document, place, item, offset))

    def _sheet(self, evaluation: Evaluation) -> Sheet:
        return stock_sheet(evaluation, after=self.when.currentIndex() == 1)

    def _keep_negative(self, wanted: bool) -> None:
        sheet = self.view.sheet
        column = next(column for column in sheet.columns if column.key == "lowest")
        lowest = zip(sheet.keys, column.values, strict=True)
        only = frozenset(key for key, level in lowest if level < 0) if wanted else None
        if only != self.view.arrangement.only:
            self.view.arrange(replace(self.view.arrangement, only=only))

    def _show_filter(self) -> None:
        self.short_only.setChecked(self.view.arrangement.only is not None)


class AddUnitsDialog(Prompt):
    def __init__(
        self, parent: QWidget, document: Document, place: int, item: int, offset: int
    ) -> None:
        super().__init__(parent, tr("Add units from a day on"))
        self._document, week = document, document.project.week
        self.warehouse, self.item, self.day = QComboBox(), QComboBox(), QComboBox()
        self.units = QLineEdit(placeholderText=tr("A negative number takes units away"))
        for box, title, texts, current in (
            (self.warehouse, tr("&Warehouse"), [w.label for w in week.warehouses], place),
            (self.item, tr("&Item"), [i.label for i in week.items], item),
            (self.day, tr("&From"), [f"{weekday(d)} {day(d)}" for d in week.dates], offset),
        ):
            box.addItems(texts)
            box.setCurrentIndex(current)
            self.form.addRow(title, box)
        self.form.addRow(tr("&Units"), self.units)
        self.add_buttons(tr("Add"))
        # What would end the shortage is the likeliest entry.
        if (missing := -int(document.evaluation.ledger[place, item, offset:].min())) > 0:
            self.units.setText(str(missing))
            self.units.selectAll()
        self.units.setFocus()

    def submit(self) -> str:
        document, week = self._document, self._document.project.week
        item = week.items[self.item.currentIndex()]
        try:
            units = typed.whole_number(self.units.text())
            if units is None:
                return tr("Enter how many units arrive.")
            project = add_units(
                document.project,
                warehouse=week.warehouses[self.warehouse.currentIndex()].id,
                item=item.id,
                first_day=week.date_of(self.day.currentIndex()),
                units=units,
                previous=document.evaluation.problem,
            )
        except InputError as error:
            return str(error)
        document.apply(tr("Add {units} of {item}", units=number(units), item=item.label), project)
        return ""
