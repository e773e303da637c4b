"""The company's formats over several files or sheets. Tables are joined before they are read."""

from collections.abc import Sequence
from dataclasses import replace

from solver.importing.parts import OrdersPart, Part, StockPart
from solver.importing.reading_log import ReadingLog
from solver.importing.shapes.stacking import one_table
from solver.importing.values.known_ids import same_number


def joined(parts: Sequence[Part], log: ReadingLog) -> Part | None:
    """None where they overlap, and so are versions of each other."""
    orders = [part for part in parts if isinstance(part, OrdersPart) and not part.sheets]
    stocks = [part for part in parts if isinstance(part, StockPart) and part.in_blocks]
    whole: Part | None = None
    if len(orders) == len(parts):
        whole = _orders(orders)
    elif len(stocks) == len(parts):
        whole = _stock(stocks, log)
    if whole is None:
        return None
    places = tuple(part.place for part in parts)
    log.warn(one_table(places), places[0])
    return replace(whole, sheets=places)


def _are_apart(ids: Sequence[set[str]]) -> bool:
    return len(set().union(*ids)) == sum(map(len, ids))


def _orders(parts: Sequence[OrdersPart]) -> Part | None:
    if not _are_apart([{same_number(order.id) for order in part.orders} for part in parts]):
        return None
    return replace(
        parts[0],
        orders=tuple(order for part in parts for order in part.orders),
        stated=frozenset().union(*(part.stated for part in parts)),
    )


def _stock(parts: Sequence[StockPart], log: ReadingLog) -> Part | None:
    exports = [export for part in parts for export in part.exports]
    if any(len(part.exports) != 1 for part in parts):
        return None
    if len({(export.first_day, export.days) for export in exports}) > 1:
        return None
    if not _are_apart([{same_number(at) for at, _ in export.levels} for export in exports]):
        return None
    whole_log = log.apart()
    for export in exports:
        whole_log.include(export.log)
    levels = {key: days for export in exports for key, days in export.levels.items()}
    return replace(parts[0], exports=(replace(exports[0], levels=levels, log=whole_log),))
