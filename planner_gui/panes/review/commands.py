"""The review's keys, buttons and menu."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDockWidget, QSizePolicy, QToolButton

from planner_gui.frame.shell import Shell
from planner_gui.panes.review.alternative_sheet import alternative_text, signed_amount
from planner_gui.panes.review.detail import LATER, OPTIONS, SWAPS
from planner_gui.panes.review.pane import ReviewPane
from planner_gui.panes.review.reviewer import Reviewer
from planner_gui.panes.review.thresholds import edit_thresholds
from planner_gui.widgets.plain import plain_tooltip
from solver.text import tr


class ReviewCommands(QObject):
    """Plain letters work while the focus is in the pane. F8 brings it there from anywhere."""

    def __init__(self, shell: Shell, pane: ReviewPane, dock: QDockWidget) -> None:
        super().__init__(shell)
        self._shell, self._pane, self._dock, self._detail = shell, pane, dock, pane.detail
        self._reviewer = reviewer = Reviewer(shell, pane)
        shell.menus["plan"].addSeparator()
        forth, back = partial(self._step, 1), partial(self._step, -1)
        shell.add_action("plan", "review_next", tr("&Next order to review"), forth, "F8")
        shell.add_action("plan", "review_back", tr("&Previous order to review"), back, "Shift+F8")
        self._menu = shell.menus["plan"].addMenu(tr("Re&view"))
        self._menu.aboutToShow.connect(self._detail.refresh)
        move = self._add("move", tr("Apply the selected alternative"), "M", reviewer.move)
        keep = self._add("keep", tr("Keep as reviewed"), "K", reviewer.keep)
        pin = self._add("pin", tr("Pin or unpin"), "P", reviewer.toggle_pin)
        flag = self._add("flag", tr("Flag or remove the flag"), "F", reviewer.toggle_flag)
        self._add("note", tr("Write a note"), "T", self._write_note)
        self._menu.addSeparator()
        onward = self._add("forth", tr("Next"), "N", forth)
        self._add("previous", tr("Previous"), "B", back)
        self._menu.addSeparator()
        self._add("options", tr("Show the options"), "O", partial(self._show_kind, OPTIONS))
        self._add("swaps", tr("Show the swaps"), "S", partial(self._show_kind, SWAPS))
        self._add("later", tr("Show later dates"), "L", partial(self._show_kind, LATER))
        self._add("item", tr("Plot the next item"), "I", self._detail.preview.show_next_item)
        self._menu.addSeparator()
        self._add("queue", tr("Go to the queue"), "Q", partial(self._show_list, 0))
        self._add("shortages", tr("Go to the shortages"), "G", partial(self._show_list, 1))
        self._add("history", tr("Go to the history"), "H", partial(self._show_list, 2))
        self._add("thresholds", tr("Thresholds…"), "", partial(edit_thresholds, shell))

        self._pin, self._flag = self._button(pin, 0, 1), self._button(flag, 0, 2)
        self._move, self._keep = self._button(move, 1, 0), self._button(keep, 1, 1)
        self._keep.setText(tr("Keep (K)"))
        self._button(onward, 1, 2).setText(tr("Next (N)"))
        self._detail.buttons.setColumnStretch(0, 1)
        self._detail.view.opened.connect(reviewer.move)
        self._detail.note.editingFinished.connect(reviewer.save_note)
        self._detail.note.returnPressed.connect(self._detail.view.setFocus)
        self._detail.chosen_changed.connect(self._word_buttons)
        self._word_buttons()

    def _add(self, name: str, text: str, key: str, slot: Callable[[], object]) -> QAction:
        action = QAction(text, self._pane, shortcut=QKeySequence(key))
        action.setObjectName(f"review_{name}")
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        # A key that is held down must not decide on order after order, unseen.
        action.setAutoRepeat(name in ("forth", "previous"))
        action.triggered.connect(lambda: slot())
        self._pane.addAction(action)
        # The menu only names the key: a shortcut of its own would fire inside every open menu.
        self._menu.addAction(f"{text}\t{key}" if key else text).triggered.connect(action.trigger)
        return action

    def _button(self, action: QAction, row: int, column: int) -> QToolButton:
        button = QToolButton()
        button.setToolTip(action.text())
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        across = QSizePolicy.Policy.Preferred if column else QSizePolicy.Policy.Ignored
        button.setSizePolicy(across, QSizePolicy.Policy.Fixed)
        button.clicked.connect(action.trigger)
        self._detail.buttons.addWidget(button, row, column)
        return button

    def _word_buttons(self) -> None:
        orders, chosen, evaluation = (
            self._detail.orders,
            self._detail.chosen,
            self._detail.evaluation,
        )
        plan, text = evaluation.plan, tr("Move (M)")
        if chosen and chosen.current:
            text = tr("Pin here (M)")
        elif chosen and chosen.price:
            cost = signed_amount(evaluation, chosen.price.total)
            if chosen.partner:
                text = tr("Swap: {cost} (M)", cost=cost)
            elif chosen.delivery:
                text = tr("Put off: {cost} (M)", cost=cost)
            else:
                text = tr("Move: {cost} (M)", cost=cost)
        self._move.setText(text)
        self._move.setToolTip(plain_tooltip(alternative_text(evaluation, chosen) if chosen else ""))
        self._move.setEnabled(bool(chosen and chosen.price))
        pinned = bool(orders) and plan.pins.issuperset(orders)
        flagged = bool(orders) and (plan.flagged - plan.reviewed).issuperset(orders)
        self._pin.setText(tr("Unpin (P)") if pinned else tr("Pin (P)"))
        self._flag.setText(tr("Unflag (F)") if flagged else tr("Flag (F)"))
        for button in (self._keep, self._pin, self._flag):
            button.setEnabled(bool(orders))

    def _come_forward(self) -> None:
        self._dock.show()
        self._dock.raise_()
        self._dock.activateWindow()

    def _step(self, direction: int) -> None:
        self._show_list(0)
        self._reviewer.step(direction)

    def _show_list(self, index: int) -> None:
        self._come_forward()
        self._pane.lists.setCurrentIndex(index)
        self._pane.lists.currentWidget().setFocus()

    def _show_kind(self, kind: int) -> None:
        self._come_forward()
        self._detail.refresh()
        if self._detail.kinds.isTabEnabled(kind):
            self._detail.kinds.setCurrentIndex(kind)
        self._detail.view.setFocus()

    def _write_note(self) -> None:
        self._come_forward()
        self._detail.refresh()
        self._detail.note.setFocus()
        self._detail.note.selectAll()
