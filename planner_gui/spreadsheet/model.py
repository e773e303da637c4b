"""A sheet and an array of its rows, as Qt's table model."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from planner_gui.spreadsheet.arrangement import Ints
from planner_gui.spreadsheet.cells import Kind, exact_text
from planner_gui.spreadsheet.sheet import GUTTER, Sheet
from planner_gui.style import theme
from planner_gui.widgets.plain import plain_tooltip

Index = QModelIndex | QPersistentModelIndex

_Role = Qt.ItemDataRole
# Plain numbers: `data` runs seven times for each painted cell, and enums compare slowly.
_DISPLAY, _ALIGNMENT = _Role.DisplayRole.value, _Role.TextAlignmentRole.value
_FOREGROUND, _BACKGROUND = _Role.ForegroundRole.value, _Role.BackgroundRole.value
_CHECK, _TOOLTIP = _Role.CheckStateRole.value, _Role.ToolTipRole.value
_ANSWERED = frozenset((_DISPLAY, _ALIGNMENT, _FOREGROUND, _BACKGROUND, _CHECK, _TOOLTIP))
_NUMERIC, _TICK = tuple(kind for kind in Kind if kind.numeric), Kind.TICK
_LEFT = (Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter).value
_RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_TYPED = _FIXED | Qt.ItemFlag.ItemIsEditable
_TICKED = _FIXED | Qt.ItemFlag.ItemIsUserCheckable
_ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    """A *position* is a row as shown; `rows[position]` is its row in the sheet."""

    ticked = Signal(int, int, bool)  # position, column, state

    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self.sheet = Sheet()
        self.rows: Ints = np.zeros(0, dtype=np.int64)
        self.draft: dict[int, str] = {}  # typed into the new row, until that is complete
        self.filtered: frozenset[str] = frozenset()
        self._count = 0
        self._titles: object = None

    def show(self, sheet: Sheet, rows: Ints) -> None:
        """Rows come and go at the end only: a reset would lose the scroll position and widths."""
        count = len(rows) + bool(sheet.editing and sheet.editing.new_row_hint)
        old, new = ([column.key for column in each.columns] for each in (self.sheet, sheet))
        same_length = len(sheet.keys) == len(self.sheet.keys)
        if same_length and _has_more(new, old):
            self.beginInsertColumns(_ROOT, len(old), len(new) - 1)
            self.sheet, self.draft = replace(self.sheet, columns=sheet.columns), {}
            self.endInsertColumns()
        elif same_length and _has_more(old, new):
            self.beginRemoveColumns(_ROOT, len(new), len(old) - 1)
            self.sheet, self.draft = replace(self.sheet, columns=sheet.columns), {}
            self.endRemoveColumns()
        elif new != old:
            self.beginResetModel()
            self.sheet, self.rows, self._count, self.draft = sheet, rows, count, {}
            self.endResetModel()
            return
        if count < self._count:
            self.beginRemoveRows(_ROOT, count, self._count - 1)
            self.sheet, self.rows, self._count = sheet, rows, count
            self.endRemoveRows()
        elif count > self._count:
            self.beginInsertRows(_ROOT, self._count, count - 1)
            self.sheet, self.rows, self._count = sheet, rows, count
            self.endInsertRows()
        self.sheet, self.rows = sheet, rows
        self.repaint()

    def repaint(self) -> None:
        last = len(self.sheet.columns) - 1
        # Saying so makes Qt measure and paint every title anew.
        titles = [(column.title, column.kind) for column in self.sheet.columns], self.filtered
        if last >= 0 and titles != self._titles:
            self._titles = titles
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, last)
        if last >= 0 and self._count:
            self.dataChanged.emit(self.index(0, 0), self.index(self._count - 1, last))

    def row_at(self, position: int) -> int | None:
        """None for the new row, and for no row."""
        return int(self.rows[position]) if 0 <= position < len(self.rows) else None

    def key_at(self, position: int) -> Hashable | None:
        row = self.row_at(position)
        return None if row is None else self.sheet.keys[row]

    def exact_text(self, position: int, index: int) -> str:
        row, column = self.row_at(position), self.sheet.columns[index]
        if row is None:
            return self.draft.get(index, "")
        return exact_text(column.kind, column.values[row])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not self.sheet.editing or not index.isValid():
            return _FIXED
        column, new = self.sheet.columns[index.column()], index.row() >= len(self.rows)
        if column.kind is Kind.TICK:
            return _TICKED if column.editable and not new else _FIXED
        return _TYPED if column.editable or (new and column.required) else _FIXED

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in _ANSWERED or (place := index.column()) < 0:
            return None
        column = self.sheet.columns[place]
        if role == _ALIGNMENT:
            return _RIGHT if column.kind in _NUMERIC else _LEFT
        if role == _CHECK and column.kind is not _TICK:
            return None
        if role in (_FOREGROUND, _BACKGROUND) and not (column.tone or self.draft):
            return None
        row = self.row_at(index.row())
        if row is None:
            return self._draft_data(place, role)
        if role == _DISPLAY:
            return column.shown(column.values[row])
        if role == _CHECK:
            return Qt.CheckState.Checked if column.values[row] else Qt.CheckState.Unchecked
        if role == _TOOLTIP:
            text = column.shown(column.values[row]) if column.kind is Kind.TEXT else ""
            return plain_tooltip((column.tooltip and column.tooltip(row)) or text)
        tone = column.tone(row) if column.tone else ""
        if role == _FOREGROUND:
            return theme.colour(tone) if tone else None
        return theme.colour(f"{tone}_fill") if tone and tone != "muted" else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        """Only for ticks: typed text goes to the view, which can refuse it with a reason."""
        if role == _CHECK:
            state = Qt.CheckState(value) is Qt.CheckState.Checked
            self.ticked.emit(index.row(), index.column(), state)
        return role == _CHECK

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation is Qt.Orientation.Vertical:
            if role == _DISPLAY:
                # No row numbers: beside ids that are numbers too, they would be taken for ids.
                return "" if section < len(self.rows) else "+"
            if role == _FOREGROUND:
                return theme.colour("muted")
            return Qt.AlignmentFlag.AlignCenter.value if role == _ALIGNMENT else None
        if not 0 <= section < len(self.sheet.columns):
            return None
        column = self.sheet.columns[section]
        if role == _DISPLAY:
            title = f"▽ {column.title}" if column.key in self.filtered else column.title
            gutter = GUTTER if section in self.sheet.guttered else ""
            return "\n".join(line + gutter for line in title.split("\n"))
        if role == _ALIGNMENT:
            return _RIGHT if column.kind.numeric else _LEFT
        return None

    def _draft_data(self, index: int, role: int) -> Any:
        if role == _DISPLAY:
            return self.draft.get(index, "")
        if role == _BACKGROUND and self.draft and self.sheet.columns[index].required:
            return theme.colour("warning_fill")
        return None


def _has_more(keys: list[str], others: list[str]) -> bool:
    """Whether it is the same table, with columns that show only while they hold something."""
    return bool(others) and set(others) < set(keys)
