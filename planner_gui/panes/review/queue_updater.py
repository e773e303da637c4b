"""Keeps the review queue in step with the document, without holding up an edit."""

from PySide6.QtCore import QObject, QTimer, Signal

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.widgets.failures import notices_of
from solver.review.queue import Queue, queue_of
from solver.scoring.evaluation import Evaluation
from solver.settings import Thresholds

_PAUSE_MILLISECONDS = 150
_LARGE_PAUSE_MILLISECONDS = 600
_MOST_ORDERS_AT_ONCE = 4000  # a larger week's queue is made in the background
_Request = tuple[Evaluation, Thresholds]


class QueueUpdater(QObject):
    """`queue` is None while there is no plan, and lags behind the document until `up_to_date`."""

    changed = Signal()

    def __init__(self, shell: Shell, parent: QObject) -> None:
        super().__init__(parent)
        self._shell, self._document = shell, shell.document
        self.queue: Queue | None = None
        self._begun: _Request | None = None
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self.refresh)
        self._worker = Worker(self)
        self._worker.succeeded.connect(self._arrive)
        self._worker.failed.connect(self._fail)
        self._document.changed.connect(self._follow)
        shell.closing.connect(self._pause.stop)

    @property
    def up_to_date(self) -> bool:
        return not self._worker.busy and self._begun == self._wanted()

    @property
    def pause(self) -> int:
        """Milliseconds to wait after a change, so that a run of edits has the processor."""
        return _LARGE_PAUSE_MILLISECONDS if self._is_large() else _PAUSE_MILLISECONDS

    def refresh(self) -> None:
        """Now, if the week is small enough for that; otherwise as soon as can be."""
        self._pause.stop()
        if self._worker.busy or self.up_to_date:
            return
        request = self._begun = self._wanted()
        evaluation = self._document.evaluation
        if not evaluation.plan.assignments:
            self._show(None)
        elif not self._is_large():
            self._show(queue_of(*request))
        else:
            self._worker.start(lambda report, should_stop: queue_of(*request))

    def _is_large(self) -> bool:
        return self._document.evaluation.problem.order_count > _MOST_ORDERS_AT_ONCE

    def _wanted(self) -> _Request:
        return self._document.evaluation, self._document.project.thresholds

    def _follow(self, change: Change) -> None:
        if change.opened:
            self._begun = None
            self._show(None)
        if not self.up_to_date:
            self._pause.start(self.pause)

    def _arrive(self, queue: Queue) -> None:
        self._show(queue)
        if not self.up_to_date:
            self._pause.start(self.pause)

    def _fail(self, error: Exception) -> None:
        self._shell.report(errors=notices_of(error))

    def _show(self, queue: Queue | None) -> None:
        self.queue = queue
        self.changed.emit()
