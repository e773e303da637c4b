"""Random changes for the annealing to price, drawn many at a time.

An *arc* takes one order to another of its options. A proposal is a ring of two or three
warehouses, each handing orders to the next. Any arc but the first may be missing, so rings cover
moves, swaps, two-for-one swaps, chains and three-way exchanges.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, starts_of
from solver.search.improvement.core import Core

_LIKE_PARTNERS = 3  # to either side, in the ranking by rent


@dataclass(frozen=True)
class Rings:
    warehouses: Ints  # ring × proposals
    leaving: Ints  # layers × ring × proposals: the options given up at each warehouse
    entering: Ints  # the options taken there


class Arcs:
    """`targets` are the options that orders may go to. `likeness` ranks the orders in [0, 1)."""

    def __init__(
        self,
        core: Core,
        current: Ints,
        targets: Ints,
        likeness: Floats,
        warehouses: int,
        rng: np.random.Generator,
    ) -> None:
        self._rng, self._warehouses, self._missing = rng, warehouses, len(targets)
        origins = current[core.owner[targets]]
        route = core.warehouse[origins] * warehouses + core.warehouse[targets]
        like = likeness[core.owner[targets]]
        by_route = np.argsort(route + like, kind="stable")
        route, like = route[by_route], like[by_route]
        self._origin = np.append(origins[by_route], len(core.options))
        self._target = np.append(targets[by_route], len(core.options))
        self._source, self._sink = np.divmod(route, warehouses)
        self._start = starts_of(np.bincount(route, minlength=warehouses**2))
        self._mirror = np.searchsorted(route + like, self._sink * warehouses + self._source + like)

    def draw(self, count: int) -> list[Rings]:
        """`count` proposals of each kind."""
        kinds = [self._swaps(count, alike=True), self._swaps(count), self._double_swaps(count)]
        return [*kinds, self._triangles(count)] if self._warehouses > 2 else kinds

    def _swaps(self, count: int, *, alike: bool = False) -> Rings:
        first, a, b = self._first(count)
        low, high = self._route(b, a)
        if alike:
            low = np.maximum(low, self._mirror[first] - _LIKE_PARTNERS)
            high = np.minimum(high, self._mirror[first] + _LIKE_PARTNERS)
        return self._rings([a, b], [[first, self._pick(low, high, missing=0.15)]])

    def _double_swaps(self, count: int) -> Rings:
        first, a, b = self._first(count)
        back, second = self._pick(*self._route(b, a)), self._pick(*self._route(a, b))
        second_back = self._pick(*self._route(b, a), missing=0.5)
        second[second == first] = self._missing
        second_back[second_back == back] = self._missing
        return self._rings([a, b], [[first, back], [second, second_back]])

    def _triangles(self, count: int) -> Rings:
        first, a, b = self._first(count)
        size = self._warehouses
        onward = self._pick(self._start[b * size], self._start[(b + 1) * size])
        c = np.append(self._sink, -1)[onward]
        unfit = (c < 0) | (c == a)
        onward[unfit] = self._missing
        c = np.where(unfit, (a + 1 + ((a + 1) % size == b)) % size, c)  # any third warehouse
        closing = self._pick(*self._route(c, a), missing=0.4)
        return self._rings([a, b, c], [[first, onward, closing]])

    def _first(self, count: int) -> tuple[Ints, Ints, Ints]:
        arcs = self._rng.integers(self._missing, size=count)
        return arcs, self._source[arcs], self._sink[arcs]

    def _route(self, source: Ints, sink: Ints) -> tuple[Ints, Ints]:
        route = source * self._warehouses + sink
        return self._start[route], self._start[route + 1]

    def _pick(self, low: Ints, high: Ints, missing: float = 0.0) -> Ints:
        arcs = low + (self._rng.random(len(low)) * (high - low) / (1 - missing)).astype(np.int64)
        return np.where(arcs < high, arcs, self._missing)

    def _rings(self, warehouses: list[Ints], layers: list[list[Ints]]) -> Rings:
        arcs = np.array(layers)
        return Rings(np.array(warehouses), self._origin[arcs], np.roll(self._target[arcs], 1, 1))
