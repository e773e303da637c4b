"""The rates, the business rules, and any other table that is a plain list of rows."""

from collections.abc import Sequence
from typing import Any

from solver.edits.effects import declaring, require_items, require_warehouses, with_options_compared
from solver.edits.values import checked_rows
from solver.project import Project
from solver.scoring.problem import Problem
from solver.tables import Table


def set_rows(
    project: Project, *, table: Table, rows: Sequence[Any], previous: Problem | None = None
) -> Project:
    """Replace all its rows. Items and warehouses have edits of their own, in `catalogue`."""
    checked = checked_rows(table, rows)
    week = table.with_rows(project.week, checked)
    warehouses, items = table.ids_in(checked, "warehouse"), table.ids_in(checked, "item")
    if table.in_rules:
        require_warehouses(week, warehouses)
        require_items(week, items)
    week = declaring(week, warehouses=warehouses, items=items)
    return with_options_compared(project, week, previous)
