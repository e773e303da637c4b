"""An export of stock put into a week. A snapshot is stretched over the days of the orders."""

from dataclasses import replace

from solver.edits.horizon import days_of_orders, with_horizon
from solver.errors import Place
from solver.importing.parts import StockExport, StockPart
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.rows import is_totals_label
from solver.importing.values.known_ids import KnownIds
from solver.limits import MOST_DAYS
from solver.text import day, listing, tr
from solver.week import Receipt, Week

_STALE_DAYS = 7


def without_totals(export: StockExport, week: Week) -> StockExport:
    """A block's row called Total is an item only if the week has such an item."""
    totals = set(filter(is_totals_label, {item for _, item in export.levels}))
    totals.difference_update(item.id for item in week.items)
    return replace(export, levels={k: v for k, v in export.levels.items() if k[1] not in totals})


def with_stock(week: Week, export: StockExport, place: Place, log: ReadingLog) -> Week:
    log.include(export.log)
    if log.options.keep_other_rows and week.stock:
        return _with_added_rows(week, export, place, log)
    if gone := [key for key in week.stock if key not in export.levels]:
        rows = (tr("{item} at {warehouse}", item=item, warehouse=at) for at, item in gone)
        log.warn(tr("Stock that the import lacks is now 0: {rows}.", rows=listing(rows)), place)
    if week.stock and week.orders and not export.is_dated:
        export = _placed_in_time(export, week, place, log)
    is_snapshot = export.days == 1
    return replace(
        week,
        first_day=export.first_day if export.is_dated else week.first_day,
        days=export.days,
        stock=export.levels,
        stock_is_snapshot=is_snapshot,
        snapshot_date=export.first_day if is_snapshot and export.is_dated else None,
    )


def _placed_in_time(export: StockExport, week: Week, place: Place, log: ReadingLog) -> StockExport:
    """Undated stock is what is on hand now, unless it is the week's own count again."""
    today = week.first_open_day
    is_same_count = export.levels == {key: levels[:1] for key, levels in week.stock.items()}
    if today and is_same_count:
        today = week.first_day if week.snapshot_date else None
    if not today:
        cause = tr(
            "The stock has no date, so it is taken as the stock at the start of the week. If "
            "trucks have left or receipts have arrived since, give it a date column."
        )
        log.warn(cause, place)
        return export
    cause = tr(
        "The stock has no date, so it is taken as that of {day}, without the trucks that have "
        "shipped. If it was counted on another day, give it a date column.",
        day=day(today),
    )
    log.warn(cause, place)
    return replace(export, first_day=today, is_dated=True)


def _with_added_rows(week: Week, export: StockExport, place: Place, log: ReadingLog) -> Week:
    start = (export.first_day - week.first_day).days if export.is_dated else 0
    lasts = export.days == 1 and (week.stock_is_snapshot or not export.is_dated)
    start = max(start, 0) if lasts else start
    if start < 0 or start + export.days > week.days:
        cause = tr(
            "To be added to the week's stock, these rows must lie within {first} to {last}.",
            first=day(week.first_day),
            last=day(week.last_day),
        )
        log.error(cause, place)
        return week
    stock = dict(week.stock)
    for key, levels in export.levels.items():
        old = stock.get(key, (0,) * week.days)
        new = levels * (week.days - start) if lasts else levels
        stock[key] = (*old[:start], *new, *old[start + len(new) :])
    return replace(week, stock=stock)


def fitted_to_orders(week: Week, before: Week, place: Place, log: ReadingLog) -> Week:
    """For a week whose stock is a snapshot, when that or the orders are new."""
    if not week.orders:
        return week
    first_day, days = days_of_orders(week)
    if before.orders and before.stock:
        # A later first day means that trucks have left, and only a snapshot's date can say so.
        start = max(before.first_day, week.snapshot_date or before.first_day)
        start = start if before.shipped_through else min(start, first_day)
        first_day, days = start, max(1, days + (first_day - start).days)
    if days > MOST_DAYS:
        latest = max(week.orders, key=lambda order: order.date)
        cause = tr(
            "The orders run from {first} to {last} (order {order}), and a week may have at most "
            "{limit} days. Check their dates.",
            first=day(first_day),
            last=day(latest.date),
            order=latest.id,
            limit=MOST_DAYS,
        )
        log.error(cause, place)
        return week
    if week.snapshot_date and (first_day - week.snapshot_date).days >= _STALE_DAYS:
        cause = tr(
            "The stock is that of {date}, and the orders start on {first}. Check that it is the "
            "latest.",
            date=day(week.snapshot_date),
            first=day(first_day),
        )
        log.warn(cause, place)
    return with_horizon(week, first_day, days)


def with_unit_costs(week: Week, stock: StockPart, log: ReadingLog) -> Week:
    """They stand in for a price list, or for its gaps among the ordered items."""
    if not stock.unit_costs:
        return week
    priced = {item.id for item in week.items if item.price is not None}
    ordered = {line.item for order in week.orders for line in order.lines}
    costs = {item.id: item.price for item in stock.unit_costs.rows if item.id not in priced}
    if priced:
        costs = {item: cost for item, cost in costs.items() if item in ordered}
    if not costs:
        return week
    log.include(stock.unit_cost_log)
    if priced:
        cause = tr(
            "These items have no price, and take the unit cost beside their stock: {items}.",
            items=listing(costs),
        )
        log.warn(cause, stock.place)
    items = (item._replace(price=costs.get(item.id, item.price)) for item in week.items)
    return replace(week, items=tuple(items))


def without_past_receipts(week: Week, place: Place, log: ReadingLog) -> Week:
    """For the receipts of an open project, when newer stock comes that counts them already."""
    if not (past := _past_receipts(week)):
        return week
    cause = tr(
        "These receipts are dated before the new stock, which counts them already, and are "
        "removed: {rows}.",
        rows=_listed(past),
    )
    log.warn(cause, place)
    gone = set(past)
    return replace(week, receipts=tuple(row for row in week.receipts if row not in gone))


def check_receipts(week: Week, place: Place, log: ReadingLog) -> None:
    stocked = {name for key in week.stock for name in key}
    known = KnownIds(sorted(stocked))
    ordered = {line.item for order in week.orders for line in order.lines} if week.receipts else ()
    named = {name for row in week.receipts for name in row[:2] if name not in ordered}
    if week.stock and (unknown := sorted(named - stocked)):
        cause = tr(
            "The receipts name ids that the stock lacks: {ids}.", ids=known.suggesting(unknown)
        )
        log.warn(cause, place)
    if past := _past_receipts(week):
        cause = tr(
            "These receipts are dated before the stock, and are added to it. Delete those that it "
            "counts already: {rows}.",
            rows=_listed(past),
        )
        log.warn(cause, place)


def _past_receipts(week: Week) -> list[Receipt]:
    counted_by = week.snapshot_date if week.stock_is_snapshot else week.first_day
    return [row for row in week.receipts if week.stock and counted_by and row.date < counted_by]


def _listed(receipts: list[Receipt]) -> str:
    rows = (tr("{item} at {warehouse}", item=row.item, warehouse=row.warehouse) for row in receipts)
    return listing(dict.fromkeys(rows))
