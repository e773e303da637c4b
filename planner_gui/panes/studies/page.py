"""A page that works in the background, and withdraws what it found once that no longer holds."""

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar

from planner_gui.frame.document import Change
from planner_gui.frame.worker import Work, Worker
from planner_gui.panes.compare.page import Page
from planner_gui.panes.compare.state import Comparing
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.project import Project
from solver.studies.tradeoff import premises
from solver.text import tr

# A small week's runs end faster than a chart is drawn, and would bury a click on Stop.
_REDRAW_MILLISECONDS = 150


class StudyPage(Page):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.worker = Worker(self)
        self.withdrawn = False
        self.progress = QProgressBar(self, maximum=100, textVisible=False)
        self.progress.setFixedSize(90, 12)
        self.progress.hide()
        self._start_text = ""
        self._latest: object = None
        self._redraw = QTimer(self, interval=_REDRAW_MILLISECONDS, singleShot=True)
        self._redraw.timeout.connect(lambda: self._take(self._latest))
        self.worker.progressed.connect(self._take_soon)
        self.worker.succeeded.connect(self._take)
        self.worker.failed.connect(self._fail)
        self.worker.busy_changed.connect(self._show_busy)
        self.document.changed.connect(self._follow)

    def work_for(self, project: Project) -> Work:
        raise NotImplementedError

    def take(self, found: Any) -> float:
        """Hold what the work has found so far; the fraction of it that is done."""
        raise NotImplementedError

    def forget(self) -> bool:
        """Drop all that was found; whether there was anything."""
        raise NotImplementedError

    def add_start_button(self, text: str) -> None:
        self._start_text = text
        self.start_button = self.add_button(text, self._start_or_stop)
        self.bar.addWidget(self.progress)

    def start(self) -> None:
        self.shell.finish_typing()
        if self.document.project.week.orders and not self.worker.busy:
            self.withdrawn = False
            self.progress.setValue(0)
            self.worker.start(self.work_for(self.document.project))

    def fill(self) -> None:
        self.start_button.setEnabled(bool(self.document.project.week.orders))

    def empty_text(self, invitation: str) -> str:
        if self.worker.busy:
            return tr("Solving…")
        if not self.document.project.week.orders:
            return tr("Open a week first.")
        if self.withdrawn:
            return tr(
                "The week, its pins or the kind of stock cost changed, so the results no longer "
                "held. Press “{button}” for new ones.",
                button=self._start_text,
            )
        return invitation

    def _start_or_stop(self) -> None:
        if self.worker.busy:
            self.worker.stop()
        else:
            self.start()

    def _take_soon(self, found: object) -> None:
        self._latest = found
        if not self._redraw.isActive():
            self._redraw.start()

    def _take(self, found: object) -> None:
        self.progress.setValue(round(100 * self.take(found)))
        self.refresh()

    def _show_busy(self, busy: bool) -> None:
        self._redraw.stop()
        self.start_button.setText(tr("Stop") if busy else self._start_text)
        self.progress.setVisible(busy)
        self.refresh()

    def _fail(self, error: Exception) -> None:
        notices = notices_of(error)
        detail = "\n".join(map(str, notices[:12]))
        dialogs.warn(self.shell, tr("The week could not be planned."), detail)

    def _follow(self, change: Change) -> None:
        if not change.figures:
            return
        if change.week or premises(change.before) != premises(change.after):
            was_busy = self.worker.busy
            self.worker.abandon()
            had_results = self.forget() or was_busy
            self.withdrawn = (self.withdrawn or had_results) and not change.opened
            self.refresh()
