"""What is said of a table, once, for all the code that reads, stores, edits or shows it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from solver.records import fields_of
from solver.rules import Rules
from solver.tables.kinds import ValueKind
from solver.text import mark, tr
from solver.week import Week, id_kind_of


@dataclass(frozen=True)
class TableColumn:
    """Columns of one `name` share their headers, in whichever table."""

    name: str  # in `--column`, messages and remembered mappings
    header: str  # as it is written in English
    spanish: str
    kind: ValueKind
    # The headers that are read, as `header_key` leaves them; of several, the earliest counts.
    # The name and the two headers are always read.
    aliases: str = ""
    field: str = ""  # of the row type, where that is not the name
    optional: bool = False  # a file may lack the column
    seldom: bool = False  # written only where a row fills it; a faulty cell is read as empty

    @property
    def attribute(self) -> str:
        return self.field or self.name.replace(" ", "_")

    def held_in(self, field: str) -> "TableColumn":
        return replace(self, field=field)

    def if_present(self) -> "TableColumn":
        return replace(self, optional=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class Table:
    """Texts are marked for translation.

    A table of `Week` brings in the warehouses and items that it names. One of `Rules` may name
    some that this week lacks. A cell may be empty where the row type has a default for it.
    """

    name: str  # of its field in `Week` or `Rules`, and in the project file
    title: str
    columns: tuple[TableColumn, ...]
    row: Any = None  # a named tuple
    own_shape: bool = False  # it is no plain list of `row`, so it has a reader of its own
    key: tuple[str, ...] = ()  # the fields that no two rows share; with none, rows may repeat
    repeated: str = mark("This row is already in the table.")  # may name the row's fields
    check: Callable[[Any], str] = lambda row: ""  # what is wrong with a row
    outlasts_week: bool = False
    needed: bool = False  # a workbook has its sheet even with no rows
    explanation: str = ""  # above the table in the window
    template_help: str = ""  # in place of the explanation
    sheet_name: str = ""  # in place of the title
    preview_title: str = ""  # in place of the title
    new_row_hint: str = mark("Type or paste here to add a row")
    empty_text: str = mark("No rows yet. Fill in the row above to add one.")
    without: tuple[str, ...] = ()  # columns that betray another table with a misspelt header
    called: str = ""  # where its headers are another table's: words for its sheet's or file's name

    def __post_init__(self) -> None:
        # `declare_ids` lies below the declarations, and goes by the names of the fields.
        for kind in ("warehouse", "item") if not (self.own_shape or self.lists) else ():
            named = {field for field in self.row._fields if id_kind_of(field) == kind}
            if named != set(self.referring_to(kind)):
                raise TypeError(f"{self.name}: name each field that holds a {kind} `…_{kind}`")

    @property
    def in_rules(self) -> bool:
        return self.name in Rules.__dataclass_fields__

    @property
    def lists(self) -> str:
        """The kind of id that this table is the list of, if it is one."""
        listing = not self.own_shape and self.key == ("id",)
        return self.columns[0].kind.refers_to if listing else ""

    @property
    def defaults(self) -> dict[str, Any]:
        return self.row._field_defaults if self.row else {}

    @property
    def row_columns(self) -> tuple[TableColumn, ...]:
        """The columns that are fields of `row`: of orders, those that are not of a line."""
        return tuple(column for column in self.columns if column.attribute in fields_of(self.row))

    def referring_to(self, kind: str) -> list[str]:
        """The fields of `row` that hold this kind of id."""
        return [each.attribute for each in self.row_columns if each.kind.refers_to == kind]

    def ids_in(self, rows: Iterable[Any], kind: str) -> list[str]:
        fields = self.referring_to(kind)
        return [getattr(row, field) for row in rows for field in fields]

    def key_of(self, row: Any) -> tuple[Any, ...]:
        return tuple(getattr(row, field) for field in self.key)

    def repetition(self, row: Any) -> str:
        return tr(self.repeated, **row._asdict())

    def rows(self, week: Week) -> tuple[Any, ...]:
        return getattr(week.rules if self.in_rules else week, self.name)

    def with_rows(self, week: Week, rows: Iterable[Any]) -> Week:
        change: dict[str, Any] = {self.name: tuple(rows)}
        if self.in_rules:
            change = {"rules": replace(week.rules, **change)}
        return replace(week, **change)
