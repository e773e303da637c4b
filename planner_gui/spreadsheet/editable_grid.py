"""Typing in a table: the box that opens in a cell, and the grid that takes or refuses its text."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QAbstractItemModel, QEvent, QLocale, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from planner_gui.spreadsheet import entry
from planner_gui.spreadsheet.cells import Kind, shown_text
from planner_gui.spreadsheet.grid import Grid
from planner_gui.spreadsheet.model import Index
from planner_gui.spreadsheet.notices import Refusal
from planner_gui.spreadsheet.sheet import GUTTER, Data, Store
from planner_gui.widgets.ticks import TickDelegate
from solver.errors import InputError
from solver.text import tr

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_STEP_KEYS = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Up, Qt.Key.Key_Down)
_RUN_KEY = Qt.Key.Key_F5
_WIDEST_LIST = 360
_TEXT_MARGINS = 8
_SIDE_KEYS = (Qt.Key.Key_Left, Qt.Key.Key_Right)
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


class CellEditor(QLineEdit):
    def __init__(self, parent: QWidget, text: str, choices: list[str]) -> None:
        super().__init__(text, parent)
        self.typed_over = False  # opened by typing, so that any arrow leaves the cell
        self._opened_with = text
        self.setModified(False)
        if choices:
            completer = QCompleter(choices, self)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setWrapAround(False)  # wrapping passes through an empty entry
            self.setCompleter(completer)
            if popup := completer.popup():
                popup.installEventFilter(self)
                longest = self.fontMetrics().horizontalAdvance(max(choices, key=len))
                popup.setMinimumWidth(min(longest + 32, _WIDEST_LIST))
            QTimer.singleShot(0, self, self._offer_all)

    @property
    def changed(self) -> bool:
        return self.text() != self._opened_with

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """One Enter, Tab or Escape both closes the suggestions and acts on the cell."""
        closing = (*ENTER_KEYS, Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Escape)
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in closing:
            assert isinstance(watched, QWidget)
            watched.hide()
            QApplication.sendEvent(self, QKeyEvent(event.type(), event.key(), event.modifiers()))
            return True
        return False

    def _offer_all(self) -> None:
        if self.isVisible() and not self.typed_over:
            self.completer().setCompletionPrefix("")
            self.completer().complete()


class EditableGrid(Grid):
    """Without a store, it is read-only."""

    def __init__(self, store: Store | None = None, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.store = store
        self.editor: CellEditor | None = None
        self.refusal = Refusal(self)
        self._tabbed_from: int | None = None
        self._plain, self._gutter = CellDelegate(self), GutterDelegate(self)
        self._brief = BriefDelegate(self)
        self._ticks = TickDelegate(self)
        self.setItemDelegate(self._plain)
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setTabKeyNavigation(store is not None)
        self.table.modelReset.connect(self._choose_delegates)
        self.table.ticked.connect(self._tick)
        self.pressed.connect(self._forget_typing)

    def attempt(self, name: str, edit: Callable[[Data], Data]) -> bool:
        """Make the edit one undoable step, or show at the current cell why it is refused."""
        assert self.store is not None
        self._rows_stay = True
        try:
            self.store.edit(name, edit)
        except InputError as error:
            self.refusal.explain(str(error))
            return False
        finally:
            self._rows_stay = False
        self.refusal.hide()
        return True

    def enter(self, name: str, texts: entry.Texts) -> bool:
        """Enter all the texts as one step, or none of them."""
        sheet, rows = self.sheet, self.table.rows.tolist()

        def write(data: Data) -> Data:
            assert sheet.editing is not None and self.store is not None
            changes, added = entry.read_entries(sheet, rows, texts, self.store)
            return sheet.editing.write(data, changes, added) if changes or added else data

        return bool(texts) and self.attempt(name, write)

    def filling(self, text: str) -> entry.Texts:
        """The text in every selected cell."""
        texts: entry.Texts = {}
        for position, index in np.argwhere(self.selected_cells()[: len(self.table.rows)]).tolist():
            texts.setdefault(position, {})[index] = text
        return texts

    def type_into(self, position: int, index: int, text: str) -> bool:
        assert self.store is not None and self.sheet.editing is not None
        column, title = self.sheet.columns[index], self.sheet.editing.title
        if position < len(self.table.rows):
            name = tr("Edit {column} in {table}", column=column.title, table=title)
            return self.enter(name, {position: {index: text}})
        draft = {i: t for i, t in {**self.table.draft, index: text}.items() if t.strip()}
        if entry.lacking(self.sheet, draft) or not draft:
            try:
                if text.strip():
                    entry.cell_reader(column, [text], self.store)(text)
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
            assert self.sheet.editing is not None
            name = tr("Fill cells in {table}", table=self.sheet.editing.title)
            accepted = self.enter(name, self.filling(text))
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

    def _choose_delegates(self) -> None:
        """By column, so that most cells are painted with no further call into Python."""
        for index, column in enumerate(self.sheet.columns):
            other = self._ticks if column.kind is Kind.TICK else self._plain
            other = self._brief if column.brief else other
            self.setItemDelegateForColumn(
                index, self._gutter if index in self.sheet.guttered else other
            )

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


class CellDelegate(QStyledItemDelegate):
    """Hands typed text to the view, and keeps the box open while the view refuses it."""

    def __init__(self, view: EditableGrid) -> None:
        super().__init__(view)
        self._view = view

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        table = self._view.table
        column = table.sheet.columns[index.column()]
        row, text = table.row_at(index.row()), table.exact_text(index.row(), index.column())
        choices = list(column.choices(row)) if column.choices else []
        if column.kind is Kind.DATE and row is not None:
            text = shown_text(column.kind, column.values[row])  # whole, and in the user's form
        self._view.editor = CellEditor(parent, text, choices)
        return self._view.editor

    def destroyEditor(self, editor: QWidget, index: Index) -> None:
        if self._view.editor is editor:
            self._view.editor = None
        super().destroyEditor(editor, index)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Set once, on creation: a run that ends meanwhile must not wipe what is being typed."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        # Reached when the focus or the current cell moves away; keys are handled below.
        if isinstance(editor, CellEditor) and editor.changed:
            self._view.type_into(index.row(), index.column(), editor.text())

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and isinstance(editor, CellEditor):
            sideways = editor.typed_over and event.key() in _SIDE_KEYS
            if sideways or event.key() in (*ENTER_KEYS, *_STEP_KEYS):
                self._view.finish_typing(editor, event)
                return True
        asked = event.type() == QEvent.Type.ShortcutOverride
        if asked and isinstance(event, QKeyEvent) and isinstance(editor, CellEditor):
            # Saving and running take in what is being typed, and wait if that is refused.
            wants_entry = event.matches(QKeySequence.StandardKey.Save) or event.key() == _RUN_KEY
            if wants_entry and editor is self._view.editor and not self._view.take_entry(editor):
                event.accept()
                return True
        return super().eventFilter(editor, event)


class GutterDelegate(CellDelegate):
    def displayText(self, value: object, locale: QLocale | QLocale.Language) -> str:
        return f"{value}{GUTTER}"


class BriefDelegate(CellDelegate):
    """Shows a column's brief text in a cell that has no room for the whole."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        view = self._view
        row, brief = view.table.row_at(index.row()), view.sheet.columns[index.column()].brief
        room = view.columnWidth(index.column()) - _TEXT_MARGINS
        if brief and row is not None and option.fontMetrics.horizontalAdvance(option.text) > room:
            option.text = brief(row)
