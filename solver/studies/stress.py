"""How plans fare if the stock, which is a forecast of returns, turns out otherwise."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from solver.compare.comparison import Entry
from solver.edits.kept_plans import add_plans
from solver.errors import InputError
from solver.plan import Plan
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.scoring.arrays import Floats, Ints
from solver.scoring.reserve import forecast_of
from solver.scoring.terms import charged_units
from solver.search.solve import solve
from solver.settings import require_between
from solver.text import number, percent, tr, tr_count

NOISE = 0.1
DRAWS = 200
MOST_DRAWS = 100_000
USUAL_RESERVE = 0.5  # days of returns
_BAD_WEEK = 0.95
_CELLS_AT_ONCE = 500_000


class Risk(NamedTuple):
    """An item that runs out at a warehouse in some of the draws."""

    warehouse: str
    item: str
    chance: float
    short_as_planned: bool
    added_cost: float  # on average, over what the plan already counts


@dataclass(frozen=True, eq=False)
class Stressed:
    entry: Entry
    costs: Floats  # the total cost in each draw
    risks: tuple[Risk, ...]  # the likeliest first; those that the plan already shows, last

    @property
    def planned_cost(self) -> float:
        return self.entry.evaluation.figures.total_cost

    @property
    def mean_cost(self) -> float:
        return float(self.costs.mean())

    @property
    def bad_week_cost(self) -> float:
        return float(np.quantile(self.costs, _BAD_WEEK))


@dataclass(frozen=True, eq=False)
class StressTest:
    noise: float
    draws: int  # that were made
    plans: tuple[Stressed, ...]

    @property
    def assumption(self) -> str:
        return tr_count(
            "This assumes that each day's change of stock is off by about {noise}, by chance. "
            "It is an assumption, not a measurement. All plans meet the same {count} made-up week.",
            "This assumes that each day's change of stock is off by about {noise}, by chance. "
            "It is an assumption, not a measurement. All plans meet the same {count} made-up "
            "weeks, and 1 in 20 is worse than the bad week.",
            self.draws,
            noise=percent(self.noise, 0 if round(100 * self.noise, 6) % 1 == 0 else 1),
        )


def stress_test(
    entries: Sequence[Entry],
    noise: float = NOISE,
    draws: int = DRAWS,
    seed: int = 1,
    should_stop: ShouldStop | None = None,
) -> StressTest:
    """The entries are plans of one week. Stop keeps the draws made so far."""
    require_between("noise", noise, 0, 10)
    require_between("draws", draws, 1, MOST_DRAWS)
    if not entries:
        raise InputError(tr("There is no plan to test yet. Press Solve first."))
    problem = entries[0].evaluation.problem
    days = problem.week.days
    changes = np.diff(forecast_of(problem)).reshape(problem.stock[..., 0].size, days - 1)
    rows = np.flatnonzero(changes.any(axis=1))  # the others are the same in every draw
    changes, rng = noise * changes[rows], np.random.default_rng(seed)
    tallies = [_Tally(entry, rows) for entry in entries]
    done, at_once = 0, max(1, _CELLS_AT_ONCE // max(len(rows) * days, 1))
    while done < draws and not (done and should_stop and should_stop()):
        count = min(at_once, draws - done)
        errors = np.zeros((count, len(rows), days))
        errors[..., 1:] = (changes * rng.standard_normal((count, *changes.shape))).cumsum(axis=2)
        for tally in tallies:
            tally.add(errors)
        done += count
    return StressTest(noise, done, tuple(tally.result() for tally in tallies))


def plan_with_reserve(
    project: Project,
    days: float,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
) -> Plan:
    """The week solved again with so many safety days. It keeps the current plan's pins."""
    settings = replace(project.settings, safety_days=days, method="grasp", improve=True)
    result = solve(
        project.week, settings, on_progress, should_stop, start=project.plan.pinned_only()
    )
    name = tr("Reserve in days: {days}", days=number(days, 2).rstrip("0").rstrip(".,"))
    return replace(result.plan, name=name)


def keep_beside(project: Project, plan: Plan) -> Project:
    """Keep the plan for comparison, unless one just like it is kept already."""
    same = (
        kept.name == plan.name and kept.assignments == plan.assignments
        for kept in project.kept_plans
    )
    return project if any(same) else add_plans(project, plans=[plan])


class _Tally:
    """What the draws do to one plan, in the `rows` of stock that they touch."""

    def __init__(self, entry: Entry, rows: Ints) -> None:
        evaluation = entry.evaluation
        price = evaluation.problem.price
        self._entry, self._rows = entry, rows
        self._ledger = evaluation.ledger.reshape(-1, evaluation.week.days)
        self._price = price[rows % max(len(price), 1)]
        self._planned = self._units(self._ledger[rows]) * self._price
        self._costs: list[Floats] = []
        self._times_short, self._added = np.zeros(len(rows)), np.zeros(len(rows))

    def add(self, errors: Floats) -> None:
        units = self._units(self._ledger[self._rows] + errors)
        added = units * self._price - self._planned
        self._costs.append(self._entry.evaluation.figures.total_cost + added.sum(axis=1))
        self._times_short += (units > 0).sum(axis=0)
        self._added += added.sum(axis=0)

    def result(self) -> Stressed:
        week, costs = self._entry.evaluation.week, np.concatenate(self._costs)
        short = self._ledger.min(axis=1) < 0
        chance, added = short.astype(np.float64), np.zeros(len(short))
        chance[self._rows] = self._times_short / len(costs)
        added[self._rows] = self._added / len(costs)
        risks = [
            Risk(
                week.warehouses[row // len(week.items)].id,
                week.items[row % len(week.items)].id,
                float(chance[row]),
                bool(short[row]),
                float(added[row]),
            )
            for row in np.lexsort((-added, -chance, short)).tolist()
            if chance[row] > 0
        ]
        return Stressed(self._entry, costs, tuple(risks))

    def _units(self, levels: Floats) -> Floats:
        return charged_units(levels, self._entry.evaluation.objective.stock_cost)
