import json
import re
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget

from planner_gui.panes.compare import state
from planner_gui.panes.compare.summary_page import write_summary
from planner_gui.panes.compare_tab import DIFFERENCES, EXPERIMENTS, PLANS, SHORTAGES
from planner_gui.session.exporting import Exporter
from solver.compare.comparison import compare
from solver.edits.plan import set_note, unassign_orders
from solver.generator import generate_week
from solver.plan import Plan
from solver.project import empty_project
from solver.scoring.problem import compile_week
from solver.settings import Objective


def column(table, key):
    return list(next(each for each in table.sheet.columns if each.key == key).values)


def named(name):
    def fill(dialog):
        dialog.name.setText(name)
        dialog.accept()
        return True

    return fill


def page_count(path):
    return len(re.findall(rb"/Type\s*/Page\b", path.read_bytes()))


def test_the_current_plan_stands_beside_the_baseline(window, tab):
    page = tab.open(PLANS)
    assert column(page.table, "plan") == ["Current: GRASP", "Baseline: <b>cheap"]
    figures = window.document.evaluation.figures
    assert column(page.table, "total_cost")[0] == pytest.approx(figures.total_cost)
    assert page.charts.charts[0].kinds[0].x.tolist() == [figures.transport_cost]
    assert "less than “<b>cheap”" in page.verdict.text()


def test_keeping_renaming_and_deleting_are_each_undone(window, tab, project, person, qtbot):
    page, document = tab.open(PLANS), window.document
    person.will_answer(named("Friday"), named("Monday"))
    window.action("plans_keep").trigger()
    page.table.go_to(2, 0)
    window.action("plans_rename").trigger()
    window.action("plans_baseline").trigger()
    assert [plan.name for plan in document.project.kept_plans] == ["Monday", "<b>cheap"]
    assert page.table.current_key() == 1
    page.table.setFocus()
    qtbot.keyClick(page.table, Qt.Key.Key_Delete)
    assert document.project.kept_plans == project.kept_plans
    assert document.undo_stack.count() == 4
    for _ in range(4):
        document.undo_stack.undo()
    assert document.project == project


def test_making_another_plan_current_keeps_the_hand_edited_one(window, tab, project):
    edited = set_note(project, order="O1", note="rang the depot")
    window.document.apply("Note", edited)
    tab.open(PLANS).table.go_to(1, 0)
    window.action("plans_current").trigger()
    assert window.document.project.plan == project.kept_plans[0]
    assert window.document.project.kept_plans[-1] == edited.plan


def test_a_bad_file_does_not_hold_up_an_import(window, tab, project, person, tmp_path):
    good, bad = tmp_path / "company.json", tmp_path / "cut.json"
    good.write_text(json.dumps(dict(list(project.plan.assignments.items())[2:])))
    bad.write_text('{"O1": ')
    person.will_answer([bad, good])
    window.action("import_plans").trigger()
    assert "cut.json" in person.messages[-1]
    assert "“company” leaves 2 orders with no warehouse" in tab.open(PLANS).caution.text()


def test_the_map_follows_the_day_and_gives_values_on_hover(window, tab):
    page = tab.open(SHORTAGES)
    assert page.maps.maps.units[1].max() == window.document.evaluation.figures.worst_shortage
    page.day.setCurrentIndex(1)
    page.day.activated.emit(1)
    first_day = window.document.evaluation.ledger[..., 0]
    assert page.maps.maps.units[1].sum() == -first_day[first_day < 0].sum()
    drawn = page.maps.laid_out()
    short = int(page.maps.maps.units[0][0, 0])
    assert f": {short} unit" in drawn.text_at(drawn.cell(0, 0, 0).center())


def test_the_orders_that_differ_follow_an_edit(window, tab, project):
    table, old = tab.open(DIFFERENCES).pane.view, project.kept_plans[0].assignments
    same = [order for order, place in project.plan.assignments.items() if old[order] == place]
    assert set(table.sheet.keys) == old.keys() - same
    window.document.apply("Clear", unassign_orders(project, orders=same[:1]))
    assert column(table, "now")[table.sheet.row_of[same[0]]] == "none"


def test_a_hidden_tab_scores_nothing_and_gives_back_the_room(window, tab, project, monkeypatch):
    plots = window.findChild(QDockWidget, "plots")
    window.tabs.setCurrentIndex(0)
    plots.show()
    for index in range(EXPERIMENTS + 1):
        tab.open(index)
    assert plots.isHidden()
    window.tabs.setCurrentIndex(0)
    assert not plots.isHidden()
    monkeypatch.setattr(state, "compare_project", lambda *_: pytest.fail("scored while hidden"))
    window.document.apply("Note", set_note(project, order="O1", note="late"))


def test_every_page_opens_with_no_week(window, tab):
    window.document.open(empty_project())
    for index in range(EXPERIMENTS + 1):
        assert not tab.open(index).grab().isNull()
    assert "Press Solve" in tab.open(PLANS).verdict.text()


def test_the_summary_is_saved_from_the_window(window, tab, person, qtbot, tmp_path):
    person.will_answer(tmp_path / "summary.pdf")
    tab.open(PLANS).pdf_button.click()
    qtbot.waitUntil(lambda: not window.part(Exporter).busy)
    assert page_count(tmp_path / "summary.pdf") == 1


def test_the_summary_of_many_long_named_plans_is_one_page(qapp, tmp_path):
    week = generate_week(orders=300, warehouses=30, items=20)
    week = replace(week, stock={})
    problem = compile_week(week)
    cheap = list(problem.assignments_of(problem.cheapest).items())
    plans = [Plan(name="W" * 200, assignments=dict(cheap[count:])) for count in range(20)]
    write_summary(tmp_path / "many.pdf", compare(week, plans, Objective(0.9), baseline=12))
    assert page_count(tmp_path / "many.pdf") == 1


def test_the_charts_say_when_they_leave_plans_out(window, tab, project, qtbot):
    page = tab.open(PLANS)
    assert not page.omission.isVisible()
    many = tuple(replace(project.kept_plans[0], name=f"plan {n}") for n in range(14))
    window.document.apply("Keep", replace(project, kept_plans=many))
    qtbot.waitUntil(page.omission.isVisible)
    assert "12 of 15 plans" in page.omission.text()
