"""One item's stock at the two warehouses of an alternative, now and after it."""

from functools import partial
from itertools import zip_longest

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSizePolicy

from planner_gui.plots.axis import tick_texts
from planner_gui.plots.chart import Chart
from planner_gui.plots.series import Line, Points
from solver.review.effects import StockEffect
from solver.review.wording import day_name, item_name, short_day, warehouse_name
from solver.scoring.arrays import Floats
from solver.text import number, tr
from solver.week import Week

_MOST_DAY_NAMES = 7


class StockChart(Chart):
    """It shows the item whose cost changes most. A click turns to the next item."""

    def __init__(self) -> None:
        super().__init__("", "", "")
        self.setAccessibleName(tr("Stock before and after"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.view.setMinimumSize(100, 50)
        self.title.setFont(self.legend.font())
        self.legend.setWordWrap(True)
        # Axes that fit themselves to their labels would shift the plot from order to order.
        self.plot.getAxis("left").setWidth(
            self.fontMetrics().horizontalAdvance(number(-888_888)) + 6
        )
        self.plot.getAxis("bottom").setHeight(self.fontMetrics().height() + 4)
        self.plot.addLine(y=0, pen={"color": "#888888", "width": 1})
        self._lines = [
            (self.add(Line("", colour, dashed=True)), self.add(Line("", colour)))
            for colour in range(2)
        ]
        self._minimums = [self.add(Line("", colour, dotted=True)) for colour in range(2)]
        self._below = self.add(Points("", 6, symbol="t", size=8))
        self._week: Week | None = None
        self._effects: list[StockEffect] = []
        self._turn = 0
        self.view.scene().sigMouseClicked.connect(self.show_next_item)

    def show_effects(self, week: Week, effects: list[StockEffect]) -> None:
        if week is not self._week:
            step = 1 if week.days <= _MOST_DAY_NAMES else -(-week.days // 3)
            ticks = [(d, short_day(week, week.date_of(d))) for d in range(0, week.days, step)]
            self.set_ticks("bottom", ticks)
            self.plot.setXRange(-0.3, week.days - 0.7, padding=0)
        self._week, self._effects, self._turn = week, effects, 0
        self._draw(week)

    def show_next_item(self) -> None:
        if self._week:
            self._turn += 1
            self._draw(self._week)

    def set_label(self, side: str, text: str) -> None:
        """There is no room for the axes' labels; the title says what is shown."""

    def minimumSizeHint(self) -> QSize:
        return QSize(100, 80)

    def _draw(self, week: Week) -> None:
        items = list(dict.fromkeys(effect.item for effect in self._effects))
        turn = self._turn % len(items)
        shown = [effect for effect in self._effects if effect.item == items[turn]]
        # The warehouse that loses the order first, so that it always has the same colour.
        shown = sorted(shown[:2], key=lambda effect: (effect.before - effect.after).sum())
        name = item_name(week, items[turn], opening=True)
        moves = any((effect.before != effect.after).any() for effect in shown)
        title = tr("{item}: stock by day", item=name)
        if moves:
            title = tr("{item}: stock now (dashed) and after", item=name)
        if len(items) > 1:
            title = tr("{title}. Next item (I)", title=title)
        self.title.setText(title)
        for position, (before, after) in enumerate(self._lines):
            if position >= len(shown):
                after.name = ""
                before.set_data([], [])
                after.set_data([], [])
                continue
            effect = shown[position]
            after.name = _lowest_text(week, effect)
            for line, levels in ((before, effect.before), (after, effect.after)):
                line.set_data(np.arange(week.days), levels, partial(_level_text, week, effect))
        self._draw_minimums(week, shown)
        drawn = [(e.before, e.after, np.full(week.days, e.minimum)) for e in shown]
        self._scale(np.array(drawn))
        self.refresh_legend()

    def _draw_minimums(self, week: Week, shown: list[StockEffect]) -> None:
        kept = [effect for effect in shown if effect.minimum]
        for line, effect in zip_longest(self._minimums, shown):
            days = np.arange(week.days if effect in kept else 0)
            line.name = tr("Minimum") if kept and effect is kept[0] else ""
            line.set_data(
                days, [effect.minimum for _ in days], partial(_minimum_text, week, effect)
            )
        below = [(e, day) for e in kept for day in np.flatnonzero(e.after < e.minimum).tolist()]
        self._below.name = tr("Below it") if below else ""
        self._below.set_data(
            [day for _, day in below],
            [effect.after[day] for effect, day in below],
            lambda index: _level_text(week, *below[index]),
        )

    def _scale(self, levels: Floats) -> None:
        """Zero is always in view, and the plot is too low for more ticks than its extremes."""
        low, high = min(levels.min(), 0.0), max(levels.max(), 0.0)
        extremes = [level for level in (low, high) if abs(level) > (high - low) / 4]
        self.set_ticks("left", [(level, _tick_text(level)) for level in (0.0, *extremes)])
        self.plot.setYRange(low, max(high, low + 1), padding=0.08)


def _tick_text(level: float) -> str:
    return number(level) if abs(level) < 1e6 else tick_texts([level], 1e5)[0]


def _lowest_text(week: Week, effect: StockEffect) -> str:
    place = warehouse_name(week, effect.warehouse, opening=True)
    before, after = number(effect.before.min()), number(effect.after.min())
    level = before if before == after else f"{before} → {after}"
    return tr("{warehouse}: lowest {level}", warehouse=place, level=level)


def _minimum_text(week: Week, effect: StockEffect, _: int) -> str:
    place = warehouse_name(week, effect.warehouse, opening=True)
    return tr("{warehouse}: minimum {level}", warehouse=place, level=number(effect.minimum))


def _level_text(week: Week, effect: StockEffect, day: int) -> str:
    return tr(
        "{warehouse}, {day}: {before} now, {after} after",
        warehouse=warehouse_name(week, effect.warehouse, opening=True),
        day=day_name(week, week.date_of(day)),
        before=number(effect.before[day]),
        after=number(effect.after[day]),
    )
