from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage

from planner_gui.app.command_writers import writers_for
from planner_gui.panes.compare_tab import EXPERIMENTS, TRADE_OFF
from solver import cli
from solver.edits.plan import set_note, set_pins
from solver.generator.tables import write_tables
from solver.studies import tradeoff


@pytest.fixture
def drawn(window, tab, qtbot, monkeypatch):
    monkeypatch.setattr(tradeoff, "POINTS", 4)
    window.action("trade_off").trigger()
    page = tab.open(TRADE_OFF)
    qtbot.waitUntil(lambda: not page.worker.busy, timeout=20_000)
    return page


def test_a_click_on_a_point_adopts_it_in_one_step(window, drawn, project, qtbot):
    chart, point = drawn.chart, drawn.curve[1]
    qtbot.wait(20)
    place = chart.plot.getViewBox().mapViewToScene(QPointF(chart.points.x[1], chart.points.y[1]))
    assert tradeoff.alpha_text(point.alpha) in chart.text_at(place)
    qtbot.mouseClick(
        chart.view.viewport(), Qt.MouseButton.LeftButton, pos=chart.view.mapFromScene(place)
    )
    assert window.document.evaluation.figures == point.evaluation.figures
    assert len(drawn.curve) == 4
    window.document.undo_stack.undo()
    assert window.document.project == project


def test_enter_on_a_row_adopts_its_point(window, drawn, qtbot):
    drawn.table.go_to(0, 0)
    qtbot.keyClick(drawn.table, Qt.Key.Key_Down)
    qtbot.keyClick(drawn.table, Qt.Key.Key_Return)
    assert window.document.evaluation.figures == drawn.curve[1].evaluation.figures


def test_the_curve_outlasts_a_note_but_not_a_pin(window, drawn, project):
    window.document.apply("Note", set_note(project, order="O1", note="late"))
    assert drawn.curve
    window.document.apply("Pin", set_pins(project, orders=["O1"], pinned=True))
    assert not drawn.curve and not len(drawn.chart.points.x)
    assert "no longer held" in drawn.table.sheet.empty_text


def test_a_change_of_the_week_ends_a_study_in_progress(window, tab, project, qtbot):
    page = tab.open(TRADE_OFF)
    page.start()
    window.document.apply("Stock", replace(project, week=replace(project.week, stock={})))
    qtbot.wait(30)
    assert not page.worker.busy and not page.curve


def test_an_experiment_fills_table_and_charts_and_can_be_stopped(window, tab, project, qtbot):
    window.document.open(replace(project, settings=replace(project.settings, iterations=50)))
    page = tab.open(EXPERIMENTS)
    page.seeds.setValue(100)
    page.start_button.click()
    qtbot.waitUntil(lambda: len(page.table.sheet.keys) == 6, timeout=20_000)
    page.start_button.click()
    qtbot.waitUntil(lambda: not page.worker.busy)
    assert len(page.charts.charts[0].kinds[0].x) == 6
    assert page.outcomes["orderings"].fraction < 1


@pytest.mark.parametrize("study", ["tradeoff --points 2", "improvements --seeds 2"])
def test_the_command_line_draws_a_study(qapp, project, tmp_path, study):
    write_tables(tmp_path / "week", project.week)
    line = ["study", *study.split(), str(tmp_path / "week"), "--out", str(tmp_path / "chart.png")]
    assert cli.main(line, writers_for("study")) == 0
    picture = QImage(str(tmp_path / "chart.png"))
    places = ((x, y) for x in range(0, picture.width(), 4) for y in range(0, picture.height(), 4))
    assert any(picture.pixelColor(x, y).name() == "#0072b2" for x, y in places)
