"""Simulated annealing on a core, in batches.

A shortage costs far more than a detour, which walls in a plain annealing. So stock is first charged
mostly at the relaxation's rents, a smooth cost, and the true cost takes over as the search cools.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, sum_by
from solver.search.improvement.core import Core
from solver.search.improvement.moves import Moves
from solver.search.improvement.proposals import Arcs

_BATCH = 400
_PROPOSALS_PER_ARC, _FEWEST_PROPOSALS = 4, 1200  # in a step
_FAR_SHARE = 0.1  # of those arcs: how many more come from beyond that reach
_TIGHT = 2  # times a row's largest draw
_HARD_FROM = 0.8  # of the round: from here on only the true cost counts
_LINGERING = 0.6  # below 1, the search stays soft for longer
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
        softness = max(0.0, 1 - done / _HARD_FROM) ** _LINGERING
        return self.first_temperature * cooling**done, softness


class Annealing:
    """`rented` is the cost of each of the core's options with the rent of what it draws."""

    def __init__(
        self, core: Core, rented: Floats, schedule: Schedule, rng: np.random.Generator
    ) -> None:
        self._core, self._rented, self._schedule, self._rng = core, rented, schedule, rng
        self.current = core.first_choice
        self._levels = core.levels_of(self.current)

    def step(self, done: float) -> None:
        """Try one draw of proposals at this point of the round."""
        core, schedule, rng = self._core, self._schedule, self._rng
        temperature, softness = schedule.at(done)
        hardness = schedule.first_hardness**softness
        targets = self._targets(_REACH * temperature + schedule.first_temperature / 2, hardness)
        if not len(targets):
            return
        eased = np.minimum(schedule.first_limit_price / core.price, 1.0) ** softness
        # The other rows have too much to spare to run short within one step.
        is_tight = self._levels.min(axis=0) < _TIGHT * core.largest
        moves = Moves(
            core,
            core.draws.only(is_tight[core.draws.row]),
            self.current,
            self._levels * is_tight,
            cost=hardness * core.cost + (1 - hardness) * self._rented,
            price=core.price * np.where(core.item < 0, eased, hardness),
        )
        count = max(_FEWEST_PROPOSALS, _PROPOSALS_PER_ARC * len(targets))
        proposals = Arcs(core, moves.draws, self.current, self._levels, targets, rng).draw(count)
        allowed = temperature * rng.exponential(size=len(proposals))
        batches = max(1, len(proposals) // max(_BATCH, int(is_tight.sum())))
        for first in range(batches):
            part = slice(first, None, batches)
            moves.make(proposals[part], allowed[part], schedule.last_temperature / 30)
        self.current = moves.current
        self._levels = core.levels_of(self.current)

    def _targets(self, reach: float, hardness: float) -> Ints:
        """Options within about `reach` of their order's, and a few that may cure a shortage."""
        core, rng, held = self._core, self._rng, self.current[self._core.owner]
        rise = self._rented - self._rented[held]
        rise[self.current] = np.inf
        near = rise < reach * rng.exponential(size=len(held))
        hope = hardness * self._underpaid()[core.owner] * rng.random(len(held)) - rise
        far = np.flatnonzero(~near & (hope > 0))
        near[far[np.argsort(-hope[far])[: 1 + int(_FAR_SHARE * near.sum())]]] = True
        return np.flatnonzero(near)

    def _underpaid(self) -> Floats:
        """By how much each order's shortages cost more than the rent that it pays."""
        core, draws = self._core, self._core.draws
        short = core.short(self._levels)
        is_held = self.current[core.owner[draws.option]] == draws.option
        draws = draws.only(is_held & (short[draws.row] > 0))
        freed = draws.units * (np.arange(len(self._levels))[:, None] >= draws.day)
        cured = short[draws.row] - core.short(self._levels[:, draws.row] + freed)
        saved = sum_by(core.owner[draws.option], cured * core.price[draws.row], len(self.current))
        return saved - (self._rented - core.cost)[self.current]
