"""A made-up week as the five CSV tables."""

from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.exporting.formats.csv_text import CsvStyle, csv_of_rows
from solver.exporting.formats.sheets import Sheet, cells_of
from solver.exporting.week_sheets import long_stock_sheet, table_sheet
from solver.storage.atomic import make_folder, replace_files
from solver.tables import ITEMS, OPTIONS, ORDERS, RATES, STOCK
from solver.text import tr
from solver.week import Week

_TABLES = (ORDERS, OPTIONS, RATES, STOCK, ITEMS)
_PLAIN = CsvStyle(line_end="\n", encoding="utf-8")


def write_tables(folder: Path, week: Week, *, overwrite: bool = False) -> list[Path]:
    """Writes nothing if a file is in the way, since a real week has tables of the same names."""
    contents = {folder / name: content for name, content in table_files(week).items()}
    cause = tr("A different file has this name. Choose another folder, or add --force.")
    in_the_way = [
        Notice(cause, Place(str(path)))
        for path, content in contents.items()
        if path.exists() and not (path.is_file() and (overwrite or path.read_bytes() == content))
    ]
    if in_the_way:
        raise InputError(*in_the_way)
    make_folder(folder)
    replace_files(contents)
    return list(contents)


def table_files(week: Week) -> dict[str, bytes]:
    return {
        f"{table.name}.csv": _csv(
            long_stock_sheet(week) if table is STOCK else table_sheet(table, week)
        )
        for table in _TABLES
    }


def _csv(sheet: Sheet) -> bytes:
    header = [str(column.header).lower() for column in sheet.columns]
    return csv_of_rows([header, *map(cells_of, sheet.rows)], _PLAIN)
