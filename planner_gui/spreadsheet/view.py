"""A table with the habits of a spreadsheet. Without a store, it is read-only."""

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QAction, QFocusEvent, QHideEvent, QKeyEvent
from PySide6.QtWidgets import QWidget

from planner_gui.spreadsheet import entry, menus
from planner_gui.spreadsheet.editable_grid import ENTER_KEYS, EditableGrid
from planner_gui.spreadsheet.notices import SelectionSum
from planner_gui.spreadsheet.sheet import Store
from solver.text import tr


class SheetView(EditableGrid):
    opened = Signal()  # a cell that cannot be edited was double-clicked, or took Enter

    def __init__(self, store: Store | None = None, parent: QWidget | None = None) -> None:
        super().__init__(store, parent)
        self.own_actions: list[QAction] = []  # first in the context menu
        for widget in (self, self.horizontalHeader(), self.verticalHeader()):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._show_cell_menu)
        self.verticalHeader().customContextMenuRequested.connect(self._show_cell_menu)
        self.horizontalHeader().customContextMenuRequested.connect(self._show_header_menu)
        self.doubleClicked.connect(self._open_if_locked)
        self.selectionModel().selectionChanged.connect(self._show_sum)
        self.arranged.connect(self._show_sum)

    def event(self, event: QEvent) -> bool:
        # Claim the table's own keys, which the window may have given another meaning.
        asked = event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent)
        if asked and isinstance(event, QKeyEvent) and menus.command_for(self, event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.editor:  # passed up by the box, which had no use for it
            return
        self.refusal.hide()
        index = self.currentIndex()
        if command := menus.command_for(self, event):
            command.run(self)
        elif event.key() == Qt.Key.Key_Escape and self.table.draft:
            self.table.draft = {}
            self.table.repaint()
        elif event.key() in ENTER_KEYS and not self._takes_text():
            self.opened.emit()
        elif event.key() in (*ENTER_KEYS, Qt.Key.Key_Tab) and self.store and index.isValid():
            self._step(event)
        else:
            typing = event.text().strip() and event.text().isprintable()
            if not typing:
                self._tabbed_from = None
            if typing and self.store and index.isValid() and not self._takes_text():
                self._refuse_typing()
                return
            super().keyPressEvent(event)
            if typing and self.editor:
                self.editor.typed_over = True

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._show_sum()

    def hideEvent(self, event: QHideEvent) -> None:
        self.refusal.hide()
        if label := self.window().findChild(SelectionSum):
            label.forget(self)
        super().hideEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Qt's own would walk every row; the search box does it faster."""

    def _takes_text(self) -> bool:
        return bool(self.table.flags(self.currentIndex()) & Qt.ItemFlag.ItemIsEditable)

    def _refuse_typing(self) -> None:
        column = self.sheet.columns[self.currentIndex().column()]
        ticks = tr("Press the space bar to tick or untick.")
        self.refusal.explain(ticks if column.editable else entry.locked_reason(column))

    def _open_if_locked(self) -> None:
        if self.table.flags(self.currentIndex()) == self.table.flags(self.rootIndex()):
            self.opened.emit()

    def _show_sum(self) -> None:
        if label := self.window().findChild(SelectionSum):
            label.follow(self)

    def _show_cell_menu(self, point: QPoint) -> None:
        menus.cell_menu(self, self.own_actions).popup(self.viewport().mapToGlobal(point))

    def _show_header_menu(self, point: QPoint) -> None:
        if (index := self.horizontalHeader().logicalIndexAt(point)) >= 0:
            menus.header_menu(self, index).popup(self.horizontalHeader().mapToGlobal(point))
