"""A tighter bound from HiGHS's integer solver, worked out on the second core."""

from collections.abc import Callable

from solver.scoring.arrays import Ints
from solver.search.bound.highs import HighsJob
from solver.search.bound.relaxation import Relaxation


class IntegerBound:
    """One node gives the root's cuts; a few hundred solve a small week outright."""

    def __init__(self, relaxation: Relaxation, nodes: int) -> None:
        self._relaxation = relaxation
        program = relaxation.program(relaxation.options, relaxation.usable)
        self._job = HighsJob(program, integers=len(relaxation.options), nodes=nodes)

    def result(self, give_up: Callable[[], bool]) -> tuple[float, Ints | None] | None:
        """The bound and any choice found with it; None where HiGHS did not finish."""
        solution = self._job.result(give_up)
        if solution is None:
            return None
        costs = self._relaxation.costs
        problem = costs.problem
        forced = costs.option[problem.option_counts[problem.option_order] == 1].sum()
        choice = None if solution.columns is None else self._relaxation.rounded(solution.columns)
        return solution.integer_bound + float(forced), choice

    def cancel(self) -> None:
        self._job.cancel()
