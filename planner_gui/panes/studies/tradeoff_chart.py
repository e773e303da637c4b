"""Transport against stock cost, with other plans marked."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF

from planner_gui.plots.axis import short_text
from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Line, Points, Rings, Series
from solver.compare import measures
from solver.compare.comparison import Entry
from solver.scoring.arrays import Floats
from solver.scoring.ledger import Figures
from solver.studies.tradeoff import Curve, alpha_text
from solver.text import tr

_SYMBOLS = ("s", "t1", "d", "t")
_MARK_SIZE = 11
MOST_MARKED = 12
_LINEAR_RATIO = 4  # stock costs within this ratio of each other need no logarithm
_MOST_DECADES = 3


class TradeOffChart(Chart):
    def __init__(self) -> None:
        across = f"{measures.TRANSPORT.title} ({measures.TRANSPORT.unit})"
        super().__init__(tr("What less shortage costs in transport"), across, "")
        self.points = Points(tr("Best plans"), 0, size=_MARK_SIZE)
        self._line = Line("", 0)
        self.take_room_given()

    def show_curve(
        self, curve: Curve, others: Sequence[Entry], current: Entry | None = None
    ) -> None:
        """A plan that leaves orders out is not marked, as it would seem to beat the curve."""
        self.clear()
        marks: list[tuple[Series, Entry]] = [
            (
                Points(entry.name, 1 + n % 5, symbol=_SYMBOLS[n % len(_SYMBOLS)], size=_MARK_SIZE),
                entry,
            )
            for n, entry in enumerate([e for e in others if not e.left_out][:MOST_MARKED])
        ]
        if current and not current.left_out:
            marks.insert(0, (Rings(current.name, 6), current))
        every = [point.evaluation.figures for point in curve]
        every += [entry.evaluation.figures for _, entry in marks]
        x = np.array([figures.transport_cost for figures in every])
        y = self._scale(np.array([figures.stock_cost for figures in every]))
        texts = [
            _text(tr("Weight on transport {alpha}", alpha=alpha_text(p.alpha)), figures)
            for p, figures in zip(curve, every, strict=False)
        ]
        # The points come first, to speak on hover for a mark at the very same place.
        for own in (self.points, self._line):
            self.add(own).set_data(x[: len(curve)], y[: len(curve)], texts.__getitem__)
        for index, (series, entry) in enumerate(marks, len(curve)):
            text = [_text(entry.name, every[index])]
            self.add(series).set_data([x[index]], [y[index]], text.__getitem__)
        self.plot.setRange(xRange=_span(x), yRange=_span(y), padding=0.06)

    def point_near(self, series: Series, index: int) -> int | None:
        """The point of the curve at this value, also where another plan's mark covers it."""
        place = QPointF(series.x[index], series.y[index])
        found = self.points.nearest(place, self.plot.getViewBox().childTransform())
        return found[1] if found and found[0] <= _MARK_SIZE else None

    def _scale(self, costs: Floats) -> Floats:
        """The heights of these stock costs, with an axis to match."""
        least, most = (costs.min(), costs.max()) if len(costs) else (0.0, 0.0)
        if most <= _LINEAR_RATIO * least or most < 10:
            self.set_label("left", f"{measures.STOCK.title} ({measures.STOCK.unit})")
            self.set_ticks("left", None)
            return costs
        # Logarithmic above the knee and straight below it, so that 0 has a place.
        knee = max(least, most / 10**_MOST_DECADES) / 2
        powers = range(max(0, math.floor(math.log10(knee))), math.ceil(math.log10(most)) + 1)
        steps = (1, 2, 5) if most < 200 * knee else (1, 3)
        ticks = [0, *(s * 10**p for p in powers for s in steps if s * 10**p >= knee)]
        self.set_ticks("left", [(math.asinh(tick / knee), short_text(tick)) for tick in ticks])
        self.set_label("left", tr("Stock cost (log scale)"))
        return np.arcsinh(costs / knee)


def _span(values: Floats) -> tuple[float, float]:
    if not len(values):
        return 0.0, 1.0
    low, high = float(values.min()), float(values.max())
    return (low, high) if high > low else (0.9 * low, 1.1 * high + 1)


def _text(name: str, figures: Figures) -> str:
    shown = (measures.TRANSPORT, measures.STOCK, measures.TOTAL)
    return "\n".join([name, *(f"{m.title}: {m.text(m.of(figures))}" for m in shown)])
