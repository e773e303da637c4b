"""Stock levels, and the horizon that they cover."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import numpy as np

from solver.edits import values
from solver.edits.effects import declaring, orders_drawing_on, with_options_compared, with_week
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
    """Set the stock of each (warehouse, item) on the given days, before any order."""
    old = project.week
    stock, zeros = dict(old.stock), (0,) * old.days
    for (warehouse, item), by_date in levels.items():
        key = values.checked_id(warehouse), values.checked_id(item)
        row = list(stock.get(key, zeros))
        for when, level in by_date.items():
            row[_day_of(old, when)] = values.checked_level(level)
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
    problem = compile_week(old, previous)
    changed = np.zeros(problem.stock.shape, dtype=bool)
    for warehouse, item in levels:
        if warehouse in old.warehouse_index and item in old.item_index:
            cell = old.warehouse_index[warehouse], old.item_index[item]
            changed[cell] = problem.stock[cell] != stock[warehouse, item]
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
    row = week.stock.get((warehouse, item), (0,) * week.days)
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
    shift = (first_day - old.first_day).days
    nearest = [min(max(shift + offset, 0), old.days - 1) for offset in range(days)]
    stock = {key: tuple(row[offset] for offset in nearest) for key, row in old.stock.items()}
    week = replace(old, first_day=first_day, days=days, stock=stock)
    return with_options_compared(project, week, previous)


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
