"""A status that says a row does not count, or may not."""

import re

from solver.importing import values
from solver.importing.formats.grid import Cell
from solver.importing.meanings.spare import heading, spare_columns
from solver.importing.options import DAY_FIRST, MONTH_FIRST
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.values.cells import excerpt, folded, is_blank
from solver.importing.values.date_forms import date_of
from solver.tables import PLAN, STOCK
from solver.text import listing, tr

_STATUS = re.compile("status|^state$|estado|estatus|situacion|stocktype|tipostock")
_CANCELLED = re.compile(
    "^(is|order|line|pedido)?(cancel(l?ed|ad[oa])?|cncl|anulad[oa]|void(ed)?|deleted|rejected"
    "|rechazad[oa]|borrad[oa]|eliminad[oa])(flag|(by|por)(customer|cliente?))?$"
)
_REJECTION = re.compile("reasonforrejection|rejectionreason|motivorechazo|deletion(flag|indicator)")
_HELD = re.compile("^(onhold|hold|blocked|deliveryblock|bloquead[oa]|bloqueo(entrega)?|retenido)$")
_DOUBTFUL = re.compile(
    "^(?!not|no|un|sin|part|parcial|to|por|pend|await).*(cancel|anula|hold|block|bloque|reten|draft"
    "|borrador|quot|presupuesto|closed|cerrad|delivered|entregad|shipped|enviad|servid|complet|done"
    "|invoiced|facturad|quarant|cuarentena|damag|danad|expired|caducad|inactiv|obsolet|reject)"
)
_LIVE = re.compile(
    "open|abiert|confirm|releas|liberad|lanzad|pend|pdte|await|activ|approv|aprob|accept|acept|new"
    "|nuev|sale|venta|ready|list[oa]|plan|program|schedul|progres|proces|curso|pick|pack|prepar"
    "|alloc|asign|reserv|firm|book|creat|cread|order|pedido|transit|expect|previst|part|parcial"
    "|vigente|valid|live|normal|urgent|rush|^(ok|not|no|un|sin|to|por)"
)
_MOST_CODES = 4  # a column "Estado" with more may as well hold the states of a country
_ACTIVE = re.compile("^(is)?(active|activ[oa]|valid|vigente)$")
_VALID_UNTIL = re.compile(
    "^(valid[oa]?|effective|vigen(te|cia))(to|until|thru|hasta|a)$"
    "|^expir|^enddate|fechafin|finvalidez"
)
_VALID_FROM = re.compile(
    "^(valid[oa]?|effective|vigen(te|cia))(from|desde|date)$|^startdate|fechainicio|iniciovalidez"
)
_KIND = re.compile("type|^tipo|^clase")
_NO_SALE = re.compile(
    "quot|oferta|presupuesto|cotizacion|^(sales)?return(?!ab)|devolucion|credit|abono"
)
_CANCELLED_REMARK = re.compile(r"(?i)\W*(cancell?ed|cancelad[oa]|anulad[oa])\b")


def without_cancelled(table: FoundTable, log: ReadingLog) -> FoundTable:
    """Only rows of goods that are to move are left out. Elsewhere that would leave gaps."""
    if table.layout.table is PLAN or table.layout.table.lists:
        return table
    moves_goods = "quantity" in table.fields and table.layout.table is not STOCK
    for headers, cancels, doubts in (
        (_STATUS, _says_cancelled, _says_doubtful),
        (_CANCELLED, _is_ticked, _is_set),
        (_REJECTION, _is_set, _is_set),
        (_HELD, None, _is_set),
    ):
        for column in spare_columns(table, headers):
            if moves_goods and cancels:
                table = _without(table, column, set(filter(cancels, set(table.cells(column)))), log)
            if table.layout.table is not STOCK or headers is _STATUS:
                _warn(table, column, set(filter(doubts, set(table.cells(column)))), log)
    for column in spare_columns(table):
        if moves_goods:
            _warn(table, column, _other_signs(table, column), log)
        elif "cost" in table.layout.required:
            _warn(table, column, _not_in_force(table, column, log), log)
    return table


def _not_in_force(table: FoundTable, column: int, log: ReadingLog) -> set[Cell]:
    """Cells by which a rate is switched off, or holds only before or after the week."""
    key = table.spare()[column]
    if _ACTIVE.search(key):
        return _other_signs(table, column)
    ends, starts = _VALID_UNTIL.search(key), _VALID_FROM.search(key)
    if not (ends or starts) or not (days := log.conventions.known_days(table.grid.place)):
        return set()

    def is_outside(cell: Cell) -> bool:
        dates = [date for order in (DAY_FIRST, MONTH_FIRST) if (date := date_of(cell, order))]
        return bool(dates) and (max(dates) < min(days) if ends else min(dates) > max(days))

    return set(filter(is_outside, set(table.cells(column))))


def _other_signs(table: FoundTable, column: int) -> set[Cell]:
    """Cells that may rule out their row, in a column that does not say so plainly."""
    key, cells = table.spare()[column], set(table.cells(column))
    if _ACTIVE.search(key):
        return {cell for cell in cells if not is_blank(cell) and values.flag_of(cell) is False}
    if _KIND.search(key):
        return {cell for cell in cells if _NO_SALE.search(folded(str(cell)))}
    if _STATUS.search(key):
        if key == "state" or not 1 < len(cells) <= _MOST_CODES or any(map(_says_doubtful, cells)):
            return set()
        return {c for c in cells if not is_blank(c) and not _LIVE.search(folded(str(c)))}
    return {cell for cell in cells if isinstance(cell, str) and _CANCELLED_REMARK.match(cell)}


def _says_cancelled(cell: Cell) -> bool:
    return bool(_CANCELLED.search(folded(str(cell)).lstrip("0123456789")))


def _says_doubtful(cell: Cell) -> bool:
    return bool(_DOUBTFUL.search(folded(str(cell))))


def _is_ticked(cell: Cell) -> bool:
    return bool(values.flag_of(cell)) or _says_cancelled(cell)


def _is_set(cell: Cell) -> bool:
    return values.flag_of(cell) is not False and bool(folded(str(cell)).strip("0"))


def _without(table: FoundTable, column: int, cancelled: set[Cell], log: ReadingLog) -> FoundTable:
    if not cancelled:
        return table
    cells = zip(table.rows, table.cells(column), strict=True)
    gone = [row for row, cell in cells if cell in cancelled]
    places = [table.grid.place_at(row, column) for row in gone]
    cause = tr(
        "Rows that “{header}” marks as cancelled are left out: {rows}.",
        header=heading(table, column),
        rows=listing(dict.fromkeys(str(place.row) for place in places)),
    )
    log.warn(cause, places[0])
    return table.only(sorted(set(table.rows).difference(gone)))


def _warn(table: FoundTable, column: int, doubtful: set[Cell], log: ReadingLog) -> None:
    if doubtful:
        cause = tr(
            "“{header}” is not read, so the rows that say {words} count like the others. Delete "
            "those that should not.",
            header=heading(table, column),
            words=listing(sorted(f"“{excerpt(cell)}”" for cell in doubtful), 5),
        )
        first = next(row for row in table.rows if table.grid.cell(row, column) in doubtful)
        log.warn(cause, table.grid.place_at(first, column))
