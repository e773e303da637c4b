"""Where plans run short: warehouses × items, on the same rows and columns for every plan."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints
from solver.scoring.evaluation import Evaluation


@dataclass(frozen=True, eq=False)
class ShortageMaps:
    warehouses: list[str]
    items: list[str]
    units: list[Floats]  # missing, for each plan: warehouses × items
    most: float  # on any day, so that one colour means one amount while the day changes
    cut: bool  # smaller shortages found no room


def shortage_maps(
    plans: Sequence[Evaluation], day: int | None, most_warehouses: int, most_items: int
) -> ShortageMaps:
    """With no `day`, each cell is at its worst. What is never short in any plan is left out."""
    week = plans[0].week
    short = np.maximum(-np.stack([plan.ledger for plan in plans]), 0.0)
    peaks = short.max(axis=3, initial=0.0)
    worst = peaks.max(axis=0)
    rows = _largest(worst.max(axis=1, initial=0.0), most_warehouses)
    columns = _largest(worst.max(axis=0, initial=0.0), most_items)
    shown = np.ix_(rows, columns)
    return ShortageMaps(
        warehouses=[week.warehouses[row].label for row in rows],
        items=[week.items[column].label for column in columns],
        units=[each[shown] for each in (peaks if day is None else short[..., day])],
        most=float(worst.max(initial=0.0)),
        cut=bool(np.count_nonzero(worst[shown]) < np.count_nonzero(worst)),
    )


def _largest(values: Floats, count: int) -> Ints:
    largest = np.argsort(-values, kind="stable")[:count]
    return np.sort(largest[values[largest] > 0])
