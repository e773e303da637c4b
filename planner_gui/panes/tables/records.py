"""Sheets whose rows are the named tuples of a week, and the ids that their cells accept."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from operator import attrgetter
from typing import Any

from planner_gui.spreadsheet.arrangement import in_sequence, plain_case
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Editing, Entries, Mapped
from solver.project import Project
from solver.week import Item, Warehouse, Week


def id_finder(things: Sequence[Item] | Sequence[Warehouse]) -> Callable[[str], str]:
    """From a typed id or name, in any case, to the id. Unknown text stands for itself."""
    exact = {thing.label: thing.id for thing in things} | {thing.id: thing.id for thing in things}
    loose = {plain_case(name): found for name, found in exact.items()}
    return lambda text: exact.get(text) or loose.get(plain_case(text), text)


def spelling_finder(week: Week) -> Callable[[str, str, str], str]:
    """For a typed zone or customer, the week's own spelling: `sevilla` must find SEVILLA's rates.

    It takes the field, the text, and the cell's old text, whose case may be corrected.
    """

    @cache
    def spellings(field: str) -> dict[str, str]:
        rows = (*week.orders, *week.rates) if field == "zone" else week.orders
        used = dict.fromkeys(map(attrgetter(field), rows))
        return {plain_case(name): name for name in used} | {name: name for name in used}

    def find(field: str, text: str, old: str) -> str:
        if plain_case(text) == plain_case(old):
            return text
        return spellings(field).get(text) or spellings(field).get(plain_case(text), text)

    return find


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
