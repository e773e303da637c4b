"""A real window with its own settings and data folders, and a stand-in for the person at it."""

import gc
import threading
from functools import partial

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QLocale, QSettings
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QPushButton

from planner_gui.app.main_window import MainWindow
from planner_gui.frame.worker import Worker
from planner_gui.session import window_layout
from planner_gui.widgets import dialogs


class Person:
    """Answers the dialogs of `widgets.dialogs` in turn; one that nobody expected fails the test.

    An answer is a button's key, a path, a list of paths, None to cancel, or a function that fills
    in the dialog and returns whether to accept it. Warnings need no answer.
    """

    def __init__(self):
        self.answers = []
        self.messages = []
        self.unexpected = []

    def will_answer(self, *answers):
        self.answers += answers

    def run(self, dialog):
        if isinstance(dialog, QMessageBox):
            self.messages.append(dialog.text())
            if len(dialog.buttons()) == 1:
                return True
        if not self.answers:
            self.unexpected.append(
                dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
            )
            return False
        answer = self.answers.pop(0)
        if answer is None:
            return False
        if callable(answer):
            return answer(dialog)
        if isinstance(dialog, QFileDialog):
            paths = answer if isinstance(answer, list) else [answer]
            dialog.selectedFiles = lambda: [str(path) for path in paths]
        else:
            dialog.findChild(QPushButton, answer).click()
        return True


@pytest.fixture
def person(monkeypatch):
    person = Person()
    monkeypatch.setattr(dialogs, "run", person.run)
    monkeypatch.setattr(QDialog, "exec", lambda dialog: int(person.run(dialog)))
    yield person
    assert not person.unexpected


@pytest.fixture
def qtbot(qtbot):
    """Waits longer than its usual 5 s, which a slow or busy computer can need for an export."""
    for wait in ("waitUntil", "waitSignal"):
        setattr(qtbot, wait, partial(getattr(qtbot, wait), timeout=60_000))
    return qtbot


@pytest.fixture(autouse=True)
def own_folders(qapp, tmp_path_factory, monkeypatch):
    home = tmp_path_factory.mktemp("home")
    qapp.setOrganizationName("DepotPlannerTests")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    monkeypatch.setenv("DEPOT_PLANNER_DATA", str(home / "data"))
    locale = QLocale()
    yield home
    QLocale.setDefault(locale)


@pytest.fixture
def make_window(qapp, own_folders, person, monkeypatch):
    # The same panes on any screen: on Windows the tests have the real one.
    monkeypatch.setattr(window_layout, "_is_roomy", lambda screen: False)
    windows = []
    threads = set(threading.enumerate())

    def make():
        window = MainWindow()
        windows.append(window)
        window.showNormal()
        window.resize(1366, 700)
        window.activateWindow()
        qapp.processEvents()
        return window

    yield make
    for window in windows:
        window.close_guards.clear()
        window.close()
        window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not Worker._running, "a worker outlived its window"
    assert gc.isenabled()
    assert not [thread for thread in set(threading.enumerate()) - threads if not thread.daemon]


@pytest.fixture
def window(make_window):
    return make_window()
