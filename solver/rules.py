"""The business rules, as rows that a planner edits. Date ranges include both ends."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
TRUCK_SLOTS = 33


class CustomerWarehouse(NamedTuple):
    """A customer with any such row loads only at the warehouses of its rows."""

    customer: str
    warehouse: str


class ItemNotServed(NamedTuple):
    """No order that holds the item loads at the warehouse."""

    warehouse: str
    item: str


class SeasonalDelay(NamedTuple):
    """Extra days for deliveries in the range; an order takes the largest among its items."""

    warehouse: str
    item: str
    first_day: date
    last_day: date
    extra_days: int


class HomeWarehouse(NamedTuple):
    """The warehouse that greedy tries first for a zone, in place of the cheapest."""

    zone: str
    warehouse: str


class Closure(NamedTuple):
    """No truck loads at the warehouse from the first day to the last."""

    warehouse: str
    first_day: date
    last_day: date


class Capacity(NamedTuple):
    """The most trucks that load at the warehouse in a day.

    `day` is a date, a weekday such as "Sunday", or None for every day. Where several rows apply,
    a date beats a weekday, which beats every day.
    """

    warehouse: str
    trucks: int
    day: date | str | None = None


class SafetyStock(NamedTuple):
    """The level that the item should keep at the warehouse, on every day."""

    warehouse: str
    item: str
    minimum: int


class Lane(NamedTuple):
    """A truck with this many slots can take stock between the warehouses, in `delay` days."""

    from_warehouse: str
    to_warehouse: str
    cost: float
    delay: int = 0
    slots: int = TRUCK_SLOTS


class FirmCustomer(NamedTuple):
    """No later date is proposed for any order of this customer."""

    customer: str


@dataclass(frozen=True, kw_only=True)
class Rules:
    """The rows of each business rule. Date ranges include both ends."""

    customer_warehouses: tuple[CustomerWarehouse, ...] = ()
    items_not_served: tuple[ItemNotServed, ...] = ()
    seasonal_delays: tuple[SeasonalDelay, ...] = ()
    home_warehouses: tuple[HomeWarehouse, ...] = ()
    closures: tuple[Closure, ...] = ()
    capacity: tuple[Capacity, ...] = ()
    safety_stock: tuple[SafetyStock, ...] = ()
    lanes: tuple[Lane, ...] = ()
    firm_customers: tuple[FirmCustomer, ...] = ()
