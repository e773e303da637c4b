"""Columns that change what a price or a cost is: a price unit, a currency, a surcharge."""

import math
import re
from collections.abc import Sequence

from solver.importing import values
from solver.importing.meanings.spare import heading, spare_columns
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.derived import with_cells
from solver.importing.tables.headers import FoundTable
from solver.importing.values.cells import excerpt, is_blank
from solver.text import listing, tr

_PRICE_UNIT = re.compile(
    "^(price(unit|per|quantity|qty|base|basis)|pricingunit|per|pe|peinh|por|unidadprecio"
    "|cantidadbase|preciopor|cantidadprecio|baseprecio)$"
)
_CURRENCY = re.compile("currency|^(curr|crcy|ccy|waers|mon)$|moneda|divisa")
_SURCHARGE = re.compile("surcharge|^tolls?$|discount|recargo|suplemento|^peajes?$|descuento")
_COST_BASIS = re.compile("^(per|por|uom|unit|unidad|(rate|cost|price)(unit|basis|per|type))$")
_PART_LOAD = re.compile(r"(?i)\b(k[gm]|t|tn|ton(ne|elada)?s?|pal+ets?|pal|miles?|m3|cwt)\b")
_ONE_CURRENCY = {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "$": "USD", "US$": "USD", "£": "GBP"}


def per_single_unit(table: FoundTable, log: ReadingLog) -> FoundTable:
    """SAP and Dynamics state a price for 100 or 1,000 units."""
    for column in spare_columns(table, _PRICE_UNIT) if "price" in table.fields else ():
        cells = dict(zip(table.rows, table.cells(column), strict=True))
        counted = [row for row, cell in cells.items() if str(cell).strip()[:1].isdigit()]
        counted = [row for row in counted if cells[row] not in (0, 1, "0", "1")]
        if not counted:
            continue
        counts = values.factors(table.grid.area(counted, [column]), log)
        prices = values.amounts(table.column("price"), log, blank=math.nan)
        price_at = dict(zip(table.rows, prices, strict=True))
        divided = {
            row: price_at[row] / count
            for row, count in zip(counted, counts, strict=True)
            if count > 1 and not math.isnan(price_at[row])
        }
        if divided:
            cause = tr(
                "Prices are divided by “{header}”, to give the price of one unit.",
                header=heading(table, column),
            )
            log.warn(cause, table.grid.place_at(min(divided), column))
            # The others too, since a column's decimal mark is only plain from all of its cells.
            whole = {row: price for row, price in price_at.items() if not math.isnan(price)}
            return with_cells(table, table.fields["price"], whole | divided)
    return table


def warn_of_surcharges(table: FoundTable, log: ReadingLog) -> FoundTable:
    if "cost" not in table.layout.required:
        return table
    changing = [
        column
        for column in spare_columns(table, _SURCHARGE)
        if any(re.search("[1-9]", str(cell)) for cell in set(table.cells(column)))
    ] + [
        column
        for column in spare_columns(table, _COST_BASIS)
        if any(_PART_LOAD.search(str(cell)) for cell in set(table.cells(column)))
    ]
    for column in changing:
        cause = tr(
            "“{header}” is not read. “{used}” is taken as the whole cost of one truck's trip.",
            header=heading(table, column),
            used=heading(table, table.fields["cost"]),
        )
        log.warn(cause, table.grid.place_at(table.header_row, column))
    return table


def warn_of_currencies(tables: Sequence[tuple[FoundTable, ReadingLog]]) -> None:
    """One currency throughout is harmless, whichever it is."""
    stated = [
        (table, log, column, _currencies(table, column))
        for table, log in tables
        if not table.fields.keys().isdisjoint(("cost", "price"))
        for column in spare_columns(table, _CURRENCY)[:1]
    ]
    every = sorted({currency for *_, its in stated for currency in its})
    for table, log, column, _ in stated if len(every) > 1 else ():
        cause = tr(
            "“{header}” is not read, so amounts in {currencies} are added up as they stand. "
            "Convert them to one currency.",
            header=heading(table, column),
            currencies=listing(every),
        )
        log.warn(cause, table.grid.place_at(table.header_row, column))


def _currencies(table: FoundTable, column: int) -> set[str]:
    codes = (excerpt(cell).upper() for cell in set(table.cells(column)) if not is_blank(cell))
    return {_ONE_CURRENCY.get(code, code) for code in codes}
