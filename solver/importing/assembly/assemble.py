"""The parts put together as a week."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from solver.errors import Place
from solver.importing.assembly.completing import completed
from solver.importing.assembly.cross_checks import check_week
from solver.importing.assembly.own_exports import (
    counted_twice,
    is_named_stock_after,
    is_stock_after,
)
from solver.importing.assembly.reconciling import reconciled
from solver.importing.assembly.selection import Selection
from solver.importing.assembly.stock import (
    check_receipts,
    fitted_to_orders,
    with_stock,
    with_unit_costs,
    without_past_receipts,
    without_totals,
)
from solver.importing.assembly.stock_choice import choose_export
from solver.importing.parts import OptionsPart, OrdersPart, RowsPart, StockExport, StockPart
from solver.importing.reading_log import ReadingLog
from solver.importing.values.known_ids import KnownIds
from solver.tables import ITEMS, RATES
from solver.tables.receipts import RECEIPTS
from solver.text import listing, mark, tr
from solver.week import Option, Order, Week, declare_ids


def report_missing_parts(selection: Selection, log: ReadingLog) -> None:
    orders = selection.part(OrdersPart)
    stock = selection.part(StockPart)
    trips = selection.part(OptionsPart) or selection.of(RATES)
    needs_trips = orders is not None and orders.orders and not orders.lists_options
    cases = (
        (not orders, mark("The orders are missing: add the XML export or an orders table.")),
        (
            not stock,
            mark("The stock is missing: add the stock export or a stock table."),
        ),
        (
            not selection.of(ITEMS) and not (stock and stock.unit_costs),
            mark("The prices are missing: add the price list or an items table."),
        ),
        (
            needs_trips and not trips,
            mark("The transport costs are missing: add a rates table or an options table."),
        ),
    )
    if causes := [tr(cause) for missing, cause in cases if missing]:
        # A skipped file may be the missing one, and its fault is then the real cause.
        log.errors += selection.passed_over
        for cause in causes:
            log.error(cause, Place())


def assemble(
    selection: Selection, base: Week, log: ReadingLog, *, planned: bool = False
) -> tuple[Week, int | None]:
    """`base` with the selected parts in place of its own, and the number of the export used."""
    selection = replace(selection, parts=reconciled(selection.parts, base, log))
    adding = log.options.keep_other_rows
    week = replace(base, orders=_orders(selection, base, log))
    for part in selection.parts:
        if isinstance(part, RowsPart):
            week = part.table.with_rows(week, _merged(part, part.table.rows(week), adding))
    chosen = None
    if stock := selection.part(StockPart):
        planned_from = base.first_day if planned else None
        chosen = choose_export(stock, week.orders, log.options.stock_export, log, planned_from)
        export = stock.exports[chosen - 1]
        if stock.in_blocks:
            export = without_totals(export, week)
        before = [StockExport(base.first_day, base.days, base.stock)] if base.stock else []
        if is_named_stock_after(stock) or is_stock_after(stock, before, week.orders):
            log.warnings.append(counted_twice(stock.place))
        week = with_stock(week, export, stock.place, log)
    week = declare_ids(week)
    if stock:
        week = with_unit_costs(week, stock, log)
    if week.stock_is_snapshot and (new := stock or selection.part(OrdersPart)):
        week = fitted_to_orders(week, base, new.place, log)
    if stock and base.stock and not adding and not selection.of(RECEIPTS):
        week = without_past_receipts(week, stock.place, log)
    elif dated := selection.of(RECEIPTS) or stock:
        check_receipts(week, dated.place, log)
    check_week(week, selection, log)
    return week, chosen


def _merged(part: RowsPart, old: Sequence[Any], adding: bool) -> Iterable[Any]:
    """A new row takes the place of the old one with its key. Items and warehouses always stay."""
    table = part.table
    if not adding and not table.lists:
        return part.rows
    if not table.key:
        # Importing the same rows again must not double them.
        return (*old, *(Counter(part.rows) - Counter(old)).elements())
    rows = {table.key_of(row): row for row in old}
    lasting = [column.attribute for column in table.columns if column.optional and table.lists]
    for row in part.rows:
        before = rows.get(table.key_of(row), row)
        unsaid = (field for field in lasting if getattr(row, field) == table.defaults[field])
        rows[table.key_of(row)] = row._replace(**{f: getattr(before, f) for f in unsaid})
    return rows.values()


def _orders(selection: Selection, base: Week, log: ReadingLog) -> tuple[Order, ...]:
    part, listed = selection.part(OrdersPart), selection.part(OptionsPart)
    adding = log.options.keep_other_rows
    orders = base.orders
    if part:
        new = completed(part, base, has_options=bool(listed), adding=adding)
        orders = tuple({order.id: order for order in (*(orders if adding else ()), *new)}.values())
    if listed:
        known = {order.id for order in orders}
        if unknown := [name for name in listed.by_order if name not in known]:
            cause = tr(
                "There are options for unknown orders: {orders}.",
                orders=KnownIds(known).suggesting(unknown),
            )
            none_fits = len(unknown) == len(listed.by_order)
            place = listed.place_of("order", unknown[0]) or listed.place
            (log.error if none_fits else log.warn)(cause, place)
        orders = tuple(
            _with_options(order, listed.by_order[order.id], adding)
            if order.id in listed.by_order
            else order
            for order in orders
        )
    source = listed or part
    return _one_option_each(orders, source.place, log) if source else orders


def _with_options(order: Order, options: Sequence[Option], adding: bool) -> Order:
    named = {option.warehouse for option in options}
    kept = [option for option in order.options if adding and option.warehouse not in named]
    return order._replace(options=(*kept, *options))


def _one_option_each(orders: Sequence[Order], place: Place, log: ReadingLog) -> tuple[Order, ...]:
    result, changed = [], []
    for order in orders:
        if len({option.warehouse for option in order.options}) < len(order.options):
            best: dict[str, Option] = {}
            for option in order.options:
                best[option.warehouse] = min(option, best.get(option.warehouse, option))
            order = order._replace(options=tuple(best.values()))
            changed.append(order.id)
        result.append(order)
    if changed:
        cause = tr(
            "These orders list a warehouse twice, and keep its cheapest trip: {orders}.",
            orders=listing(changed),
        )
        log.warn(cause, place, tuple(changed))
    return tuple(result)
