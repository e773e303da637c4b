"""A unit after a number, as in "1200 PCS". Only known units pass: "12k" must not become 12."""

import re
from dataclasses import replace
from typing import NamedTuple

from solver.importing.formats.grid import Cell, RawColumn
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import folded
from solver.text import listing, tr


class Units(NamedTuple):
    pattern: re.Pattern[str]  # the number, and the unit
    plain: frozenset[str]  # those that change nothing
    others: frozenset[str] = frozenset()  # those that may need converting


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_AFTER = re.compile(r"(.{0,40}[0-9)-])\s*([^\W\d_]{1,12})\.?\s*")
_PIECES = _words(
    "pc pcs pce piece pieces ea each unit units u un und unds uni unid ud uds unidad unidades "
    "pz pza pzas pzs pieza piezas st stk stck"
)
_PACKS = _words(
    "box boxes bx case cases cs ctn carton cartons caja cajas cj cja pack packs pk pkg paq bulto "
    "bultos bag bags saco sacos pal pallet pallets palet palets pale pales plt roll rolls rollo "
    "rollos kg kgs kilo kilos g t to ton tons tn lb lbs l lt litre litres litro litros dz doz"
)

OF_GOODS = Units(_AFTER, _PIECES, _PACKS)
OF_TIME = Units(_AFTER, _words("d day days dia dias"))
PER_PIECE = Units(
    re.compile(r"(?i)(.{1,40}?)\s*(?:/|\bper |\bpor )\s*([^\W\d_]{1,12})\.?\s*"),
    _PIECES | _words("truck trip load camion viaje"),
)


def without_units(column: RawColumn, units: Units, log: ReadingLog) -> RawColumn:
    bare: dict[Cell, Cell] = {}
    written: dict[str, tuple[Cell, str]] = {}  # the first cell with each unit
    for cell in dict.fromkeys(column.cells):
        if isinstance(cell, str) and not cell[-1:].isdigit():
            found = units.pattern.fullmatch(cell)
            if found and ((unit := folded(found[2])) in units.plain or unit in units.others):
                bare[cell] = found[1]
                written.setdefault(unit, (cell, found[2]))
    if not bare:
        return column
    if packed := [cell for unit, (cell, _) in written.items() if unit in units.others]:
        cause = tr(
            "These quantities are in {units}, and are counted as they stand. Orders, stock and "
            "prices must use one unit for each item.",
            units=listing(name for _, name in written.values()),
        )
        log.warn(cause, column.place_of(column.cells.index(packed[0])))
    return replace(column, cells=[bare.get(cell, cell) for cell in column.cells])
