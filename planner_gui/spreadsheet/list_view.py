"""A read-only table that fits a narrow dock."""

from PySide6.QtCore import QModelIndex, QSize, Qt
from PySide6.QtWidgets import QTableView

from planner_gui.spreadsheet.sheet import GUTTER
from planner_gui.spreadsheet.view import SheetView

_MEASURED_ROWS = 30
_PADDING = 10
_SLACK = 16  # pixels that a column may keep, so that it does not jump from sheet to sheet


class ListView(SheetView):
    """Every column is as wide as its text, and the `elastic` one takes what is left."""

    def __init__(self, name: str, elastic: int, *, several: bool = False) -> None:
        super().__init__()
        self._elastic = elastic
        self.setAccessibleName(name)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 3)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        if not several:
            self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.arranged.connect(self._span_sentences)
        self.arranged.connect(self._fit_rows)
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)

    def _fit_columns(self) -> None:
        metrics, table, sheet = self.fontMetrics(), self.table, self.sheet
        positions = range(min(table.rowCount(), _MEASURED_ROWS))
        for index, column in enumerate(sheet.columns):
            if index == self._elastic:  # any change of a width costs a second repaint
                continue
            texts = [table.data(table.index(position, index)) for position in positions]
            widest = max(map(metrics.horizontalAdvance, texts), default=0)
            widest = min(widest, column.widest * metrics.averageCharWidth())
            title = metrics.horizontalAdvance(column.title)
            gutter = metrics.horizontalAdvance(GUTTER) if index in sheet.guttered else 0
            needed, now = max(widest, title) + gutter + _PADDING, self.columnWidth(index)
            if not needed <= now <= needed + _SLACK:
                self.setColumnWidth(index, needed)
        self._share_width()

    def moveCursor(self, step: QTableView.CursorAction, keys: Qt.KeyboardModifier) -> QModelIndex:
        """Whole rows are selected, so Home and End go to the first and the last row."""
        if step in (QTableView.CursorAction.MoveHome, QTableView.CursorAction.MoveEnd):
            keys |= Qt.KeyboardModifier.ControlModifier
        return super().moveCursor(step, keys)

    def sizeHint(self) -> QSize:
        return QSize(200, 7 * self.verticalHeader().defaultSectionSize())

    def minimumSizeHint(self) -> QSize:
        return QSize(100, 3 * self.verticalHeader().defaultSectionSize())

    def _share_width(self) -> None:
        if self.sheet.columns:
            others = self.horizontalHeader().length() - self.columnWidth(self._elastic)
            least = 3 * self.fontMetrics().height()
            self.setColumnWidth(self._elastic, max(self.viewport().width() - others, least))
            self._fit_rows()

    def _fit_rows(self) -> None:
        if self.wordWrap():
            top = max(self.rowAt(0), 0)
            for position in range(top, min(self.table.rowCount(), top + _MEASURED_ROWS)):
                self.resizeRowToContents(position)

    def _span_sentences(self) -> None:
        """A row whose last cell is empty is one sentence, across all columns."""
        self.clearSpans()
        if self._elastic == 0 and (columns := self.sheet.columns):
            for position, row in enumerate(self.table.rows.tolist()):
                if columns[-1].values[row] is None:
                    self.setSpan(position, 0, 1, len(columns))

    def _show_sum(self) -> None:
        """Rows to choose one from exclude each other, so their sum would mean nothing."""
        if self.selectionMode() is not QTableView.SelectionMode.SingleSelection:
            super()._show_sum()
