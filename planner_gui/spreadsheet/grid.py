"""The table that shows a sheet: sorted and filtered, with a selection that follows its rows."""

from collections.abc import Hashable, Iterable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QItemSelection, QItemSelectionModel, QItemSelectionRange, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from planner_gui.spreadsheet.arrangement import Arrangement, Flags, Ints
from planner_gui.spreadsheet.model import SheetModel
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.spreadsheet.widths import SAMPLED_ROWS, ColumnWidths
from planner_gui.style import theme
from solver.text import tr

_Select = QItemSelectionModel.SelectionFlag
_MOST_RUNS = 300  # Qt walks every run of a selection for each cell that it paints


class Grid(QTableView):
    """`EditableGrid` adds the editing to this, and `SheetView` the keys and menus."""

    arranged = Signal()  # the rows shown, or their values, have changed
    selection_moved = Signal()  # by the user, or because selected rows are no longer shown

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.table = SheetModel(self)
        self.arrangement = Arrangement()
        self._rows_stay = False
        self._quiet = False
        self._blanks_shown = False
        self._seen: set[str] = set()  # columns stay once shown, so that none vanishes while typing
        self.setModel(self.table)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        across, down = self.horizontalHeader(), self.verticalHeader()
        for header in (across, down):
            # Sharing the table's selection would have them ask every row if it is selected.
            header.setSelectionModel(QItemSelectionModel(self.table, header))
            header.setHighlightSections(False)
        down.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        down.setMinimumSectionSize(1)
        down.setDefaultSectionSize(self.fontMetrics().height() + 6)
        down.setFixedWidth(self.fontMetrics().height() + 3)
        across.setResizeContentsPrecision(SAMPLED_ROWS)
        across.setTextElideMode(Qt.TextElideMode.ElideNone)
        self._widths = ColumnWidths(across)
        across.sectionPressed.disconnect()
        across.sectionEntered.disconnect()
        across.sectionClicked.connect(self._sort_by_click)
        self.selectionModel().selectionChanged.connect(self._announce_selection)
        self.selectionModel().currentRowChanged.connect(self._announce_selection)
        # The hints lie across cells, so repainting some cells alone would tear them.
        self.selectionModel().currentRowChanged.connect(self._repaint_all)
        self.horizontalScrollBar().valueChanged.connect(self._repaint_all)

    @property
    def sheet(self) -> Sheet:
        return self.table.sheet

    def show_sheet(self, sheet: Sheet) -> None:
        old, rows = self.sheet, self.table.rows
        grown = len(sheet.keys) - len(old.keys)
        if sheet.subject != old.subject:
            self.table.draft = {}
        appended = grown > 0 and sheet.editing and not sheet.editing.naming_columns
        if self._rows_stay and (grown == 0 or appended):
            # As in a spreadsheet, a row that was just typed in neither jumps nor vanishes.
            added = np.arange(len(old.keys), len(sheet.keys))
            self.table.show(sheet, np.concatenate((rows, added)))
            self.arranged.emit()
        else:
            self._rearrange(sheet)
        self._fit_columns()
        if grown:
            self.updateGeometries()  # Qt puts it off, and could not yet scroll to a new row

    def arrange(self, arrangement: Arrangement) -> None:
        self.arrangement = arrangement
        self.table.filtered = frozenset(arrangement.filters)
        keys, header = [column.key for column in self.sheet.columns], self.horizontalHeader()
        order = Qt.SortOrder(int(arrangement.descending))
        header.setSortIndicatorShown(arrangement.sort_key in keys)
        if arrangement.sort_key in keys:
            header.setSortIndicator(keys.index(arrangement.sort_key), order)
        self._rearrange(self.sheet)
        self._fit_columns()

    def show_blank_columns(self, shown: bool) -> None:
        self._blanks_shown, self._seen = shown, set()
        current = self.currentIndex()
        if not shown and current.isValid() and self.sheet.columns[current.column()].blank:
            self.go_to(current.row(), 0)
        self._fit_columns()

    def start_afresh(self) -> None:
        """Forget the sort, filters, selection and widths that suited other data."""
        self._quiet = True
        self.table.show(Sheet(), np.zeros(0, dtype=np.int64))
        self._quiet, self._seen = False, set()
        self.arrange(Arrangement())

    def selected_cells(self) -> Flags:
        """Positions × columns."""
        cells = np.zeros((self.table.rowCount(), self.table.columnCount()), dtype=bool)
        selection = self.selectionModel().selection()
        for part in (selection.at(index) for index in range(selection.count())):
            cells[part.top() : part.bottom() + 1, part.left() : part.right() + 1] = True
        return cells

    def selected_rows(self) -> list[int]:
        """The sheet's rows with a selected cell, in the sequence shown."""
        rows = self.table.rows
        return rows[self.selected_cells()[: len(rows)].any(axis=1)].tolist()

    def selected_keys(self) -> list[Hashable]:
        return [self.sheet.keys[row] for row in self.selected_rows()]

    def current_key(self) -> Hashable | None:
        return self.table.key_at(self.currentIndex().row())

    def select_keys(self, keys: Iterable[Hashable]) -> None:
        """Select whole rows and show the first, lifting filters that hide one. Emits nothing."""
        known = self.sheet.row_of
        rows = np.array([known[key] for key in keys if key in known], dtype=np.int64)
        self._quiet = True
        if (self._positions()[rows] < 0).any():
            self.arrange(self.arrangement.widened())
        self._quiet = True
        positions = self._positions()[rows]
        cells = np.zeros((self.table.rowCount(), self.table.columnCount()), dtype=bool)
        cells[positions] = True
        if len(positions):
            first = self.table.index(int(positions[0]), max(self.currentIndex().column(), 0))
            self.selectionModel().setCurrentIndex(first, _Select.NoUpdate)
            self.scrollTo(first)
        self.selectionModel().select(self._selection_of(cells), _Select.ClearAndSelect)
        self._quiet = False

    def go_to(self, position: int, column: int) -> None:
        index = self.table.index(position, column)
        self.selectionModel().setCurrentIndex(index, _Select.ClearAndSelect)
        if self.isColumnHidden(column):
            self._fit_columns()
        self.scrollTo(index)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        painter = QPainter(self.viewport())
        painter.setPen(theme.colour("muted"))
        shown, editing = len(self.table.rows), self.sheet.editing
        area = self.viewport().rect().adjusted(6, 0, -6, 0)
        if editing and editing.new_row_hint:
            area.setTop(self.rowViewportPosition(shown))
            if not self.table.draft and self.currentIndex().row() != shown:
                line = area.adjusted(0, 0, 0, self.rowHeight(shown) - area.height())
                blank = self.viewport().rect()
                blank.setTop(line.top())
                blank.setHeight(line.height() - 1)
                painter.fillRect(blank, self.palette().base())
                painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, editing.new_row_hint)
            area.setTop(area.top() + self.rowHeight(shown))
        if not shown:
            hidden = tr("No row matches. Clear the search or the filters to see them all.")
            text = hidden if self.sheet.keys else self.sheet.empty_text
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, text)
        painter.end()

    def _fit_columns(self) -> None:
        marked = {self.arrangement.sort_key, *self.arrangement.filters}
        for index, column in enumerate(self.sheet.columns):
            if not column.blank or column.key in marked or index == self.currentIndex().column():
                self._seen.add(column.key)
            self.setColumnHidden(index, not (self._blanks_shown or column.key in self._seen))
        self._widths.measure(self.sheet, self.table.row_at(self.currentIndex().row()), marked)
        self._share_width()

    def _share_width(self) -> None:
        self._widths.share(self.viewport().width())

    def _rearrange(self, sheet: Sheet) -> None:
        old, old_rows = self.sheet, self.table.rows
        rows = self.arrangement.rows(sheet)
        same_keys = sheet.keys is old.keys or sheet.keys == old.keys
        same_columns = [c.key for c in sheet.columns] == [c.key for c in old.columns]
        if same_keys and same_columns and np.array_equal(rows, old_rows):
            self.table.show(sheet, rows)
            self.arranged.emit()
            return
        self.close_editor()
        cells, current = self.selected_cells()[: len(old_rows)], self.currentIndex()
        position, column, key = current.row(), current.column(), self.current_key()
        was_quiet, self._quiet = self._quiet, True
        self.setAutoScroll(False)
        self.selectionModel().clear()
        self.table.show(sheet, rows)
        positions, width = self._positions(), min(len(old.columns), len(sheet.columns))
        chosen = np.flatnonzero(cells.any(axis=1))
        now = old_rows[chosen].tolist()
        if not same_keys:
            now = [sheet.row_of.get(old.keys[row], -1) for row in now]
        moved = positions[now]
        kept = np.zeros((self.table.rowCount(), len(sheet.columns)), dtype=bool)
        kept[moved[moved >= 0], :width] = cells[chosen[moved >= 0], :width]
        if key is not None and (found := positions[sheet.row_of.get(key, -1)]) >= 0:
            position = int(found)
        index = self.table.index(min(position, self.table.rowCount() - 1), min(column, width - 1))
        self.selectionModel().setCurrentIndex(index, _Select.NoUpdate)
        selection = self._selection_of(kept)
        scattered = selection.count() > _MOST_RUNS and self.arrangement.only is None
        if not scattered:
            self.selectionModel().select(selection, _Select.ClearAndSelect)
        self.setAutoScroll(True)
        self._quiet = was_quiet
        self.arranged.emit()
        if scattered or (moved < 0).any():
            self._announce_selection()

    def close_editor(self) -> None:
        """Drop what is being typed; the rows under it are about to move."""

    def _positions(self) -> Ints:
        """Where each row of the sheet is shown, or -1. One more -1 at the end serves row -1."""
        positions = np.full(len(self.sheet.keys) + 1, -1)
        positions[self.table.rows] = np.arange(len(self.table.rows))
        return positions

    def _selection_of(self, cells: Flags) -> QItemSelection:
        selection, index = QItemSelection(), self.table.index
        if not cells.any():
            return selection
        tops = np.flatnonzero(np.append(True, (cells[1:] != cells[:-1]).any(axis=1)))
        ends = np.append(tops[1:], len(cells))
        filled = cells[tops].any(axis=1)
        for top, end in zip(tops[filled].tolist(), ends[filled].tolist(), strict=True):
            edges = np.flatnonzero(np.diff(cells[top], prepend=False, append=False)).tolist()
            for left, right in zip(edges[::2], edges[1::2], strict=True):
                selection.append(QItemSelectionRange(index(top, left), index(end - 1, right - 1)))
        return selection

    def _sort_by_click(self, index: int) -> None:
        """Ascending, then descending, then as entered."""
        key, now = self.sheet.columns[index].key, self.arrangement
        again = key == now.sort_key
        if again and now.descending:
            self.arrange(replace(now, sort_key="", descending=False))
        else:
            self.arrange(replace(now, sort_key=key, descending=again))

    def _repaint_all(self) -> None:
        self.viewport().update()

    def _announce_selection(self) -> None:
        if not self._quiet:
            self.selection_moved.emit()
