"""Keep a copy of unsaved work, for recovery after a crash."""

from PySide6.QtCore import QObject, QTimer, Signal

from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.session.autosave_folders import AutosaveFolder
from planner_gui.session.saving import Saver
from solver.errors import InputError, Notice
from solver.text import tr

_DELAY_MILLISECONDS = 5000
# Writing slows the window a little, so a large week is written less often.
_MILLISECONDS_PER_ORDER = 1


class Autosave(QObject):
    written = Signal()

    def __init__(self, shell: Shell, saver: Saver) -> None:
        super().__init__(shell)
        self._shell, self._saver = shell, saver
        self.copy = AutosaveFolder()
        self._warned = False
        self._worker = Worker(self)
        self._worker.succeeded.connect(lambda _: self.written.emit())
        self._worker.failed.connect(self._warn)
        self.timer = QTimer(self, singleShot=True)
        self.timer.timeout.connect(self._save_in_background)
        shell.document.changed.connect(self._schedule)
        shell.document.undo_stack.cleanChanged.connect(self._follow_clean)
        shell.closing.connect(self._discard)

    def save_now(self) -> bool:
        """Write at once, as before a crash. True if there is unsaved work and it is now safe."""
        if not self._saver.modified:
            return False
        self._worker.abandon()
        try:
            self._claim()
            self.copy.write(self._shell.document.project, self._saver.origin)
        except (OSError, InputError):
            return False
        return True

    def take_over(self, copy: AutosaveFolder) -> None:
        """Go on with the copy that was just recovered, so that the work is never without one."""
        self._discard()
        self.copy = copy

    def _schedule(self) -> None:
        # Not restarted by further edits, or steady typing would put it off for ever.
        if not self.timer.isActive():
            orders = len(self._shell.document.project.week.orders)
            self.timer.start(_DELAY_MILLISECONDS + _MILLISECONDS_PER_ORDER * orders)

    def _follow_clean(self, clean: bool) -> None:
        if clean:
            self._discard()

    def _save_in_background(self) -> None:
        if self._worker.busy:
            self._schedule()
        elif self._saver.modified:
            copy, project, origin = self.copy, self._shell.document.project, self._saver.origin
            try:
                self._claim()
            except OSError as error:
                self._warn(error)
            else:
                self._worker.start(lambda *_: copy.write(project, origin))

    def _claim(self) -> None:
        if not self.copy.claim():
            raise OSError(tr("{folder} cannot be written.", folder=self.copy.folder.parent))

    def _discard(self) -> None:
        self.timer.stop()
        self._worker.abandon()
        self.copy.discard()

    def _warn(self, error: Exception) -> None:
        cause = tr("Autosave failed, so save your work often. {cause}", cause=error)
        self._shell.say(cause)
        if not self._warned:
            self._warned = True
            self._shell.report(warnings=[Notice(cause)])
