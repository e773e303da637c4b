"""The comparison that the pages of the tab share, and the plan that the planner is looking at."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from solver.compare.comparison import Comparison, compare_project


class Comparing(QObject):
    """A plan's *position* is 0 for the current plan, and counts on through the kept ones."""

    changed = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.shell, self.document = shell, shell.document
        self.position = 0
        self._scored: Comparison | None = None
        self.document.changed.connect(self._follow)

    @property
    def comparison(self) -> Comparison:
        """Scored when it is asked for, so that a hidden tab costs an edit nothing."""
        if self._scored is None:
            self._scored = compare_project(self.document.project, self.document.evaluation.problem)
        return replace(self._scored, subject=self._scored.entries[self.position])

    def look_at(self, position: int) -> None:
        if position != self.position:
            self.position = position
            self.changed.emit()

    def _follow(self, change: Change) -> None:
        old, new = change.before.kept_plans, change.after.kept_plans
        if not change.figures and old is new:
            return
        if change.opened:
            self.position = 0
        elif self.position:
            names, name = [plan.name for plan in new], old[self.position - 1].name
            if name in names:
                self.position = names.index(name) + 1
            elif len(new) != len(old):  # else it was renamed
                self.position = 0
        self._scored = None
        self.changed.emit()


def kept_index(position: int) -> int | None:
    return position - 1 if position else None
