"""A core small enough to write out as dense tables."""

from dataclasses import dataclass, replace

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints
from solver.search.improvement.core import Core


@dataclass(frozen=True)
class Patch:
    """A *group* is the cells that one purchase covers: one cell for `daily`, a row for `peak`."""

    start: Ints  # of each order's options
    owner: Ints  # by option
    cost: Floats  # by option
    row: Ints  # by group
    price: Floats  # by group
    levels: Floats  # groups × cells, without the patch's orders
    takes: Floats  # groups × cells × options

    def only(self, groups: Flags | Ints) -> "Patch":
        return replace(
            self,
            row=self.row[groups],
            price=self.price[groups],
            levels=self.levels[groups],
            takes=self.takes[groups],
        )

    def by_order(self, values: Floats) -> Floats:
        """Sums over each order's options, which are the last axis."""
        return np.add.reduceat(values, self.start[:-1], axis=-1)


def patch_of(core: Core, cost: Floats) -> Patch:
    draws = core.draws
    if core.peak:
        row = np.arange(len(core.price))
        day = np.tile(np.arange(len(core.levels)), (len(row), 1))
    else:
        row, day = np.nonzero(core.at_risk.T)
        day = day[:, None]
    group, draw = np.nonzero(row[:, None] == draws.row)
    takes = np.zeros((*day.shape, len(core.options)))
    takes[group, :, draws.option[draw]] = draws.units[draw, None] * (
        day[group] >= draws.day[draw, None]
    )
    levels = core.levels[day, row[:, None]]
    return Patch(core.start, core.owner, cost, row, core.price[row], levels, takes)
