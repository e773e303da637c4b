import numpy as np
import pytest
from PySide6.QtCore import QLocale, QPointF
from PySide6.QtGui import QImage

from planner_gui.panes.live_plots.pane import LivePlots
from planner_gui.panes.live_plots.trace import Trace
from planner_gui.panes.solving.controller import RunController
from planner_gui.plots.axis import tick_texts
from planner_gui.style.locale_style import use_locale
from solver.generator import generate_week
from solver.project import Project
from solver.settings import Settings


@pytest.fixture
def plots(window):
    plots = window.part(LivePlots)
    plots.prepare()
    return plots


def test_the_plots_move_during_a_run_and_end_on_its_figures(window, plots, qtbot):
    alpha, negative, warehouses, cost = plots.charts
    settings = Settings(iterations=100_000, improve=False)
    window.document.open(Project(week=generate_week(orders=200, seed=1), settings=settings))
    window.action("solve").trigger()
    qtbot.waitUntil(lambda: len(alpha.steered.x) > 1 and len(cost.best.x) > 1, timeout=20_000)
    window.action("stop").trigger()
    qtbot.waitUntil(lambda: not window.part(RunController).busy and plots.up_to_date)
    figures = window.document.evaluation.figures
    assert negative.total.y[-1] == warehouses.bars.x.sum() == figures.negative_units
    assert cost.best.y[-1] == pytest.approx(figures.objective)


def test_the_last_percent_shows_beside_a_plan_of_ten_times_the_bound(plots):
    cost = plots.charts[-1]
    cost.show_trace(Trace(seconds=[0, 1, 2], objectives=[1000, 101, 100.1], lower_bound=100))
    first, near, nearer = np.unique(cost.best.y)[::-1]
    assert near - nearer > first / 10


def test_hovering_gives_the_value(plots, qtbot):
    cost = plots.charts[-1]
    cost.show_trace(Trace(seconds=[0, 1, 2], objectives=[None, 3000.5, 2000]))
    qtbot.wait(20)
    point = cost.plot.getViewBox().mapViewToScene(QPointF(2, 2000))
    assert cost.text_at(point) == "Best plan after 2.0 s: 2,000.00"


def test_ticks_are_short_distinct_and_local():
    use_locale(QLocale("de_DE"))
    assert tick_texts([2_840_000, 2_860_000], 20_000) == ["2,84 M", "2,86 M"]
    assert tick_texts([0, 0.5], 0.5) == ["0", "0,5"]


def test_a_chart_is_saved_as_a_picture(plots, person, tmp_path, qtbot):
    chart = plots.charts[0]
    chart.parentWidget().show()  # as a run does
    qtbot.wait(20)
    person.will_answer(tmp_path / "alpha")
    chart.actions()[0].trigger()
    assert QImage(str(tmp_path / "alpha.png")).size() == chart.size() * 2
