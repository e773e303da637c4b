"""GRASP: constructions, then the bound and the improvement search."""

from solver.search.building.construction import constructions, iterations_for
from solver.search.improvement.phase import improve
from solver.search.run import Run
from solver.settings import Settings

# The improvement seldom starts from a construction, so it gets fewer of them.
_ITERATIONS_WHEN_IMPROVING = {"quick": 1, "normal": 1, "thorough": 5}
_LARGE_WEEK_ORDERS = 10_000


def grasp(run: Run, settings: Settings) -> None:
    if not settings.improve:
        run.begin("construction", 1.0)
        for _ in constructions(run, settings, iterations_for(settings)):
            pass
        return
    is_large = run.task.problem.order_count > _LARGE_WEEK_ORDERS
    count = settings.iterations or (1 if is_large else _ITERATIONS_WHEN_IMPROVING[settings.effort])
    run.begin("construction", 0.05)
    built = constructions(run, settings, count)
    next(built)
    # The other iterations run between the search's steps, so that a good plan comes early.
    improve(run, settings, built, count - 1)
