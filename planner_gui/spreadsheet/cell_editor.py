"""The box in which a cell is typed, with its list of suggestions."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QAbstractItemModel, QEvent, QLocale, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.model import Index
from planner_gui.spreadsheet.sheet import GUTTER

if TYPE_CHECKING:
    from planner_gui.spreadsheet.view import SheetView

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_STEP_KEYS = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Up, Qt.Key.Key_Down)
_SOLVE_KEY = Qt.Key.Key_F5
_WIDEST_LIST = 360
_SIDE_KEYS = (Qt.Key.Key_Left, Qt.Key.Key_Right)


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


class CellDelegate(QStyledItemDelegate):
    """Hands typed text to the view, and keeps the box open while the view refuses it."""

    def __init__(self, view: "SheetView") -> None:
        super().__init__(view)
        self._view = view

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        table = self._view.table
        column = table.sheet.columns[index.column()]
        choices = list(column.choices(table.row_at(index.row()))) if column.choices else []
        as_shown = column.kind is Kind.DATE
        text = table.data(index) if as_shown else table.exact_text(index.row(), index.column())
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
            # Save and Solve take in what is being typed, and wait if that is refused.
            wants_entry = event.matches(QKeySequence.StandardKey.Save) or event.key() == _SOLVE_KEY
            if wants_entry and editor is self._view.editor and not self._view.take_entry(editor):
                event.accept()
                return True
        return super().eventFilter(editor, event)


class GutterDelegate(CellDelegate):
    def displayText(self, value: object, locale: QLocale | QLocale.Language) -> str:
        return f"{value}{GUTTER}"
