"""One walk through a core, and the best point of it."""

from typing import Protocol

import numpy as np

from solver.scoring.arrays import Ints
from solver.search.improvement.core import Core

_PATIENCE = 1 / 8  # of the steps


class Walk(Protocol):
    current: Ints  # replaced by each step that moves, never changed in place

    def step(self, done: float) -> None: ...


class Stage:
    """`choice` places the orders outside the core. `share` is of the whole search's time.

    With a `least_gain` it ends early, once it has gone some steps without winning that much.
    """

    def __init__(
        self, walk: Walk, core: Core, choice: Ints, steps: int, share: float, least_gain: float = 0
    ) -> None:
        self.walk, self.steps, self.share = walk, steps, share
        self._core, self._choice, self._least_gain = core, choice, least_gain
        self._orders = np.flatnonzero(np.isin(choice, core.options))
        self.best, self._least = walk.current, core.value(walk.current)
        self._to_beat, self._gained_at = self._least - least_gain, 0

    def wants(self, step: int) -> bool:
        idle = step - self._gained_at >= _PATIENCE * self.steps
        return step < self.steps and not (self._least_gain and idle)

    def step(self, number: int) -> None:
        self.walk.step(number / max(1, self.steps - 1))
        if (value := self._core.value(self.walk.current)) < self._least:
            self.best, self._least = self.walk.current, value
        if value < self._to_beat:
            self._to_beat, self._gained_at = value - self._least_gain, number + 1

    def in_week(self, current: Ints) -> Ints:
        choice = self._choice.copy()
        choice[self._orders] = self._core.options[current]
        return choice
