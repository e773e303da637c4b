"""A table with the habits of a spreadsheet. Without a document, it is read-only."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QAction, QFocusEvent, QHideEvent, QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTableView, QWidget

from planner_gui.frame.document import Document
from planner_gui.spreadsheet import commands, entry, menus
from planner_gui.spreadsheet.cell_editor import ENTER_KEYS, CellDelegate, CellEditor, GutterDelegate
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.grid import Grid
from planner_gui.spreadsheet.notices import Refusal, SelectionSum, say_new_ids
from planner_gui.widgets.ticks import TickDelegate
from solver.errors import InputError
from solver.project import Project
from solver.text import tr

_Trigger, _Cursor = QTableView.EditTrigger, QTableView.CursorAction
_Modifier = Qt.KeyboardModifier
_STEPS = {
    Qt.Key.Key_Tab: _Cursor.MoveNext,
    Qt.Key.Key_Backtab: _Cursor.MovePrevious,
    Qt.Key.Key_Up: _Cursor.MoveUp,
    Qt.Key.Key_Down: _Cursor.MoveDown,
    Qt.Key.Key_Left: _Cursor.MoveLeft,
    Qt.Key.Key_Right: _Cursor.MoveRight,
}


class SheetView(Grid):
    opened = Signal()  # a cell that cannot be edited was double-clicked, or took Enter

    def __init__(self, document: Document | None = None, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.editor: CellEditor | None = None
        self.own_actions: list[QAction] = []  # first in the context menu
        self.refusal = Refusal(self)
        self._tabbed_from: int | None = None
        self._plain, self._gutter = CellDelegate(self), GutterDelegate(self)
        self._ticks = TickDelegate(self)
        self.setItemDelegate(self._plain)
        self.table.modelReset.connect(self._choose_delegates)
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setTabKeyNavigation(document is not None)
        for widget in (self, self.horizontalHeader(), self.verticalHeader()):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._show_cell_menu)
        self.verticalHeader().customContextMenuRequested.connect(self._show_cell_menu)
        self.horizontalHeader().customContextMenuRequested.connect(self._show_header_menu)
        self.table.ticked.connect(self._tick)
        self.doubleClicked.connect(self._open_if_locked)
        self.pressed.connect(self._forget_typing)
        self.selectionModel().selectionChanged.connect(self._show_sum)
        self.arranged.connect(self._show_sum)

    def attempt(self, name: str, edit: Callable[[Project], Project]) -> bool:
        """Make the edit one undoable step, or show at the current cell why it is refused."""
        assert self.document is not None
        before = self.document.project
        try:
            project = edit(before)
        except InputError as error:
            self.refusal.explain(str(error))
            return False
        self.refusal.hide()
        self._rows_stay = True
        try:
            self.document.apply(name, project)
        finally:
            self._rows_stay = False
        say_new_ids(self, before.week, project.week)
        return True

    def enter(self, name: str, texts: entry.Texts) -> bool:
        """Enter all the texts as one step, or none of them."""
        sheet, rows = self.sheet, self.table.rows.tolist()

        def write(project: Project) -> Project:
            assert sheet.editing is not None
            changes, added = entry.read_entries(sheet, rows, texts, project.week.first_day)
            return sheet.editing.write(project, changes, added) if changes or added else project

        return bool(texts) and self.attempt(name, write)

    def type_into(self, position: int, index: int, text: str) -> bool:
        assert self.document is not None and self.sheet.editing is not None
        column, title = self.sheet.columns[index], self.sheet.editing.title
        if position < len(self.table.rows):
            name = tr("Edit {column} in {table}", column=column.title, table=title)
            return self.enter(name, {position: {index: text}})
        draft = {i: t for i, t in {**self.table.draft, index: text}.items() if t.strip()}
        if entry.lacking(self.sheet, draft) or not draft:
            try:
                if text.strip():
                    entry.read_cell(column, text, self.document.project.week.first_day)
            except InputError as error:
                self.refusal.explain(str(error))
                return False
            self.refusal.hide()
        elif self.enter(tr("Add to {table}", table=title), {position: draft}):
            draft = {}
        else:
            return False
        self.table.draft = draft
        self.table.repaint()
        return True

    def take_entry(self, editor: CellEditor, *, everywhere: bool = False) -> bool:
        """Enter what was typed and close the box, or leave it open if that is refused."""
        index, text = self.currentIndex(), editor.text()
        if everywhere:
            accepted = commands.fill_selection(self, text)
        else:
            accepted = not editor.changed or self.type_into(index.row(), index.column(), text)
        if accepted:
            self.close_editor()
        else:
            editor.typed_over = False
            editor.selectAll()
        return accepted

    def finish_typing(self, editor: CellEditor, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS and event.modifiers() & _Modifier.ControlModifier:
            self.take_entry(editor, everywhere=True)
        elif self.take_entry(editor):
            self._step(event)

    def close_editor(self) -> None:
        if editor := self.editor:
            self.editor = None
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        if hint is QAbstractItemDelegate.EndEditHint.RevertModelCache:
            self.refusal.hide()
        super().closeEditor(editor, hint)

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
        elif event.key() in (*ENTER_KEYS, Qt.Key.Key_Tab) and self.document and index.isValid():
            self._step(event)
        else:
            typing = event.text().strip() and event.text().isprintable()
            if not typing:
                self._tabbed_from = None
            if typing and self.document and index.isValid() and not self._takes_text():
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

    def _choose_delegates(self) -> None:
        """By column, so that most cells are painted with no further call into Python."""
        for index, column in enumerate(self.sheet.columns):
            other = self._ticks if column.kind is Kind.TICK else self._plain
            self.setItemDelegateForColumn(
                index, self._gutter if index in self.sheet.guttered else other
            )

    def _takes_text(self) -> bool:
        return bool(self.table.flags(self.currentIndex()) & Qt.ItemFlag.ItemIsEditable)

    def _refuse_typing(self) -> None:
        column = self.sheet.columns[self.currentIndex().column()]
        ticks = tr("Press the space bar to tick or untick.")
        self.refusal.explain(ticks if column.editable else entry.locked_reason(column))

    def _step(self, event: QKeyEvent) -> None:
        """As in a spreadsheet, Enter after a run of Tabs returns to the column where it began."""
        position, column = self.currentIndex().row(), self.currentIndex().column()
        start = column if self._tabbed_from is None else self._tabbed_from
        if event.key() not in ENTER_KEYS:
            target = self.moveCursor(_STEPS[Qt.Key(event.key())], _Modifier.NoModifier)
            along = event.key() == Qt.Key.Key_Tab and target.row() == position
            self._tabbed_from = start if along else None
            if target.isValid():
                self.go_to(target.row(), target.column())
        elif self.table.draft and (missing := entry.lacking(self.sheet, self.table.draft)):
            self._tabbed_from = start
            self.go_to(len(self.table.rows), self.sheet.columns.index(missing[0]))
        else:
            self._tabbed_from = None
            step = -1 if event.modifiers() & _Modifier.ShiftModifier else 1
            self.go_to(min(max(position + step, 0), self.table.rowCount() - 1), start)

    def _forget_typing(self) -> None:
        self._tabbed_from = None

    def _tick(self, position: int, index: int, state: bool) -> None:
        self.type_into(position, index, str(int(state)))

    def _open_if_locked(self) -> None:
        if self.table.flags(self.currentIndex()) == self.table.flags(self.rootIndex()):
            self.opened.emit()

    def _show_sum(self) -> None:
        if label := self.window().findChild(SelectionSum):
            label.follow(self)

    def _show_cell_menu(self, point: QPoint) -> None:
        menus.cell_menu(self).popup(self.viewport().mapToGlobal(point))

    def _show_header_menu(self, point: QPoint) -> None:
        if (index := self.horizontalHeader().logicalIndexAt(point)) >= 0:
            menus.header_menu(self, index).popup(self.horizontalHeader().mapToGlobal(point))
