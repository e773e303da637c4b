"""The panel that each part of the Overview stands on."""

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QVBoxLayout, QWidget

from planner_gui.widgets.plain import PlainLabel


class Card(QFrame):
    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(8, 6, 8, 6)
        self.column.setSpacing(2)
        for widget in widgets:
            self.column.addWidget(widget)


def heading(text: str = "") -> PlainLabel:
    label = PlainLabel(text, wrap=True)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label
