"""The checks that take more than one file: dates that miss each other, and unknown ids."""

from dataclasses import replace
from itertools import islice

from solver.errors import Place
from solver.importing.assembly.misspellings import misspellings
from solver.importing.assembly.selection import Selection
from solver.importing.parts import OrdersPart, StockPart, ids_of
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import folded
from solver.importing.values.known_ids import KnownIds
from solver.limits import require_plannable
from solver.scoring.checks import horizon_errors, price_errors
from solver.scoring.problem import Problem, compile_week
from solver.tables import ITEMS, OPTIONS, RATES
from solver.text import listing, mark, tr
from solver.week import Week

_MOST_POINTED_AT = 12


def check_week(week: Week, selection: Selection, log: ReadingLog) -> None:
    orders, stock = selection.part(OrdersPart), selection.part(StockPart)
    require_plannable(week, Place())
    problem = compile_week(week)
    for part, notices in (
        (stock or orders, horizon_errors(problem)),
        (selection.of(ITEMS) or orders, price_errors(problem)),
    ):
        if part:
            log.errors += [replace(notice, place=part.place) for notice in notices]
    _check_items(problem, selection, log)
    _check_warehouses(problem, selection, log)
    _check_orders(week, selection, log)
    _check_zones(week, selection, log)
    _check_spare_zones(week, selection, log)
    _check_rules(week, selection, log)


def _first_place(selection: Selection, kind: str, name: str) -> Place | None:
    return next(filter(None, (part.place_of(kind, name) for part in selection.parts)), None)


def _check_items(problem: Problem, selection: Selection, log: ReadingLog) -> None:
    week = problem.week
    ordered = {week.items[n].id for n in set(problem.line_item.tolist())}
    stocked = {item for _, item in week.stock}
    priced = {item.id for item in week.items if item.price is not None}
    cause = mark("Item {name} is unknown. Did you mean {nearest}?")
    for unknown, known, report in (
        (ordered - priced - stocked, priced, log.error),
        # A misspelt row of prices or stock shows as an item that nothing else knows.
        (priced - ordered - stocked, ordered - priced, log.error),
        (stocked - ordered - priced, ordered, log.warn),
    ):
        candidates = KnownIds(sorted(known))
        for name in sorted(unknown)[:_MOST_POINTED_AT]:
            nearest, place = candidates.nearest(name), _first_place(selection, "item", name)
            # Stock commonly lists unpriced items that nobody orders, with numbers close to others.
            is_missed = nearest not in priced or name in ordered or _lacks_row(week, nearest, name)
            if nearest and place and is_missed:
                report(tr(cause, name=name, nearest=nearest), place)


def _lacks_row(week: Week, item: str, look_alike: str) -> bool:
    places = (warehouse for warehouse, name in week.stock if name == look_alike)
    return any((warehouse, item) not in week.stock for warehouse in places)


def _check_warehouses(problem: Problem, selection: Selection, log: ReadingLog) -> None:
    week, stock = problem.week, selection.part(StockPart)
    stocked = {warehouse for warehouse, _ in week.stock}
    used = [week.warehouses[n].id for n in sorted(set(problem.option_warehouse.tolist()))]
    absent = [warehouse for warehouse in used if warehouse not in stocked]
    if not stocked or not absent:
        return
    if stock and absent == used:
        cause = tr(
            "The stock is of other warehouses ({stocked}) than the orders use ({used}).",
            stocked=listing(sorted(stocked), 5),
            used=KnownIds(sorted(stocked)).suggesting(used, 5),
        )
        log.error(cause, stock.place)
        return
    if stock and stock.in_blocks:
        cause = tr(
            "There is no block for warehouses {warehouses}. Check that the file is not cut off.",
            warehouses=KnownIds(sorted(stocked.difference(used))).suggesting(absent),
        )
        log.warn(cause, stock.place)
        return
    known = KnownIds(sorted(stocked))
    for name in absent[:_MOST_POINTED_AT]:
        place = _first_place(selection, "warehouse", name) or (stock and stock.place)
        if place and (nearest := known.nearest(name)):
            cause = tr(
                "The stock has no warehouse {name}. Did you mean {nearest}?",
                name=name,
                nearest=nearest,
            )
            log.warn(cause, place)


def _check_orders(week: Week, selection: Selection, log: ReadingLog) -> None:
    if not (part := selection.part(OrdersPart)):
        return
    if not part.orders:
        log.warn(tr("There are no orders in it, so there is nothing to plan."), part.place)
    elif part.stated and "zone" not in part.stated and not any(map(week.options_of, week.orders)):
        cause = tr(
            "The orders have no zone column and no options, so no warehouse can serve them. Say "
            "which column is the zone, in the import preview or with --column HEADER=zone."
        )
        log.warn(cause, part.place)


def _check_spare_zones(week: Week, selection: Selection, log: ReadingLog) -> None:
    """A misspelt zone in the rates drops a lane. Rates also list zones that have no order yet."""
    if not (part := selection.of(RATES)):
        return
    ordered = {order.zone for order in week.orders if not order.options}
    served = {zone: {o.warehouse for o in its} for zone, its in week.zone_options.items()}
    rated = sorted(ordered & served.keys())  # the others are reported as having no rates
    spare = [zone for zone in served if zone not in ordered]
    for zone, meant in islice(misspellings(spare, rated), _MOST_POINTED_AT):
        # With a rate of its own from the same warehouse, it is another zone. So it is with
        # several rates and another initial, as Palencia beside Valencia.
        is_slip = len(served[zone]) == 1 or folded(zone)[0] == folded(meant)[0]
        if is_slip and served[zone].isdisjoint(served[meant]):
            cause = tr(
                "No order goes to zone {name}, so its rate is not used. Did you mean {nearest}?",
                name=zone,
                nearest=meant,
            )
            log.warn(cause, part.place_of("zone", zone) or part.place)


def _check_zones(week: Week, selection: Selection, log: ReadingLog) -> None:
    part = selection.part(OrdersPart) or selection.of(RATES) or selection.of(OPTIONS)
    stranded = [order for order in week.orders if order.zone and not week.options_of(order)]
    if part and stranded and week.rates:
        zones = list(dict.fromkeys(order.zone for order in stranded))
        cause = tr(
            "There are no rates for zones: {zones}.",
            zones=KnownIds(week.zone_options).suggesting(zones),
        )
        place = part.place_of("zone", zones[0]) or part.place
        log.warn(cause, place, tuple(order.id for order in stranded))


def _check_rules(week: Week, selection: Selection, log: ReadingLog) -> None:
    """A standing rule may name what this week lacks, so this only warns."""
    parts = [part for part in selection.parts if part.table.in_rules]
    if not parts:
        return
    known = {
        "order": list(week.order_index),
        "warehouse": list(week.warehouse_index),
        "item": list(week.item_index),
        "zone": sorted({order.zone for order in week.orders} | week.zone_options.keys()),
        "customer": sorted({order.customer for order in week.orders}),
    }
    for part in parts:
        named = ids_of(part)
        for kind in dict.fromkeys(c.kind.refers_to for c in part.table.columns if c.kind.refers_to):
            ids = KnownIds(known[kind])
            unknown = sorted(set(named[kind]).difference(known[kind]))
            if kind in ("zone", "customer"):
                unknown = list(filter(ids.nearest, unknown[:100]))
            if unknown:
                cause = tr("The rules name unknown ids: {ids}.", ids=ids.suggesting(unknown))
                log.warn(cause, part.place_of(kind, unknown[0]) or part.place)
