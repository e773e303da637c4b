"""Errors and warnings that stay in view until they are mended."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QGuiApplication, QIcon, QKeySequence
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStackedWidget

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.week_tabs import Tables
from planner_gui.style import theme
from planner_gui.widgets.plain import PlainLabel
from solver.errors import Notice
from solver.scoring.checks import warnings_of, week_errors
from solver.text import number, tr, tr_count

_CHECK_MILLISECONDS = 300
_MOST_LINES_UNASKED = 11
_MOST_ENTRIES = 500


class ProblemsPane(QStackedWidget):
    """Lists the latest report, the warnings about the input files, and the document's own."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.notices: list[Notice] = []  # one for each row
        self._errors: list[Notice] = []
        self._warnings: list[Notice] = []
        self._about_input: list[Notice] = []
        self._week_errors: list[Notice] = []
        self._week_warnings: list[Notice] = []
        self._came_unasked = False  # then it leaves with the last problem, or when a run starts
        self._empty = PlainLabel(
            tr("No problems. Anything wrong with a file, the week or the plan is listed here."),
            wrap=True,
            tone="muted",
        )
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Problems"))
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setIconSize(QSize(16, 16))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.itemClicked.connect(self._lead_to_orders)
        self.list.itemActivated.connect(self._lead_to_orders)
        self._add_actions()
        self.addWidget(self._empty)
        self.addWidget(self.list)
        self.dock = shell.add_bottom_dock("problems", tr("Problems"), self)
        self._pause = QTimer(self, singleShot=True, interval=_CHECK_MILLISECONDS)
        self._pause.timeout.connect(self._refresh)
        shell.document.changed.connect(self._follow)
        shell.part(RunController).started.connect(self._leave)
        shell.problems_reported.connect(self._take_report)
        shell.input_warnings_reported.connect(self._take_input_warnings)

    def sizeHint(self) -> QSize:
        return QSize(700, 4 * self.fontMetrics().lineSpacing())

    def _add_actions(self) -> None:
        copy = QAction(tr("Copy"), self.list)
        copy.setShortcut(QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(self._copy)
        dismiss = QAction(tr("Clear past messages"), self.list)
        dismiss.triggered.connect(self._dismiss)
        self.list.addActions([copy, dismiss])
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def _follow(self, change: Change) -> None:
        if change.opened:
            self._dismiss()
        elif change.figures:
            self._pause.start()  # checked once the typing pauses, so that edits stay fast

    def _take_report(self, errors: list[Notice], warnings: list[Notice]) -> None:
        self._errors, self._warnings = self._not_checked(errors), self._not_checked(warnings)
        self._list()
        if errors:
            self._come_forward()

    def _take_input_warnings(self, warnings: list[Notice]) -> None:
        self._about_input = self._not_checked(warnings)
        self._list()
        if self.notices:
            self._come_forward()

    def _not_checked(self, notices: list[Notice]) -> list[Notice]:
        """Leave out what the document's own checks find, as those entries go once it is mended."""
        if self._pause.isActive():
            self._check()
        checked = {notice.cause for notice in self._week_errors + self._week_warnings}
        return [n for n in notices if n.place.file or n.cause not in checked]

    def _dismiss(self) -> None:
        self._errors, self._warnings, self._about_input = [], [], []
        self._refresh()

    def _refresh(self) -> None:
        self._check()
        self._list()

    def _check(self) -> None:
        self._pause.stop()
        evaluation = self._shell.document.evaluation
        self._week_errors = week_errors(evaluation.problem)
        self._week_warnings = warnings_of(evaluation)

    def _list(self) -> None:
        errors = self._errors + self._week_errors
        notices = errors + self._warnings + self._about_input + self._week_warnings
        if notices[:_MOST_ENTRIES] != self.notices:
            self.notices = notices[:_MOST_ENTRIES]
            self.list.clear()
            for row, notice in enumerate(self.notices):
                self.list.addItem(_entry(notice, is_error=row < len(errors)))
            if hidden := len(notices) - len(self.notices):
                self.list.addItem(tr("… and {count} more", count=number(hidden)))
        self.setCurrentWidget(self.list if notices else self._empty)
        counted = tr("Problems ({count})", count=number(len(notices)))
        self.dock.setWindowTitle(counted if notices else tr("Problems"))
        self.dock.setWindowIcon(self.list.item(0).icon() if notices else QIcon())
        if not notices:
            self._leave()

    def _leave(self) -> None:
        if self._came_unasked and not self._week_errors:
            self._came_unasked = False
            self._shell.folding.close(self.dock)

    def _come_forward(self) -> None:
        if self.dock.isHidden() and not self._shell.folding.is_folded(self.dock):
            self._came_unasked = True
        self.dock.show()
        self.dock.raise_()
        lines = min(2 * len(self.notices) + 1, _MOST_LINES_UNASKED)
        if self.dock.height() < (height := lines * self.fontMetrics().lineSpacing()):
            self._shell.set_dock_height(self.dock, height)

    def _lead_to_orders(self, item: QListWidgetItem) -> None:
        row, document = self.list.row(item), self._shell.document
        named = self.notices[row].orders if row < len(self.notices) else ()
        if orders := [order for order in named if order in document.project.week.order_index]:
            self._shell.tabs.setCurrentWidget(self._shell.part(Tables).orders)
            document.select_orders(orders)

    def _copy(self) -> None:
        items = sorted(self.list.selectedItems(), key=self.list.row)
        QGuiApplication.clipboard().setText("\n".join(item.text() for item in items))


def _entry(notice: Notice, *, is_error: bool) -> QListWidgetItem:
    if is_error:
        item = QListWidgetItem(theme.icon("error"), tr("Error: {text}", text=notice))
    else:
        item = QListWidgetItem(theme.icon("warning"), tr("Warning: {text}", text=notice))
    if count := len(notice.orders):
        item.setToolTip(
            tr_count("Click to select the order.", "Click to select the {count} orders.", count)
        )
    return item
