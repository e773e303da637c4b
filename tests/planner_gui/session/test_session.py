import json
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QDockWidget, QTableWidget

from planner_gui.app.startup import open_first
from planner_gui.panes.problems.pane import ProblemsPane
from planner_gui.panes.solving.controller import RunController
from planner_gui.session.autosave import Autosave
from planner_gui.session.exporting import Exporter
from planner_gui.session.opening import Opener
from planner_gui.session.recent import RecentMenu
from planner_gui.session.recovery import Recovery
from planner_gui.session.stock_choice import StockChoice
from solver.importing import ReadOptions
from solver.project import Project
from solver.settings import Settings
from solver.storage.project_file import load_project, save_project
from tests.weeks import JUNE, random_week, shared

TABLES = {
    "orders.csv": "order,date,item,quantity\nA,2026-03-16,box,5\nB,2026-03-17,box,5\n",
    "options.csv": "order,warehouse,cost\nA,North,10\nA,South,20\nB,North,10\nB,South,30\n",
    "stock.csv": "warehouse,item,2026-03-16,2026-03-17\nNorth,box,5,5\nSouth,box,5,5\n",
    "items.csv": "item,price\nbox,100\n",
}


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "week 12"
    folder.mkdir()
    for name, text in TABLES.items():
        (folder / name).write_text(text)
    return folder


@pytest.fixture
def wait(qtbot):
    return lambda part: qtbot.waitUntil(lambda: not part.busy, timeout=30_000)


@pytest.fixture
def project_file(window, tmp_path, wait):
    """A project file that is open in the window."""
    path = tmp_path / "week.dplan"
    save_project(path, Project(week=random_week(1)))
    window.part(Opener).open([path])
    wait(window.part(Opener))
    return path


def edit(window, seed=7):
    window.document.apply("Edit", replace(window.document.project, settings=Settings(seed=seed)))


def test_open_solve_save_and_export(window, person, folder, tmp_path, wait):
    person.will_answer(list(folder.iterdir()), tmp_path / "v1.dplan", tmp_path / "plan.json")
    for name, part in (("open", Opener), ("solve", RunController)):
        window.action(name).trigger()
        wait(window.part(part))
    assert window.isWindowModified()
    assert window.windowTitle().startswith("week 12")
    window.action("save").trigger()
    assert not window.isWindowModified()
    assert load_project(tmp_path / "v1.dplan") == window.document.project
    window.action("export").trigger()
    wait(window.part(Exporter))
    assert json.loads((tmp_path / "plan.json").read_text()) == {"A": "South", "B": "North"}


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # its new form needs the newest Qt
def test_a_dropped_folder_opens(window, folder, qtbot):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(folder))])
    rest = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    with qtbot.waitSignal(window.part(Opener).opened):
        QApplication.sendEvent(window, QDragEnterEvent(QPoint(9, 9), *rest))
        QApplication.sendEvent(window, QDropEvent(QPointF(9, 9), *rest))
    assert list(window.document.project.week.order_index) == ["A", "B"]


def test_bad_input_is_listed_and_changes_nothing(window, project_file, folder, wait):
    before = window.document.project
    (folder / "items.csv").write_text("item,price\nbox,dear\n")
    open_first(window, [folder], sample=False, options=ReadOptions())
    wait(window.part(Opener))
    assert window.document.project is before
    assert "items.csv, row 2" in window.part(ProblemsPane).list.item(0).text()


def test_another_stock_export_can_be_chosen(window, wait, qtbot):
    window.part(Opener).open([shared(JUNE)])
    wait(window.part(Opener))
    box = window.part(StockChoice).exports
    assert (box.isVisible(), box.count(), box.currentIndex()) == (True, 2, 1)
    qtbot.keyClick(box, Qt.Key.Key_Up)
    wait(window.part(Opener))
    # The first export is of May, so it is refused and June's stays in use.
    assert "No order falls within" in window.part(ProblemsPane).list.item(0).text()
    assert box.currentIndex() == 1


