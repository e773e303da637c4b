"""The Network tab: the horizon, the warehouses, the rates and the business rules."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.document import Change, Document
from planner_gui.panes.network.catalogue_sheets import warehouse_sheet
from planner_gui.panes.network.loads import LoadGrid
from planner_gui.panes.network.sheets import table_sheet
from planner_gui.panes.tables.pane import TablePane
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.widgets.plain import PlainLabel
from solver.edits.stock import set_horizon
from solver.errors import InputError
from solver.importing.values import typed
from solver.scoring.evaluation import Evaluation
from solver.tables import RATES, WAREHOUSES, Table, row_tables
from solver.tables.limit_tables import CAPACITY
from solver.text import day, number, tr


class NetworkTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.topics, self.pages = QListWidget(), QStackedWidget()
        self.topics.setAccessibleName(tr("Network tables"))
        self.horizon, self.loads = HorizonForm(document), LoadGrid(document)
        self._explanation = PlainLabel(wrap=True, tone="muted")
        self._explanation.setMargin(4)
        self._texts: list[tuple[str, str]] = []
        self._add_table(WAREHOUSES, warehouse_sheet)
        self._add_table(RATES)
        self._add_page(
            self.horizon,
            tr("Horizon"),
            tr(
                "The days that the stock covers. Each date keeps its stock, and a new date takes "
                "the level of the nearest old one."
            ),
        )
        self._further = [each for each in row_tables() if not each.lists and each is not RATES]
        for table in self._further:
            self._add_table(table)
        right = QVBoxLayout()
        right.addWidget(self._explanation)
        right.addWidget(self.pages, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.topics)
        layout.addLayout(right, 1)
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 44)
        self.topics.currentRowChanged.connect(self._turn_to)
        self.topics.setCurrentRow(0)
        document.changed.connect(self._count_rules)

    def show_table(self, table: Table) -> None:
        self.topics.setCurrentRow([title for title, _ in self._texts].index(tr(table.title)))

    def _add_table(self, table: Table, build: Callable[[Evaluation], Sheet] | None = None) -> None:
        pane = TablePane(self._document, table.name, build or partial(table_sheet, table=table))
        pane.add_row_buttons()
        page: QWidget = pane
        if table is CAPACITY:
            page = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
            page.addWidget(pane)
            page.addWidget(self.loads)
            page.setSizes([200, 300])
        self._add_page(page, tr(table.title), tr(table.explanation))

    def _add_page(self, page: QWidget, title: str, explanation: str) -> None:
        self.topics.addItem(title)
        self.pages.addWidget(page)
        self._texts.append((title, explanation))

    def _turn_to(self, row: int) -> None:
        self.pages.setCurrentIndex(row)
        self._explanation.setText(self._texts[row][1])

    def _count_rules(self, change: Change) -> None:
        """So that a rule in force is seen without opening each table."""
        for row, table in enumerate(self._further, len(self._texts) - len(self._further)):
            title, count = self._texts[row][0], len(table.rows(change.after.week))
            self.topics.item(row).setText(f"{title} ({number(count)})" if count else title)


class HorizonForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.first_day, self.days = QLineEdit(), QLineEdit()
        self.last_day = PlainLabel()
        self.reason = PlainLabel(wrap=True, tone="bad")
        form = QFormLayout(self)
        form.addRow(tr("First day"), self.first_day)
        form.addRow(tr("Number of days"), self.days)
        form.addRow(tr("Last day"), self.last_day)
        form.addRow(self.reason)
        for box in (self.first_day, self.days):
            box.setMaximumWidth(140)
            box.editingFinished.connect(self._enter)
        document.changed.connect(self._follow)
        self._show()

    def _follow(self, change: Change) -> None:
        if change.week:
            self._show()

    def _show(self) -> None:
        week = self._document.project.week
        self.first_day.setText(day(week.first_day))
        self.days.setText(number(week.days))
        self.last_day.setText(day(week.last_day))
        self.reason.clear()

    def _enter(self) -> None:
        document, week = self._document, self._document.project.week
        try:
            project = set_horizon(
                document.project,
                first_day=typed.single_date(self.first_day.text(), near=week.first_day)
                or week.first_day,
                days=typed.whole_number(self.days.text().strip() or str(week.days)),
                previous=document.evaluation.problem,
            )
        except InputError as error:
            self.reason.setText(str(error))
            return
        document.apply(tr("Change the horizon"), project)
        self._show()
