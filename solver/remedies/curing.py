"""Choose later dates, transfers and warehouses together."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solver.remedies.applying import free_truck_ids, with_trucks
from solver.remedies.hauling.flows import Flows, best_flows, trucks_for
from solver.remedies.hauling.haulage import Haulage, Truck
from solver.remedies.hauling.routes import Routes
from solver.remedies.stages import Stages
from solver.scoring.arrays import Flags, Ints, least_in_rows
from solver.scoring.charges import State
from solver.scoring.ledger import ledger_of
from solver.scoring.problem import compile_week
from solver.scoring.supply.trucks import TransferTruck
from solver.search.costs import costs_of
from solver.search.improvement.descent import descend
from solver.search.improvement.phase import improve
from solver.search.task import Score, Task
from solver.settings import Settings
from solver.week import Line, Week

_FLOWS_SHARE = 0.35  # of the time and the progress bar
_MOST_POLISHES = 3
_LIKELY_OPTIONS, _ROUGH_OPTIONS, _FEWEST_LIKELY = 6, 3, 4000  # for each order, and in all
_LEAST_RENTED_QUOTA, _NEARLY_FULL = 10, 0.8
_RENT_SHARE = 0.05  # of what a later date saves on average


class Cure(NamedTuple):
    choice: Ints
    trucks: Sequence[Truck]
    score: Score


def cure(
    task: Task,
    routes: Routes,
    settings: Settings,
    start: Cure,
    stages: Stages,
    share: float,
    *,
    roughly: bool = False,
) -> tuple[Cure, float | None]:
    """The best found, never worse than `start`, and a bound on the value of any other.

    `roughly` saves time by leaving out the unlikely options, at the price of a looser bound.
    """
    flows, trucks, too_large = None, start.trucks, False
    if routes or task.quotas or roughly:
        flows, too_large = _flows(task, routes, start, stages, share * _FLOWS_SHARE)
    if routes:
        trucks = _first_trucks(task, routes, flows, start, stages)
    loaded, rent = carrying(task, routes, trucks), _quota_rent(task, flows, start)
    offered = np.ones(len(task.surcharge), dtype=bool)
    # With trucks the search's own bound is of no use, as it presumes them.
    if flows and (routes or roughly):
        offered = _likely(task, flows, start, _ROUGH_OPTIONS if roughly else _LIKELY_OPTIONS)
    choice, proven = _improved(_with_rent(loaded, rent), offered, settings, start, stages, share)
    choice = descend(loaded, choice, stages.must_stop)
    found = Cure(choice, trucks, loaded.score(choice))
    if routes:
        found = _polished(task, routes, found, stages)
    if start.score < found.score:
        found = _polished(task, routes, start, stages) if routes else start

    bounds = []
    if flows:
        bounds.append(flows.bound + task.fixed_value - task.excess_price * found.score.excess)
    if flows or too_large:
        bounds.append(cheapest_trips(task) + task.fixed_value)
    if proven is not None and not routes and offered.all():
        bounds.append(proven - rent * sum(quota.most for quota in task.quotas))
    return found, min(max(bounds), found.score.value) if bounds else None


def _improved(
    task: Task, offered: Flags, settings: Settings, start: Cure, stages: Stages, share: float
) -> tuple[Ints, float | None]:
    """The usual search among the offered options. From a whole plan it needs no construction."""
    numbers = np.append(np.flatnonzero(offered), -1)
    run = stages.run(task.narrowed(offered), share)
    run.offer(np.append(offered.cumsum() - 1, -1)[start.choice])
    if (run.task.problem.option_counts > 1).any():
        improve(run, settings)
    else:
        run.lower_bound = math.inf  # held down to the value of the only plan
    stages.cut_short |= run.stopped or run.hurried
    assert run.best is not None
    return numbers[run.best], run.value_bound()


def _likely(task: Task, flows: Flows, start: Cure, per_order: float) -> Flags:
    """The options that are cheapest at the relaxation's rents, and those of the start."""
    problem = task.problem
    best = least_in_rows(problem.option_start, flows.rented)
    rise = flows.rented - flows.rented[best[problem.option_order]]
    count = max(_FEWEST_LIKELY, int(per_order * problem.order_count))
    if count >= len(rise):
        return np.ones(len(rise), dtype=bool)
    likely = rise <= np.partition(rise, count)[count] + 1e-6
    likely[start.choice[start.choice >= 0]] = True
    return likely


