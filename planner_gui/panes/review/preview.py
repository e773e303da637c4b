"""What the selected alternative would do: a plot of the stock, or words where there is none."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QSizePolicy, QStackedWidget

from planner_gui.widgets.plain import PlainLabel
from solver.review.alternatives import Alternative
from solver.review.captions import describe_alternative
from solver.review.effects import effects_of
from solver.scoring.evaluation import Evaluation

if TYPE_CHECKING:
    from planner_gui.panes.review.stock_chart import StockChart

_MOST_PLOTTED_ORDERS = 200
# The plot follows the table by a moment, so that stepping through orders never waits for it.
_PLOT_MILLISECONDS = 60


class Preview(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart: StockChart | None = None
        self.words = PlainLabel(wrap=True)
        self.words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.words)
        self._wanted: tuple[Evaluation, Alternative] | None = None
        self._later = QTimer(self, singleShot=True, interval=_PLOT_MILLISECONDS)
        self._later.timeout.connect(self._plot)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def sizeHint(self) -> QSize:
        return QSize(200, 7 * self.fontMetrics().height())

    def minimumSizeHint(self) -> QSize:
        return QSize(100, 4 * self.fontMetrics().height())

    def hasHeightForWidth(self) -> bool:
        return False

    def prepare(self) -> "StockChart":
        """Made on demand: importing the plotting library would slow the program's start."""
        if self.chart is None:
            from planner_gui.panes.review.stock_chart import StockChart

            self.chart = StockChart()
            self.addWidget(self.chart)
        return self.chart

    def show_alternative(self, evaluation: Evaluation, alternative: Alternative | None) -> None:
        self.words.setText(describe_alternative(evaluation, alternative) if alternative else "")
        if alternative and _can_be_plotted(evaluation, alternative):
            self._wanted = evaluation, alternative
            self._later.start()
        else:
            self._wanted = None
            self.setCurrentWidget(self.words)

    def show_next_item(self) -> None:
        if self.chart is not None and self.currentWidget() is self.chart:
            self.chart.show_next_item()

    def _plot(self) -> None:
        if self._wanted and (effects := effects_of(*self._wanted)):
            self.prepare().show_effects(self._wanted[0].week, effects)
            self.setCurrentWidget(self.prepare())
        else:
            self.setCurrentWidget(self.words)


def _can_be_plotted(evaluation: Evaluation, alternative: Alternative) -> bool:
    """A plot would pass off loading after the horizon as stock that was saved."""
    late = alternative.load_day is not None and alternative.load_day > evaluation.week.last_day
    few = len(alternative.orders) <= _MOST_PLOTTED_ORDERS
    return alternative.price is not None and few and not late
