"""All the input of one planning run, as immutable data. An edit makes a new week."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import NamedTuple

from solver.records import tuple_ends_at
from solver.rules import Rules


class Line(NamedTuple):
    """The whole units of one item on an order's truck."""

    item: str
    quantity: int


class Option(NamedTuple):
    """A warehouse where an order can load, `delay` days before delivery, and the trip's cost."""

    warehouse: str
    cost: float
    delay: int = 0


class Rate(NamedTuple):
    """An option for every order of the zone that has no options of its own."""

    zone: str
    warehouse: str
    cost: float
    delay: int = 0


@tuple_ends_at("customer")
class Order(NamedTuple):
    """One truck, delivered on `date`. With no options of its own it takes its zone's rates.

    It cannot be put off past `latest_date`. Where `date` was agreed with the customer in place of
    another, `asked_date` is the one first asked for.
    """

    id: str
    date: datetime.date
    lines: tuple[Line, ...] = ()
    options: tuple[Option, ...] = ()
    zone: str = ""
    customer: str = ""
    latest_date: datetime.date | None = None
    asked_date: datetime.date | None = None


@tuple_ends_at("name")
class Item(NamedTuple):
    """A product, and the price of a missing unit. Only an item that nobody orders may lack one.

    `units_per_slot` is how many fill one of a truck's slots. Without it, it is never transferred.
    """

    id: str
    price: float | None = None
    name: str = ""
    units_per_slot: int | None = None

    @property
    def label(self) -> str:
        return self.name or self.id


class Receipt(NamedTuple):
    """Units that are expected at a warehouse. They are added to its stock from `date` on."""

    warehouse: str
    item: str
    date: datetime.date
    quantity: int


class Warehouse(NamedTuple):
    """A place that holds stock and loads trucks."""

    id: str
    name: str = ""

    @property
    def label(self) -> str:
        return self.name or self.id


class Transfer(NamedTuple):
    """One line of a truck between two warehouses, which loads on `date`.

    The lines of a truck share its `transfer` id, warehouses and date. An empty `cost` or `delay`
    is the lane's. With `in_stock` the stock's levels already show it, so only its cost counts.
    """

    transfer: str
    from_warehouse: str
    to_warehouse: str
    date: datetime.date
    item: str
    quantity: int
    cost: float | None = None
    delay: int | None = None
    in_stock: bool = False


class Purchase(NamedTuple):
    """Units bought at the item's price, which the warehouse has from `date` on.

    With `in_stock` the stock's levels already show them, so only their cost counts.
    """

    warehouse: str
    item: str
    date: datetime.date
    quantity: int
    in_stock: bool = False


class Refusal(NamedTuple):
    """The order's customer has refused a delivery on `date`. No later date is proposed again."""

    order: str
    date: datetime.date


class Shipment(NamedTuple):
    """The order's truck left `warehouse` on `date`, and no plan can move it.

    An empty `cost` is that of the order's option there. A truck that left before the first day of
    stock takes no units, as that stock already lacks them.
    """

    order: str
    warehouse: str
    date: datetime.date
    cost: float | None = None


@dataclass(frozen=True, kw_only=True)
class Week:
    """The input of one planning run, over `days` days from `first_day`.

    `warehouses` and `items` list every id that the orders, the stock and the rates use.
    `stock` maps (warehouse, item) to its level on each day of the horizon, before any order.
    """

    first_day: datetime.date
    days: int = 7
    orders: tuple[Order, ...] = ()
    stock: Mapping[tuple[str, str], tuple[int, ...]] = field(default_factory=dict)
    items: tuple[Item, ...] = ()
    warehouses: tuple[Warehouse, ...] = ()
    rates: tuple[Rate, ...] = ()
    rules: Rules = field(default_factory=Rules)
    transfers: tuple[Transfer, ...] = ()
    purchases: tuple[Purchase, ...] = ()
    refusals: tuple[Refusal, ...] = ()
    shipments: tuple[Shipment, ...] = ()
    shipped_through: datetime.date | None = None  # the last day that has passed
    receipts: tuple[Receipt, ...] = ()
    # The stock is what was on hand at one time, so the horizon follows the orders as they change.
    stock_is_snapshot: bool = field(default=False, compare=False)
    snapshot_date: datetime.date | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return (
            f"<Week of {self.days} days from {self.first_day}: {len(self.orders)} orders, "
            f"{len(self.warehouses)} warehouses, {len(self.items)} items>"
        )

    def date_of(self, day: int) -> datetime.date:
        return self.first_day + datetime.timedelta(days=int(day))

    @property
    def last_day(self) -> datetime.date:
        return self.date_of(self.days - 1)

    @property
    def dates(self) -> list[datetime.date]:
        return [self.date_of(day) for day in range(self.days)]

    @cached_property
    def first_open_day(self) -> datetime.date | None:
        """The first day that has not passed. None until something has shipped."""
        passed = self.shipped_through or max((row.date for row in self.shipments), default=None)
        if passed is None:
            return None
        return datetime.date.fromordinal(
            min(max(passed.toordinal() + 1, self.first_day.toordinal()), passed.max.toordinal())
        )

    @cached_property
    def shipment_of(self) -> dict[str, Shipment]:
        return {row.order: row for row in self.shipments if row.order in self.order_index}

    @cached_property
    def order_index(self) -> dict[str, int]:
        return {order.id: index for index, order in enumerate(self.orders)}

    @cached_property
    def warehouse_index(self) -> dict[str, int]:
        return {warehouse.id: index for index, warehouse in enumerate(self.warehouses)}

    @cached_property
    def item_index(self) -> dict[str, int]:
        return {item.id: index for index, item in enumerate(self.items)}

    @cached_property
    def zone_options(self) -> dict[str, tuple[Option, ...]]:
        by_zone: dict[str, list[Option]] = {}
        for rate in self.rates:
            by_zone.setdefault(rate.zone, []).append(Option(rate.warehouse, rate.cost, rate.delay))
        return {zone: tuple(options) for zone, options in by_zone.items()}

    def options_of(self, order: Order) -> tuple[Option, ...]:
        """The order's options before the rules narrow or change them."""
        return order.options or self.zone_options.get(order.zone, ())


def declare_ids(week: Week) -> Week:
    """Add the warehouses and items that the week's own tables use but the week does not list."""
    warehouses = [warehouse for warehouse, _ in week.stock]
    warehouses += _named_in_tables(week, "warehouse")
    warehouses += [option.warehouse for order in week.orders for option in order.options]
    items = [item for _, item in week.stock]
    items += [line.item for order in week.orders for line in order.lines]
    items += _named_in_tables(week, "item")
    new_warehouses = tuple(map(Warehouse, _missing(warehouses, week.warehouse_index)))
    new_items = tuple(map(Item, _missing(items, week.item_index)))
    if not new_warehouses and not new_items:
        return week
    return replace(week, warehouses=week.warehouses + new_warehouses, items=week.items + new_items)


def id_kind_of(field_name: str) -> str:
    """A row's field says what it holds: `warehouse` and `to_warehouse` both hold a warehouse."""
    return field_name.rpartition("_")[2]


def _named_in_tables(week: Week, kind: str) -> list[str]:
    names = []
    for rows in (getattr(week, table.name) for table in fields(week)):
        if isinstance(rows, tuple) and rows:
            holders = [name for name in rows[0]._fields if id_kind_of(name) == kind]
            names += [getattr(row, name) for row in rows for name in holders]
    return names


def _missing(used: Iterable[str], known: Mapping[str, int]) -> list[str]:
    return [name for name in dict.fromkeys(used) if name not in known]
