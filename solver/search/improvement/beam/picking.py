"""Pick the next patch: promising moves among a few linked warehouses, often for one item."""

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints
from solver.search.improvement.core import Core

# Each patch draws its own make-up from these.
_WAREHOUSES, _ORDERS = (4, 6, 8, 11, 100), (50, 150)
_AT_A_SHORTAGE, _ONE_ITEM = 0.5, 0.6

# In temperatures: the most that a move may add to its order's cost with rents, and how much more
# if it leaves the shortage.
_REACH, _FURTHER_REACH = 5, 2
_OPTIONS_PER_ORDER = 4
_TIGHT = 3  # times a row's largest draw: with more to spare, a cell is left out
_MOST_NUMBERS = 60_000  # cells × options; bounds the time of a step


class Picking:
    """`rented` and `shares` are the relaxation's, by the core's options."""

    def __init__(
        self, core: Core, rented: Floats, shares: Floats, rng: np.random.Generator
    ) -> None:
        self.core, self._rented, self._rng = core, rented, rng
        self._short_if_split = core.short(core.levels_if_split(shares))

    def part(self, current: Ints, temperature: float) -> Core | None:
        """None where no move is promising, or none draws on a tight row."""
        core = self.core
        arcs = self._arcs(current, temperature) if len(core.price) else current[:0]
        while len(arcs):
            part = core.part(current, np.union1d(arcs, current[core.owner[arcs]]))
            tight = part.levels_of(part.first_choice) < _TIGHT * part.largest
            part = part.with_cells(part.at_risk & tight)
            cells = part.levels.size if part.peak else int(part.at_risk.sum())
            if (too_large := cells * len(part.cost) / _MOST_NUMBERS) <= 1:
                return part if cells else None
            arcs = arcs[: int(0.9 * len(arcs) / too_large**0.6)]
        return None

    def _arcs(self, current: Ints, temperature: float) -> Ints:
        """The options to move to, the most promising first."""
        core, draws, rng, held = self.core, self.core.draws, self._rng, current[self.core.owner]
        rise = (self._rented - self._rented[held]) / temperature - rng.gumbel(size=len(held))
        # What the relaxation cannot avoid either is not worth looking at.
        avoidable = np.maximum(core.short(core.levels_of(current)) - self._short_if_split, 0.0)
        avoidable *= core.price
        at_a_shortage = avoidable.any() and rng.random() < _AT_A_SHORTAGE
        if at_a_shortage:
            row = rng.choice(len(avoidable), p=avoidable / avoidable.sum())
            rise[np.isin(held, draws.option[draws.row == row])] -= _FURTHER_REACH
        else:
            row = rng.choice(draws.row)
        wanted = (rise < _REACH) & (held != np.arange(len(held)))
        if at_a_shortage or rng.random() < _ONE_ITEM:
            carries = np.zeros(len(current), dtype=bool)
            carries[core.owner[draws.option[core.item[draws.row] == core.item[row]]]] = True
            wanted &= carries[core.owner]
        arcs = np.flatnonzero(wanted)
        first = core.warehouse[rng.choice(draws.option[draws.row == row])]
        arcs = arcs[self._linked(first, core.warehouse[held[arcs]], core.warehouse[arcs])]
        arcs = arcs[np.argsort(rise[arcs], kind="stable")]
        orders = rng.choice(_ORDERS)
        new_order = np.sort(np.unique(core.owner[arcs], return_index=True)[1])
        return arcs[: min([_OPTIONS_PER_ORDER * orders, *new_order[orders : orders + 1]])]

    def _linked(self, first: int, source: Ints, sink: Ints) -> Flags:
        """The arcs among a few warehouses, reached from the first along arcs."""
        inside = np.arange(self.core.warehouse.max() + 1) == first
        for _ in range(self._rng.choice(_WAREHOUSES) - 1):
            if not len(crossing := np.flatnonzero(inside[source] != inside[sink])):
                break
            link = crossing[self._rng.integers(len(crossing))]
            inside[source[link]] = inside[sink[link]] = True
        return inside[source] & inside[sink]
