"""Tighten the relaxation in rounds, on a linear program that holds only what matters so far.

Each round adds the rows and cuts that the last split plan breaks and the options that its rents
make attractive, and drops those that have been idle. Every round's rents prove a bound.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints
from solver.search.bound.cuts import cuts
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import Rows, cell_rows, joined, priced
from solver.search.bound.splitting import Split, Splitting, whole_split

_FIRST_OPTIONS = 3  # of each order
_NEAR_OPTIONS_PER_ORDER = 0.7
_KEPT_REACH = 3  # times the reduced cost of the last near option
_MARGIN = 0.3  # a cell's row enters once its loads come this near to its room
_IDLE_ROUNDS = 4  # before a cut is dropped
_LEAST_GAIN = 1e-7  # of a cut, as a share of the scale
_OPEN_ROUNDS = 9


@dataclass(frozen=True, eq=False)
class Relaxed:
    """A split plan, and the rents that it pays."""

    bound: float
    shares: Floats  # by option
    rented: Floats  # by option: its cost with the rents of its cells, cuts and limits
    rows: Rows  # that the rents are paid on
    cost: float  # of the split plan. It meets the bound once no option is missing.
    scale: float  # its cost without shortages, whose price may be out of all proportion


def rounds(
    relaxation: Relaxation, highs: Any, cancelled: Callable[[], bool], cutting: bool = True
) -> Iterator[Relaxed]:
    """Ends when nothing is left to add, or HiGHS does not finish."""
    split = whole_split(relaxation, relaxation.least(relaxation.option_cost))
    offered = _cheapest_few(relaxation)
    rows, idle = cell_rows(relaxation, np.zeros(0, dtype=np.int64)), np.zeros(0)
    has_row = np.zeros(len(relaxation.room), dtype=bool)
    is_cut = np.zeros(0, dtype=bool)
    relaxed, number = None, 0
    while True:
        cells = np.flatnonzero(_crowded(relaxation, split) & ~has_row)
        has_row[cells] = True
        added = cell_rows(relaxation, cells)
        if relaxed:
            if cutting:
                gain = _LEAST_GAIN * relaxed.scale
                added = joined(added, cuts(relaxation, split.shares, split.short, gain))
            wanted, improvable = _attractive(relaxation, relaxed.rented, split, offered)
            if not (len(added) or improvable):
                return
            offered = wanted | offered if number < _OPEN_ROUNDS else wanted
        idle = np.where(split.tight, 0, idle + is_cut)
        keep = idle < _IDLE_ROUNDS
        rows = joined(rows.only(keep), added)
        idle = np.append(idle[keep], np.zeros(len(added)))
        is_cut = np.append(is_cut[keep], np.arange(len(added)) >= len(cells))
        tight = np.append(split.tight[keep], np.zeros(len(added), dtype=bool))
        if len(rows):
            solved = Splitting(relaxation, rows, offered, split).solve(highs, tight, cancelled)
            if solved is None:
                return
            split = solved
        relaxed = _relaxed(relaxation, rows, split)
        yield relaxed
        number += 1


def _relaxed(relaxation: Relaxation, rows: Rows, split: Split) -> Relaxed:
    rented, bound = priced(relaxation, rows, split.rents)
    trips = float((split.shares * relaxation.option_cost).sum())
    cost = trips + float((split.short * relaxation.price).sum()) + relaxation.unavoidable
    return Relaxed(bound, split.shares, rented, rows, cost, trips or cost)


def _cheapest_few(relaxation: Relaxation) -> Flags:
    cost = relaxation.option_cost.copy()
    for _ in range(_FIRST_OPTIONS):
        cheapest = relaxation.least(cost)
        cost[cheapest[cheapest >= 0]] = np.inf
    return np.isinf(cost)


def _crowded(relaxation: Relaxation, split: Split) -> Flags:
    drawn = relaxation.drawn(split.shares) * (1 + _MARGIN)
    return drawn - split.short[relaxation.group] > relaxation.room


def _attractive(
    relaxation: Relaxation, rented: Floats, split: Split, offered: Flags
) -> tuple[Flags, bool]:
    """The options to offer next, and whether one that was not offered beats the split plan's."""
    owner = relaxation.option_order
    best: Ints = relaxation.least(rented)
    rise = rented - rented[relaxation.least(-split.shares)[owner]]
    reduced = rented - rented[best[owner]]
    best = best[best >= 0]
    better = best[rise[best] < -1e-9 * np.abs(rented[best])]
    others = np.flatnonzero(~split.basic)
    wanted = split.basic.copy()
    if len(others):
        count = min(len(others) - 1, int(_NEAR_OPTIONS_PER_ORDER * relaxation.free_orders))
        near = others[np.argpartition(reduced[others], count)[: count + 1]]
        wanted |= offered & (rise < _KEPT_REACH * reduced[near[-1]])
        wanted[near] = True
    wanted[better] = True
    return wanted, bool((~offered[better] & ~split.basic[better]).any())
