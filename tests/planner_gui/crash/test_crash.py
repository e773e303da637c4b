import logging
import os
import subprocess
import sys
import threading
from contextlib import closing
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer, qWarning
from PySide6.QtGui import QGuiApplication, QPainter
from PySide6.QtWidgets import QWidget

from planner_gui.app import startup
from planner_gui.crash import log
from planner_gui.crash import reporter as reporting
from planner_gui.crash.dialog import ErrorDialog
from planner_gui.crash.log import ErrorLog, log_folder
from planner_gui.crash.reporter import CrashReporter
from planner_gui.session.autosave import Autosave
from planner_gui.session.opening import Opener
from solver.importing import ReadOptions
from solver.storage.project_file import load_project
from solver.version import __version__

pytestmark = pytest.mark.qt_no_exception_capture
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows does this")


@pytest.fixture
def make_reporter(window):
    made = []

    def make():
        made.append(CrashReporter())
        made[-1].watch(window)
        return made[-1]

    yield make
    for reporter in made:
        reporter.close()


def fail(*_):
    raise RuntimeError("made-up fault")


def logged():
    return (log_folder() / "errors.log").read_text(encoding="utf-8")


def edit(window):
    project = window.document.project
    window.document.apply("Edit", replace(project, settings=replace(project.settings, seed=77)))


@pytest.mark.parametrize(
    "cause",
    [
        pytest.param(lambda window: QTimer.singleShot(0, window, fail), id="slot"),
        pytest.param(lambda window: threading.Thread(target=fail).start(), id="thread"),
        pytest.param(lambda window: window.part(Opener).start(fail), id="worker"),
    ],
)
def test_an_error_is_logged_autosaved_and_shown(qtbot, window, person, make_reporter, cause):
    reporter = make_reporter()
    edit(window)
    person.will_answer("discard")
    cause(window)
    qtbot.waitUntil(lambda: reporter.dialog is not None)
    assert "made-up fault" in logged()
    assert load_project(window.part(Autosave).copy.file).settings.seed == 77
    assert "is autosaved" in reporter.dialog.outcome.text()
    reporter.dialog.copy_button.click()
    copied = QGuiApplication.clipboard().text()
    assert __version__ in copied and "in fail" in copied and reporter.dialog.isVisible()


def test_a_pane_that_fails_at_every_paint_gets_one_dialog(
    qtbot, window, make_reporter, monkeypatch
):
    class Broken(QWidget):
        def paintEvent(self, event):
            painter = QPainter(self)
            painter.drawLine(0, 0, 1, 1)
            fail()

    def paint_often():
        for _ in range(15):
            broken.update()
            qtbot.wait(2)

    monkeypatch.setattr(reporting, "QUIET_SECONDS", 0)
    reporter, broken = make_reporter(), Broken(window)
    broken.show()
    paint_often()
    assert len(window.findChildren(ErrorDialog)) == 1
    assert reporter.dialog.details.toPlainText().count("RuntimeError: made-up") == 1
    reporter.dialog.reject()
    paint_often()
    broken.hide()
    assert reporter.dialog is None
    assert "again" in window.statusBar().currentMessage()
    assert logged().count("RuntimeError: made-up") <= 2
    assert "active painter" not in logged()


def test_the_dialog_needs_neither_stderr_nor_a_folder(
    qtbot, window, make_reporter, monkeypatch, own_folders
):
    (own_folders / "data").write_text("a file in the folder's place")
    monkeypatch.setattr(sys, "stderr", None)
    reporter = make_reporter()
    edit(window)
    QTimer.singleShot(0, window, fail)
    qtbot.waitUntil(lambda: reporter.dialog is not None)
    assert "made-up fault" in reporter.dialog.details.toPlainText()
    assert "could not be autosaved" in reporter.dialog.outcome.text()
    assert "only here" in reporter.dialog.whereabouts.text()


def test_bad_input_is_no_unexpected_error(qtbot, window, make_reporter, tmp_path):
    reporter = make_reporter()
    with qtbot.waitSignal(window.problems_reported):
        window.part(Opener).open([tmp_path / "absent.csv"])
    qtbot.wait(10)
    assert reporter.dialog is None and "ERROR" not in logged()


def test_the_log_takes_qts_warnings_and_rotates(monkeypatch):
    monkeypatch.setattr(log, "MOST_BYTES", 1000)
    with closing(ErrorLog()):
        for count in range(200):
            qWarning(f"made-up warning {count}")
    files = list(log_folder().glob("errors.log*"))
    assert len(files) == 1 + log.OLDER_FILES
    assert max(file.stat().st_size for file in files) < 1100
    assert "warning 199" in logged()


def test_two_windows_share_the_log_and_its_older_files(monkeypatch, tmp_path):
    monkeypatch.setattr(log, "MOST_BYTES", 1000)
    windows = [log._LogFile(tmp_path / "errors.log") for _ in range(2)]
    lines = [f"made-up warning {count:03}" for count in range(60)]
    for count, line in enumerate(lines):
        windows[count % 2].emit(logging.makeLogRecord({"msg": line}))
    texts = [file.read_text(encoding="utf-8") for file in tmp_path.iterdir()]
    assert len(texts) > 2 and all(line in "".join(texts) for line in lines)


@on_windows
def test_a_log_that_another_program_holds_costs_no_older_one(monkeypatch):
    monkeypatch.setattr(log, "MOST_BYTES", 1000)
    with closing(ErrorLog()) as errors:
        for count in range(200):
            errors.write(f"made-up warning {count}")
        older = {file: file.read_bytes() for file in log_folder().glob("errors.log.*")}
        with errors.file.open("rb"):
            for count in range(200, 400):
                errors.write(f"made-up warning {count}")
    assert len(older) == log.OLDER_FILES and "warning 399" in logged()
    assert {file: file.read_bytes() for file in log_folder().glob("errors.log.*")} == older


def crash_log_after(statement):
    """The exit status of a program that runs `statement`, and what it leaves in crashes.log."""
    script = (
        "import ctypes, faulthandler, os\nfrom planner_gui.crash.log import ErrorLog\n"
        f"log = ErrorLog()\ndef doomed():\n {statement}\ndoomed()"
    )
    if os.name == "posix":
        script = f"import resource\nresource.setrlimit(resource.RLIMIT_CORE, (0, 0))\n{script}"
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    return ended.returncode, (log_folder() / "crashes.log").read_text(encoding="utf-8")


@pytest.mark.parametrize("crash", ["os.abort()", "faulthandler._read_null()"])
def test_a_native_crash_leaves_its_stack(crash):
    status, text = crash_log_after(crash)
    assert status and "doomed" in text


@on_windows
def test_an_exception_that_com_handles_is_no_crash():
    raised = "ctypes.windll.kernel32.RaiseException(0x8001010D, 0, 0, None)"
    assert crash_log_after(f"try: {raised}\n except OSError: pass") == (0, "")


def test_a_window_that_cannot_be_built_says_so(qapp, person, monkeypatch):
    shown = []
    monkeypatch.setattr(startup, "create_application", lambda: qapp)
    monkeypatch.setattr(startup.signal, "signal", lambda *_: None)
    monkeypatch.setattr(startup, "MainWindow", fail)
    person.will_answer(lambda dialog: shown.append(dialog.outcome.text()) or dialog.close())
    assert startup.run_window([], sample=False, options=ReadOptions()) == 1
    assert shown == ["The program could not start."] and "made-up fault" in logged()
