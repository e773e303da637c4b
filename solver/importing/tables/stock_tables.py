"""The two table layouts of stock: a row for each day, or a column for each."""

import datetime

from solver.importing import values
from solver.importing.parts import Part, StockExport, StockPart, check_horizon, repeated_stock_row
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.values.date_forms import is_date
from solver.importing.values.known_ids import same_text
from solver.text import day, listing, tr


def _stock_keys(table: FoundTable, log: ReadingLog) -> list[tuple[str, str]]:
    warehouses = values.ids(table.column("warehouse"), log)
    return list(zip(warehouses, values.ids(table.column("item"), log), strict=True))


def _one_spelling(keys: list[tuple[str, str]], dates: list[datetime.date]) -> list[tuple[str, str]]:
    """Rows that differ by case or spaces are of one series, unless they state the same day."""
    first: dict[tuple[str, ...], tuple[str, str]] = {}
    same = {key: first.setdefault(tuple(map(same_text, key)), key) for key in dict.fromkeys(keys)}
    if len(first) == len(same):
        return keys
    joined = [same[key] for key in keys]
    return joined if len(set(zip(joined, dates, strict=True))) == len(keys) else keys


def read_stock(table: FoundTable, log: ReadingLog) -> Part:
    grid = table.grid
    keys = _stock_keys(table, log)
    dates = values.dates(table.column("date"), log, "daily")
    keys = _one_spelling(keys, dates)
    quantities = values.levels(table.column("quantity"), log)
    horizon = sorted(set(dates))
    if not horizon:
        log.error(tr("The stock table has no rows, so the week has no dates."), grid.place)
    if not horizon or not check_horizon(horizon, grid.place, log):
        return StockPart(grid.place, ())
    by_date: dict[tuple[str, str], dict[datetime.date, int]] = {key: {} for key in keys}
    for row, key, date, quantity in zip(table.rows, keys, dates, quantities, strict=True):
        if date in by_date[key] and all(key):
            log.error(repeated_stock_row(*key), grid.place_at(row))
        by_date[key][date] = quantity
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
    return StockPart(grid.place, (StockExport(horizon[0], len(horizon), levels),))


def read_stock_by_date(table: FoundTable, log: ReadingLog) -> Part:
    grid = table.grid
    # A header that starts with a digit is meant as a date: a mistyped one must not drop a day.
    columns = [
        column
        for column, cell in enumerate(table.header)
        if str(cell).strip()[:1].isdigit() or is_date(cell)
    ]
    dates = values.dates(grid.area([table.header_row], columns), log, "daily")
    keys = _stock_keys(table, log)
    in_order = [column for _, column in sorted(zip(dates, columns, strict=True))]
    flat = values.levels(grid.area(table.rows, in_order), log)
    if not check_horizon(sorted(dates), grid.place_at(table.header_row), log):
        return StockPart(grid.place, ())
    days, levels = len(dates), {}
    for index, (row, key) in enumerate(zip(table.rows, keys, strict=True)):
        if key in levels and all(key):
            log.error(repeated_stock_row(*key), grid.place_at(row))
        levels[key] = tuple(flat[index * days : (index + 1) * days])
    return StockPart(grid.place, (StockExport(min(dates), days, levels),))
