"""Take the pictures of the guide and the README from the real window, on the made-up sample.

    python -m docs.pictures [LANGUAGE...]

It needs no screen, and leaves the user's own settings alone.
"""

import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QDialog, QDockWidget, QWidget

from planner_gui.app.main_window import MainWindow
from planner_gui.app.startup import create_application
from planner_gui.frame.worker import Worker
from planner_gui.panes.compare_tab import PLANS, STRESS, TRADE_OFF, CompareTab
from planner_gui.panes.importing.preview import Preview
from planner_gui.panes.overview.tab import OverviewTab
from planner_gui.panes.remedies.tab import RemediesTab
from planner_gui.panes.replan.preview import PreviewDialog
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.week_tabs import Tables
from planner_gui.preferences import apply_preferences
from planner_gui.preferences.choices import Preferences, save_preferences
from planner_gui.session.opening import Opener
from planner_gui.style.language import ENGLISH, LANGUAGES
from solver.compare.replanning import proposal_of
from solver.importing import ReadOptions
from solver.resources import resource_path
from solver.settings import Replan
from solver.text import tr

DOCS = Path(__file__).resolve().parent
GUIDE = DOCS.parent / "resources" / "guide"
_FORMATS = {"en": "en_GB", "es": "es_ES"}
_SETTLE_SECONDS = 1.0
_PATIENCE_SECONDS = 600


def save_small(image: QImage, path: Path) -> None:
    """With its 256 commonest colours, which makes the file a third of the size."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    palette = colours[np.argsort(-counts)[:256]].tolist()
    path.parent.mkdir(parents=True, exist_ok=True)
    if not image.convertToFormat(QImage.Format.Format_Indexed8, palette).save(str(path), quality=0):
        raise OSError(f"{path} cannot be written")


class Tour:
    def __init__(self, language: str) -> None:
        self.folder = GUIDE / language
        self.window = MainWindow()
        self.document, self.runs = self.window.document, self.window.part(RunController)
        self.window.showNormal()
        self.window.resize(1366, 768)

    def take_all(self) -> None:
        self._import()
        self._solve_and_review()
        self._remedies()
        self._compare()
        self._edit_and_replan()
        self.window.close_guards.clear()
        self.window.close()

    def _import(self) -> None:
        files = sorted(resource_path("sample").glob("*.csv"))
        dialog = Preview(self.window, files, ReadOptions(), updating=False)
        dialog.resize(800, 480)
        self._take_dialog("import", dialog)
        dialog.stop_reading()

    def _solve_and_review(self) -> None:
        self._do(self.window.part(Opener).open_sample)
        for method in ("greedy", "grasp"):  # the first is kept, to compare with
            project = self.document.project
            settings = replace(project.settings, method=method)
            self.document.apply(method, replace(project, settings=settings))
            self._do(self.runs.solve)
        self._do(self.window.action("review_next").trigger)
        self.window.tabs.setCurrentWidget(self.window.part(OverviewTab))
        self._take("window", self.window)
        self._take("review", self.window.findChild(QDockWidget, "review"))

    def _remedies(self) -> None:
        tab, before = self.window.part(RemediesTab), self.document.undo_stack.index()
        self._do(tab.find_remedies)
        tab.calls.view.select_keys(tab.calls.view.sheet.keys[:1])
        for button in (tab.calls.agreed, tab.calls.agreed, tab.calls.refused):
            self._do(button.click)
        self._take("remedies", self.window.tabs)
        self.document.undo_stack.setIndex(before)

    def _compare(self) -> None:
        tab = self.window.part(CompareTab)
        self._do(lambda: tab.open(PLANS))
        self._take("compare", self.window.tabs)
        self._do(self.window.action("trade_off").trigger)
        self._do(lambda: tab.open(TRADE_OFF))
        self._take("trade-off", self.window.tabs)
        self._do(tab.open(STRESS).solve_with_reserve)
        self._take("stress", self.window.tabs)

    def _edit_and_replan(self) -> None:
        tables = self.window.part(Tables)
        self._do(lambda: self.window.tabs.setCurrentWidget(tables.stock))
        tables.stock.when.setCurrentIndex(1)
        tables.stock.short_only.click()
        self._take("stock", self.window.tabs)
        self.window.tabs.setCurrentWidget(tables.orders)
        # Some orders are brought forward to midweek, so that a re-plan has work to do.
        view = tables.orders.orders.view
        column = [column.key for column in view.sheet.columns].index("date")
        day = view.table.exact_text(len(view.table.rows) // 2, column)
        view.enter("", {row: {column: day} for row in range(1700, 1740)})
        finished: list = []
        plan = self.document.project.plan
        self._do(lambda: self.runs.start(tr("Re-plan"), plan, Replan(), finished.append))
        result = finished[0].result
        proposal = proposal_of(self.document.evaluation, result.plan)
        self._take_dialog("replan", PreviewDialog(self.window, proposal, result))

    def _do(self, step: Callable[[], object] = lambda: None) -> None:
        """Take the step, and wait until the window has been idle for a while."""
        step()
        started = busy_at = time.monotonic()
        while (now := time.monotonic()) < busy_at + _SETTLE_SECONDS:
            QApplication.processEvents()
            time.sleep(0.01)
            if any(worker.busy for worker in self.window.findChildren(Worker)):
                busy_at = now
            if now > started + _PATIENCE_SECONDS:
                raise TimeoutError("The window stays busy.")

    def _take(self, name: str, widget: QWidget | None) -> None:
        assert widget is not None
        self._do()
        self.window.statusBar().clearMessage()
        save_small(widget.grab().toImage(), self.folder / f"{name}.png")

    def _take_dialog(self, name: str, dialog: QDialog) -> None:
        dialog.setWindowModality(Qt.WindowModality.NonModal)
        dialog.show()
        self._take(name, dialog)
        dialog.close()
        self.window.activateWindow()


def main(languages: list[str]) -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ["DEPOT_PLANNER_DATA"] = home
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, home)
        application = create_application()
        for language in languages:
            QSettings().clear()
            save_preferences(Preferences(language, _FORMATS[language], "€", "light"))
            apply_preferences(application)
            Tour(language).take_all()
    (DOCS / "images").mkdir(exist_ok=True)
    shutil.copyfile(GUIDE / ENGLISH / "window.png", DOCS / "images" / "window.png")


if __name__ == "__main__":
    main(sys.argv[1:] or list(LANGUAGES))
