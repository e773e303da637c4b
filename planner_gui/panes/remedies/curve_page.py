"""The saving against the number of orders postponed."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from planner_gui.panes.remedies.state import Remedying
from planner_gui.widgets.plain import PlainLabel
from solver.remedies.curve import Curve
from solver.text import money, number, tr

if TYPE_CHECKING:
    from planner_gui.plots.chart import Chart


class CurvePage(QWidget):
    chosen = Signal(int)  # a number of orders

    def __init__(self, state: Remedying) -> None:
        super().__init__()
        self._state, self.title = state, tr("How many to postpone?")
        self._shown: Curve | None = None
        self.chart: Chart | None = None
        self.note = PlainLabel(wrap=True, tone="muted")
        self.drawing = QPushButton(tr("Draw the curve"))
        self.drawing.clicked.connect(state.draw)
        row = QHBoxLayout()
        row.addWidget(self.note, 1)
        row.addWidget(self.drawing)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(4, 4, 4, 4)
        self._column.addLayout(row)
        self._column.addStretch()

    def refresh(self) -> None:
        state, curve = self._state, self._state.curve
        self.drawing.setEnabled(bool(state.document.project.week.orders) and not state.drawer.busy)
        if curve is None:
            text = tr("The curve shows what is saved as more orders are postponed.")
        elif curve.stopped:
            text = tr("Stopped early, so some points are missing. Click one to use its number.")
        else:
            text = tr("Click a point to use its number. Beyond the last, no later date pays.")
        self.note.setText(text)
        if curve and curve is not self._shown:
            self._draw(curve)
        if self.chart:
            self.chart.setVisible(curve is not None)

    def _draw(self, curve: Curve) -> None:
        # Imported late, to keep the charts out of the time that the window takes to appear.
        from planner_gui.plots.chart import Chart
        from planner_gui.plots.series import Line, Points

        if self.chart is None:
            self.chart = Chart(tr("What later dates save"), tr("Orders postponed"), tr("Saving"))
            self.chart.take_room_given()
            self.chart.value_clicked.connect(self._choose)
            self._column.insertWidget(1, self.chart, 1)
        self._shown = curve
        counts, savings = [p.postponed for p in curve.points], [p.saving for p in curve.points]
        texts = [
            tr(
                "{count} postponed: saves {saving}, and the week costs {total}",
                count=number(point.postponed),
                saving=money(point.saving, 0),
                total=money(point.total_cost, 0),
            )
            for point in curve.points
        ]
        self.chart.clear()
        for series in (Points("", 0, size=11), Line("", 0)):
            self.chart.add(series).set_data(counts, savings, texts.__getitem__)
        self.chart.set_ticks("bottom", [(count, number(count)) for count in counts])
        heights = min([0.0, *savings]), max([1.0, *savings])
        self.chart.plot.setRange(xRange=(0, max([1, *counts])), yRange=heights, padding=0.06)

    def _choose(self, _: object, index: int) -> None:
        if self._shown:
            self.chosen.emit(self._shown.points[index].postponed)
