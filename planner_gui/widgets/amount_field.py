"""An amount of money that follows the week's trips until the planner sets it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDoubleSpinBox, QHBoxLayout, QWidget

from planner_gui.widgets.ticks import CheckBox
from solver.text import tr


class AmountField(QWidget):
    def __init__(self, name: str, amount: float | None, derived: float) -> None:
        super().__init__()
        self._derived = derived
        self.box = QDoubleSpinBox(maximum=1e12)
        self.box.setAccessibleName(name)
        self.box.setGroupSeparatorShown(True)
        self.box.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.box.setSingleStep(derived / 10 or 1)
        self.box.setValue(derived if amount is None else amount)
        self.automatic = CheckBox(tr("Automatic"))
        self.automatic.setChecked(amount is None)
        self.box.valueChanged.connect(self._set_by_hand)
        self.automatic.toggled.connect(self._derive)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.box, 1)
        layout.addWidget(self.automatic)
        self.setFocusProxy(self.box)

    @property
    def amount(self) -> float | None:
        return None if self.automatic.isChecked() else self.box.value()

    def _set_by_hand(self) -> None:
        # Enter announces the value too, though nothing was typed.
        if self.box.textFromValue(self.box.value()) != self.box.textFromValue(self._derived):
            self.automatic.setChecked(False)

    def _derive(self, automatic: bool) -> None:
        if automatic:
            self.box.blockSignals(True)
            self.box.setValue(self._derived)
            self.box.blockSignals(False)
