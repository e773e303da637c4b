"""What to minimise and how to search. Each class refuses values outside its range."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from solver.errors import InputError
from solver.text import tr

METHODS = ("greedy", "grasp", "genetic")
STOCK_COSTS = ("daily", "peak")
EFFORTS = ("quick", "normal", "thorough")
ORDERINGS = (
    "warehouses",
    "warehouses-items",
    "warehouses-delay",
    "delay-items",
    "normalised",
    "weighted",
)


@dataclass(frozen=True)
class Objective:
    alpha: float = 0.5
    stock_cost: str = "daily"
    safety_days: float = 0.0
    safety_share: float = 0.1

    def __post_init__(self) -> None:
        require_between("alpha", self.alpha, 0, 1)
        _require_among("stock-cost", self.stock_cost, STOCK_COSTS)
        require_between("safety-days", self.safety_days, 0, 365)
        require_between("safety-share", self.safety_share, 0, 1)

    def weigh(self, transport: float, stock: float) -> float:
        return 2 * (self.alpha * transport + (1 - self.alpha) * stock)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """What to minimise and how to search. The fields are the options of the `solve` command.

    `alpha` weighs transport against stock, from 0 to 1. `stock_cost` charges a missing unit on
    every day ("daily") or once ("peak"). `time_limit` is in seconds. `safety_days` keeps so many
    days of returns in reserve, and a unit below its minimum weighs `safety_share` of its price.
    """

    method: str = "grasp"
    alpha: float = 0.5
    stock_cost: str = "daily"
    effort: str = "normal"
    time_limit: float | None = None
    seed: int = 1
    improve: bool = True
    iterations: int | None = None  # None leaves the number of constructions to the effort
    candidates: int = 3
    ordering: str = "warehouses-items"
    beta: float = 0.5
    shuffle: bool = True
    scheduler: bool = True
    safety_days: float = 0.0
    safety_share: float = 0.1

    def __post_init__(self) -> None:
        Objective(self.alpha, self.stock_cost, self.safety_days, self.safety_share)
        _require_among("method", self.method, METHODS)
        _require_among("effort", self.effort, EFFORTS)
        _require_among("ordering", self.ordering, ORDERINGS)
        require_between("seed", self.seed, 0)
        require_between("candidates", self.candidates, 1)
        require_between("beta", self.beta, 0)
        require_between("iterations", self.iterations, 1)
        require_between("time-limit", self.time_limit, 0)

    @property
    def objective(self) -> Objective:
        return Objective(self.alpha, self.stock_cost, self.safety_days, self.safety_share)


@dataclass(frozen=True, kw_only=True)
class Replan:
    """Stay close to the starting plan.

    Moving an order costs `change_cost`; None derives it from the week's trips. Orders that load
    by `freeze_through` keep their warehouse.
    """

    change_cost: float | None = None
    freeze_through: date | None = None

    def __post_init__(self) -> None:
        require_between("change-cost", self.change_cost, 0)


@dataclass(frozen=True, kw_only=True)
class Thresholds:
    """When the review flags an order. None is derived from the week's trips."""

    saving: float | None = None
    detour: float | None = None

    def __post_init__(self) -> None:
        require_between("saving", self.saving, 0)
        require_between("detour", self.detour, 0)


@dataclass(frozen=True, kw_only=True)
class RemedySettings:
    """Which remedies may be proposed. The fields are the options of the `remedy` command.

    At most `postpone` orders (None for any number) are put off, each by up to `postpone_days`.
    `postpone_cost` is charged for each day to steer the search; None derives it from the week's
    trips. `estimate_lanes` also allows transfers between warehouses that have no lane.
    """

    postpone: int | None = 25
    postpone_days: int = 1
    postpone_cost: float | None = None
    transfers: bool = True
    estimate_lanes: bool = False

    def __post_init__(self) -> None:
        require_between("postpone", self.postpone, 0)
        require_between("postpone-days", self.postpone_days, 1, 366)
        require_between("postpone-cost", self.postpone_cost, 0)


def _require_among(name: str, value: str, allowed: Collection[str]) -> None:
    if value not in allowed:
        raise InputError(
            tr(
                "{name} must be one of {allowed}, not {value}.",
                name=name,
                allowed=", ".join(allowed),
                value=value,
            )
        )


def require_between(name: str, value: float | None, low: int, high: float = math.inf) -> None:
    if value is None or (low <= value <= high and value != math.inf):
        return
    if high == math.inf:
        raise InputError(
            tr("{name} must be {low} or more, not {value}.", name=name, low=low, value=value)
        )
    raise InputError(
        tr(
            "{name} must be from {low} to {high}, not {value}.",
            name=name,
            low=low,
            high=high,
            value=value,
        )
    )
