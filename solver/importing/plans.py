"""Plans as files: the company's JSON, the plan table, and whether a plan belongs to a week."""

import json
from collections import Counter
from dataclasses import replace
from pathlib import Path

from solver.errors import Notice, Place
from solver.formula_guard import escape
from solver.importing.formats.refusals import unknown_format
from solver.importing.parts import PlanPart
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.values import id_of
from solver.importing.values.known_ids import KnownIds
from solver.plan import Plan
from solver.project import Project
from solver.text import listing, number, tr
from solver.week import Week

# Exports number their orders from 0 each week, so another week's plan shows mostly by warehouses
# that its orders cannot use. Orders that were cancelled since planning are far more ordinary.
_FEW_ORDERS = 5
_MOST_UNUSABLE = 0.2
_MOST_STRAY = 0.01  # fewer than another week's, where rows have only shifted
_MOST_UNKNOWN = 0.5


def read_json_plan(text: str, place: Place, log: ReadingLog) -> PlanPart:
    try:
        pairs = json.loads(text, object_pairs_hook=tuple, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        detail = tr("line {line}, character {column}", line=error.lineno, column=error.colno)
        cause = tr("The JSON is damaged or cut off.")
        raise NotInputError(Notice(cause, replace(place, detail=detail))) from None
    except RecursionError:
        raise unknown_format(place) from None
    chosen: dict[str, str] = {}
    for key, value in pairs:
        if not isinstance(value, str | None):
            cause = tr("This is not a plan: a plan maps each order's id to a warehouse's id.")
            raise NotInputError(Notice(cause, replace(place, detail=key)))
        order, warehouse = id_of(escape(key)), id_of(escape(value or ""))
        if chosen.setdefault(order, warehouse) != warehouse:
            log.error(tr("The plan gives order {order} two warehouses.", order=order), place)
    plan = Plan(assignments={order: at for order, at in chosen.items() if at})
    return PlanPart(place, plan, frozenset(chosen))


def respelt(part: PlanPart, week: Week) -> PlanPart:
    """The plan with its ids as the week spells them."""
    plan, orders, warehouses = part.plan, KnownIds(week.order_index), KnownIds(week.warehouse_index)
    named = {*part.orders, *plan.assignments, *plan.notes, *plan.pins}
    matches = {name: orders.match(name) for name in named}
    claims = Counter(matches.values())
    new = {name: match if claims[match] == 1 else name for name, match in matches.items()}
    places = {name: warehouses.match(name) for name in set(plan.assignments.values())}
    plan = replace(
        plan,
        assignments={new[order]: places[at] for order, at in plan.assignments.items()},
        pins=frozenset(new[order] for order in plan.pins),
        notes={new[order]: note for order, note in plan.notes.items()},
    )
    return replace(part, plan=plan, orders=frozenset(new.values()))


def fit_plan(part: PlanPart, week: Week, log: ReadingLog) -> Plan:
    """The plan without the orders that the week lacks, named after its file."""
    plan, known = part.plan, week.order_index
    named = dict.fromkeys([*plan.assignments, *plan.notes])
    unknown = [order for order in named if order not in known]
    assignments = {order: at for order, at in plan.assignments.items() if order in known}
    unusable = [
        order
        for order, warehouse in assignments.items()
        if all(o.warehouse != warehouse for o in week.options_of(week.orders[known[order]]))
    ]
    if unknown and (len(unknown) == len(named) or _many(unknown, len(named), _MOST_UNKNOWN)):
        cause = tr(
            "This plan is of another week: {count} of its {total} orders are unknown ({orders}).",
            count=number(len(unknown)),
            total=number(len(named)),
            orders=listing(unknown, 5),
        )
        log.error(cause, part.place)
    elif _many(unusable, len(assignments), _MOST_UNUSABLE):
        cause = tr(
            "This plan is of another week: {count} of its {total} orders are at a warehouse that "
            "they cannot use ({orders}).",
            count=number(len(unusable)),
            total=number(len(assignments)),
            orders=listing(unusable, 5),
        )
        log.error(cause, part.place)
    elif unknown:
        cause = tr(
            "The plan names orders that the week lacks, which are left out: {orders}.",
            orders=KnownIds(known.keys() - named).suggesting(unknown),
        )
        log.warn(cause, part.place)
    if not log.errors and _many(unusable, len(assignments), _MOST_STRAY):
        cause = tr(
            "This plan seems made for another numbering of the week, so its figures mean little: "
            "{count} orders are at a warehouse that they cannot use ({orders}). Update the "
            "project that holds the plan, and each truck keeps its own warehouse.",
            count=number(len(unusable)),
            orders=listing(unusable, 5),
        )
        log.warn(cause, part.place)
    if strange := sorted(set(assignments.values()).difference(week.warehouse_index)):
        cause = tr(
            "The plan names unknown warehouses: {warehouses}.",
            warehouses=KnownIds(week.warehouse_index).suggesting(strange),
        )
        log.warn(cause, part.place_of("warehouse", strange[0]) or part.place)
    return replace(
        plan,
        name=Path(part.place.file).stem,
        assignments=assignments,
        pins=plan.pins.intersection(known),
        notes={order: note for order, note in plan.notes.items() if order in known},
    )


def _many(orders: list[str], total: int, share: float) -> bool:
    return len(orders) > max(_FEW_ORDERS, share * total)


def write_json_plan(path: Path, project: Project) -> None:
    chosen = project.plan.assignments
    in_order = {order.id: chosen[order.id] for order in project.week.orders if order.id in chosen}
    path.write_bytes(json.dumps(in_order, indent=1).encode("ascii") + b"\n")
