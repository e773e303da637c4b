"""A later date as one more option of an order, so that the usual search can choose it."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solver.plan import Plan
from solver.scoring.arrays import Flags, Ints, starts_of
from solver.scoring.evaluation import Evaluation
from solver.scoring.problem import Problem, compile_week
from solver.search.limits import Quota
from solver.search.starting_plan import change_cost_of, pinned_orders, task_for
from solver.search.task import Task
from solver.settings import RemedySettings, Replan

# Of a typical trip: a call to a customer should save more than a detour costs.
_DEFAULT_CHARGE_SHARE = 1.5
_OPTION_ARRAYS = ("order", "warehouse", "cost", "delay", "load_day")


@dataclass(frozen=True, eq=False)
class DatedTask:
    task: Task
    days_later: Ints  # by option
    start: Ints  # the plan before any remedy
    day_charge: float

    def days_of(self, choice: Ints) -> Ints:
        """By order."""
        return np.append(self.days_later, 0)[choice]

    def change_costs(self, choice: Ints) -> float:
        surcharge = self.task.surcharge[choice[choice >= 0]].sum()
        return max(0.0, float(surcharge - self.day_charge * self.days_of(choice).sum()))

    def allowing(self, most: int | None) -> "DatedTask":
        """The same options, of which at most so many later ones may be taken."""
        later = self.days_later > 0
        binds = most is not None and most < len(np.unique(self.task.problem.option_order[later]))
        quotas = (Quota(later, most),) if most is not None and binds else ()
        return replace(self, task=replace(self.task, quotas=quotas))


def postpone_cost_of(settings: RemedySettings, problem: Problem) -> float:
    if settings.postpone_cost is not None:
        return settings.postpone_cost
    return float(f"{_DEFAULT_CHARGE_SHARE * problem.typical_trip:.2g}")


def days_allowed(
    problem: Problem, plan: Plan, choice: Ints, most_days: int, frozen_through: datetime.date | None
) -> Ints:
    """By how many days each order may be put off. Days already agreed count towards the most."""
    week = problem.week
    firm = {row.customer for row in week.rules.firm_customers}
    refused = {row.order for row in week.refusals}
    allowed = np.full(problem.order_count, most_days)
    for row, order in enumerate(week.orders):
        if order.asked_date:
            allowed[row] -= max(0, (order.date - order.asked_date).days)
        if order.latest_date:
            allowed[row] = min(allowed[row], (order.latest_date - order.date).days)
        if order.customer in firm or order.id in refused:
            allowed[row] = 0
    held = pinned_orders(problem, plan) | problem.shipped
    held |= problem.loading_by(choice, frozen_through) | (problem.option_counts == 0)
    return np.where(held, 0, np.maximum(allowed, 0))


def dated_task(before: Evaluation, settings: RemedySettings, replan: Replan | None) -> DatedTask:
    problem, choice = before.problem, before.choice
    plain = task_for(problem, before.objective, choice, pinned_orders(problem, before.plan), replan)
    frozen_through = replan.freeze_through if replan else None
    most_days = 0 if settings.postpone == 0 else settings.postpone_days
    allowed = days_allowed(problem, before.plan, choice, most_days, frozen_through)
    parts = [plain.problem, *_later_problems(problem, allowed, frozen_through)]
    arrays = {
        name: np.concatenate([getattr(part, f"option_{name}") for part in parts])
        for name in _OPTION_ARRAYS
    }
    days_later = np.repeat(np.arange(len(parts)), [len(part.option_order) for part in parts])
    kept = _earliest_of_equals(problem, arrays["order"], arrays["warehouse"], arrays["load_day"])
    order, warehouse, days_later = (
        arrays["order"][kept],
        arrays["warehouse"][kept],
        days_later[kept],
    )
    options: dict[str, Any] = {f"option_{name}": values[kept] for name, values in arrays.items()}
    dated = replace(
        problem,
        option_start=starts_of(np.bincount(order, minlength=problem.order_count)),
        **options,
    )
    present = np.append(problem.option_warehouse, -1)[choice][order]
    moves = (present >= 0) & (present != warehouse)
    charge = postpone_cost_of(settings, problem)
    surcharge = charge * days_later + moves * (change_cost_of(replan, problem) if replan else 0.0)
    start = np.full(problem.order_count, -1)
    staying = np.flatnonzero((present == warehouse) & (days_later == 0))
    start[order[staying]] = staying
    task = Task(dated, before.objective, surcharge)
    return DatedTask(task, days_later, start, charge).allowing(settings.postpone)


def _later_problems(
    problem: Problem, allowed: Ints, frozen_through: datetime.date | None
) -> Iterator[Problem]:
    """The options of a delivery one day later, two days later and so on, by that date's rules."""
    week = problem.week
    last_frozen = (frozen_through - week.first_day).days if frozen_through else -1
    delivery = problem.orders.delivery - week.first_day.toordinal()
    seasonal = max((rule.extra_days for rule in week.rules.seasonal_delays), default=0)
    longest_delay = int(problem.ruled_options.delay.max(initial=0)) + seasonal
    for days in range(1, int(allowed.max(initial=0)) + 1):
        movable: Flags = (allowed >= days) & (delivery + days - longest_delay < week.days)
        if not movable.any():
            return
        step = datetime.timedelta(days=days)
        orders = tuple(
            order._replace(date=order.date + step) if moves else order
            for order, moves in zip(week.orders, movable.tolist(), strict=True)
        )
        later = compile_week(replace(week, orders=orders), problem)
        # A date that the truck would miss anyway is none to ask a customer for.
        usable = (movable & ~later.ruled_options.late)[later.option_order]
        within = (last_frozen < later.option_load_day) & (later.option_load_day < week.days)
        yield later.with_options(usable & within)


def _earliest_of_equals(problem: Problem, order: Ints, warehouse: Ints, load_day: Ints) -> Ints:
    """The options to keep, by order: a later date that loads on the same day gains nothing."""
    warehouses, _, days = problem.stock.shape
    key = (order * warehouses + warehouse) * (days + 1) + np.clip(load_day, 0, days)
    first = np.sort(np.unique(key, return_index=True)[1])
    return first[np.argsort(order[first], kind="stable")]
