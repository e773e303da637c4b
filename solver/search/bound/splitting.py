"""The best way to split the orders among some of their options, under some of the rows.

The linear program is stated in moves from each order's *main* option. An order with nowhere to move
is then not in it at all, and one with a single move needs no row of its own.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, expand, starts_of, sum_by
from solver.search.bound.highs import LinearProgram, Simplex, Vertex
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import Rows

# Moves that share a row get a limit that they never reach. With one, the dual simplex method
# can start from any basis.
_OUT_OF_REACH = 1.001


@dataclass(frozen=True, eq=False)
class Split:
    """A split plan, and its basis: the options and shortages that make the tight rows tight."""

    shares: Floats  # by option
    basic: Flags
    short: Floats  # by group
    basic_short: Flags
    rents: Floats  # by row
    tight: Flags
    place: Ints  # by option: its row in the tableau that the solver holds, or -1


def whole_split(relaxation: Relaxation, choice: Ints) -> Split:
    """The start: a whole plan, under no rows."""
    chosen = np.zeros(len(relaxation.option_cost), dtype=bool)
    chosen[choice[choice >= 0]] = True
    short, none = np.zeros(len(relaxation.price)), np.zeros(0)
    return Split(chosen * 1.0, chosen, short, short > 0, none, none > 0, np.full(len(chosen), -1))


class Splitting:
    """Among the `offered` options and the basic ones of `last`, which it starts from."""

    def __init__(self, relaxation: Relaxation, rows: Rows, offered: Flags, last: Split) -> None:
        self._relaxation, self._rows, self._last = relaxation, rows, last
        self._main = relaxation.least(-last.shares - last.basic)
        self._is_main = np.zeros(len(offered), dtype=bool)
        self._is_main[self._main[self._main >= 0]] = True
        self._present = offered | last.basic | self._is_main
        self._moves = np.flatnonzero(self._present & ~self._is_main)
        self._mover = relaxation.option_order[self._moves]
        self._move_counts = np.bincount(self._mover, minlength=len(self._main))
        present = np.append(self._present, np.ones(len(relaxation.price), dtype=bool))
        self._entries = np.flatnonzero(present[rows.variable])
        mentioned = np.bincount(rows.variable[self._entries], minlength=len(present))
        self._groups = np.flatnonzero(mentioned[len(offered) :])

    def solve(self, simplex: Simplex, tight: Flags) -> Split:
        """`tight` marks the rows that were so in the last split."""
        basic = np.append(self._last.basic[self._moves], self._last.basic_short[self._groups])
        order_rows = np.zeros((self._move_counts > 1).sum(), dtype=bool)
        vertex = simplex.solve(self._program(), basic, np.append(tight, order_rows))
        return self._split(vertex)

    def _program(self) -> LinearProgram:
        """Its columns are the moves and the shortages. Its rows are ours, then the orders'."""
        relaxation, rows, moves, mover = self._relaxation, self._rows, self._moves, self._mover
        entries, groups = self._entries, self._groups
        row = np.repeat(np.arange(len(rows)), np.diff(np.searchsorted(entries, rows.start)))
        variable, value = rows.variable[entries], rows.value[entries]
        main = np.append(self._is_main, np.zeros(len(relaxation.price), dtype=bool))[variable]
        room = rows.room - sum_by(row[main], value[main], len(rows))
        leaving, entry = expand(
            starts_of(self._move_counts), relaxation.option_order[variable[main]]
        )
        cost, shortages = relaxation.variable_cost, len(relaxation.option_cost) + groups
        column = np.zeros(len(cost), dtype=np.int64)
        column[np.append(moves, shortages)] = np.arange(len(moves) + len(groups))
        several = self._move_counts > 1
        sharing, order_row = np.flatnonzero(several[mover]), len(rows) + np.cumsum(several) - 1
        return LinearProgram(
            cost=np.append(cost[moves] - cost[self._main[mover]], cost[shortages]),
            upper=np.append(
                np.where(several[mover], _OUT_OF_REACH, 1.0), np.full(len(groups), np.inf)
            ),
            row_lower=np.full(len(rows) + several.sum(), -np.inf),
            row_upper=np.append(room, np.ones(several.sum())),
            blocks=(
                (column[variable[~main]], row[~main], value[~main]),
                (leaving, row[main][entry], -value[main][entry]),
                (sharing, order_row[mover[sharing]], np.ones(len(sharing))),
            ),
        )

    def _split(self, vertex: Vertex) -> Split:
        moves, mover, count = self._moves, self._mover, len(self._rows)
        moved, missing = np.split(vertex.columns, [len(moves)])
        move_place, short_place = np.split(vertex.place, [len(moves)])
        gone = (move_place < 0) & (moved > 0.5)
        stays = np.bincount(mover[gone], minlength=len(self._main)) == 0
        stays[self._move_counts > 1] = ~vertex.tight[count:]

        shares, basic = self._is_main * 1.0, self._is_main.copy()
        shares[moves], basic[moves] = moved, (move_place >= 0) | gone
        np.subtract.at(shares, self._main[mover], moved)
        basic[self._main[~stays]] = False
        place = np.full(len(shares), -1)
        place[moves] = move_place
        short, basic_short = np.zeros_like(self._last.short), np.zeros_like(self._last.basic_short)
        short[self._groups] = missing * self._relaxation.typical_load[self._groups]
        basic_short[self._groups] = short_place >= 0
        rents, tight = -vertex.duals[:count], vertex.tight[:count]
        return Split(shares, basic, short, basic_short, rents, tight, place)
