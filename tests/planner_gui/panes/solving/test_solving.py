from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QSlider

from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.problems.pane import ProblemsPane
from planner_gui.panes.solving import controller
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.solving.pane import SolverPane
from planner_gui.panes.solving.status import RunStatus
from solver.generator import generate_week
from solver.plan import Plan
from solver.project import Project
from solver.review.freeze import freeze_breaches
from solver.search.solve import solve
from solver.settings import Replan, Settings
from solver.text import money
from solver.week import Item

WEEK = generate_week(orders=150, seed=3)
QUICK = Settings(effort="quick")
ENDLESS = Settings(iterations=100_000, improve=False)


@pytest.fixture
def press(window, qtbot):
    def press(name):
        button = window.tool_bar.widgetForAction(window.action(name))
        assert button.isEnabled()
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    return press


@pytest.fixture
def finish(window, qtbot):
    return lambda: qtbot.waitUntil(lambda: not window.part(RunController).busy, timeout=60_000)


@pytest.fixture
def running(window, press, qtbot):
    window.document.open(Project(week=WEEK, settings=ENDLESS))
    with qtbot.waitSignal(window.part(RunController).progressed):
        press("solve")
    return window


def test_solve_needs_orders(window):
    assert not window.action("solve").isEnabled()
    assert "Open a week" in window.part(KeyFigures).proof.text()


def test_solve_gives_the_solver_s_plan_as_one_undoable_step(window, press, finish):
    window.document.open(Project(week=WEEK, settings=QUICK))
    press("solve")
    finish()
    expected, strip = solve(WEEK, QUICK), window.part(KeyFigures)
    assert window.document.project.plan.assignments == expected.plan.assignments
    assert strip.total.value.text() == money(expected.figures.total_cost)
    assert "best possible plan" in strip.proof.text()
    assert window.action("undo").text() == "&Undo Solve"
    press("undo")
    assert not window.document.project.plan.assignments
    assert "No plan yet" in strip.proof.text()


def test_stop_keeps_a_complete_plan(running, press, finish):
    assert not running.action("solve").isEnabled()
    press("stop")
    finish()
    assert running.document.evaluation.figures.unassigned == 0
    assert "Stopped" in running.part(RunStatus).text()
    assert not running.action("stop").isEnabled()


def test_closing_during_a_run_ends_it(running):
    assert running.close()
    assert not running.part(RunController).busy


def test_opening_another_week_drops_the_run(running, qtbot):
    running.action("new").trigger()
    qtbot.wait(30)
    assert not running.part(RunController).busy
    assert not running.document.project.plan.assignments


def test_edits_during_a_run_outlive_it(running, press, finish):
    document = running.document
    order = next(order for order in WEEK.orders[1:] if len(WEEK.options_of(order)) > 1)
    dearest = max(WEEK.options_of(order), key=lambda option: option.cost).warehouse
    plan = Plan(assignments={order.id: dearest}, pins=frozenset({order.id}))
    week = replace(WEEK, orders=WEEK.orders[1:])
    document.apply("Edit", replace(document.project, week=week, plan=plan))
    press("stop")
    finish()
    assert document.project.week is week
    assert document.project.plan.assignments[order.id] == dearest
    assert document.project.plan.assignments.keys() == week.order_index.keys()


@pytest.mark.parametrize("answer", ["keep", "end", "cancel"])
def test_solve_asks_before_it_moves_frozen_loads(window, person, qtbot, answer):
    dearest = {o.id: max(WEEK.options_of(o), key=lambda x: x.cost).warehouse for o in WEEK.orders}
    plan = Plan(assignments=dearest, frozen_through=WEEK.dates[2])
    window.document.open(Project(week=WEEK, plan=plan, settings=replace(QUICK, improve=False)))
    before = window.document.evaluation
    person.will_answer(answer)
    window.action("solve").trigger()
    qtbot.waitUntil(lambda: not window.part(RunController).busy, timeout=30_000)
    after = window.document.evaluation
    assert (after.plan == plan) == (answer == "cancel")
    assert bool(freeze_breaches(before, after)) == (answer == "end")
    assert (after.plan.frozen_through is None) == (answer == "end")


def test_a_previewed_run_changes_nothing_until_it_is_adopted(window, finish):
    window.document.open(Project(week=WEEK, settings=replace(QUICK, improve=False)))
    runs, previews = window.part(RunController), []
    runs.start("Re-plan", Plan(), Replan(), previews.append)
    finish()
    assert not window.document.project.plan.assignments
    runs.adopt(previews[0])
    assert window.document.project.plan.assignments == previews[0].result.plan.assignments
    assert window.document.undo_stack.undoText() == "Re-plan"


def test_an_unsound_week_is_explained_once_in_the_problems_pane(window, press, finish):
    unpriced = replace(WEEK, items=tuple(Item(item.id) for item in WEEK.items))
    window.document.open(Project(week=unpriced))
    press("solve")
    finish()
    pane = window.part(ProblemsPane)
    assert sum("no price" in notice.cause for notice in pane.notices) == 1
    assert not pane.visibleRegion().isEmpty()


def test_a_failure_of_the_solver_becomes_a_message(window, press, finish, qtbot, monkeypatch):
    monkeypatch.setattr(controller, "solve", lambda *_, **__: 1 / 0)
    window.document.open(Project(week=WEEK))
    with qtbot.captureExceptions() as for_the_error_dialog:
        press("solve")
        finish()
    assert [kind for kind, *_ in for_the_error_dialog] == [ZeroDivisionError]
    pane = window.part(ProblemsPane)
    assert "division by zero" in pane.notices[0].cause
    assert not pane.visibleRegion().isEmpty()
    assert window.action("solve").isEnabled()


def test_each_setting_is_one_step_and_undo_moves_its_control_back(window, qtbot):
    form, stack = window.part(SolverPane).form, window.document.undo_stack
    form.advanced_button.click()
    slider = form.findChild(QSlider, "alpha")
    for _ in range(3):
        qtbot.keyClick(slider, Qt.Key.Key_Right)
    qtbot.keyClick(form.findChild(QComboBox, "effort"), Qt.Key.Key_Down)
    form.findChild(QCheckBox, "improve").click()
    limit = form.findChild(QDoubleSpinBox, "time_limit")
    limit.selectAll()
    qtbot.keyClicks(limit, "25")
    changed = Settings(alpha=0.8, effort="thorough", improve=False, time_limit=25)
    assert (window.document.project.settings, stack.count()) == (changed, 4)
    stack.setIndex(0)
    assert window.document.project.settings == Settings()
    assert (slider.alpha, limit.text()) == (0.5, "None")


def test_the_slider_reaches_both_ends_and_the_weights_just_short_of_them(window, qtbot):
    slider, alphas = window.part(SolverPane).form.findChild(QSlider, "alpha"), []
    for key in [Qt.Key.Key_Home] + [Qt.Key.Key_Right] * slider.maximum():
        qtbot.keyClick(slider, key)
        alphas.append(window.document.project.settings.alpha)
    assert (alphas[0], alphas[len(alphas) // 2], alphas[-1]) == (0, 0.5, 1)
    assert alphas == sorted(set(alphas))
    assert sum(0.98 <= alpha < 1 for alpha in alphas) > len(alphas) / 4
