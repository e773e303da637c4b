"""The one way to plan a week."""

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from solver.errors import InputError, Notice
from solver.plan import Plan
from solver.progress import OnProgress, ShouldStop
from solver.scoring.arrays import Flags, Ints
from solver.scoring.checks import nothing_to_assign, warnings_of, week_errors
from solver.scoring.evaluation import Evaluation, evaluate, with_shipments
from solver.scoring.ledger import Figures
from solver.scoring.problem import compile_week
from solver.scoring.proof import seal
from solver.search.building.construction import constructions
from solver.search.building.greedy import greedy
from solver.search.genetic import genetic
from solver.search.grasp import grasp
from solver.search.run import Run
from solver.search.starting_plan import pinned_orders, task_for, with_freeze
from solver.settings import Replan, Settings
from solver.text import day, listing, mark, tr
from solver.week import Week

_PLAN_NAMES = {"greedy": mark("Greedy"), "grasp": mark("GRASP"), "genetic": mark("Genetic")}


@dataclass(frozen=True, kw_only=True, eq=False)
class Result:
    """What `solve` found: the plan, its figures, and how far it can be from the best."""

    evaluation: Evaluation
    seconds: float
    stopped: bool  # by the time limit or by `should_stop`
    warnings: tuple[Notice, ...]
    moved: tuple[str, ...]  # orders at another warehouse than in the starting plan

    def __repr__(self) -> str:
        figures = self.figures
        gap = "unknown" if self.gap is None else f"{self.gap:.3%}"
        return (
            f"<Result: {figures.orders} orders, {figures.unassigned} unassigned\n"
            f" cost {figures.total_cost:,.2f}, objective {figures.objective:,.2f}, gap {gap}\n"
            f" {self.seconds:.1f} s{', stopped' if self.stopped else ''}, "
            f"{len(self.moved)} moved, {len(self.warnings)} warnings>"
        )

    @property
    def plan(self) -> Plan:
        """The best plan found."""
        return self.evaluation.plan

    @property
    def figures(self) -> Figures:
        """The plan's costs and counts."""
        return self.evaluation.figures

    @property
    def lower_bound(self) -> float | None:
        """No plan has a lower objective. None where the method proves nothing."""
        return self.evaluation.lower_bound

    @property
    def gap(self) -> float | None:
        """How far the objective can be above the best one, as a fraction, or None."""
        return self.evaluation.gap


def solve(
    week: Week,
    settings: Settings | None = None,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    start: Plan | None = None,
    replan: Replan | None = None,
) -> Result:
    """Plan the week. The same arguments give the same plan, unless the run is cut short.

    The plan is always complete, keeps the pins of `start`, and is never worse than `start`.
    Both callbacks are called in the caller's thread. Raises `InputError` for an unsound week.
    """
    started = time.perf_counter()
    settings, start = settings or Settings(), with_shipments(start or Plan(), week)
    problem = compile_week(week)
    if errors := week_errors(problem) or nothing_to_assign(problem):
        raise InputError(*errors)
    start_choice, pinned = problem.choice_of(start.assignments), pinned_orders(problem, start)
    task = task_for(problem, settings.objective, start_choice, pinned, replan)
    run = Run(
        task,
        time_limit=settings.time_limit,
        on_progress=on_progress,
        should_stop=should_stop,
        started=started,
    )
    remainder = search(run, settings, task.problem.choice_of(start.assignments))
    run.finish()
    assert run.best is not None

    assignments = task.problem.assignments_of(run.best)
    moved = tuple(o for o, place in assignments.items() if start.assignments.get(o, place) != place)
    plan = replace(
        start,
        name=tr(_PLAN_NAMES[settings.method]),
        assignments=assignments,
        pins=frozenset(problem.order_ids(pinned & (start_choice >= 0))),
        remainder=frozenset(problem.order_ids(remainder)),
        edited=frozenset(),
        reviewed=start.reviewed.intersection(start.assignments).difference(moved),
        bound=None,
    )
    plan = with_freeze(plan, problem, start_choice, replan)
    if (bound := run.objective_bound()) is not None:
        choice = problem.choice_of(assignments)
        replanned = replan is not None
        plan = replace(
            plan, bound=seal(bound, problem, task.objective, choice, plan.pins, replanned)
        )
    evaluation = evaluate(week, plan, task.objective, problem)
    warnings = warnings_of(evaluation)
    if lost := problem.order_ids(pinned & (start_choice < 0)):
        cause = tr(
            "Orders pinned to a warehouse that they cannot use are now unpinned: {orders}.",
            orders=listing(lost),
        )
        warnings.append(Notice(cause, orders=lost))
    if (
        start.frozen_through
        and not replan
        and start.frozen_through >= (week.first_open_day or week.first_day)
    ):
        cause = tr(
            "The plan was frozen through {day}. Only a re-plan keeps a freeze, so it has ended.",
            day=day(start.frozen_through),
        )
        warnings.append(Notice(cause))
    return Result(
        evaluation=evaluation,
        seconds=run.seconds,
        stopped=run.stopped or run.hurried,
        warnings=tuple(warnings),
        moved=moved,
    )


def search(run: Run, settings: Settings, start: Ints) -> Flags:
    """Solve the run's task from a choice that may be partial, and leave the best one in `run`.

    Returns greedy's remainder if that choice is greedy's.
    """
    free = run.task.problem.option_counts > 1
    no_remainder = np.zeros(len(free), dtype=bool)
    if not free.any():
        run.offer(run.task.problem.forced_choice())
        if settings.improve and settings.method != "greedy":
            run.lower_bound = math.inf  # held down to the value of the only plan
        return no_remainder
    if (start[free] >= 0).any():
        run.offer(_completed(run, settings, start))
    if settings.method == "greedy":
        run.begin("greedy", 1.0)
        choice, remainder = greedy(run)
        return remainder if run.offer(choice) is run.best_score else no_remainder
    (genetic if settings.method == "genetic" else grasp)(run, settings)
    return no_remainder


def _completed(run: Run, settings: Settings, start: Ints) -> Ints:
    """The start, with the orders that it lacks placed by a construction."""
    narrowed, numbers = run.task.fixing(start >= 0, start)
    choice = next(constructions(Run(narrowed, should_stop=run.must_stop), settings, 1))
    return np.where(choice >= 0, numbers[choice], -1)
