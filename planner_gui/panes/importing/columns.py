"""The first rows of a table, under a row of boxes that say what each column is read as."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTableWidget, QTableWidgetItem

from solver.importing.formats.grid import column_letters
from solver.importing.options import IGNORE
from solver.importing.recognised import Heading, Recognised
from solver.importing.tables.layouts import STOCK_BY_DATE, known_headers
from solver.importing.values.date_forms import is_date
from solver.importing.values.numerals import number_of
from solver.text import tr

_WIDEST = 200


class ColumnTable(QTableWidget):
    mapped = Signal(dict)  # from the keys of columns to their fields

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}  # by header
        self._table: Recognised | None = None
        self.setAccessibleName(tr("The first rows, and what each column is read as"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def show_table(self, table: Recognised) -> None:
        if table == self._table:
            return
        focused = next((text for text, box in self.boxes.items() if box.hasFocus()), None)
        self._table, self.boxes = table, {}
        self.setRowCount(0)
        top = [tr("Read as")] if table.headings else []
        width = max((len(table.headings), *(len(cells) for _, cells in table.sample)))
        self.setColumnCount(width)
        self.setRowCount(len(top) + len(table.sample))
        titles = [heading.text or heading.letters for heading in table.headings]
        self.setHorizontalHeaderLabels([*titles, *map(column_letters, range(len(titles), width))])
        self.setVerticalHeaderLabels([*top, *(str(row) for row, _ in table.sample)])
        for row, (_, cells) in enumerate(table.sample, start=len(top)):
            for column, text in enumerate(cells):
                self.setItem(row, column, _item(text))
        for column, heading in enumerate(table.headings):
            if table.kind == STOCK_BY_DATE and is_date(heading.text):
                self.setItem(0, column, QTableWidgetItem(tr("stock on that day")))
            else:
                self.setCellWidget(0, column, self._box(heading))
        self.resizeColumnsToContents()
        for column in range(width):
            self.setColumnWidth(column, min(self.columnWidth(column), _WIDEST))
        if table.headings:
            self.resizeRowToContents(0)
        if focused in self.boxes:
            self.boxes[focused].setFocus()

    def _box(self, heading: Heading) -> QComboBox:
        fields = known_headers()
        box = QComboBox(maxVisibleItems=len(fields) + 1, minimumContentsLength=10)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setAccessibleName(tr("Read column {name} as", name=heading.text or heading.letters))
        box.addItem(tr("(not read)"), IGNORE)
        for field in fields:
            box.addItem(tr(field), field)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)
        box.setCurrentIndex(max(0, box.findData(heading.field or heading.holds)))
        box.activated.connect(lambda: self._map(heading, box.currentData()))
        self.boxes[heading.text or heading.letters] = box
        return box

    def _map(self, chosen: Heading, field: str) -> None:
        """A field has one column, so the one that had it gives it up."""
        headings = self._table.headings if self._table else ()
        given_up = {heading.key: IGNORE for heading in headings if heading.field == field}
        self._table = None  # shown anew after the reading, even if the choice had no effect
        self.mapped.emit(given_up | {chosen.key: field})


def _item(text: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    if any(number_of(text, mark) is not None for mark in ".,"):
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return item
