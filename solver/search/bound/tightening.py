"""Tighten the relaxation in rounds, on a linear program that holds only what matters so far.

Each round adds the rows and cuts that the last split plan breaks and the options that its rents
make attractive, and drops those that have been idle. Every round's rents prove a bound.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.scoring.arrays import Floats, Ints
from solver.search.bound.cuts import FEW_TRIALS, MANY_TRIALS, large_order_cuts, rounding_cuts
from solver.search.bound.gomory import gomory_cuts
from solver.search.bound.highs import Simplex
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import NO_ROWS, Rows, cell_rows, joined, priced
from solver.search.bound.splitting import Split, Splitting, whole_split

_FIRST_OPTIONS = 2  # of each order
# Options are offered while near the best: so many for each order, but few more in a large week.
_NEAR_OPTIONS_PER_ORDER, _FEW_OPTIONS, _MANY_OPTIONS, _DOUBTFUL_SHARE = 0.7, 700, 2000, 0.1
# An option that was wanted stays for this share of the rounds so far, or they could go in circles.
_MEMORY = 0.25
_KEPT_REACH = 3  # times the reduced cost of the last near option
_MARGIN = 0.3  # a cell's row enters once its loads come this near to its room
_CUTS_FROM = 0.3  # of the cost: until the bound is this near it, the split plan is far off
_IDLE_ROUNDS = 4  # before a cut is dropped
_NOISE = 1e-11
_LEAST_GAIN = 1e-7  # of a cut, as a share of the scale


@dataclass(frozen=True, eq=False)
class Relaxed:
    """The end of a round: a split plan, the rents that it pays, and the bound that they prove."""

    relaxation: Relaxation
    number: int
    rows: Rows
    row_cell: Ints  # -1 for a cut
    idle: Ints  # by row: the rounds since it was last tight
    offered_until: Ints  # by option: the last round that it is sure to be in
    split: Split

    @property
    def shares(self) -> Floats:
        return self.split.shares

    @property
    def rented(self) -> Floats:
        """Each option's cost with the rents of its cells, cuts and limits."""
        return self._priced[0]

    @property
    def bound(self) -> float:
        return self._priced[1]

    @cached_property
    def cost(self) -> float:
        """Of the split plan. The bound meets it once no attractive option is missing."""
        shortages = float((self.split.short * self.relaxation.price).sum())
        return self._trips + shortages + self.relaxation.unavoidable

    @property
    def scale(self) -> float:
        """What gains are measured against: not the shortages, whose price may dwarf all else."""
        return self._trips or self.cost

    @cached_property
    def _trips(self) -> float:
        return float((self.shares * self.relaxation.option_cost).sum())

    @cached_property
    def _priced(self) -> tuple[Floats, float]:
        return priced(self.relaxation, self.rows, self.split.rents)


def unconstrained(relaxation: Relaxation) -> Relaxed:
    """Round 0: every order at its cheapest option, with no rows."""
    cost, none = relaxation.option_cost.copy(), np.zeros(0, dtype=np.int64)
    split = whole_split(relaxation, relaxation.least(cost))
    for _ in range(_FIRST_OPTIONS):
        cheapest = relaxation.least(cost)
        cost[cheapest[cheapest >= 0]] = np.inf
    return Relaxed(relaxation, 0, NO_ROWS, none, none, np.isinf(cost) * 1, split)


def tightened(
    last: Relaxed, simplex: Simplex, *, cutting: bool = True, gomory: int = 0
) -> Relaxed | None:
    """The next round. None if nothing is left to add.

    Gomory's cuts, at most so many, need the solver just as `last` left it.
    """
    relaxation, split = last.relaxation, last.split
    drawn = relaxation.drawn(split.shares) * (1 + _MARGIN)
    crowded = drawn - split.short[relaxation.group] > relaxation.room
    crowded[last.row_cell[last.row_cell >= 0]] = False
    cells = np.flatnonzero(crowded)
    added = [cell_rows(relaxation, cells)]
    if cutting and last.number and last.cost - last.bound <= _CUTS_FROM * last.cost:
        gain, trials = _LEAST_GAIN * last.scale, MANY_TRIALS if gomory else FEW_TRIALS
        added.append(rounding_cuts(relaxation, split, gain, trials))
        added.append(large_order_cuts(relaxation, split, gain))
    if gomory:
        added.append(gomory_cuts(relaxation, last.rows, split, last.rented, simplex, gomory))
    count = sum(map(len, added))
    if not count and abs(last.cost - last.bound) <= _NOISE * last.cost:
        return None

    idle = np.where(split.tight, 0, last.idle + 1)
    keep = (idle < _IDLE_ROUNDS) | (last.row_cell >= 0)
    until = _attractive(last) if last.number else last.offered_until
    rows = joined(last.rows.only(keep), *added)
    tight = np.append(split.tight[keep], np.zeros(count, dtype=bool))
    solved = Splitting(relaxation, rows, until > last.number, split).solve(simplex, tight)
    row_cell = np.concatenate((last.row_cell[keep], cells, np.full(count - len(cells), -1)))
    idle = np.append(idle[keep], np.zeros(count, dtype=np.int64))
    return Relaxed(relaxation, last.number + 1, rows, row_cell, idle, until, solved)


def _attractive(last: Relaxed) -> Ints:
    """For each option, the round until which it is offered."""
    relaxation, rented, split = last.relaxation, last.rented, last.split
    owner, best, orders = relaxation.option_order, relaxation.least(rented), relaxation.free_orders
    rise = rented - rented[relaxation.least(-split.shares)[owner]]
    reduced = rented - rented[best[owner]]
    most = int(min(_NEAR_OPTIONS_PER_ORDER * orders, _MANY_OPTIONS + _DOUBTFUL_SHARE * orders))
    most = max(most, _FEW_OPTIONS)
    near = ~split.basic
    if len(others := np.flatnonzero(near)) > most:
        nearest = others[np.argpartition(reduced[others], most)[: most + 1]]
        near = (last.offered_until >= last.number) & (rise < _KEPT_REACH * reduced[nearest[-1]])
        near[nearest] = True
    until = np.maximum(last.offered_until, near * (last.number + 1))
    better = best[best >= 0][rise[best[best >= 0]] < 0]
    better = better[np.argsort(rise[better], kind="stable")[: 2 * most]]
    until[better] = until[split.basic] = last.number + 1 + int(_MEMORY * last.number)
    return until
