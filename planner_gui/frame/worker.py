"""Work in a background thread, reported to the window's thread."""

import gc
import threading
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any, ClassVar

from PySide6.QtCore import QObject, QThread, Signal, Slot

from planner_gui.frame.memory import give_back_freed
from planner_gui.frame.turns import short_turns
from solver.progress import ShouldStop

Work = Callable[[Callable[[Any], None], ShouldStop], Any]


class Worker(QObject):
    """Runs one `work(report, should_stop)` at a time. Give the work immutable data, never widgets.

    Its signals are emitted in the window's thread, so anything may be connected to them.
    """

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(Exception)
    busy_changed = Signal(bool)

    _running: ClassVar[set["_Thread"]] = set()
    _while_any_runs: ClassVar[ExitStack] = ExitStack()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._thread: _Thread | None = None

    @property
    def busy(self) -> bool:
        return self._thread is not None

    def start(self, work: Work) -> None:
        self.abandon()
        if not self._running:
            # A collection in the worker thread could destroy Qt objects there, and crash.
            gc.disable()
            self._while_any_runs.callback(gc.enable)
            self._while_any_runs.enter_context(short_turns())
        self._thread = _Thread(work)
        self._running.add(self._thread)
        self._thread.reported.connect(self._relay)
        self._thread.ended.connect(self._finish)
        self._thread.start()
        self.busy_changed.emit(True)

    def stop(self) -> None:
        """Ask the work to end early. Its result still arrives."""
        if self._thread:
            self._thread.stop_requested.set()

    def abandon(self) -> None:
        """Stop the work, wait for it, and drop its result."""
        if self._thread:
            self.stop()
            self._release(self._thread)

    def finish(self) -> None:
        """Wait for the work, and deliver its result at once."""
        if self._thread:
            self._finish(self._thread.token)

    def _release(self, thread: "_Thread") -> None:
        thread.wait()
        self._thread = None
        self._running.discard(thread)
        if not self._running:
            self._while_any_runs.close()
        self.busy_changed.emit(False)

    @Slot(object, object)
    def _relay(self, token: object, progress: object) -> None:
        if self._thread and token is self._thread.token:
            self.progressed.emit(progress)

    @Slot(object)
    def _finish(self, token: object) -> None:
        thread = self._thread
        if thread and token is thread.token:
            self._release(thread)
            if thread.error:
                self.failed.emit(thread.error)
            else:
                self.succeeded.emit(thread.result)


class _Thread(QThread):
    # The token tells this thread's signals from those that an abandoned one left in the queue.
    reported = Signal(object, object)
    ended = Signal(object)

    def __init__(self, work: Work) -> None:
        super().__init__()
        self._work = work
        self.token = object()
        self.stop_requested = threading.Event()
        self.result: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.result = self._work(self._report, self.stop_requested.is_set)
        except Exception as error:
            self.error = error
        give_back_freed()
        self.ended.emit(self.token)

    def _report(self, progress: object) -> None:
        self.reported.emit(self.token, progress)
