"""The orders that want a new look because the stock, a price, a rate or a rule has changed."""

from dataclasses import replace

import numpy as np

from solver.edits.effects import orders_drawing_on, with_options_compared
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.week import Week


def affected_by_tables(project: Project, week: Week) -> set[str]:
    old = project.week
    before = compile_week(old)
    unmarked = replace(project, plan=Plan(assignments=project.plan.assignments))
    same_orders = replace(week, orders=old.orders)
    affected = set(with_options_compared(unmarked, same_orders, before).plan.edited)

    after = compile_week(week, before)
    earlier = np.zeros_like(after.stock)
    days = np.arange(week.days) + (week.first_day - old.first_day).days
    shared = (days >= 0) & (days < old.days)
    earlier[: len(old.warehouses), : len(old.items), shared] = before.stock[:, :, days[shared]]
    changed = earlier != after.stock
    prices = zip(old.items, week.items, strict=False)
    repriced = {was.id for was, now in prices if was.price != now.price}
    affected.update(orders_drawing_on(after, after.choice_of(project.plan.assignments), changed))
    return affected | {o.id for o in week.orders for line in o.lines if line.item in repriced}
