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
from solver.week import Week


def warehouse_labels(week: Week) -> dict[str, str]:
    return {warehouse.id: warehouse.label for warehouse in week.warehouses}


def field_column(
    rows: Sequence[Any], field: str, title: str, kind: Kind = Kind.TEXT, **traits: Any
) -> Column:
    return Column(field, title, Mapped(attrgetter(field), rows), kind, editable=True, **traits)


def warehouse_column(week: Week, rows: Sequence[Any], title: str) -> Column:
    labels = warehouse_labels(week)
    return Column(
        "warehouse",
        title,
        Mapped(lambda row: labels.get(row.warehouse, row.warehouse), rows),
        editable=True,
        required=True,
        choices=lambda _: list(labels.values()),
    )


def item_column(week: Week, rows: Sequence[Any], title: str) -> Column:
    names = {item.id: item.label for item in week.items}
    return field_column(
        rows,
        "item",
        title,
        required=True,
        choices=lambda _: list(names),
        tooltip=lambda row: names.get(rows[row].item, ""),
    )


def used_values(field: str, *tables: Sequence[Any]) -> Callable[[int | None], list[str]]:
    """Choices for a cell: what the tables already have in that field."""
    every = cache(lambda: in_sequence(Kind.TEXT, (getattr(r, field) for t in tables for r in t)))
    return lambda _: every()


def list_editing(
    week: Week,
    rows: Sequence[Any],
    make: Callable[..., Any],
    store: Callable[[Project, list[Any]], Project],
    *,
    title: str,
    hint: str,
) -> Editing:
    """For rows that are stored as one list. `make` builds a row from its fields."""

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        finders = {"warehouse": id_finder(week.warehouses), "item": id_finder(week.items)}

        spelt = spelling_finder(week)

        def fields(entries: Entries, old: Any = None) -> Entries:
            found = {key: find(entries[key]) for key, find in finders.items() if key in entries}
            for key in entries.keys() & {"zone", "customer"}:
                found[key] = spelt(key, entries[key], getattr(old, key, ""))
            # The only numbers that may be left empty are delays.
            return {key: 0 if value is None else value for key, value in entries.items()} | found

        edited = list(rows)
        for row, entries in changes.items():
            edited[row] = rows[row]._replace(**fields(entries, rows[row]))
        return store(project, edited + [make(**fields(entries)) for entries in added])

    def delete(project: Project, chosen: Sequence[int]) -> Project:
        gone = set(chosen)
        return store(project, [row for index, row in enumerate(rows) if index not in gone])

    return Editing(title=title, write=write, delete=delete, new_row_hint=hint)
