"""How soon the program starts, against an earlier commit."""

import time
from functools import partial
from pathlib import Path

from benchmarks.commits import Tree, in_turns, python_in, time_cells
from benchmarks.measure import Table

_REPEATS = 7
# The program starts as it does for a user, and ends where it would begin to wait for one.
_WINDOW = """
import os, runpy
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

def leave_once_shown(*_):
    QApplication.processEvents()
    os._exit(0 if any(each.isVisible() for each in QApplication.topLevelWidgets()) else 1)

form = QSettings.Format.IniFormat
QSettings.setDefaultFormat(form)
QSettings.setPath(form, QSettings.Scope.UserScope, os.environ["DEPOT_PLANNER_DATA"])
QApplication.exec = leave_once_shown
runpy.run_module("planner_gui", run_name="__main__")
"""
_STARTS = {
    "The window shows": ("-c", _WINDOW, "--sample"),
    "`--version` answers": ("-m", "planner_gui", "--version"),
}


def compare(folders: list[Path], earlier: Tree) -> list[Table]:
    rows = [
        (until, *time_cells(*in_turns(earlier, partial(_seconds, arguments), _REPEATS)))
        for until, arguments in _STARTS.items()
    ]
    title = f"Launching, against {earlier.name}: median of {_REPEATS}"
    return [Table(title, ("Until", "Then, s", "Now, s", "Ratio"), rows)]


def _seconds(arguments: tuple[str, ...], tree: Tree) -> float:
    started = time.perf_counter()
    python_in(tree, *arguments)
    return time.perf_counter() - started
