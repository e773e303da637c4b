from dataclasses import replace

from PySide6.QtCore import Qt

from planner_gui.panes.problems.pane import ProblemsPane
from solver.errors import Notice
from solver.generator import generate_week
from solver.project import Project
from solver.scoring.checks import warnings_of

WEEK = generate_week(orders=20, seed=1)
STRANDED = WEEK.orders[4]._replace(id="<b>far</b>", options=(), zone="nowhere")
FLAWED = Project(week=replace(WEEK, orders=(*WEEK.orders, STRANDED)))


def test_an_entry_leads_to_its_orders(window, qtbot):
    window.document.open(FLAWED)
    pane = window.part(ProblemsPane)
    place = pane.list.visualItemRect(pane.list.item(0)).center()
    qtbot.mouseClick(pane.list.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert window.document.selected_orders == (STRANDED.id,)
    assert pane.dock.windowTitle() == "Problems (1)"


def test_a_reported_problem_goes_once_it_is_mended(window, qtbot):
    window.document.open(FLAWED)
    window.report(warnings=warnings_of(window.document.evaluation))
    assert len(window.part(ProblemsPane).notices) == 1
    window.document.apply("Delete", Project(week=WEEK))
    qtbot.waitUntil(lambda: not window.part(ProblemsPane).notices)


def test_warnings_about_the_files_stay_until_another_week_opens(window):
    pane, warning = window.part(ProblemsPane), Notice("Two orders share an id.")
    window.input_warnings_reported.emit([warning])
    window.report(errors=[Notice("The disk is full.")])
    window.report()
    assert pane.notices == [warning]
    window.document.open(Project(week=WEEK))
    assert pane.notices == []
