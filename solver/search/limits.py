"""Counted things that options draw on: the trucks of a warehouse's day, and any quota."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints
from solver.scoring.problem import Problem

# One option more can spare at most one truck too many, so at this weight that never pays.
_QUOTA_WEIGHT = 2


class Quota(NamedTuple):
    """A plan may take at most `most` of these options, even if more would spare excess trucks."""

    options: Flags
    most: int


@dataclass(frozen=True, eq=False)
class Limits:
    """An option draws one unit on at most one limit of each kind. What goes over is *excess*."""

    room: Ints  # by limit
    weight: Ints  # by limit: the excess of each unit over
    drawn: Ints  # options × kinds: a limit, or -1

    def __bool__(self) -> bool:
        return bool(len(self.room))

    def left(self, choice: Ints) -> Ints:
        """The room that a choice leaves in each limit; negative where it goes over."""
        drawn = self.drawn[choice[choice >= 0]]
        return self.room - np.bincount(drawn[drawn >= 0], minlength=len(self.room))

    def excess(self, choice: Ints) -> int:
        return int(self.weight @ np.maximum(-self.left(choice), 0)) if self else 0

    def excess_change(self, left: Ints, leaving: Ints, entering: Ints) -> Floats:
        """From each move of an order from one option to another, alone."""
        freed, taken = self.drawn[leaving], self.drawn[entering]
        added = np.append(self.weight * (left <= 0), 0.0)[taken]
        spared = np.append(self.weight * (left < 0), 0.0)[freed]
        return ((added - spared) * (freed != taken)).sum(axis=1)


def limits_of(problem: Problem, quotas: Sequence[Quota]) -> Limits:
    """Only the limits that some plan could go over."""
    kinds = [(np.array([q.most]), _QUOTA_WEIGHT, np.where(q.options, 0, -1)) for q in quotas]
    if problem.capacity is not None:
        days = problem.week.days
        day = problem.option_warehouse * days + problem.option_day
        kinds.insert(0, (problem.capacity.ravel(), 1, np.where(problem.option_day < days, day, -1)))
    rooms: list[int] = []
    weights: list[int] = []
    columns = []
    for room, weight, drawn in kinds:
        at_risk = np.bincount(drawn[drawn >= 0], minlength=len(room)) > np.maximum(room, 0)
        if at_risk.any():
            numbers = np.where(at_risk, len(rooms) + at_risk.cumsum() - 1, -1)
            columns.append(np.append(numbers, -1)[drawn])
            rooms += np.maximum(room[at_risk], 0).tolist()
            weights += [weight] * int(at_risk.sum())
    by_kind = np.array(columns, dtype=np.int64).reshape(len(columns), len(problem.option_cost))
    return Limits(np.array(rooms, np.int64), np.array(weights, np.int64), by_kind.T.copy())
