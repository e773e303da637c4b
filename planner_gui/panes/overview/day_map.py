"""A heat map of warehouses × days whose cells can be opened."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from planner_gui.panes.compare.heat_map import HeatMaps, Inks
from planner_gui.style import theme
from planner_gui.widgets.plain import plain_tooltip
from solver.compare.shortage_map import ShortageMaps
from solver.scoring.arrays import Flags, Floats
from solver.text import weekday
from solver.week import Week


def day_labels(week: Week) -> list[str]:
    return [weekday(when)[:3] if week.days <= 7 else str(when.day) for when in week.dates]


class DayMap(QWidget):
    cell_clicked = Signal(int, int)  # the warehouse and the day

    def __init__(self, tone: str, describe: Callable[[int, int], str]) -> None:
        super().__init__()
        self._tone, self._describe = tone, describe
        self.values = ShortageMaps([], [], [np.zeros((0, 0))], 0.0, cut=False)
        self._marked: list[list[int]] = []
        font = self.font()
        font.setPointSizeF(max(8.0, font.pointSizeF() - 1))
        self.setFont(font)
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_values(self, week: Week, values: Floats, marked: Flags | None = None) -> None:
        names, most = [place.label for place in week.warehouses], float(values.max(initial=0))
        self.values = ShortageMaps(names, day_labels(week), [values], most, cut=False)
        self._marked = [] if marked is None else np.argwhere(marked).tolist()
        self.setMinimumHeight((len(names) + 2) * self.fontMetrics().height())
        self.update()

    def picture(self) -> HeatMaps:
        palette = self.palette()
        inks = Inks(palette.base().color(), palette.text().color(), theme.colour(self._tone))
        return HeatMaps(self.values, [""], QRectF(self.rect()), self.font(), inks, bare=True)

    def paintEvent(self, event: QPaintEvent) -> None:
        picture = self.picture()
        with QPainter(self) as painter:
            picture.paint(painter)
            painter.setPen(QPen(theme.colour("bad"), 2))
            for row, column in self._marked:
                place = picture.cell(0, row, column).adjusted(1, 1, -1, -1)
                painter.drawRect(place)
                painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, "▲")

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        cell = self._cell_at(event.position())
        text = plain_tooltip(self._describe(*cell)) if cell else ""
        QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        cell = self._cell_at(event.position())
        if cell and event.button() == Qt.MouseButton.LeftButton:
            self.cell_clicked.emit(*cell)

    def _cell_at(self, point: QPointF) -> tuple[int, int] | None:
        first, (rows, columns) = self.picture().cell(0, 0, 0), self.values.units[0].shape
        row = int((point.y() - first.top()) // first.height())
        column = int((point.x() - first.left()) // first.width())
        return (row, column) if 0 <= row < rows and 0 <= column < columns else None
