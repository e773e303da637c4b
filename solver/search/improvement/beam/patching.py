"""Walk through a core by planning one patch after another afresh."""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Ints
from solver.search.improvement.beam.outlook import outlook_of
from solver.search.improvement.beam.patch import patch_of
from solver.search.improvement.beam.picking import Picking
from solver.search.improvement.beam.search import beam_search

# Each patch draws its own temperature and kind of turn, since no one suits every week.
_TEMPERATURES = (0.15, 1.6)  # of the scale
_BY_ROW = 0.6
_BEAM_NUMBERS = 12_000  # cells × partial plans
_FEWEST_CELLS, _LEAST_WIDTH = 15, 100
_NOISY_UNTIL = 0.85  # of the steps
_MOST_CLIMB = 10  # times the noise


class Beam(NamedTuple):
    noise: float = 0.0  # of the scale, fading: it blurs the costs, so that the walk can climb
    breadth: int = 1  # times the usual number of partial plans


class Patching:
    """`scale` is the size of the trades to look for."""

    def __init__(
        self, picking: Picking, current: Ints, scale: float, beam: Beam, rng: np.random.Generator
    ) -> None:
        self._picking, self._scale, self._beam, self._rng = picking, scale, beam, rng
        self.current, self._value = current, picking.core.value(current)

    def step(self, done: float) -> None:
        core, rng = self._picking.core, self._rng
        temperature = self._scale * np.exp(rng.uniform(*np.log(_TEMPERATURES)))
        if (part := self._picking.part(self.current, temperature)) is None:
            return
        noise = self._scale * self._beam.noise * max(0.0, 1 - done / _NOISY_UNTIL)
        patch = patch_of(part, part.cost - noise * rng.gumbel(size=len(part.cost)))
        outlook = outlook_of(patch, part.first_choice, temperature, rng.random() < _BY_ROW, rng)
        cells = max(_FEWEST_CELLS, outlook.patch.levels.size)
        width = max(_LEAST_WIDTH, self._beam.breadth * _BEAM_NUMBERS // cells)
        found = part.options[beam_search(outlook, part.first_choice, width, rng)]
        tried = self.current.copy()
        tried[core.owner[found]] = found
        # The patch leaves out the cells that seemed safe, so its result is checked.
        if (value := core.value(tried)) <= self._value + _MOST_CLIMB * noise:
            self.current, self._value = tried, value
