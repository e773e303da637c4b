"""A start for a week whose orders far outnumber its cells: a sample gives the rents nearly right.

The simplex method takes time in the square of the orders, and only those in doubt then enter it.
"""

from dataclasses import replace

import numpy as np

from solver.scoring.arrays import starts_of
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import cell_rows, priced
from solver.search.bound.splitting import whole_split
from solver.search.bound.tightening import Relaxed

_MOST_OPTIONS_AT_ONCE = 30_000
_ORDERS_PER_CELL = 4
_SAMPLED_SHARE = 0.25


def sample_of(relaxation: Relaxation) -> Relaxation | None:
    """Some of the orders, with their share of each cell. None where that would not pay."""
    crowded = relaxation.free_orders > _ORDERS_PER_CELL * len(relaxation.room)
    if len(relaxation.free_options) <= _MOST_OPTIONS_AT_ONCE or not crowded:
        return None
    counts = np.diff(relaxation.option_start)
    orders = np.random.default_rng(0).random(len(counts)) < _SAMPLED_SHARE
    options = orders[relaxation.option_order]
    loads = options[relaxation.load_option]
    before = starts_of(loads)
    return replace(
        relaxation,
        option_start=starts_of(counts[orders]),
        option_cost=relaxation.option_cost[options],
        load_option=starts_of(options)[relaxation.load_option[loads]],
        load_units=relaxation.load_units[loads],
        first_load=before[relaxation.first_load],
        end_load=before[relaxation.end_load],
        room=relaxation.room * orders[counts > 1].mean(),
        unavoidable=0.0,
    )


def priced_like(relaxation: Relaxation, sample: Relaxed) -> Relaxed:
    """Every order at its best option under the rents of the sample, which has no cuts."""
    cells = sample.row_cell[sample.split.tight]
    group = relaxation.group[cells]
    rents = sample.split.rents[sample.split.tight] * relaxation.typical_load[group]
    rents /= sample.relaxation.typical_load[group]
    rows = cell_rows(relaxation, cells)
    split = whole_split(relaxation, relaxation.least(priced(relaxation, rows, rents)[0]))
    split = replace(split, rents=rents, tight=np.zeros(len(cells), dtype=bool))
    return Relaxed(relaxation, 1, rows, cells, np.zeros_like(cells), split.basic * 1, split)
