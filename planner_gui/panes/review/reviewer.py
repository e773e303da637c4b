"""The planner's decisions on the selected orders, each one undoable step."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from planner_gui.frame.shell import Shell
from planner_gui.panes.review.list_sheets import change_text
from planner_gui.panes.review.pane import ReviewPane
from planner_gui.panes.tables.overload import move_anyway, overloads_of
from solver.edits.plan import set_flagged, set_notes
from solver.errors import InputError
from solver.project import Project
from solver.review import decisions
from solver.text import tr


class Reviewer(QObject):
    def __init__(self, shell: Shell, pane: ReviewPane) -> None:
        super().__init__(pane)
        self._shell, self._document = shell, shell.document
        self._updater, self._lists, self._detail = pane.updater, pane.lists, pane.detail

    def move(self) -> None:
        self._catch_up()
        evaluation, chosen = self._detail.evaluation, self._detail.chosen
        if chosen is not None:
            name, note = decisions.describe(evaluation, chosen), self._note()
            self._decide(name, lambda project: decisions.take(project, evaluation, chosen, note))

    def keep(self) -> None:
        if orders := self._catch_up():
            note = self._note()
            self._decide(tr("Keep as reviewed"), lambda now: decisions.keep(now, orders, note))

    def toggle_pin(self) -> None:
        if orders := self._catch_up():
            pinned = not self._document.project.plan.pins.issuperset(orders)
            name = tr("Pin") if pinned else tr("Unpin")
            self._apply(name, lambda project: decisions.pin(project, orders, pinned=pinned))

    def toggle_flag(self) -> None:
        """Flagging is also the way to put a reviewed order back among the open ones."""
        if orders := self._catch_up():
            plan = self._document.project.plan
            flagged = not (plan.flagged - plan.reviewed).issuperset(orders)
            name = tr("Flag for review") if flagged else tr("Remove flag")
            self._apply(name, lambda project: set_flagged(project, orders=orders, flagged=flagged))

    def save_note(self) -> None:
        if self._detail.note.isModified():
            known = self._document.project.week.order_index
            notes = {order: self._note() for order in self._detail.orders if order in known}
            self._detail.note.setModified(False)
            self._document.apply(
                tr("Edit the note"), set_notes(self._document.project, notes=notes)
            )

    def step(self, direction: int) -> None:
        """To the next or the previous order that is not reviewed, going round at the end."""
        self._updater.refresh()
        orders, selected = self._lists.listed_orders(), set(self._document.selected_orders)
        at = [position for position, order in enumerate(orders) if order in selected]
        if direction > 0:
            start = at[-1] + 1 if at else 0
            self._select_first_open(orders[start:] + orders[:start])
        else:
            start = at[0] if at else 0
            self._select_first_open((orders[start:] + orders[:start])[::-1])
        self._detail.refresh()

    def _catch_up(self) -> tuple[str, ...]:
        self._shell.finish_typing()
        self._detail.refresh()
        return self._detail.orders

    def _note(self) -> str:
        return self._detail.note.text().strip()

    def _decide(self, name: str, edit: Callable[[Project], Project]) -> None:
        """After an open entry of the queue, go on to the one that takes its place."""
        waiting = set(self._detail.orders) - self._document.project.plan.reviewed
        at = next((n for n, o in enumerate(self._lists.listed_orders()) if o in waiting), None)
        if self._apply(name, edit, show=False):
            self._detail.note.setModified(False)
            if at is not None:
                orders = self._lists.listed_orders()
                self._select_first_open(orders[at:] + orders[:at])
        self._detail.refresh()

    def _apply(self, name: str, edit: Callable[[Project], Project], *, show: bool = True) -> bool:
        before = self._document.project
        try:
            project = edit(before)
        except InputError as error:
            self._shell.say(str(error))
            return False
        if overloads := overloads_of(self._document, project):
            if not move_anyway(self._shell, overloads):
                return False
            if self._document.project is not before:  # a run ended behind the question
                self._shell.say(tr("The plan changed meanwhile. Make the move again."))
                return False
        self._document.apply(name, project)
        if len(project.plan.history) > len(before.plan.history):
            self._shell.say(change_text(project.plan.history[-1]))
        self._updater.refresh()
        if show:
            self._detail.refresh()
        return True

    def _select_first_open(self, orders: list[str]) -> None:
        project, queue = self._document.project, self._updater.queue
        for order in orders:
            if order not in project.plan.reviewed and order in project.week.order_index:
                self._document.select_orders([order])
                return
        if queue is None:
            self._shell.say(tr("There is no plan to review yet. Press Solve."))
        elif self._lists.filter.currentIndex():
            self._shell.say(tr("No order with this reason is left to review."))
        else:
            self._shell.say(tr("Nothing is left to review."))
