"""The weeks and plans that a script hands in, checked and made what the core expects."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, product
from operator import attrgetter, itemgetter
from typing import Any
from weakref import WeakValueDictionary

from solver.api.conforming import (
    conformed,
    fault,
    hints_of,
    id_text,
    is_missing,
    refuse,
    require_type,
)
from solver.errors import Notice
from solver.plan import Plan
from solver.tables import row_tables
from solver.week import Option, Week, declare_ids

_ID = itemgetter(0)  # of a line's item, or an option's warehouse
_ORDER_SETS = [name for name, hint in hints_of(Plan).items() if hint == frozenset[str]]

# Weeks whose orders need no second look, by identity. Orders are immutable and are most of a week.
_trusted: WeakValueDictionary[int, Week] = WeakValueDictionary()


def trusted(week: Week) -> Week:
    """For a week that has been through a reader's checks."""
    _trusted[id(week)] = week
    return week


def sound_week(week: Week, *, declaring: bool = False) -> Week:
    """An equal week with the declared types throughout. With `declaring`, it lists every id."""
    require_type(week, Week, "week")
    is_trusted = _trusted.get(id(week)) is week
    sound = conformed(replace(week, orders=()) if is_trusted else week, Week, "week")
    sound = replace(
        sound,
        orders=week.orders if is_trusted else sound.orders,
        items=tuple(dict.fromkeys(sound.items)),
        warehouses=tuple(dict.fromkeys(sound.warehouses)),
    )
    if declaring:
        sound = declare_ids(sound)
    checks = [_horizon_faults, _listing_faults, _undeclared_in_tables]
    checks += [] if is_trusted else [_order_faults]
    refuse([notice for check in checks for notice in check(sound)])
    if sound.orders is week.orders and not declaring:
        trusted(week)
    return sound


def require_whole_stock(week: Week) -> None:
    """A solve can count parts of a unit, but a file that holds the week cannot."""
    cause = "To be saved, it must hold whole units."
    parted = (key for key, levels in week.stock.items() if any(level % 1 for level in levels))
    refuse([fault(f"week.stock[{key!r}]", cause) for key in parted])


def sound_plan(plan: Plan, path: str = "plan") -> Plan:
    require_type(plan, Plan, path)
    changes: dict[str, Any] = {name: getattr(plan, name) for name in _ORDER_SETS}
    for name in ("assignments", "notes"):
        changes[name] = _without_gaps(getattr(plan, name))
    hints = hints_of(Plan)
    return replace(plan, **{n: conformed(v, hints[n], f"{path}.{n}") for n, v in changes.items()})


def _without_gaps(entries: Any) -> Any:
    if not isinstance(entries, Mapping) or set(map(type, entries.values())) <= {str}:
        return entries
    return {order: value for order, value in entries.items() if not is_missing(value)}


def own_ids(given: Week, sound: Week, rows: str) -> Callable[[str], Any] | None:
    """The way back from text to a script's own ids of orders or warehouses, unless it used text."""
    theirs = getattr(given, rows)
    if theirs is getattr(sound, rows):
        return None
    names = [row.id if hasattr(row, "id") else next(iter(row)) for row in theirs]
    own = {id_text(name): name for name in names if type(name) is not str}
    return (lambda name: own.get(name, name)) if own else None


def renamed(plan: Plan, order: Callable[[str], Any], warehouse: Callable[[str], Any]) -> Plan:
    sets: dict[str, Any] = {n: frozenset(map(order, getattr(plan, n))) for n in _ORDER_SETS}
    return replace(
        plan,
        assignments={order(name): warehouse(place) for name, place in plan.assignments.items()},
        notes={order(name): note for name, note in plan.notes.items()},
        **sets,
    )


def _horizon_faults(week: Week) -> Iterator[Notice]:
    most = (week.first_day.max - week.first_day).days
    if not 1 <= week.days <= most:
        yield fault("week.days", f"It must be from 1 to {most}, not {week.days}.")
        return
    for key, levels in week.stock.items():
        if len(levels) != week.days:
            cause = f"It must hold a level for each of the {week.days} days, not {len(levels)}."
            yield fault(f"week.stock[{key!r}]", cause)


def _listing_faults(week: Week) -> Iterator[Notice]:
    for name, index in (("items", week.item_index), ("warehouses", week.warehouse_index)):
        for position, row in enumerate(getattr(week, name)):
            if index[row.id] != position:
                yield fault(f"week.{name}", f"It lists {row.id!r} twice, with different values.")
    if "" in week.warehouse_index:
        yield fault("week.warehouses", "A warehouse's id cannot be empty.")
    for zone, trips in week.zone_options.items():
        yield from _rival_trips(trips, f"week.rates, zone {zone!r}")


def _rival_trips(trips: Sequence[Option], path: str) -> Iterator[Notice]:
    """A plan names only the warehouse, so it could not say which trip it means."""
    for warehouse, count in Counter(trip.warehouse for trip in dict.fromkeys(trips)).items():
        if count > 1:
            yield fault(path, f"It has two different trips from {warehouse!r}.")


def _undeclared(path: str, name: str, listing: str) -> Notice:
    return fault(path, f"{name!r} is not in week.{listing}. List it, or call solver.declare_ids.")


def _undeclared_in_tables(week: Week) -> Iterator[Notice]:
    """Rules are left out: a standing rule may name what this week lacks."""
    for key in week.stock:
        if key[0] not in week.warehouse_index:
            yield _undeclared(f"week.stock[{key!r}]", key[0], "warehouses")
        if key[1] not in week.item_index:
            yield _undeclared(f"week.stock[{key!r}]", key[1], "items")
    for table in (table for table in row_tables() if not table.in_rules):
        for kind, known in (("warehouse", week.warehouse_index), ("item", week.item_index)):
            for field, (number, row) in product(
                table.referring_to(kind), enumerate(table.rows(week))
            ):
                if (name := getattr(row, field)) not in known:
                    yield _undeclared(f"week.{table.name}[{number}].{field}", name, f"{kind}s")


def _order_faults(week: Week) -> Iterator[Notice]:
    """Sets and counts show whether there is a fault; only then are the orders walked to find it."""
    if len(week.order_index) < len(week.orders):
        for name, count in Counter(order.id for order in week.orders).items():
            if count > 1:
                yield fault("week.orders", f"It lists {name!r} twice. Give each truck its own id.")
    lines = chain.from_iterable(map(attrgetter("lines"), week.orders))
    yield from _first_uses(week, "lines", "item", {*map(_ID, lines)} - week.item_index.keys())
    used = set[str]()
    for number, options in enumerate(map(attrgetter("options"), week.orders)):
        if options:
            used |= (its := set(map(_ID, options)))
            if len(its) < len(options):
                yield from _rival_trips(options, f"week.orders[{number}].options")
    yield from _first_uses(week, "options", "warehouse", used - week.warehouse_index.keys())


def _first_uses(week: Week, rows: str, kind: str, unknown: set[str]) -> Iterator[Notice]:
    for number, order in enumerate(week.orders if unknown else ()):
        for position, name in enumerate(map(_ID, getattr(order, rows))):
            if name in unknown:
                unknown.remove(name)
                path = f"week.orders[{number}].{rows}[{position}].{kind}"
                yield _undeclared(path, name, f"{kind}s")
