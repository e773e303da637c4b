"""A walk through every pane, menu and dialog of the real window, for checks on their texts."""

from dataclasses import replace

from pyqtgraph import GraphicsView
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDockWidget,
    QGraphicsScene,
    QTabBar,
    QTabWidget,
    QWidget,
)

from planner_gui.frame.worker import Worker
from planner_gui.panes.importing.preview import Preview
from planner_gui.panes.week_tabs import Tables
from solver.importing import ReadOptions
from solver.settings import Settings

_DIALOGS = ("replan", "review_thresholds", "keep_plan", "add_units", "settings", "welcome")
_WORDS = ("text", "title", "windowTitle", "toolTip", "placeholderText", "accessibleName")
_MORE_WORDS = ("specialValueText", "description", "statusTip", "prefix", "suffix")
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


class Tour:
    """`look(name, widget)` is called at each stop."""

    def __init__(self, window, person, qtbot, look, pause=10):
        self.window, self.person, self.qtbot = window, person, qtbot
        self.look, self.pause = look, pause

    def settle(self):
        workers = self.window.findChildren(Worker)
        self.qtbot.wait(self.pause)
        self.qtbot.waitUntil(lambda: not any(w.busy for w in workers), timeout=120_000)
        self.qtbot.wait(self.pause)

    def do(self, action):
        self.window.action(action).trigger()
        self.settle()

    def solve(self, method):
        document = self.window.document
        settings = Settings(method=method, effort="quick")
        document.apply("", replace(document.project, settings=settings))
        self.do("solve")

    def panes(self):
        for tabs in self.window.findChildren(QTabWidget):
            self._reveal(tabs)
            for index in [*range(1, tabs.count()), 0]:
                tabs.setCurrentIndex(index)
                self.settle()
                self.look(tabs.tabText(index), self.window)
        for dock in reversed(self.window.findChildren(QDockWidget)):
            dock.raise_()
            self.settle()
            self.look(dock.objectName(), self.window)

    def dialogs(self, files):
        self.window.tabs.setCurrentWidget(self.window.part(Tables).stock)
        for name in _DIALOGS:
            self.person.will_answer(self._look_at_dialog)
            self.do(name)
            assert not self.person.answers, f"{name} opened no dialog"
        self.person.will_answer(self._accept, self._look_at_dialog)
        self.do("replan")
        self.person.will_answer(self._look_at_dialog)
        self.do("new")
        preview = Preview(self.window, files, ReadOptions(), updating=True)
        self._look_at_dialog(preview)
        preview.stop_reading()

    def _accept(self, dialog):
        return True

    def _look_at_dialog(self, dialog):
        dialog.show()
        self.settle() if isinstance(dialog, Preview) else QApplication.processEvents()
        self.look(type(dialog).__name__, dialog)
        dialog.hide()
        return False

    def _reveal(self, widget):
        for tabs in self.window.findChildren(QTabWidget):
            for index in range(tabs.count()):
                if tabs.widget(index).isAncestorOf(widget):
                    tabs.setCurrentIndex(index)


def texts_in(root):
    for part in [root, *root.findChildren(QWidget), *root.findChildren(QAction)]:
        if part.objectName().startswith(("qt_", "_q_", "Scroll")):
            continue  # Qt words these itself
        if isinstance(part.parent(), QGraphicsScene):
            continue  # pyqtgraph's own menu, which is switched off
        yield from filter(None, map(part.property, _WORDS + _MORE_WORDS))
        if isinstance(part, QTabBar):
            yield from map(part.tabText, range(part.count()))
            yield from map(part.tabToolTip, range(part.count()))
        elif isinstance(part, QComboBox):
            yield from map(part.itemText, range(part.count()))
        elif isinstance(part, QAbstractItemView) and part.isVisible():
            yield from _texts_of_model(part)
        elif isinstance(part, GraphicsView):
            items = part.scene().items()
            yield from (item.toPlainText() for item in items if hasattr(item, "toPlainText"))


def _texts_of_model(view):
    model = view.model()
    columns = (
        model.columnCount() if view.inherits("QTableView") or view.inherits("QTreeView") else 1
    )
    for column in range(columns):
        for role in _ROLES:
            cells = (model.index(row, column).data(role) for row in range(min(model.rowCount(), 5)))
            header = model.headerData(column, Qt.Orientation.Horizontal, role)
            yield from (text for text in (header, *cells) if isinstance(text, str))
