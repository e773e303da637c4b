"""The linear relaxation, in which an order may be split among its options.

Orders come in whole stacks: where every quantity of an item is a multiple of 16, the last 15 units
of a stock cannot be used without going short. Counting each cell in such *steps* makes the
relaxation much tighter at no cost in time. With steps of one unit it is the plain relaxation.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, least_in_rows, starts_of, sum_by
from solver.scoring.ledger import ledger_of
from solver.search.costs import Costs


@dataclass(frozen=True)
class LinearProgram:
    """Minimise `cost @ x` with `x >= 0` and the rows' sums within their limits; by columns."""

    cost: Floats
    row_lower: Floats
    row_upper: Floats
    column_start: Ints
    entry_row: Ints
    entry_value: Floats


class Relaxation:
    """A *cell* is a (warehouse, item, day) that the orders with a choice can take below zero.

    A *group* is the cells that one shortage covers: one cell for `daily`, a row of days for `peak`.
    """

    def __init__(self, costs: Costs) -> None:
        problem = costs.problem
        self.costs = costs
        warehouses, items, days = problem.stock.shape
        self.options = np.flatnonzero(problem.option_counts[problem.option_order] > 1)

        lines, position = expand(problem.line_start, problem.option_order[self.options])
        self._load_option = self.options[position]
        self._load_row = problem.option_warehouse[self._load_option] * items
        self._load_row += problem.line_item[lines]
        self._load_day = problem.option_day[self._load_option]
        self._load_units = problem.line_quantity[lines]

        levels = ledger_of(problem, problem.forced_choice()).reshape(-1, days)
        price = np.tile(costs.price, warehouses)
        most = self.drawn(np.ones(len(problem.option_cost)))
        self.is_cell = (levels < most) & (price[:, None] > 0)
        cell_row = np.nonzero(self.is_cell)[0]
        steps = np.zeros(len(levels), dtype=np.int64)
        np.gcd.at(steps, self._load_row, self._load_units.astype(np.int64))
        self.step = np.maximum(steps, 1)[cell_row].astype(np.float64)
        level = levels[self.is_cell]
        self.usable = np.floor(level / self.step) * self.step
        self._first_short = self.usable + self.step - level  # what one step more leaves missing
        self._price = price[cell_row]
        daily = costs.stock_cost == "daily"
        self._group = (
            np.arange(len(level)) if daily else np.unique(cell_row, return_inverse=True)[1]
        )
        self._group_start = starts_of(np.bincount(self._group))
        # Buying what one cell's next step lacks also pays for its group's cells that lack less.
        other, payer = expand(self._group_start, self._group)
        covered = self._first_short[other] <= self._first_short[payer]
        self._payer, self._covered = payer[covered], other[covered]

    def drawn(self, shares: Floats) -> Floats:
        """The units that these shares of the options take, by (warehouse, item) and day."""
        warehouses, items, days = self.costs.problem.stock.shape
        where = self._load_row * (days + 1) + self._load_day
        units = self._load_units * shares[self._load_option]
        loaded = sum_by(where, units, warehouses * items * (days + 1))
        return loaded.reshape(-1, days + 1)[:, :days].cumsum(axis=1)

    def program(self, options: Ints, room: Floats) -> LinearProgram:
        """The LP that splits each order among these of its options, with `room` units per cell.

        Its first columns are the options; its first rows are the cells, counted in steps.
        """
        problem = self.costs.problem
        cells, groups, count = len(self.step), len(self._group_start) - 1, len(options)
        column_of = np.full(len(problem.option_cost), -1)
        column_of[options] = np.arange(count)
        loads = np.flatnonzero(column_of[self._load_option] >= 0)
        # A row's cells are numbered in a run, so a load reaches from one number to the run's end.
        before = starts_of(self.is_cell.ravel())
        row_start = self._load_row[loads] * problem.week.days
        first, end = (
            before[row_start + self._load_day[loads]],
            before[row_start + problem.week.days],
        )
        entries, load = expand(starts_of(end - first), np.arange(len(loads)))
        cell = entries + (first - starts_of(end - first)[:-1])[load]
        orders, order_row = np.unique(problem.option_order[options], return_inverse=True)
        every_cell, part_column = np.arange(cells), count + groups
        blocks = (  # columns, rows, values
            (
                column_of[self._load_option[loads]][load],
                cell,
                self._load_units[loads][load] / self.step[cell],
            ),
            (np.arange(count), cells + order_row, np.ones(count)),
            (count + self._group, every_cell, -np.ones(cells)),  # whole steps short
            (part_column + self._payer, self._covered, -np.ones(len(self._payer))),  # a first part
            (part_column + every_cell, cells + len(orders) + self._group, np.ones(cells)),
        )
        column, row, value = (np.concatenate(parts) for parts in zip(*blocks, strict=True))
        by_column = np.argsort(column, kind="stable")
        whole_step = (self._price * self.step)[self._group_start[:-1]]
        return LinearProgram(
            cost=np.concatenate(
                (self.costs.option[options], whole_step, self._price * self._first_short)
            ),
            row_lower=np.repeat([-np.inf, 1.0, -np.inf], [cells, len(orders), groups]),
            row_upper=np.concatenate((room / self.step, np.ones(len(orders) + groups))),
            column_start=starts_of(np.bincount(column, minlength=part_column + cells)),
            entry_row=row[by_column].astype(np.int64),
            entry_value=value[by_column].astype(np.float64),
        )

    def rounded(self, columns: Floats) -> Ints:
        """Each order at its largest share, from a solution of the program of all the options."""
        shares = np.zeros(len(self.costs.option))
        shares[self.options] = columns[: len(self.options)]
        return least_in_rows(self.costs.problem.option_start, -shares)

    def rents(self, row_duals: Floats) -> Floats:
        """What a unit is worth in each cell, made exactly feasible: never more than buying it."""
        rent = np.maximum(-row_duals[: len(self.step)], 0.0) / self.step
        asked = sum_by(self._group, rent, len(self._group_start) - 1)[self._group]
        return rent * self._price / np.maximum(asked, self._price)

    def rented_costs(self, rents: Floats) -> Floats:
        """Each option's cost with the rent of the units that it takes."""
        by_day = np.zeros((len(self.is_cell), self.is_cell.shape[1] + 1))
        by_day[:, :-1][self.is_cell] = rents
        from_day = by_day[:, ::-1].cumsum(axis=1)[:, ::-1]
        rent = from_day[self._load_row, self._load_day] * self._load_units
        return self.costs.option + sum_by(self._load_option, rent, len(self.costs.option))

    def bound(self, rents: Floats) -> float:
        """Valid for any feasible rents, so the proof does not rest on HiGHS's tolerances."""
        rented = self.rented_costs(rents)
        best = least_in_rows(self.costs.problem.option_start, rented)
        earned = sum_by(self._payer, (rents * self.step)[self._covered], len(rents))
        gain = np.minimum(self._price * self._first_short - earned, 0.0)
        best_gain = gain[least_in_rows(self._group_start, gain)]
        return float(rented[best[best >= 0]].sum() - (rents * self.usable).sum() + best_gain.sum())
