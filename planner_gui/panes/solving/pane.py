"""The solver's settings, above the progress and the outcome of the latest run."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QProgressBar, QScrollArea, QVBoxLayout, QWidget

from planner_gui.frame.document import Change, Document
from planner_gui.panes.solving.controller import FinishedRun, RunController
from planner_gui.panes.solving.settings_form import SettingsForm
from planner_gui.widgets.plain import PlainLabel
from solver.progress import Progress
from solver.text import money, number, tr


class SolverPane(QWidget):
    def __init__(self, document: Document, runs: RunController) -> None:
        super().__init__()
        self._document = document
        self.form = SettingsForm(document)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(self.form)
        self.status = PlainLabel(wrap=True)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        foot = QVBoxLayout()
        foot.setContentsMargins(8, 0, 8, 4)
        foot.addWidget(self.status)
        foot.addWidget(self.progress)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(scroll, 1)
        layout.addLayout(foot)
        self._invite()
        runs.started.connect(self._begin)
        runs.busy_changed.connect(self.progress.setVisible)
        runs.progressed.connect(self._advance)
        runs.finished.connect(self._sum_up)
        runs.failed.connect(self._point_to_problems)
        document.changed.connect(self._follow)
        self._planned = document.project.plan.assignments

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().height() * 16, 400)

    def _say(self, text: str, tone: str = "") -> None:
        self.status.setText(text)
        self.status.set_tone(tone)

    def _invite(self) -> None:
        self.progress.hide()
        self._say(tr("Press Solve (F5). The settings can stay as they are."), "muted")

    def _follow(self, change: Change) -> None:
        # What was said of the latest run is no longer true of another plan.
        replaced = change.plan and change.after.plan.assignments != self._planned
        if change.opened or (replaced and self.progress.isHidden()):
            self._invite()
            if change.after.plan.assignments:
                self.status.clear()

    def _begin(self) -> None:
        self.progress.setValue(0)
        self._say(tr("Starting…"))

    def _advance(self, progress: Progress) -> None:
        self.progress.setValue(int(100 * progress.fraction))
        self.status.setText(progress.phase_text)

    def _sum_up(self, run: FinishedRun) -> None:
        result, current = run.result, self._document.evaluation
        self._planned = result.plan.assignments
        seconds = number(result.seconds, 1)
        if result.stopped:
            lines = [tr("Stopped after {seconds} s with the best plan so far.", seconds=seconds)]
        else:
            lines = [tr("Planned in {seconds} s.", seconds=seconds)]
        old, new = current.figures, result.figures
        comparable = (
            current.week is run.before.week
            and current.objective == result.evaluation.objective
            and old.unassigned == new.unassigned
        )
        if comparable and (change := round(new.total_cost - old.total_cost, 2)):
            amount = money(abs(change))
            if change < 0:
                lines.append(tr("It costs {amount} less than the plan before.", amount=amount))
            else:
                lines.append(tr("It costs {amount} more than the plan before.", amount=amount))
        self._say(
            " ".join(lines), "warning" if comparable and new.objective > old.objective else ""
        )

    def _point_to_problems(self) -> None:
        self._say(tr("The week could not be planned. The Problems pane says why."), "bad")
