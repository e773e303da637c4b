"""What the orders of a patch will probably do: a relaxation made smooth by a temperature.

Each order takes an option with a chance that falls with its cost and rents. Newton's method finds
the rents at which the stock suffices on average, wherever buying more would be dearer.
"""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, least_in_rows, starts_of
from solver.search.improvement.beam.patch import Patch

_COOLING = 6
_MOST_STEPS = 8  # at each temperature
_STEP_SIZES = [0.3**shortened for shortened in range(8)]
_MOST_RENTS_AT_ONCE = 90  # for more, numpy starts threads that cost more than they save


class Forecast(NamedTuple):
    rent: Floats  # groups × cells, as a share of the price; a group's add up to 1 at most
    chance: Floats  # by option
    bound: float


def forecast(patch: Patch, temperature: float) -> Forecast:
    dual, rent = _Dual(patch), np.zeros(patch.levels.shape)
    spread = max(float(np.ptp(patch.cost)), temperature)
    for stage in reversed(range(1 + int(np.log(spread / temperature) / np.log(_COOLING)))):
        found = dual.climb(rent, temperature * _COOLING**stage)
        rent = found.rent
    return found


class _Dual:
    """Works on a flat list of the cells, valued at their price. einsum starts no threads."""

    def __init__(self, patch: Patch) -> None:
        self._patch, self._depth = patch, patch.levels.shape[1]
        self._levels = (patch.levels * patch.price[:, None]).ravel()
        self._takes = (patch.takes * patch.price[:, None, None]).reshape(-1, len(patch.cost))
        cells = np.unique(patch.row, return_counts=True)[1] * self._depth
        self._row_start = starts_of(cells)

    def climb(self, rent: Floats, temperature: float) -> Forecast:
        best = self._at(rent, temperature)
        for _ in range(_MOST_STEPS):
            step, before = self._step(best, temperature), best
            for size in _STEP_SIZES:
                rent = np.clip(before.rent + size * step, 0.0, 1.0)
                rent /= np.maximum(rent.sum(axis=1, keepdims=True), 1.0)
                if (tried := self._at(rent, temperature)).bound >= before.bound:
                    best = tried
                    break
            if best.bound - before.bound < temperature / 4:
                break
        return best

    def _at(self, rent: Floats, temperature: float) -> Forecast:
        patch, paid = self._patch, np.flatnonzero(rent)
        rents = rent.ravel()[paid]
        rented = patch.cost + np.einsum("c,co->o", rents, self._takes[paid])
        least = np.minimum.reduceat(rented, patch.start[:-1])
        weight = np.exp(np.maximum((least[patch.owner] - rented) / temperature, -50))
        total = patch.by_order(weight)
        bound = (least - temperature * np.log(total)).sum() - (rents * self._levels[paid]).sum()
        return Forecast(rent, weight / total[patch.owner], float(bound))

    def _step(self, now: Forecast, temperature: float) -> Floats:
        patch, rent = self._patch, now.rent.ravel()
        short = np.einsum("co,o->c", self._takes, now.chance) - self._levels
        bought = np.maximum((rent * short).reshape(now.rent.shape).sum(axis=1), 0.0)
        bought = np.repeat(bought * (now.rent.sum(axis=1) > 1 - 1e-9), self._depth)
        slope = short - bought
        # Of a row's cells without a rent, only the shortest gets one in this step.
        shortest = least_in_rows(self._row_start, np.where(rent > 0, np.inf, -slope))
        movable = (rent > 0) & ((bought == 0) | (self._depth > 1))
        movable[shortest] |= (slope[shortest] > 0) & (rent[shortest] == 0)
        free = np.flatnonzero(movable)
        free = free[np.argsort(-np.abs(slope[free]), kind="stable")[:_MOST_RENTS_AT_ONCE]]

        takes = self._takes[free]
        apart = takes - patch.by_order(takes * now.chance)[:, patch.owner]
        curve = np.einsum("ao,bo->ab", apart * (now.chance / temperature), apart)
        damping = 1e-3 * curve.diagonal() + np.abs(slope[free]) + 1e-9 * temperature
        # Where a group is bought, its rents may shift among its cells but keep their sum.
        together = (free[:, None] // self._depth == free // self._depth) & (bought[free] > 0)
        curve += np.diag(damping) + together * (1e4 * (together * damping).sum(axis=1))
        step = np.zeros(len(rent))
        step[free] = np.linalg.solve(curve, slope[free])
        return step.reshape(now.rent.shape)
