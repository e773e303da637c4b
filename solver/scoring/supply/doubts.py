"""What is doubtful about the week's transfers and purchases."""

from collections.abc import Iterable

from solver.errors import Notice
from solver.scoring.arrays import Floats
from solver.scoring.supply.trucks import (
    TransferTruck,
    counted_from,
    lanes_by_ends,
    slots_of,
    slots_taken,
    transfer_trucks,
    truck_key,
)
from solver.text import listing, mark, tr
from solver.week import Week


def supply_warnings(week: Week, ledger: Floats) -> list[Notice]:
    return _about_transfers(week, ledger) + _about_purchases(week)


def lacks_units(week: Week, ledger: Floats, truck: TransferTruck) -> bool:
    """Whether its source is short of one of its items on the load day."""
    if not week.first_day <= truck.date <= week.last_day:
        return False
    levels = ledger[
        week.warehouse_index[truck.from_warehouse], :, (truck.date - week.first_day).days
    ]
    return any(levels[week.item_index[item]] < 0 for item, units in truck.lines if units)


def is_closed(week: Week, truck: TransferTruck) -> bool:
    return any(
        warehouse == truck.from_warehouse and first <= truck.date <= last
        for warehouse, first, last in week.rules.closures
    )


def _about_transfers(week: Week, ledger: Floats) -> list[Notice]:
    if not week.transfers:
        return []
    trucks, lanes = transfer_trucks(week), lanes_by_ends(week)
    costs: dict[object, set[float]] = {truck_key(truck): set() for truck in trucks}
    for row in week.transfers:
        costs[truck_key(row)] |= set() if row.cost is None else {row.cost}
    timed = {truck_key(row) for row in week.transfers if row.delay is not None}
    moving = {truck_key(row) for row in week.transfers if not row.in_stock}
    laneless = [each for each in trucks if (each.from_warehouse, each.to_warehouse) not in lanes]
    cases = (
        (
            (each for each in trucks if lacks_units(week, ledger, each)),
            mark("The source lacks the units on the load day of transfers: {names}."),
        ),
        (
            (each for each in trucks if slots_taken(week, each.lines) > slots_of(each, lanes)),
            mark("Transfers take more slots than their truck has: {names}."),
        ),
        (
            (each for each in trucks if is_closed(week, each)),
            mark("The source is closed on the load day of transfers: {names}."),
        ),
        (
            (each for each in laneless if not costs[truck_key(each)]),
            mark("Transfers with no lane and no cost of their own count as free: {names}."),
        ),
        (
            (each for each in laneless if truck_key(each) not in timed),
            mark("Transfers with no lane and no delay of their own arrive at once: {names}."),
        ),
        (
            (each for each in trucks if len(costs[truck_key(each)]) > 1),
            mark("The rows of one truck state several costs, and the first counts: {names}."),
        ),
        (
            (
                each
                for each in trucks
                if each.date < counted_from(week) and truck_key(each) in moving
            ),
            mark(
                "Transfers left before the first day of stock, so their source's stock is taken "
                "to lack them already: {names}."
            ),
        ),
        (
            (each for each in trucks if each.arrival > week.last_day),
            mark("Transfers arrive after the last day of stock: {names}."),
        ),
    )
    return [notice for found, text in cases for notice in _naming((t.id for t in found), text)]


def _about_purchases(week: Week) -> list[Notice]:
    rows = week.purchases
    unpriced = (row.item for row in rows if week.items[week.item_index[row.item]].price is None)
    outside = (
        tr("{item} at {warehouse}", item=row.item, warehouse=row.warehouse)
        for row in rows
        if not row.in_stock and not counted_from(week) <= row.date <= week.last_day
    )
    return [
        *_naming(unpriced, mark("Bought items have no price, so they count as free: {names}.")),
        *_naming(outside, mark("Purchases outside the stock's dates add no units: {names}.")),
    ]


def _naming(names: Iterable[str], text: str) -> list[Notice]:
    found = list(dict.fromkeys(names))
    return [Notice(tr(text, names=listing(found)))] if found else []
