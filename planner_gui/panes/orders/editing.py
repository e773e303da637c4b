"""What typing and pasting in the order table does to the week and the plan."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from planner_gui.panes.orders.wording import read_lines
from planner_gui.spreadsheet.sheet import Editing, Entries
from solver.edits import orders as order_edits
from solver.edits import plan as plan_edits
from solver.edits.matching import id_finder
from solver.edits.order_rows import enter_orders
from solver.importing.values import typed
from solver.project import Project
from solver.review import decisions
from solver.scoring.evaluation import Evaluation
from solver.text import tr
from solver.week import Order


def order_editing(evaluation: Evaluation) -> Editing:
    week = evaluation.week

    def ids(rows: Sequence[int]) -> list[str]:
        return [week.orders[row].id for row in rows]

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        units_of = cache(typed.whole_number)
        for entries in (*changes.values(), *added):
            if "item" in entries:
                entries["lines"] = read_lines(entries["item"], week.item_index, units_of)
        project, by_id = enter_orders(project, changes=changes, added=added)
        return _with_plan_entries(project, by_id, evaluation)

    def add(project: Project, like: int | None) -> Project:
        order = Order("", week.first_day)
        if like is not None:
            order = order._replace(date=week.orders[like].date)
        return order_edits.add_orders(project, orders=[order])

    return Editing(
        title=tr("Orders"),
        write=write,
        add=add,
        delete=lambda project, rows: order_edits.delete_orders(project, orders=ids(rows)),
        duplicate=lambda project, rows: order_edits.duplicate_orders(project, orders=ids(rows)),
        new_row_hint=tr("Type or paste here to add orders"),
        defaults={"date": week.first_day},
    )


def _with_plan_entries(
    project: Project, by_id: Mapping[str, Mapping[str, Any]], evaluation: Evaluation
) -> Project:
    def column(key: str) -> Entries:
        return {order: entries[key] for order, entries in by_id.items() if key in entries}

    places, find, previous = (
        column("warehouse"),
        id_finder(project.week.warehouses),
        evaluation.problem,
    )
    if moves := {order: find(place) for order, place in places.items() if place}:
        project = plan_edits.move_orders(project, moves=moves, previous=previous)
    if emptied := (places.keys() - moves.keys()) & project.plan.assignments.keys():
        project = plan_edits.unassign_orders(project, orders=emptied, previous=previous)
    for pinned in (True, False):
        if orders := [order for order, state in column("pinned").items() if state is pinned]:
            project = decisions.pin(project, orders=orders, pinned=pinned)
    if notes := column("note"):
        project = plan_edits.set_notes(project, notes=notes)
    return project
