"""The company's stock: a block for each warehouse, and often several exports in one file."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, pairwise

from solver.importing import values
from solver.importing.company.block_headings import lone_rows_above, warehouse_rows
from solver.importing.formats.grid import Cell, Grid
from solver.importing.options import DAY_FIRST
from solver.importing.parts import StockExport, StockPart, check_horizon, repeated_stock_row
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import HEADER_SEARCH_ROWS
from solver.importing.tables.layouts import field_named
from solver.importing.tables.rows import is_totals_label, left_out_rows
from solver.importing.values.date_forms import is_date, is_date_number
from solver.importing.values.numerals import number_of
from solver.text import day, listing, number, tr


@dataclass(frozen=True)
class _Block:
    row: int
    warehouse: str
    dates: list[datetime.date]
    item_rows: list[int]
    items: list[str]
    totals: list[int]  # rows that are labelled so, though an item may be called Total


def has_stock_blocks(grid: Grid) -> bool:
    filled = [row for row, cells in enumerate(grid.rows[:HEADER_SEARCH_ROWS]) if cells]
    return any(
        len(grid.rows[above]) == 1 and _is_date_row(grid, row) for above, row in pairwise(filled)
    )


def read_company_stock(grid: Grid, log: ReadingLog) -> StockPart:
    errors_before = len(log.errors)
    blocks = _blocks(grid, log)
    if len(log.errors) > errors_before:
        return StockPart(grid.place, ())
    groups = _by_export(blocks)
    _check_ending(grid, groups[-1], log)
    exports = [_export(grid, group, log.apart()) for group in groups]
    _check_stray_dates(grid, groups, exports)
    return StockPart(grid.place, tuple(exports), in_blocks=True)


def _is_date_row(grid: Grid, row: int) -> bool:
    """One mistyped date must not hide the row, nor a table's header pass for it."""
    cells = grid.rows[row]
    if values.is_blank(cells[0]):
        if 2 * sum(map(is_date, cells)) < len(cells) - 1:
            return False
    elif not _has_corner_label(cells):
        return False
    # Sums under a block could pass for Excel's date numbers, but those count up by one.
    serials = [int(str(cell).strip()[:5]) for cell in cells if is_date_number(cell)]
    return all(after - before == 1 for before, after in pairwise(serials))


def _has_corner_label(cells: Sequence[Cell]) -> bool:
    """Dates after a header such as "Item". An item's levels could pass for date numbers."""
    dates = cells[1:]
    labelled = field_named(str(cells[0])) in ("item", "date")
    return labelled and bool(dates) and all(is_date(c) and not is_date_number(c) for c in dates)


def _blocks(grid: Grid, log: ReadingLog) -> list[_Block]:
    filled = [row for row, cells in enumerate(grid.rows) if cells]
    date_rows = [row for row in filled[1:] if _is_date_row(grid, row)]
    above = filled[: filled.index(date_rows[0]) - 1]
    if stray := [row for row in above if any(map(_is_level, grid.rows[row][1:]))]:
        log.error(tr("These quantities have no dates above them."), grid.place_at(stray[0]))
    headings = {row: lone_rows_above(grid, row) for row in date_rows}
    for row in [row for row, lone in headings.items() if not lone]:
        cause = tr("The row above these dates must hold a warehouse and nothing else.")
        log.error(cause, grid.place_at(row))
    if not all(headings.values()):
        return []
    heads = warehouse_rows(grid, list(headings.values()), log)
    blocks, remarks = [], []
    for head, date_row, end in zip(heads, date_rows, [*heads[1:], len(grid.rows)], strict=True):
        columns = range(1, len(grid.rows[date_row]))
        dates = values.dates(grid.area([date_row], columns), log, "daily", usual=DAY_FIRST)
        check_horizon(dates, grid.place_at(date_row), log)
        after = _remarks_above(grid, end)
        remarks += [*after, *(row for row in headings[date_row] if row > head)]
        rows = [row for row in range(date_row + 1, min(after, default=end)) if grid.rows[row]]
        totals = [row for row in rows if is_totals_label(grid.cell(row, 0))]
        item_rows = sorted(set(rows).difference(totals))
        items = values.ids(grid.area(item_rows, [0]), log)
        warehouse = values.id_of(grid.cell(head, 0))
        blocks.append(_Block(head, warehouse, dates, item_rows, items, totals))
    if remarks:
        log.warn(left_out_rows(sorted(set(remarks))), grid.place)
    return blocks


