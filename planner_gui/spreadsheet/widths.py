"""How wide the columns are. Qt's own measure asks the model for every role of every cell."""

from collections.abc import Collection

from PySide6.QtCore import QObject
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QHeaderView

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import GUTTER, Column, Sheet

SAMPLED_ROWS = 40
_MOST_SCANNED = 3000
_MARGIN, _ARROW = 10, 14
_MOST_LETTERS = 100


class ColumnWidths(QObject):
    """Columns widen as their contents grow, until the user sizes them."""

    def __init__(self, header: QHeaderView) -> None:
        super().__init__(header)
        self._header = header
        self._keys: list[str] = []
        self._needs: dict[int, tuple[int, int]] = {}  # the least width, and the one that shows all
        self._given: dict[int, int] = {}
        self._stretched: int | None = None

    def measure(self, sheet: Sheet, row_in_hand: int | None, marked: Collection[str]) -> None:
        """The titles of the `marked` columns carry the sign of a sort or a filter."""
        if (keys := [column.key for column in sheet.columns]) != self._keys:
            self._keys, self._needs, self._given = keys, {}, {}
        metrics = self._header.fontMetrics()
        for index, column in enumerate(sheet.columns):
            margin = _MARGIN + metrics.horizontalAdvance(GUTTER) * (index in sheet.guttered)
            least, whole = _needed_widths(column, metrics, row_in_hand, column.key in marked)
            old_least, old_whole = self._needs.get(index, (0, 0))
            self._needs[index] = max(old_least, least + margin), max(old_whole, whole + margin)

    def share(self, room: int) -> None:
        """What is left of the room goes to the columns whose text is cut short."""
        header = self._header
        needs = {i: need for i, need in self._needs.items() if not header.isSectionHidden(i)}
        stretched = max(needs, default=None) if header.stretchLastSection() else None
        for index in needs.keys() & self._given.keys():
            if (
                index not in (stretched, self._stretched)
                and header.sectionSize(index) != self._given[index]
            ):
                room -= header.sectionSize(index)
                del needs[index]
        was_stretched, self._stretched = self._stretched, stretched
        spare = max(0, room - sum(least for least, _ in needs.values()))
        # Those that lack least come first, so that one long column does not cut all the others.
        for done, index in enumerate(sorted(needs, key=lambda i: needs[i][1] - needs[i][0])):
            least, whole = needs[index]
            extra = min(whole - least, spare // (len(needs) - done))
            self._given[index], spare = least + extra, spare - extra
        for index in needs:
            # Qt would stretch the last column back, and paint the table a second time.
            if index != stretched or not spare or stretched != was_stretched:
                header.resizeSection(index, self._given[index])


def _needed_widths(
    column: Column, metrics: QFontMetrics, row_in_hand: int | None, marked: bool
) -> tuple[int, int]:
    """Text may be cut short, so a sample will do. A number must be seen whole."""
    count, letter = len(column.values), metrics.averageCharWidth()
    scanned = column.kind.numeric and count <= _MOST_SCANNED
    rows = range(0, count, 1 if scanned else max(1, count // SAMPLED_ROWS))
    measured = (*rows, *column.long_rows, row_in_hand)
    values = {column.values[row] for row in measured if row is not None} - {None}
    if column.kind.numeric and values:
        values = {min(values), max(values) * (1 if scanned else 10)}
    blank = 0 if count else 9 * letter
    widest = max((metrics.horizontalAdvance(column.shown(v)) for v in values), default=blank)
    title = metrics.size(0, column.title).width() + _ARROW * marked
    if column.kind is not Kind.TEXT:
        return max(widest, title), max(widest, title)
    least, whole = (min(widest, most * letter) for most in (column.widest, _MOST_LETTERS))
    return max(least, title), max(least, whole, title)
