"""Inequalities that every plan keeps, and the bound that any rents on them prove.

Their *variables* are the options, each 0 or 1, and after them each group's shortage.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, runs, starts_of, sum_by
from solver.search.bound.relaxation import Relaxation


@dataclass(frozen=True, eq=False)
class Rows:
    """Each says that its values times their variables fit in its room."""

    room: Floats
    start: Ints  # the entries are ragged by row
    variable: Ints
    value: Floats

    def __len__(self) -> int:
        return len(self.room)

    def only(self, keep: Flags) -> "Rows":
        if keep.all():
            return self
        counts = np.diff(self.start)
        entries, start = np.repeat(keep, counts), starts_of(counts[keep])
        return Rows(self.room[keep], start, self.variable[entries], self.value[entries])

    def weighted(self, weights: Floats, variables: int) -> Floats:
        """By variable: the sum of the rows, each times its weight."""
        rows = np.flatnonzero(weights)
        entries, row = runs(self.start[rows], self.start[rows + 1])
        return sum_by(self.variable[entries], weights[rows][row] * self.value[entries], variables)


NO_ROWS = Rows(np.zeros(0), starts_of([]), np.zeros(0, dtype=np.int64), np.zeros(0))


def joined(*parts: Rows) -> Rows:
    return Rows(
        np.concatenate([rows.room for rows in parts]),
        starts_of(np.concatenate([np.diff(rows.start) for rows in parts])),
        np.concatenate([rows.variable for rows in parts]),
        np.concatenate([rows.value for rows in parts]),
    )


def shortage_rows(
    relaxation: Relaxation, group: Ints, room: Floats, row: Ints, option: Ints, units: Floats
) -> Rows:
    """What each row's options take beyond its room is short in its group. `row` is sorted."""
    scale = relaxation.typical_load[group]
    start = starts_of(np.bincount(row, minlength=len(group)) + 1)
    variable, value = np.empty(start[-1], dtype=np.int64), np.full(start[-1], -1.0)
    entries = np.arange(len(row)) + row
    variable[entries], value[entries] = option, units / scale[row]
    variable[start[1:] - 1] = len(relaxation.option_cost) + group
    return Rows(room / scale, start, variable, value)


def cell_rows(relaxation: Relaxation, cells: Ints) -> Rows:
    loads, row = runs(relaxation.first_load[cells], relaxation.end_load[cells])
    option, units = relaxation.load_option[loads], relaxation.load_units[loads]
    return shortage_rows(
        relaxation, relaxation.group[cells], relaxation.room[cells], row, option, units
    )


def priced(relaxation: Relaxation, rows: Rows, rents: Floats) -> tuple[Floats, float]:
    """Each option's cost with its rents, and the lower bound that follows.

    Any rents prove a bound, so the proof does not rest on the solver that found them: every order
    pays at least its least rented cost, and a shortage that earns more than it costs is counted
    at its largest.
    """
    rents = np.maximum(rents, 0.0)
    costs = relaxation.variable_cost + rows.weighted(rents, len(relaxation.variable_cost))
    rented, shortage = np.split(costs, [len(relaxation.option_cost)])
    best = relaxation.least(rented)
    earned = (rents * rows.room).sum() - (np.minimum(shortage, 0.0) * relaxation.most_short).sum()
    return rented, float(rented[best[best >= 0]].sum() - earned + relaxation.unavoidable)
