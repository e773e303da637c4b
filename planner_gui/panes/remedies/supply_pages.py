"""The transfers that are proposed, and the purchases that cover the rest."""

from dataclasses import replace
from functools import partial

from planner_gui.panes.remedies import sheets
from planner_gui.panes.remedies.page import ListPage
from planner_gui.panes.remedies.state import Remedying
from planner_gui.panes.week_tabs import Tables
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.widgets.ticks import CheckBox
from solver.exporting import remedy_lists
from solver.remedies.decisions import accept, buy, has_truck
from solver.remedies.purchases import needed_purchases
from solver.tables import Table
from solver.tables.remedy_tables import LANES, TRANSFERS
from solver.text import tr
from solver.week import Purchase


class TransfersPage(ListPage):
    def __init__(self, state: Remedying) -> None:
        super().__init__(state, tr("Transfers"), 8)
        self.estimates = CheckBox(
            tr("Where there is no lane, use one estimated from this week's trips")
        )
        self.estimates.clicked.connect(self._estimate)
        self.column.insertWidget(1, self.estimates)
        self.accepting = self.add_button(tr("Accept selected"), self._accept, self._selected)
        self.bar.addStretch()
        self.lanes = self.add_button(tr("Edit the lanes"), partial(self._open, LANES))
        self.by_hand = self.add_button(tr("Type a transfer"), partial(self._open, TRANSFERS))

    def sheet(self) -> Sheet:
        if proposal := self.state.proposal:
            return sheets.transfer_sheet(proposal, self.document.project.week)
        return self.nothing_found()

    def remark(self) -> str:
        project, proposal = self.document.project, self.state.proposal
        if not project.remedy_settings.transfers:
            return tr("Transfers are turned off, under “More settings”.")
        if proposal and proposal.estimated:
            return tr("Check the cost and the days of an estimated lane with the carrier.")
        if not project.week.rules.lanes and not project.remedy_settings.estimate_lanes:
            return tr("A transfer needs a lane. Type your lanes, or tick the box to use estimates.")
        return tr("Trucks that take stock to the warehouse that lacks it.")

    def refresh(self) -> None:
        super().refresh()
        wanted = self.document.project.remedy_settings
        self.estimates.setChecked(wanted.estimate_lanes)
        self.estimates.setEnabled(wanted.transfers)

    def _estimate(self, estimate: bool) -> None:
        project = self.document.project
        wanted = replace(project.remedy_settings, estimate_lanes=estimate)
        self.document.apply(tr("Set the remedies"), replace(project, remedy_settings=wanted))
        self.state.finder.abandon()
        self.state.find()

    def _selected(self) -> list[str]:
        week, keys = self.document.project.week, self.view.selected_keys()
        trucks = self.state.proposal.transfers if self.state.proposal else ()
        return [truck.id for truck in trucks if truck.id in keys and not has_truck(week, truck)]

    def _accept(self) -> None:
        if proposal := self.state.proposal:
            trucks = self._selected()
            self.state.decide(
                tr("Accept transfers"),
                lambda now, report, stop: accept(now, proposal, report, stop, transfers=trucks),
            )

    def _open(self, table: Table) -> None:
        network = self.state.shell.part(Tables).network
        network.show_table(table)
        self.state.shell.tabs.setCurrentWidget(network)


class PurchasesPage(ListPage):
    """It lists what the plan lacks as it stands, so that it presumes no answer."""

    def __init__(self, state: Remedying) -> None:
        super().__init__(state, tr("Purchase list"), 1)
        self.accepting = self.add_button(tr("Accept selected"), self._accept, self._selected)
        self.bar.addStretch()
        self.exporting = self.add_button(tr("Export…"), self._export, lambda: self.view.sheet.keys)

    def sheet(self) -> Sheet:
        project = self.document.project
        if not project.plan.assignments:
            return Sheet(
                empty_text=tr("Press Solve. What the plan leaves short will be listed here.")
            )
        return sheets.purchase_sheet(project.week, self._needed())

    def remark(self) -> str:
        return tr(
            "What the plan lacks as it stands. Each later date or transfer that you accept "
            "shortens this list, so buy last."
        )

    def _needed(self) -> tuple[Purchase, ...]:
        return needed_purchases(self.document.evaluation)

    def _selected(self) -> list[Purchase]:
        if self.state.decider.busy:  # the list is about to change
            return []
        return [key for key in self.view.selected_keys() if isinstance(key, Purchase)]

    def _accept(self) -> None:
        rows = self._selected()
        self.view.select_keys(())
        self.state.decide(tr("Accept purchases"), lambda now, *_: buy(now, purchases=rows))

    def _export(self) -> None:
        week = self.document.project.week
        self.export(remedy_lists.purchase_sheet(week, self._needed(), presumes=False))
