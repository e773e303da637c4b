"""Tables that have the headers of another, and are told from it by what they hold."""

from collections.abc import Sequence
from dataclasses import replace

from solver.importing.options import DAY_FIRST, MONTH_FIRST
from solver.importing.shapes.sheet import Sheet, layouts_of
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import header_key, known_headers
from solver.importing.tables.matching import is_called
from solver.importing.tables.week_ids import WeekIds, id_key
from solver.importing.values.date_forms import date_of
from solver.tables import RATES, STOCK, Table
from solver.tables.receipts import RECEIPTS
from solver.tables.remedy_tables import LANES
from solver.text import tr


def find_receipts(sheets: Sequence[Sheet]) -> None:
    """Beside the stock on hand, dated rows that are no stock of every day are what is to come."""
    stocks = [(sheet, sheet.table) for sheet in sheets if sheet.table and sheet.holds(STOCK)]
    stocks = [(sheet, table) for sheet, table in stocks if not table.layout.date_columns]
    if len(stocks) < 2 or any(sheet.holds(RECEIPTS) for sheet in sheets):
        return
    counts = [table for _, table in stocks if len(set(table.column("date").cells)) == 1]
    undated = {row for table in counts if "date" not in table.fields for row in _rows(table)}
    dated = [(sheet, table) for sheet, table in stocks if "date" in table.fields]
    for sheet, table in dated if counts else ():
        if is_called(STOCK, sheet.grid.place):
            continue
        is_one_arrival = len(dated) == 1 and len(counts) == len(stocks) and _rows(table) < undated
        if is_one_arrival or _has_gaps(table):
            fields = {name: n for name, n in table.fields.items() if name != "price"}
            _take_for(RECEIPTS, sheet, table, fields)


def _rows(stock: FoundTable) -> set[tuple[str, str]]:
    pairs = set(zip(stock.column("warehouse").cells, stock.column("item").cells, strict=True))
    return {(id_key(warehouse), id_key(item)) for warehouse, item in pairs}


def _has_gaps(table: FoundTable) -> bool:
    """Whether some warehouse and item lack a day, however the dates are read."""
    columns = (table.column(field).cells for field in ("warehouse", "item", "date"))
    cells = set(zip(*columns, strict=True))
    written, lengths = {cell for *_, cell in cells}, []
    for order in (DAY_FIRST, MONTH_FIRST):
        dates = [date for cell in written if (date := date_of(cell, order))]
        if dates and len(dates) == len(written):
            lengths.append((max(dates) - min(dates)).days + 1)
    return bool(lengths) and len(cells) < len(_rows(table)) * min(lengths)


def find_lanes(sheets: Sequence[Sheet], ids: WeekIds) -> None:
    """Rates from an "origin" to a "destination", where each is a warehouse and no order's zone."""
    for sheet in sheets:
        table = sheet.table
        if not table or not sheet.holds(RATES) or sheet.shape:
            continue
        if header_key(str(table.header[table.fields["zone"]])) in known_headers()["zone"]:
            continue
        ends = set(map(id_key, set(table.column("zone").cells)))
        zones = ids.of("zone", but=RATES)
        if zones and ends and ends <= ids.of("warehouse").keys() - zones.keys():
            names = {"warehouse": "from warehouse", "zone": "to warehouse"}
            _take_for(LANES, sheet, table, {names.get(f, f): n for f, n in table.fields.items()})


def _take_for(kind: Table, sheet: Sheet, table: FoundTable, fields: dict[str, int]) -> None:
    sheet.table = replace(table, layout=layouts_of(kind)[0], fields=fields)
    cause = tr("Going by what it holds, this is read as the table “{table}”.", table=tr(kind.title))
    sheet.log.warn(cause, sheet.grid.place)
