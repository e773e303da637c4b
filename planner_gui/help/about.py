"""The version and the credits."""

import sys
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from planner_gui.crash.log import installation
from planner_gui.style import theme
from planner_gui.widgets.plain import PlainLabel
from solver.text import tr
from solver.version import __version__

_AUTHORS = "Christian Pérez, Miguel A. Salido, David Gurrea"
_PAPER = (
    "A GRASP-based search technique for scheduling travel-optimized warehouses "
    "in a logistics company"
)
_LIBRARIES = "Python, Qt, PySide6, HiGHS, NumPy, pyqtgraph, XlsxWriter, python-calamine, defusedxml"


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About Depot Planner"))
        icon = QLabel()
        icon.setPixmap(theme.program_icon().pixmap(64, 64))
        name = PlainLabel(f"Depot Planner {__version__}")
        font = name.font()
        font.setPointSizeF(font.pointSizeF() * 1.5)
        name.setFont(font)
        column = QVBoxLayout()
        column.setSpacing(10)
        column.addWidget(name)
        for text in _paragraphs():
            label = PlainLabel(text, wrap=True)
            label.setMinimumWidth(480)
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            column.addWidget(label)
        column.addWidget(PlainLabel(installation(), wrap=True, tone="muted"))
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        column.addWidget(buttons)
        layout = QHBoxLayout(self)
        layout.setSpacing(16)
        layout.addWidget(icon, 0, Qt.AlignmentFlag.AlignTop)
        layout.addLayout(column, 1)


def _paragraphs() -> list[str]:
    if getattr(sys, "frozen", False):
        folder = Path(sys.executable).resolve().parent / "licences"
        notices = tr("Their licence notices are in {folder}", folder=folder)
    else:
        notices = tr("The standalone program has their notices in its “licences” folder.")
    return [
        tr("Plans which warehouse loads each truck. It never uses the network."),
        tr("The method builds on “{paper}” (2020), by {authors}.", paper=_PAPER, authors=_AUTHORS),
        tr("Made with {libraries}. Qt and PySide6 are used under the LGPL.", libraries=_LIBRARIES)
        + f" {notices}",
        tr("The Spanish translation was made by a language model, and no person has checked it."),
    ]
