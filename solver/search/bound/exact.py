"""HiGHS's integer solver, which solves a small week outright."""

from collections.abc import Callable

import highspy
import numpy as np

from solver.scoring.arrays import Floats, Ints, owners_of
from solver.search.bound.highs import HighsJob, LinearProgram, highs_with
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import cell_rows

_OPTIONS = {
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    # The annealing finds better plans far sooner than these heuristics.
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_detect_symmetry": False,
    "mip_allow_restart": False,
}
_FINISHED = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kSolutionLimit)


class IntegerBound:
    """Starts at once, and ends after so many nodes. It is exact within HiGHS's tolerances."""

    def __init__(self, relaxation: Relaxation, nodes: int) -> None:
        self._relaxation, self._nodes = relaxation, nodes
        self._result: tuple[float, Ints | None] | None = None
        self._job = HighsJob(self._work)

    def result(self, give_up: Callable[[], bool]) -> tuple[float, Ints | None] | None:
        """The bound and any choice found with it; None where HiGHS did not finish."""
        try:
            return self._result if self._job.wait(give_up) else None
        finally:
            self.cancel()

    def cancel(self) -> None:
        self._job.cancel()

    def _work(self, cancelled: Callable[[], bool]) -> None:
        relaxation = self._relaxation
        highs = highs_with({**_OPTIONS, "mip_max_nodes": self._nodes})
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(cancelled()))
        program = whole_program(relaxation)
        program.pass_to(highs, program.unit, integers=len(relaxation.free_options))
        highs.run()
        if highs.getModelStatus() in _FINISHED:
            solution = highs.getSolution()
            found = np.array(solution.col_value) if solution.value_valid else None
            forced = np.delete(relaxation.option_cost, relaxation.free_options).sum()
            bound = highs.getInfo().mip_dual_bound * program.unit + forced + relaxation.unavoidable
            self._result = float(bound), None if found is None else choice_of(relaxation, found)


def whole_program(relaxation: Relaxation) -> LinearProgram:
    """Its columns are the free options, then the shortages. It leaves out what every plan pays."""
    options, groups = relaxation.free_options, len(relaxation.price)
    rows = cell_rows(relaxation, np.arange(len(relaxation.room)))
    orders, order_row = np.unique(relaxation.option_order[options], return_inverse=True)
    variables = np.append(options, len(relaxation.option_cost) + np.arange(groups))
    return LinearProgram(
        cost=relaxation.variable_cost[variables],
        upper=np.repeat([1.0, np.inf], [len(options), groups]),
        row_lower=np.repeat([-np.inf, 1.0], [len(rows), len(orders)]),
        row_upper=np.append(rows.room, np.ones(len(orders))),
        blocks=(
            (np.searchsorted(variables, rows.variable), owners_of(rows.start), rows.value),
            (np.arange(len(options)), len(rows) + order_row, np.ones(len(options))),
        ),
    )


def choice_of(relaxation: Relaxation, columns: Floats) -> Ints:
    """Each order at its largest share in a solution of the whole program."""
    shares = np.zeros(len(relaxation.option_cost))
    shares[relaxation.free_options] = columns[: len(relaxation.free_options)]
    return relaxation.least(-shares)
