"""A sheet or file for each depot or day, whose name is the column that it lacks."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from solver.importing.formats.grid import Cell
from solver.importing.reading_log import ReadingLog
from solver.importing.shapes.sheet import Sheet, lacking, layouts_of
from solver.importing.shapes.wide import find_wide
from solver.importing.tables.declared import word_of
from solver.importing.tables.derived import with_column
from solver.importing.tables.headers import HEADER_SEARCH_ROWS, FoundTable, header_at, table_at
from solver.importing.tables.layouts import Layout
from solver.importing.tables.matching import Doubt, is_called, name_of
from solver.importing.tables.rows import is_totals_label
from solver.importing.tables.week_ids import WeekIds, id_key
from solver.importing.values.date_forms import is_date, is_date_number
from solver.tables import ITEMS, ORDERS, RATES, STOCK, Table
from solver.tables.limit_tables import CAPACITY

_NAMED_BY = (
    (ORDERS, "date"),
    (STOCK, "date"),
    (STOCK, "warehouse"),
    (RATES, "warehouse"),
    (RATES, "zone"),
    (STOCK, "item"),
)
_UNNAMED = re.compile(r"(?i)(sheet|hoja|table|tabla|page|p[aá]gina|export|book|libro)\W*\d*")
_WORD = re.compile(r"[^\W_]+")
_DATE = re.compile(r"(?<!\d)(\d{4}([-_.]\d\d){2}|(\d\d?[-_.]){2}\d{4})(?!\d)")
_DEPOT_TITLE = re.compile(r"(?i)\b(?:warehouse|depot|plant|almac[eé]n|centro|plataforma)\b(.+)")
_MOST_WORDS = 12
_WEEKDAYS = CAPACITY.columns[-1].kind

Found = tuple[Sheet, FoundTable, Layout]


def find_named(sheets: Sequence[Sheet], ids: WeekIds, wanted: Sequence[Table]) -> None:
    """Stock with a unit cost passes for prices until its warehouse is known."""
    for table, field in _NAMED_BY:
        is_stock = table is STOCK
        candidates = [
            sheet
            for sheet in sheets
            if (not sheet.table and table in wanted)
            or (is_stock and field == "date" and sheet.holds(STOCK) and not sheet.shape)
            or (is_stock and table in wanted and _may_be_stock(sheet))
        ]
        found = [each for sheet in candidates if (each := _lacking(sheet, table, field))]
        names = _dates(found) if field == "date" else _ids(found, field, ids)
        for (sheet, partial_table, layout), name in zip(found, names, strict=True):
            if name != "":
                sheet.table, sheet.field_in_name = partial_table, field
                sheet.reshape = partial(_with_name, layout, field, name)
                if field != "date":
                    ids.add(field, [name])


def find_named_and_wide(sheets: Sequence[Sheet], ids: WeekIds, table: Table, field: str) -> None:
    """Both at once, such as a sheet for each depot with a column for each item."""
    wide: dict[Sheet, Found] = {}
    for sheet in (sheet for sheet in sheets if not sheet.table):
        trial = replace(sheet)
        if find_wide(trial, ids, [table], field) and trial.table:
            wide[sheet] = trial, trial.table, trial.table.layout
    found = list(wide.values())
    names = _dates(found) if field == "date" else _ids(found, field, ids)
    for sheet, (trial, *_), name in zip(wide, found, names, strict=True):
        if name != "":
            sheet.table, sheet.shape, sheet.across = trial.table, trial.shape, trial.across
            sheet.field_in_name = field
            sheet.reshape = partial(_reshaped_with_name, trial, field, name)


def _reshaped_with_name(
    wide: Sheet, field: str, name: Cell, table: FoundTable, log: ReadingLog
) -> FoundTable:
    plain = wide.reshape(table, log)
    return _with_name(plain.layout, field, name, plain, log)


def _may_be_stock(sheet: Sheet) -> bool:
    return sheet.holds(ITEMS) and not is_called(ITEMS, sheet.grid.place)


def _lacking(sheet: Sheet, table: Table, field: str) -> Found | None:
    for row, cells in enumerate(sheet.grid.rows[:HEADER_SEARCH_ROWS]):
        header = header_at(sheet.grid, row, sheet.log.options)
        for layout in layouts_of(table):
            if field not in (*layout.required, *layout.optional):
                continue
            whole = header.match(layout)
            if field in whole.fields and whole.doubt < Doubt.VAGUE:
                return None
            match = header.match(lacking(layout, field))
            if not match.missing and (not layout.date_columns or any(map(is_date, cells))):
                return sheet, table_at(sheet.grid, row, header, match), layout
    return None


def _phrases(name: str) -> Iterator[str]:
    """Each run of the name's words, the longest first."""
    words = list(_WORD.finditer(name))[:_MOST_WORDS]
    for length in range(len(words), 0, -1):
        for first, last in zip(words, words[length - 1 :], strict=False):
            yield name[first.start() : last.end()]


