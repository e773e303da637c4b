"""Simulated annealing on a core, in batches.

A shortage costs far more than a detour, which walls in a plain annealing. So stock is first charged
mostly at the relaxation's rents, a smooth cost, and the true cost takes over as the search cools.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, starts_of, sum_by
from solver.search.improvement.core import Core
from solver.search.improvement.proposals import Arcs

_BATCH = 600
_PROPOSALS_PER_OPTION, _FEWEST_PROPOSALS = 0.5, 1000  # in an epoch
_HARD_FROM = 0.8  # of the round: from here on only the true cost counts
_REACH = 3.0  # temperatures: the typical rise in reduced cost of the arcs proposed


@dataclass(frozen=True)
class Schedule:
    first_temperature: float
    last_temperature: float
    first_hardness: float  # the share of the true stock cost; the rest is rent
    first_limit_price: float

    def at(self, done: float) -> tuple[float, float]:
        """The temperature, and how much of the first softness is left."""
        cooling = self.last_temperature / self.first_temperature
        return self.first_temperature * cooling**done, max(0.0, 1 - done / _HARD_FROM)


class Annealing:
    """`rented` is the cost of each of the core's options with the rent of what it draws."""

    def __init__(
        self, core: Core, rented: Floats, schedule: Schedule, rng: np.random.Generator
    ) -> None:
        self._core, self._rented, self._schedule, self._rng = core, rented, schedule, rng
        self._resolution = schedule.last_temperature / 30
        # One option more stands for none, and belongs to one order more.
        self._owner = np.append(core.owner, len(core.orders))
        self._current = np.append(core.first_choice, len(core.options))
        self._largest = np.zeros(len(core.price))
        np.maximum.at(self._largest, core.draws.row, core.draws.units)
        self._levels = core.levels_of(core.first_choice)
        self._best, self._best_value = core.first_choice, self.value()
        self.has_news = False

    def choice(self) -> Ints:
        return self._core.full_choice(self._current[:-1])

    def value(self) -> float:
        """The objective of `choice`, less a part that no move within the core changes."""
        core = self._core
        stock = (self._short(self._levels.copy()) * core.price).sum()
        return float(stock + core.cost[self._current[:-1]].sum())

    def best_choice(self) -> Ints:
        self.has_news = False
        return self._core.full_choice(self._best)

    def epoch(self, done: float) -> None:
        """Try one draw of proposals at this point of the round."""
        core, schedule, rng = self._core, self._schedule, self._rng
        temperature, softness = schedule.at(done)
        held = self._current[core.owner]
        reach = _REACH * temperature + schedule.first_temperature / 2
        near = self._rented - self._rented[held] < reach * rng.exponential(size=len(held))
        targets = np.flatnonzero(near & (held != np.arange(len(held))))
        if not len(targets):
            return
        is_tight = self._levels.min(axis=0) < 2 * self._largest
        draws = self._draws = core.draws.only(is_tight[core.draws.row])
        self._draw_start = starts_of(np.bincount(draws.option, minlength=len(self._owner)))
        hardness = schedule.first_hardness**softness
        self._linear = np.append(hardness * core.cost + (1 - hardness) * self._rented, 0.0)
        self._price = hardness * core.price
        steep = core.price[core.is_limit]
        self._price[core.is_limit] = (
            steep * np.minimum(schedule.first_limit_price / steep, 1) ** softness
        )
        # Single precision is faster, and counts whole units exactly up to here.
        small = np.abs(self._levels[:, is_tight]).sum(axis=0).max(initial=0.0) < 2**23
        exact = np.float32 if small else np.float64
        self._rises = np.diff(self._levels, axis=0, prepend=0.0).astype(exact)
        self._missing = self._short(self._levels.astype(exact))
        self._units: Floats = draws.units.astype(exact)
        arcs = Arcs(core, draws, self._current, self._levels, targets, rng)
        count = max(_FEWEST_PROPOSALS, int(_PROPOSALS_PER_OPTION * len(held)))
        proposals = arcs.draw(count)
        allowed = temperature * rng.exponential(size=len(proposals))
        batch = max(_BATCH, int(is_tight.sum()))
        batches = max(1, len(proposals) // batch)
        for first in range(batches):
            self._try(proposals[first::batches], allowed[first::batches])
        self._levels = core.levels_of(self._current)
        if (value := self.value()) < self._best_value:
            self._best, self._best_value, self.has_news = self._current[:-1].copy(), value, True

    def _try(self, entering: Ints, allowed: Floats) -> None:
        """Apply the accepted proposals that share no row or order, so their prices stay true."""
        draws, count, rows = self._draws, len(entering), len(self._price)
        slots = np.flatnonzero(entering.ravel() < len(self._owner) - 1)
        proposal, taken = slots >> 2, entering.ravel()[slots]
        orders = self._owner[taken]
        freed = self._current[orders]
        change = sum_by(proposal, self._linear[taken] - self._linear[freed], count)

        draw, position = expand(self._draw_start, np.append(taken, freed))
        units = self._units[draw]
        units[: np.searchsorted(position, len(taken))] *= -1
        key = np.append(proposal, proposal)[position] * rows + draws.row[draw]
        bits = len(key).bit_length()
        packed = np.sort((key << bits) + np.arange(len(key)))
        in_turn, key = packed & ((1 << bits) - 1), packed >> bits
        opens = np.ones(len(key), dtype=bool)
        opens[1:] = key[1:] != key[:-1]
        key = key[opens]
        touching = key // max(rows, 1)
        row = key - touching * rows
        rises = self._rises.take(row, axis=1)
        cell = draws.day[draw[in_turn]] * len(row) + (opens.cumsum() - 1)
        np.add.at(rises.reshape(-1), cell, units[in_turn])
        levels = rises.copy()
        for day in range(1, len(levels)):
            levels[day] += levels[day - 1]
        missing = self._short(levels)
        change += sum_by(touching, (missing - self._missing[row]) * self._price[row], count)

        # Swapping twins changes nothing, and would take the place of a real move.
        accepted = (change < allowed) & (np.abs(change) > self._resolution)
        if not accepted.any():
            return
        touches, moves = np.flatnonzero(accepted[touching]), np.flatnonzero(accepted[proposal])
        claimant = np.append(touching[touches], proposal[moves])
        claimed = np.append(row[touches], rows + orders[moves])
        margin = (change - allowed)[claimant]
        best = np.zeros(rows + len(self._current))
        np.minimum.at(best, claimed, margin)
        accepted[claimant[margin > best[claimed]]] = False
        touches, moves = touches[accepted[touching[touches]]], moves[accepted[proposal[moves]]]
        self._current[orders[moves]] = taken[moves]
        self._rises[:, row[touches]] = rises[:, touches]
        self._missing[row[touches]] = missing[touches]

    def _short(self, levels: Floats) -> Floats:
        """The units charged in each row. It overwrites `levels`."""
        if self._core.peak:
            return -levels.min(axis=0, initial=0.0)
        return -np.minimum(levels, np.zeros(levels.shape[1], levels.dtype), out=levels).sum(axis=0)
