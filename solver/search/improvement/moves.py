"""Price many proposals at once on a core's rows, and make those that are accepted."""

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, starts_of, sum_by
from solver.search.improvement.core import Core, Draws


class Moves:
    """Counts only these `draws`, at this `cost` of each option and `price` of each row.

    A proposal is a row of options to take, of different orders; one number more stands for none.
    """

    def __init__(
        self, core: Core, draws: Draws, current: Ints, levels: Floats, cost: Floats, price: Floats
    ) -> None:
        self._core, self._cost, self._price = core, cost, price
        self.draws, self.current = draws, current.copy()
        self._draw_start = starts_of(np.bincount(draws.option, minlength=len(core.owner)))
        # Single precision is faster, and counts whole units exactly up to here.
        exact = np.float32 if np.abs(levels).sum(axis=0).max(initial=0.0) < 2**23 else np.float64
        self._units: Floats = draws.units.astype(exact)
        # Kept as each day's rise, a draw changes one number.
        self._rises: Floats = np.diff(levels, axis=0, prepend=0.0).astype(exact)
        self._missing = self._missing_units(self._rises)

    def make(self, proposals: Ints, allowed: Floats, resolution: float) -> Floats:
        """Each proposal's change in cost, alone. It is accepted if that is less than `allowed`.

        Of accepted proposals that share a row or an order only one is made, so prices stay true.
        """
        (count, width), rows = proposals.shape, len(self._price)
        slots = np.flatnonzero(proposals < len(self._cost))
        proposal, taken = slots // width, proposals.ravel()[slots]
        orders = self._core.owner[taken]
        freed = self.current[orders]
        touching, row, rises = self._rows_after(proposal, taken, freed)
        missing = self._missing_units(rises)
        change = sum_by(proposal, self._cost[taken] - self._cost[freed], count)
        change += sum_by(touching, (missing - self._missing[row]) * self._price[row], count)

        # Swapping twins changes nothing, and would take the place of a real move.
        accepted = (change < allowed) & (np.abs(change) > resolution)
        touches, moves = np.flatnonzero(accepted[touching]), np.flatnonzero(accepted[proposal])
        claimant = np.concatenate((touching[touches], proposal[moves]))
        claimed = np.concatenate((row[touches], rows + orders[moves]))
        rank = (change - allowed)[claimant]
        first = np.zeros(rows + len(self.current))
        np.minimum.at(first, claimed, rank)
        accepted[claimant[rank > first[claimed]]] = False
        touches, moves = touches[accepted[touching[touches]]], moves[accepted[proposal[moves]]]
        self.current[orders[moves]] = taken[moves]
        self._rises[:, row[touches]] = rises[:, touches]
        self._missing[row[touches]] = missing[touches]
        return change

    def _rows_after(self, proposal: Ints, taken: Ints, freed: Ints) -> tuple[Ints, Ints, Floats]:
        """For each row that a proposal touches: the proposal, the row, and its new rises."""
        draws, rows = self.draws, max(1, len(self._price))
        draw, position = expand(self._draw_start, np.concatenate((taken, freed)))
        units = self._units[draw]
        units[: position.searchsorted(len(taken))] *= -1
        key = np.concatenate((proposal, proposal))[position] * rows + draws.row[draw]
        # Sorting keys that carry their position is several times faster than argsort.
        bits = len(key).bit_length()
        packed = np.sort((key << bits) + np.arange(len(key)))
        in_turn, key = packed & ((1 << bits) - 1), packed >> bits
        opens = np.ones(len(key), dtype=bool)
        opens[1:] = key[1:] != key[:-1]
        key = key[opens]
        touching = key // rows
        row = key - touching * rows
        rises = self._rises.take(row, axis=1)
        cell = draws.day[draw[in_turn]] * len(row) + (opens.cumsum() - 1)
        np.add.at(rises.reshape(-1), cell, units[in_turn])
        return touching, row, rises

    def _missing_units(self, rises: Floats) -> Floats:
        """The units charged in each row."""
        level, short, zeros = np.zeros((3, rises.shape[1]), rises.dtype)
        for rise in rises:
            level += rise
            if self._core.peak:
                np.minimum(short, level, out=short)
            else:
                short += np.minimum(level, zeros)
        return -short
