"""Gomory's cuts, which round a weighted sum of many rows and so see across days and warehouses.

The solver only suggests the weights. A cut is worked out from the rows, and holds for any weights.
"""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, Ints, starts_of
from solver.search.bound.highs import Simplex
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import NO_ROWS, Rows, joined
from solver.search.bound.splitting import Split

_TRIED = 3  # for each cut that is taken
_LEAST_FRACTION = 0.002  # nearer to a whole number, the cut magnifies rounding errors
_SMALLEST_VALUE, _LARGEST_VALUE = 1e-6, 1e5
_SAFETY = 1e-11  # of a sum's terms: far more than floating point can lose in it
_CHEAP_MOVE = 0.01  # of an order's mean cost


class _Cut(NamedTuple):
    """A row, and the form that it came from: the sum of the moves times `gives` is at least 1."""

    row: Rows
    gives: Floats  # by option
    slack_gives: Floats  # by row


def gomory_cuts(
    relaxation: Relaxation, rows: Rows, split: Split, rented: Floats, simplex: Simplex, most: int
) -> Rows:
    """Those that are dearest to satisfy. `simplex` must still hold the basis of `split`."""
    main = relaxation.least(-split.shares)
    cheap = _CHEAP_MOVE * float(np.abs(relaxation.option_cost[main[main >= 0]]).mean()) or 1.0
    move_cost = np.maximum(rented - rented[main[relaxation.option_order]], 0.0) + cheap
    slack_cost = np.abs(split.rents) + cheap
    found = []
    for weights in _sparsest(rows, split, simplex, _TRIED * most):
        if simplex.cancelled():
            break
        if cut := _cut(relaxation, rows, weights, main):
            ease = (cut.gives / move_cost).sum() + (cut.slack_gives / slack_cost).sum()
            found.append((ease, cut.row))
    found.sort(key=lambda rated: rated[0])
    return joined(NO_ROWS, *(row for _, row in found[:most]))


def _sparsest(rows: Rows, split: Split, simplex: Simplex, most: int) -> list[Floats]:
    """The weights behind the split options that read the fewest entries: dense cuts are weak."""
    doubt = np.minimum(split.shares, 1 - split.shares)
    entries, distinct = np.diff(rows.start), {}
    for option in np.flatnonzero((doubt > _LEAST_FRACTION) & (split.place >= 0)).tolist():
        weights = simplex.tableau_weights(int(split.place[option]))[: len(rows)]
        weights = np.where(split.tight & (np.abs(weights) > 1e-9), weights, 0.0)
        # Options that are tied to each other would give the same cut.
        distinct[int(entries[weights != 0].sum()), round(doubt[option], 9)] = weights
    return [distinct[key] for key in sorted(distinct)[:most]]


def _cut(relaxation: Relaxation, rows: Rows, weights: Floats, main: Ints) -> _Cut | None:
    """Every plan makes up the weighted sum's fraction by moves, shortages or the rows' slack."""
    options, variables = len(relaxation.option_cost), len(relaxation.variable_cost)
    summed, placed = rows.weighted(weights, variables), main[main >= 0]
    fraction = ((weights * rows.room).sum() - summed[placed].sum()) % 1
    if not _LEAST_FRACTION < fraction < 1 - _LEAST_FRACTION:
        return None

    def continuous(values: Floats) -> Floats:
        return np.maximum(values / fraction, -values / (1 - fraction))

    moves = summed[:options] - summed[main[relaxation.option_order]]
    rest = moves - np.floor(moves)
    gives = np.minimum(rest / fraction, (1 - rest) / (1 - fraction))
    slack_gives = continuous(weights)
    value = rows.weighted(slack_gives, variables) - np.append(gives, continuous(summed[options:]))
    size = (slack_gives * np.abs(rows.room)).sum() + np.abs(value[placed]).sum()
    room = (slack_gives * rows.room).sum() - 1 + _SAFETY * size

    tiny = np.abs(value) < _SMALLEST_VALUE
    room -= (np.minimum(value, 0.0) * np.append(np.ones(options), relaxation.most_short))[
        tiny
    ].sum()
    kept = np.flatnonzero(~tiny)
    if not len(kept) or np.abs(value).max() > _LARGEST_VALUE:
        return None
    return _Cut(
        Rows(np.array([room]), starts_of([len(kept)]), kept, value[kept]), gives, slack_gives
    )
