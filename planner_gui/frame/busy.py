"""A sign in the status bar while a worker is busy."""

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QToolButton, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.widgets.plain import PlainLabel
from solver.text import tr


class BusyIndicator(QWidget):
    def __init__(self, shell: Shell, worker: Worker, text: str, *, cancellable: bool) -> None:
        super().__init__()
        bar = QProgressBar(minimum=0, maximum=0, textVisible=False)
        bar.setFixedSize(90, 12)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(PlainLabel(text))
        layout.addWidget(bar)
        if cancellable:
            cancel = QToolButton()
            cancel.setText(tr("Cancel"))
            cancel.setFixedHeight(self.fontMetrics().height() + 4)
            cancel.clicked.connect(worker.abandon)
            layout.addWidget(cancel)
        shell.statusBar().addPermanentWidget(self)
        self.hide()
        worker.busy_changed.connect(self.setVisible)
