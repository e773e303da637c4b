"""The best way to split the orders among some of their options, under some of the rows.

The linear program is stated in moves from each order's *main* option. An order with nowhere to move
is then not in it at all, and one with a single move needs no row of its own.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, expand, starts_of, sum_by
from solver.search.bound.highs import LinearProgram
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import Rows

# Between two looks for a cancel. A callback would need Python's lock at every iteration.
_ITERATIONS_AT_ONCE = 4000
_MOST_ITERATIONS_PER_VARIABLE = 20
_DEVEX = 1  # this pricing needs no set-up, and most solves here are short
# Moves that share a row get a limit that they never reach. With one, the dual simplex method
# can start from any basis.
_OUT_OF_REACH = 1.001
_Status = highspy.HighsBasisStatus
_STATUS = np.array([_Status.kLower, _Status.kBasic, _Status.kUpper], dtype=object)


@dataclass(frozen=True, eq=False)
class Split:
    """A split plan, and its basis: the options and shortages that make the tight rows tight."""

    shares: Floats  # by option
    basic: Flags
    short: Floats  # by group
    basic_short: Flags
    rents: Floats  # by row
    tight: Flags


def whole_split(relaxation: Relaxation, choice: Ints) -> Split:
    """The start: a whole plan, under no rows."""
    chosen = np.zeros(len(relaxation.option_cost), dtype=bool)
    chosen[choice[choice >= 0]] = True
    short, none = np.zeros(len(relaxation.price)), np.zeros(0)
    return Split(chosen * 1.0, chosen, short, short > 0, none, none > 0)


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
        self._groups, self._row_group = np.unique(relaxation.group[rows.cell], return_inverse=True)
        self._scale = relaxation.typical_load[self._groups]

    def solve(self, highs: Any, tight: Flags, cancelled: Callable[[], bool]) -> Split | None:
        """`tight` marks the rows that were so in the last split. None if HiGHS did not finish."""
        program = self._program()
        unit = program.unit
        program.pass_to(highs, unit)
        basis = highspy.HighsBasis()
        basic = np.append(self._last.basic[self._moves], self._last.basic_short[self._groups])
        basis.col_status = _STATUS[basic.astype(int)].tolist()
        order_rows = np.ones(len(program.row_upper) - len(tight), dtype=int)
        basis.row_status = _STATUS[np.append(1 + tight, order_rows)].tolist()
        basis.valid, basis.alien = True, bool(basic.sum() != tight.sum())
        highs.setBasis(basis)
        most = _MOST_ITERATIONS_PER_VARIABLE * (len(program.cost) + len(program.row_upper))
        if not _finishes(highs, most, cancelled):
            highs.clearSolver()  # a basis can be too ill-conditioned to start from
            if not _finishes(highs, most, cancelled):
                return None
        return self._split(highs, unit)

    def _program(self) -> LinearProgram:
        """Its columns are the moves and the shortages. Its rows are ours, then the orders'."""
        relaxation, rows, moves, mover = self._relaxation, self._rows, self._moves, self._mover
        entries = np.flatnonzero(self._present[rows.option])
        row = np.repeat(np.arange(len(rows)), np.diff(np.searchsorted(entries, rows.start)))
        scale = self._scale[self._row_group]
        option, value = rows.option[entries], rows.value[entries] / scale[row]
        main = self._is_main[option]
        room = rows.room / scale - sum_by(row[main], value[main], len(rows))
        leaving, entry = expand(starts_of(self._move_counts), relaxation.option_order[option[main]])
        column = np.cumsum(self._present & ~self._is_main) - 1
        several = self._move_counts > 1
        sharing, order_row = np.flatnonzero(several[mover]), len(rows) + np.cumsum(several) - 1
        cost = relaxation.option_cost
        return LinearProgram(
            cost=np.append(
                cost[moves] - cost[self._main[mover]], relaxation.price[self._groups] * self._scale
            ),
            upper=np.append(
                np.where(several[mover], _OUT_OF_REACH, 1.0), np.full(len(self._groups), np.inf)
            ),
            row_lower=np.full(len(rows) + several.sum(), -np.inf),
            row_upper=np.append(room, np.ones(several.sum())),
            blocks=(
                (column[option[~main]], row[~main], value[~main]),
                (leaving, row[main][entry], -value[main][entry]),
                (sharing, order_row[mover[sharing]], np.ones(len(sharing))),
                (len(moves) + self._row_group, np.arange(len(rows)), -np.ones(len(rows))),
            ),
        )

    def _split(self, highs: Any, unit: float) -> Split:
        moves, mover, count = self._moves, self._mover, len(self._rows)
        solution = highs.getSolution()
        columns, duals = np.array(solution.col_value), np.array(solution.row_dual)
        moved, missing = columns[: len(moves)], columns[len(moves) :]
        # A basic row is given as -1 - its number, so the rows count from the end.
        in_basis = np.zeros(len(columns) + len(duals), dtype=bool)
        in_basis[highs.getBasicVariables()[1]] = True
        slack = in_basis[len(columns) :][::-1]
        gone = ~in_basis[: len(moves)] & (moved > 0.5)
        stays = np.bincount(mover[gone], minlength=len(self._main)) == 0
        stays[self._move_counts > 1] = slack[count:]

        shares, basic = self._is_main * 1.0, self._is_main.copy()
        shares[moves], basic[moves] = moved, in_basis[: len(moves)] | gone
        np.subtract.at(shares, self._main[mover], moved)
        basic[self._main[~stays]] = False
        short, basic_short = np.zeros_like(self._last.short), np.zeros_like(self._last.basic_short)
        short[self._groups] = missing * self._scale
        basic_short[self._groups] = in_basis[len(moves) : len(columns)]
        rents = -duals[:count] * unit / self._scale[self._row_group]
        return Split(shares, basic, short, basic_short, rents, ~slack[:count])


def _finishes(highs: Any, most_iterations: int, cancelled: Callable[[], bool]) -> bool:
    highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
    highs.setOptionValue("simplex_iteration_limit", _ITERATIONS_AT_ONCE)
    for _ in range(0, most_iterations, _ITERATIONS_AT_ONCE):
        if cancelled():
            return False
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kIterationLimit:
            break
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)
