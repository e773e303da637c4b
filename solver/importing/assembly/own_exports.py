"""Tells a plan's exports from the input that they were made of.

The stock after a plan is in the company's blocks, which have no room for a label. It shows by its
figures beside the stock before the plan, or else by its file's name.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from solver.errors import Notice, Place
from solver.importing.parts import StockExport, StockPart
from solver.importing.tables.headers import STOCK_AFTER
from solver.importing.values.cells import folded
from solver.text import tr
from solver.week import Order

_LEAST_DRAWN = 0.5  # of the ordered units; some orders may be unassigned


def is_stock_after(
    stock: StockPart, before: Sequence[StockExport], orders: Sequence[Order]
) -> bool:
    """Whether it is one of the exports `before`, less what these orders load."""
    if not stock.in_blocks or len(stock.exports) != 1:
        return False
    return any(_is_drawn_from(stock.exports[0], export, orders) for export in before)


def is_named_stock_after(stock: StockPart) -> bool:
    name = folded(Path(stock.place.file).stem)
    return stock.in_blocks and any(words in name for words in STOCK_AFTER)


def counted_twice(place: Place) -> Notice:
    cause = tr(
        "This seems to be the stock after a plan, so its orders would be taken off twice. Use the "
        "stock before any order is served."
    )
    return Notice(cause, place)


def _is_drawn_from(after: StockExport, before: StockExport, orders: Sequence[Order]) -> bool:
    if (after.first_day, after.days) != (before.first_day, before.days):
        return False
    drawn, nothing = Counter[str](), (0,) * after.days
    for key in before.levels.keys() | after.levels.keys():
        pairs = zip(before.levels.get(key, nothing), after.levels.get(key, nothing), strict=True)
        loaded = [0, *(old - new for old, new in pairs)]
        if any(earlier > later for earlier, later in pairwise(loaded)):
            return False
        drawn[key[1]] += loaded[-1]
    ordered, due = Counter[str](), 0
    for order in orders:
        for item, quantity in order.lines:
            ordered[item] += quantity
            due += quantity * (order.date <= after.last_day)
    return drawn <= ordered and drawn.total() > _LEAST_DRAWN * due
