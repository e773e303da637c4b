"""What each remedy of a proposal is worth: what the total cost would rise by without it alone."""

from collections.abc import Sequence

import numpy as np

from solver.remedies.later_dates import DatedTask
from solver.scoring.arrays import Floats, Ints
from solver.scoring.charges import State
from solver.scoring.evaluation import Evaluation
from solver.scoring.supply.trucks import TransferTruck
from solver.scoring.terms import MISSING_UNITS


def postponement_worth(dated: DatedTask, choice: Ints, after: Evaluation, orders: Ints) -> Floats:
    """Each order would keep its date, at the warehouse that is then cheapest."""
    problem, ledger = dated.task.problem, after.ledger.copy()
    state = State(problem, after.objective, choice, ledger)
    worth = np.zeros(len(orders))
    for position, order in enumerate(orders.tolist()):
        option, lines = choice[order], slice(*problem.line_start[order : order + 2])
        offered = np.arange(*problem.option_start[order : order + 2])
        options = np.append(option, offered[dated.days_later[offered] == 0])
        cells = (
            problem.option_warehouse[option],
            problem.line_item[lines],
            slice(problem.option_day[option], None),
        )
        ledger[cells] += problem.line_quantity[lines, None]
        cost = problem.option_cost[options] + MISSING_UNITS.change(state, problem, options, 1)
        ledger[cells] -= problem.line_quantity[lines, None]
        worth[position] = cost[1:].min() - cost[0]
    return worth


def transfer_worth(after: Evaluation, trucks: Sequence[TransferTruck]) -> dict[str, float]:
    """With every order staying where it is."""
    week, worth = after.week, {}
    for truck in trucks:
        ledger = after.ledger.copy()
        source, target = (
            week.warehouse_index[w] for w in (truck.from_warehouse, truck.to_warehouse)
        )
        for item, units in truck.lines:
            ledger[source, week.item_index[item], (truck.date - week.first_day).days :] += units
            ledger[target, week.item_index[item], (truck.arrival - week.first_day).days :] -= units
        without = MISSING_UNITS.amount(after.state._replace(ledger=ledger))
        worth[truck.id] = without - after.figures.stock_cost - truck.cost
    return worth
