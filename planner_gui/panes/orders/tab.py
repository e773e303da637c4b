"""The Orders tab: the order table over the lines and options of the order in hand."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter

from planner_gui.frame.document import Change, Document
from planner_gui.panes.orders.details import line_sheet, option_sheet
from planner_gui.panes.orders.sheet import order_sheet
from planner_gui.panes.tables.pane import TablePane, chain_focus
from solver.edits import plan as plan_edits
from solver.edits.orders import keep_dates, use_zone_options, withdraw_dates
from solver.project import Project
from solver.review import decisions
from solver.text import tr
from solver.updating.numbering import former_numbers
from solver.week import Order


class OrdersTab(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._document = document
        self._in_hand = ""
        self._sharing = False
        self.orders = TablePane(
            document, "orders", lambda now: order_sheet(now, former_numbers(document.project))
        )
        self.lines = TablePane(
            document, "lines", lambda now: line_sheet(now, self._order()), tr("Lines")
        )
        self.options = TablePane(
            document, "options", lambda now: option_sheet(now, self._order()), tr("Options")
        )
        self.blank_columns = self.orders.add_button(
            tr("Empty columns"),
            lambda: self.orders.view.show_blank_columns(self.blank_columns.isChecked()),
            tr("Also show the columns that hold nothing yet, such as Note and Latest date"),
        )
        self.blank_columns.setCheckable(True)
        self.orders.add_row_buttons(duplicate=True)
        self.lines.add_row_buttons()
        self.options.add_button(
            tr("Load here"), self._load_here, tr("Move the order to the selected warehouse")
        )
        self.options.add_row_buttons()
        self.options.add_own_action("load_here", tr("Load here"), self._load_here)
        self._add_order_actions()
        details = QSplitter()
        for pane, share in ((self.lines, 1), (self.options, 2)):
            details.addWidget(pane)
            details.setStretchFactor(details.indexOf(pane), share)
        details.setSizes([250, 530])
        self.addWidget(self.orders)
        self.addWidget(details)
        self.setCollapsible(0, False)
        self.setStretchFactor(0, 1)
        self.setSizes([250, 150])
        self.setFocusProxy(self.orders)
        for pane in (self.orders, self.options):
            pane.view.horizontalHeader().setStretchLastSection(True)
        self.options.view.opened.connect(self._load_here)
        self.orders.view.selection_moved.connect(self._share_selection)
        document.selection_changed.connect(self._adopt_selection)
        document.changed.connect(self._after_change)

    def show_only(self, orders: Sequence[str], description: str) -> None:
        view = self.orders.view
        self.orders.only_text = description
        view.arrange(replace(view.arrangement.widened(), only=frozenset(orders)))
        self._document.select_orders(orders)
        view.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        chain_focus(self.orders, self.lines, self.options)
        self._adopt_selection()

    def _add_order_actions(self) -> None:
        edits: dict[str, tuple[str, Callable[..., Project]]] = {
            "pin_orders": (tr("Pin"), partial(decisions.pin, pinned=True)),
            "unpin_orders": (tr("Unpin"), partial(decisions.pin, pinned=False)),
            "flag_orders": (tr("Flag for review"), partial(plan_edits.set_flagged, flagged=True)),
            "unflag_orders": (tr("Remove flag"), partial(plan_edits.set_flagged, flagged=False)),
            "use_zone_options": (tr("Use the zone's options"), use_zone_options),
            "withdraw_dates": (tr("Go back to the date first asked for"), withdraw_dates),
            "keep_dates": (tr("Do not postpone"), keep_dates),
        }
        for name, (text, edit) in edits.items():
            self.orders.add_own_action(name, text, partial(self._edit_selected, text, edit))
        typed = {"latest_date": tr("Type a latest date"), "note": tr("Type a note")}
        for key, text in typed.items():
            self.orders.add_own_action(f"type_{key}", text, partial(self._type_in, key))

    def _type_in(self, key: str) -> None:
        """The column may be out of sight, or put away for being blank."""
        view = self.orders.view
        keys = [column.key for column in view.sheet.columns]
        view.go_to(max(view.currentIndex().row(), 0), keys.index(key))
        view.edit(view.currentIndex())

    def _edit_selected(self, name: str, edit: Callable[..., Project]) -> None:
        self.orders.view.attempt(name, partial(edit, orders=self._document.selected_orders))

    def _load_here(self) -> None:
        order, view = self._order(), self.options.view
        row = view.table.row_at(view.currentIndex().row())
        if order is None or row is None:
            view.refusal.explain(tr("Select an order, then one of its options."))
            return
        moves = {order.id: self._document.project.week.options_of(order)[row].warehouse}
        previous = self._document.evaluation.problem
        view.attempt(
            tr("Move order {order}", order=order.id),
            partial(plan_edits.move_orders, moves=moves, previous=previous),
        )

    def _order(self) -> Order | None:
        week = self._document.project.week
        row = week.order_index.get(self._in_hand)
        return None if row is None else week.orders[row]

    def _share_selection(self) -> None:
        if not self.isVisible():
            return
        self._sharing = True
        self._document.select_orders(map(str, self.orders.view.selected_keys()))
        self._sharing = False
        self._show_details()

    def _adopt_selection(self) -> None:
        if self._sharing or not self.isVisible():
            return
        view, wanted = self.orders.view, self._document.selected_orders
        if set(view.selected_keys()) != set(wanted):
            view.select_keys(wanted)
        self._show_details()

    def _after_change(self, change: Change) -> None:
        # A selected order may have a new id, or the blank row may have become an order.
        if change.week and self.isVisible():
            self._share_selection()

    def _reveal_planned_option(self) -> None:
        view, planned = self.options.view, self._document.project.plan.assignments
        row = view.sheet.row_of.get((self._in_hand, planned.get(self._in_hand)))
        if row in (rows := view.table.rows.tolist()):
            view.scrollTo(view.table.index(rows.index(row), 0))

    def _show_details(self) -> None:
        selected, current = self._document.selected_orders, self.orders.view.current_key()
        in_hand = str(current) if current in selected else next(iter(selected), "")
        if in_hand != self._in_hand:
            self._in_hand = in_hand
            self.lines.refresh()
            self.options.refresh()
            self._reveal_planned_option()
        order = self._order()
        if order is None:
            lines, options = tr("Lines"), tr("Options")
        else:
            lines = tr("Lines of {order}", order=order.id)
            options = tr("Options of {order}", order=order.id)
            if not order.options and order.zone:
                options = tr("Options, from the rates of {zone}", zone=order.zone)
        self.lines.caption.setText(lines)
        self.options.caption.setText(options)
