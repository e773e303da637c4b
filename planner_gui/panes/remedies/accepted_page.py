"""The remedies in force, with their cost, and the way to withdraw them."""

from planner_gui.panes.remedies import sheets
from planner_gui.panes.remedies.page import ListPage
from planner_gui.panes.remedies.state import Remedying
from planner_gui.spreadsheet.sheet import Sheet
from solver.remedies.decisions import withdraw
from solver.scoring.supply.trucks import purchase_cost, transfer_cost
from solver.text import money, tr


class AcceptedPage(ListPage):
    def __init__(self, state: Remedying) -> None:
        super().__init__(state, tr("In the plan"), 3)
        self.withdrawing = self.add_button(
            tr("Withdraw selected"), self._withdraw, self.view.selected_keys
        )
        self.bar.addStretch()

    def sheet(self) -> Sheet:
        return sheets.accepted_sheet(self.document.project.week)

    def remark(self) -> str:
        week = self.document.project.week
        return tr(
            "Accepted remedies count in the plan's figures. Transfers cost {transfers}, and "
            "purchases {purchases}.",
            transfers=money(transfer_cost(week), 0),
            purchases=money(purchase_cost(week), 0),
        )

    def _withdraw(self) -> None:
        keys = [key for key in self.view.selected_keys() if isinstance(key, sheets.Accepted)]
        bought = self.document.project.week.purchases
        orders = [key.order for key in keys if key.order]
        trucks = [key.transfer for key in keys if key.transfer]
        rows = [bought[key.purchase] for key in keys if key.purchase is not None]
        self.view.select_keys(())
        self.state.decide(
            tr("Withdraw remedies"),
            lambda now, report, stop: withdraw(
                now, report, stop, orders=orders, transfers=trucks, purchases=rows
            ),
        )
