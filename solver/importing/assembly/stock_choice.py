"""Which export of a stock file is used."""

from collections.abc import Sequence
from datetime import date

from solver.importing.parts import StockExport, StockPart
from solver.importing.reading_log import ReadingLog
from solver.text import day, listing, tr
from solver.week import Order


def choose_export(
    stock: StockPart,
    orders: Sequence[Order],
    wanted: int | None,
    log: ReadingLog,
    planned_from: date | None = None,
) -> int:
    """`planned_from` is the first day of the planned week that the stock is to update."""
    exports = dict(enumerate(stock.exports, start=1))
    if wanted in exports:
        return wanted
    if wanted is not None:
        cause = tr(
            "There is no stock export {number}. The file holds: {exports}.",
            number=wanted,
            exports=_described(exports),
        )
        log.error(cause, stock.place)
    within = {}
    for count, export in exports.items():
        first, last = export.first_day, export.last_day
        within[count] = sum(first <= order.date <= last for order in orders)
    most = max(within.values())
    if orders and not most:
        earliest = min(order.date for order in orders)
        return min(reversed(exports), key=lambda n: abs(exports[n].last_day - earliest))
    # A stray order or two must not favour an old export over its fresher successor.
    fitting = {count: export for count, export in exports.items() if within[count] >= 0.9 * most}
    for count, export in exports.items():
        # A mid-week export need only fit the orders that are still to come.
        if planned_from and export.first_day >= planned_from and count > max(fitting):
            to_come = sum(order.date >= export.first_day for order in orders)
            if within[count] and within[count] >= 0.9 * to_come:
                fitting[count] = export
    if len(fitting) > 1 and wanted is None:
        cause = tr(
            "Several stock exports fit the orders: {exports}. The last one is used; choose "
            "another by its number.",
            exports=_described(fitting),
        )
        log.warn(cause, stock.place)
    return max(fitting)


def _described(exports: dict[int, StockExport]) -> str:
    return listing(
        tr("{number} ({first} to {last})", number=n, first=day(e.first_day), last=day(e.last_day))
        for n, e in exports.items()
    )
