"""One solver run at a time, in the background. Find it with `shell.part(RunController)`."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Signal

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.edits.kept_plans import keep_replaced
from solver.plan import Plan
from solver.progress import OnProgress, ShouldStop
from solver.project import Project, adopt_run
from solver.review.freeze import standing_freeze
from solver.search.solve import Result, solve
from solver.settings import Replan
from solver.text import day, tr


@dataclass(frozen=True, eq=False)
class FinishedRun:
    name: str  # of its undo step
    before: Project
    result: Result


class RunController(QObject):
    started = Signal(object)  # the project that is being planned
    progressed = Signal(object)
    finished = Signal(object)  # a FinishedRun, before it is previewed or adopted
    failed = Signal()
    busy_changed = Signal(bool)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._preview: Callable[[FinishedRun], object] | None = None
        self._latest: FinishedRun | None = None
        self._worker = Worker(self)
        self._worker.progressed.connect(self.progressed)
        self._worker.busy_changed.connect(self.busy_changed)
        self._worker.succeeded.connect(self._finish)
        self._worker.failed.connect(self._fail)
        shell.document.changed.connect(self._forget_other_week)

    @property
    def busy(self) -> bool:
        return self._worker.busy

    @property
    def can_start(self) -> bool:
        return not self.busy and bool(self._shell.document.project.week.orders)

    def solve(self) -> None:
        if not self._shell.typing_is_accepted():
            return
        frozen = standing_freeze(self._shell.document.project)
        answer = self._ask_about_freeze(frozen) if frozen else "end"
        plan = self._shell.document.project.plan
        if answer == "keep":
            self.start(tr("Solve"), plan, Replan(change_cost=0.0, freeze_through=frozen))
        elif answer == "end":
            self.start(tr("Solve"), plan.pinned_only())

    def _ask_about_freeze(self, through: date) -> str:
        question = tr("The loads through {day} are frozen. May Solve move them?", day=day(through))
        answers = {
            "keep": tr("Keep them frozen"),
            "end": tr("End the freeze"),
            "cancel": tr("Cancel"),
        }
        return dialogs.ask(self._shell, question, answers)

    def start(
        self,
        name: str,
        start: Plan,
        replan: Replan | None = None,
        preview: Callable[[FinishedRun], object] | None = None,
    ) -> None:
        """With `preview`, the finished run is handed to it, to `adopt` then or later, or never."""
        if not self.can_start:
            return
        project = self._shell.document.project

        def work(report: OnProgress, should_stop: ShouldStop) -> FinishedRun:
            week, settings = project.week, project.settings
            result = solve(week, settings, report, should_stop, start=start, replan=replan)
            return FinishedRun(name, project, result)

        self._preview = preview
        self.started.emit(project)
        # Making room for the plots repaints the window, which is much slower beside the solver.
        for pending in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateRequest):
            QCoreApplication.sendPostedEvents(None, pending)
        self._worker.start(work)

    def stop(self) -> None:
        self._worker.stop()

    def adopt(self, run: FinishedRun) -> None:
        """One undoable step that keeps the edits made since the run began."""
        if run is self._latest:
            document = self._shell.document
            planned = adopt_run(document.project, run.before, run.result.plan)
            document.apply(run.name, keep_replaced(document.project, planned))

    def _finish(self, run: FinishedRun) -> None:
        self._latest = run
        self.finished.emit(run)
        if self._preview:
            self._preview(run)
        else:
            self.adopt(run)
            self._shell.report(warnings=run.result.warnings)

    def _fail(self, error: Exception) -> None:
        notices = notices_of(error)
        self.failed.emit()
        self._shell.report(errors=notices)

    def _forget_other_week(self, change: Change) -> None:
        if change.opened:
            self._latest = None
