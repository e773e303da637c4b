"""Random changes for the annealing to price, drawn many at a time.

An *arc* takes one order to another of its options. Where that runs a row short, another arc
*ejects* an order from that row. A proposal is a chain of up to four arcs, which covers moves,
swaps, two-for-one swaps, ejection chains and three-way exchanges.
"""

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, least_in_rows, starts_of
from solver.search.improvement.core import Core, Draws

_FITTING = (-1, 4)  # the places around the smallest order that makes room


class Arcs:
    """`targets` are the options that orders may go to. One arc more stands for none."""

    def __init__(
        self,
        core: Core,
        draws: Draws,
        current: Ints,
        levels: Floats,
        targets: Ints,
        rng: np.random.Generator,
    ) -> None:
        self._rng, self._none = rng, len(targets)
        self._target = np.append(targets, len(core.options))
        self._order = np.append(core.owner[targets], -1)
        origins = current[core.owner[targets]]
        self._source = np.append(core.warehouse[origins], 0)
        self._places = int(core.warehouse.max()) + 1
        start = starts_of(np.bincount(draws.option, minlength=len(core.options)))

        # Each arc's tightest row, give or take, and the units that it lacks there.
        entering, arc = expand(start, targets)
        lowest = np.minimum.accumulate(levels[::-1], axis=0)[::-1]
        row, units = draws.row[entering], draws.units[entering]
        lacking = units - np.maximum(lowest[draws.day[entering], row], 0.0)
        tightness = lacking / np.maximum(units, 1.0) + rng.random(len(row))
        tightest = least_in_rows(
            starts_of(np.bincount(arc, minlength=len(targets) + 1)), -tightness
        )
        self._row = np.append(row, levels.shape[1])[tightest]

        # The arcs that leave each row by size: first all together, then by where they go.
        leaving, arc = expand(start, origins)
        scale = 1 + max(draws.units.max(initial=0.0), 1.0)
        self._size = np.maximum(np.append(lacking, 0.0)[tightest] - 0.5, 0.0) / scale
        size = (draws.units[leaving] + 0.4 * rng.random(len(leaving))) / scale
        key = size + draws.row[leaving] * (self._places + 1)
        key = np.append(key, key + 1 + core.warehouse[targets][arc])
        by_key = np.argsort(key)
        self._key, self._leaving = key[by_key], np.append(np.tile(arc, 2)[by_key], self._none)
        self._group = np.append(self._key.astype(np.int64), -1)
        start = np.flatnonzero(np.diff(self._group, prepend=-2, append=-2))
        # For each place in that list: where its group begins and ends.
        self._bounds = np.repeat([start[:-1], start[1:]], np.diff(start), axis=1)
        every = np.arange(len(targets) + 1)
        self._onward, self._back = self._span(every, -1), self._span(every, self._source)

    def draw(self, count: int) -> Ints:
        """About `count` proposals × 4: the options taken, with one number more for none."""
        kinds = (self._swaps, self._swaps, self._chains, self._double_swaps, self._triangles)
        arcs: Ints = np.full((4, 1 + count // len(kinds), len(kinds)), self._none)
        arcs[0] = self._rng.integers(self._none, size=arcs.shape[1:])
        for number, kind in enumerate(kinds):
            for place, following in enumerate(kind(arcs[0, :, number]), start=1):
                arcs[place, :, number] = following
        arcs = arcs.reshape(4, -1)
        orders = self._order[arcs]
        for place in range(1, 4):
            arcs[place, (orders[:place] == orders[place]).any(axis=0)] = self._none
        return self._target[arcs.T]

    def _swaps(self, first: Ints) -> list[Ints]:
        return [self._pick(self._back[:, first], fitting=0.6, missing=0.1)]

    def _chains(self, first: Ints) -> list[Ints]:
        second = self._pick(self._onward[:, first], fitting=0.6)
        return [second, self._pick(self._onward[:, second], fitting=0.6, missing=0.7)]

    def _double_swaps(self, first: Ints) -> list[Ints]:
        span = self._back[:, first]
        back = self._pick(span)
        return [back, self._pick(span, missing=0.4), self._pick(self._back[:, back], missing=0.4)]

    def _triangles(self, first: Ints) -> list[Ints]:
        second = self._pick(self._onward[:, first], fitting=0.7)
        return [second, self._pick(self._span(second, self._source[first]), fitting=0.7)]

    def _span(self, arcs: Ints, place: Ints | int) -> Ints:
        """Where the arcs that make room for these begin, fit and end: to `place`, or -1 for any."""
        group = self._row[arcs] * (self._places + 1) + 1 + place
        fit = np.searchsorted(self._key, group + self._size[arcs])
        member = fit - (self._group[fit] != group)
        low, high = np.where(self._group[member] == group, self._bounds.take(member, axis=1), fit)
        return np.array([low, fit, high])

    def _pick(self, span: Ints, fitting: float = 0.0, missing: float = 0.0) -> Ints:
        low, fit, high = span.copy()
        near = slice(int(fitting * len(low)))
        low[near] = np.maximum(low[near], fit[near] + _FITTING[0])
        high[near] = np.minimum(high[near], fit[near] + _FITTING[1])
        place = low + (self._rng.random(len(low)) * (high - low) / (1 - missing)).astype(np.int64)
        return self._leaving[np.where(place < high, place, -1)]
