"""The control beside Solve that keeps some days of returns in reserve."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox

from planner_gui.frame.document import Change, Document
from planner_gui.widgets.plain import plain_tooltip
from solver.text import mark, number, tr

_OFFERED = {
    0.0: mark("No reserve"),
    0.25: mark("Reserve: ¼ day"),
    0.5: mark("Reserve: ½ day"),
    1.0: mark("Reserve: 1 day"),
    2.0: mark("Reserve: 2 days"),
}


class ReserveBox(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setObjectName("safety_days")
        self.setAccessibleName(tr("Reserve"))
        self.setToolTip(
            plain_tooltip(
                tr(
                    "Solve keeps so many days of returns in stock where that costs little, in "
                    "case fewer come back than expected. Half a day suits most weeks."
                )
            )
        )
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._show(document.project.settings.safety_days)
        self.activated.connect(self._choose)
        document.changed.connect(self._follow)

    def _choose(self) -> None:
        project = self._document.project
        settings = replace(project.settings, safety_days=self.currentData())
        self._document.apply(tr("Change the reserve"), replace(project, settings=settings))

    def _follow(self, change: Change) -> None:
        if change.after.settings.safety_days != self.currentData():
            self._show(change.after.settings.safety_days)

    def _show(self, days: float) -> None:
        """A project from the command line may have any number of days."""
        self.clear()
        for value in sorted({*_OFFERED, float(days)}):
            other = tr("Reserve in days: {days}", days=number(value, 2))
            self.addItem(tr(_OFFERED[value]) if value in _OFFERED else other, value)
        self.setCurrentIndex(self.findData(float(days)))
