"""The selected orders: why they are where they are, and every alternative with its price."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QLineEdit, QSizePolicy, QTabBar, QVBoxLayout, QWidget

from planner_gui.frame.document import Change, Document
from planner_gui.panes.review.alternative_sheet import (
    alternative_sheet,
    brief_amount,
    key_of,
    signed_amount,
)
from planner_gui.panes.review.preview import Preview
from planner_gui.panes.review.queue_updater import QueueUpdater
from planner_gui.spreadsheet.list_view import ListView
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from solver.review.alternatives import (
    Alternative,
    joint_moves_of,
    later_dates_of,
    moves_of,
    swaps_of,
)
from solver.review.captions import headline
from solver.review.explanation import explain
from solver.review.reasons import Reason
from solver.text import mark, tr

OPTIONS, SWAPS, LATER = range(3)
_TAB_MARGIN = 26
# For each kind: its tab, its first column, and what to say when there is none.
_WORDS = (
    (mark("Options"), mark("Warehouse"), mark("Give the order an option in the Orders tab.")),
    (mark("Swaps"), mark("With order"), mark("No unpinned order is worth a trade with it.")),
    (mark("Later"), mark("Deliver"), mark("It cannot load anywhere a day or two later.")),
)


class OrderDetail(QWidget):
    """`orders`, `evaluation` and `chosen` are what is on screen; `refresh` updates them."""

    chosen_changed = Signal()

    def __init__(self, document: Document, updater: QueueUpdater) -> None:
        super().__init__()
        self._document, self._updater = document, updater
        self.orders: tuple[str, ...] = ()
        self.evaluation = document.evaluation
        self._kinds: list[list[Alternative]] = [[], [], []]
        self._queue = updater.queue
        self._previewed: Alternative | None = None
        self._filling = False
        self.title = PlainLabel()
        self.why = PlainLabel(wrap=True)
        self.kinds = QTabBar()
        self.view = ListView(tr("Alternatives"), 0)
        self.preview = Preview()
        self.note = QLineEdit(placeholderText=tr("Note (T)"))
        self.note.setAccessibleName(tr("Note"))
        self.buttons = QGridLayout()
        self._lay_out()
        self._later = QTimer(self, singleShot=True)
        self._later.timeout.connect(self._refresh_if_seen)
        self.kinds.currentChanged.connect(self._show_kind)
        self.view.selection_moved.connect(self._show_chosen)
        document.selection_changed.connect(self._follow_selection)
        document.changed.connect(self._follow)
        updater.changed.connect(self._follow_selection)
        self._show(fresh=True)

    @property
    def chosen(self) -> Alternative | None:
        alternatives = self._kinds[self.kinds.currentIndex()]
        return next((a for a in alternatives if key_of(a) == self.view.current_key()), None)

    def refresh(self) -> None:
        self._later.stop()
        orders, evaluation = self._document.selected_orders, self._document.evaluation
        if (orders, evaluation, self._updater.queue) != (self.orders, self.evaluation, self._queue):
            fresh = orders != self.orders
            self.orders, self.evaluation, self._queue = orders, evaluation, self._updater.queue
            self._show(fresh=fresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_selection()

    def _lay_out(self) -> None:
        bold = self.font()
        bold.setBold(True)
        self.title.setFont(bold)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        # Room for a usual explanation, so that the table does not jump from order to order.
        self.why.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        self.why.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.why.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.kinds.setDrawBase(False)
        self.kinds.setToolTip(tr("The amount on a tab is what its best alternative would save."))
        self.kinds.setUsesScrollButtons(False)
        self.kinds.setElideMode(Qt.TextElideMode.ElideLeft)
        for tab, _, _ in _WORDS:
            self.kinds.addTab(tr(tab))
        self.buttons.setSpacing(2)
        self.buttons.addWidget(self.note, 0, 0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 0, 2, 0)
        layout.setSpacing(1)
        for widget in (self.title, self.why, self.kinds):
            layout.addWidget(widget)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.preview, 1)
        layout.addLayout(self.buttons)

    def _follow(self, change: Change) -> None:
        if change.opened:
            self.refresh()
        elif change.figures:
            self._later.start(self._updater.pause)

    def _follow_selection(self) -> None:
        # Enter in a table edits and then selects: that too waits for the typing to pause.
        if not self._later.isActive():
            self._later.start(0)

    def _refresh_if_seen(self) -> None:
        if self.isVisible():
            self.refresh()

    def _show(self, *, fresh: bool) -> None:
        evaluation, orders, kind = self.evaluation, self.orders, OPTIONS
        self._kinds = [[], [], []]
        if len(orders) == 1:
            (order,), queue = orders, self._queue
            moves, swaps = moves_of(evaluation, order), swaps_of(evaluation, order)
            self._kinds = [moves, swaps, later_dates_of(evaluation, order)]
            if not (queue and Reason.SWAP in queue.entry_of(order)[0]):
                swaps = []
            why = explain(evaluation, order, moves, swaps, queue.shortages if queue else ())
            kind = SWAPS if _saving(swaps) > _saving(moves) else OPTIONS
        elif orders:
            self._kinds[OPTIONS] = joint_moves_of(evaluation, orders)
            why = tr("Each row prices loading there, together, all the selected orders that can.")
        else:
            why = tr(
                "Select an order, here or in the Orders table, to see why it loads where it does "
                "and what each alternative would cost. F8 goes to the next one to review."
            )
        self.title.setText(headline(evaluation, orders))
        self.title.setToolTip(plain_tooltip(self.title.text()))
        self.why.setText(why)
        self.why.setToolTip(plain_tooltip(why))
        self.why.set_tone("" if orders else "muted")
        if fresh or not self.note.isModified():
            notes = {evaluation.plan.notes.get(order, "") for order in orders}
            self.note.setText(notes.pop() if len(notes) == 1 else "")
        self.note.setEnabled(bool(orders))
        self._show_tabs(kind if fresh else self.kinds.currentIndex())
        self._show_kind(keep_row=not fresh)

    def _show_tabs(self, current: int) -> None:
        self.kinds.blockSignals(True)
        worded, brief = zip(*map(self._tab_texts, range(len(_WORDS))), strict=True)
        needed = sum(map(self.fontMetrics().horizontalAdvance, worded)) + len(worded) * _TAB_MARGIN
        for kind, text in enumerate(worded if needed <= self.width() else brief):
            self.kinds.setTabText(kind, text)
            self.kinds.setTabEnabled(kind, kind == OPTIONS or len(self.orders) == 1)
        self.kinds.setCurrentIndex(current)
        self.kinds.blockSignals(False)

    def _tab_texts(self, kind: int) -> tuple[str, str]:
        """With its saving in words, and as a bare change for where words do not fit."""
        name, saving = tr(_WORDS[kind][0]), _saving(self._kinds[kind])
        change = brief_amount(self.evaluation, -saving)
        if not change.startswith("-"):
            return name, name
        amount = signed_amount(self.evaluation, saving).removeprefix("+")
        return tr("{choice}: saves {amount}", choice=name, amount=amount), f"{name} {change}"

    def _show_kind(self, *_: object, keep_row: bool = False) -> None:
        kind, key = self.kinds.currentIndex(), self.view.current_key()
        alternatives, (_tab, heading, none) = self._kinds[kind], _WORDS[kind]
        empty = tr(none) if self.orders else ""
        sheet = alternative_sheet(self.evaluation, alternatives, tr(heading), empty)
        self._filling = True
        self.view.show_sheet(sheet)
        if not (keep_row and key in sheet.row_of):
            # A costlier move is never the default: one key press would apply it.
            better = [each for each in alternatives if each.price and each.price.objective < 0]
            staying = [each for each in alternatives if each.current]
            key = next(map(key_of, better + staying + alternatives), None)
            self.view.scrollToTop()
        self.view.select_keys([key])
        self._filling = False
        self._previewed = None
        self._show_chosen()

    def _show_chosen(self) -> None:
        chosen = self.chosen
        if not self._filling and (chosen is None or chosen is not self._previewed):
            self._previewed = chosen
            self.preview.show_alternative(self.evaluation, chosen)
            self.chosen_changed.emit()


def _saving(alternatives: list[Alternative]) -> float:
    """What the best of them saves in total cost, if it is better than the plan."""
    price = alternatives[0].price if alternatives else None
    return max(0.0, -price.total) if price and price.objective < 0 else 0.0
