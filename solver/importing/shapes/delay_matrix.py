"""A second matrix that holds the delays: in a sheet or file of its own, or under the costs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.importing.formats.grid import Cell
from solver.importing.reading_log import ReadingLog
from solver.importing.shapes.no_lanes import is_no_lane
from solver.importing.shapes.sheet import Gathered, Sheet
from solver.importing.tables.derived import with_column
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.matching import name_of
from solver.importing.tables.week_ids import id_key
from solver.importing.values import id_of
from solver.importing.values.cells import folded, is_blank
from solver.importing.values.numerals import number_of
from solver.tables import OPTIONS, RATES
from solver.text import listing, mark, tr

DELAYS = mark("Delays of the rates")

_OF_DELAYS = re.compile(r"\b(delay|demora|transit|lead|plazo|retraso|days|dias)")
_OF_COSTS = re.compile(r"\b(cost|rate|price|freight|tarifa|precio|porte|flete|eur)")
_OF_OTHERS = re.compile(r"\b(distanc|kilomet|kms?\b|miles|hours|horas)")
_LONGEST_UNLABELLED = 14  # days


def _is_matrix(sheet: Sheet) -> bool:
    return bool(sheet.across) and (sheet.holds(RATES) or sheet.holds(OPTIONS))


def second_matrix(sheet: Sheet) -> Sheet | None:
    """Splits the sheet where its header comes again under a title or with another corner."""
    table, grid = sheet.table, sheet.grid
    if not table or not _is_matrix(sheet):
        return None
    for row in table.rows:
        if any(grid.cell(row, column) != table.header[column] for column in sheet.across):
            continue
        above = [n for n in table.rows if n < row]
        while above and len(grid.rows[above[-1]]) == 1:
            above.pop()
        lower = replace(table, header_row=row, rows=[n for n in table.rows if n > row])
        if above and _names(table.only(above)) & _names(lower):  # else it is a new page
            sheet.table = table.only(above)
            return replace(sheet, table=lower)
    return None


def _names(table: FoundTable) -> set[str]:
    return set(map(id_key, table.cells(min(table.fields.values()))))


def mark_delays(sheets: Sequence[Sheet]) -> None:
    """Tells the matrices apart, by their titles or else by their figures."""
    matrices = [(s, s.table) for s in sheets if s.table and _is_matrix(s)]
    has_costs = any(not _could_be_days(table, sheet) for sheet, table in matrices)
    for sheet, table in matrices:
        label = _label(table)
        small = _could_be_days(table, sheet)
        if label is _OF_OTHERS:
            sheet.forget_shape(tr("This matrix seems to hold neither costs nor days."))
        elif label is _OF_DELAYS or (small and has_costs and label is None):
            sheet.shape, sheet.across = DELAYS, dict.fromkeys(sheet.across, "delay")
            if label is None:
                cause = tr("This matrix holds only small whole numbers, and is read as the delays.")
                sheet.log.warn(cause, table.grid.place_at(table.header_row))


def _label(table: FoundTable) -> re.Pattern[str] | None:
    """The nearest that says anything: the corner, a title above, the name."""
    above = reversed(table.grid.rows[max(0, table.header_row - 2) : table.header_row])
    titles = [table.header[0], *(row[0] for row in above if len(row) == 1)]
    for title in (*map(str, titles), name_of(table.grid.place)):
        text = " ".join(map(folded, re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])", title)))
        found = [words for words in (_OF_OTHERS, _OF_DELAYS, _OF_COSTS) if words.search(text)]
        if len(found) == 1:
            return found[0]
    return None


def _could_be_days(table: FoundTable, sheet: Sheet) -> bool:
    cells = set(table.grid.area(table.rows, list(sheet.across)).cells)
    days = (number_of(cell, ".") for cell in cells if not is_no_lane(cell))
    return all(day in range(_LONGEST_UNLABELLED + 1) for day in days)


def with_delays(tables: Sequence[Gathered]) -> list[Gathered]:
    matrices = [each for each in tables if each.sheets[0].shape == DELAYS]
    rest = [each for each in tables if each.sheets[0].shape != DELAYS]
    for matrix in matrices:
        rates = [n for n, each in enumerate(rest) if _lacks(each.table, matrix.table)]
        if not rates:
            for sheet in matrix.sheets:
                sheet.forget_shape(tr("These are delays, but no rates here lack them."))
            continue
        costs = rest[rates[0]]
        joined = _joined(costs.table, matrix.table, matrix.log)
        rest[rates[0]] = Gathered(joined, (*costs.sheets, *matrix.sheets))
    return rest


def _lacks(costs: FoundTable, delays: FoundTable) -> bool:
    return costs.layout.table is delays.layout.table and "delay" not in costs.fields


def _ends(table: FoundTable) -> Iterator[tuple[Cell, Cell]]:
    """Of each trip: its warehouse, and its zone or order."""
    target = table.column(table.layout.required[0])
    return zip(table.column("warehouse").cells, target.cells, strict=True)


def _lanes(table: FoundTable) -> list[tuple[str, str]]:
    return [(id_key(warehouse), id_key(target)) for warehouse, target in _ends(table)]


def _joined(costs: FoundTable, delays: FoundTable, log: ReadingLog) -> FoundTable:
    stated = delays.column("cost")
    at = {lane: n for n, lane in enumerate(_lanes(delays)) if not is_blank(stated.cells[n])}
    found = [at.get(lane) for lane in _lanes(costs)]
    unsaid = costs.only([row for row, n in zip(costs.rows, found, strict=True) if n is None])
    if lanes := [f"{id_of(at)} → {id_of(target)}" for at, target in _ends(unsaid)]:
        cause = tr("These rates have no delay, so it is 0: {lanes}.", lanes=listing(lanes))
        log.warn(cause, delays.grid.place)
    cells: list[Cell] = ["" if n is None else stated.cells[n] for n in found]
    return with_column(
        costs, costs.layout, "delay", cells, lambda index: stated.place_of(found[index] or 0)
    )
