"""The call list, the transfers, the purchases and what was accepted, as tables."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from typing import Any, NamedTuple

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver.remedies.calls import calls_of
from solver.remedies.decisions import answer_to, has_truck
from solver.remedies.proposal import Postponement, Proposal
from solver.review.wording import item_name, warehouse_label, warehouse_name
from solver.scoring.supply.trucks import TransferTruck, cost_of_purchase, transfer_trucks
from solver.text import day, mark, money, number, tr, weekday
from solver.week import Line, Purchase, Week

_ANSWERS = {
    "open": ("", mark("To call"), ""),
    "agreed": ("✓ ", mark("Agreed"), "good"),
    "refused": ("✕ ", mark("Refused"), "muted"),
    "firm": ("✕ ", mark("Never postponed"), "muted"),
}


class Accepted(NamedTuple):
    """One remedy in force. Only one of the three is set."""

    order: str = ""
    transfer: str = ""
    purchase: int | None = None  # its row in the week


def customer_of(proposal: Proposal, order: str) -> str:
    week = proposal.before.week
    return week.orders[week.order_index[order]].customer


def standing(proposal: Proposal, week: Week, postponement: Postponement) -> str:
    """The answer, or "firm" where the customer is no longer to be asked."""
    answer, customer = answer_to(week, postponement), customer_of(proposal, postponement.order)
    firm = any(row.customer == customer for row in week.rules.firm_customers)
    return "firm" if firm and answer != "agreed" else answer


def call_sheet(proposal: Proposal, week: Week) -> Sheet:
    calls, proposed = calls_of(proposal), proposal.before.week
    rows = [each for call in calls for each in call.postponements]
    parties = [
        call.customer or (tr("Zone {zone}", zone=call.zone) if call.zone else tr("No zone"))
        for call in calls
        for _ in call.postponements
    ]
    answers = [_ANSWERS[standing(proposal, week, each)] for each in rows]
    loads = [_load(proposed, proposed.orders[proposed.order_index[e.order]].lines) for e in rows]
    column = partial(Column, tone=lambda row: answers[row][2])
    worth = tr("What the week would cost more without this later date alone.")
    return Sheet(
        keys=[each.order for each in rows],
        columns=(
            column("who", tr("Customer or zone"), parties, widest=34),
            column("order", tr("Order"), [each.order for each in rows]),
            _dates("date", tr("Delivery date"), [each.date for each in rows]),
            _dates("new_date", tr("New date"), [each.new_date for each in rows]),
            _amounts("worth", tr("Worth"), [each.worth for each in rows], tooltip=lambda _: worth),
            column("answer", tr("Answer"), [sign + tr(text) for sign, text, _ in answers]),
            column("load", tr("On the truck"), loads, tooltip=loads.__getitem__),
        ),
        empty_text=tr("No later date is proposed."),
    )


def transfer_sheet(proposal: Proposal, week: Week) -> Sheet:
    trucks, proposed = proposal.transfers, proposal.before.week
    loads = [_load(proposed, truck.lines) for truck in trucks]
    sources = [warehouse_label(week, truck.from_warehouse) for truck in trucks]
    targets = [warehouse_label(week, truck.to_warehouse) for truck in trucks]
    lanes = [tr("Estimated") if t.id in proposal.estimated else tr("Your own") for t in trucks]
    states = ["✓ " + tr("Accepted") if has_truck(week, t) else tr("Proposed") for t in trucks]
    return Sheet(
        keys=[truck.id for truck in trucks],
        columns=(
            Column("from", tr("From warehouse"), sources),
            Column("to", tr("To warehouse"), targets),
            _dates("date", tr("Loads"), [truck.date for truck in trucks]),
            _dates("arrival", tr("Arrives"), [truck.arrival for truck in trucks]),
            _amounts("cost", tr("Cost"), [truck.cost for truck in trucks]),
            _amounts("worth", tr("Worth"), [proposal.transfer_worth[t.id] for t in trucks]),
            Column("lane", tr("Lane"), lanes),
            Column("state", tr("Status"), states),
            Column("load", tr("On the truck"), loads, tooltip=loads.__getitem__),
        ),
        empty_text=tr("No transfer is proposed."),
    )


def purchase_sheet(week: Week, purchases: Sequence[Purchase]) -> Sheet:
    items = [week.items[week.item_index[row.item]].label for row in purchases]
    places = [warehouse_label(week, row.warehouse) for row in purchases]
    return Sheet(
        keys=purchases,
        columns=(
            Column("warehouse", tr("Warehouse"), places, widest=30),
            Column("item", tr("Item"), items),
            _dates("date", tr("Needed by"), [row.date for row in purchases]),
            Column("units", tr("Units to buy"), [row.quantity for row in purchases], Kind.WHOLE),
            _amounts("cost", tr("Cost to buy"), [cost_of_purchase(week, r) for r in purchases]),
        ),
        empty_text=tr("Nothing has to be bought."),
    )


def accepted_sheet(week: Week) -> Sheet:
    rows: dict[Accepted, tuple[str, str, date, float | None]] = {}
    for order in week.orders:
        if order.asked_date and order.asked_date < order.date:
            text = tr("Order {order}, asked for {day}", order=order.id, day=day(order.asked_date))
            text = f"{order.customer}: {text}" if order.customer else text
            rows[Accepted(order=order.id)] = tr("Later date"), text, order.date, None
    for truck in transfer_trucks(week):
        rows[Accepted(transfer=truck.id)] = (
            tr("Transfer"),
            _trip(week, truck),
            truck.date,
            truck.cost,
        )
    for position, row in enumerate(week.purchases):
        text = tr(
            "{load}, at {warehouse}",
            load=_load(week, [Line(row.item, row.quantity)]),
            warehouse=warehouse_name(week, row.warehouse),
        )
        cost = cost_of_purchase(week, row)
        rows[Accepted(purchase=position)] = tr("Purchase"), text, row.date, cost
    kinds, texts, dates, costs = ([row[n] for row in rows.values()] for n in range(4))
    return Sheet(
        keys=list(rows),
        columns=(
            Column("kind", tr("Remedy"), kinds),
            _dates("date", tr("Date"), dates),
            _amounts("cost", tr("Cost"), costs),
            Column("what", tr("What"), texts, tooltip=lambda row: str(texts[row])),
        ),
        empty_text=tr("Nothing is accepted yet. What you accept is listed here, to withdraw."),
    )


def _trip(week: Week, truck: TransferTruck) -> str:
    return tr(
        "{transfer}, from {source} to {target}. {load}",
        transfer=truck.id,
        source=warehouse_name(week, truck.from_warehouse),
        target=warehouse_name(week, truck.to_warehouse),
        load=_load(week, truck.lines),
    )


def _load(week: Week, lines: Sequence[Line]) -> str:
    return "; ".join(
        tr("{item}: {units}", item=item_name(week, item, opening=True), units=number(units))
        for item, units in lines
    )


def _dates(key: str, title: str, values: Sequence[Any]) -> Column:
    """With the weekday, as it is said on the phone."""
    return Column(key, title, values, Kind.DATE, display=lambda d: f"{weekday(d)[:3]} {day(d)}")


def _amounts(key: str, title: str, values: Sequence[Any], **more: Any) -> Column:
    return Column(key, title, values, Kind.MONEY, display=lambda cost: money(cost, 0), **more)
