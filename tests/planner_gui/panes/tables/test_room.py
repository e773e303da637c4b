from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication, QDockWidget

from planner_gui.panes.compare_tab import CompareTab
from planner_gui.panes.solving.controller import RunController
from solver.project import Project


def shown_docks(window):
    return {dock.objectName() for dock in window.findChildren(QDockWidget) if not dock.isHidden()}


def test_large_tables_bring_back_only_the_panes_that_they_put_away(window):
    for name in ("solver", "plots"):
        window.findChild(QDockWidget, name).show()
    before = shown_docks(window)
    window.action("large_tables").trigger()
    assert shown_docks(window) == set()
    window.tabs.setCurrentWidget(window.part(CompareTab))
    window.action("large_tables").trigger()
    assert shown_docks(window) == before - {"plots"}
    window.tabs.setCurrentIndex(0)
    assert shown_docks(window) == before


def test_panes_that_are_put_away_are_there_at_the_next_start(make_window):
    window = make_window()
    before = shown_docks(window)
    window.action("large_tables").trigger()
    window.close()
    assert shown_docks(make_window()) == before


def test_spare_room_goes_to_cut_text_but_not_to_a_column_that_the_user_sized(hands):
    orders = tuple(order._replace(zone="A zone with a long name") for order in hands.week.orders)
    hands.document.open(Project(week=replace(hands.week, orders=orders)))
    view, zone, items = hands.view, hands.index("zone"), hands.index("item")
    view.setColumnWidth(items, 200)
    hands.window.resize(2400, 700)
    QApplication.processEvents()
    assert view.columnWidth(zone) > view.fontMetrics().horizontalAdvance(orders[0].zone)
    assert view.columnWidth(items) == 200


@pytest.mark.parametrize("action", ["save", "solve", "replan"])
def test_the_tool_bar_waits_for_a_cell_that_refuses_its_text(hands, action):
    hands.click(0, "quantity").type("6o")
    hands.window.action(action).trigger()
    assert "not a number" in hands.refusal
    assert hands.view.editor.text() == "6o"
    assert not hands.window.part(RunController).busy


def test_a_workbooks_keys_turn_the_tabs_and_take_the_typing_along(hands):
    hands.click(0, "quantity").type("61").press("Ctrl+PgDown")
    assert hands.week.orders[0].lines[0].quantity == 61
    assert hands.tables.stock.isAncestorOf(QApplication.focusWidget())
