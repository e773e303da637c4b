"""A planner at the tables, who uses only keys, the mouse and the clipboard."""

from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from planner_gui.panes.week_tabs import Tables
from planner_gui.spreadsheet.view import SheetView
from solver.plan import Plan
from solver.project import Project
from solver.week import Item, Line, Option, Order, Warehouse, Week
from tests.weeks import MONDAY


class Hands:
    def __init__(self, window):
        self.window, self.document = window, window.document
        self.tables = window.findChild(Tables)
        self.view = None

    @property
    def week(self):
        return self.document.project.week

    @property
    def plan(self):
        return self.document.project.plan

    def turn_to(self, name):
        self.view = self.window.findChild(SheetView, name)
        tabs, network = self.window.tabs, self.tables.network
        tabs.setCurrentIndex(
            next(i for i in range(tabs.count()) if tabs.widget(i).isAncestorOf(self.view))
        )
        if network.isAncestorOf(self.view):
            pages = map(network.pages.widget, range(network.pages.count()))
            network.topics.setCurrentRow([p.isAncestorOf(self.view) for p in pages].index(True))
        QApplication.processEvents()
        self.view.setFocus()
        return self

    def index(self, key):
        return [column.key for column in self.view.sheet.columns].index(key)

    def click(self, position, key, modifier=Qt.KeyboardModifier.NoModifier):
        cell = self.view.table.index(position, self.index(key))
        if self.view.isColumnHidden(cell.column()):
            self.tables.orders.blank_columns.click()
        self.view.scrollTo(cell)
        centre = self.view.visualRect(cell).center()
        QTest.mouseClick(self.view.viewport(), Qt.MouseButton.LeftButton, modifier, centre)
        return self

    def extend_to(self, position, key):
        return self.click(position, key, Qt.KeyboardModifier.ShiftModifier)

    def click_header(self, key):
        header, index = self.view.horizontalHeader(), self.index(key)
        point = header.rect().center()
        point.setX(header.sectionViewportPosition(index) + header.sectionSize(index) // 2)
        QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=point)

    def type(self, text):
        for letter in text:
            if key := {"\t": "Tab", "\n": "Return"}.get(letter):
                self.press(key)
            else:
                QTest.keyClicks(self._target(), letter)
        return self

    def press(self, keys):
        combination = QKeySequence(keys)[0]
        QTest.keyClick(self._target(), combination.key(), combination.keyboardModifiers())
        return self

    def paste(self, text):
        QGuiApplication.clipboard().setText(text)
        return self.press("Ctrl+V")

    def column(self, key):
        table = self.view.table
        return [table.index(row, self.index(key)).data() for row in range(len(table.rows))]

    @property
    def refusal(self):
        return self.view.refusal.text() if self.view.refusal.isVisible() else ""

    def _target(self):
        return QApplication.activePopupWidget() or self.view.editor or self.view


@pytest.fixture
def bare_hands(window):
    return Hands(window).turn_to("orders")


@pytest.fixture
def hands(bare_hands):
    """Four planned orders; North runs 30 crates short on the last day."""
    both = (Option("N", 100.0), Option("S", 150.0))
    days = [MONDAY + timedelta(offset) for offset in range(3)]
    week = Week(
        first_day=MONDAY,
        days=3,
        orders=(
            Order("9", days[0], (Line("crate", 60),), both, "León", "Mart"),
            Order("10", days[2], (Line("crate", 70),), both, "Vigo"),
            Order("11", days[1], (Line("crate", 5), Line("lid", 7)), both, "León"),
            Order("2", days[1], (Line("lid", 20),), both[1:], "Soria"),
        ),
        stock={("N", "crate"): (100,) * 3, ("S", "crate"): (200,) * 3, ("S", "lid"): (50,) * 3},
        items=(Item("crate", 2.0), Item("lid", 1.0)),
        warehouses=(Warehouse("N", "North"), Warehouse("S", "South")),
    )
    plan = Plan(assignments={"9": "N", "10": "N", "11": "S", "2": "S"})
    bare_hands.document.open(Project(week=week, plan=plan))
    return bare_hands
