"""Open the files or the folder that are dropped on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent

from planner_gui.frame.shell import Shell
from planner_gui.session.opening import Opener


class DropTarget(QObject):
    def __init__(self, shell: Shell, opener: Opener) -> None:
        super().__init__(shell)
        self._opener = opener
        shell.setAcceptDrops(True)
        shell.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if not paths:
            return False
        # Always a copy: accepting a move would let the file manager delete the files.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            # Later, or the file manager would hang while a question waits for its answer.
            QTimer.singleShot(0, self, lambda: self._opener.open_or_import(paths))
        return True
