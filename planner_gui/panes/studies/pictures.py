"""A study's chart as a PNG file, drawn with no window."""

from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImageWriter, QPalette
from PySide6.QtWidgets import QApplication, QVBoxLayout, QWidget

from planner_gui.panes.studies.experiment_charts import ExperimentCharts
from planner_gui.panes.studies.stress_chart import StressChart
from planner_gui.panes.studies.tradeoff_chart import TradeOffChart
from planner_gui.plots.picture import picture_of
from planner_gui.printing.startup import start_qt
from planner_gui.widgets.plain import PlainLabel
from solver.compare.comparison import Entry
from solver.storage.atomic import replacing
from solver.studies.experiments import MEASURES, Outcome
from solver.studies.stress import StressTest
from solver.studies.tradeoff import Curve

_SIZE = 960, 560


def write_chart(path: Path, found: Outcome | StressTest | tuple[Curve, tuple[Entry, ...]]) -> None:
    start_qt()
    sheet = QWidget()
    sheet.setBackgroundRole(QPalette.ColorRole.Base)
    sheet.setAutoFillBackground(True)
    layout = QVBoxLayout(sheet)
    layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetNoConstraint)
    if isinstance(found, Outcome):
        layout.addWidget(PlainLabel(found.title))
        for shown in (MEASURES[:3], MEASURES[3:]):
            charts = ExperimentCharts()
            charts.show_rows(found.rows, shown)
            layout.addWidget(charts, 1)
    elif isinstance(found, StressTest):
        costs = StressChart()
        costs.show_plans(found.plans)
        layout.addWidget(costs, 1)
        layout.addWidget(PlainLabel(found.assumption, wrap=True))
    else:
        chart = TradeOffChart()
        chart.show_curve(*found)
        layout.addWidget(chart)
    sheet.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    sheet.resize(*_SIZE)
    sheet.show()
    for _ in range(2):  # an axis learns how wide its numbers are only by painting them
        QApplication.processEvents()
        picture = picture_of(sheet)
    sheet.close()
    sheet.deleteLater()
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(picture)
    with replacing(path) as temporary:
        temporary.write_bytes(bytes(buffer.data().data()))
