"""A dialog of a few fields, each with a line of help."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from planner_gui.widgets.plain import PlainLabel
from solver.text import tr


class FormDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, accept_text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(28 * self.fontMetrics().height())
        self.form = QFormLayout()
        self.buttons = QDialogButtonBox()
        self.accept_button = self.buttons.addButton(
            accept_text, QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.reject_button = self.buttons.addButton(
            tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.buttons)
        self.accept_button.setDefault(True)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # Qt sizes a window before it knows where the lines of help will wrap.
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def add_field(self, label: str, field: QWidget, help_text: str) -> None:
        self.form.addRow(PlainLabel(label), field)
        if not self.focusWidget():
            field.setFocus()
        self.form.addRow(PlainLabel(help_text, wrap=True, tone="muted"))
