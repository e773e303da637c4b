"""Capacity, safety stock and the stress test, as a planner meets them."""

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

from planner_gui.panes.compare_tab import STRESS, CompareTab
from solver.rules import Capacity


def limit_north_to_one(hands):
    hands.turn_to("capacity").click(0, "warehouse").paste("North\t1\t\nSouth\t1\ttue")
    return hands


def test_the_grid_shows_loads_against_capacity_and_lists_a_days_trucks(hands):
    limit_north_to_one(hands)
    assert hands.week.rules.capacity == (Capacity("N", 1), Capacity("S", 1, "Tuesday"))
    tuesday = hands.week.dates[1].isoformat()
    assert hands.turn_to("loads").column(tuesday) == ["0 / 1", "▲ 2 / 1"]
    hands.click(1, tuesday)
    assert hands.window.tabs.currentWidget() is hands.tables.orders
    assert hands.turn_to("orders").column("order") == ["11", "2"]


def test_a_bad_capacity_is_refused_at_its_cell(hands):
    hands.turn_to("capacity").click(0, "warehouse").paste("North\t1\tsomeday")
    assert "someday" in hands.refusal
    assert not hands.week.rules.capacity


def test_a_move_over_capacity_is_asked_about_first(hands, person, qtbot):
    hands.turn_to("capacity").click(0, "warehouse").paste("South\t0\tMonday")
    for answer, place in (("cancel", "N"), ("move", "S")):
        person.will_answer(answer)
        hands.turn_to("orders").click(0, "warehouse").type("South\n")
        qtbot.waitUntil(lambda: not person.answers)
        assert "it has 1 truck and can load 0" in person.messages[-1]
        assert hands.plan.assignments["9"] == place
    assert hands.document.evaluation.figures.excess_trucks == 1


def test_the_stock_shows_its_minimum_and_marks_what_is_below_it(hands):
    hands.turn_to("safety_stock").click(0, "warehouse").paste("North\tcrate\t50")
    hands.tables.stock.when.setCurrentIndex(1)
    hands.turn_to("stock")
    days = [hands.column(day.isoformat())[0] for day in hands.week.dates]
    assert days == ["▽ 40", "▽ 40", "▼ -30"]
    assert hands.column("minimum")[0] == "50"


def test_the_reserve_beside_solve_is_off_at_first_and_can_be_undone(hands):
    box = hands.window.findChild(QComboBox, "safety_days")
    assert box.currentText() == "No reserve"
    QTest.keyClick(box, "R")
    assert hands.document.project.settings.safety_days == 0.25
    hands.document.undo_stack.undo()
    assert box.currentText() == "No reserve"


def test_one_action_puts_a_plan_with_a_reserve_beside_the_current_one(hands, qtbot):
    before, page = hands.plan, hands.window.part(CompareTab).open(STRESS)
    page.reserve_button.click()
    qtbot.waitUntil(lambda: bool(page.test and len(page.test.plans) == 2), timeout=30_000)
    assert hands.plan is before
    assert list(page.table.sheet.columns[0].values) == ["Current plan", "Reserve in days: 0.5"]
    assert "assumption" in page.assumption.text()
