"""Sheets whose rows are the named tuples of a week."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from operator import attrgetter
from typing import Any

from planner_gui.spreadsheet.arrangement import in_sequence
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Editing, Entries, Mapped
from solver.edits.matching import id_finder, spelling_finder
from solver.project import Project
from solver.week import Week, id_kind_of


def warehouse_labels(week: Week) -> dict[str, str]:
    return {warehouse.id: warehouse.label for warehouse in week.warehouses}


def field_column(
    rows: Sequence[Any], field: str, title: str, kind: Kind = Kind.TEXT, **traits: Any
) -> Column:
    return Column(field, title, Mapped(attrgetter(field), rows), kind, editable=True, **traits)


def warehouse_column(
    week: Week, rows: Sequence[Any], title: str, field: str = "warehouse"
) -> Column:
    labels = warehouse_labels(week)
    return Column(
        field,
        title,
        Mapped(lambda name: labels.get(name, name), Mapped(attrgetter(field), rows)),
        editable=True,
        required=True,
        choices=lambda _: list(labels.values()),
    )


def item_column(week: Week, rows: Sequence[Any], title: str, field: str = "item") -> Column:
    names = {item.id: item.label for item in week.items}
    return field_column(
        rows,
        field,
        title,
        required=True,
        choices=lambda _: list(names),
        tooltip=lambda row: names.get(getattr(rows[row], field), ""),
    )


def used_values(field: str, *tables: Sequence[Any]) -> Callable[[int | None], list[str]]:
    """Choices for a cell: what the tables already have in that field."""
    every = cache(lambda: in_sequence(Kind.TEXT, (getattr(r, field) for t in tables for r in t)))
    return lambda _: every()


def list_editing(
    week: Week,
    rows: Sequence[Any],
    make: Any,
    store: Callable[[Project, list[Any]], Project],
    *,
    title: str,
    hint: str,
) -> Editing:
    """For rows that are stored as one list. `make` is their named tuple."""

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        finders = {"warehouse": id_finder(week.warehouses), "item": id_finder(week.items)}

        spelt = spelling_finder(week)

        def fields(entries: Entries, old: Any = None) -> Entries:
            kinds = {key: id_kind_of(key) for key in entries}
            found = {k: finders[kind](entries[k]) for k, kind in kinds.items() if kind in finders}
            for key in entries.keys() & {"zone", "customer"}:
                found[key] = spelt(key, entries[key], getattr(old, key, ""))
            empty = {k: make._field_defaults.get(k, 0) for k, v in entries.items() if v is None}
            return entries | empty | found

        edited = list(rows)
        for row, entries in changes.items():
            edited[row] = rows[row]._replace(**fields(entries, rows[row]))
        return store(project, edited + [make(**fields(entries)) for entries in added])

    def delete(project: Project, chosen: Sequence[int]) -> Project:
        gone = set(chosen)
        return store(project, [row for index, row in enumerate(rows) if index not in gone])

    return Editing(title=title, write=write, delete=delete, new_row_hint=hint)
