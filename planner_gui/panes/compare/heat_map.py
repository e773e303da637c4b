"""Two maps of shortage side by side, painted alike on the screen and on paper."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from planner_gui.plots.axis import short_text
from solver.compare.shortage_map import ShortageMaps
from solver.text import number, tr, tr_count

_Align = Qt.AlignmentFlag
_GAP = 12.0
_LEGEND_STEPS = (0.01, 0.1, 0.25, 0.5, 1.0)  # of the largest shortage


@dataclass(frozen=True)
class Inks:
    """The scale is one hue from the paper to `full`, which reads the same without colour vision."""

    paper: QColor
    text: QColor
    full: QColor

    def between(self, strength: float) -> QColor:
        ends = np.array([self.paper.getRgb(), self.full.getRgb()], dtype=float)
        return QColor(*map(round, ends[0] + strength * (ends[1] - ends[0])))


class HeatMaps:
    def __init__(
        self,
        maps: ShortageMaps,
        titles: Sequence[str],
        area: QRectF,
        font: QFont,
        inks: Inks,
        *,
        bare: bool = False,
    ) -> None:
        """A `bare` map leaves no room for a title or a legend."""
        self._bare = bare
        self._maps, self._titles, self._area = maps, titles, area
        self._font, self._inks, self._metrics = font, inks, QFontMetricsF(font)
        self._line = line = self._metrics.height()
        widest = max(map(self._metrics.horizontalAdvance, maps.warehouses), default=0)
        self._names = min(widest + 6, area.width() / 5)
        self._map_width = (area.width() - self._names - _GAP * (len(titles) - 1)) / len(titles)
        self._top = area.top() + (1.2 if bare else 2.4) * line
        self._width = min(self._map_width / max(len(maps.items), 1), 8 * line)
        room = area.bottom() - self._top - (0 if bare else 2 * line)
        self._height = min(room / max(len(maps.warehouses), 1), (4.5 if bare else 2.8) * line)

    def cell(self, plan: int, row: int, column: int) -> QRectF:
        left = self._area.left() + self._names + plan * (self._map_width + _GAP)
        corner = QPointF(left + column * self._width, self._top + row * self._height)
        return QRectF(corner.x(), corner.y(), self._width, self._height)

    def text_at(self, point: QPointF) -> str:
        maps = self._maps
        for plan, units in enumerate(maps.units):
            for row, column in np.ndindex(units.shape):
                if self.cell(plan, row, column).contains(point):
                    return self._text_of(row, column)
        return ""

    def _text_of(self, row: int, column: int) -> str:
        maps = self._maps
        warehouse, item = maps.warehouses[row], maps.items[column]
        lines = [tr("Warehouse {warehouse}, item {item}", warehouse=warehouse, item=item)]
        for title, units in zip(self._titles, maps.units, strict=True):
            short = int(units[row, column])
            lines.append(
                tr_count(
                    "{plan}: {count} unit short", "{plan}: {count} units short", short, plan=title
                )
            )
        return "\n".join(lines)

    def paint(self, painter: QPainter) -> None:
        maps, line = self._maps, self._line
        painter.setFont(self._font)
        for row, name in enumerate(maps.warehouses):
            place = self.cell(0, row, 0)
            place = QRectF(self._area.left(), place.top(), self._names - 4, self._height)
            self._write(painter, place, name, _Align.AlignRight)
        for plan, (title, units) in enumerate(zip(self._titles, maps.units, strict=True)):
            heading = QRectF(self.cell(plan, 0, 0).left(), self._area.top(), self._map_width, line)
            self._write(painter, heading, title, _Align.AlignLeft)
            for column, item in enumerate(maps.items):
                left = self.cell(plan, 0, column).left()
                self._write(painter, QRectF(left, self._top - 1.1 * line, self._width, line), item)
            for (row, column), value in np.ndenumerate(units):
                self._swatch(painter, self.cell(plan, row, column), float(value))
        if not self._bare:
            self._paint_legend(painter)

    def _paint_legend(self, painter: QPainter) -> None:
        top = self.cell(0, len(self._maps.warehouses), 0).top() + 0.6 * self._line
        text = tr("Units short, by warehouse (rows) and item (columns):")
        place = QRectF(self._area.left(), top, self._metrics.horizontalAdvance(text) + 8, 0)
        place.setHeight(1.2 * self._line)
        self._write(painter, place, text, _Align.AlignLeft)
        steps = (round(float(f"{step * self._maps.most:.1g}")) for step in _LEGEND_STEPS)
        for value in sorted(set(steps) - {0}):
            place = QRectF(place.right(), top, 4 * self._line, place.height())
            self._swatch(painter, place, value)

    def _swatch(self, painter: QPainter, place: QRectF, units: float) -> None:
        inks = self._inks
        # The root lets small shortages show beside one that is a hundred times their size.
        strength = 0.12 + 0.88 * min(1.0, units / self._maps.most) ** 0.5 if units else 0.03
        painter.fillRect(place.adjusted(0.5, 0.5, -0.5, -0.5), inks.between(strength))
        if units:
            text = number(units)
            if self._metrics.horizontalAdvance(text) > place.width() - 2:
                text = short_text(units)
            self._write(painter, place, text, ink=inks.paper if strength > 0.7 else inks.text)

    def _write(
        self,
        painter: QPainter,
        place: QRectF,
        text: str,
        align: Qt.AlignmentFlag = _Align.AlignHCenter,
        ink: QColor | None = None,
    ) -> None:
        painter.setPen(self._inks.text if ink is None else ink)
        text = self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, place.width())
        flags = align | _Align.AlignVCenter | Qt.TextFlag.TextDontClip | Qt.TextFlag.TextSingleLine
        painter.drawText(place, flags, text)
