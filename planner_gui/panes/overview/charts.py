"""The chosen item's stock and shortage, the trucks, and the way from each to its rows."""

import numpy as np
from PySide6.QtWidgets import QBoxLayout, QComboBox, QHBoxLayout, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.panes.overview.card import Card, heading
from planner_gui.panes.overview.day_map import DayMap, day_labels
from planner_gui.panes.week_tabs import Tables
from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Bars, Line
from solver.edits.effects import orders_drawing_on
from solver.overview.causes import short_items, stock_of
from solver.scoring.overloads import loading_at, loads_of
from solver.text import day, number, tr, tr_count

_MOST_DAYS_SIDE_BY_SIDE = 10


class Charts(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._tables = shell, shell.part(Tables)
        self._evaluation = shell.document.evaluation
        self._loads = loads_of(self._evaluation)
        self._chosen: str | None = None  # by the planner; until then, the costliest is shown
        self.item = QComboBox()
        self.item.setAccessibleName(tr("Item"))
        self.item.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.item.setMinimumContentsLength(6)
        self.network = Chart(tr("Network stock of item"), "", tr("Units"))
        self.network.title.hide()
        self.network.take_room_given()
        self.network.setMinimumHeight(10 * self.fontMetrics().height())
        self.shortage = DayMap("bad", self._describe_shortage)
        self.trucks = DayMap("accent", self._describe_trucks)
        self._shortage_title = heading()
        trucks_title = heading(tr("Trucks by warehouse and day"))
        self.trucks.setAccessibleName(trucks_title.text())
        stock, top = Card(self.network), QHBoxLayout()
        top.addWidget(heading(self.network.title.text()), 2)
        top.addWidget(self.item, 1)
        stock.column.insertLayout(0, top)
        self._cards = QHBoxLayout(self)
        self._cards.setContentsMargins(0, 0, 0, 0)
        self._cards.addWidget(stock, 1)
        self._cards.addWidget(Card(self._shortage_title, self.shortage), 1)
        self._cards.addWidget(Card(trucks_title, self.trucks), 1)
        self.item.activated.connect(self._choose)
        self.network.value_clicked.connect(lambda _, offset: self._open_stock(None, offset))
        self.shortage.cell_clicked.connect(self._open_stock)
        self.trucks.cell_clicked.connect(self._open_trucks)

    def fill(self) -> None:
        self._evaluation = evaluation = self._shell.document.evaluation
        self._loads = loads = loads_of(evaluation)
        week = evaluation.week
        short = [each.item for each in short_items(evaluation)]
        self.item.clear()
        for at in dict.fromkeys([*short, *range(len(week.items))]):
            self.item.addItem(week.items[at].label, week.items[at].id)
        self.item.setCurrentIndex(max(self.item.findData(self._chosen), 0))
        wide, towards = week.days > _MOST_DAYS_SIDE_BY_SIDE, QBoxLayout.Direction
        self._cards.setDirection(towards.TopToBottom if wide else towards.LeftToRight)
        self.trucks.show_values(week, loads.trucks.astype(float), loads.excess > 0)
        self._show_item()

    @property
    def _position(self) -> int:
        return self._evaluation.week.item_index[self.item.currentData()]

    def _choose(self) -> None:
        self._chosen = self.item.currentData()
        self._show_item()

    def _show_item(self) -> None:
        week, stock = self._evaluation.week, stock_of(self._evaluation, self._position)
        title = tr("Units of {item} missing", item=self.item.currentText())
        if not stock.missing.any():
            title = tr("No unit of {item} is missing", item=self.item.currentText())
        self._shortage_title.setText(title)
        self.shortage.setAccessibleName(title)
        self.shortage.show_values(week, stock.missing)
        chart, days = self.network, np.arange(week.days)
        chart.clear()

        def describe(offset: int) -> str:
            return f"{day(week.date_of(offset))}: {number(stock.network[offset])}"

        chart.add(Bars("", 0)).set_data(days, np.maximum(stock.network, 0), describe)
        chart.add(Bars("", 1)).set_data(days, np.minimum(stock.network, 0), describe)
        if stock.minimum:
            line = chart.add(Line(tr("Safety minimum"), 2, dashed=True))
            line.set_data(days, np.full(week.days, stock.minimum))
        chart.legend.setVisible(bool(stock.minimum))
        chart.set_ticks("bottom", list(enumerate(day_labels(week))))

    def _place(self, warehouse: int, offset: int) -> str:
        week = self._evaluation.week
        label, when = week.warehouses[warehouse].label, day(week.date_of(offset))
        return tr("Warehouse {warehouse}, {day}", warehouse=label, day=when)

    def _describe_shortage(self, warehouse: int, offset: int) -> str:
        units = int(self.shortage.values.units[0][warehouse, offset])
        place = self._place(warehouse, offset)
        return tr_count(
            "{plan}: {count} unit short", "{plan}: {count} units short", units, plan=place
        )

    def _describe_trucks(self, warehouse: int, offset: int) -> str:
        trucks, capacity = (each[warehouse, offset] for each in self._loads)
        text = tr_count("{count} truck", "{count} trucks", trucks)
        if np.isfinite(capacity):
            text = tr("{trucks}, capacity {capacity}", trucks=text, capacity=number(capacity))
        return f"{self._place(warehouse, offset)}: {text}"

    def _open_stock(self, warehouse: int | None, offset: int) -> None:
        """The orders that draw on it; where there are none, the stock's own rows."""
        evaluation, week = self._evaluation, self._evaluation.week
        places = slice(None) if warehouse is None else slice(warehouse, warehouse + 1)
        cells = np.zeros(evaluation.ledger.shape, dtype=bool)
        cells[places, self._position, offset] = True
        item, when = week.items[self._position], day(week.date_of(offset))
        description = tr("Item {item}, up to {day}", item=item.label, day=when)
        if warehouse is not None:
            description = tr(
                "Item {item}, warehouse {warehouse}, up to {day}",
                item=item.label,
                warehouse=week.warehouses[warehouse].label,
                day=when,
            )
        if orders := orders_drawing_on(evaluation.problem, evaluation.choice, cells):
            self._tables.show_orders(list(orders), description)
        else:
            self._shell.tabs.setCurrentWidget(self._tables.stock)
            self._tables.stock.view.select_keys([(w.id, item.id) for w in week.warehouses[places]])

    def _open_trucks(self, warehouse: int, offset: int) -> None:
        cells = np.zeros(self._loads.trucks.shape, dtype=bool)
        cells[warehouse, offset] = True
        if orders := self._evaluation.problem.order_ids(loading_at(self._evaluation, cells)):
            self._tables.show_orders(list(orders), self._place(warehouse, offset))
        else:
            self._shell.say(tr("No order of the plan loads here."))
