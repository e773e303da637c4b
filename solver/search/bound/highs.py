"""HiGHS: the form of a program, the simplex method, and a thread to run them in."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints

_POLL_SECONDS = 0.01
# The integer solver can take a second to notice a cancel. It then ends by itself, unheard.
_CANCEL_SECONDS = 0.15

# Between two looks for a cancel. A callback would need Python's lock at every iteration.
_ITERATIONS_AT_ONCE = 4000
_MOST_ITERATIONS_PER_VARIABLE = 20
_SIMPLEX_OPTIONS = {
    "simplex_dual_edge_weight_strategy": 1,  # Devex needs no set-up, and most solves are short
    "simplex_iteration_limit": _ITERATIONS_AT_ONCE,
}
_Status = highspy.HighsBasisStatus
_STATUS = np.array([_Status.kLower, _Status.kBasic, _Status.kUpper], dtype=object)

Block = tuple[Ints, Ints, Floats]  # columns, rows, values


class UnfinishedError(Exception):
    """HiGHS was cancelled, or could not solve the program."""


@dataclass(frozen=True)
class LinearProgram:
    """Minimise `cost @ x` with `0 <= x <= upper` and the rows' sums within their limits."""

    cost: Floats
    upper: Floats
    row_lower: Floats
    row_upper: Floats
    blocks: tuple[Block, ...]  # entries in the same place add up

    @property
    def unit(self) -> float:
        """HiGHS's tolerances are absolute, and it stalls on huge costs: bring all to one size."""
        paid = np.abs(self.cost[self.cost != 0])
        return float(max(np.median(paid) / 100, paid.max() / 1e7)) if len(paid) else 1.0

    def pass_to(self, highs: Any, unit: float = 1.0, integers: int = 0) -> None:
        """Costs are counted in `unit`, and the first `integers` columns are whole."""
        columns, rows = len(self.cost), len(self.row_upper)
        place = np.concatenate([column * rows + row for column, row, _ in self.blocks])
        in_turn = np.argsort(place, kind="stable")
        place, value = place[in_turn], np.concatenate([block[2] for block in self.blocks])[in_turn]
        first = np.flatnonzero(np.diff(place, prepend=-1))
        value = np.add.reduceat(value, first) if len(first) else value
        place, value = place[first[value != 0]], value[value != 0]
        highs.passModel(
            columns,
            rows,
            len(value),
            int(highspy.MatrixFormat.kColwise),
            int(highspy.ObjSense.kMinimize),
            0.0,
            self.cost / unit,
            np.zeros(columns),
            self.upper,
            self.row_lower,
            self.row_upper,
            np.searchsorted(place, np.arange(columns + 1) * rows).astype(np.int32),
            (place % max(rows, 1)).astype(np.int32),
            value,
            (np.arange(columns) < integers).astype(np.int32),
        )


def highs_with(options: Mapping[str, object]) -> Any:
    highs: Any = highspy.Highs()
    # Presolve finds nothing here, and cannot be interrupted.
    for name, value in {"output_flag": False, "presolve": "off", **options}.items():
        highs.setOptionValue(name, value)
    return highs


@dataclass(frozen=True)
class Vertex:
    columns: Floats
    place: Ints  # by column: its row in the tableau, or -1 where it is not basic
    duals: Floats
    tight: Flags


class Simplex:
    """Solves one program after another, each from a given basis."""

    def __init__(self, cancelled: Callable[[], bool] = lambda: False) -> None:
        self.cancelled = cancelled
        self._highs = highs_with(_SIMPLEX_OPTIONS)

    def solve(self, program: LinearProgram, basic: Flags, tight: Flags) -> Vertex:
        """The other columns start at 0, and the tight rows at their upper limit."""
        highs, unit = self._highs, program.unit
        program.pass_to(highs, unit)
        start = highspy.HighsBasis()
        start.col_status = _STATUS[basic.astype(int)].tolist()
        start.row_status = _STATUS[1 + tight].tolist()
        start.valid, start.alien = True, bool(basic.sum() != tight.sum())
        highs.setBasis(start)
        most = _MOST_ITERATIONS_PER_VARIABLE * (len(basic) + len(tight))
        if not self._finishes(most):
            highs.clearSolver()  # a basis can be too ill-conditioned to start from
            if not self._finishes(most):
                raise UnfinishedError
        solution, basis = highs.getSolution(), highs.getBasicVariables()[1]
        # A basic row is given as -1 - its number, so the rows count from the end.
        place = np.full(len(basic) + len(tight), -1)
        place[basis] = np.arange(len(basis))
        columns, duals = np.array(solution.col_value), np.array(solution.row_dual) * unit
        return Vertex(columns, place[: len(basic)], duals, place[len(basic) :][::-1] < 0)

    def tableau_weights(self, place: int) -> Floats:
        """The weights with which the last program's rows add up to this row of its tableau."""
        return np.asarray(self._highs.getBasisInverseRow(place)[1])

    def _finishes(self, most_iterations: int) -> bool:
        for _ in range(0, most_iterations, _ITERATIONS_AT_ONCE):
            if self.cancelled():
                return False
            self._highs.run()
            if self._highs.getModelStatus() != highspy.HighsModelStatus.kIterationLimit:
                break
        return bool(self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)


class HighsJob:
    """Runs `work` in a thread of its own, so that the caller can answer Stop."""

    def __init__(self, work: Callable[[Callable[[], bool]], None]) -> None:
        """`work` gets a function that says whether the job is cancelled."""
        self._cancelled = threading.Event()
        self._error: Exception | None = None
        self._thread = threading.Thread(target=self._run, args=(work,))
        self._thread.start()

    def wait(self, give_up: Callable[[], bool], until: threading.Event | None = None) -> bool:
        """Wait for the event, or else the job's end. False where the caller gave up first."""
        pause = until.wait if until else self._thread.join
        while self._thread.is_alive() and not (until and until.is_set()):
            if give_up():
                return False
            pause(_POLL_SECONDS)
        if self._error:
            raise self._error
        return True

    def cancel(self) -> None:
        if not self._cancelled.is_set():
            self._cancelled.set()
            self._thread.join(_CANCEL_SECONDS)

    def _run(self, work: Callable[[Callable[[], bool]], None]) -> None:
        try:
            work(self._cancelled.is_set)
        except Exception as error:
            self._error = error
        finally:
            # Without this, a thread that ran HiGHS can deadlock on Windows as it ends.
            highspy.Highs.resetGlobalScheduler(False)
