"""A second date, or a second quantity, beside the one that is read."""

import re
from string import ascii_letters

from solver.importing.formats.grid import Cell
from solver.importing.meanings.spare import heading, spare_columns
from solver.importing.options import DAY_FIRST, MONTH_FIRST
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import header_key, known_headers
from solver.importing.values.cells import is_blank
from solver.importing.values.date_forms import date_of, is_date
from solver.importing.values.numerals import number_of
from solver.tables import ORDERS, STOCK
from solver.text import listing, tr

_BARE_DATES = ("date", "fecha", "day", "dia")
_OF_DELIVERY = re.compile(
    "deliv|dlv|ship|desp|dispatch|request|requir|promis|commit|confirm|schedul|expect|arriv|^eta"
    "|entreg|envio|expedic|descarga|servicio|previst|solicit|necesaria|llegada|revis|^new|nueva"
)
_OF_MONEY = re.compile("pay|invoic|pago|factur")
_OF_LOADING = re.compile("ship|desp|dispatch|envio|expedic")
_OF_PAPERWORK = re.compile(
    "order|creat|doc|invoic|post|modif|updat|chang|entry|enter|print|export|pay|expir|bestbefore"
    "|pedido|alta|factur|contab|registro|actualiz|pago|caduc"
)
_OPEN = re.compile(
    "^(qty|quantity|units|cantidad|cant|ctd|unidades|uds)?"
    "(outstanding|open|remaining|pending|undelivered|unshipped|(left|remaining)?todeliver"
    "|deliverremainder|(pendientes?|pdtes?|pend|pte)(servir|entregar?)?|por(entregar|servir))"
    "(qty|quantity|units)?$"
)
_MAY_BE_OPEN = re.compile(
    "^(balance(due)?|saldo|left|rest[oa]?|restantes?|remainder|backorder(ed)?)$"
)
_QUANTITY = re.compile(
    "qty|quantit|cantidad|^cant|^ctd|^(delivered|shipped|confirmed|cancell?ed|outstanding|remaining"
    "|entregad[oa]s?|servid[oa]s?|enviad[oa]s?|pendientes?)$"
)
_STOCK_QUANTITY = re.compile(
    "availab|reserved|allocated|committed|blocked|freestock|disponib|reservad|bloquead|comprometid"
)
_NO_QUANTITY = re.compile("per|por|min|max|uom|unit(?!s)|unidad(?!es)|pack|pal+et|date|fecha")


def with_delivery_date(table: FoundTable, log: ReadingLog) -> FoundTable:
    if table.layout.table is not ORDERS or not _is_open(table, "date"):
        return table
    used = table.fields["date"]
    is_bare = header_key(str(table.header[used])) in _BARE_DATES
    for column in spare_columns(table):
        key = table.spare()[column]
        of_delivery = bool(_OF_DELIVERY.search(key)) and not _OF_MONEY.search(key)
        if key in known_headers()["date"] or (_OF_PAPERWORK.search(key) and not of_delivery):
            continue
        if not is_bare and (not of_delivery or _OF_LOADING.search(key)):
            continue
        if not (pairs := _dates_beside(table, used, column, of_delivery)):
            continue
        # Nothing is delivered before it is shipped, so the bare date is that of the order.
        if is_bare and of_delivery and _is_never_earlier(pairs):
            return _instead(table, "date", column, log)
        _warn(table, "date", column, log)
    return table


def _is_open(table: FoundTable, field: str) -> bool:
    return field in table.fields and table.fields[field] not in table.settled


def _dates_beside(
    table: FoundTable, used: int, column: int, by_header: bool
) -> set[tuple[Cell, Cell]]:
    """The pairs that differ, if the column holds dates. A plain number needs a header to be one."""
    first = next((c for row in table.rows if not is_blank(c := table.grid.cell(row, column))), "")
    if not is_date(first) or not (by_header or number_of(first, ".") is None):
        return set()
    pairs = set(zip(table.cells(used), table.cells(column), strict=True))
    differing = {
        (one, other)
        for one, other in pairs
        if one != other and (date_of(one, DAY_FIRST) or one) != date_of(other, DAY_FIRST)
    }
    return differing if any(not is_blank(other) for _, other in differing) else set()


