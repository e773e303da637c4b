"""Catch what nothing else caught, in any thread, and deal with it from the event loop."""

import logging
import sys
import threading
import time
import traceback
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtGui import QGuiApplication

from planner_gui.crash.log import ErrorLog, installation
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.session.autosave import Autosave
from planner_gui.widgets import failures
from solver.text import tr

if TYPE_CHECKING:
    from planner_gui.crash.dialog import ErrorDialog

# For this long, the same error is not dealt with again, and a closed dialog is not followed by
# another. Closing it repaints the window, which is when a broken pane fails once more.
QUIET_SECONDS = 5.0


class CrashReporter(QObject):
    """Active from its making until `close`. Make it before the window, which may itself fail."""

    _caught = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.log = ErrorLog()
        self.dialog: ErrorDialog | None = None
        self._shell: Shell | None = None
        self._quiet_until: dict[str, float] = {}
        self._no_dialog_until = 0.0
        self._shown: set[str] = set()
        # Queued even within a thread: a paint event or a half-made change is no place for a dialog.
        self._caught.connect(self._respond, Qt.ConnectionType.QueuedConnection)
        self._hooks = sys.excepthook, threading.excepthook, sys.unraisablehook
        sys.excepthook = lambda _kind, error, _trace: self.report(error)
        threading.excepthook = self._take_from_thread
        sys.unraisablehook = self._take_unraisable

    def watch(self, shell: Shell) -> None:
        self._shell = shell
        # Autosave words its own failures, so they do not come through `notices_of`.
        for worker in shell.part(Autosave).findChildren(Worker):
            worker.failed.connect(failures.notices_of)

    def close(self) -> None:
        sys.excepthook, threading.excepthook, sys.unraisablehook = self._hooks
        self.log.close()

    def report(self, error: BaseException) -> None:
        kind = _kind_of(error)
        details = f"{installation()}\n{''.join(traceback.format_exception(error))}"
        # The frames may hold a QPainter, and Qt crashes if one is still active after its event.
        traceback.clear_frames(error.__traceback__)
        self.log.write(details, kind=kind)
        now = time.monotonic()
        if now >= self._quiet_until.get(kind, 0.0):
            self._quiet_until[kind] = now + QUIET_SECONDS
            self._caught.emit(kind, details)

    def _take_from_thread(self, failure: threading.ExceptHookArgs) -> None:
        if isinstance(failure.exc_value, Exception):
            self.report(failure.exc_value)

    def _take_unraisable(self, failure: Any) -> None:
        """An error in a destructor interrupts nothing that the planner asked for."""
        self.log.write("".join(traceback.format_exception(failure.exc_value)), logging.WARNING)

    @Slot(str, str)
    def _respond(self, kind: str, details: str) -> None:
        try:
            self._tell(kind, details, self._rescue_work())
        except Exception:
            self.log.write(traceback.format_exc())

    def _rescue_work(self) -> str:
        """Autosave, and say how the work stands."""
        if self._shell is None:
            return tr("The program could not start.")
        if self._shell.document.undo_stack.isClean():
            return tr("You have no unsaved work.")
        try:
            if self._shell.part(Autosave).save_now():
                return tr(
                    "Your work is autosaved. You can carry on, but it is safest to save "
                    "and start the program again."
                )
        except Exception:
            self.log.write(traceback.format_exc())
        return tr("Your work could not be autosaved. Use Save as now, under a new name.")

    def _tell(self, kind: str, details: str, outcome: str) -> None:
        from planner_gui.crash.dialog import ErrorDialog

        if self.dialog:
            if kind not in self._shown:
                self.dialog.add(details, outcome)
        elif self._shell and (kind in self._shown or time.monotonic() < self._no_dialog_until):
            self._shell.say(tr("Something went wrong again. {outcome}", outcome=outcome))
            return
        else:
            while QGuiApplication.overrideCursor():
                QGuiApplication.restoreOverrideCursor()
            self.dialog = ErrorDialog(self._shell, self.log.file)
            self.dialog.add(details, outcome)
            self.dialog.finished.connect(self._forget_dialog)
            self.dialog.show()
        self._shown.add(kind)

    def _forget_dialog(self) -> None:
        if self.dialog:
            self.dialog.deleteLater()
        self.dialog = None
        self._no_dialog_until = time.monotonic() + QUIET_SECONDS


def _kind_of(error: BaseException) -> str:
    """Errors of one type from one line are the same, whichever row or value they name."""
    frames = list(traceback.walk_tb(error.__traceback__))[-1:]
    places = [f"{frame.f_code.co_filename}:{line}" for frame, line in frames]
    return f"{type(error).__name__} {places}"
