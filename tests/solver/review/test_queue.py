from dataclasses import replace
from datetime import timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.compare.replanning import proposal_of
from solver.importing import ReadOptions, read_input
from solver.plan import Plan
from solver.project import Project
from solver.review.alternatives import moves_of
from solver.review.decisions import take
from solver.review.explanation import explain
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.review.shortages import shortages_of
from solver.scoring.evaluation import evaluate
from solver.search.solve import solve
from solver.settings import Objective, Replan, Thresholds
from solver.week import Item, Line, Option, Order, Week, declare_ids
from tests.recount import worth_changing
from tests.weeks import JULY, JUNE, MONDAY, shared

SEEDS = st.integers(0, 10**6)
TUESDAY = MONDAY + timedelta(1)


def small_week(near="Madrid", item="pallets"):
    options = (Option(near, 100), Option("León", 284))
    orders = tuple(Order(name, TUESDAY, (Line(item, 400),), options) for name in "ABC")
    stock = {(near, item): (480,) * 3, ("León", item): (5000,) * 3}
    week = Week(first_day=MONDAY, days=3, orders=orders, stock=stock, items=(Item(item, 10),))
    return declare_ids(week)


def scored(week, places, **plan):
    assignments = dict(zip("ABC", places, strict=False))
    return evaluate(week, Plan(assignments=assignments, **plan), Objective())


def reasons_of(evaluation, **thresholds):
    queue = queue_of(evaluation, Thresholds(**thresholds))
    return {order: queue.entry_of(order)[0] for order in queue.orders}


@pytest.mark.parametrize(
    ("near", "item", "names"),
    [("Madrid", "pallets", ("Madrid", "pallets")), ("10", "81", ("Warehouse 10", "item 81"))],
)
def test_the_sentence_gives_the_saving_the_units_the_day_and_the_cost(near, item, names):
    evaluation = scored(small_week(near, item), [near, "León", "León"])
    assert explain(evaluation, "B", moves_of(evaluation, "B")) == (
        "{} is 184 cheaper, but would be 320 units short of {} from Tuesday (+6,400)."
    ).format(*names)


def test_a_shortage_is_listed_once_and_only_its_first_order_is_flagged_for_it():
    evaluation = scored(small_week(), ["Madrid"] * 3)
    (shortage,) = shortages_of(evaluation)
    assert (shortage.first_day, shortage.units, shortage.cost) == (TUESDAY, 720, 14_400)
    assert (shortage.orders, shortage.tipping_order) == (("A", "B", "C"), "B")
    assert reasons_of(evaluation, saving=1e6) == {"B": Reason.SHORTAGE}


def test_stock_that_is_negative_before_any_order_blames_no_order():
    week = small_week()
    week = replace(week, stock={**week.stock, ("Madrid", "pallets"): (-5, -5, -5)})
    assert shortages_of(scored(week, ["Madrid"] * 3))[0].tipping_order is None


def test_a_sound_plan_flags_only_what_the_planner_or_a_threshold_asks_for():
    week, places = small_week(), ["Madrid", "León", "León"]
    assert reasons_of(scored(week, places)) == {}
    assert reasons_of(scored(week, places), detour=183) == dict.fromkeys("BC", Reason.DETOUR)
    marked = scored(week, places, remainder={"A"}, edited={"B"}, flagged={"C"})
    assert reasons_of(marked) == {"A": Reason.REMAINDER, "B": Reason.EDITED, "C": Reason.FLAGGED}


def test_orders_with_no_usable_warehouse_come_before_those_outside_the_horizon():
    week = small_week()
    late = week.orders[0]._replace(date=MONDAY + timedelta(9))
    evaluation = scored(replace(week, orders=(late, *week.orders[1:])), ["Madrid", "Vigo"])
    assert list(reasons_of(evaluation).items()) == [
        ("B", Reason.RULED_OUT),
        ("C", Reason.UNASSIGNED),
        ("A", Reason.OUTSIDE_HORIZON),
    ]


def frozen(evaluation, through):
    return replace(evaluation, plan=replace(evaluation.plan, frozen_through=through))


def test_a_frozen_order_is_flagged_for_no_saving():
    evaluation = scored(small_week(), ["León"] * 3)
    assert len(queue_of(frozen(evaluation, MONDAY), Thresholds()).orders) == 3
    assert queue_of(frozen(evaluation, TUESDAY), Thresholds()).orders == ()


def test_progress_counts_a_resolved_order_as_done_and_drops_those_it_cured():
    before = scored(small_week(), ["Madrid", "Madrid", "León"])
    assert queue_of(before, Thresholds()).progress_text() == "0 of 2 reviewed"
    project = take(Project(week=before.week, plan=before.plan), before, moves_of(before, "B")[0])
    after = evaluate(project.week, project.plan, Objective())
    assert queue_of(after, Thresholds()).progress_text() == "1 of 1 reviewed"


@given(SEEDS)
def test_shortages_add_up_to_the_stock_cost_and_the_queue_is_ranked(random_project, seed):
    _, evaluation = random_project(seed)
    queue = queue_of(evaluation, Thresholds())
    assert len(queue.shortages) == evaluation.figures.shortages
    assert sum(s.cost for s in queue.shortages) == pytest.approx(evaluation.figures.stock_cost)
    unplaced = evaluation.figures.unassigned
    assert list(queue.stake[unplaced:]) == sorted(queue.stake[unplaced:], reverse=True)


@given(SEEDS)
def test_the_pruned_search_flags_the_same_moves_and_swaps_as_trying_all(random_project, seed):
    project, now = random_project(seed, orders=10)
    threshold, places = 20.0005, now.problem.assignments_of(now.choice)

    def change(moves):
        plan = Plan(assignments=places | moves)
        after = evaluate(project.week, plan, now.objective, now.problem)
        usable = after.figures.unassigned == now.figures.unassigned
        return after.figures.objective - now.figures.objective if usable else float("inf")

    moving, swapping = worth_changing(now.week, places, change, threshold)
    reasons = reasons_of(now, saving=threshold)
    assert {o for o in reasons if Reason.SWAP in reasons[o]} == swapping
    assert {o for o in reasons if Reason.SAVING in reasons[o]} == moving


def test_an_empty_week_has_an_empty_queue():
    queue = queue_of(evaluate(Week(first_day=MONDAY), Plan(), Objective()), Thresholds())
    assert (queue.orders, queue.shortages) == ((), [])


@pytest.fixture(scope="module")
def solved():
    results = {}

    def result_of(name):
        if name not in results:
            results[name] = solve(read_input([shared(name)], ReadOptions()).project.week)
        return results[name]

    return result_of


@pytest.mark.parametrize("name", [JULY, JUNE])
def test_the_default_plan_of_a_real_week_flags_at_most_100_orders(solved, name):
    assert 0 < len(queue_of(solved(name).evaluation, Thresholds()).orders) <= 100


def test_ten_new_orders_move_few_old_ones_and_cost_about_as_much_as_a_fresh_solve(solved):
    old = solved(JULY).evaluation
    new = [order._replace(id=f"new {order.id}") for order in old.week.orders[95::190]]
    week = replace(old.week, orders=(*old.week.orders, *new))
    result = solve(week, start=old.plan, replan=Replan())
    proposal = proposal_of(evaluate(week, old.plan, old.objective), result.plan)
    assert len(proposal.placed) == 10
    assert tuple(move.order for move in proposal.moved) == result.moved
    assert len(proposal.moved) <= 0.05 * len(old.week.orders)
    assert result.figures.total_cost <= 1.01 * solve(week).figures.total_cost
