"""What an edit of the week means for the rest: ids to declare, and orders to mark."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from solver.edits.values import require_known
from solver.plan import Plan
from solver.project import Project
from solver.scoring.arrays import Flags, Floats, Ints
from solver.scoring.problem import Problem, compile_week
from solver.scoring.supply.movements import moved_units, stock_movements
from solver.text import mark
from solver.week import Item, Warehouse, Week


def require_orders(week: Week, orders: Iterable[str]) -> None:
    require_known(orders, week.order_index, mark("There is no order {name}."))


def require_warehouses(week: Week, warehouses: Iterable[str]) -> None:
    require_known(warehouses, week.warehouse_index, mark("There is no warehouse {name}."))


def require_items(week: Week, items: Iterable[str]) -> None:
    require_known(items, week.item_index, mark("There is no item {name}."))


def declaring(week: Week, *, warehouses: Iterable[str] = (), items: Iterable[str] = ()) -> Week:
    """Like `declare_ids`, for the ids that an edit brings, with no walk of the whole week."""
    places = [Warehouse(w) for w in dict.fromkeys(warehouses) if w not in week.warehouse_index]
    goods = [Item(item) for item in dict.fromkeys(items) if item not in week.item_index]
    if places:
        week = replace(week, warehouses=(*week.warehouses, *places))
    return replace(week, items=(*week.items, *goods)) if goods else week


def with_week(project: Project, week: Week, affected: Iterable[str] = ()) -> Project:
    """The project on an edited week. If there is a plan, the affected orders want a new look."""
    plan, orders = project.plan, frozenset(affected)
    if plan.assignments and (orders - plan.edited or orders & plan.reviewed):
        plan = replace(plan, edited=plan.edited | orders, reviewed=plan.reviewed - orders)
    return replace(project, week=week, plan=plan)


def with_options_compared(project: Project, week: Week, previous: Problem | None) -> Project:
    """`with_week` for an edit that keeps the orders, but may change where or when they load."""
    if not project.plan.assignments:
        return with_week(project, week)
    before = compile_week(project.week, previous)
    after = compile_week(week, before)
    width = len(week.warehouses)
    changed = (_terms(before, width) != _terms(after, width)).any(axis=1)
    affected = after.order_ids(changed)
    if stock_movements(week) != stock_movements(project.week):
        old = moved_units(week, stock_movements(project.week))
        moved = old != moved_units(week, stock_movements(week))
        affected += orders_drawing_on(after, after.choice_of(project.plan.assignments), moved)
    return with_week(project, week, affected)


def with_every_plan(project: Project, change: Callable[[Plan], Plan]) -> Project:
    kept = tuple(map(change, project.kept_plans))
    return replace(project, plan=change(project.plan), kept_plans=kept)


def orders_drawing_on(problem: Problem, choice: Ints, cells: Flags) -> tuple[str, ...]:
    """The orders that take units from any of the cells (warehouses × items × days)."""
    last_day = np.where(cells, np.arange(problem.week.days), -1).max(axis=2)
    lines = np.flatnonzero(choice[problem.line_order] >= 0)
    option = choice[problem.line_order[lines]]
    limit = last_day[problem.option_warehouse[option], problem.line_item[lines]]
    drawing = np.zeros(problem.order_count, dtype=bool)
    drawing[problem.line_order[lines[problem.option_day[option] <= limit]]] = True
    return problem.order_ids(drawing)


def _terms(problem: Problem, warehouses: int) -> Floats:
    """For each order, the cost and the load date at each warehouse; -1 where there is none."""
    week = problem.week
    terms = np.full((problem.order_count, 2 * warehouses), -1.0)
    loads = np.where(
        problem.option_day < week.days, problem.option_day + week.first_day.toordinal(), -1
    )
    terms[problem.option_order, problem.option_warehouse] = problem.option_cost
    terms[problem.option_order, problem.option_warehouse + warehouses] = loads
    return terms
