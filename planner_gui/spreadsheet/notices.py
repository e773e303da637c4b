"""What a table tells the user: why an entry is refused, and the selection's sum."""

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel

from planner_gui.spreadsheet.cells import shown_text
from planner_gui.spreadsheet.grid import Grid
from planner_gui.style import theme
from planner_gui.widgets.plain import PlainLabel
from solver.text import number, tr

_WIDEST_REFUSAL = 380
_MOST_SUMS = 3
_REFUSAL_MILLISECONDS = 12_000


class Refusal(QLabel):
    """Stands at the current cell until the next key or edit, or for some seconds."""

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self._grid = grid
        self._timer = QTimer(self, singleShot=True, interval=_REFUSAL_MILLISECONDS)
        self._timer.timeout.connect(self.hide)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMargin(4)
        self.setFrameShape(QFrame.Shape.Box)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def explain(self, reason: str) -> None:
        grid, palette = self._grid, QPalette()
        palette.setColor(self.backgroundRole(), theme.colour("bad_fill"))
        palette.setColor(self.foregroundRole(), theme.colour("bad"))
        self.setPalette(palette)
        self.setText(reason)
        room = grid.viewport().geometry().right()  # short of the scroll bar
        width = min(self.fontMetrics().horizontalAdvance(reason) + 16, _WIDEST_REFUSAL, room)
        height = self.heightForWidth(width)
        cell = grid.visualRect(grid.currentIndex())
        cell.translate(grid.viewport().mapTo(grid, QPoint()))
        below = cell.bottom() + 1 + height <= grid.height()
        top = cell.bottom() + 1 if below else min(cell.top(), grid.height()) - height
        self.setGeometry(max(0, min(cell.left(), room - width)), max(top, 0), width, height)
        self.show()
        self.raise_()
        self._timer.start()


class SelectionSum(PlainLabel):
    """For the status bar: the count, sum and average of the selected cells."""

    _following = 0  # the table's id, as a reference would keep a closed one alive

    def follow(self, grid: Grid) -> None:
        if grid.isVisible() and (grid.hasFocus() or self._following == id(grid) or not self.text()):
            self._following = id(grid)
            self.setText(_summary(grid))

    def forget(self, grid: Grid) -> None:
        if self._following == id(grid):
            self.clear()


def _summary(grid: Grid) -> str:
    rows = grid.table.rows
    cells = grid.selected_cells()[: len(rows)]
    whole_rows = grid.selectionBehavior() == Grid.SelectionBehavior.SelectRows
    if (cells.any(axis=1) if whole_rows else cells).sum() < 2:
        return ""
    selected = {}
    for index, column in enumerate(grid.sheet.columns):
        if column.kind.numeric and cells[:, index].any():
            chosen = map(column.values.__getitem__, rows[cells[:, index]].tolist())
            selected[column] = [value for value in chosen if value is not None]
    parts = [tr("Rows: {rows}", rows=number(int(cells.any(axis=1).sum())))]
    kinds = {column.kind for column in selected}
    if len(kinds) > 1:  # units and money do not add up together
        parts += [
            f"{column.title}: {shown_text(column.kind, sum(values))}"
            for column, values in list(selected.items())[:_MOST_SUMS]
        ]
    elif numbers := [value for values in selected.values() for value in values]:
        parts.append(tr("Average: {average}", average=number(sum(numbers) / len(numbers), 2)))
        parts.append(tr("Sum: {total}", total=shown_text(kinds.pop(), sum(numbers))))
    return "    ".join(parts)
