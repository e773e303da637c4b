"""Move single orders until no move improves the plan."""

from collections.abc import Callable

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, least_in_rows, starts_of, sum_by
from solver.scoring.ledger import ledger_of
from solver.scoring.terms import charged_units
from solver.search.task import Task

_CELLS_AT_ONCE = 400_000  # options × days priced together; bounds memory and the wait for Stop
_MOVES_AT_ONCE = 16


def descend(task: Task, choice: Ints, give_up: Callable[[], bool]) -> Ints:
    problem = task.layered
    choice, ledger = choice.copy(), ledger_of(problem, choice)
    free = np.flatnonzero(problem.option_counts > 1)
    parts = 1 + len(problem.option_cost) * problem.week.days // _CELLS_AT_ONCE
    noise = 1e-13 * task.score(choice).total_cost
    improved = True
    while improved:
        improved = False
        for orders in np.array_split(free, parts):
            if give_up():
                return choice
            gains, _ = _best_moves(task, ledger, choice, orders, noise)
            waiting = orders[np.argsort(-gains, kind="stable")[: np.count_nonzero(gains)]]
            # Each move changes what others would gain, so they are priced again in their turn.
            while len(waiting) and not give_up():
                now, waiting = waiting[:_MOVES_AT_ONCE], waiting[_MOVES_AT_ONCE:]
                gains, options = _best_moves(task, ledger, choice, now, noise)
                put_off = _move_apart(task, ledger, choice, options[gains > 0])
                waiting = np.append(problem.option_order[put_off], waiting)
                improved |= bool(gains.any())
    return choice


def _best_moves(
    task: Task, ledger: Floats, choice: Ints, orders: Ints, noise: float
) -> tuple[Floats, Ints]:
    """Each order's best option and its gain, 0 for none. An even move may lower the total cost."""
    problem, alpha, limits = task.layered, task.objective.alpha, task.limits
    options, position = expand(problem.option_start, orders)
    current = choice[orders][position]
    stock = _loading_costs(task, ledger, options, current)
    stock -= stock[options == current][position]
    transport = problem.option_cost[options] - problem.option_cost[current]
    change = 2 * (alpha * transport + (1 - alpha) * stock)
    change += task.surcharge[options] - task.surcharge[current]
    if limits:
        change += task.excess_price * limits.excess_change(limits.left(choice), current, options)
    breaks_tie = (change <= noise / 1000) & (transport + stock < -noise)
    gain = np.where(change < -noise, -change, noise * breaks_tie)
    gain[options == current] = 0.0
    best = least_in_rows(starts_of(problem.option_counts[orders]), -gain)
    return gain[best], options[best]


def _loading_costs(task: Task, ledger: Floats, options: Ints, current: Ints) -> Floats:
    """The stock cost that each option adds, once its order has left its `current` one."""
    problem, stock_cost = task.layered, task.objective.stock_cost
    lines, position = expand(problem.line_start, problem.option_order[options])
    item, units = problem.line_item[lines], problem.line_quantity[lines, None]
    option, held, days = options[position], current[position], np.arange(problem.week.days)
    warehouse = problem.option_warehouse[option]
    levels = ledger[warehouse, item]
    same = np.flatnonzero(warehouse == problem.option_warehouse[held])
    levels[same] += units[same] * (days >= problem.option_day[held[same], None])
    added = -charged_units(levels, stock_cost)
    added += charged_units(levels - units * (days >= problem.option_day[option, None]), stock_cost)
    return sum_by(position, added * problem.price[item], len(options))


def _move_apart(task: Task, ledger: Floats, choice: Ints, options: Ints) -> Ints:
    """Make the moves that share no warehouse or limit with an earlier one, and return the rest."""
    problem, used, put_off = task.layered, set[int](), []
    for option in options.tolist():
        order = problem.option_order[option]
        both = [choice[order], option]
        (source, sink), (old_day, day) = problem.option_warehouse[both], problem.option_day[both]
        limits = task.limits.drawn[both]
        claims = {source, sink, *(len(ledger) + limits[limits >= 0])}
        if not used.isdisjoint(claims):
            put_off.append(option)
            continue
        used |= claims
        lines = slice(problem.line_start[order], problem.line_start[order + 1])
        items, units = problem.line_item[lines], problem.line_quantity[lines, None]
        ledger[source, items, old_day:] += units
        ledger[sink, items, day:] -= units
        choice[order] = option
    return np.array(put_off, dtype=np.int64)
