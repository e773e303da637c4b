"""The part of a week that one round of annealing works on, as small dense matrices.

Each warehouse keeps only the cells that the core's options could take below zero, valued at their
price. Loading an option then subtracts one short row of numbers, whatever its lines.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.scoring.arrays import Floats, Ints, expand, sum_by
from solver.scoring.ledger import ledger_of
from solver.search.costs import Costs

Matrix = NDArray[np.floating[Any]]


class Core:
    """`options` holds the current option of each of its orders, and at least one more.

    Options are numbered by their place in it; one number more stands for no option.
    """

    def __init__(self, costs: Costs, choice: Ints, options: Ints) -> None:
        problem = costs.problem
        warehouses, items, days = problem.stock.shape
        self.options, self._choice = options, choice
        self.orders, self.owner = np.unique(problem.option_order[options], return_inverse=True)
        self.warehouse = problem.option_warehouse[options]
        self.first_choice = np.searchsorted(options, choice[self.orders])

        lines, self._load_option = expand(problem.line_start, problem.option_order[options])
        item = problem.line_item[lines]
        self._load_row = self.warehouse[self._load_option] * items + item
        self._load_day = problem.option_day[options][self._load_option]
        self._load_value = problem.line_quantity[lines] * costs.price[item]
        without_core = choice.copy()
        without_core[self.orders] = -1
        self._levels = (ledger_of(problem, without_core) * costs.price[:, None]).reshape(-1, days)
        where = self._load_row * (days + 1) + self._load_day
        loaded = sum_by(where, self._load_value, warehouses * items * (days + 1))
        most = loaded.reshape(-1, days + 1)[:, :days].cumsum(axis=1)
        self._at_risk = (most > 0) & (self._levels < most)

        # For `peak` an item keeps all its days, laid out day by day, to take their minimum.
        self.depth = 1 if costs.stock_cost == "daily" else days
        if self.depth == 1:
            rank = self._at_risk.reshape(warehouses, -1).cumsum(axis=1)
            self.width = max(1, int(rank.max()))
            self._column = (rank - 1).reshape(-1, days)
        else:
            row_at_risk = self._at_risk.sum(axis=1) > 0
            self._at_risk = np.repeat(row_at_risk[:, None], days, axis=1)
            rank = row_at_risk.reshape(warehouses, -1).cumsum(axis=1)
            slots = max(1, int(rank.max()))
            self.width = slots * days
            self._column = (rank - 1).reshape(-1, 1) + slots * np.arange(days)
        self._shape = (warehouses, items, days)

    def matrices(self, resolution: float) -> tuple[Floats, Matrix]:
        """Each warehouse's levels without the core, and what each option takes from them.

        Single precision is twice as fast, and is used where it resolves costs this finely.
        """
        warehouses, items, days = self._shape
        row, day = np.nonzero(self._at_risk)
        levels = np.zeros((warehouses, self.width))
        levels[row // items, self._column[row, day]] = self._levels[row, day]
        largest = max(-levels.min(), self._load_value.max(initial=0.0))
        fine_enough = largest * np.finfo(np.float32).eps < resolution
        takes = np.zeros((len(self.options) + 1, self.width), "f4" if fine_enough else "f8")
        from_load_day = np.arange(days) >= self._load_day[:, None]
        load, day = np.nonzero(self._at_risk[self._load_row] & from_load_day)
        column = self._column[self._load_row[load], day]
        takes[self._load_option[load], column] = self._load_value[load]
        return levels, takes

    def full_choice(self, current: Ints) -> Ints:
        choice = self._choice.copy()
        choice[self.orders] = self.options[current]
        return choice