@pytest.mark.parametrize(
    ("answer", "closed", "seed"), [("save", True, 7), ("discard", True, 1), ("cancel", False, 1)]
)
def test_closing_asks_about_unsaved_work(window, person, project_file, answer, closed, seed):
    edit(window)
    person.will_answer(answer)
    assert window.close() == closed
    assert load_project(project_file).settings.seed == seed


def test_work_stays_open_when_saving_it_fails(window, person, tmp_path):
    edit(window)
    (tmp_path / "taken.dplan").mkdir()
    person.will_answer("save", tmp_path / "taken.dplan")
    window.action("new").trigger()
    assert "was not saved" in person.messages[-1]
    assert window.document.project.settings.seed == 7


def test_an_edit_while_opening_is_not_dropped_unasked(window, person, folder, wait):
    window.part(Opener).open([folder])
    edit(window)
    person.will_answer("cancel")
    wait(window.part(Opener))
    assert window.document.project.settings.seed == 7


@pytest.mark.parametrize(("answer", "seed"), [("overwrite", 7), ("cancel", 99)])
def test_a_file_changed_on_disk_is_not_overwritten_unasked(
    window, person, project_file, answer, seed
):
    edit(window)
    save_project(project_file, Project(week=random_week(2, 300), settings=Settings(seed=99)))
    person.will_answer(answer)
    window.action("save").trigger()
    assert load_project(project_file).settings.seed == seed


def test_new_forgets_the_file_and_recent_opens_it_again(window, project_file, wait):
    window.action("new").trigger()
    assert window.windowTitle().startswith("Untitled")
    menu = window.part(RecentMenu)
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    wait(window.part(Opener))
    assert window.document.project == load_project(project_file)


def test_autosave_is_private_to_its_window_and_goes_with_a_save(
    window, make_window, project_file, qtbot
):
    autosave = window.part(Autosave)
    edit(window)
    assert autosave.timer.isActive()
    with qtbot.waitSignal(autosave.written):
        autosave.timer.start(0)
    assert not make_window().part(Recovery).offer()
    assert load_project(autosave.copy.file) == window.document.project
    window.action("save").trigger()
    assert not list(autosave.copy.folder.parent.iterdir())


CRASH = """
import os, sys
from pathlib import Path
from planner_gui.session.origin import Origin, stamp_of
from planner_gui.session.autosave_folders import AutosaveFolder
from solver.project import Project
from tests.weeks import random_week

copy, file = AutosaveFolder(), Path(sys.argv[1])
copy.claim()
copy.write(Project(week=random_week(5)), Origin("week", file, stamp_of(file)))
os._exit(0)
"""


def test_work_is_recovered_after_a_crash(window, person, project_file, pytestconfig):
    subprocess.run(
        [sys.executable, "-c", CRASH, project_file], check=True, cwd=pytestconfig.rootpath
    )
    person.will_answer("later", "recover")
    assert not window.part(Recovery).offer()
    window.action("recover").trigger()
    assert window.document.project.week == random_week(5)
    assert window.isWindowModified()
    assert window.part(Autosave).copy.file.exists()
    window.action("save").trigger()
    assert load_project(project_file).week == random_week(5)
    assert not window.part(Recovery).offer()


def test_the_layout_is_remembered_and_can_be_reset(make_window):
    first = make_window()
    first.findChild(QDockWidget, "review").close()
    first.close()
    second = make_window()
    assert not second.findChild(QDockWidget, "review").isVisible()
    second.action("reset_layout").trigger()
    assert second.findChild(QDockWidget, "review").isVisible()


def test_save_takes_in_what_is_being_typed_in_a_cell(window, project_file, qtbot):
    table = QTableWidget(1, 1)
    table.cellChanged.connect(lambda: edit(window, int(table.item(0, 0).text())))
    window.tabs.setCurrentIndex(window.tabs.addTab(table, "Seed"))
    table.setFocus()
    table.edit(table.model().index(0, 0))
    qtbot.keyClicks(window.focusWidget(), "42")
    window.action("save").trigger()
    assert load_project(project_file).settings.seed == 42


def test_a_week_opened_after_recovered_work_counts_as_unchanged(window):
    window.document.undo_stack.resetClean()  # as a recovery leaves it
    window.document.open(window.document.project)
    assert window.document.undo_stack.isClean()
