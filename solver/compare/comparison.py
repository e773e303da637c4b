"""Several plans rescored on one week, and how each differs from a baseline."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from solver.compare import measures
from solver.compare.measures import Measure, share_of_change
from solver.edits.kept_plans import free_name, name_of
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.problem import Problem, compile_week
from solver.scoring.terms import excess_of, further
from solver.settings import Objective
from solver.text import tr
from solver.week import Week


@dataclass(frozen=True, eq=False)
class Entry:
    name: str  # unique in its comparison
    evaluation: Evaluation

    @property
    def left_out(self) -> int:
        """Orders that could be planned and are not. They cost nothing, which flatters the plan."""
        evaluation = self.evaluation
        return int(((evaluation.choice < 0) & (evaluation.problem.option_counts > 0)).sum())

    def value(self, measure: Measure) -> float:
        return measure.of(self.evaluation.figures)


class Difference(NamedTuple):
    """An order that two plans treat differently. A warehouse is its number, or -1 for none."""

    order: str
    date: date
    units: int
    baseline_warehouse: int
    warehouse: int
    transport_change: float


@dataclass(frozen=True, eq=False)
class Comparison:
    entries: tuple[Entry, ...]
    baseline: Entry
    subject: Entry  # the plan that a summary speaks of

    @property
    def week(self) -> Week:
        return self.baseline.evaluation.week

    @property
    def objective(self) -> Objective:
        return self.baseline.evaluation.objective

    @property
    def measures(self) -> tuple[Measure, ...]:
        terms = [term for term, _ in further(self.baseline.evaluation.figures.terms)]
        costs = (measures.TOTAL, measures.TRANSPORT, measures.DAILY, measures.PEAK)
        is_total = all(entry.evaluation.objective_is_total for entry in self.entries)
        weighted = () if is_total else (measures.OBJECTIVE,)
        remedies = filter(self.baseline.value, measures.REMEDIES)
        return (*costs, *map(measures.measure_of, terms), *weighted, *remedies, *measures.BALANCE)

    @property
    def pair(self) -> tuple[Entry, ...]:
        """The baseline, and the subject if that is another plan."""
        return tuple(dict.fromkeys((self.baseline, self.subject)))

    def with_short_names(self, letters: int) -> "Comparison":
        def short(name: str) -> str:
            return name if len(name) <= letters else f"{name[: letters - 7]}…{name[-6:]}"

        renamed = {entry: Entry(short(entry.name), entry.evaluation) for entry in self.entries}
        return Comparison(tuple(renamed.values()), renamed[self.baseline], renamed[self.subject])

    def change(self, entry: Entry, measure: Measure) -> float:
        return entry.value(measure) - self.baseline.value(measure)

    def share(self, entry: Entry, measure: Measure) -> float | None:
        return share_of_change(entry.value(measure), self.baseline.value(measure))

    def differing_count(self, entry: Entry) -> int:
        return int((entry.evaluation.choice != self.baseline.evaluation.choice).sum())

    def differences(self, entry: Entry) -> list[Difference]:
        problem = entry.evaluation.problem
        old, new = self.baseline.evaluation.choice, entry.evaluation.choice
        rows = np.flatnonzero(old != new)
        # The last place serves option -1, an unassigned order.
        cost = [*problem.option_cost.tolist(), 0.0]
        place = [*problem.option_warehouse.tolist(), -1]
        orders = (self.week.orders[row] for row in rows.tolist())
        parts = problem.units[rows].tolist(), old[rows].tolist(), new[rows].tolist()
        return [
            Difference(
                order.id, order.date, int(units), place[was], place[now], cost[now] - cost[was]
            )
            for order, units, was, now in zip(orders, *parts, strict=True)
        ]


def entries_of(
    week: Week,
    named: Iterable[tuple[str, Plan]],
    objective: Objective,
    previous: Problem | None = None,
) -> tuple[Entry, ...]:
    problem, entries = compile_week(week, previous), dict[str, Entry]()
    for wanted, plan in named:
        name = free_name(wanted, entries)
        entries[name] = Entry(name, evaluate(week, plan, objective, problem))
    return tuple(entries.values())


def compare(
    week: Week, plans: Sequence[Plan], objective: Objective, baseline: int = 0
) -> Comparison:
    """Its subject is the best of the other plans, a complete one if there is any."""
    entries = entries_of(week, ((name_of(plan), plan) for plan in plans), objective)
    others = [entry for entry in entries if entry is not entries[baseline]] or entries
    return Comparison(entries, entries[baseline], min(others, key=_rank))


def _rank(entry: Entry) -> tuple[int, float, float]:
    figures = entry.evaluation.figures
    return entry.left_out, excess_of(figures.terms), figures.objective


def compare_project(project: Project, previous: Problem | None = None) -> Comparison:
    """The current plan, which is the subject, and then the kept ones, led by the baseline."""
    name = project.plan.name
    current = tr("Current: {name}", name=name) if name else tr("Current plan")
    named = [(current, project.plan), *((name_of(plan), plan) for plan in project.kept_plans)]
    entries = entries_of(project.week, named, project.settings.objective, previous)
    return Comparison(entries, entries[min(1, len(entries) - 1)], entries[0])