def _remarks_above(grid: Grid, end: int) -> list[int]:
    """Set off from the items by an empty row. A lone word at the file's end is a cut-off block."""
    lone = lone_rows_above(grid, end)
    remarks = list(dropwhile(lambda row: bool(grid.rows[row - 1]), lone))
    is_phrase = all(" " in str(grid.cell(row, 0)).strip() for row in remarks)
    return remarks if is_phrase or end < len(grid.rows) else []


def _is_level(cell: Cell) -> bool:
    return number_of(cell, ",") is not None


def _by_export(blocks: list[_Block]) -> list[list[_Block]]:
    """A new export starts where the dates change or a warehouse comes round again."""
    groups: list[dict[str, _Block]] = []
    dates = None
    for block in blocks:
        if block.dates != dates or block.warehouse in groups[-1]:
            groups.append({})
        groups[-1][block.warehouse] = block
        dates = block.dates
    return [list(group.values()) for group in groups]


def _export(grid: Grid, blocks: list[_Block], log: ReadingLog) -> StockExport:
    days = len(blocks[0].dates)
    rows: dict[tuple[str, str], int] = {}
    for block in blocks:
        for row, item in zip(block.item_rows, block.items, strict=True):
            if (found := len(grid.rows[row]) - 1) != days:
                log.error(_wrong_length(found, days), grid.place_at(row))
            elif rows.setdefault((block.warehouse, item), row) != row:
                log.error(repeated_stock_row(block.warehouse, item), grid.place_at(row))
    levels = _levels(grid, rows, days, log)
    totals = {
        (block.warehouse, values.id_of(grid.cell(row, 0))): row
        for block in blocks
        for row in block.totals
    }
    aside = log.apart()
    labelled = _levels(grid, totals, days, aside) if totals else {}
    levels |= {} if aside.errors else labelled
    return StockExport(blocks[0].dates[0], days, levels, log)


def _levels(
    grid: Grid, rows: dict[tuple[str, str], int], days: int, log: ReadingLog
) -> dict[tuple[str, str], tuple[int, ...]]:
    flat = values.levels(grid.area(list(rows.values()), range(1, days + 1)), log)
    return {key: tuple(flat[n * days : (n + 1) * days]) for n, key in enumerate(rows)}


def _wrong_length(found: int, days: int) -> str:
    return tr(
        "The row should have a quantity for each of {days} dates, but has {found}.",
        days=number(days),
        found=number(found),
    )


def _check_ending(grid: Grid, blocks: list[_Block], log: ReadingLog) -> None:
    """The exporter lists the same items in every block and closes each with an empty row."""
    *others, last = blocks
    if not grid.rows[-1] or _remarks_above(grid, len(grid.rows)):
        return
    end = grid.place_at(len(grid.rows) - 1)
    usual = others[0].items if others and all(b.items == others[0].items for b in others) else []
    if grid.cut_off or not (last.items or last.totals) or len(grid.rows[-1]) <= len(last.dates):
        log.error(tr("The file is cut off here. Export the stock again."), end)
    elif len(last.items) < len(usual) and last.items == usual[: len(last.items)]:
        cause = tr(
            "The file seems cut off: warehouse {warehouse} lacks the items {items}. Export the "
            "stock again, or add their rows.",
            warehouse=last.warehouse,
            items=listing(usual[len(last.items) :]),
        )
        log.error(cause, end)
    elif grid.ends_mid_line:
        log.warn(tr("The last row has no line end. Check that it is not cut off."), end)


def _check_stray_dates(grid: Grid, groups: list[list[_Block]], exports: list[StockExport]) -> None:
    """Neighbours with no warehouse in common are one export with a block of other dates."""
    for index in range(1, len(groups)):
        before, after = groups[index - 1], groups[index]
        if {block.warehouse for block in before}.isdisjoint(block.warehouse for block in after):
            cause = tr(
                "The dates of warehouse {warehouse}, {first} to {last}, differ from those of the "
                "warehouse before it.",
                warehouse=after[0].warehouse,
                first=day(after[0].dates[0]),
                last=day(after[0].dates[-1]),
            )
            for export in exports[index - 1 : index + 1]:
                export.log.error(cause, grid.place_at(after[0].row))
