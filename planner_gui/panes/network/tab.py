"""The Network tab: the horizon, the warehouses, the rates and the business rules."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFontMetrics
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
from planner_gui.panes.network.topics import grouped_topics
from planner_gui.panes.tables.pane import TablePane
from planner_gui.style import theme
from planner_gui.widgets.plain import PlainLabel
from solver.edits.stock import set_horizon
from solver.errors import InputError
from solver.importing.values import typed
from solver.tables import RATES, WAREHOUSES, Table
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
        self._counted: dict[int, Table] = {}
        for heading, topics in grouped_topics().items():
            self._add_heading(heading)
            for topic in topics:
                if isinstance(topic, Table):
                    self._add_table(topic)
                else:
                    self._add_horizon()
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
        self.topics.setCurrentRow(1)
        document.changed.connect(self._count_rules)

    def show_table(self, table: Table) -> None:
        self.topics.setCurrentRow([title for title, _ in self._texts].index(tr(table.title)))

    def _add_heading(self, title: str) -> None:
        self._add_page(QWidget(), title, "")  # never shown; it keeps rows and pages in step
        item, font = self.topics.item(self.topics.count() - 1), self.font()
        font.setBold(True)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setForeground(theme.colour("muted"))
        item.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        item.setSizeHint(
            QSize(QFontMetrics(font).horizontalAdvance(title), 2 * self.fontMetrics().height())
        )

    def _add_horizon(self) -> None:
        explanation = tr(
            "The days that the stock covers. Each date keeps its stock, and a new date takes "
            "the level of the nearest old one."
        )
        self._add_page(self.horizon, tr("Horizon"), explanation)

    def _add_table(self, table: Table) -> None:
        build = warehouse_sheet if table is WAREHOUSES else partial(table_sheet, table=table)
        if table not in (WAREHOUSES, RATES):
            self._counted[self.topics.count()] = table
        pane = TablePane(self._document, table.name, build)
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
        for row, table in self._counted.items():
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
