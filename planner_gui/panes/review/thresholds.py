"""The dialog that sets when an order is flagged."""

from dataclasses import replace

from planner_gui.frame.shell import Shell
from planner_gui.widgets import dialogs
from planner_gui.widgets.amount_field import AmountField
from planner_gui.widgets.form_dialog import FormDialog
from solver.review.reasons import limits_of
from solver.settings import Thresholds
from solver.text import tr


class ThresholdsDialog(FormDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Review thresholds"), tr("Apply"))
        now = shell.document.project.thresholds
        derived = limits_of(shell.document.evaluation, Thresholds())
        saving, detour = tr("Saving over"), tr("Detour over")
        self.saving = AmountField(saving, now.saving, derived.saving)
        self.detour = AmountField(detour, now.detour, derived.detour)
        self.add_field(
            saving, self.saving, tr("Flags an order if a move or a swap would save more than this.")
        )
        self.add_field(
            detour, self.detour, tr("Flags an order whose trip costs this much over its cheapest.")
        )


def edit_thresholds(shell: Shell) -> None:
    dialog, document = ThresholdsDialog(shell), shell.document
    if dialogs.run(dialog):
        thresholds = Thresholds(saving=dialog.saving.amount, detour=dialog.detour.amount)
        document.apply(tr("Set the thresholds"), replace(document.project, thresholds=thresholds))
