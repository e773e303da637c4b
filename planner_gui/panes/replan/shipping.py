"""Saying by which day the trucks have left, where no newer stock says it."""

from datetime import date

from PySide6.QtWidgets import QComboBox

from planner_gui.frame.shell import Shell
from planner_gui.panes.replan.terms import day_with_count
from planner_gui.widgets import dialogs
from planner_gui.widgets.form_dialog import FormDialog
from solver.edits.shipping import ship_through
from solver.text import day, tr, tr_count


class ShippingDialog(FormDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Mark as shipped"), tr("Mark as shipped"))
        evaluation, name = shell.document.evaluation, tr("Shipped through")
        week = evaluation.week
        self._dates: list[date | None] = [None, *week.dates]
        self.through = QComboBox()
        self.through.setAccessibleName(name)
        if any(shipment.date < week.first_day for shipment in week.shipments):
            self.through.addItem(tr("Only what left before {day}", day=day(week.first_day)))
        else:
            self.through.addItem(tr("Nothing has shipped"))
        for last in week.dates:
            gone = evaluation.problem.loading_by(evaluation.choice, last)
            self.through.addItem(day_with_count(last, int(gone.sum())))
        passed = ((week.first_open_day or week.first_day) - week.first_day).days
        self.through.setCurrentIndex(min(passed, week.days))
        self.add_field(
            name,
            self.through,
            tr(
                "The orders that load by this day have left. They stay where they are and leave "
                "the review, and no other order can load on those days. Importing stock that "
                "starts later does this by itself."
            ),
        )

    @property
    def last_day(self) -> date | None:
        return self._dates[self.through.currentIndex()]


def install(shell: Shell) -> None:
    document = shell.document

    def mark_shipped() -> None:
        if not shell.typing_is_accepted():
            return
        dialog = ShippingDialog(shell)
        if dialogs.run(dialog):
            problem = document.evaluation.problem
            project = ship_through(document.project, last_day=dialog.last_day, previous=problem)
            document.apply(tr("Mark as shipped"), project)
            count = document.evaluation.figures.shipped
            shell.say(tr_count("{count} order has shipped.", "{count} orders have shipped.", count))

    def enable() -> None:
        action.setEnabled(bool(document.evaluation.plan.assignments))

    action = shell.add_action("plan", "mark_shipped", tr("Mark as s&hipped…"), mark_shipped)
    enable()
    document.changed.connect(enable)
