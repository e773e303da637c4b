"""HiGHS in a thread of its own, so that the caller can report progress and answer Stop."""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from solver.scoring.arrays import Floats
from solver.search.bound.relaxation import LinearProgram

_POLL_SECONDS = 0.01
# The integer solver can take a second to notice a cancel. It then ends by itself, unheard.
_CANCEL_SECONDS = 0.15

_OPTIONS = {
    "output_flag": False,
    "presolve": "off",  # it finds nothing here, doubles the time, and cannot be interrupted
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    # Only the integer solver's cuts are wanted: the annealing finds better plans far sooner.
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_detect_symmetry": False,
    "mip_allow_restart": False,
}


@dataclass(frozen=True)
class Solution:
    columns: Floats | None  # None where the integer solver found no solution
    row_duals: Floats
    integer_bound: float


class HighsJob:
    """Starts at once. With `nodes`, the first `integers` columns are 0 or 1."""

    def __init__(self, program: LinearProgram, *, integers: int = 0, nodes: int = 0) -> None:
        self._cancelled = threading.Event()
        self._solution: Solution | None = None
        self._error: Exception | None = None
        self._thread = threading.Thread(target=self._work, args=(program, integers, nodes))
        self._thread.start()

    def result(self, give_up: Callable[[], bool]) -> Solution | None:
        """None unless HiGHS finished: nothing of an unfinished solve is trusted."""
        try:
            while self._thread.is_alive():
                if give_up():
                    return None
                self._thread.join(_POLL_SECONDS)
        finally:
            self.cancel()
        if self._error:
            raise self._error
        return self._solution

    def cancel(self) -> None:
        if not self._cancelled.is_set():
            self._cancelled.set()
            self._thread.join(_CANCEL_SECONDS)

    def _work(self, program: LinearProgram, integers: int, nodes: int) -> None:
        highs = highspy.Highs()
        try:
            self._solution = self._solve(highs, program, integers, nodes)
        except Exception as error:
            self._error = error
        finally:
            highs.clear()
            # Without this, a thread that ran HiGHS can deadlock on Windows as it ends.
            highspy.Highs.resetGlobalScheduler(False)

    def _solve(
        self, highs: Any, program: LinearProgram, integers: int, nodes: int
    ) -> Solution | None:
        for name, value in {**_OPTIONS, "mip_max_nodes": nodes}.items():
            highs.setOptionValue(name, value)
        highs.cbSimplexInterrupt.subscribe(self._interrupt_if_cancelled)
        highs.cbMipInterrupt.subscribe(self._interrupt_if_cancelled)
        # HiGHS's tolerances are absolute, and it stalls on huge costs: bring all to one size.
        paid = program.cost[program.cost > 0]
        unit = float(max(np.median(paid) / 100, paid.max() / 1e6)) if len(paid) else 1.0
        pass_program(highs, program, integers, unit)
        highs.run()
        finished = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kSolutionLimit)
        if highs.getModelStatus() not in finished:
            return None
        solution = highs.getSolution()
        return Solution(
            columns=np.array(solution.col_value) if solution.value_valid else None,
            row_duals=np.array(solution.row_dual) * unit,
            integer_bound=highs.getInfo().mip_dual_bound * unit if integers else -math.inf,
        )

    def _interrupt_if_cancelled(self, event: Any) -> None:
        if self._cancelled.is_set():
            event.interrupt()


def pass_program(highs: Any, program: LinearProgram, integers: int, unit: float = 1.0) -> None:
    count = len(program.cost)
    is_integer = np.arange(count) < integers
    highs.passModel(
        count,
        len(program.row_lower),
        len(program.entry_row),
        int(highspy.MatrixFormat.kColwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        program.cost / unit,
        np.zeros(count),
        np.where(is_integer, 1.0, np.inf),
        program.row_lower,
        program.row_upper,
        program.column_start.astype(np.int32),
        program.entry_row.astype(np.int32),
        program.entry_value,
        is_integer.astype(np.int32),
    )
