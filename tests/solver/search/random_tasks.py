"""Small tasks with a reserve, capacity, later dates and a quota, and their plain recount."""

from collections import Counter
from dataclasses import replace
from itertools import product

import numpy as np

from solver.rules import Capacity, Rules, SafetyStock
from solver.scoring.arrays import starts_of
from solver.scoring.problem import compile_week
from solver.search.limits import Quota
from solver.search.task import Task, plain_task
from tests.weeks import random_week

KINDS = ("plain", "limited", "later")


def random_task(seed, objective, kind, **size):
    rng, week = np.random.default_rng(seed), random_week(seed, **size)
    if kind == "plain":
        return plain_task(compile_week(week), objective)
    most = 2 + 2 * len(week.orders) // (len(week.warehouses) * week.days)
    days = product(week.warehouses, week.dates)
    rules = Rules(
        capacity=tuple(Capacity(place.id, int(rng.integers(most)), day) for place, day in days)[1:],
        safety_stock=tuple(SafetyStock(*row, int(rng.integers(60))) for row in [*week.stock][::2]),
    )
    problem = compile_week(replace(week, rules=rules))
    if kind == "limited":
        return plain_task(problem, objective)
    count = len(problem.option_cost)
    option = np.repeat(np.arange(count), 1 + (rng.random(count) < 0.4))
    later = np.diff(option, prepend=-1) == 0
    order = problem.option_order[option]
    problem = replace(
        problem,
        option_start=starts_of(np.bincount(order, minlength=problem.order_count)),
        option_order=order,
        option_warehouse=problem.option_warehouse[option],
        option_cost=problem.option_cost[option],
        option_delay=problem.option_delay[option],
        option_load_day=problem.option_load_day[option] + later,
    )
    return Task(problem, objective, 20.0 * later, (Quota(later, int(rng.integers(3))),))


def recounted(task, choice):
    """(excess, objective with surcharges, stock cost with the reserve's charge)."""
    problem, objective, week = task.problem, task.objective, task.problem.week
    levels, trucks = {key: list(row) for key, row in week.stock.items()}, Counter()
    taken = [option for option in choice if option >= 0]
    for option in taken:
        place, day = (
            week.warehouses[problem.option_warehouse[option]].id,
            problem.option_day[option],
        )
        trucks[place, week.date_of(int(day))] += 1
        for item, quantity in week.orders[problem.option_order[option]].lines:
            levels[place, item][day:] = [level - quantity for level in levels[place, item][day:]]
    excess = sum(max(0, trucks[row.warehouse, row.day] - row.trucks) for row in week.rules.capacity)
    excess += sum(2 * max(0, quota.options[taken].sum() - quota.most) for quota in task.quotas)
    minimums = {row[:2]: row.minimum for row in week.rules.safety_stock}
    prices, stock = {item.id: item.price for item in week.items}, 0.0
    combine = sum if objective.stock_cost == "daily" else max
    for key, row in levels.items():
        least = minimums.get(key, 0)
        below = combine(min(least, max(0, least - level)) for level in row)
        short = combine(max(0, -level) for level in row)
        stock += prices[key[1]] * (short + objective.safety_share * below)
    value = objective.weigh(problem.option_cost[taken].sum(), stock) + task.surcharge[taken].sum()
    return excess, value, stock


def every_choice(task):
    start = task.problem.option_start
    return product(*(range(start[row], start[row + 1]) or [-1] for row in range(len(start) - 1)))
