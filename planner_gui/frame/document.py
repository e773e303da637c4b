"""The open project, its figures, and the one undo stack that every change goes through."""

import gc
from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from planner_gui.frame import memory
from solver.project import Project, empty_project
from solver.scoring.evaluation import Evaluation, evaluate


@dataclass(frozen=True)
class Change:
    """Projects share the parts that an edit left alone, so `is` tells what a view must refresh."""

    before: Project
    after: Project
    opened: bool = False  # another project altogether

    @property
    def week(self) -> bool:
        return self.before.week is not self.after.week

    @property
    def plan(self) -> bool:
        return self.before.plan is not self.after.plan

    @property
    def figures(self) -> bool:
        old, new = self.before.settings.objective, self.after.settings.objective
        return self.week or self.plan or old != new


class Document(QObject):
    changed = Signal(Change)
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.project = empty_project()
        self.evaluation: Evaluation = evaluate(
            self.project.week, self.project.plan, self.project.settings.objective
        )
        self.selected_orders: tuple[str, ...] = ()  # shared by all panes
        self._earlier_weeks = memory.EarlierWeeks()

    def open(self, project: Project) -> None:
        """Start on another project, with no history."""
        had_orders = bool(self.project.week.orders)
        self.undo_stack.clear()
        self.undo_stack.setClean()  # clearing does nothing to an empty stack, as after a recovery
        self._earlier_weeks = memory.EarlierWeeks()
        self.select_orders(())
        self._show(project, opened=True)
        if had_orders:
            memory.collect_everything()
        # Otherwise the collector walks every order now and then, and a large week's edits stutter.
        gc.freeze()

    def apply(self, name: str, project: Project, *, merge: bool = False) -> None:
        """Make one named, undoable step. With `merge`, a run of steps of one name is one step."""
        if project != self.project:
            self.undo_stack.push(_Step(self, name, project, merge))

    def select_orders(self, orders: Iterable[str]) -> None:
        orders = tuple(orders)
        if orders != self.selected_orders:
            self.selected_orders = orders
            self.selection_changed.emit()

    def _show(self, project: Project, *, opened: bool = False) -> None:
        change = Change(self.project, project, opened)
        if change.figures:
            self.evaluation = evaluate(
                project.week, project.plan, project.settings.objective, self.evaluation.problem
            )
        self.project = project
        selected = self.selected_orders
        self.selected_orders = tuple(o for o in selected if o in project.week.order_index)
        self.changed.emit(change)
        if len(self.selected_orders) < len(selected):
            self.selection_changed.emit()
        if change.week and not opened:
            self._earlier_weeks.add(change.before.week)


class _Step(QUndoCommand):
    def __init__(self, document: Document, name: str, after: Project, merge: bool) -> None:
        super().__init__(name)
        self._document, self._merge = document, merge
        self._before, self._after = document.project, after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)

    def id(self) -> int:
        return 1 if self._merge else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Step) or other.text() != self.text():
            return False
        self._after = other._after
        return True
