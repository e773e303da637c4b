"""The six sequences in which the construction can take the orders."""

import numpy as np

from solver.scoring.arrays import Floats, Ints, sum_by
from solver.scoring.problem import Problem


def sorted_orders(
    problem: Problem, ordering: str, beta: float, shuffle: np.random.Generator | None
) -> Ints:
    """The orders that have a choice. Ties keep the week's sequence, unless shuffled."""
    orders = np.flatnonzero(problem.option_counts > 1)
    if shuffle is not None:
        orders = shuffle.permutation(orders)
    options = problem.option_counts[orders].astype(np.float64)
    units = problem.units[orders]
    delay = problem.option_delay.astype(np.float64)
    delays = sum_by(problem.option_order, delay, problem.order_count)[orders]
    keys = {
        "warehouses": (options,),
        "warehouses-items": (options, units),
        "warehouses-delay": (options, -delays),
        "delay-items": (-delays, units),
        "normalised": (-(_scaled(-options) + _scaled(delays)), units),
        "weighted": (-(_scaled(-options) + beta * _scaled(delays)), units),
    }[ordering]
    return orders[np.lexsort(keys[::-1])]


def _scaled(values: Floats) -> Floats:
    spread = np.ptp(values) if len(values) else 0.0
    return (values - values.min()) / spread if spread else np.zeros_like(values)
