"""A unit of measure beside the quantity. The week counts each item in one unit."""

import re
from collections.abc import Iterable, Mapping

from solver.importing import values
from solver.importing.formats.grid import Cell
from solver.importing.meanings.spare import heading, spare_columns
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.derived import with_cells
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.week_ids import id_key
from solver.importing.values.cells import folded
from solver.importing.values.numerals import numbers
from solver.limits import LARGEST_NUMBER
from solver.text import listing, tr

_HEADERS = re.compile(
    "uom|udm|^(base|sales|selling|order|stock)?unit(measure)?(code)?$"
    "|^(cod)?unidad(medida)?(base|venta)?$|^(um|umb|umv|su|bun|meins|vrkme)$"
)
_SINGLE = "unit"
_SPELLINGS = {
    _SINGLE: "units u un und unid unidad unidades ud uds ea each pc pcs pce piece pieces pz pza "
    "pieza piezas st stk",
    "dozen": "dozens doz dz dzn docena docenas",
    "pair": "pairs pr par pares",
    "hundred": "hundreds ciento cientos",
    "thousand": "thousands millar millares",
    "box": "boxes bx caja cajas caj cj",
    "case": "cases cs",
    "carton": "cartons ctn car",
    "pack": "packs pk pac paquete paquetes",
    "pallet": "pallets pal pl plt palet palets pale pales",
}
_NAMES = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
_SIZES = {_SINGLE: 1, "pair": 2, "dozen": 12, "hundred": 100, "thousand": 1000}

Units = dict[str, list[set[str]]]  # for each item, its units in each table that says any


def _column(table: FoundTable) -> int | None:
    """Of several, the one that follows the figure."""
    figure = table.fields.get("quantity", table.fields.get("price", 0))
    if "item" not in table.fields:
        return None
    columns = spare_columns(table, _HEADERS)
    columns = columns or [n for n in spare_columns(table) if _holds_units(table, n)]
    return min(columns, key=lambda column: (column < figure, abs(column - figure)), default=None)


def _holds_units(table: FoundTable, column: int) -> bool:
    """Whatever its header: single units in some rows, and another known unit in the rest."""
    cells = set(table.cells(column))
    units = set(map(_unit, cells)) - {""} if len(cells) <= len(_SPELLINGS) else set()
    return {_SINGLE} < units <= _SPELLINGS.keys()


def _unit(cell: Cell) -> str:
    word = folded(str(cell))
    return _NAMES.get(word, word)


def _stated(table: FoundTable, column: int) -> dict[tuple[Cell, Cell], tuple[str, str]]:
    """Each pair of an item's cell and a unit's, with what they stand for."""
    pairs = dict.fromkeys(zip(table.column("item").cells, table.cells(column), strict=True))
    return {pair: (id_key(pair[0]), _unit(pair[1])) for pair in pairs if _unit(pair[1])}


def units_by_item(tables: Iterable[FoundTable]) -> Units:
    units: dict[str, list[set[str]]] = {}
    for table in tables:
        own: dict[str, set[str]] = {}
        column = _column(table)
        for item, unit in () if column is None else _stated(table, column).values():
            own.setdefault(item, set()).add(unit)
        for item, its in own.items():
            units.setdefault(item, []).append(its)
    return units


def in_single_units(table: FoundTable, units: Units, log: ReadingLog) -> FoundTable:
    """Dozens beside single units are converted. How much a box holds is unknown."""
    if (column := _column(table)) is None:
        return table
    sizes, unclear = {}, {}
    for pair, (item, unit) in _stated(table, column).items():
        every = set.union(*units[item])
        if unit == _SINGLE:
            continue
        if _SINGLE in every and unit in _SIZES and "quantity" in table.fields:
            sizes[pair] = _SIZES[unit]
        elif len(every) > 1 or _is_unconfirmed_pack(item, unit, units):
            unclear[f"{values.id_of(pair[0])} ({values.id_of(pair[1])})"] = pair
    place = table.grid.place_at(table.header_row, column)
    if unclear:
        cause = tr(
            "“{header}” is not read. Check that the orders, the stock and the prices count these "
            "in one unit: {items}.",
            header=heading(table, column),
            items=listing(unclear),
        )
        log.warn(cause, place)
    if not sizes:
        return table
    cause = tr(
        "Going by “{header}”, these quantities are converted to single units: {units}.",
        header=heading(table, column),
        units=listing(dict.fromkeys(f"{unit} × {size}" for (_, unit), size in sizes.items())),
    )
    log.warn(cause, place)
    return _converted(table, column, sizes, log)


def _is_unconfirmed_pack(item: str, unit: str, units: Units) -> bool:
    return unit in _SPELLINGS and len(units[item]) < 2 and _unit(item) != unit


def _converted(
    table: FoundTable, column: int, sizes: Mapping[tuple[Cell, Cell], int], log: ReadingLog
) -> FoundTable:
    pairs = zip(table.column("item").cells, table.cells(column), strict=True)
    factors = {row: sizes[p] for row, p in zip(table.rows, pairs, strict=True) if p in sizes}
    # Half a dozen is a whole number of units, so these are not read as whole numbers yet.
    amounts = numbers(
        table.only(list(factors)).column("quantity"),
        log,
        whole=False,
        least=-LARGEST_NUMBER,
        most=LARGEST_NUMBER,
        blank=None,
    )
    cells = {row: amount * factors[row] for row, amount in zip(factors, amounts, strict=True)}
    return with_cells(table, table.fields["quantity"], cells)