def _flows(
    task: Task, routes: Routes, start: Cure, stages: Stages, share: float
) -> tuple[Flows | None, bool]:
    """And whether it is the network's size, not Stop, that leaves them missing."""
    waiting = stages.run(task, share)
    waiting.begin("transfers" if routes else "bound", 1.0)
    waiting.offer(start.choice)

    def give_up() -> bool:
        waiting.report(0.0)
        return waiting.must_stop()

    flows = best_flows(task, routes, give_up)
    stages.cut_short |= waiting.stopped
    return flows, flows is None and not waiting.stopped


def _first_trucks(
    task: Task, routes: Routes, flows: Flows | None, start: Cure, stages: Stages
) -> list[Truck]:
    """The flows' trucks, and for other items those that pay on the plan as it is.

    The latter fetch odd lots that no whole order fits, which the relaxation cannot see.
    """
    rounded = trucks_for(flows, routes) if flows else []
    carried = sum(truck.units for truck in rounded)
    paying = _hauled(task, routes, start, stages).trucks
    return [*rounded, *(truck for truck in paying if not (truck.units * carried).any())]


def _quota_rent(task: Task, flows: Flows | None, start: Cure) -> float:
    """A further charge on each later date, where split orders nearly fill the quota.

    Whole orders need more dates than split ones. With no price on the quota, the search would
    spend it on small gains.
    """
    if not flows or not task.quotas or task.quotas[0].most < _LEAST_RENTED_QUOTA:
        return 0.0
    later, most = task.quotas[0]
    if flows.shares[later].sum() < _NEARLY_FULL * most:
        return 0.0
    saving = start.score.value - task.fixed_value - flows.bound
    added = most - int(later[start.choice[start.choice >= 0]].sum())
    return _RENT_SHARE * max(0.0, saving) / max(added, 1)


def _with_rent(task: Task, rent: float) -> Task:
    return replace(task, surcharge=task.surcharge + rent * task.quotas[0].options) if rent else task


def cheapest_trips(task: Task) -> float:
    """A bound on the task's value, less its fixed part, whatever the stock."""
    cost = costs_of(task, task.objective.alpha).option
    cheapest = least_in_rows(task.problem.option_start, cost)
    return float(cost[cheapest[cheapest >= 0]].sum())


def named_trucks(week: Week, routes: Routes, trucks: Sequence[Truck]) -> list[TransferTruck]:
    """In the order in which they leave, under ids that the week does not use."""
    names, named = free_truck_ids(week), []
    for route, units in sorted(trucks, key=lambda each: (routes.day[each.route], each.route)):
        source, target, cost, delay, _ = routes.lanes[routes.lane[route]]
        lines = tuple(Line(week.items[item].id, int(units[item])) for item in units.nonzero()[0])
        date = week.date_of(routes.day[route])
        named.append(TransferTruck(next(names), source, target, date, lines, cost, delay))
    return named


def carrying(task: Task, routes: Routes, trucks: Sequence[Truck]) -> Task:
    """The task on the stock, the capacity and the costs that these trucks leave."""
    if not trucks:
        return task
    problem = task.problem
    week = with_trucks(problem.week, named_trucks(problem.week, routes, trucks))
    stock = compile_week(week, problem).stock
    return replace(task, problem=replace(problem, week=week, stock=stock))


def _polished(task: Task, routes: Routes, found: Cure, stages: Stages) -> Cure:
    """Fit the trucks to the orders and the orders to the trucks in turn, the trucks last."""
    best = _hauled(task, routes, found, stages)
    for _ in range(_MOST_POLISHES):
        choice = descend(carrying(task, routes, best.trucks), best.choice, stages.must_stop)
        if (choice == best.choice).all():
            break
        again = _hauled(task, routes, best._replace(choice=choice), stages)
        if not again.score < best.score:
            break
        best = again
    return best


def _hauled(task: Task, routes: Routes, found: Cure, stages: Stages) -> Cure:
    problem, choice = task.problem, found.choice
    state = State(problem, task.objective, choice, ledger_of(problem, choice))
    trucks = Haulage(state, routes, found.trucks).improve(stages.must_stop)
    return Cure(choice, trucks, carrying(task, routes, trucks).score(choice))
