"""The error log in the user's data folder. The program runs on if it cannot be written."""

import faulthandler
import logging
import platform
import sys
from collections import Counter
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import TextIO

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler, qVersion

from planner_gui.session.autosave_folders import data_folder
from solver.version import __version__

MOST_BYTES = 500_000
OLDER_FILES = 3
_QT_LEVELS = {
    QtMsgType.QtWarningMsg: logging.WARNING,
    QtMsgType.QtCriticalMsg: logging.ERROR,
    QtMsgType.QtFatalMsg: logging.CRITICAL,
}


def log_folder() -> Path:
    return data_folder() / "logs"


def installation() -> str:
    """What someone who reads a report needs to know of the program and the computer."""
    system = f"{platform.system()} {platform.release()} {platform.machine()}"
    versions = f"Python {platform.python_version()}, Qt {qVersion()}"
    return f"Depot Planner {__version__}, {versions}, {system}"


class _LogFile(RotatingFileHandler):
    def doRollover(self) -> None:
        # Windows refuses to rename a file that a second window has open. Go on appending then.
        with suppress(OSError):
            super().doRollover()

    def handleError(self, record: logging.LogRecord) -> None:
        """A full disk must not turn one error into two."""


class ErrorLog:
    """Takes Python's log, Qt's warnings and native crashes until it is closed."""

    def __init__(self) -> None:
        self.file: Path | None = None
        self._native: TextIO | None = None
        self._repeats: Counter[str] = Counter()
        self._handlers: list[logging.Handler] = [
            logging.StreamHandler() if sys.stderr else logging.NullHandler()
        ]
        with suppress(OSError):
            self._open_files(log_folder())
        for handler in self._handlers:
            logging.getLogger().addHandler(handler)
        qInstallMessageHandler(self._take_from_qt)

    def write(self, text: str, level: int = logging.ERROR, *, kind: str = "") -> None:
        """Of what repeats, only the 1st, 10th, 100th... are kept, to leave room for the rest."""
        kind = kind or text
        self._repeats[kind] += 1
        count = self._repeats[kind]
        if str(count).rstrip("0") == "1":
            logging.getLogger(__name__).log(level, text if count == 1 else f"({count}x) {text}")

    def close(self) -> None:
        qInstallMessageHandler(None)
        for handler in self._handlers:
            logging.getLogger().removeHandler(handler)
            with suppress(OSError):
                handler.close()
        if self._native:
            faulthandler.disable()
            self._native.close()

    def _open_files(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        file = folder / "errors.log"
        handler = _LogFile(
            file, "a", MOST_BYTES, OLDER_FILES, encoding="utf-8", errors="backslashreplace"
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        self._handlers.append(handler)
        self.file = file
        # faulthandler keeps one descriptor for good, so it cannot share a file that rotates.
        native = folder / "crashes.log"
        with suppress(OSError):
            if native.stat().st_size > MOST_BYTES:
                native.replace(folder / "crashes.log.1")
        self._native = native.open("a", encoding="utf-8")
        faulthandler.enable(self._native)

    def _take_from_qt(self, kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        if level := _QT_LEVELS.get(kind):
            self.write(f"Qt: {message}", level)
