"""The lines, points and bars of a chart."""

import html
from collections.abc import Callable
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QTransform

from planner_gui.style import theme

_HOVER_PIXELS = 24
_LONG_LINE = 200


class Series:
    """`colour` counts through `theme.series_colour`. `describe(index)` words a value on hover."""

    sign = "━"

    def __init__(self, item: Any, name: str, colour: int) -> None:
        self.item, self.name, self._colour = item, name, colour
        self.x = self.y = np.zeros(0)
        self.describe: Callable[[int], str] | None = None

    @property
    def colour(self) -> QColor:
        return theme.series_colour(self._colour)

    def set_data(
        self, x: ArrayLike, y: ArrayLike, describe: Callable[[int], str] | None = None
    ) -> None:
        self.x, self.y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
        self.describe = describe
        self.draw()

    def draw(self) -> None:
        raise NotImplementedError

    def legend_entry(self) -> str:
        name = html.escape(self.name).replace(" ", "&nbsp;")
        return f'<span style="color: {self.colour.name()}">{self.sign}</span>&nbsp;{name}'

    def nearest(self, place: QPointF, to_pixels: QTransform) -> tuple[float, int] | None:
        """The distance in pixels and the index of the value at this place of the plot, if any."""
        if not len(self.x):
            return None
        distances = np.hypot(
            (self.x - place.x()) * to_pixels.m11(), (self.y - place.y()) * to_pixels.m22()
        )
        index = int(distances.argmin())
        return (float(distances[index]), index) if distances[index] <= _HOVER_PIXELS else None


class Line(Series):
    def __init__(
        self, name: str, colour: int, *, dashed: bool = False, dotted: bool = False
    ) -> None:
        super().__init__(pg.PlotCurveItem(antialias=True), name, colour)
        self._style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        self.sign = "╍" if dashed else "━"
        if dotted:
            self._style, self.sign = Qt.PenStyle.DotLine, "┅"

    def draw(self) -> None:
        # Separate segments paint many times faster than a long thick path, but break up dashes.
        segmented = len(self.x) > _LONG_LINE and self._style == Qt.PenStyle.SolidLine
        self.item.setSegmentedLineMode("on" if segmented else "off")
        pen = pg.mkPen(self.colour, width=_line_width(), style=self._style)
        self.item.setData(self.x, self.y, pen=pen)


class Points(Series):
    def __init__(self, name: str, colour: int, *, symbol: str = "o", size: int = 9) -> None:
        super().__init__(pg.ScatterPlotItem(symbol=symbol, size=size, pen=None), name, colour)
        self.sign = {"o": "●", "s": "■", "d": "◆", "t1": "▲", "t": "▼"}[symbol]

    def draw(self) -> None:
        self.item.setData(self.x, self.y, brush=self.colour)


class Rings(Series):
    """Marks places without hiding the points that lie there."""

    sign = "○"

    def __init__(self, name: str, colour: int) -> None:
        super().__init__(pg.ScatterPlotItem(size=19, brush=None), name, colour)

    def draw(self) -> None:
        self.item.setData(self.x, self.y, pen=pg.mkPen(self.colour, width=_line_width()))


class Ranges(Series):
    """Whiskers that lie at y and reach from `least` to `most`."""

    sign = "↔"

    def __init__(self, name: str, colour: int) -> None:
        super().__init__(pg.ErrorBarItem(), name, colour)
        self._widths = np.zeros(0)

    def set_ranges(self, least: ArrayLike, most: ArrayLike, y: ArrayLike) -> None:
        self._widths = np.subtract(most, least, dtype=float)
        self.set_data(least, y)

    def draw(self) -> None:
        pen = pg.mkPen(QGuiApplication.palette().text().color(), width=1.5)
        self.item.setData(x=self.x, y=self.y, left=0, right=self._widths, beam=0.3, pen=pen)

    def nearest(self, place: QPointF, to_pixels: QTransform) -> None:
        """The bar under a whisker speaks for it."""


class Bars(Series):
    """Upright bars stand at x and reach y; horizontal ones lie at y and reach x."""

    sign = "■"

    def __init__(
        self, name: str, colour: int, *, horizontal: bool = False, thickness: float = 0.7
    ) -> None:
        super().__init__(pg.BarGraphItem(x0=[0], y0=[0], width=[0], height=[0]), name, colour)
        self._horizontal, self._thickness = horizontal, thickness

    def draw(self) -> None:
        self.item.setVisible(len(self.x) > 0)
        if not len(self.x):
            return
        half = self._thickness / 2
        if self._horizontal:
            shape = {"x0": 0, "width": self.x, "y0": self.y - half, "height": self._thickness}
        else:
            shape = {"y0": 0, "height": self.y, "x0": self.x - half, "width": self._thickness}
        self.item.setOpts(**shape, brush=self.colour, pen=pg.mkPen(None))

    def nearest(self, place: QPointF, to_pixels: QTransform) -> tuple[float, int] | None:
        offsets = np.abs(self.y - place.y() if self._horizontal else self.x - place.x())
        if not len(offsets) or offsets.min() > self._thickness:
            return None
        pixels = abs(to_pixels.m22() if self._horizontal else to_pixels.m11())
        return float(offsets.min() * pixels), int(offsets.argmin())


def _line_width() -> float:
    """A plot's pens count the screen's own pixels, and would be hairlines at 200%."""
    return 2 * QGuiApplication.primaryScreen().devicePixelRatio()
