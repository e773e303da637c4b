"""The lists above the order in hand."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QSplitter

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.review.detail import OrderDetail
from planner_gui.panes.review.lists import ReviewLists
from planner_gui.panes.review.queue_updater import QueueUpdater

_PREPARE_MILLISECONDS = 500


class ReviewPane(QSplitter):
    def __init__(self, shell: Shell) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.updater = QueueUpdater(shell, self)
        self.lists = ReviewLists(shell, self.updater)
        self.detail = OrderDetail(shell.document, self.updater)
        for widget, share in ((self.lists, 1), (self.detail, 2)):
            self.addWidget(widget)
            self.setStretchFactor(self.indexOf(widget), share)
        self.setChildrenCollapsible(False)
        self.setSizes([190, 400])
        self.lists.queue.opened.connect(self.detail.view.setFocus)
        shell.document.changed.connect(self._prepare_plot)

    def sizeHint(self) -> QSize:
        return QSize(max(330, 19 * self.fontMetrics().height()), 500)

    def _prepare_plot(self, change: Change) -> None:
        if change.opened:  # so that the first order selected shows as fast as the rest
            QTimer.singleShot(_PREPARE_MILLISECONDS, self, self.detail.preview.prepare)
