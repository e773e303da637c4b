"""What can be saved against how many orders are put off."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies.curing import Cure, cure
from solver.remedies.finding import case_of
from solver.remedies.stages import Stages
from solver.settings import Replan

_SHARES = (0.1, 0.25, 0.5, 0.75)  # of the number that is best with no limit


class CurvePoint(NamedTuple):
    postponed: int
    saving: float  # in total cost, with the transfers and moves that go with it
    total_cost: float


@dataclass(frozen=True)
class Curve:
    """Each point is a real plan from a quick search. Beyond the last, no postponement pays."""

    points: tuple[CurvePoint, ...]  # by number postponed
    stopped: bool = False  # then some points are missing, and the last may not be the best


def saving_curve(
    project: Project,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    replan: Replan | None = None,
) -> Curve:
    """For the project's remedy settings, whatever number of orders they allow."""
    stages = Stages(project.settings.time_limit, on_progress, should_stop)
    unlimited = replace(project.remedy_settings, postpone=None)
    case = case_of(replace(project, remedy_settings=unlimited), replan, stages, 0.2)
    settings, dated = replace(project.settings, effort="quick"), case.dated
    total = case.before.figures.total_cost

    def point(found: Cure) -> CurvePoint:
        count = int(np.count_nonzero(dated.days_of(found.choice)))
        return CurvePoint(count, total - found.score.total_cost, found.score.total_cost)

    found = [case.untreated]
    if case.has_shortage:
        share = 1 / (len(_SHARES) + 2)
        best, _ = cure(dated.task, case.routes, settings, found[0], stages, share, roughly=True)
        limits = _limits_below(point(best).postponed)
        # Each search starts from the one before, so that more postponements never do worse.
        for number, most in enumerate(limits):
            if stages.must_stop():
                break
            if most or case.routes:
                task, share = dated.allowing(most).task, 1 / (len(limits) - number)
                found.append(
                    cure(task, case.routes, settings, found[-1], stages, share, roughly=True)[0]
                )
        if best.score < found[-1].score:
            found.append(best)
    stages.finish(case.before)
    by_count = {each.postponed: each for each in map(point, found)}
    last = point(found[-1]).postponed
    return Curve(tuple(by_count[n] for n in sorted(by_count) if n <= last), stages.cut_short)


def _limits_below(count: int) -> list[int]:
    """Round numbers, from 0."""
    step = 25 if count >= 150 else 5 if count >= 30 else 1
    rounded = {step * max(1, round(share * count / step)) for share in _SHARES}
    return sorted(limit for limit in {0, *rounded} if limit < count)
