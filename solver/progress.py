"""What a run tells its caller while it works."""

from collections.abc import Callable
from dataclasses import dataclass

from solver.scoring.arrays import Floats
from solver.text import mark, tr

_PHASES = {
    "greedy": mark("Placing orders"),
    "construction": mark("Building a plan"),
    "evolution": mark("Breeding plans"),
    "bound": mark("Proving the lower bound"),
    "improvement": mark("Improving the plan"),
    "transfers": mark("Choosing transfers"),
    "done": mark("Done"),
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Progress:
    """Sent at most 30 times a second, and once more at the end. Its arrays are the receiver's."""

    phase: str
    fraction: float  # of the whole run; never falls
    seconds: float
    best_objective: float | None  # None until a plan is complete
    lower_bound: float | None  # None until it is proven
    # Of the plan being worked on, which is still partial during a construction.
    negative_units: int
    negative_by_warehouse: Floats
    # Alpha after each placement so far of the latest construction, counted from 0.
    iteration: int
    alphas: Floats

    @property
    def phase_text(self) -> str:
        return tr(_PHASES[self.phase])


OnProgress = Callable[[Progress], None]
ShouldStop = Callable[[], bool]
