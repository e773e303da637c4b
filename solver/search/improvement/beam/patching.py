"""Walk through a core by planning one patch after another afresh."""

import numpy as np

from solver.scoring.arrays import Floats, Ints
from solver.search.improvement.beam.outlook import outlook_of
from solver.search.improvement.beam.patch import patch_of
from solver.search.improvement.beam.search import beam_search
from solver.search.improvement.core import Core

# Each patch draws its own make-up from these, since no one suits every week.
_TEMPERATURES = (0.1, 1.6)  # of the scale
_WAREHOUSES, _ORDERS = (4, 6, 8, 1000), (50, 150)
_ONE_ITEM, _BY_ROW = 0.6, 0.6

_REACH = 5  # temperatures: the most that an option may add to its order's cost with rents
_OPTIONS_PER_ORDER = 4
_TIGHT = 3  # times a row's largest draw: with more to spare, it is left out of the patch
_MOST_NUMBERS = 60_000  # cells × options; bounds the time of a step
_BEAM_NUMBERS, _WIDTHS = 12_000, (100, 800)  # cells × partial plans
_NOISY_UNTIL = 0.85  # of the steps


class Patching:
    """`scale` is the size of the trades to look for.

    With `noise`, a share of the scale that fades, costs are blurred so that the walk can climb.
    """

    def __init__(
        self,
        core: Core,
        rented: Floats,
        current: Ints,
        scale: float,
        noise: float,
        rng: np.random.Generator,
    ) -> None:
        self._core, self._rented, self._scale, self._noise, self._rng = (
            core,
            rented,
            scale,
            noise,
            rng,
        )
        self.current, self._value = current, core.value(current)

    def step(self, done: float) -> None:
        rng = self._rng
        temperature = self._scale * np.exp(rng.uniform(*np.log(_TEMPERATURES)))
        part = self._part(self._arcs(temperature))
        if part is None:
            return
        noise = self._scale * self._noise * max(0.0, 1 - done / _NOISY_UNTIL)
        patch = patch_of(part, part.cost - noise * rng.gumbel(size=len(part.cost)))
        outlook = outlook_of(patch, part.first_choice, temperature, rng.random() < _BY_ROW, rng)
        width = int(np.clip(_BEAM_NUMBERS / max(1, outlook.patch.levels.size), *_WIDTHS))
        found = part.options[beam_search(outlook, part.first_choice, width, rng)]
        tried = self.current.copy()
        tried[self._core.owner[found]] = found
        # The patch leaves out the rows that seemed safe, so its result is checked.
        if (value := self._core.value(tried)) <= self._value + 10 * noise:
            self.current, self._value = tried, value

    def _arcs(self, temperature: float) -> Ints:
        """Promising options to move to among a few linked warehouses, the best first."""
        core, rng, held = self._core, self._rng, self.current[self._core.owner]
        rise = self._rented - self._rented[held] - temperature * rng.gumbel(size=len(held))
        wanted = (rise < _REACH * temperature) & (held != np.arange(len(held)))
        if len(core.draws.row) and rng.random() < _ONE_ITEM:
            item = core.item[core.draws.row]
            carries = np.zeros(len(self.current), dtype=bool)
            carries[core.owner[core.draws.option[item == rng.choice(item)]]] = True
            wanted &= carries[core.owner]
        arcs = np.flatnonzero(wanted)
        if not len(arcs):
            return arcs
        source, sink = core.warehouse[held[arcs]], core.warehouse[arcs]
        inside = np.arange(core.warehouse.max() + 1) == rng.choice(source)
        for _ in range(rng.choice(_WAREHOUSES) - 1):
            if not len(crossing := np.flatnonzero(inside[source] != inside[sink])):
                break
            link = crossing[rng.integers(len(crossing))]
            inside[source[link]] = inside[sink[link]] = True
        arcs = arcs[inside[source] & inside[sink]]
        arcs = arcs[np.argsort(rise[arcs], kind="stable")]
        orders = rng.choice(_ORDERS)
        firsts = np.sort(np.unique(core.owner[arcs], return_index=True)[1])
        return arcs[: min([_OPTIONS_PER_ORDER * orders, *firsts[orders : orders + 1]])]

    def _part(self, arcs: Ints) -> Core | None:
        """The core of these arcs, or of as many of the first as fit."""
        core = self._core
        while len(arcs):
            part = core.part(self.current, np.union1d(arcs, self.current[core.owner[arcs]]))
            tight = part.levels_of(part.first_choice) < _TIGHT * part.largest
            part = part.with_cells(part.at_risk & tight)
            cells = part.levels.size if part.peak else int(part.at_risk.sum())
            if cells * len(part.cost) <= _MOST_NUMBERS:
                return part if cells else None
            arcs = arcs[: int(0.9 * len(arcs) * (_MOST_NUMBERS / cells / len(part.cost)) ** 0.6)]
        return None
