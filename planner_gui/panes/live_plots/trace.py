"""What a run has reported so far, kept for the live plots."""

from dataclasses import dataclass, field

import numpy as np

from solver.progress import Progress
from solver.scoring.arrays import Floats

_MOST_POINTS = 1000


@dataclass
class Trace:
    warehouses: tuple[str, ...] = ()
    alpha: float = 0.5
    seconds: list[float] = field(default_factory=list)
    negative_units: list[int] = field(default_factory=list)
    building: list[bool] = field(default_factory=list)  # of a plan that still lacks orders
    objectives: list[float | None] = field(default_factory=list)
    lower_bound: float | None = None
    by_warehouse: Floats = field(default_factory=lambda: np.zeros(0))
    alphas: Floats = field(default_factory=lambda: np.zeros(0))
    iteration: int = 0

    def record(self, progress: Progress) -> None:
        if len(self.seconds) >= _MOST_POINTS:
            # A long run must not make the plots slower to paint.
            for values in (self.seconds, self.negative_units, self.building, self.objectives):
                del values[1::2]
        self.seconds.append(progress.seconds)
        self.negative_units.append(progress.negative_units)
        self.building.append(progress.phase in ("greedy", "construction"))
        self.objectives.append(progress.best_objective)
        self.lower_bound = progress.lower_bound
        self.by_warehouse = progress.negative_by_warehouse
        if len(progress.alphas):
            self.alphas, self.iteration = progress.alphas, progress.iteration
