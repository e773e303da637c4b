"""The frame of the window: menus, tool bar, tabs and docks, for the panes to add themselves to."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDockWidget,
    QHBoxLayout,
    QMainWindow,
    QMenu,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.document import Change, Document
from planner_gui.frame.worker import Worker
from planner_gui.style import theme
from planner_gui.widgets.dock_button import DockButton
from planner_gui.widgets.folding import Folding
from solver.errors import Notice
from solver.text import tr

_STATUS_MILLISECONDS = 8000
_BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea
_Part = TypeVar("_Part", bound=QObject)


class Shell(QMainWindow):
    # The errors and warnings of the latest import, export or run, for the problems pane.
    problems_reported = Signal(list, list)
    # Warnings about the files that the week came from: they stay until another week opens.
    input_warnings_reported = Signal(list)
    closing = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.close_guards: list[Callable[[], bool]] = []  # one that says False keeps it open
        self.typing_guards: list[Callable[[], bool]] = []  # False while a cell refuses its text
        self.folding = Folding(self)
        titles = {
            "file": tr("&File"),
            "edit": tr("&Edit"),
            "plan": tr("&Plan"),
            "view": tr("&View"),
            "help": tr("&Help"),
        }
        self.menus: dict[str, QMenu] = {
            name: self.menuBar().addMenu(title) for name, title in titles.items()
        }
        self.tool_bar = self.addToolBar(tr("Tool bar"))
        self.tool_bar.setObjectName("tool_bar")
        self.tool_bar.setMovable(False)
        self.tool_bar.setIconSize(QSize(18, 18))
        self.tool_bar.toggleViewAction().setVisible(False)
        self.tool_bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tabs = QTabWidget()
        centre = QWidget()
        self.centre = QVBoxLayout(centre)
        self.centre.setContentsMargins(0, 0, 0, 0)
        self.centre.addWidget(self.tabs, 1)
        self.setCentralWidget(centre)
        self.setCorner(Qt.Corner.BottomLeftCorner, Qt.DockWidgetArea.LeftDockWidgetArea)
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self._dock_buttons = QHBoxLayout()
        self._dock_buttons.setContentsMargins(0, 0, 0, 0)
        self._dock_buttons.setSpacing(2)
        self.dock_buttons = QWidget(self.statusBar())  # for the end of the status bar
        self.dock_buttons.setLayout(self._dock_buttons)
        self.statusBar()  # made now, so that the first message does not shift the panes
        self.document.changed.connect(self._abandon_work_on_open)

    def add_action(
        self,
        menu: str,
        name: str,
        text: str,
        slot: Callable[[], object],
        shortcut: QKeySequence.StandardKey | str | None = None,
    ) -> QAction:
        """`name` finds the action again, through `action`."""
        action = QAction(text, self)
        action.setObjectName(name)
        if shortcut is not None:
            action.setShortcut(QKeySequence(shortcut))
        action.triggered.connect(lambda: slot())
        self.menus[menu].addAction(action)
        return action

    def action(self, name: str) -> QAction:
        action = self.findChild(QAction, name)
        if action is None:
            raise KeyError(name)
        return action

    def part(self, kind: type[_Part]) -> _Part:
        """What another pane installed, such as `shell.part(RunController)`."""
        part = self.findChild(kind)
        if part is None:
            raise KeyError(kind.__name__)
        return part

    def add_dock(
        self, name: str, title: str, widget: QWidget, area: Qt.DockWidgetArea
    ) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(widget)
        self.addDockWidget(area, dock)
        self.menus["view"].addAction(dock.toggleViewAction())
        return dock

    def add_bottom_dock(self, name: str, title: str, widget: QWidget) -> QDockWidget:
        """The panes under the tables share one place, and each has a button in the status bar."""
        others = [d for d in self.findChildren(QDockWidget) if self.dockWidgetArea(d) == _BOTTOM]
        dock = self.add_dock(name, title, widget, _BOTTOM)
        dock.setTitleBarWidget(QWidget())
        self.setTabPosition(_BOTTOM, QTabWidget.TabPosition.North)
        self._dock_buttons.addWidget(DockButton(dock))
        if others:
            self.tabifyDockWidget(others[-1], dock)
            others[0].raise_()
        return dock

    def set_dock_height(self, dock: QDockWidget, height: int) -> None:
        if not dock.isFloating() and self.dockWidgetArea(dock) == _BOTTOM:
            tabs = self.tabs.tabBar().height()  # the panes' own tabs count in what Qt is told
            self.resizeDocks([dock], [height + tabs], Qt.Orientation.Vertical)

    def add_tool(self, action: QAction, icon: str, text: str) -> None:
        """Put an action on the tool bar, under a shorter text than the menu's."""
        action.setIcon(theme.icon(icon))
        action.setIconText(text)
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{text} ({keys})" if keys else text)
        self.tool_bar.addAction(action)

    def finish_typing(self) -> None:
        """Enter what is being typed in a cell, so that Save or Solve does not miss it."""
        editor = self.focusWidget()
        for view in self.findChildren(QAbstractItemView):
            if editor and view.viewport().isAncestorOf(editor):
                view.setFocus()

    def typing_is_accepted(self) -> bool:
        """As `finish_typing`, but a text that is refused stays in its box, to be mended."""
        if accepted := all(guard() for guard in self.typing_guards):
            self.finish_typing()
        return accepted

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, _STATUS_MILLISECONDS)

    def report(self, errors: Iterable[Notice] = (), warnings: Iterable[Notice] = ()) -> None:
        self.problems_reported.emit(list(errors), list(warnings))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not all(guard() for guard in self.close_guards):
            event.ignore()
            return
        self._abandon_work()
        self.folding.unfold_all()  # before the layout is remembered
        self.closing.emit()
        # The stack clears itself when it is destroyed, and must not tell panes that are gone.
        self.document.undo_stack.blockSignals(True)
        event.accept()

    def _abandon_work_on_open(self, change: Change) -> None:
        if change.opened:
            self._abandon_work()

    def _abandon_work(self) -> None:
        for worker in self.findChildren(Worker):
            worker.abandon()
