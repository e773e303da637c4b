"""The one step that would do more than going through the queue order by order."""

from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.widgets.plain import PlainLabel
from solver.review.freeze import frozen_orders
from solver.review.queue import Queue
from solver.review.reasons import Reason
from solver.text import tr

_MOST_SAVINGS_BY_HAND = 100


class Advice(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._action = ""
        self.label, self.button = PlainLabel(wrap=True, tone="accent"), QToolButton()
        self.button.clicked.connect(lambda: shell.action(self._action).trigger())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.button)

    def show_for(self, queue: Queue | None) -> None:
        text, button, self._action = _advice(queue) if queue else ("", "", "")
        self.label.setText(text)
        self.button.setText(button)
        self.button.setVisible(bool(button))
        self.setVisible(bool(text))


def _advice(queue: Queue) -> tuple[str, str, str]:
    """The sentence, its button's text, and the name of the button's action."""
    if queue.offer:
        return queue.offer.text(queue.evaluation), tr("Re-plan"), "replan_now"
    many = queue.count_of(Reason.SAVING | Reason.SWAP) > _MOST_SAVINGS_BY_HAND
    # Mid-week, Solve would reshuffle what the depots have been told.
    if many and not frozen_orders(queue.evaluation).any():
        return tr("A solve with GRASP would clear most of these."), "", ""
    if queue.beyond_moves:
        return queue.remedy_text(), tr("Remedies"), "find_remedies"
    return "", "", ""
