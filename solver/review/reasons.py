"""Why an order is flagged, and the thresholds that decide it."""

from enum import IntFlag, auto
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, least_in_rows
from solver.scoring.evaluation import Evaluation
from solver.settings import Thresholds
from solver.text import mark, tr

_DETOUR_TRIPS = 2
_USUAL_DETOURS = 0.98  # of the plan's orders


class Reason(IntFlag):
    """Scripts read the names, in lower case."""

    UNASSIGNED = auto()
    RULED_OUT = auto()
    SAVING = auto()
    SWAP = auto()
    SHORTAGE = auto()
    REMAINDER = auto()
    DETOUR = auto()
    OUTSIDE_HORIZON = auto()
    EDITED = auto()
    FLAGGED = auto()
    OVER_CAPACITY = auto()
    LATE = auto()
    FROZEN_DAY = auto()

    @property
    def key(self) -> str:
        return str(self.name).lower()

    @property
    def label(self) -> str:
        return ", ".join(tr(_LABELS[reason]) for reason in self)


_LABELS = {
    Reason.UNASSIGNED: mark("No warehouse"),
    Reason.RULED_OUT: mark("Ruled out"),
    Reason.SAVING: mark("Move saves"),
    Reason.SWAP: mark("Swap saves"),
    Reason.SHORTAGE: mark("Starts shortage"),
    Reason.REMAINDER: mark("Left by greedy"),
    Reason.DETOUR: mark("Costly detour"),
    Reason.OUTSIDE_HORIZON: mark("Outside the week"),
    Reason.EDITED: mark("Edited"),
    Reason.FLAGGED: mark("Flagged by you"),
    Reason.OVER_CAPACITY: mark("Over capacity"),
    Reason.LATE: mark("Late"),
    Reason.FROZEN_DAY: mark("Joins frozen day"),
}


class Limits(NamedTuple):
    """The thresholds in force."""

    saving: float
    detour: float


def detours_of(evaluation: Evaluation) -> Floats:
    """What each order's trip costs above its cheapest one."""
    problem, placed = evaluation.problem, evaluation.choice >= 0
    detours = np.zeros(problem.order_count)
    cost = problem.option_cost
    detours[placed] = cost[evaluation.choice[placed]] - cost[problem.cheapest[placed]]
    return detours


def limits_of(evaluation: Evaluation, thresholds: Thresholds) -> Limits:
    """A default detour must be both large and rare, so that it flags few orders in any week."""
    trip, detours = evaluation.problem.typical_trip, _detours_as_planned(evaluation)
    usual = float(np.quantile(detours, _USUAL_DETOURS)) if len(detours) else 0.0
    detour = _rounded_up(max(_DETOUR_TRIPS * trip, usual))
    return Limits(
        _rounded_up(trip) if thresholds.saving is None else thresholds.saving,
        detour if thresholds.detour is None else thresholds.detour,
    )


def _detours_as_planned(evaluation: Evaluation) -> Floats:
    """Counting the trips that time has ruled out, so that what is rare stays so as days pass."""
    problem, ruled = evaluation.problem, evaluation.problem.ruled_options
    if not problem.week.first_open_day:
        return detours_of(evaluation)
    placed = evaluation.choice >= 0
    cheapest = least_in_rows(ruled.start, np.where(ruled.once_usable, ruled.cost, np.inf))[placed]
    detours = np.zeros(problem.order_count)
    detours[placed] = problem.option_cost[evaluation.choice[placed]] - ruled.cost[cheapest]
    return detours


def _rounded_up(value: float) -> float:
    """To two significant digits."""
    if value <= 0:
        return 0.0
    step = 10.0 ** (np.floor(np.log10(value)) - 1)
    return float(f"{np.ceil(value / step - 1e-9) * step:.2g}")
