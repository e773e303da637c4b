"""Start Qt and show the window."""

import signal
import sys
from contextlib import closing
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from planner_gui.app.main_window import MainWindow
from planner_gui.crash.reporter import CrashReporter
from planner_gui.frame.memory import use_one_heap
from planner_gui.help.welcome import offer_start
from planner_gui.preferences import apply_preferences, resume
from planner_gui.session.opening import Opener
from planner_gui.session.recovery import Recovery
from planner_gui.style import theme
from planner_gui.widgets import dialogs
from solver.importing import ReadOptions
from solver.version import __version__


def create_application() -> QApplication:
    use_one_heap()
    existing = QApplication.instance()
    application = existing if isinstance(existing, QApplication) else QApplication(sys.argv[:1])
    application.setOrganizationName("DepotPlanner")
    application.setApplicationName("DepotPlanner")
    application.setApplicationDisplayName("Depot Planner")
    application.setApplicationVersion(__version__)
    application.setWindowIcon(theme.program_icon())
    # Fusion follows the system's light or dark scheme on every platform.
    application.setStyle("Fusion")
    apply_preferences(application)
    return application


def show_message(text: str) -> None:
    """In place of the window."""
    create_application()
    box = QMessageBox(text=text, textFormat=Qt.TextFormat.PlainText)
    box.setIcon(QMessageBox.Icon.Information)
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    dialogs.run(box)


def run_window(inputs: list[Path], *, sample: bool, options: ReadOptions) -> int:
    application = create_application()
    # Python would only notice Ctrl+C inside a slot, and carry on. Autosave keeps the work.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with closing(CrashReporter()) as reporter:
        try:
            window = MainWindow()
        except Exception as error:
            reporter.report(error)
            application.processEvents()
            if reporter.dialog:
                reporter.dialog.exec()
            return 1
        reporter.watch(window)
        window.show()
        QTimer.singleShot(
            0, window, lambda: open_first(window, inputs, sample=sample, options=options)
        )
        return application.exec()


def open_first(
    window: MainWindow, inputs: list[Path], *, sample: bool, options: ReadOptions
) -> None:
    """Work from before a restart or a crash takes the place of what the command line names."""
    if resume(window) or window.part(Recovery).offer():
        return
    if sample:
        window.part(Opener).open_sample()
    elif inputs:
        window.part(Opener).open(inputs, options)
    else:
        offer_start(window)
