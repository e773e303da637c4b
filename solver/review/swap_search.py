"""The best swap of every order at once, without pricing every pair.

The stock cost is convex in the ledger, so its slope gives a floor under the price of a swap, and
that floor is a sum of one term for each order. Any other term can fall by no more than it does
when both orders leave the plan. Only pairs whose floor is low enough are priced, and of orders with
the same load, days and warehouses only one.
"""

from bisect import bisect_right
from functools import lru_cache
from itertools import pairwise

import numpy as np

from solver.review.prices import Changes, weighed
from solver.scoring.arrays import Flags, Floats, Ints, expand, least_in_rows, starts_of, sum_by
from solver.scoring.charges import OnOptions
from solver.scoring.evaluation import Evaluation
from solver.scoring.problem import Problem
from solver.scoring.terms import STOCK, objective_of, terms_of

# Pairs to price, for each order. Only a plan that is far from the best has more that could gain.
_PAIRS_PER_ORDER = 6
_LEAST_PAIRS = 12_000


def best_swaps(evaluation: Evaluation, moves: Floats, free: Flags, threshold: float) -> Floats:
    """What each order's best swap saves, if over the threshold; else 0. Only `free` ones swap.

    `moves` is the objective's change by option. Where half a swap saves that much alone, the
    swap must beat it by the threshold: otherwise one misplaced order would flag every order that
    it could trade with.
    """
    problem, choice, objective = evaluation.problem, evaluation.choice, evaluation.objective
    owner = problem.option_order
    options = np.flatnonzero(
        (free & (choice >= 0))[owner] & (choice[owner] != np.arange(len(owner)))
    )
    best = np.zeros(problem.order_count)
    if not len(options):
        return best
    # What is charged on options adds up over a swap's two moves. The rest is priced by pair.
    state, on_options, by_pair = evaluation.state, Changes(), []
    for term in terms_of(problem, objective):
        if isinstance(term.charge, OnOptions):
            on_options[term.key] = term.charge.move_change(state, options)
        else:
            by_pair.append(term)
    transport = objective_of(objective, on_options)
    leaders, kind = _alike(evaluation, options, transport)
    lead, lead_transport = options[leaders], transport[leaders]
    limit = np.where(moves[options] < -threshold, moves[options], 0) - threshold
    floors = {
        term.key: _sloped_stock(evaluation, lead)
        if term is STOCK
        else term.charge.change(state, problem, state.held(lead), -1)
        for term in by_pair
    }
    floor = lead_transport + objective_of(objective, floors)
    one, other = _promising_pairs(evaluation, lead, floor, limit[leaders])
    changes = {term.key: term.charge.swap_change(state, lead[one], lead[other]) for term in by_pair}
    change = weighed(objective, changes) + (lead_transport[one] + lead_transport[other])
    good = change < np.minimum(limit[leaders[one]], limit[leaders[other]])
    if not good.any():
        return best

    # Each kind of move takes its best partner, and each order its best move.
    one, other = np.append(one[good], other[good]), np.append(other[good], one[good])
    change = np.tile(change[good], 2)
    pair = _least_by(one, change, len(lead))[kind]
    own_change = change[pair] + transport - lead_transport[kind]
    counting = (pair >= 0) & (own_change < np.minimum(limit, limit[leaders[other[pair]]]))
    np.maximum.at(best, owner[options[counting]], -own_change[counting])
    return best


def _least_by(group: Ints, values: Floats, size: int) -> Ints:
    """The position of each group's least value; -1 for an empty group."""
    in_turn = np.argsort(group, kind="stable")
    least = least_in_rows(starts_of(np.bincount(group, minlength=size)), values[in_turn])
    return np.append(in_turn, -1)[least]


