"""Solve the relaxation: the best way to split the orders, and the rents that prove it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, least_in_rows, starts_of
from solver.search.bound.highs import HighsJob
from solver.search.bound.relaxation import Relaxation

# The simplex method takes time in the square of the orders. Where they far outnumber the cells,
# a sample of them gives the rents nearly right, and only orders in doubt need to enter the LP.
_MOST_OPTIONS_AT_ONCE = 30_000
_ORDERS_PER_CELL = 4
_SAMPLE_STEP = 4
_DOUBTFUL_SHARE = 0.15


@dataclass(frozen=True)
class Split:
    shares: Floats  # by option
    rents: Floats  # by cell


def best_split(relaxation: Relaxation, give_up: Callable[[], bool]) -> Split | None:
    """None where HiGHS did not finish."""
    return _split(relaxation, relaxation.options, relaxation.usable, give_up)


def _split(
    relaxation: Relaxation, options: Ints, room: Floats, give_up: Callable[[], bool]
) -> Split | None:
    owner = np.unique(relaxation.costs.problem.option_order[options], return_inverse=True)[1]
    start = starts_of(np.bincount(owner))
    orders = len(start) - 1
    if len(options) <= _MOST_OPTIONS_AT_ONCE or orders <= _ORDERS_PER_CELL * len(room):
        return _solve(relaxation, options, room, give_up)
    sampled = np.random.default_rng(0).random(orders) < 1 / _SAMPLE_STEP
    guess = _split(relaxation, options[sampled[owner]], room * sampled.mean(), give_up)
    if guess is None:
        return None

    rented = relaxation.rented_costs(guess.rents)[options]
    favourite = least_in_rows(start, rented)
    doubt = rented - rented[favourite][owner]
    active = np.zeros(len(options), dtype=bool)
    active[favourite] = True
    wanted = np.flatnonzero(~active)
    most = int(_DOUBTFUL_SHARE * orders)
    while True:
        active[wanted[np.argsort(doubt[wanted], kind="stable")[:most]]] = True
        split = _solve_active(relaxation, options, owner, active, room, give_up)
        if split is None:
            return None
        rented = relaxation.rented_costs(split.rents)[options]
        best_active = rented[least_in_rows(start, np.where(active, rented, np.inf))]
        wanted = np.flatnonzero(rented < best_active[owner] * (1 - 1e-9))
        if not len(wanted):
            return split


def _solve_active(
    relaxation: Relaxation,
    options: Ints,
    owner: Ints,
    active: Flags,
    room: Floats,
    give_up: Callable[[], bool],
) -> Split | None:
    """An order with one active option is taken out of the stock instead of entering the LP."""
    alone = active & (np.bincount(owner[active])[owner] == 1)
    settled = np.zeros(len(relaxation.costs.option))
    settled[options[alone]] = 1.0
    room = room - relaxation.drawn(settled)[relaxation.is_cell]
    split = _solve(relaxation, options[active & ~alone], room, give_up)
    return Split(split.shares + settled, split.rents) if split else None


def _solve(
    relaxation: Relaxation, options: Ints, room: Floats, give_up: Callable[[], bool]
) -> Split | None:
    if give_up():
        return None
    solution = HighsJob(relaxation.program(options, room)).result(give_up)
    if solution is None or solution.columns is None:
        return None
    shares = np.zeros(len(relaxation.costs.option))
    shares[options] = solution.columns[: len(options)]
    return Split(shares, relaxation.rents(solution.row_duals))
