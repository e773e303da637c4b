"""The document, as the spreadsheet edits it."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from planner_gui.frame.document import Document
from planner_gui.frame.shell import Shell
from planner_gui.panes.tables.overload import freeze_broken_by, move_anyway, overloads_of
from planner_gui.spreadsheet.cells import Kind
from planner_gui.widgets import dialogs
from solver.edits import values
from solver.importing.values import typed
from solver.project import Project
from solver.text import listing, tr
from solver.week import Week

_USUAL_CHECKS: dict[Kind, Callable[[Any], object]] = {
    Kind.WHOLE: values.checked_quantity,
    Kind.MONEY: values.checked_money,
    Kind.DATE: values.checked_date,
}


class DocumentStore:
    def __init__(self, document: Document, pane: QWidget) -> None:
        self._document, self._pane = document, pane

    def reader(
        self, kind: Kind, texts: Collection[str], check: Callable[[Any], object] | None = None
    ) -> Callable[[str], Any]:
        value_of, check = self._values(kind, texts), check or _USUAL_CHECKS.get(kind)

        def read(text: str) -> Any:
            value = value_of(text)
            if check and value is not None:
                check(value)
            return value

        return read

    def edit(self, name: str, change: Callable[[Project], Project]) -> None:
        before = self._document.project
        after = change(before)
        overloads = overloads_of(self._document, after)
        if (broken_freeze := freeze_broken_by(self._document, after)) or overloads:
            # Asked once the cell's box has closed: losing the focus would enter its text again.
            ask = partial(move_anyway, self._pane, overloads, broken_freeze)
            QTimer.singleShot(0, self._pane, partial(self._ask_first, name, before, after, ask))
        else:
            self._apply(name, before, after)

    def _ask_first(
        self, name: str, before: Project, after: Project, ask: Callable[[], bool]
    ) -> None:
        if not ask():
            return
        if self._document.project is before:
            self._apply(name, before, after)
        else:
            dialogs.warn(self._pane, tr("The plan changed meanwhile. Make the move again."))

    def _apply(self, name: str, before: Project, after: Project) -> None:
        self._document.apply(name, after)
        if isinstance(shell := self._pane.window(), Shell):
            _say_new_ids(shell, before.week, after.week)

    def _values(self, kind: Kind, texts: Collection[str]) -> Callable[[str], Any]:
        if kind.numeric:
            return typed.number_reader(texts, whole=kind is Kind.WHOLE)
        if kind is Kind.DATE:
            return typed.date_reader(texts, near=self._document.project.week.first_day)
        return typed.flag if kind is Kind.TICK else str.strip


def _say_new_ids(shell: Shell, before: Week, after: Week) -> None:
    """Typing an unknown id adds it, which must not go unnoticed if it was a slip."""
    if items := [item.id for item in after.items[len(before.items) :] if item.price is None]:
        shell.say(tr("New items, which need a price under Items: {items}.", items=listing(items)))
    elif places := [place.id for place in after.warehouses[len(before.warehouses) :]]:
        shell.say(tr("New warehouses: {warehouses}.", warehouses=listing(places)))
