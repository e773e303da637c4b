"""The top of the review pane: the queue, the shortages and the history, each on a tab."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.shell import Shell
from planner_gui.panes.review import list_sheets
from planner_gui.panes.review.advice import Advice
from planner_gui.panes.review.queue_updater import QueueUpdater
from planner_gui.panes.review.thresholds import edit_thresholds
from planner_gui.panes.week_tabs import Tables
from planner_gui.spreadsheet.list_view import ListView
from solver.review.reasons import Reason
from solver.review.shortages import Shortage
from solver.text import number, tr

_MOST_MIRRORED = 300  # selected orders; a table paints slowly with more scattered ones


class ReviewLists(QTabWidget):
    def __init__(self, shell: Shell, updater: QueueUpdater) -> None:
        super().__init__()
        self._shell, self._document, self._updater = shell, shell.document, updater
        self._quiet = False
        self.queue = ListView(tr("Orders to review"), 1, several=True)
        self.shortages = ListView(tr("Shortages"), 0)
        self.history = ListView(tr("History"), 1)
        self.history.setWordWrap(True)
        self.filter = QComboBox()
        self.filter.setAccessibleName(tr("Show only this reason"))
        self.filter.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.filter.setMaxVisibleItems(len(Reason) + 1)
        for value in (0, *(reason.value for reason in Reason)):
            self.filter.addItem("", value)
        self.thresholds = QToolButton()
        self.thresholds.setText(tr("Thresholds…"))
        self.advice = Advice(shell)
        self._lay_out()
        self.filter.currentIndexChanged.connect(self._show)
        self.thresholds.clicked.connect(lambda: edit_thresholds(shell))
        self.queue.selection_moved.connect(self._share_selection)
        self.shortages.selection_moved.connect(self._select_tipping_order)
        self.shortages.opened.connect(self._list_orders_behind)
        self.history.selection_moved.connect(self._select_changed_orders)
        self._document.selection_changed.connect(self._adopt_selection)
        self.currentChanged.connect(self._show)
        updater.changed.connect(self._show)
        self._show()

    def listed_orders(self) -> list[str]:
        """The queue as the planner has filtered and sorted it."""
        keys = self.queue.sheet.keys
        return [str(keys[row]) for row in self.queue.table.rows.tolist()]

    def minimumSizeHint(self) -> QSize:
        return QSize(18 * self.fontMetrics().height(), 6 * self.fontMetrics().height())

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        row.addWidget(self.filter, 1)
        row.addWidget(self.thresholds)
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(2, 2, 2, 0)
        layout.setSpacing(2)
        layout.addLayout(row)
        layout.addWidget(self.advice)
        layout.addWidget(self.queue, 1)
        page.setFocusProxy(self.queue)
        self.setDocumentMode(True)
        for widget, title in (
            (page, ""),
            (self.shortages, tr("Shortages")),
            (self.history, tr("History")),
        ):
            self.addTab(widget, title)

    def _show(self) -> None:
        queue, only = self._updater.queue, Reason(self.filter.currentData())
        self._quiet = True
        self.queue.show_sheet(list_sheets.queue_sheet(queue, only))
        if self.currentWidget() is self.shortages:
            self.shortages.show_sheet(list_sheets.shortage_sheet(queue))
        elif self.currentWidget() is self.history:
            self.history.show_sheet(list_sheets.history_sheet(self._document.project.plan.history))
        self._quiet = False
        self._adopt_selection()
        self.advice.show_for(queue)
        self.setTabText(0, queue.progress_text() if queue else tr("Queue"))
        self.filter.setItemText(0, tr("All reasons"))
        for index, reason in enumerate(Reason, start=1):
            count = number(queue.count_of(reason) if queue else 0)
            self.filter.setItemText(index, f"{reason.label} ({count})")

    def _share_selection(self) -> None:
        if not self._quiet and (orders := self.queue.selected_keys()):
            self._quiet = True
            self._document.select_orders(self._known(tuple(map(str, orders))))
            self._quiet = False

    def _adopt_selection(self) -> None:
        wanted = self._document.selected_orders
        if not self._quiet and set(self.queue.selected_keys()) != set(wanted):
            self.queue.select_keys(wanted if len(wanted) <= _MOST_MIRRORED else ())

    def _shortage(self) -> Shortage | None:
        rows, queue = self.shortages.selected_rows(), self._updater.queue
        return queue.shortages[rows[0]] if rows and queue and not self._quiet else None

    def _select_tipping_order(self) -> None:
        if shortage := self._shortage():
            first = shortage.tipping_order
            self._document.select_orders(self._known((first,) if first else shortage.orders[:1]))

    def _list_orders_behind(self) -> None:
        shortage, queue = self._shortage(), self._updater.queue
        if shortage and queue and (orders := self._known(shortage.orders)):
            table = self._shell.part(Tables).orders
            self._shell.tabs.setCurrentWidget(table)
            table.show_only(orders, list_sheets.shortage_title(queue, shortage))
            self._select_tipping_order()
            self.shortages.setFocus()  # in the table, the review's keys would type into a cell

    def _select_changed_orders(self) -> None:
        history = self._document.project.plan.history
        for key in () if self._quiet else self.history.selected_keys():
            if isinstance(key, int) and key < len(history):
                self._document.select_orders(self._known(history[key].orders))
                self._shell.say(list_sheets.change_text(history[key]))

    def _known(self, orders: tuple[str, ...]) -> list[str]:
        return [order for order in orders if order in self._document.project.week.order_index]
