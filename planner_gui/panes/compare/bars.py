"""Bar charts side by side: one for each figure, with a bar for each plan or setting."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Bars, Ranges
from solver.compare.measures import Measure
from solver.text import tr

CHARTS = 3


class Bar(NamedTuple):
    value: float
    least: float
    most: float
    kind: int  # counts through the names in the legend
    text: str  # on hover


class BarCharts(QWidget):
    def __init__(self, kinds: Sequence[str]) -> None:
        super().__init__()
        self.charts = [_BarChart(kinds) for _ in range(CHARTS)]
        self.legend = QLabel(textFormat=Qt.TextFormat.RichText, indent=4)
        self._names: Sequence[str] = ()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self._row = QHBoxLayout()
        for chart in self.charts:
            self._row.addWidget(chart, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 2)
        layout.setSpacing(0)
        layout.addLayout(self._row, 1)
        layout.addWidget(self.legend)

    def show_bars(
        self, names: Sequence[str], figures: Sequence[tuple[Measure, Sequence[Bar]]]
    ) -> None:
        self._names = names
        for chart, (measure, bars) in zip(self.charts, figures, strict=True):
            chart.show_bars(measure, bars)
        drawn = [series for series in self.charts[0].series if len(series.x)]
        self.legend.setText("&nbsp; ".join(series.legend_entry() for series in drawn))
        self._write_names()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._write_names()

    def _write_names(self) -> None:
        """Beside the first chart alone, which is that much wider."""
        first, metrics = self.charts[0], self.fontMetrics()
        room = self.width() // 4
        names = [metrics.elidedText(n, Qt.TextElideMode.ElideMiddle, room) for n in self._names]
        width = max(map(metrics.horizontalAdvance, names), default=0) + 10
        first.set_ticks("left", [(-row, name) for row, name in enumerate(names)])
        first.plot.getAxis("left").setWidth(width)
        for position in range(CHARTS):
            own = max(1, (self.width() - width) // CHARTS)
            self._row.setStretch(position, own if position else own + width)
        first.title.setIndent(width)


class _BarChart(Chart):
    def __init__(self, kinds: Sequence[str]) -> None:
        super().__init__("", "", "")
        self.kinds = [self.add(Bars(name, n, horizontal=True)) for n, name in enumerate(kinds)]
        self.ranges = self.add(Ranges(tr("Lowest to highest seed"), 6))
        self.legend.hide()
        self.take_room_given()
        self.plot.layout.setContentsMargins(0, 4, 20, 2)  # for half of the last number
        self.set_ticks("left", [])
        self.plot.getAxis("left").setWidth(8)

    def show_bars(self, measure: Measure, bars: Sequence[Bar]) -> None:
        self.title.setText(measure.title)
        self.setAccessibleName(measure.title)
        self.set_label("bottom", measure.unit)
        for kind, series in enumerate(self.kinds):
            rows = [row for row, bar in enumerate(bars) if bar.kind == kind]
            texts = [bars[row].text for row in rows]
            series.set_data([bars[row].value for row in rows], np.negative(rows), texts.__getitem__)
        wide = {-row: bar for row, bar in enumerate(bars) if bar.most > bar.least}
        ends = [bar.least for bar in wide.values()], [bar.most for bar in wide.values()]
        self.ranges.set_ranges(*ends, list(wide))
        self.plot.setXRange(0, 1.05 * max([1.0, *(bar.most for bar in bars)]), padding=0)
        self.plot.setYRange(0.4 - max(len(bars), 4), 0.6, padding=0)
