"""The ids that the input names, by which a header or a sheet's name shows what it stands for."""

from collections import defaultdict
from collections.abc import Iterable

from solver.importing.formats.grid import Cell
from solver.importing.tables.headers import FoundTable
from solver.importing.values import id_of
from solver.importing.values.known_ids import same_number
from solver.tables import Table


def id_key(cell: Cell) -> str:
    """The same for all spellings of one id."""
    return same_number(id_of(cell))


class WeekIds:
    """A table's ids are only gathered when they are asked for, which plain input never does."""

    def __init__(self) -> None:
        self._given: dict[tuple[str, Table | None], list[Iterable[Cell]]] = defaultdict(list)
        self._keys: dict[tuple[str, Table | None], dict[str, str]] = defaultdict(dict)

    def add(self, kind: str, cells: Iterable[Cell], table: Table | None = None) -> None:
        self._given[kind, table].append(cells)

    def add_table(self, found: FoundTable) -> None:
        table = found.layout.table
        for column in table.columns:
            if column.kind.refers_to and column.name in found.fields:
                self.add(column.kind.refers_to, _cells(found, column.name), table)

    def of(self, kind: str, but: Table | None = None) -> dict[str, str]:
        """From each id's key to its spelling, leaving out what only the table `but` says."""
        known: dict[str, str] = {}
        for (its_kind, table), waiting in self._given.items():
            if its_kind == kind and (table is None or table is not but):
                keys = self._keys[kind, table]
                while waiting:
                    keys.update((id_key(c), id_of(c)) for c in dict.fromkeys(waiting.pop()))
                known |= keys
        known.pop("", None)
        return known


def _cells(table: FoundTable, field: str) -> Iterable[Cell]:
    yield from table.column(field).cells
