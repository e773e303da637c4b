"""Made-up cost terms, one for each thing that a term can be charged on."""

from contextlib import contextmanager
from unittest.mock import patch

import numpy as np

from solver.scoring import terms
from solver.scoring.charges import OnLoads, OnOptions, OnStock
from solver.scoring.terms import Term, charged_units

TOLLS = Term(
    key="toll_cost",
    title="Tolls",
    explanation="A pass for the week, and a charge for each day on the road.",
    weighs_as="transport",
    paid=True,
    charge=OnOptions(lambda problem: 7.0 * problem.option_delay),
    fixed=lambda problem: 1000.0,
)
WORRY = Term(
    key="worry_cost",
    title="Worry",
    explanation="Half the price of the units below 40.",
    weighs_as="stock",
    paid=False,
    charge=OnStock(
        units=lambda state, rows, levels: charged_units(
            np.maximum(levels, 0) - 40, state.objective.stock_cost
        ),
        price=lambda problem: problem.price / 2,
    ),
)
WAITING = Term(
    key="waiting_trucks",
    title="Waiting trucks",
    explanation="Those after the first of a day.",
    weighs_as="excess",
    paid=False,
    unit="trucks",
    charge=OnLoads(lambda problem, trucks: np.maximum(trucks - 1, 0)),
)
MADE_UP = (TOLLS, WORRY, WAITING)


@contextmanager
def declared(*more):
    with patch.object(terms, "TERMS", [*terms.TERMS, *more]):
        yield
