"""The tab itself: when it comes to the front, and when its page is built and filled."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QAbstractSpinBox, QLineEdit, QScrollArea, QStackedWidget

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.solving.controller import FinishedRun, RunController
from planner_gui.spreadsheet.view import SheetView
from planner_gui.widgets.plain import PlainLabel
from solver.text import tr

if TYPE_CHECKING:
    from planner_gui.panes.overview.page import OverviewPage


class OverviewTab(QStackedWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.page: OverviewPage | None = None
        self.hint = PlainLabel(wrap=True, tone="muted")
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        # It scrolls rather than force a small window to grow.
        self._holder = QScrollArea(widgetResizable=True)
        self._holder.setFrameShape(QScrollArea.Shape.NoFrame)
        self._holder.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.addWidget(self.hint)
        self.addWidget(self._holder)
        # Filled in a turn of its own, so that it adds nothing to the wait after an edit or a run.
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self.refresh)
        self._tab_at_start = shell.tabs.currentWidget()
        shell.tabs.insertTab(0, self, tr("Overview"))
        shell.document.changed.connect(self._follow)
        shell.closing.connect(self._soon.stop)
        runs = shell.part(RunController)
        runs.started.connect(self._note_tab)
        runs.finished.connect(self._come_forward)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        evaluation = self._shell.document.evaluation
        if not evaluation.plan.assignments or not evaluation.week.items:
            self.hint.setText(
                tr("Press Solve. This tab then says what runs out, why, and what to do next.")
                if evaluation.week.orders
                else tr("Open a week first.")
            )
            self.setCurrentWidget(self.hint)
        elif self.page is None:
            # Imported late, to keep the charts out of the time that the window takes to appear.
            from planner_gui.panes.overview.page import OverviewPage

            self.page = OverviewPage(self._shell)
            self._holder.setWidget(self.page)
            self._soon.start(1)
        else:
            self.page.fill()
            self.setCurrentWidget(self._holder)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._soon.start(1)

    def _follow(self, change: Change) -> None:
        if (change.figures or change.opened) and self.isVisible():
            self._soon.start(1)

    def _note_tab(self) -> None:
        self._tab_at_start = self._shell.tabs.currentWidget()

    def _come_forward(self, run: FinishedRun) -> None:
        if run.name == tr("Solve") and not self._planner_is_busy(run):
            self._shell.tabs.setCurrentWidget(self)

    def _planner_is_busy(self, run: FinishedRun) -> bool:
        """Whether they are typing, or have edited or turned to another tab during the run."""
        shell, focus = self._shell, self._shell.focusWidget()
        return (
            shell.document.project is not run.before
            or shell.tabs.currentWidget() is not self._tab_at_start
            or any(view.editor for view in shell.findChildren(SheetView))
            or (isinstance(focus, QLineEdit | QAbstractSpinBox) and shell.tabs.isAncestorOf(focus))
        )


def install(shell: Shell) -> None:
    OverviewTab(shell)
