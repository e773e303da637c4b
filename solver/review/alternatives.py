"""What else could be done with an order: another warehouse, a swap, or a later delivery."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np

from solver.review.freeze import frozen_orders, onto_frozen_days
from solver.review.prices import (
    NOISE,
    Price,
    leaving_changes,
    loading_changes,
    move_changes,
    price_of,
    prices_of,
    swap_changes,
    weighed,
)
from solver.scoring.arrays import Ints
from solver.scoring.charges import State
from solver.scoring.evaluation import Evaluation
from solver.scoring.ledger import figures_of, ledger_of
from solver.scoring.problem import UNASSIGNED, Problem, compile_week
from solver.scoring.ruled_options import reason_text
from solver.scoring.terms import difference, excess_of, objective_of, total_of
from solver.search.starting_plan import pinned_orders
from solver.text import tr

_MOST_SWAPS = 5
_DAYS_LATER = (1, 2)


@dataclass(frozen=True, kw_only=True)
class Alternative:
    """`orders` go to `warehouse`. It has a price unless it is ruled out."""

    orders: tuple[str, ...]
    warehouse: str
    price: Price | None
    load_day: date | None = None  # of a single order
    current: bool = False  # it is what the plan does now
    ruled_out: str = ""  # the reason
    partner: str = ""  # in a swap, the order that comes the other way
    delivery: date | None = None  # a later one


def moves_of(evaluation: Evaluation, order: str) -> list[Alternative]:
    """Every option, the best first and the ruled-out ones last."""
    problem, week, ruled = evaluation.problem, evaluation.week, evaluation.problem.ruled_options
    row = week.order_index[order]
    options = np.arange(problem.option_start[row], problem.option_start[row + 1])
    prices = prices_of(evaluation.objective, move_changes(evaluation.state, options))
    usable = zip(options, prices, strict=True)
    moves, barred = [], onto_frozen_days(evaluation)
    for entry in range(ruled.start[row], ruled.start[row + 1]):
        price, current, reason = None, False, reason_text(ruled.ruled_out[entry])
        if not reason:
            option, price = next(usable)
            current = bool(option == evaluation.choice[row])
            if barred[option]:
                price, reason = None, tr("Its load day is frozen")
        moves.append(
            Alternative(
                orders=(order,),
                warehouse=week.warehouses[ruled.warehouse[entry]].id,
                price=price,
                load_day=week.date_of(ruled.load_day[entry]),
                current=current,
                ruled_out=reason,
            )
        )
    return sorted(moves, key=_rank)


def joint_moves_of(evaluation: Evaluation, orders: Sequence[str]) -> list[Alternative]:
    """For each warehouse, the price of loading there all those of the orders that can."""
    problem, week, objective = evaluation.problem, evaluation.week, evaluation.objective
    chosen = np.zeros(problem.order_count, dtype=bool)
    chosen[[week.order_index[order] for order in orders]] = True
    options = np.flatnonzero(
        (chosen & ~problem.shipped)[problem.option_order] & ~onto_frozen_days(evaluation)
    )
    now, moves = evaluation.figures, []
    for warehouse in np.unique(problem.option_warehouse[options]).tolist():
        there = options[problem.option_warehouse[options] == warehouse]
        rows, choice = problem.option_order[there], evaluation.choice.copy()
        choice[rows] = there
        then = figures_of(problem, choice, ledger_of(problem, choice), objective)
        moves.append(
            Alternative(
                orders=tuple(week.orders[row].id for row in rows.tolist()),
                warehouse=week.warehouses[warehouse].id,
                price=price_of(objective, difference(then.terms, now.terms)),
                current=np.array_equal(choice, evaluation.choice),
            )
        )
    return sorted(moves, key=lambda move: (-len(move.orders), _rank(move)))


def swaps_of(evaluation: Evaluation, order: str) -> list[Alternative]:
    """The best trades with orders neither pinned nor frozen; of those alike, only one.

    A trade is left out where the partner would save more by moving alone.
    """
    problem, week, objective = evaluation.problem, evaluation.week, evaluation.objective
    own, theirs = _trades(evaluation, week.order_index[order])
    changes = swap_changes(evaluation.state, own, theirs)
    swaps: dict[tuple[float, ...], Alternative] = {}
    # Two like orders can trade places to no effect, which is no advice.
    effective = np.abs(list(changes.values())).sum(axis=0) > NOISE
    change = objective_of(objective, changes)
    alone = weighed(objective, move_changes(evaluation.state, theirs))
    effective &= (alone > -NOISE) | (change < alone - NOISE)
    excess = np.broadcast_to(excess_of(changes), len(own))
    ranks = np.lexsort((total_of(changes), change, excess))
    for pair in ranks[effective[ranks]].tolist():
        option = int(own[pair])
        terms = {key: float(values[pair]) for key, values in changes.items()}
        outcome = option, *(round(value, 6) for value in terms.values())
        if outcome not in swaps:
            swaps[outcome] = Alternative(
                orders=(order,),
                warehouse=week.warehouses[problem.option_warehouse[option]].id,
                price=price_of(objective, terms),
                load_day=_load_day(problem, option),
                partner=week.orders[problem.option_order[theirs[pair]]].id,
            )
            if len(swaps) == _MOST_SWAPS:
                break
    return list(swaps.values())


def later_dates_of(evaluation: Evaluation, order: str) -> list[Alternative]:
    """A day or two later: at the order's warehouse, and at the best one if that is another."""
    problem, week, objective = evaluation.problem, evaluation.week, evaluation.objective
    row = week.order_index[order]
    original = week.orders[row]
    if problem.shipped[row]:
        return []
    # Compiled like any order, so that seasonal delays and closures apply to the new dates.
    delays = [timedelta(days) for days in _DAYS_LATER if (date.max - original.date).days >= days]
    asked = original.asked_date or original.date
    copies = tuple(original._replace(date=original.date + d, asked_date=asked) for d in delays)
    later = compile_week(replace(week, orders=copies))
    if (frozen := evaluation.plan.frozen_through) is not None:
        later = later.with_options(later.option_load_day > (frozen - week.first_day).days)
    without = evaluation.choice.copy()
    without[row] = UNASSIGNED
    options = np.arange(len(later.option_cost))
    rest = State(problem, objective, without, ledger_of(problem, without))
    leaving = leaving_changes(evaluation.state, np.array([row]))
    loading = loading_changes(rest, later, options)
    prices = prices_of(objective, {key: loading[key] + leaving[key] for key in loading})
    found: list[Alternative] = []
    for number, copy in enumerate(copies):
        choices = [
            Alternative(
                orders=(order,),
                warehouse=week.warehouses[later.option_warehouse[option]].id,
                price=prices[option],
                load_day=_load_day(later, option),
                delivery=copy.date,
            )
            for option in options[later.option_order == number]
        ]
        staying = [c for c in choices if c.warehouse == evaluation.plan.assignments.get(order)]
        found += dict.fromkeys(staying + sorted(staying + choices, key=_rank)[:1])
    return sorted(found, key=_rank)


