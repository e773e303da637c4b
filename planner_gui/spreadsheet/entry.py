"""Turns text typed or pasted into cells into one edit, or refuses all of it."""

from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import date
from functools import cache
from typing import Any

from planner_gui.spreadsheet.cells import Kind, exact_text
from planner_gui.spreadsheet.sheet import Column, Entries, Sheet, Store
from solver.errors import InputError, Notice, Place
from solver.text import plain_case, tr

Texts = dict[int, dict[int, str]]  # by row as shown, then by column; rows past the end are new
Reader = Callable[[str], Any]


def read_entries(
    sheet: Sheet, rows: Sequence[int], texts: Texts, store: Store
) -> tuple[dict[int, Entries], list[Entries]]:
    """The entries for existing rows of the sheet, and for new rows. `rows` are those shown."""
    touched = {column for cells in texts.values() for column in cells}
    if not any(sheet.columns[column].editable for column in touched):
        raise InputError(locked_reason(sheet.columns[max(touched)]))
    several = len(texts) > 1 or len(touched) > 1

    @cache
    def reader(index: int) -> Reader:
        entered = {cells[index] for cells in texts.values() if index in cells}
        return cell_reader(sheet.columns[index], entered, store)

    changes, added = {}, []
    for position, cells in texts.items():
        row = rows[position] if position < len(rows) else None
        if row is None and not any(text.strip() for text in cells.values()):
            continue
        try:
            entries = _read_row(sheet, row, cells, reader)
        except InputError as error:
            cause, column = error.notices[0].cause, error.notices[0].place.column
            if row is None:
                new_row = tr("new row {row}", row=position - len(rows) + 1)
                place = Place(column=column, detail=new_row if len(texts) > 1 else "")
            else:
                place = Place(row=position + 1, column=column)
            raise InputError(Notice(cause, place if several else Place())) from None
        if row is None:
            added.append(entries)
        elif entries:
            changes[row] = entries
    return changes, added


def cell_reader(column: Column, texts: Collection[str], store: Store) -> Reader:
    value_of = store.reader(column.kind, texts, column.check)

    @cache
    def read(text: str) -> Any:
        value = value_of(text)
        if column.required and value in (None, ""):
            raise InputError(tr("{column} cannot be empty.", column=column.title))
        return value

    return read


def locked_reason(column: Column) -> str:
    return column.locked_reason or tr(
        "{column} is worked out by the program, and cannot be typed in.", column=column.title
    )


def lacking(sheet: Sheet, given: Mapping[int, str]) -> list[Column]:
    """The columns that a new row still needs."""
    defaults = sheet.editing.defaults if sheet.editing else {}
    return [
        column
        for index, column in enumerate(sheet.columns)
        if column.required and index not in given and column.key not in defaults
    ]


def header_columns(sheet: Sheet, cells: Sequence[str], store: Store) -> list[int | None] | None:
    """If the cells are a header row, the column that each names; None for one that we lack."""
    known = {
        plain_case(name): index
        for index, column in enumerate(sheet.columns)
        for name in (column.key, column.title)
    }
    found = [known.get(plain_case(cell.strip())) for cell in cells]
    named = len(set(found) - {None})
    if named < 2:
        return None
    read = store.reader(Kind.DATE, cells)
    for position, cell in enumerate(cells):
        if found[position] is None and (when := _as_date(read, cell)):
            if when.isoformat() not in known:
                raise InputError(tr("This table has no column for {name}.", name=cell))
            found[position] = known[when.isoformat()]
    return found


def _as_date(read: Reader, text: str) -> date | None:
    try:
        return read(text)
    except InputError:
        return None


def _read_row(
    sheet: Sheet, row: int | None, cells: Mapping[int, str], reader: Callable[[int], Reader]
) -> Entries:
    assert sheet.editing is not None
    if row is None and (missing := lacking(sheet, cells)):
        raise InputError(tr("A new row needs a value for {column}.", column=missing[0].title))
    entries = dict(sheet.editing.defaults) if row is None else {}
    for index, text in cells.items():
        column = sheet.columns[index]
        # Worked-out columns are passed over, so that whole rows can be copied and pasted.
        if not column.editable and not (row is None and column.required):
            continue
        if row is not None and text == exact_text(column.kind, column.values[row]):
            continue
        try:
            value = reader(index)(text)
        except InputError as error:
            raise InputError(Notice(str(error), Place(column=column.title))) from None
        if row is None or value != column.values[row]:
            entries[column.key] = value
    return entries
