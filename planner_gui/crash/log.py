"""The error log in the user's data folder. The program runs on if it cannot be written."""

import logging
import platform
import sys
from collections import Counter
from contextlib import ExitStack, suppress
from pathlib import Path

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler, qVersion

from planner_gui.crash.native import crashes_written_to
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


def _make_room(file: Path, coming: int = 0) -> None:
    """A full log becomes the newest of the older ones, unless another program has it open."""
    with suppress(OSError):
        if file.stat().st_size + coming > MOST_BYTES:
            names = [file.with_name(f"{file.name}.{age}") for age in range(OLDER_FILES + 1)]
            file.replace(names[0])  # first, so that if Windows refuses, no older log is lost
            for age in reversed(range(OLDER_FILES)):
                with suppress(FileNotFoundError):
                    names[age].replace(names[age + 1])


class _LogFile(logging.Handler):
    """Has the file open only while it writes, so that several windows can share it."""

    def __init__(self, file: Path) -> None:
        super().__init__()
        self.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        self._file = file
        self._append("")  # raises if it cannot be written

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(Exception):  # a full disk must not turn one error into two
            text = f"{self.format(record)}\n"
            _make_room(self._file, len(text))
            self._append(text)

    def _append(self, text: str) -> None:
        with self._file.open("a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(text)


class ErrorLog:
    """Takes Python's log, Qt's warnings and native crashes until it is closed."""

    def __init__(self) -> None:
        self.file: Path | None = None
        self._native = ExitStack()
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
        self._native.close()

    def _open_files(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        file = folder / "errors.log"
        self._handlers.append(_LogFile(file))
        self.file = file
        # A crash is no time to open a file, so this one stays open, and rotates only at a start.
        native = folder / "crashes.log"
        _make_room(native)
        self._native.enter_context(crashes_written_to(native))

    def _take_from_qt(self, kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        if level := _QT_LEVELS.get(kind):
            self.write(f"Qt: {message}", level)
