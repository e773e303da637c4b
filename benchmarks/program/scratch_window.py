"""The real window at 1366×768, leaving the user's layout and autosaves untouched."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSettings

from planner_gui.app.main_window import MainWindow
from planner_gui.app.startup import create_application


@contextmanager
def scratch_window() -> Iterator[MainWindow]:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ["DEPOT_PLANNER_DATA"] = home
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, home)
        create_application()
        window = MainWindow()
        window.showNormal()
        window.resize(1366, 768)
        try:
            yield window
        finally:
            window.close_guards.clear()
            window.close()
