"""What less shortage costs in transport: the best plans over a range of alphas.

The two ends come first. Each further alpha aims at the middle of the widest stretch of the curve
so far, as it is drawn, so the points spread on any week and in any currency.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solver.edits.kept_plans import keep_once
from solver.errors import InputError
from solver.plan import Plan
from solver.progress import ShouldStop
from solver.project import Project, adopt_run
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.terms import excess_of, objective_of
from solver.search.solve import Result, solve
from solver.settings import Objective
from solver.text import number, tr

POINTS = 9
WANTED_GAP = 0.02
_SOLVES_PER_POINT = 2  # at most: a small week has fewer good plans than points
# The low end takes shortage this many times more seriously than the cheapest plan's costs suggest.
_LOW_END_REACH = 100
_LEAST_STOCK_SHARE = 0.01  # of the largest; keeps a stock cost of 0 on a logarithmic scale


@dataclass(frozen=True, eq=False)
class Point:
    evaluation: Evaluation  # at its own alpha, for which its bound holds

    @property
    def alpha(self) -> float:
        return self.evaluation.objective.alpha

    @property
    def transport(self) -> float:
        return self.evaluation.figures.transport_cost

    @property
    def stock(self) -> float:
        return self.evaluation.figures.stock_cost

    def covers(self, other: "Point") -> bool:
        """Whether it is at least as good on both costs, but for the dust of long sums."""
        slack = 1 + 1e-12
        return self.transport <= other.transport * slack and self.stock <= other.stock * slack


Curve = tuple[Point, ...]  # by rising transport and falling stock cost


def trade_off(
    project: Project,
    points: int = POINTS,
    on_curve: Callable[[Curve], None] | None = None,
    should_stop: ShouldStop | None = None,
) -> Curve:
    """Every point keeps the pins, and none is dominated, also in what `on_curve` is given."""
    if points < 2:
        raise InputError(tr("A trade-off needs 2 points or more, not {count}.", count=points))
    curve: Curve = ()
    tried: set[float] = set()
    while len(curve) < points and len(tried) < _SOLVES_PER_POINT * points:
        alpha = next((a for a in _alphas(project, curve, tried) if a not in tried), None)
        if alpha is None:
            break
        tried.add(alpha)
        result = _solve_at(project, alpha, curve, should_stop)
        if should_stop and should_stop():
            break
        named = replace(result.plan, name=tr("Trade-off at {alpha}", alpha=alpha_text(alpha)))
        curve = with_point(curve, Point(replace(result.evaluation, plan=named)))
        if on_curve:
            on_curve(curve)
    return curve


def with_point(curve: Curve, point: Point) -> Curve:
    if any(other.covers(point) for other in curve):
        return curve
    rest = (other for other in curve if not point.covers(other))
    return tuple(sorted((*rest, point), key=lambda each: each.transport))


def premises(project: Project) -> object:
    """Equal for projects of one week that have the same trade-off."""
    pinned = {order: project.plan.assignments.get(order) for order in project.plan.pins}
    return replace(project.settings.objective, alpha=0.5), pinned


def adopt_point(project: Project, point: Point, curve: Curve) -> Project:
    """Take the point's plan and its alpha. The old plan is kept, unless it came from the curve."""
    adopted = adopt_run(project, project, point.evaluation.plan)
    adopted = replace(adopted, settings=replace(project.settings, alpha=point.alpha))
    old, on_curve = project.plan, (each.evaluation.plan for each in curve)
    if any(old.name == plan.name and old.assignments == plan.assignments for plan in on_curve):
        return adopted
    return keep_once(adopted, plan=old)


def alpha_text(alpha: float) -> str:
    return number(alpha, next((d for d in range(12) if round(alpha, d) == alpha), 12))


def stock_saved_per_transport(cheaper: Point, dearer: Point) -> float:
    return (cheaper.stock - dearer.stock) / (dearer.transport - cheaper.transport)


def _solve_at(project: Project, alpha: float, curve: Curve, stop: ShouldStop | None) -> Result:
    # A neighbour's plan is so good a start that less effort will do.
    efforts = ("normal",) if project.settings.effort == "thorough" else ("quick", "normal")
    settings = replace(project.settings, method="grasp", improve=True, iterations=1, alpha=alpha)
    start = _best_start(project, curve, settings.objective)
    for effort in efforts:
        result = solve(project.week, replace(settings, effort=effort), None, stop, start=start)
        if result.stopped or (result.gap is not None and result.gap <= WANTED_GAP):
            break
        start = result.plan
    return result


def _best_start(project: Project, curve: Curve, objective: Objective) -> Plan:
    if not curve:
        return project.plan
    current = evaluate(project.week, project.plan, objective, curve[0].evaluation.problem)
    best = min(
        (current, *(point.evaluation for point in curve)),
        key=lambda each: (
            each.figures.unassigned,
            excess_of(each.figures.terms),
            objective_of(objective, each.figures.terms),
        ),
    )
    return best.plan


def _alphas(project: Project, curve: Curve, tried: set[float]) -> Iterator[float]:
    """The alphas worth trying, the most useful first."""
    yield 1.0
    cheapest = curve[0]
    if len(tried) == 1 and cheapest.stock:
        scale = cheapest.transport or cheapest.evaluation.problem.typical_trip or cheapest.stock
        yield min(project.settings.alpha, 0.5, _alpha_of(cheapest.stock / scale / _LOW_END_REACH))
    floor = _LEAST_STOCK_SHARE * cheapest.stock
    for left, right in _widest_first(curve, floor):
        high, low = left.stock + floor, right.stock + floor
        # The slope halfway along the straight line that the chart draws between the two.
        slope = math.sqrt(high * low) * math.log(high / low) / (right.transport - left.transport)
        if right.alpha < (halfway := _alpha_of(slope)) < left.alpha:
            yield halfway
        # Both cost the same at this alpha, so it finds a plan between them if any alpha does.
        yield _alpha_of(stock_saved_per_transport(left, right))
    if curve[-1].stock:
        yield 0.0


def _widest_first(curve: Sequence[Point], floor: float) -> list[tuple[Point, Point]]:
    def spans(left: Point, right: Point) -> tuple[float, float]:
        fall = math.log((left.stock + floor) / (right.stock + floor))
        return right.transport - left.transport, fall

    if len(curve) < 2:
        return []
    width, height = spans(curve[0], curve[-1])

    def length(pair: tuple[Point, Point]) -> float:
        across, down = spans(*pair)
        return math.hypot(across / width, down / height)

    return sorted(pairwise(curve), key=length, reverse=True)


def _alpha_of(slope: float) -> float:
    """The alpha at which a unit of transport is worth `slope` of stock cost, in few digits."""
    nearer_end = min(slope, 1.0) / (1 + slope)
    decimals = min(12, 1 - math.floor(math.log10(max(nearer_end, 1e-12))))
    return round(slope / (1 + slope), decimals)