def _ids(found: Sequence[Found], kind: str, ids: WeekIds) -> list[Cell]:
    """An id that the other tables know. Failing that, what tells the sheets' names apart."""
    if not found:
        return []
    known = ids.of(kind)
    names = [name_of(sheet.grid.place) for sheet, *_ in found]
    names = ["" if _UNNAMED.fullmatch(name) or is_totals_label(name) else name for name in names]
    named = [
        _ids_in([name, *(_titles(table) if kind == "warehouse" else ())], known)
        for name, (_, table, _) in zip(names, found, strict=True)
    ]
    # Where ids are numbers, the 12 of "week 12" is in every name.
    common = set.intersection(*[set(its) for its in named if its] or [set()])
    matched = [min(its, key=common.__contains__, default="") for its in named]
    if kind != "warehouse" or len(found) < 2 or (known and not any(matched)):
        return list(matched)
    shared = set.intersection(*(set(_WORD.findall(name)) for name in names))
    own = [next((p for p in _phrases(n) if shared.isdisjoint(_WORD.findall(p))), "") for n in names]
    return [match or rest for match, rest in zip(matched, own, strict=True)]


def _ids_in(labels: Sequence[str], known: Mapping[str, str]) -> list[str]:
    phrases = (phrase for label in labels for phrase in _phrases(_DATE.sub(" ", label)))
    keys = (id_key(phrase.replace("_", " ")) for phrase in phrases)
    return [known[key] for key in keys if key in known]


def _titles(table: FoundTable) -> list[str]:
    """What the lines above the header say after "Warehouse" or its like."""
    lines = (" ".join(map(str, row)) for row in table.grid.rows[: table.header_row])
    return [found[1] for line in lines if (found := _DEPOT_TITLE.search(line))]


def _dates(found: Sequence[Found]) -> list[Cell]:
    """A single file's date, or one beside a column of dates, is more likely that of its export."""
    dates: list[Cell] = []
    for sheet, table, _ in found:
        first_row = (table.grid.cell(row, n) for row in table.rows[:1] for n in table.spare())
        has_dates = any(is_date(cell) and not str(cell).isdigit() for cell in first_row)
        dates.append("" if has_dates else _date_in(sheet))
    return dates if len(set(dates) - {""}) > 1 else [""] * len(found)


def _date_in(sheet: Sheet) -> Cell:
    phrases = [phrase.replace("_", "-") for phrase in _phrases(name_of(sheet.grid.place))]
    if date := next((p for p in phrases if is_date(p) and not is_date_number(p)), ""):
        return date
    weekday = next(filter(None, (word_of(phrase, _WEEKDAYS) for phrase in phrases)), "")
    if not weekday:
        return ""
    number = [word.english for word in _WEEKDAYS.words].index(weekday)
    days = sheet.log.conventions.known_days(sheet.grid.place)
    fitting = [day for day in days if day.weekday() == number]
    return fitting[0] if len(fitting) == 1 else ""


def _with_name(
    layout: Layout, field: str, name: Cell, table: FoundTable, log: ReadingLog
) -> FoundTable:
    place = table.grid.place
    return with_column(table, layout, field, [name] * len(table.rows), lambda _: place)
