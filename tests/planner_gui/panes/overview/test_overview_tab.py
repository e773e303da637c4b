from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from planner_gui.panes.compare_tab import STRESS, CompareTab
from planner_gui.panes.overview.tab import OverviewTab
from planner_gui.panes.remedies.tab import RemediesTab
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.week_tabs import Tables
from solver.overview.causes import short_items
from solver.overview.findings import findings_of
from solver.plan import Plan
from solver.project import empty_project
from solver.scoring.overloads import loads_of
from solver.settings import Settings
from tests.weeks import random_week


@pytest.fixture
def tab(window):
    week, settings = random_week(3, orders=20), Settings(method="greedy", improve=False)
    window.document.open(replace(empty_project(), week=week, settings=settings))
    return window.part(OverviewTab)


def solve(window, qtbot, meanwhile=lambda: None):
    runs = window.part(RunController)
    runs.solve()
    meanwhile()
    qtbot.waitUntil(lambda: not runs.busy)


@pytest.fixture
def page(window, tab, qtbot):
    solve(window, qtbot)
    qtbot.waitUntil(lambda: tab.page is not None and tab.page.isVisible())
    return tab.page


def click(day_map, row, column):
    point = day_map.picture().cell(0, row, column).center().toPoint()
    QTest.mouseClick(day_map, Qt.MouseButton.LeftButton, pos=point)


def test_without_a_plan_it_says_to_solve_and_builds_no_chart(window, tab, qtbot):
    window.tabs.setCurrentIndex(0)
    qtbot.waitUntil(lambda: "Press Solve" in tab.hint.text())
    assert tab.page is None


def test_a_solve_brings_it_forward_with_the_findings_and_prices(window, page, qtbot):
    for finding in findings_of(window.document.evaluation):
        assert finding.lead in page.findings.text()
    qtbot.waitUntil(lambda: "off by 10%" in page.steps.reserve.price.text())
    qtbot.waitUntil(lambda: "at stake" in page.steps.review.price.text())


def test_undoing_the_solve_empties_it(window, tab, page, qtbot):
    window.document.undo_stack.undo()
    qtbot.waitUntil(tab.hint.isVisible)
    assert not page.isVisible()


def test_a_planner_who_is_typing_keeps_the_tab(window, tab, qtbot):
    orders = window.part(Tables).orders
    solve(window, qtbot, orders.orders.search.setFocus)
    assert window.tabs.currentWidget() is orders


def test_a_planner_who_turned_to_another_tab_keeps_it(window, tab, qtbot):
    stock = window.part(Tables).stock
    solve(window, qtbot, lambda: window.tabs.setCurrentWidget(stock))
    assert window.tabs.currentWidget() is stock


def test_a_click_on_trucks_lists_them(window, page):
    trucks = loads_of(window.document.evaluation).trucks
    row, column = divmod(int(trucks.argmax()), trucks.shape[1])
    click(page.charts.trucks, row, column)
    assert window.tabs.currentWidget() is window.part(Tables).orders
    assert len(window.document.selected_orders) == trucks.max()


def test_a_click_on_a_shortage_lists_the_orders_that_draw_on_it(window, page):
    evaluation = window.document.evaluation
    week, short = evaluation.week, short_items(evaluation)[0]
    click(page.charts.shortage, short.warehouses[0], week.days - 1)
    assert window.document.selected_orders
    for order in window.document.selected_orders:
        assert evaluation.plan.assignments[order] == week.warehouses[short.warehouses[0]].id
        assert week.items[short.item].id in dict(week.orders[week.order_index[order]].lines)


def test_where_no_order_draws_a_click_opens_the_stock(window, tab, page):
    project = window.document.project
    order, place = next(iter(project.plan.assignments.items()))
    window.document.apply("One order", replace(project, plan=Plan(assignments={order: place})))
    tab.refresh()
    other = (project.week.warehouse_index[place] + 1) % len(project.week.warehouses)
    click(page.charts.shortage, other, 0)
    stock = window.part(Tables).stock
    assert window.tabs.currentWidget() is stock
    assert len(stock.view.selected_rows()) == 1


def test_the_steps_lead_to_their_panes(window, page):
    page.steps.review.button.click()
    assert window.document.selected_orders
    page.steps.reserve.button.click()
    assert window.tabs.currentWidget() is window.part(CompareTab)
    assert window.part(CompareTab).currentIndex() == STRESS
    page.steps.remedies.button.click()
    assert window.tabs.currentWidget() is window.part(RemediesTab)
