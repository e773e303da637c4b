"""What to do next: four buttons, each over its price."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.panes.overview.card import Card
from planner_gui.panes.remedies.tab import RemediesTab
from planner_gui.panes.review.queue_updater import QueueUpdater
from planner_gui.panes.solving.controller import RunController
from planner_gui.widgets.failures import notices_of
from planner_gui.widgets.plain import PlainLabel
from solver.overview import steps
from solver.scoring.evaluation import Evaluation
from solver.text import tr

_PAUSE_MILLISECONDS = 200


class Step(Card):
    def __init__(self, title: str, slot: Callable[[], object]) -> None:
        self.button, self.price = QPushButton(title), PlainLabel(wrap=True)
        super().__init__(self.button, self.price)
        self.column.addStretch()
        self.button.clicked.connect(lambda: slot())


class Steps(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._queue = shell, shell.part(QueueUpdater)
        self._runs, self._remedies = shell.part(RunController), shell.part(RemediesTab)
        self.remedies = Step(tr("Find remedies"), self._open_remedies)
        self.reserve = self._step(tr("Try a reserve"), "stress_test")
        self.review = self._step(tr("Review the orders"), "review_next")
        self.export = self._step(tr("Export the plan…"), "export")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for step in (self.remedies, self.reserve, self.review, self.export):
            row.addWidget(step, 1)
        self._tested: Evaluation | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._test_reserve)
        self._worker = Worker(self)
        self._worker.succeeded.connect(self._show_reserve)
        self._worker.failed.connect(lambda error: shell.report(errors=notices_of(error)))
        self._queue.changed.connect(self._show_review)
        self._runs.busy_changed.connect(lambda: self._pause.start())
        self._remedies.proposal_changed.connect(self._show_remedies)
        shell.closing.connect(self._pause.stop)

    def fill(self) -> None:
        evaluation = self._shell.document.evaluation
        self._show_remedies()
        self.export.price.setText(steps.export_price(evaluation))
        self._show_review()
        if evaluation is not self._tested:
            self.reserve.price.setText(tr("Working it out…"))
            self._worker.stop()
            self._pause.start()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._worker.stop()

    def _step(self, title: str, action: str) -> Step:
        return Step(title, lambda: self._shell.action(action).trigger())

    def _open_remedies(self) -> None:
        """A new search would replace the list that the planner is calling from."""
        if self._remedies.proposal:
            self._remedies.open()
        else:
            self._remedies.find_remedies()

    def _show_remedies(self) -> None:
        evaluation, proposal = self._shell.document.evaluation, self._remedies.proposal
        self.remedies.price.setText(steps.remedies_price(evaluation, proposal))
        self.remedies.button.setText(tr("See the remedies") if proposal else tr("Find remedies"))
        self.remedies.button.setEnabled(bool(evaluation.figures.shortages))

    def _show_review(self) -> None:
        queue = self._queue.queue
        if queue is not None and queue.evaluation is self._shell.document.evaluation:
            self.review.price.setText(steps.review_price(queue))
        else:
            self.review.price.setText(tr("Working it out…"))

    def _test_reserve(self) -> None:
        document = self._shell.document
        evaluation, seed = document.evaluation, document.project.settings.seed
        if not self.isVisible() or self._runs.busy or evaluation is self._tested:
            return
        self._worker.start(
            lambda _, stop: (evaluation, steps.reserve_price(evaluation, seed, stop), stop())
        )

    def _show_reserve(self, result: tuple[Evaluation, str, bool]) -> None:
        evaluation, price, stopped = result
        if not stopped and evaluation is self._shell.document.evaluation:
            self._tested = evaluation
            self.reserve.price.setText(price)