def _is_never_earlier(pairs: set[tuple[Cell, Cell]]) -> bool:
    verdicts = []
    for order in (DAY_FIRST, MONTH_FIRST):
        dates = [(date_of(one, order), date_of(other, order)) for one, other in pairs]
        if all(one and other for one, other in dates):
            verdicts.append(all(one and other and one <= other for one, other in dates))
    return bool(verdicts) and all(verdicts)


def with_open_quantity(table: FoundTable, log: ReadingLog) -> FoundTable:
    """What is still to be delivered is what has to be planned."""
    declared = table.layout.table
    if declared is STOCK and _is_open(table, "quantity"):
        for column in _other_quantities(table, _STOCK_QUANTITY):
            _warn(table, "quantity", column, log)
    if declared is STOCK or not _is_open(table, "quantity"):
        return table
    if _OPEN.search(header_key(str(table.header[table.fields["quantity"]]))):
        return _without_delivered(table, log)
    for column in spare_columns(table, _OPEN):
        pairs = _numbers_beside(table, column)
        if _could_be_open(pairs):
            if any(one != other for one, other in pairs):
                return _without_delivered(_instead(table, "quantity", column, log), log)
            return table
    for column in _other_quantities(table, _QUANTITY):
        _warn(table, "quantity", column, log)
    for column in _other_quantities(table, _MAY_BE_OPEN):
        if _could_be_open(_numbers_beside(table, column)):
            _warn(table, "quantity", column, log)
    return table


def _could_be_open(pairs: list[tuple[float | None, float | None]]) -> bool:
    """A column "Open" may also hold a flag, and "Outstanding" an amount of money."""
    lines = [(one, other) for one, other in pairs if one is not None]
    is_flag = all(other in (0, 1) and one != other for one, other in lines)
    return not is_flag and all(other is not None and other <= one for one, other in lines)


def _numbers_beside(table: FoundTable, column: int) -> list[tuple[float | None, float | None]]:
    pairs = set(zip(table.column("quantity").cells, table.cells(column), strict=True))
    amounts = _amounts({cell for pair in pairs for cell in pair})
    return [(amounts[one], amounts[other]) for one, other in pairs]


def _amounts(cells: set[Cell]) -> dict[Cell, float | None]:
    """Only to compare them: by the decimal mark that gives most whole numbers."""
    figures = {c: c.rstrip(" .").rstrip(ascii_letters) if isinstance(c, str) else c for c in cells}
    readings = [{c: number_of(figure, mark) for c, figure in figures.items()} for mark in ".,"]
    return max(readings, key=lambda its: sum(n is not None and n % 1 == 0 for n in its.values()))


def _other_quantities(table: FoundTable, headers: re.Pattern[str]) -> list[int]:
    """Those that say something else than the one that is read. The header's rivals are reported."""
    keys = table.spare()
    return [
        column
        for column in spare_columns(table, headers)
        if keys[column] not in known_headers()["quantity"]
        and not _NO_QUANTITY.search(keys[column])
        and _says_more(_numbers_beside(table, column))
    ]


def _says_more(pairs: list[tuple[float | None, float | None]]) -> bool:
    differs = any(other is not None and one != other for one, other in pairs)
    return differs and any(other for _, other in pairs)


def _without_delivered(table: FoundTable, log: ReadingLog) -> FoundTable:
    cells = table.column("quantity").cells
    nothing = {cell for cell in set(cells) if 0 in (number_of(cell, mark) for mark in ".,")}
    done = {row for row, cell in zip(table.rows, cells, strict=True) if cell in nothing}
    if done:
        cause = tr(
            "These rows have nothing left to deliver, and are left out: {rows}.",
            rows=listing(str(table.grid.place_at(row).row) for row in sorted(done)),
        )
        log.warn(cause, table.grid.place)
    return table.only([row for row in table.rows if row not in done])


def _instead(table: FoundTable, field: str, column: int, log: ReadingLog) -> FoundTable:
    _report(table, field, column, table.fields[field], log)
    return table.reading(field, column)


def _warn(table: FoundTable, field: str, column: int, log: ReadingLog) -> None:
    _report(table, field, table.fields[field], column, log)


def _report(table: FoundTable, field: str, used: int, other: int, log: ReadingLog) -> None:
    cause = tr(
        "The {field} is read from “{used}”, not from “{other}”. Change that in the import "
        "preview or with --column.",
        field=tr(field),
        used=heading(table, used),
        other=heading(table, other),
    )
    log.warn(cause, table.grid.place_at(table.header_row, used))
