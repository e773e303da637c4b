"""The table layouts of stock: a row for each day, a column for each, or a snapshot."""

import datetime
import math
from dataclasses import replace
from operator import add
from statistics import fmean

from solver.errors import Place
from solver.importing import values
from solver.importing.formats.grid import UNCALCULATED
from solver.importing.parts import Part, RowsPart, StockExport, StockPart, check_horizon
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import header_key
from solver.importing.tables.stock_lots import check_repeats, is_lot_header, subtotal_rows
from solver.importing.values.date_forms import is_date
from solver.importing.values.known_ids import same_text
from solver.tables import ITEMS
from solver.tables.synonyms import SYNONYMS_BY_TABLE
from solver.text import day, listing, tr
from solver.week import Item

_NO_DAY = datetime.date(2000, 1, 1)  # stands in for the date of a snapshot that has none


def _stock_keys(table: FoundTable, log: ReadingLog) -> list[tuple[str, str]]:
    warehouses = values.ids(table.column("warehouse"), log)
    return list(zip(warehouses, values.ids(table.column("item"), log), strict=True))


def _one_spelling(
    keys: list[tuple[str, str]], dates: list[datetime.date], *, has_lots: bool
) -> list[tuple[str, str]]:
    """Rows that differ by case or spaces are of one series, unless they must be of two."""
    first: dict[tuple[str, ...], tuple[str, str]] = {}
    same = {key: first.setdefault(tuple(map(same_text, key)), key) for key in dict.fromkeys(keys)}
    if len(first) == len(same):
        return keys
    joined = [same[key] for key in keys]
    return joined if has_lots or len(set(zip(joined, dates, strict=True))) == len(keys) else keys


def read_stock(table: FoundTable, log: ReadingLog) -> Part:
    grid = table.grid
    keys = _stock_keys(table, log)
    is_dated = not all(map(values.is_blank, table.column("date").cells))
    dates = values.dates(table.column("date"), log, "daily") if is_dated else [_NO_DAY] * len(keys)
    keys = _one_spelling(keys, dates, has_lots=any(map(is_lot_header, table.header)))
    quantities = values.levels(table.column("quantity"), log)
    horizon = sorted(set(dates))
    if not horizon:
        log.error(tr("The stock table has no rows, so the week has no dates."), grid.place)
        return StockPart(grid.place, ())
    if not check_horizon(horizon, grid.place, log):
        _suggest_other_meanings(keys, horizon, grid.place, log)
        return StockPart(grid.place, ())
    dated_keys = [(*key, date) for key, date in zip(keys, dates, strict=True)]
    if totals := subtotal_rows(table, dated_keys, quantities, log):
        return read_stock(table.only([row for row in table.rows if row not in totals]), log)
    check_repeats(table, dated_keys, log, is_snapshot=len(horizon) == 1)
    by_date: dict[tuple[str, str], dict[datetime.date, int]] = {key: {} for key in keys}
    for key, date, quantity in zip(keys, dates, quantities, strict=True):
        by_date[key][date] = by_date[key].get(date, 0) + quantity
    levels = {}
    for key, row in dict(zip(keys, table.rows, strict=True)).items():
        if len(by_date[key]) == len(horizon):
            levels[key] = tuple(by_date[key][date] for date in horizon)
            continue
        cause = tr(
            "The stock of {item} at {warehouse} has no row for {dates}. State every day's level.",
            warehouse=key[0],
            item=key[1],
            dates=listing(day(date) for date in horizon if date not in by_date[key]),
        )
        log.error(cause, grid.place_at(row))
    if len(levels) < len(by_date):
        _suggest_other_meanings(keys, horizon, grid.place, log)
    export = StockExport(horizon[0], len(horizon), levels, is_dated=is_dated)
    return _with_unit_costs(StockPart(grid.place, (export,)), table, keys, quantities, log)


def _suggest_other_meanings(
    keys: list[tuple[str, str]], horizon: list[datetime.date], place: Place, log: ReadingLog
) -> None:
    """Where most days lack a row, the table was hardly meant as daily levels."""
    if values.NO_DATE in horizon:
        return
    if 2 * len(keys) <= len(set(keys)) * ((horizon[-1] - horizon[0]).days + 1):
        cause = tr(
            "If this table lists expected arrivals, put “receipts” in the name of its file or "
            "sheet. If it is the stock on hand, ignore its dates in the import preview or with "
            "--column HEADER=ignore."
        )
        log.error(cause, place)


def _with_unit_costs(
    part: StockPart,
    table: FoundTable,
    keys: list[tuple[str, str]],
    quantities: list[int],
    log: ReadingLog,
) -> StockPart:
    """An item's rows may differ in cost, as lots do: it takes their mean, by the units held."""
    if "price" not in table.fields:
        return part
    log = log.apart()
    header, place = (
        table.header[table.fields["price"]],
        table.grid.place_at(table.header_row, table.fields["price"]),
    )
    if header_key(str(header)) in SYNONYMS_BY_TABLE["stock", "price"]:
        log.warn(tr("“{column}” is taken as the cost of one unit.", column=header), place)
    costs = values.amounts(table.column("price"), log, blank=math.nan)
    held: dict[str, dict[float, int]] = {}
    for (_, item), quantity, cost in zip(keys, quantities, costs, strict=True):
        # A row with no stock is often valued at 0, which is no price.
        if not math.isnan(cost) and (cost or quantity > 0):
            units = held.setdefault(item, {})
            units[cost] = units.get(cost, 0) + max(quantity, 0)
    if varying := [item for item, units in held.items() if len(units) > 1]:
        cause = tr(
            "These items have several unit costs, and take their mean by the units held: {items}.",
            items=listing(varying),
        )
        log.warn(cause, place)
    items = tuple(Item(item, _mean_cost(units)) for item, units in held.items())
    return replace(part, unit_costs=RowsPart(part.place, ITEMS, items), unit_cost_log=log)


def _mean_cost(units: dict[float, int]) -> float:
    if len(units) == 1:
        return next(iter(units))
    return round(fmean(units, list(units.values()) if any(units.values()) else None), 6)


def read_stock_by_date(table: FoundTable, log: ReadingLog) -> Part:
    grid = table.grid
    # A header that starts with a digit is meant as a date: a mistyped one must not drop a day.
    columns = [
        column
        for column, cell in enumerate(table.header)
        if str(cell).strip()[:1].isdigit() or is_date(cell) or cell == UNCALCULATED
    ]
    dates = values.dates(grid.area([table.header_row], columns), log, "daily")
    keys = _stock_keys(table, log)
    in_order = [column for _, column in sorted(zip(dates, columns, strict=True))]
    flat = values.levels(grid.area(table.rows, in_order), log)
    if not check_horizon(sorted(dates), grid.place_at(table.header_row), log):
        return StockPart(grid.place, ())
    days = len(dates)
    if totals := subtotal_rows(table, keys, flat[::days], log):
        return read_stock_by_date(table.only([row for row in table.rows if row not in totals]), log)
    check_repeats(table, keys, log, is_snapshot=False)
    levels: dict[tuple[str, str], tuple[int, ...]] = {}
    for index, key in enumerate(keys):
        row = flat[index * days : (index + 1) * days]
        levels[key] = tuple(map(add, levels[key], row) if key in levels else row)
    part = StockPart(grid.place, (StockExport(min(dates), days, levels),))
    return _with_unit_costs(part, table, keys, flat[::days], log)
