"""A sheet, or a text file, on its way to becoming a table."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from solver.errors import Notice
from solver.importing.formats.grid import Grid
from solver.importing.parts import Part
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import Layout, layouts
from solver.tables import Table


@dataclass(eq=False)
class Sheet:
    """`table` is in the sheet's own cells, as the preview shows it. `reshape` makes it plain."""

    grid: Grid
    table: FoundTable | None
    log: ReadingLog
    named: bool  # by the user, as opposed to found in a folder
    shape: str = ""  # the preview's title, where it is no plain table
    across: Mapping[int, str] = field(default_factory=dict)  # the field under each id's header
    reshape: Callable[[FoundTable, ReadingLog], FoundTable] = lambda table, log: table
    field_in_name: str = ""
    refusal: Notice | None = None  # why it is not used, where its headers are not the cause
    parts: list[Part] = field(default_factory=list)

    def forget_shape(self, cause: str) -> None:
        self.table, self.shape, self.across = None, "", {}
        self.refusal = Notice(cause, self.grid.place)

    def holds(self, table: Table) -> bool:
        return self.table is not None and self.table.layout.table is table


@dataclass(frozen=True)
class Gathered:
    """A table, and the sheets that it is made of."""

    table: FoundTable
    sheets: Sequence[Sheet]

    @property
    def log(self) -> ReadingLog:
        return self.sheets[0].log


def layouts_of(table: Table) -> list[Layout]:
    return [layout for layout in layouts() if layout.table is table]


def lacking(layout: Layout, *fields: str) -> Layout:
    """For a sheet that has these fields elsewhere than in a column."""
    return layout._replace(
        required=tuple(name for name in layout.required if name not in fields),
        optional=tuple(name for name in layout.optional if name not in fields),
    )
