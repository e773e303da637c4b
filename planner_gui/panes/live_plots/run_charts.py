"""The four charts that follow a run."""

import math

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent

from planner_gui.panes.live_plots.trace import Trace
from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Bars, Line, Points
from solver.scoring.arrays import Floats
from solver.text import money, number, percent, tr, tr_count

_MOST_ALPHAS = 400
# The cost axis is linear up to this share above the bound, and logarithmic beyond it.
_LINEAR_GAP = 0.001


class RunChart(Chart):
    def show_trace(self, trace: Trace) -> None:
        raise NotImplementedError

    def _frame(self, right: float, bottom: float, top: float) -> None:
        # Set outright: pyqtgraph's own ranging paints everything twice.
        self.plot.setRange(xRange=(0, right * 1.03 or 1), yRange=(bottom, top), padding=0)


class AlphaChart(RunChart):
    def __init__(self) -> None:
        super().__init__(tr("Weight on transport"), tr("Orders placed"), tr("Alpha (0 to 1)"))
        self.steered = self.add(Line(tr("Steered"), 0))
        self.chosen = self.add(Line(tr("Yours"), 6, dashed=True))
        self._longest = 0

    def show_trace(self, trace: Trace) -> None:
        count = len(trace.alphas)
        self._longest = max(self._longest, count) if count else 0
        shown = np.linspace(0, count - 1, min(count, _MOST_ALPHAS)).astype(int)
        alphas, attempt = trace.alphas[shown], trace.iteration + 1
        self.steered.set_data(
            shown + 1,
            alphas,
            lambda index: tr(
                "Alpha {alpha} after {orders} orders of attempt {attempt}",
                alpha=number(alphas[index], 3),
                orders=number(shown[index] + 1),
                attempt=number(attempt),
            ),
        )
        right = max(self._longest, 10)
        self.chosen.set_data([0, right], [trace.alpha] * 2)
        self._frame(right, 0, 1.02)


class NegativeChart(RunChart):
    def __init__(self) -> None:
        super().__init__(tr("Negative stock"), tr("Time (s)"), tr("Units"))
        self.building = self.add(Line(tr("Building"), 6, dashed=True))
        self.total = self.add(Line(tr("Whole plan"), 1))
        self.latest = self.add(Points("", 1))

    def show_trace(self, trace: Trace) -> None:
        seconds, units = np.array(trace.seconds), np.array(trace.negative_units)
        building = np.array(trace.building, dtype=bool)
        self.building.set_data(seconds[building], units[building])
        self.total.set_data(seconds[~building], units[~building])
        self.latest.set_data(seconds[-1:], units[-1:])
        title = tr("Negative stock")
        self.title.setText(f"{title}: {number(units[-1])}" if len(units) else title)
        self._frame(max(seconds, default=1), 0, max(5, max(units, default=0) * 1.08))


class WarehouseChart(RunChart):
    """The warehouses that lack the most; those that do not fit are added up in the last bar."""

    def __init__(self) -> None:
        super().__init__(tr("By warehouse"), tr("Negative units"), tr("Warehouse"))
        self.bars = self.add(Bars(tr("Negative stock"), 1, horizontal=True))
        self._trace = Trace()

    def show_trace(self, trace: Trace) -> None:
        self._trace = trace
        metrics = self.legend.fontMetrics()
        room = max(2, (self.view.height() - 3 * metrics.height()) // (metrics.height() - 1))
        worst = np.argsort(-trace.by_warehouse, kind="stable")
        names, units = [trace.warehouses[w] for w in worst], trace.by_warehouse[worst]
        lines = [f"{name}: {number(value)}" for name, value in zip(names, units, strict=True)]
        if len(names) > room:
            own = room - 1
            names[own:] = [tr_count("{count} other", "{count} others", len(names) - own)]
            lines[own:] = ["\n".join(lines[own:][:25])]
            units = np.append(units[:own], units[own:].sum())
        rows = -np.arange(len(names))
        self.bars.set_data(units, rows, lines.__getitem__)
        width = self.width() // 3
        short = [metrics.elidedText(name, Qt.TextElideMode.ElideRight, width) for name in names]
        self.set_ticks("left", list(zip(rows.tolist(), short, strict=True)))
        widest = max(map(metrics.horizontalAdvance, short), default=0)
        self.plot.getAxis("left").setWidth(widest + metrics.height() + 12)
        self._frame(max(5, units.max(initial=0)), 0.5 - max(len(names), 1), 0.5)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.show_trace(self._trace)


class CostChart(RunChart):
    """The first plans can cost many times the bound and the last a thousandth more than it.

    So once the bound is known, the axis shows the share above it, in powers of ten.
    """

    def __init__(self) -> None:
        super().__init__(tr("Best cost"), tr("Time (s)"), tr("Cost"))
        self.best = self.add(Line(tr("Plan"), 0))
        self.bound = self.add(Line("", 2, dashed=True))
        self.latest = self.add(Points("", 0))

    def show_trace(self, trace: Trace) -> None:
        known = [p for p in zip(trace.seconds, trace.objectives, strict=True) if p[1] is not None]
        seconds, costs = np.array(known, dtype=float).reshape(-1, 2).T
        bound, right = trace.lower_bound, max(trace.seconds, default=1)
        if bound:
            heights, bottom, top = self._scale_to_bound(costs, bound)
        else:
            heights, bottom, top = self._scale_to_costs(costs, bound)

        def describe(index: int) -> str:
            cost, time = money(costs[index]), number(seconds[index], 1)
            return tr("Best plan after {seconds} s: {cost}", seconds=time, cost=cost)

        # The best cost holds until a better plan is found, so the line goes down in steps.
        self.best.set_data(
            seconds.repeat(2)[1:], heights.repeat(2)[:-1], lambda index: describe(index // 2)
        )
        self.latest.set_data(seconds[-1:], heights[-1:], lambda _: describe(-1))
        across = np.linspace(0, right, 0 if bound is None else 30)
        proof = tr("No plan can cost less than {cost}", cost=money(bound or 0))
        self.bound.set_data(across, np.zeros_like(across), lambda _: proof)
        self.bound.name = "" if bound is None else tr("Lower bound")
        title = tr("Best cost") if trace.alpha == 0.5 else tr("Weighted cost")
        self.title.setText(f"{title}: {money(costs[-1], 0)}" if len(costs) else title)
        self.refresh_legend()
        self._frame(right, bottom, top)

    def _scale_to_bound(self, costs: Floats, bound: float) -> tuple[Floats, float, float]:
        heights = np.arcsinh(np.maximum(costs / bound - 1, 0) / _LINEAR_GAP)
        top = max(heights.max(initial=0), math.asinh(10)) * 1.06
        ticks = [(0.0, percent(0, 0))]
        least_step = top * self.legend.fontMetrics().height() / max(self.view.height() - 45, 45)
        for power in range(-3, 6):
            height = math.asinh(10.0**power / _LINEAR_GAP)
            if ticks[-1][0] + least_step <= height <= top:
                ticks.append((height, percent(10.0**power, int(power < -2), signed=True)))
        self.set_ticks("left", ticks)
        self.set_label("left", tr("Over bound"))
        return heights, -0.06 * top, top

    def _scale_to_costs(self, costs: Floats, bound: float | None) -> tuple[Floats, float, float]:
        self.set_ticks("left", None)
        self.set_label("left", tr("Cost"))
        if not len(costs):
            return costs, 0, 5
        low, high = costs.min() if bound is None else 0.0, costs.max()
        margin = max(0.1 * (high - low), 0.01 * high) or 1
        return costs, low - margin, high + margin
