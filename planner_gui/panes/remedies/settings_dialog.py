"""The settings of a search for remedies that are seldom changed."""

from dataclasses import replace

from PySide6.QtWidgets import QSpinBox

from planner_gui.frame.shell import Shell
from planner_gui.widgets import dialogs
from planner_gui.widgets.amount_field import AmountField
from planner_gui.widgets.form_dialog import FormDialog
from planner_gui.widgets.ticks import CheckBox
from solver.remedies.later_dates import postpone_cost_of
from solver.settings import RemedySettings
from solver.text import tr


class SettingsDialog(FormDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Settings of the remedies"), tr("Apply"))
        now = shell.document.project.remedy_settings
        derived = postpone_cost_of(RemedySettings(), shell.document.evaluation.problem)
        days, cost = tr("Days later, at most"), tr("Least worth of a day")
        self.days = QSpinBox(minimum=1, maximum=366, value=now.postpone_days)
        self.cost = AmountField(cost, now.postpone_cost, derived)
        self.transfers = CheckBox(tr("Propose transfers"))
        self.transfers.setChecked(now.transfers)
        self.add_field(days, self.days, tr("An order's own latest date is always kept."))
        self.add_field(
            cost, self.cost, tr("A later date is proposed only if each day saves more than this.")
        )
        self.add_field(
            tr("Transfers"),
            self.transfers,
            tr("Trucks that take stock to the warehouse that lacks it."),
        )


def edit_settings(shell: Shell) -> None:
    dialog, document = SettingsDialog(shell), shell.document
    if dialogs.run(dialog):
        wanted = replace(
            document.project.remedy_settings,
            postpone_days=dialog.days.value(),
            postpone_cost=dialog.cost.amount,
            transfers=dialog.transfers.isChecked(),
        )
        document.apply(tr("Set the remedies"), replace(document.project, remedy_settings=wanted))
