"""Inequalities that every plan keeps, and the bound that any rents on them prove."""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, runs, starts_of, sum_by
from solver.search.bound.relaxation import Relaxation


@dataclass(frozen=True, eq=False)
class Rows:
    """Each says that its chosen options' values, less its cell's shortage, fit in its room."""

    cell: Ints
    room: Floats
    start: Ints  # the entries are ragged by row
    option: Ints
    value: Floats

    def __len__(self) -> int:
        return len(self.cell)

    def only(self, keep: Flags) -> "Rows":
        if keep.all():
            return self
        counts = np.diff(self.start)
        entries, start = np.repeat(keep, counts), starts_of(counts[keep])
        return Rows(
            self.cell[keep], self.room[keep], start, self.option[entries], self.value[entries]
        )


def joined(*parts: Rows) -> Rows:
    return Rows(
        np.concatenate([rows.cell for rows in parts]),
        np.concatenate([rows.room for rows in parts]),
        starts_of(np.concatenate([np.diff(rows.start) for rows in parts])),
        np.concatenate([rows.option for rows in parts]),
        np.concatenate([rows.value for rows in parts]),
    )


def cell_rows(relaxation: Relaxation, cells: Ints) -> Rows:
    """The plain rows: what a cell's loads take beyond its room is short."""
    first, end = relaxation.first_load[cells], relaxation.end_load[cells]
    loads, _ = runs(first, end)
    option, units = relaxation.load_option[loads], relaxation.load_units[loads]
    return Rows(cells, relaxation.room[cells], starts_of(end - first), option, units)


def priced(relaxation: Relaxation, rows: Rows, rents: Floats) -> tuple[Floats, float]:
    """Each option's cost with its rents, and the lower bound that follows.

    The rents are first made to ask no more than a shortage costs. Any such rents prove a bound,
    so the proof does not rest on the tolerances of the solver that found them.
    """
    group = relaxation.group[rows.cell]
    rents, price = np.maximum(rents, 0.0), relaxation.price[group]
    asked = sum_by(group, rents, len(relaxation.price))[group]
    rents = rents * price / np.maximum(asked, price)
    paid = np.repeat(rents, np.diff(rows.start)) * rows.value
    rented = relaxation.option_cost + sum_by(rows.option, paid, len(relaxation.option_cost))
    best = relaxation.least(rented)
    income = (rents * rows.room).sum()
    return rented, float(rented[best[best >= 0]].sum() - income + relaxation.unavoidable)
