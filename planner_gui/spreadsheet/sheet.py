"""What a table shows, and how it is edited: a snapshot that knows nothing of Qt."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, Protocol

from planner_gui.spreadsheet.cells import Kind, shown_text

Data = Any  # whatever the store holds; the table only hands it on
Entries = dict[str, Any]  # one row's new values, by column key
GUTTER = "\N{NO-BREAK SPACE}" * 2  # Qt would drop plain spaces after right-aligned text


class Store(Protocol):
    """Holds what a table edits. It refuses an entry or an edit by raising `InputError`."""

    def reader(
        self, kind: Kind, texts: Collection[str], check: Callable[[Any], object] | None = None
    ) -> Callable[[str], Any]:
        """What gives the value of each of the texts, which are entered in one column together."""

    def edit(self, name: str, change: Callable[[Data], Data]) -> None:
        """Make the change one undoable step."""


class Mapped(Sequence[Any]):
    """A column worked out on demand: painting asks for a few rows, a sort for all of them."""

    def __init__(self, function: Callable[[Any], Any], source: Sequence[Any]) -> None:
        self._function, self._source = function, source

    def __len__(self) -> int:
        return len(self._source)

    def __getitem__(self, row: Any) -> Any:
        return self._function(self._source[row])

    def __iter__(self) -> Iterator[Any]:
        return map(self._function, self._source)


@dataclass(frozen=True, eq=False)
class Column:
    """`values` has one for each row; None is an empty cell. Callables take a row of the sheet."""

    key: str
    title: str
    values: Sequence[Any]
    kind: Kind = Kind.TEXT
    editable: bool = False
    required: bool = False
    check: Callable[[Any], object] | None = None  # refuses an entry, so that its cell is named
    locked_reason: str = ""  # why it is not editable, where "worked out" would not explain it
    choices: Callable[[int | None], Sequence[str]] | None = None  # None stands for the new row
    tone: Callable[[int], str] | None = None  # "accent", "good", "warning", "bad", "muted" or ""
    tooltip: Callable[[int], str] | None = None
    display: Callable[[Any], str] | None = None  # in place of the kind's usual text
    brief: Callable[[int], str] | None = None  # shown where the whole text would be cut
    widest: int = 18  # characters, when the table first sizes its columns
    long_rows: Sequence[int] = ()  # measured besides a sample, so that their text is seen whole
    blank: bool = False  # it holds nothing, and takes no room until it is asked for

    def shown(self, value: Any) -> str:
        if self.display and value is not None:
            return self.display(value)
        return "" if self.kind is Kind.TICK else shown_text(self.kind, value)


@dataclass(frozen=True, kw_only=True)
class Editing:
    """`write` takes the entries for existing rows, by row, and those of new rows."""

    title: str  # names the table in the undo history
    write: Callable[[Data, Mapping[int, Entries], Sequence[Entries]], Data]
    delete: Callable[[Data, Sequence[int]], Data] | None = None
    delete_question: Callable[[Sequence[int]], str] | None = None  # "" where none is needed
    duplicate: Callable[[Data, Sequence[int]], Data] | None = None
    add: Callable[[Data, int | None], Data] | None = None  # a row like the current one
    new_row_hint: str = ""  # with one, the table ends in a blank row to type or paste into
    defaults: Mapping[str, Any] = field(default_factory=dict)
    # The leading columns that name a row: a block pasted with them finds its own rows.
    naming_columns: int = 0


@dataclass(frozen=True, kw_only=True, eq=False)
class Sheet:
    """`keys` tell the rows apart, so that the selection can follow them from sheet to sheet."""

    keys: Sequence[Hashable] = ()
    columns: Sequence[Column] = ()
    editing: Editing | None = None
    empty_text: str = ""
    subject: str = ""  # whose rows these are, in a table that follows a selection

    @cached_property
    def guttered(self) -> frozenset[int]:
        """The columns of numbers that would touch the left-aligned text after them."""
        pairs = enumerate(pairwise(column.kind.numeric for column in self.columns))
        return frozenset(index for index, pair in pairs if pair == (True, False))

    @cached_property
    def row_of(self) -> dict[Hashable, int]:
        return dict(zip(self.keys, range(len(self.keys)), strict=True))
