"""The dialog that starts a re-plan: the cost of a change, and what is frozen."""

from datetime import date

from PySide6.QtWidgets import QComboBox

from planner_gui.frame.shell import Shell
from planner_gui.widgets.amount_field import AmountField
from planner_gui.widgets.form_dialog import FormDialog
from planner_gui.widgets.plain import PlainLabel
from solver.review.freeze import terms_of
from solver.search.starting_plan import change_cost_of
from solver.settings import Replan
from solver.text import day, tr, tr_count, weekday


class TermsDialog(FormDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Re-plan"), tr("Re-plan"))
        evaluation, saved = shell.document.evaluation, terms_of(shell.document.project)
        name, frozen = tr("Cost of a change"), tr("Freeze loads through")
        derived = change_cost_of(Replan(), evaluation.problem)
        self.change_cost = AmountField(name, saved.change_cost, derived)
        problem, week = evaluation.problem, evaluation.week
        # A day that has passed needs no freeze.
        today = week.first_open_day or date.min
        dates = sorted(d for d in {*week.dates, saved.freeze_through} if d and d >= today)
        self._dates: list[date | None] = [None, *dates]
        self.freeze = QComboBox()
        self.freeze.setAccessibleName(frozen)
        self.freeze.addItem(tr("Freeze nothing"))
        for last in dates:
            held = problem.loading_by(evaluation.choice, last) & ~problem.shipped
            self.freeze.addItem(day_with_count(last, int(held.sum())))
        self.freeze.setCurrentIndex(
            self._dates.index(saved.freeze_through) if saved.freeze_through in dates else 0
        )
        introduction = tr(
            "Starts from the current plan, keeps its pins and places the orders that have no "
            "warehouse. You see what would move before anything changes."
        )
        self.form.addRow(PlainLabel(introduction, wrap=True))
        self.add_field(
            name,
            self.change_cost,
            tr(
                "An order moves only if that saves more than this. It is no part of the total cost."
            ),
        )
        self.add_field(
            frozen,
            self.freeze,
            tr("Orders that load by this day stay where they are, and others keep off those days."),
        )

    @property
    def terms(self) -> Replan:
        last = self._dates[self.freeze.currentIndex()]
        return Replan(change_cost=self.change_cost.amount, freeze_through=last)


def day_with_count(when: date, orders: int) -> str:
    return tr_count(
        "{weekday} {day} ({count} order)",
        "{weekday} {day} ({count} orders)",
        orders,
        weekday=weekday(when),
        day=day(when),
    )
