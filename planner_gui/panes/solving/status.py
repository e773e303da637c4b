"""The progress and the outcome of the latest run, in the status bar."""

from PySide6.QtWidgets import QProgressBar

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.solving.controller import FinishedRun, RunController
from planner_gui.widgets.plain import PlainLabel
from solver.progress import Progress
from solver.text import money, number, tr


class RunStatus(PlainLabel):
    """A passing message covers the text for a while, but never the bar."""

    def __init__(self, shell: Shell, runs: RunController) -> None:
        super().__init__()
        self._document = document = shell.document
        self.setMinimumWidth(1)  # a long sentence must not widen the window
        self.setIndent(4)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setFixedSize(180, self.fontMetrics().height() + 2)
        bar = shell.statusBar()
        bar.addWidget(self, 1)
        bar.addPermanentWidget(self.progress)
        self.progress.hide()
        runs.started.connect(bar.clearMessage)
        runs.started.connect(self._begin)
        runs.busy_changed.connect(self.progress.setVisible)
        runs.progressed.connect(self._advance)
        runs.finished.connect(self._sum_up)
        runs.failed.connect(self._point_to_problems)
        document.changed.connect(self._follow)
        self._planned = document.project.plan.assignments

    def _say(self, text: str, tone: str = "") -> None:
        self.setText(text)
        self.set_tone(tone)

    def _follow(self, change: Change) -> None:
        # What was said of the latest run is no longer true of another plan.
        replaced = change.plan and change.after.plan.assignments != self._planned
        if change.opened or (replaced and self.progress.isHidden()):
            self.progress.hide()
            self.clear()

    def _begin(self) -> None:
        self.progress.setValue(0)
        self._say(tr("Starting…"))

    def _advance(self, progress: Progress) -> None:
        self.progress.setValue(int(100 * progress.fraction))
        self.setText(progress.phase_text)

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
