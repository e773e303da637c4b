"""The latest proposal and curve, the searches for them, and the decisions on a proposal."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies.curve import Curve, saving_curve
from solver.remedies.finding import find_remedies
from solver.remedies.proposal import Proposal
from solver.review.freeze import terms_of
from solver.text import tr
from solver.week import Week

Decision = Callable[[Project, OnProgress, ShouldStop], Project]


class Remedying(QObject):
    changed = Signal()
    proposal_changed = Signal()  # there is another one, or it is outrun, or no longer so
    progressed = Signal(object)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.shell, self.document = shell, shell.document
        self.proposal: Proposal | None = None
        self.curve: Curve | None = None
        self.outrun = False
        # The week of the proposal, and those that decisions on it have made of that week.
        self._weeks: list[Week] = []
        self._waiting: deque[tuple[str, Decision]] = deque()
        self._find_next = False
        self.finder = self._worker(self._take_proposal, tr("No remedies could be found."))
        self.drawer = self._worker(self._take_curve, tr("The curve could not be drawn."))
        self.decider = self._worker(self._apply, tr("Nothing was changed."))
        self.decider.failed.connect(self._go_on)
        self.document.changed.connect(self._follow)
        shell.close_guards.insert(0, self._finish_decisions)  # before the question about saving

    @property
    def busy(self) -> bool:
        return self.finder.busy or self.drawer.busy or self.decider.busy

    def find(self) -> None:
        project = self.document.project
        if self._waiting:  # so that the search knows of every answer given
            self._find_next = True
        elif project.week.orders and not self.finder.busy:
            self.drawer.abandon()
            self.finder.start(partial(find_remedies, project, replan=terms_of(project)))

    def draw(self) -> None:
        project = self.document.project
        if project.week.orders and not self.drawer.busy:
            self.drawer.start(partial(saving_curve, project, replan=terms_of(project)))

    def stop(self) -> None:
        self._find_next = False
        for worker in (self.finder, self.drawer, self.decider):
            worker.stop()

    def decide(self, name: str, decision: Decision) -> None:
        """One undoable step. Decisions wait their turn, so the planner need not."""
        self._waiting.append((name, decision))
        if len(self._waiting) == 1:
            self._start_decision()

    def _worker(self, take: Callable[..., None], failure: str) -> Worker:
        worker = Worker(self)
        worker.progressed.connect(self.progressed)
        worker.busy_changed.connect(self.changed)
        worker.succeeded.connect(take)
        worker.failed.connect(partial(self._explain, failure))
        return worker

    def _finish_decisions(self) -> bool:
        while self.decider.busy:
            self.decider.finish()
        return True

    def _start_decision(self) -> None:
        project, (_, decision) = self.document.project, self._waiting[0]
        self.decider.start(lambda report, stop: (project, decision(project, report, stop)))

    def _apply(self, outcome: tuple[Project, Project]) -> None:
        before, after = outcome
        if self.document.project is not before:  # edited meanwhile, and that edit must stay
            self._start_decision()
            return
        if self._knows(before.week):
            self._weeks.append(after.week)
        self.document.apply(self._waiting[0][0], after)
        if len(after.plan.history) > len(before.plan.history):
            self.shell.say(after.plan.history[-1].description)
        self._go_on()

    def _go_on(self) -> None:
        if self._waiting:
            self._waiting.popleft()
        if self._waiting:
            self._start_decision()
        elif self._find_next:
            self._find_next = False
            self.find()

    def _take_proposal(self, proposal: Proposal) -> None:
        self.proposal, self._weeks = proposal, [proposal.before.week]
        self.outrun = self._is_outrun()
        self.shell.report(warnings=proposal.warnings)
        self.proposal_changed.emit()
        self.changed.emit()

    def _take_curve(self, curve: Curve) -> None:
        self.curve = curve
        self.changed.emit()

    def _explain(self, failure: str, error: Exception) -> None:
        dialogs.warn(self.shell, failure, "\n".join(map(str, notices_of(error)[:12])))

    def _knows(self, week: Week) -> bool:
        return any(week is each for each in self._weeks)

    def _is_outrun(self) -> bool:
        project = self.document.project
        return self.proposal is not None and not (
            self._knows(project.week)
            and project.settings.objective == self.proposal.after.objective
        )

    def _follow(self, change: Change) -> None:
        was = self.proposal, self.outrun
        if change.opened:
            self.proposal, self._weeks, self._find_next = None, [], False
            self._waiting.clear()
        old, new = (
            replace(each.remedy_settings, postpone=None) for each in (change.before, change.after)
        )
        if change.figures or old != new:
            self.drawer.abandon()
            self.curve = None
        self.outrun = self._is_outrun()
        if was != (self.proposal, self.outrun):
            self.proposal_changed.emit()
        self.changed.emit()
