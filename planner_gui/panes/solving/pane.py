"""The pane of the solver's settings."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from planner_gui.frame.document import Document
from planner_gui.panes.solving.settings_form import SettingsForm


class SolverPane(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.form = SettingsForm(document)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(self.form)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().height() * 16, 400)
