"""The pane of plots that move during a run and stay readable after it."""

from collections import deque
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.live_plots.trace import Trace
from planner_gui.panes.solving.controller import RunController
from planner_gui.plots.picture import save_picture
from planner_gui.widgets.plain import PlainLabel
from solver.progress import Progress
from solver.project import Project
from solver.text import tr

if TYPE_CHECKING:
    from planner_gui.panes.live_plots.run_charts import RunChart

# One chart is redrawn at a time, so that the window never pauses for all four.
_REDRAW_MILLISECONDS = 60
_PREPARE_MILLISECONDS = 300
_IDLE_HEIGHT, _PLOTS_HEIGHT = 50, 180


class LivePlots(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.trace = Trace()
        self.charts: list[RunChart] = []
        self._stale: deque[RunChart] = deque()
        self._hint = PlainLabel(
            tr("Press Solve to watch the plan take shape. Double-click a plot to enlarge it."),
            tone="muted",
        )
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._hint.setContentsMargins(6, 3, 6, 3)
        self._plots = QWidget()
        self._row = QHBoxLayout(self._plots)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(2)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._hint)
        layout.addWidget(self._plots, 1)
        self._plots.hide()
        self._height_in_use = _PLOTS_HEIGHT
        self._for_this_run = False  # shown by the run, and put away after it
        self._redraw = QTimer(self, interval=_REDRAW_MILLISECONDS)
        self._redraw.timeout.connect(self._redraw_next)
        self._dock = shell.add_bottom_dock("plots", tr("Live plots"), self)
        shell.menus["plan"].addSeparator()
        self._save = shell.add_action("plan", "save_plots", tr("Save p&lots as PNG…"), self.save)
        self._save.setEnabled(False)
        runs = shell.part(RunController)
        runs.started.connect(self._begin)
        runs.progressed.connect(self._record)
        runs.busy_changed.connect(self._leave_after_run)
        shell.document.changed.connect(self._forget_other_week)
        shell.closing.connect(self._give_up_room)  # the next start has nothing to plot either
        QTimer.singleShot(_PREPARE_MILLISECONDS, self, self.prepare)

    @property
    def up_to_date(self) -> bool:
        return not self._stale

    def sizeHint(self) -> QSize:
        return QSize(700, _IDLE_HEIGHT if self._plots.isHidden() else _PLOTS_HEIGHT)

    def prepare(self) -> None:
        """Load pyqtgraph: after the window has appeared, and before a run needs it."""
        if self.charts:
            return
        from planner_gui.panes.live_plots import run_charts

        self.charts = [
            run_charts.AlphaChart(),
            run_charts.NegativeChart(),
            run_charts.WarehouseChart(),
            run_charts.CostChart(),
        ]
        for chart in self.charts:
            chart.show_trace(self.trace)
            chart.double_clicked.connect(self._enlarge_or_restore)
            self._row.addWidget(chart, 1)
        # Their first painting is the slowest, and must not fall into a run.
        self._plots.resize(self.width(), _PLOTS_HEIGHT)
        self._plots.grab()

    def save(self) -> None:
        save_picture(self, tr("Live plots"))

    def _begin(self, project: Project) -> None:
        self.prepare()
        names = tuple(warehouse.label for warehouse in project.week.warehouses)
        self.trace = Trace(names, project.settings.alpha)
        if self._dock.isHidden() and not self._shell.folding.is_folded(self._dock):
            self._for_this_run = True
            self._dock.show()
        self._dock.raise_()
        if not self._hint.isHidden():
            self._hint.hide()
            self._save.setEnabled(True)
            self._shell.set_dock_height(self._dock, max(self._height_in_use, self.height()))
        self._mark_stale()

    def _leave_after_run(self, busy: bool) -> None:
        if self._for_this_run and not busy:
            self._for_this_run = False
            self._shell.folding.close(self._dock)

    def _record(self, progress: Progress) -> None:
        self.trace.record(progress)
        self._mark_stale()

    def _forget_other_week(self, change: Change) -> None:
        if change.opened and self.trace.seconds:
            self.trace = Trace()
            self._hint.show()
            self._save.setEnabled(False)
            self._give_up_room()
            self._mark_stale()

    def _give_up_room(self) -> None:
        """Until there is something to plot, the tables have more use for it."""
        self._plots.hide()
        if not self.visibleRegion().isEmpty():
            self._height_in_use = max(self.height(), _PLOTS_HEIGHT)
            self._shell.set_dock_height(self._dock, _IDLE_HEIGHT)

    def _mark_stale(self) -> None:
        self._stale += [chart for chart in self.charts if chart not in self._stale]
        if not self._redraw.isActive():
            self._redraw.start()

    def _redraw_next(self) -> None:
        if self._plots.isHidden() and self._hint.isHidden():
            # A turn after the window has made room for them; each is painted in a turn of its own.
            for chart in self.charts:
                chart.setUpdatesEnabled(False)
            self._plots.show()
        elif self._stale:
            chart = self._stale.popleft()
            chart.show_trace(self.trace)
            chart.setUpdatesEnabled(True)
        else:
            self._redraw.stop()

    def _enlarge_or_restore(self) -> None:
        enlarged = any(chart.isHidden() for chart in self.charts)
        for chart in self.charts:
            chart.setVisible(enlarged or chart is self.sender())


def install(shell: Shell) -> None:
    LivePlots(shell)
