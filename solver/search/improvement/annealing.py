"""Simulated annealing on a core, in batches.

A shortage costs far more than a detour, which walls in a plain annealing. So stock is first charged
mostly at the relaxation's rents, a smooth cost, and the true cost takes over as the search cools.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, sum_by
from solver.search.improvement.core import Core, Matrix
from solver.search.improvement.proposals import Arcs, Rings

_BATCH = 256
_OPTIONS_PER_BATCH = 1400  # an epoch has a batch of each kind for so many of the core's options
_HARD_FROM = 0.8  # of the round: from here on only the true cost counts
_REACH = 3.0  # temperatures: the typical rise in reduced cost of the arcs proposed


@dataclass(frozen=True)
class Schedule:
    first_temperature: float
    last_temperature: float
    first_hardness: float  # the share of the true stock cost; the rest is rent

    def at(self, done: float) -> tuple[float, float]:
        cooling = self.last_temperature / self.first_temperature
        hardness = self.first_hardness ** max(0.0, 1 - done / _HARD_FROM)
        return self.first_temperature * cooling**done, hardness


class Annealing:
    """`cost` and `rented` are by the core's options: without and with the rent of their units."""

    def __init__(
        self, core: Core, cost: Floats, rented: Floats, schedule: Schedule, rng: np.random.Generator
    ) -> None:
        self._core, self._schedule, self._rng = core, schedule, rng
        self._resolution = schedule.last_temperature / 30
        self._empty_levels, self._takes = core.matrices(self._resolution)
        self._cost, self._rented = np.append(cost, 0.0), np.append(rented, 0.0)
        rent = sum_by(core.owner, rented - cost, len(core.orders)) / np.bincount(core.owner)
        self._likeness = np.argsort(np.argsort(rent, kind="stable")) / len(rent)
        self._owner: list[int] = core.owner.tolist()
        self._zeros = np.zeros((3 * _BATCH, core.width), self._takes.dtype)
        self._minus_ones = -np.ones(core.width // core.depth, self._takes.dtype)
        self._current = core.first_choice.copy()
        self._levels = (self._empty_levels - self._loaded()).astype(self._takes.dtype)
        self._stock_cost = self._price(self._levels)
        self._best, self._best_value = self._current.copy(), self.value()
        self.has_news = False

    def choice(self) -> Ints:
        return self._core.full_choice(self._current)

    def value(self) -> float:
        """The objective of `choice`, less a part that no move within the core changes."""
        return float(self._stock_cost.sum(dtype=np.float64) + self._cost[self._current].sum())

    def best_choice(self) -> Ints:
        self.has_news = False
        return self._core.full_choice(self._best)

    def epoch(self, done: float) -> None:
        """Try one draw of proposals at this point of the round."""
        temperature, hardness = self._schedule.at(done)
        held = self._current[self._core.owner]
        rise = self._rented[:-1] - self._rented[held]
        reach = _REACH * temperature + self._schedule.first_temperature / 2
        near = rise < reach * self._rng.exponential(size=len(held))
        targets = np.flatnonzero(near & (held != np.arange(len(held))))
        if not len(targets):
            return
        arcs = Arcs(
            self._core, self._current, targets, self._likeness, len(self._levels), self._rng
        )
        linear = hardness * self._cost + (1 - hardness) * self._rented
        count = _BATCH * (1 + len(held) // _OPTIONS_PER_BATCH)
        kinds = [self._batches(rings, linear, temperature, hardness) for rings in arcs.draw(count)]
        moved: set[int] = set()
        for batches in zip(*kinds, strict=True):
            for batch in batches:
                self._try(moved, *batch)
        # Counted afresh, so that rounding cannot build up.
        self._levels[:] = self._empty_levels - self._loaded()
        self._stock_cost = self._price(self._levels)
        if (value := self.value()) < self._best_value:
            self._best, self._best_value, self.has_news = self._current.copy(), value, True

    def _batches(
        self, rings: Rings, linear: Floats, temperature: float, hardness: float
    ) -> Iterator[tuple[Ints, Ints, Ints, Floats, Floats]]:
        change = (linear[rings.entering] - linear[rings.leaving]).sum(axis=(0, 1))
        allowed = (temperature * self._rng.exponential(size=len(change)) - change) / hardness
        for first in range(0, len(change), _BATCH):
            part = slice(first, first + _BATCH)
            yield (
                rings.warehouses[:, part],
                rings.leaving[..., part],
                rings.entering[..., part],
                change[part],
                allowed[part],
            )

    def _try(
        self,
        moved: set[int],
        warehouses: Ints,
        leaving: Ints,
        entering: Ints,
        linear_change: Floats,
        allowed: Floats,
    ) -> None:
        """Apply the accepted proposals that share no warehouse, so that their prices stay true."""
        levels = self._levels.take(warehouses, axis=0)
        for layer in range(len(leaving)):
            levels += self._takes.take(leaving[layer], axis=0)
            levels -= self._takes.take(entering[layer], axis=0)
        stock_cost = self._price(levels.reshape(-1, levels.shape[-1])).reshape(warehouses.shape)
        change = (stock_cost - self._stock_cost.take(warehouses)).sum(axis=0)
        # Swapping twins changes nothing, and would take the place of a real move.
        matters = np.abs(change + linear_change) > self._resolution
        accepted = np.flatnonzero((change < allowed) & matters)
        accepted = accepted[np.argsort((change - allowed)[accepted], kind="stable")]
        used: set[int] = set()
        for proposal, ring in zip(accepted.tolist(), warehouses.T[accepted].tolist(), strict=True):
            if not used.isdisjoint(ring):
                continue
            options = [o for o in entering[..., proposal].ravel().tolist() if o < len(self._owner)]
            orders = [self._owner[option] for option in options]
            if not moved.isdisjoint(orders):  # drawn before that order moved
                continue
            used.update(ring)
            moved.update(orders)
            for order, option in zip(orders, options, strict=True):
                self._current[order] = option
            for side, warehouse in enumerate(ring):
                self._levels[warehouse] = levels[side, proposal]
                self._stock_cost[warehouse] = stock_cost[side, proposal]

    def _price(self, levels: Matrix) -> Matrix:
        """The stock cost of each row of levels."""
        if self._core.depth == 1:
            zeros = self._zeros[: len(levels)] if len(levels) <= len(self._zeros) else 0.0
            return np.einsum("rc,c->r", np.minimum(levels, zeros), self._minus_ones)
        by_day = np.ascontiguousarray(levels.T).reshape(self._core.depth, -1, len(levels))
        return -by_day.min(axis=0, initial=0.0).sum(axis=0)

    def _loaded(self) -> Floats:
        place = self._core.warehouse[self._current]
        by_place = np.argsort(place, kind="stable")
        places, first = np.unique(place[by_place], return_index=True)
        loaded = np.zeros_like(self._empty_levels)
        takes = self._takes.take(self._current[by_place], axis=0)
        loaded[places] = np.add.reduceat(takes, first, axis=0, dtype=np.float64)
        return loaded
