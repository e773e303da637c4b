"""The call list: whom to ask for a later date, and what each has answered."""

from functools import partial

from planner_gui.panes.remedies import sheets
from planner_gui.panes.remedies.page import ListPage
from planner_gui.panes.remedies.state import Remedying
from planner_gui.spreadsheet.sheet import Sheet
from solver.edits.network import set_rows
from solver.exporting import remedy_lists
from solver.project import Project
from solver.remedies.decisions import accept, forget_refusals, refuse
from solver.rules import FirmCustomer
from solver.tables.remedy_tables import FIRM_CUSTOMERS
from solver.text import tr


class CallsPage(ListPage):
    def __init__(self, state: Remedying) -> None:
        super().__init__(state, tr("Call list"), 6)
        selected = self._selected
        self.agreed = self.add_button(
            "✓ " + tr("Agreed"), self._agree, partial(selected, "open", "refused")
        )
        self.refused = self.add_button(
            "✕ " + tr("Refused"), self._refuse, partial(selected, "open")
        )
        self.ask_again = self.add_button(
            tr("Ask again"), self._forget, partial(selected, "refused")
        )
        self.never = self.add_button(tr("Never this customer"), self._spare, self._customers)
        self.never.setToolTip(tr("Never propose a later date to this customer, in any week."))
        self.bar.addStretch()
        self.exporting = self.add_button(tr("Export…"), self._export, lambda: self.view.sheet.keys)

    def sheet(self) -> Sheet:
        if proposal := self.state.proposal:
            return sheets.call_sheet(proposal, self.document.project.week)
        return self.nothing_found()

    def remark(self) -> str:
        if self._having("refused", "firm"):
            return tr("Find remedies again, and other orders take the place of those refused.")
        return tr("Select an order, or several, and mark the customer's answer.")

    def _having(self, *answers: str) -> list[str]:
        proposal, week = self.state.proposal, self.document.project.week
        if proposal is None:
            return []
        later = proposal.postponements
        return [each.order for each in later if sheets.standing(proposal, week, each) in answers]

    def _selected(self, *answers: str) -> list[str]:
        keys = set(self.view.selected_keys())
        return [order for order in self._having(*answers) if order in keys]

    def _customers(self) -> list[str]:
        proposal, orders = self.state.proposal, self._selected("open", "agreed", "refused")
        names = {sheets.customer_of(proposal, order) for order in orders} if proposal else set()
        return sorted(names - {""})

    def _agree(self) -> None:
        if proposal := self.state.proposal:
            orders = self._selected("open", "refused")
            self.state.decide(
                tr("Accept later dates"),
                lambda now, report, stop: accept(now, proposal, report, stop, orders=orders),
            )
            self._go_on()

    def _refuse(self) -> None:
        if proposal := self.state.proposal:
            orders = self._selected("open")
            self.state.decide(
                tr("Mark as refused"), lambda now, *_: refuse(now, proposal, orders=orders)
            )
            self._go_on()

    def _forget(self) -> None:
        orders = self._selected("refused")
        self.state.decide(tr("Ask again"), lambda now, *_: forget_refusals(now, orders=orders))

    def _spare(self) -> None:
        customers = list(map(FirmCustomer, self._customers()))

        def spare(project: Project, *_: object) -> Project:
            rows = dict.fromkeys((*project.week.rules.firm_customers, *customers))
            return set_rows(project, table=FIRM_CUSTOMERS, rows=list(rows))

        self.state.decide(tr("Never this customer"), spare)

    def _go_on(self) -> None:
        """To the next order that has no answer."""
        listed = [self.view.sheet.keys[row] for row in self.view.table.rows.tolist()]
        last = max(map(listed.index, self.view.selected_keys()), default=-1)
        waiting = set(self._having("open"))
        self.view.select_keys([order for order in listed[last + 1 :] if order in waiting][:1])

    def _export(self) -> None:
        if proposal := self.state.proposal:
            self.export(remedy_lists.call_sheet(proposal, self.document.project.week))
