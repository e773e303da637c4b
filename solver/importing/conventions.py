"""How the week's files write their numbers and dates, so that one file can settle another."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from statistics import fmean

from solver.errors import Place
from solver.limits import LARGEST_NUMBER
from solver.week import Week

_NEAR = datetime.timedelta(days=7)


@dataclass
class Conventions:
    """Only columns that leave no doubt add to it. A file in `doubtful` is read a second time."""

    marks: set[tuple[str, str, str]] = field(default_factory=set)  # file, usual mark, its mark
    date_orders: set[tuple[str, str]] = field(default_factory=set)  # file, order
    days: set[datetime.date] = field(default_factory=set)  # of orders and stock
    warehouses: set[str] = field(default_factory=set)  # that orders can load at
    # The length and mean of the longest column of stock levels (True), and of other units (False).
    sizes: dict[bool, tuple[int, float]] = field(default_factory=dict)
    doubtful: set[str] = field(default_factory=set)
    complete: bool = False  # all files have been seen

    def decimal_mark(self, place: Place, usual: str) -> str:
        """Files with another separator come from another locale, and say nothing of this one."""
        peers = {(file, mark) for file, theirs, mark in self.marks if usual in ("", theirs)}
        return self._unanimous(place, peers)

    def add_sizes(self, units: Iterable[float], count: int, *, are_levels: bool) -> None:
        sizes = [abs(size) for size in units if 0 < abs(size) <= LARGEST_NUMBER]
        if sizes and count > self.sizes.get(are_levels, (-1, 0))[0]:
            self.sizes[are_levels] = count, fmean(sizes)

    def add_sizes_of(self, week: Week) -> None:
        """The open week's, which any column of the input outweighs."""
        self.add_sizes({n for levels in week.stock.values() for n in levels}, 0, are_levels=True)
        lines = {line.quantity for order in week.orders for line in order.lines}
        self.add_sizes(lines, 0, are_levels=False)

    def usual_size(self, place: Place, *, of_levels: bool) -> float | None:
        self.doubtful.add(place.file)
        return self.sizes[of_levels][1] if self.complete and of_levels in self.sizes else None

    def date_order(self, place: Place) -> str:
        return self._unanimous(place, self.date_orders)

    def known_days(self, place: Place) -> set[datetime.date]:
        self.doubtful.add(place.file)
        return self.days if self.complete else set()

    def known_warehouses(self, place: Place) -> set[str]:
        self.doubtful.add(place.file)
        return self.warehouses if self.complete else set()

    def _unanimous(self, place: Place, shown: set[tuple[str, str]]) -> str:
        self.doubtful.add(place.file)
        own = {habit for file, habit in shown if file == place.file}
        conventions = own or {habit for _, habit in shown}
        return next(iter(conventions)) if self.complete and len(conventions) == 1 else ""


def lie_near(dates: set[datetime.date], known: set[datetime.date]) -> bool:
    """Whether every date is within a week of a known one."""
    reach = range(-_NEAR.days, _NEAR.days + 1)
    return all(any(date + datetime.timedelta(n) in known for n in reach) for date in dates)
