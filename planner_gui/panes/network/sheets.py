"""The sheet of any table that is a plain list of rows, as its declaration says."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from planner_gui.panes.tables.records import (
    field_column,
    item_column,
    list_editing,
    used_values,
    warehouse_column,
)
from planner_gui.spreadsheet.cells import Kind, exact_text
from planner_gui.spreadsheet.sheet import Column, Mapped, Sheet
from solver.edits.network import set_rows
from solver.edits.values import CHECKS
from solver.importing.tables.declared import word_of
from solver.importing.values import typed
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.tables import Table, TableColumn
from solver.tables.kinds import ValueKind
from solver.text import day, tr
from solver.week import Week

_CELL_KINDS = {
    "id": Kind.TEXT,
    "text": Kind.TEXT,
    "money": Kind.MONEY,
    "quantity": Kind.WHOLE,
    "level": Kind.WHOLE,
    "days": Kind.WHOLE,
    "date": Kind.DATE,
    "flag": Kind.TICK,
}


def table_sheet(evaluation: Evaluation, *, table: Table) -> Sheet:
    week = evaluation.week
    rows = table.rows(week)

    def store(project: Project, edited: list[Any]) -> Project:
        read = [_with_words_read(table, row, week.first_day) for row in edited]
        return set_rows(project, table=table, rows=read, previous=evaluation.problem)

    title, hint = tr(table.title), tr(table.new_row_hint)
    return Sheet(
        keys=list(map(table.key_of, rows)) if table.key else range(len(rows)),
        columns=declared_columns(week, table),
        editing=list_editing(week, rows, table.row, store, title=title, hint=hint),
        empty_text=tr(table.empty_text),
    )


def declared_columns(week: Week, table: Table) -> list[Column]:
    return [
        replace(_column(week, table, column), required=column.attribute not in table.defaults)
        for column in table.columns
    ]


def _column(week: Week, table: Table, column: TableColumn) -> Column:
    rows, field, kind, title = table.rows(week), column.attribute, column.kind, tr(column.header)
    if kind.words:
        return _word_column(rows, column, week.first_day)
    if field == "id":
        return replace(field_column(rows, field, title), key=column.name)
    match kind.refers_to:
        case "warehouse":
            return warehouse_column(week, rows, title, field)
        case "item":
            return item_column(week, rows, title, field)
        case "zone":
            choices = used_values("zone", week.orders, week.rates)
            return field_column(rows, field, title, choices=choices)
        case "customer":
            return field_column(rows, field, title, choices=used_values("customer", week.orders))
    if kind.base == "text":
        return field_column(rows, field, title, widest=30)
    check = None if kind.base == "id" else CHECKS.get(kind.base)
    return field_column(rows, field, title, _CELL_KINDS[kind.base], check=check)


def _word_column(rows: Sequence[Any], column: TableColumn, near: date) -> Column:
    """Its cells are text, since each may be a word or a value."""
    kind = column.kind

    def text(row: Any) -> str:
        value = getattr(row, column.attribute)
        if isinstance(value, date):
            return day(value)
        return tr(value) if kind.word(value) else exact_text(_CELL_KINDS[kind.base], value)

    return Column(
        column.attribute,
        tr(column.header),
        Mapped(text, rows),
        editable=True,
        check=partial(_word_or_value, kind=kind, near=near),
        choices=lambda _: [tr(word.english) for word in kind.words],
    )


def _with_words_read(table: Table, row: Any, near: date) -> Any:
    for column in table.columns:
        if column.kind.words and isinstance(text := getattr(row, column.attribute), str):
            row = row._replace(**{column.attribute: _word_or_value(text, column.kind, near)})
    return row


def _word_or_value(text: str, kind: ValueKind, near: date) -> Any:
    if word := word_of(text, kind):
        return word
    if kind.base == "date":
        return typed.single_date(text, near=near)
    if kind.is_number:
        return typed.number_reader([text], whole=kind.base != "money")(text)
    return text