def _alike(evaluation: Evaluation, options: Ints, transport: Floats) -> tuple[Ints, Ints]:
    """Group moves that do the same to the stock: each group's cheapest, and each move's group."""
    problem = evaluation.problem
    warehouses, _, days = problem.stock.shape
    orders = problem.option_order[options]
    key = _load_numbers(problem)[orders]
    for option in (evaluation.choice[orders], options):
        key = (key * warehouses + problem.option_warehouse[option]) * (days + 1)
        key += problem.option_day[option]
    in_turn = np.lexsort((transport, key))
    opens = np.diff(key[in_turn], prepend=-1) != 0
    kind = np.empty(len(options), dtype=np.int64)
    kind[in_turn] = opens.cumsum() - 1
    return in_turn[opens], kind


@lru_cache(maxsize=1)  # a move changes the plan, not the problem
def _load_numbers(problem: Problem) -> Ints:
    """One number for all orders with the same lines."""
    lines = list(zip(problem.line_item.tolist(), problem.line_quantity.tolist(), strict=True))
    numbers: dict[tuple[tuple[int, float], ...], int] = {}
    loads = (tuple(lines[low:high]) for low, high in pairwise(problem.line_start.tolist()))
    return np.array([numbers.setdefault(load, len(numbers)) for load in loads], dtype=np.int64)


def _sloped_stock(evaluation: Evaluation, options: Ints) -> Floats:
    """The change in stock cost of each move, were every unit to cost what the next one does."""
    problem, ledger = evaluation.problem, evaluation.ledger
    charged = ledger < 0
    if evaluation.objective.stock_cost == "peak":
        charged &= np.arange(problem.week.days) == ledger.argmin(axis=2)[..., None]
    from_day_on = charged[..., ::-1].cumsum(axis=2)[..., ::-1] * problem.price[:, None]
    slope = np.pad(from_day_on, ((0, 0), (0, 0), (0, 1)))  # nothing, past the horizon
    lines, position = expand(problem.line_start, problem.option_order[options])
    item, new = problem.line_item[lines], options[position]
    old = evaluation.choice[problem.line_order[lines]]
    gained, lost = (
        slope[problem.option_warehouse[option], item, problem.option_day[option]]
        for option in (new, old)
    )
    return sum_by(position, (gained - lost) * problem.line_quantity[lines], len(options))


def _promising_pairs(
    evaluation: Evaluation, options: Ints, floor: Floats, limit: Floats
) -> tuple[Ints, Ints]:
    """Positions of opposite moves whose floors add up to less than the first one's limit."""
    problem = evaluation.problem
    count, warehouses = len(options), len(problem.week.warehouses)
    source = problem.option_warehouse[evaluation.choice[problem.option_order[options]]]
    target = problem.option_warehouse[options]
    # Ranks stand in for floors, so that one whole number sorts by route and then by floor.
    by_floor = np.argsort(floor)
    rank = np.empty(count, dtype=np.int64)
    rank[by_floor] = np.arange(count)
    key = (source * warehouses + target) * count + rank
    in_turn = np.argsort(key)
    way_back = (target * warehouses + source) * count
    # Each pair is found once, from its move with the lower floor.
    low = np.searchsorted(key[in_turn], way_back + rank)
    high = np.searchsorted(key[in_turn], way_back + np.searchsorted(floor[by_floor], limit - floor))
    counts = np.maximum(high - low, 0)
    budget = max(_LEAST_PAIRS, _PAIRS_PER_ORDER * problem.order_count)
    taken = np.minimum(counts, _fair_share(counts, budget))
    one = np.repeat(np.arange(count), taken)
    nth = np.arange(len(one)) - starts_of(taken)[one]
    # Where not all fit, an even spread of floors is also a spread of load sizes.
    return one, in_turn[low[one] + nth * counts[one] // taken[one]]


def _fair_share(counts: Ints, budget: int) -> int:
    """The largest cap on each count that keeps their sum within the budget; at least 1."""
    caps = range(1, int(counts.max()) + 1)
    return max(1, bisect_right(caps, budget, key=lambda cap: int(np.minimum(counts, cap).sum())))
