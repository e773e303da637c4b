from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from planner_gui.panes.review import queue_updater
from planner_gui.panes.review.pane import ReviewPane
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.week_tabs import Tables
from planner_gui.widgets.amount_field import AmountField
from solver.edits.orders import duplicate_orders
from solver.generator import generate_week
from solver.project import Project
from solver.review.reasons import Reason
from solver.rules import Closure, Rules
from solver.search.solve import solve
from solver.settings import Settings

WEEK = generate_week(orders=120, items=4)
GREEDY = solve(WEEK, Settings(method="greedy")).plan
Key = Qt.Key


@pytest.fixture
def pane(window, qtbot):
    window.document.open(Project(week=WEEK, plan=GREEDY, settings=Settings(effort="quick")))
    pane = window.part(ReviewPane)
    qtbot.waitUntil(lambda: pane.updater.up_to_date)
    return pane


@pytest.fixture
def press(qtbot):
    def press(*keys):
        for key in keys:
            send = qtbot.keyClicks if isinstance(key, str) else qtbot.keyClick
            send(QApplication.focusWidget(), key)

    return press


def run_to_its_end(window, qtbot, action):
    with qtbot.waitSignal(window.part(RunController).finished, timeout=30_000):
        window.action(action).trigger()


def use_method(document, method):
    settings = Settings(method=method, effort="quick")
    document.apply("Method", replace(document.project, settings=settings))


def test_a_flagged_order_moved_after_greedy_stays_through_grasp_until_undone(window, qtbot, press):
    document, pane = window.document, window.part(ReviewPane)
    document.open(Project(week=WEEK))
    use_method(document, "greedy")
    run_to_its_end(window, qtbot, "solve")
    greedy = document.project.plan
    press(Key.Key_F8, "o", Key.Key_Down)  # not the best option, which GRASP might choose anyway
    (order,), chosen, cost = pane.detail.orders, pane.detail.chosen, document.evaluation.figures
    assert pane.updater.queue.entry_of(order)[0] and not chosen.current

    press("m")
    assert document.evaluation.figures.total_cost == pytest.approx(
        cost.total_cost + chosen.price.total
    )
    assert pane.lists.tabText(0).startswith("1 of ")
    assert document.selected_orders != (order,)

    use_method(document, "grasp")
    run_to_its_end(window, qtbot, "solve")
    plan = document.project.plan
    assert (plan.name, plan.assignments[order], plan.pins) == ("GRASP", chosen.warehouse, {order})

    for _ in ("solve", "method", "move"):
        document.undo_stack.undo()
    assert document.project.plan == greedy
    qtbot.waitUntil(lambda: pane.lists.tabText(0).startswith("0 of "))


def test_keeping_with_a_note_goes_to_the_next_and_shows_in_the_history(window, pane, press):
    first, second = pane.lists.listed_orders()[:2]
    press(Key.Key_F8, "t", "Keep <b>it</b>", Key.Key_Return, "k", "h")
    plan = window.document.project.plan
    assert (plan.reviewed, plan.notes) == ({first}, {first: "Keep <b>it</b>"})
    assert plan.assignments == GREEDY.assignments
    assert window.document.selected_orders == (second,)
    assert pane.lists.history.table.exact_text(0, 1) == f"Kept order {first}\n“Keep <b>it</b>”"


@pytest.mark.parametrize("key", ["s", "l"])
def test_a_swap_or_a_later_date_is_one_step_at_the_price_shown(window, pane, press, key):
    document = window.document
    press(Key.Key_F8, key)
    before, chosen = document.evaluation.figures.total_cost, pane.detail.chosen
    assert chosen.partner if key == "s" else chosen.delivery
    press(Key.Key_Return)
    assert document.evaluation.figures.total_cost == pytest.approx(before + chosen.price.total)
    assert document.undo_stack.count() == len(document.project.plan.history) == 1


def test_the_plot_shows_both_warehouses_before_and_after(window, pane, press, qtbot):
    press(Key.Key_F8, "o")
    preview = pane.detail.preview
    qtbot.waitUntil(lambda: preview.currentWidget() is preview.chart)
    source, source_after, target, target_after = (line.y for line in preview.chart.series[:4])
    assert (source_after - source)[-1] == (target - target_after)[-1] > 0


def test_several_orders_are_pinned_unpinned_and_moved_at_once(window, pane, press):
    document, orders = window.document, pane.lists.listed_orders()[:3]
    press(Key.Key_F8)
    document.select_orders(orders)
    press("p")
    assert document.project.plan.pins == set(orders)
    press("p")
    assert not document.project.plan.pins
    chosen = pane.detail.chosen
    press("m")
    assert len(chosen.orders) > 1
    assert {document.project.plan.assignments[o] for o in chosen.orders} == {chosen.warehouse}


