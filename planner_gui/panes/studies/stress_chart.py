"""A row for each plan, from its cost as planned to its cost in a bad week."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Points, Ranges
from solver.compare import measures
from solver.compare.wording import marked_name
from solver.studies.stress import Stressed
from solver.text import mark, money, tr

# The attribute of `Stressed`, its title and its mark.
COSTS = (
    ("planned_cost", mark("As planned"), "s"),
    ("mean_cost", mark("On average"), "o"),
    ("bad_week_cost", mark("In a bad week"), "t1"),
)
_MOST_PLANS = 12
_NAME_LETTERS = 24


class StressChart(Chart):
    def __init__(self) -> None:
        across = f"{measures.TOTAL.title} ({measures.TOTAL.unit})"
        super().__init__(tr("What each plan may come to cost"), across, "")
        self._spans = self.add(Ranges("", 6))
        self._marks = [
            self.add(Points(tr(title), colour, symbol=symbol, size=12))
            for colour, (_, title, symbol) in enumerate(COSTS)
        ]
        self.take_room_given()

    def show_plans(self, plans: Sequence[Stressed]) -> None:
        plans, metrics = plans[:_MOST_PLANS], self.fontMetrics()
        rows, names = [-row for row in range(len(plans))], [marked_name(p.entry) for p in plans]
        costs = [[getattr(plan, attribute) for plan in plans] for attribute, _, _ in COSTS]
        for series, values in zip(self._marks, costs, strict=True):
            pairs = zip(names, values, strict=True)
            texts = [f"{name}\n{series.name}: {money(value, 0)}" for name, value in pairs]
            series.set_data(values, rows, texts.__getitem__)
        least, most = list(map(min, *costs)), list(map(max, *costs))
        self._spans.set_ranges(least, most, rows)
        room = _NAME_LETTERS * metrics.averageCharWidth()
        names = [metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, room) for name in names]
        self.set_ticks("left", list(zip(rows, names, strict=True)))
        self.plot.getAxis("left").setWidth(
            max(map(metrics.horizontalAdvance, names), default=0) + 10
        )
        self.plot.setXRange(min(least, default=0), max(most, default=0) + 1, padding=0.06)
        self.plot.setYRange(0.4 - max(len(plans), 1), 0.6, padding=0)
