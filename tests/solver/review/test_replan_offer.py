from dataclasses import replace

import pytest

from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.review import decisions
from solver.review.alternatives import later_dates_of
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.scoring.evaluation import evaluate
from solver.search.solve import solve
from solver.settings import Replan, Thresholds
from solver.week import Item, Line, Option, Order, Warehouse, Week
from tests.weeks import JULY, MONDAY, shared


def queue_for(project):
    evaluation = evaluate(project.week, project.plan, project.settings.objective)
    return queue_of(evaluation, project.thresholds)


@pytest.fixture
def crowded():
    """Fifty orders are short in the North, and the South has the stock for just one."""
    options = Option("North", 10.0), Option("South", 10.0)
    week = Week(
        first_day=MONDAY,
        days=1,
        orders=tuple(Order(str(n), MONDAY, (Line("box", 10),), options) for n in range(50)),
        stock={("North", "box"): (0,), ("South", "box"): (10,)},
        items=(Item("box", 100.0),),
        warehouses=(Warehouse("North"), Warehouse("South")),
    )
    return Project(week=week, plan=Plan(assignments={o.id: "North" for o in week.orders}))


def test_after_a_decision_one_replan_stands_for_the_many_moves(crowded):
    decided = decisions.pin(crowded, ["0"], pinned=True)
    queue = queue_for(decided)
    assert queue.offer.orders == 49
    assert queue.count_of(Reason.SAVING) == 11  # the ten best, and the pinned one
    replanned = solve(decided.week, decided.settings, start=decided.plan, replan=Replan())
    saved = queue.evaluation.figures.objective - replanned.evaluation.figures.objective
    assert queue.offer.saving == pytest.approx(saved)
    assert queue.offer.text(queue.evaluation).startswith("49 orders could move. One re-plan saves")
    assert not queue.beyond_moves
    assert queue_for(replace(decided, plan=replanned.plan)).beyond_moves


def test_every_flag_stays_with_no_decision_or_with_a_threshold_set_by_hand(crowded):
    decided = decisions.pin(crowded, ["0"], pinned=True)
    for project in (crowded, replace(decided, thresholds=Thresholds(saving=1.0))):
        queue = queue_for(project)
        assert (queue.offer, queue.count_of(Reason.SAVING)) == (None, 50)


def test_later_dates_one_by_one_keep_the_queue_of_july_short():
    project = read_input([shared(JULY)]).project
    project = replace(project, plan=solve(project.week, project.settings).plan)
    queues = [queue_for(project)]
    for _ in range(25):
        evaluation = queues[-1].evaluation
        later = later_dates_of(evaluation, queues[-1].orders[0])[0]
        project = decisions.take(project, evaluation, later)
        queues.append(queue_for(project))
    assert max(len(queue.orders) for queue in queues) <= 100
    assert any(queue.offer for queue in queues)
