"""Which layout a header row fits best, where other systems' names for the columns count too."""

from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from pathlib import PurePath
from typing import NamedTuple

from solver.errors import Place
from solver.importing.tables.layouts import Layout, known_headers
from solver.importing.values.cells import folded
from solver.tables import ITEMS, OPTIONS, ORDERS, PLAN, RATES, STOCK, WAREHOUSES, Table
from solver.tables.synonyms import SYNONYMS, SYNONYMS_BY_TABLE, VAGUE_SYNONYMS

_MAIN = (ORDERS, OPTIONS, PLAN, STOCK, RATES, ITEMS, WAREHOUSES)
# Besides a table's own names.
_FILE_WORDS = {
    "orders": "order pedido",
    "stock": "existencias inventory inventario",
    "items": "item price precio articulo",
    "rates": "tarifa",
    "warehouses": "almacenes",
}


class Doubt(IntEnum):
    """How a column was known."""

    OWN_HEADER, SYNONYM, VAGUE = range(3)


class Match(NamedTuple):
    layout: Layout
    fields: dict[str, int]
    doubt: Doubt  # of its most doubtful required column

    @property
    def missing(self) -> list[str]:
        return [field for field in self.layout.required if field not in self.fields]


class Header:
    """`keys` are empty for the columns that the user has `said` something of."""

    def __init__(self, keys: Sequence[str], said: Mapping[int, str]) -> None:
        known = known_headers()
        self.keys, self.said = keys, said
        self._columns = {key: n for n, key in reversed(list(enumerate(keys))) if key}
        self.own = {
            field: found[0] for field, headers in known.items() if (found := self._among(headers))
        } | {field: column for column, field in said.items() if field in known}

    def match(self, layout: Layout) -> Match:
        """As many of the layout's columns as are there."""
        every = (*layout.required, *layout.optional)
        fields = {field: self.own[field] for field in every if field in self.own}
        doubt = Doubt.OWN_HEADER
        for level, synonyms, wanted in (
            (Doubt.SYNONYM, SYNONYMS, every),
            (Doubt.VAGUE, VAGUE_SYNONYMS, layout.required),
        ):
            for field in (field for field in wanted if field not in fields):
                own = SYNONYMS_BY_TABLE.get((layout.table.name, field), ())
                headers = (*synonyms.get(field, ()), *own)
                free = [n for n in self._among(headers) if n not in fields.values()]
                if free:
                    fields[field] = free[0]
                    doubt = level if field in layout.required else doubt
        return Match(layout, fields, doubt)

    def rules_out(self, match: Match, place: Place) -> bool:
        """Whether a column betrays another table. A table's own name outweighs a synonym."""
        without = match.layout.without
        if not self.own.keys().isdisjoint(without):
            return True
        others = {n for field in without for n in self._among(SYNONYMS.get(field, ()))}
        return bool(others - {*match.fields.values()}) and not is_called(match.layout.table, place)

    def every_field(self) -> dict[str, int]:
        """Whatever the table."""
        fields = dict(self.own)
        for field, headers in SYNONYMS.items():
            if free := [n for n in self._among(headers) if n not in fields.values()]:
                fields.setdefault(field, free[0])
        return fields

    def _among(self, headers: Iterable[str]) -> list[int]:
        return [self._columns[key] for key in headers if key in self._columns]


def name_of(place: Place) -> str:
    return place.sheet or PurePath(place.file).stem


def is_called(table: Table, place: Place) -> bool:
    own = folded(table.name), folded(table.sheet_name or table.title)
    words = (*own, *table.called.split(), *_FILE_WORDS.get(table.name, "").split())
    return any(word in folded(name_of(place)) for word in words)


def best_match(whole: Sequence[Match], place: Place) -> Match | None:
    """Of matches that lack no column, in the order of the layouts.

    Synonyms must not turn a table that has its own headers and its own name into another.
    """
    whole = [match for match in whole if _is_credible(match)]
    whole = [match for match in whole if not _is_only_a_column(match, whole, place)]
    plain = next((match for match in whole if not match.doubt), None)
    if plain and is_called(plain.layout.table, place):
        return plain
    likely = next((match for match in whole if match.doubt < Doubt.VAGUE), None)
    vague = [match for match in whole if match.doubt == Doubt.VAGUE]

    def weight(match: Match) -> tuple[int, bool]:
        return len(match.layout.required), is_called(match.layout.table, place)

    return max([likely, *vague] if likely else vague, key=weight, default=None)


def _is_only_a_column(match: Match, whole: Sequence[Match], place: Place) -> bool:
    """Stock may have a "minimum" beside it, and a price list a quantity, and stay what they are."""
    layout = match.layout
    is_snapshot = layout.table is STOCK and not layout.date_columns and "date" not in match.fields
    if (layout.table in _MAIN and not is_snapshot) or is_called(layout.table, place):
        return False
    for other in whole:
        table, size = other.layout.table, len(other.layout.required) + other.layout.date_columns
        if table in _MAIN and table is not layout.table and other.doubt < Doubt.VAGUE:
            is_larger = size >= len(layout.required) > 2 or size > len(layout.required)
            if is_called(table, place) or (is_larger and not is_snapshot):
                return True
    return False


def _is_credible(match: Match) -> bool:
    """Nearly any list has a document and a plant, or a location and a description."""
    layout = match.layout
    if layout.table is PLAN:
        return not match.doubt or "pinned" in layout.required
    is_short = len(layout.required) < 3 and not layout.date_columns and layout.table is not ITEMS
    return match.doubt < Doubt.VAGUE or not is_short
