"""Stock levels, and the horizon that they cover."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import numpy as np

from solver.edits import values
from solver.edits.effects import declaring, orders_drawing_on, with_options_compared, with_week
from solver.edits.horizon import with_horizon
from solver.edits.shipping import with_stock_as_shipped
from solver.errors import InputError
from solver.project import Project
from solver.scoring.problem import Problem, compile_week
from solver.text import day, tr
from solver.week import Week


def set_levels(
    project: Project,
    *,
    levels: Mapping[tuple[str, str], Mapping[date, int]],
    previous: Problem | None = None,
) -> Project:
    """Set the stock of each (warehouse, item) on the given days, before any order.

    A level is given as it is shown: with what has arrived by that day.
    """
    old = project.week
    problem = compile_week(old, previous)
    stock, zeros = dict(old.stock), (0,) * old.days
    for (warehouse, item), by_date in levels.items():
        key = values.checked_id(warehouse), values.checked_id(item)
        row = list(stock.get(key, zeros))
        shown = _shown_levels(problem, *key)
        for when, level in by_date.items():
            offset = _day_of(old, when)
            row[offset] += values.checked_level(level) - shown[offset]
        stock[key] = tuple(row)
    if stock == old.stock:
        return project
    week = declaring(
        replace(old, stock=stock),
        warehouses=(warehouse for warehouse, _ in stock),
        items=(item for _, item in stock),
    )
    if not project.plan.assignments:
        return with_week(project, week)
    changed = np.zeros(problem.stock.shape, dtype=bool)
    for warehouse, item in levels:
        if warehouse in old.warehouse_index and item in old.item_index:
            cell = old.warehouse_index[warehouse], old.item_index[item]
            changed[cell] = np.not_equal(
                old.stock.get((warehouse, item), 0), stock[warehouse, item]
            )
    choice = problem.choice_of(project.plan.assignments)
    return with_week(project, week, orders_drawing_on(problem, choice, changed))


def add_units(
    project: Project,
    *,
    warehouse: str,
    item: str,
    first_day: date,
    units: int,
    previous: Problem | None = None,
) -> Project:
    """A delivery or a purchase: stock is a level, so every later day gains it too."""
    week = project.week
    previous = compile_week(week, previous)
    row = _shown_levels(previous, warehouse, item)
    units = values.checked_level(units)
    raised = {week.date_of(d): row[d] + units for d in range(_day_of(week, first_day), week.days)}
    return set_levels(project, levels={(warehouse, item): raised}, previous=previous)


def set_horizon(
    project: Project, *, first_day: date, days: int, previous: Problem | None = None
) -> Project:
    """Each date keeps its stock, and a new date takes the level of the nearest old one."""
    old = project.week
    first_day, days = values.checked_date(first_day), values.checked_days(days, least=1)
    if (first_day, days) == (old.first_day, old.days):
        return project
    week = with_stock_as_shipped(with_horizon(old, first_day, days), old.first_day)
    return with_options_compared(project, week, previous)


def _shown_levels(problem: Problem, warehouse: str, item: str) -> list[int]:
    week = problem.week
    if warehouse not in week.warehouse_index or item not in week.item_index:
        return [0] * week.days
    return list(map(int, problem.stock[week.warehouse_index[warehouse], week.item_index[item]]))


def _day_of(week: Week, when: date) -> int:
    if not week.first_day <= when <= week.last_day:
        raise InputError(
            tr(
                "The stock runs from {first} to {last}.",
                first=day(week.first_day),
                last=day(week.last_day),
            )
        )
    return (when - week.first_day).days