def moves_for(evaluation: Evaluation, alternative: Alternative) -> dict[str, str]:
    """The new warehouse of each order that the alternative concerns."""
    moves = dict.fromkeys(alternative.orders, alternative.warehouse)
    if alternative.partner:
        moves[alternative.partner] = evaluation.plan.assignments[alternative.orders[0]]
    return moves


def _trades(evaluation: Evaluation, row: int) -> tuple[Ints, Ints]:
    """Pairs of an option of this order and an option, at its warehouse, of an order there."""
    problem, choice = evaluation.problem, evaluation.choice
    if choice[row] < 0:
        return np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64)
    own = np.arange(problem.option_start[row], problem.option_start[row + 1])
    allowed = ~onto_frozen_days(evaluation)
    own = own[(own != choice[row]) & allowed[own]]
    option_at = np.full(len(evaluation.week.warehouses), UNASSIGNED)
    option_at[problem.option_warehouse[own]] = own
    theirs = np.flatnonzero(problem.option_warehouse == problem.option_warehouse[choice[row]])
    free = (choice >= 0) & ~pinned_orders(problem, evaluation.plan)
    free &= ~frozen_orders(evaluation)
    theirs = theirs[free[problem.option_order[theirs]] & allowed[theirs]]
    own = option_at[problem.option_warehouse[choice[problem.option_order[theirs]]]]
    return own[own >= 0], theirs[own >= 0]


def _load_day(problem: Problem, option: int) -> date:
    return problem.week.date_of(problem.option_load_day[option])


def _rank(alternative: Alternative) -> tuple[float, float, float, bool]:
    price = alternative.price
    if price is None:
        return np.inf, np.inf, np.inf, True
    return price.excess, round(price.objective, 6), round(price.total, 6), not alternative.current
