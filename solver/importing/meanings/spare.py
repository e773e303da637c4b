"""Finding a table's unread columns by their headers."""

import re

from solver.importing.tables.headers import FoundTable
from solver.importing.values.cells import excerpt


def spare_columns(table: FoundTable, headers: re.Pattern[str] | None = None) -> list[int]:
    """A plan's workbook has further columns of its own making, which change nothing."""
    spare = {} if table.grid.exported else table.spare()
    return [column for column, key in spare.items() if not headers or headers.search(key)]


def heading(table: FoundTable, column: int) -> str:
    return excerpt(table.header[column])
