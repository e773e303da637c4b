"""One re-plan, offered in place of the many flags that the planner's decisions have raised."""

from typing import NamedTuple

import numpy as np

from solver.review.prices import NOISE, move_changes, weighed
from solver.review.wording import amount
from solver.scoring.arrays import Flags, Floats
from solver.scoring.charges import State
from solver.scoring.evaluation import Evaluation
from solver.scoring.ledger import ledger_of
from solver.text import mark, number, tr

MOST_BY_HAND = 30  # orders that a move or a swap would make cheaper
_STILL_FLAGGED = 10
_MOST_TRIED = 30  # moves, so that the queue is still made between two key presses


class ReplanOffer(NamedTuple):
    """The orders compete for the same stock, so `saving` is far below the sum of their own."""

    orders: int  # that a move or a swap would each make cheaper
    saving: float  # in the objective, of the best of those moves made in turn

    def text(self, evaluation: Evaluation) -> str:
        text = mark("{count} orders could move. One re-plan saves about {saving}.")
        if abs(evaluation.figures.objective - evaluation.figures.total_cost) > NOISE:
            text = mark("{count} orders could move. With your settings, a re-plan gains {saving}.")
        return tr(text, count=number(self.orders), saving=amount(self.saving))


def offer_for(
    evaluation: Evaluation, worthwhile: Flags, savings: Floats, threshold: float
) -> tuple[ReplanOffer, Flags]:
    """The offer, and the orders that it speaks for: all but those that save most."""
    rows = np.flatnonzero(worthwhile)
    rows = rows[np.argsort(-savings[rows], kind="stable")]
    folded = worthwhile.copy()
    folded[rows[:_STILL_FLAGGED]] = False
    # A spread of them, since the very best are mostly alike and want the same few units.
    tried = rows[:: -(-len(rows) // _MOST_TRIED)].tolist()
    saving = max(_saving_in_turn(evaluation, tried, threshold), float(savings[rows[0]]))
    return ReplanOffer(len(rows), saving), folded


def _saving_in_turn(evaluation: Evaluation, rows: list[int], threshold: float) -> float:
    problem, objective = evaluation.problem, evaluation.objective
    state, saving = evaluation.state, 0.0
    for row in rows:
        options = np.arange(problem.option_start[row], problem.option_start[row + 1])
        changes = weighed(objective, move_changes(state, options))
        if changes.min() < -threshold:
            saving -= float(changes.min())
            choice = state.choice.copy()
            choice[row] = options[changes.argmin()]
            state = State(problem, objective, choice, ledger_of(problem, choice))
    return saving
