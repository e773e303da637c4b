"""Rows of stock that share their warehouse, item and date: lots and bins, or a mistake."""

import re
from collections.abc import Hashable, Sequence

from solver.importing.formats.grid import Cell
from solver.importing.parts import repeated_stock_row
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.rows import is_totals_label, left_out_rows
from solver.importing.values.cells import excerpt, folded, is_blank
from solver.importing.values.date_forms import is_date
from solver.text import number, tr

Key = tuple[Hashable, ...]  # a row's warehouse, item and any date

_LOT = re.compile(
    r"(n|no|num|numero|id|cod|codigo|supplier|vendor|storage|wms)?(de)?"
    r"(lots?|lotes?|batch|bins?|loc|sloc|location|ubicacion|hueco|partida|serial|serie|sscc|"
    r"pallet|palet|licenseplate)(serial|numerodeserie)?(id|no|nr|number|code)?"
)


def is_lot_header(cell: Cell) -> bool:
    return bool(_LOT.fullmatch(folded(str(cell))))


def subtotal_rows(
    table: FoundTable, keys: Sequence[Key], units: Sequence[int], log: ReadingLog
) -> set[int]:
    """Rows that sum up the lots beside them, and have "Total" or nothing in place of a lot."""
    groups, grid = _repeats(table, keys).values(), table.grid
    units_of = dict(zip(table.rows, units, strict=True))
    others = [n for n in range(len(table.header)) if n not in table.fields.values()]
    totals, unlabelled, is_habit = set(), set(), False
    for rows in groups:
        whole = sum(units_of[row] for row in rows)
        for row in (rows[0], rows[-1]):
            if 2 * units_of[row] != whole or not whole:
                continue
            rest = [other for other in rows if other != row]
            own = [
                n
                for n in others
                if all(grid.cell(r, n) not in ("", grid.cell(row, n)) for r in rest)
            ]
            if any(is_totals_label(grid.cell(row, n)) for n in own):
                totals.add(row)
            elif any(is_blank(grid.cell(row, n)) for n in own):
                unlabelled.add(row)
                is_habit |= len(rest) > 1  # two equal rows may be chance
    if totals := totals | unlabelled if is_habit else totals:
        log.warn(left_out_rows(sorted(totals)), grid.place)
    return totals


def _repeats(table: FoundTable, keys: Sequence[Key]) -> dict[Key, list[int]]:
    rows_of: dict[Key, list[int]] = {}
    for key, row in zip(keys, table.rows, strict=True):
        rows_of.setdefault(key, []).append(row)
    return {key: rows for key, rows in rows_of.items() if len(rows) > 1 and all(key)}


def check_repeats(
    table: FoundTable, keys: Sequence[Key], log: ReadingLog, *, is_snapshot: bool
) -> None:
    """The caller sums the rows that share a key."""
    if not (groups := _repeats(table, keys)):
        return
    grid, header = table.grid, table.header
    others = [n for n, cell in enumerate(header) if n not in table.fields.values()]
    others = [n for n in others if not is_date(header[n]) and not is_blank(header[n])]
    varying = [n for n in others if any(_differ(table, rows, n) for rows in groups.values())]
    lots = [n for n in varying if is_lot_header(header[n])]
    dated = [n for n in varying if _holds_dates(table, n)]
    telling = [n for n in varying if all(_differ(table, rows, n) for rows in groups.values())]
    first = next(iter(groups.values()))[1]
    count = number(sum(map(len, groups.values())))
    if dated and not lots and "date" not in table.fields:
        cause = tr(
            "Rows of one warehouse and item differ in “{column}”. If that is the stock's date, say "
            "so in the import preview or with --column HEADER=date. If they are lots, add a "
            "column headed “lot”.",
            column=excerpt(header[dated[0]]),
        )
        log.error(cause, grid.place_at(first, dated[0]))
    elif named := lots or telling:
        cause = tr(
            "{count} rows of stock share their warehouse and item, and are summed over “{column}”.",
            count=count,
            column=excerpt(header[named[0]]),
        )
        log.warn(cause, grid.place_at(first, named[0]))
    elif is_snapshot:
        cause = tr(
            "{count} rows of stock share their warehouse and item, and are summed as lots or bins.",
            count=count,
        )
        log.warn(cause, grid.place_at(first))
    else:
        for (warehouse, item, *_), rows in groups.items():
            log.error(repeated_stock_row(str(warehouse), str(item)), grid.place_at(rows[1]))


def _differ(table: FoundTable, rows: Sequence[int], column: int) -> bool:
    return len({table.grid.cell(row, column) for row in rows}) > 1


def _holds_dates(table: FoundTable, column: int) -> bool:
    cells = dict.fromkeys(table.grid.cell(row, column) for row in table.rows[:200])
    return all(is_date(cell) for cell in cells if not is_blank(cell))
