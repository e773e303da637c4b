"""The purchases that cover what a plan leaves short."""

import numpy as np

from solver.scoring.evaluation import Evaluation
from solver.week import Purchase


def needed_purchases(evaluation: Evaluation) -> tuple[Purchase, ...]:
    """By warehouse, item and day. No unit is bought before the day on which it is first missing."""
    week = evaluation.week
    bought = np.maximum.accumulate(np.maximum(-evaluation.ledger, 0.0), axis=2)
    units = np.diff(bought, axis=2, prepend=0.0)
    return tuple(
        Purchase(week.warehouses[w].id, week.items[i].id, week.date_of(d), int(units[w, i, d]))
        for w, i, d in np.argwhere(units).tolist()
    )
