"""The default view of a 1366×768 screen, less its title bar and task bar."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QApplication, QDockWidget, QStyleOptionViewItem

from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.live_plots.pane import LivePlots
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.solving.status import RunStatus
from planner_gui.panes.week_tabs import Tables
from planner_gui.session import window_layout
from planner_gui.style.language import use_language
from planner_gui.widgets.dock_button import DockButton
from planner_gui.widgets.figure_strip import Figure
from solver.errors import Notice
from solver.generator import generate_week
from solver.importing import read_input
from solver.project import Project
from solver.search.solve import solve
from solver.settings import Settings
from solver.tables import row_tables
from solver.text import tr
from tests.weeks import shared

GREEDY = Settings(method="greedy")


@pytest.fixture
def spanish(qapp, make_window):
    use_language(qapp, "es")
    yield make_window()
    use_language(qapp, "en")


def shown_docks(window):
    return {dock.objectName() for dock in window.findChildren(QDockWidget) if not dock.isHidden()}


def settle():
    for _ in range(4):  # each turn lays out one level of widgets
        QApplication.processEvents()


def open_orders(window, week):
    window.document.open(Project(week=week, settings=GREEDY, plan=solve(week, GREEDY).plan))
    tab = window.part(Tables).orders
    window.tabs.setCurrentWidget(tab)
    settle()
    return tab.orders.view


def cut_cells(view, key):
    column = [column.key for column in view.sheet.columns].index(key)
    delegate, texts = view.itemDelegateForColumn(column), set()
    for row in range(len(view.table.rows)):
        option = QStyleOptionViewItem()
        option.initFrom(view)
        delegate.initStyleOption(option, view.table.index(row, column))
        texts.add(option.text)
    room = view.columnWidth(column) - 8
    return [text for text in texts if view.fontMetrics().horizontalAdvance(text) > room]


def made_up_week():
    week = generate_week(orders=200, seed=1)
    orders = [order._replace(customer="", lines=order.lines[:3]) for order in week.orders]
    # Between the rows that are sampled.
    orders[7] = orders[7]._replace(
        zone="A ZONE WITH A LONG NAME", options=week.options_of(orders[7])
    )
    return replace(week, orders=tuple(orders))


@pytest.mark.parametrize("name", ["made-up", "2020-07-05"])
def test_orders_shows_15_rows_with_zone_and_items_uncut(spanish, name):
    real = name != "made-up"
    week = read_input([shared(f"weeks/{name}")]).project.week if real else made_up_week()
    view = open_orders(spanish, week)
    assert spanish.size().toTuple() == (1366, 700)
    assert view.viewport().height() // view.rowHeight(0) >= 15
    assert view.horizontalScrollBar().maximum() == 0
    assert cut_cells(view, "zone") == cut_cells(view, "item") == []


def test_the_plots_show_while_a_run_lasts_and_its_outcome_stays(window, qtbot):
    window.document.open(Project(week=generate_week(orders=40, seed=1), settings=GREEDY))
    window.part(LivePlots).prepare()
    window.input_warnings_reported.emit([Notice("Odd")])
    settle()
    assert shown_docks(window) == {"review", "problems"}
    assert [b.text() for b in window.findChildren(DockButton) if b.isChecked()] == ["Problems (1)"]
    window.action("solve").trigger()
    assert shown_docks(window) == {"review", "plots"}
    assert window.part(RunStatus).progress.isVisible()
    qtbot.waitUntil(lambda: not window.part(RunController).busy)
    assert shown_docks(window) == {"review"}
    assert window.part(RunStatus).isVisible() and "Planned" in window.part(RunStatus).text()


def test_problems_are_counted_on_a_button_and_an_error_comes_forward(window):
    button = next(b for b in window.findChildren(DockButton) if b.text() == "Problems")
    window.report(warnings=[Notice("Odd")])
    assert button.text() == "Problems (1)" and "problems" not in shown_docks(window)
    button.click()
    assert "problems" in shown_docks(window)
    button.click()
    window.report(errors=[Notice("Wrong")])
    assert "problems" in shown_docks(window)
    window.report()
    assert "problems" not in shown_docks(window)


def test_a_large_screen_shows_every_pane(make_window, monkeypatch):
    monkeypatch.setattr(window_layout, "_is_roomy", lambda screen: True)
    window = make_window()
    assert shown_docks(window) == {"solver", "review", "plots", "problems"}
    assert [b.text() for b in window.findChildren(DockButton) if b.isChecked()] == ["Live plots"]


def test_an_older_layout_keeps_open_only_the_panes_that_were_moved(make_window):
    first = make_window()
    for dock in first.findChildren(QDockWidget):
        dock.show()
    first.addDockWidget(
        Qt.DockWidgetArea.RightDockWidgetArea, first.findChild(QDockWidget, "solver")
    )
    first.close()
    assert shown_docks(make_window()) == {"solver", "review", "plots", "problems"}
    QSettings().remove("layout_panes_chosen")
    assert shown_docks(make_window()) == {"solver", "review"}


@pytest.mark.parametrize("amount", ["2.887.665,54 €", "12.887.665,54 €"])
def test_every_key_figure_and_a_long_proof_are_seen_whole(spanish, amount):
    strip = spanish.part(KeyFigures)
    for figure in (strip.open, *strip.further.values()):
        strip.set_shown(figure, True)
    for figure in strip.findChildren(Figure):
        figure.show_value(amount)
    strip.proof.setText("Como mucho un 2,5 % por encima del mejor plan posible. " * 4)
    settle()
    assert strip.isVisible() and spanish.width() == 1366
    for figure in strip.findChildren(Figure):
        assert figure.width() >= figure.sizeHint().width()
    metrics, room = strip.proof.fontMetrics(), strip.proof.contentsRect()
    needed = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, strip.proof.text())
    assert needed.height() <= room.height() and strip.rect().contains(strip.proof.geometry())


def test_the_network_lists_every_table_once_under_a_heading(window):
    topics = window.part(Tables).network.topics
    items = [topics.item(row) for row in range(topics.count())]
    listed = [item.text() for item in items if item.flags() & Qt.ItemFlag.ItemIsSelectable]
    tables = [tr(table.title) for table in row_tables() if table.name != "items"]
    assert sorted(listed) == sorted([*tables, "Horizon"])
    assert topics.currentItem().text() == "Warehouses" and topics.currentRow() == 1
