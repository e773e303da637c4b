"""One plan against the baseline: where each runs short, and the orders that differ."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from planner_gui.panes.compare import actions
from planner_gui.panes.compare.heat_map import HeatMaps, Inks
from planner_gui.panes.compare.page import Page, offer, say
from planner_gui.panes.compare.state import Comparing
from planner_gui.panes.tables.pane import TablePane
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.style import theme
from planner_gui.widgets.plain import plain_tooltip
from solver.compare import wording
from solver.compare.comparison import Comparison
from solver.compare.shortage_map import ShortageMaps, shortage_maps
from solver.text import day, number, tr, weekday

_MOST_WAREHOUSES, _MOST_ITEMS = 24, 10


class PairPage(Page):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.plan = self.add_choice(tr("Plan"), state.look_at)
        self.baseline = self.add_choice(tr("Baseline"), lambda n: actions.set_baseline(state, n))
        self.caution = self.add_sentence("bad")

    def fill(self) -> None:
        comparison = self.state.comparison
        names = [entry.name for entry in comparison.entries]
        offer(self.plan, names, self.state.position)
        offer(self.baseline, names, comparison.entries.index(comparison.baseline))
        say(self.caution, " ".join(filter(None, map(wording.caution, comparison.pair))))


class ShortagePage(PairPage):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.day = self.add_choice(tr("Day"), lambda _: self.refresh())
        self.maps = MapView()
        self.add_picture_button(lambda: self.maps, tr("Shortages compared"))
        self.column.addWidget(self.maps, 1)
        self.note = self.add_sentence("muted")

    def fill(self) -> None:
        super().fill()
        comparison = self.state.comparison
        days = [tr("Worst day"), *(f"{weekday(d)} {day(d)}" for d in comparison.week.dates)]
        chosen = self.day.currentIndex() if 0 <= self.day.currentIndex() < len(days) else 0
        offer(self.day, days, chosen)
        plans = [entry.evaluation for entry in comparison.pair]
        maps = shortage_maps(plans, chosen - 1 if chosen else None, _MOST_WAREHOUSES, _MOST_ITEMS)
        self.maps.show_maps(maps, [f"{entry.name} · {days[chosen]}" for entry in comparison.pair])
        if maps.cut:
            self.note.setText(tr("Only the warehouses and items with the largest shortages fit."))
        else:
            self.note.setText(tr("Warehouses and items that are never short are left out."))


class MapView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.maps: ShortageMaps | None = None
        self._titles: Sequence[str] = ()
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Shortages by warehouse and item"))

    def show_maps(self, maps: ShortageMaps, titles: Sequence[str]) -> None:
        self.maps, self._titles = maps, titles
        self.update()

    def laid_out(self) -> HeatMaps | None:
        if self.maps is None or not self.maps.most:
            return None
        palette, font = self.palette(), self.font()
        font.setPointSizeF(max(8.0, font.pointSizeF() - 1))
        inks = Inks(palette.base().color(), palette.text().color(), theme.colour("bad"))
        return HeatMaps(
            self.maps, self._titles, QRectF(self.rect()).adjusted(6, 6, -6, -2), font, inks
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if maps := self.laid_out():
                maps.paint(painter)
            else:
                text = tr("No warehouse runs short of any item.")
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, text)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        maps = self.laid_out()
        text = maps.text_at(event.position()) if maps else ""
        QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(text), self)


class DifferencesPage(PairPage):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.bar.addStretch(2)
        self.pane = TablePane(self.document, "differences", lambda _: _sheet(state.comparison))
        self.pane.view.store = None  # read-only
        self.pane.view.setTabKeyNavigation(False)
        self.pane.view.selection_moved.connect(self._select_orders)
        self.column.addWidget(self.pane, 1)

    def fill(self) -> None:
        super().fill()
        self.pane.refresh()

    def _select_orders(self) -> None:
        if self.pane.view.hasFocus():
            self.document.select_orders(map(str, self.pane.view.selected_keys()))


def _sheet(comparison: Comparison) -> Sheet:
    found = comparison.differences(comparison.subject)
    labels = [*(warehouse.label for warehouse in comparison.week.warehouses), tr("none")]
    orders = [each.order for each in found]
    columns = [
        Column("order", tr("Order"), orders),
        Column("date", tr("Delivery"), [each.date for each in found], Kind.DATE),
        Column("units", tr("Units"), [each.units for each in found], Kind.WHOLE),
        Column("was", tr("In the baseline"), [labels[each.baseline_warehouse] for each in found]),
        Column("now", tr("In this plan"), [labels[each.warehouse] for each in found]),
        Column(
            "transport",
            tr("Transport change"),
            [each.transport_change for each in found],
            Kind.MONEY,
            display=lambda value: number(value, 2, signed=True),
        ),
    ]
    alone = tr("Choose two different plans above. The Plans page keeps and imports them.")
    return Sheet(keys=orders, columns=columns, empty_text=wording.verdict(comparison) or alone)