def test_a_ruled_out_warehouse_shows_its_reason_and_cannot_be_taken(window, pane, press):
    document, order = window.document, pane.lists.listed_orders()[0]
    closure = Closure(GREEDY.assignments[order], WEEK.first_day, WEEK.last_day)
    week = replace(WEEK, rules=Rules(closures=(closure,)))
    document.apply("Close", replace(document.project, week=week))
    press(Key.Key_F8)
    document.select_orders([order])
    press("o", Key.Key_End, "m")
    table = pane.detail.view.table
    assert "closed" in table.exact_text(table.rowCount() - 1, 0)
    assert "closed" in pane.detail.why.text() and "closed" in window.statusBar().currentMessage()
    assert document.undo_stack.count() == 1


def test_the_filter_and_the_thresholds_narrow_the_queue(window, pane, person, qtbot):
    lists = pane.lists
    lists.filter.setCurrentIndex(lists.filter.findData(Reason.SAVING.value))
    assert 0 < len(lists.listed_orders()) == pane.updater.queue.count_of(Reason.SAVING)
    person.will_answer(lambda dialog: dialog.saving.box.setValue(1e9) or True)
    lists.thresholds.click()
    qtbot.waitUntil(lambda: not lists.listed_orders())
    assert window.document.project.thresholds.detour is None


def test_a_shortage_leads_to_its_orders_and_leaves_the_keys_with_the_pane(window, pane, press):
    press(Key.Key_F8, "g", Key.Key_Down, Key.Key_Up, Key.Key_Return)
    shortage = pane.updater.queue.shortages[0]
    assert window.part(Tables).orders.orders.view.arrangement.only == set(shortage.orders)
    assert pane.lists.shortages.hasFocus()


def test_a_large_weeks_queue_catches_up_in_the_background(window, pane, press, qtbot, monkeypatch):
    monkeypatch.setattr(queue_updater, "_MOST_ORDERS_AT_ONCE", 0)
    press(Key.Key_F8, "kkk")
    assert len(window.document.project.plan.reviewed) == 3
    qtbot.waitUntil(lambda: pane.lists.tabText(0).startswith("3 of "))
    window.document.open(Project(week=WEEK))
    assert pane.updater.queue is None and not pane.lists.listed_orders()


def test_a_replan_changes_nothing_until_accepted_and_keeps_frozen_orders(
    window, pane, person, qtbot
):
    document, seen = window.document, []
    document.apply("Add", duplicate_orders(document.project, orders=[WEEK.orders[0].id]))
    before = document.evaluation

    def look(dialog, accept):
        seen.append((list(dialog.view.sheet.keys), dialog.summary.text()))
        return accept

    person.will_answer(
        lambda terms: terms.freeze.setCurrentIndex(2) or True, lambda d: look(d, False)
    )
    run_to_its_end(window, qtbot, "replan")
    assert document.project.plan is before.plan
    assert document.project.replan.freeze_through == WEEK.first_day + timedelta(1)

    person.will_answer(lambda terms: True, lambda dialog: look(dialog, True))
    run_to_its_end(window, qtbot, "replan")
    listed, summary = seen[-1]
    changed = document.evaluation.choice != before.choice
    assert sorted(listed) == sorted(before.problem.order_ids(changed)) and len(listed) > 1
    assert (before.problem.option_day[before.choice[changed & (before.choice >= 0)]] > 1).all()
    assert "frozen" in summary and "placing 1 order" in summary
    qtbot.waitUntil(lambda: pane.updater.queue.evaluation.plan.frozen_through is not None)


def test_the_review_menu_names_its_keys_without_taking_them_from_other_menus(window, pane):
    entries = next(
        entry.menu() for entry in window.menus["plan"].actions() if entry.menu()
    ).actions()
    assert all(entry.shortcut().isEmpty() for entry in entries)
    window.action("review_next").trigger()
    chosen = window.document.selected_orders
    next(entry for entry in entries if entry.text().endswith("\tK")).trigger()
    assert window.document.project.plan.reviewed == set(chosen) != set()


def test_on_the_current_row_the_plot_shows_the_planned_stock(window, pane, qtbot, press):
    press(Key.Key_F8, "o")
    view, preview = pane.detail.view, pane.detail.preview
    while not pane.detail.chosen.current:
        view.go_to(view.currentIndex().row() + 1, 0)
    qtbot.waitUntil(lambda: bool(preview.chart) and "stock by day" in preview.chart.title.text())
    assert "lowest" in preview.chart.legend.text()
    assert "→" not in preview.chart.legend.text()


def test_an_automatic_amount_stays_so_until_another_is_typed(qtbot):
    field = AmountField("Cost", None, 1234.567)
    qtbot.addWidget(field)
    qtbot.keyClick(field.box, Key.Key_Return)
    assert field.amount is None
    field.box.selectAll()
    qtbot.keyClicks(field.box, "80")
    assert field.amount == 80
