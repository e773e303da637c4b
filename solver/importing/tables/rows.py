"""Which rows under a header are data, and whether they are whole."""

import math
import re

from solver.importing.formats.grid import Cell
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.values.cells import folded, is_blank
from solver.importing.values.date_forms import is_date
from solver.importing.values.numerals import number_of
from solver.text import listing, tr

_TOTAL = re.compile(
    r"(?i)\s*(grand |gran |sub-?)?(total(s|es)?|suma?)([ :.]|$)|.* (total|totales)\W*$"
)
_UNIT = re.compile(r"(?i)\W*(eur|euros?|usd|days?|d[ií]as?|units?|uds?|unidades|pcs)?\W*")
_BARE_TOTALS = frozenset({"total", "totals", "totales", "grandtotal", "totalgeneral", "subtotal"})


def is_totals_label(cell: Cell) -> bool:
    return folded(str(cell)) in _BARE_TOTALS


def left_out_rows(rows: list[int]) -> str:
    return tr(
        "These rows are totals or remarks, and are left out: {rows}.",
        rows=listing(str(row + 1) for row in rows),
    )


def with_data_rows(table: FoundTable, log: ReadingLog) -> FoundTable:
    """Without totals, notes under the table, and the header where a page repeats it."""
    grid, header = table.grid, table.header
    rows = [row for row in table.rows if grid.rows[row] != header]
    keys = [
        table.fields[field] for field in table.layout.required if field not in table.layout.numbers
    ]
    notes = _footnotes(table, rows)
    del rows[len(rows) - len(notes) :]
    if rows and _holds_units(table, rows[0], keys):
        notes.append(rows.pop(0))
    always = [n for n in keys if table.layout.kind != "orders" or n != table.fields.get("item")]
    incomplete = {row for column in always for row in rows if grid.cell(row, column) in ("", " ")}
    totals = {row for row in incomplete if _is_labelled(table, row, keys)}
    if rows and _adds_up(table, [row for row in rows[:-1] if row not in totals], rows[-1], keys):
        totals.add(rows[-1])
    if grid.exported:
        totals = {row for row in totals if _lacks_id(table, row)}
    if left_out := sorted([*totals, *notes]):
        log.warn(left_out_rows(left_out), grid.place)
    table = table.only([row for row in rows if row not in totals])
    if grid.cut_off and len(grid.rows) - 1 not in left_out:
        cause = tr("The file seems cut off in this row. If the row is complete, end its line.")
        log.error(cause, grid.place_at(len(grid.rows) - 1))
    if grid.separator == ",":
        _check_split_numbers(table, log)
    return table


def _footnotes(table: FoundTable, rows: list[int]) -> list[int]:
    """Lone phrases at the end, set off by an empty row."""
    grid, start = table.grid, len(rows)
    while start and len(cells := grid.rows[rows[start - 1]]) == 1 and " " in str(cells[0]).strip():
        start -= 1
    set_off = next((n for n in range(start, len(rows)) if not grid.rows[rows[n] - 1]), len(rows))
    return rows[set_off:] if start else []


def _holds_units(table: FoundTable, row: int, keys: list[int]) -> bool:
    """A second header row such as "(days)". One that scales the numbers, "k€", stays an error."""
    grid = table.grid
    return all(is_blank(grid.cell(row, column)) for column in keys) and all(
        _UNIT.fullmatch(str(cell)) for cell in grid.rows[row]
    )


def _is_labelled(table: FoundTable, row: int, keys: list[int]) -> bool:
    """A customer may be called Total, but its rows have all their ids and a date."""
    texts = [str(cell) for cell in table.grid.rows[row] if not is_blank(cell)]
    if table.layout.kind == "plan":  # where an empty warehouse is ordinary
        said = [table.fields[field] for field in ("warehouse", "note") if field in table.fields]
        return is_totals_label(texts[0]) and all(is_blank(table.grid.cell(row, n)) for n in said)
    filled = [table.grid.cell(row, column) for column in keys]
    return any(len(text) < 80 and _TOTAL.match(text) for text in [texts[0], *map(str, filled)])


def _lacks_id(table: FoundTable, row: int) -> bool:
    """As a row of totals does that a planner has added. A plan's rows all have a date."""
    if table.layout.kind == "plan":
        return not any(map(is_date, table.grid.rows[row]))
    ids = [
        table.fields[f] for f in table.layout.required if f not in ("name", *table.layout.numbers)
    ]
    return any(is_blank(table.grid.cell(row, column)) for column in ids)


def _adds_up(table: FoundTable, rows: list[int], last: int, keys: list[int]) -> bool:
    """A last row that holds a column's sum, and has no id other than "Total"."""
    grid = table.grid
    ids = [grid.cell(last, column) for column in keys]
    if not rows or not all(is_blank(cell) or is_totals_label(cell) for cell in ids):
        return False
    columns = [
        table.fields[field] for field in table.layout.required if field in table.layout.numbers
    ]
    columns += [column for column, cell in enumerate(table.header) if is_date(cell)]
    for column in columns[:1]:
        if not is_blank(ids[0]) and is_blank(grid.cell(last, column)):
            return True
        for mark in ".,":
            total = number_of(grid.cell(last, column), mark)
            parts = (number_of(grid.cell(row, column), mark) or 0 for row in rows)
            if total is not None and math.isclose(total, sum(parts), abs_tol=0.011):
                return True
    return False


def _check_split_numbers(table: FoundTable, log: ReadingLog) -> None:
    """Between commas, an unquoted "3,6" is two cells, and would silently read as 3."""
    grid, width = table.grid, len(table.header)
    numbers = [column for field, column in table.fields.items() if field in table.layout.numbers]
    usual = max(width, min((grid.widths[row] for row in table.rows), default=0))
    for row in table.rows:
        cells = grid.rows[row]
        # Empty cells at the end can hide the surplus.
        shifted = grid.widths[row] > usual and any(
            f"{grid.cell(row, n)}".isdigit() and f"{grid.cell(row, n + 1)}".isdigit()
            for n in numbers
        )
        if len(cells) > width or shifted:
            cause = tr(
                "The row has more cells than the header. Give each column a header, and put "
                "quotation marks around a value that holds a comma."
            )
            log.error(cause, grid.place_at(row, width))
