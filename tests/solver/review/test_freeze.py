"""No order leaves or joins a frozen day, and the freeze belongs to the plan."""

from dataclasses import replace
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.compare.replanning import proposal_of
from solver.exporting.loads import loads_of
from solver.plan import Plan
from solver.project import Project, adopt_run
from solver.review.alternatives import joint_moves_of, later_dates_of, moves_of, swaps_of
from solver.review.freeze import terms_of
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.rules import Closure, Rules
from solver.scoring.evaluation import evaluate
from solver.search.solve import solve
from solver.settings import Objective, Replan, Settings, Thresholds
from solver.storage.project_file import load_project, save_project
from solver.week import Option, Order, Week, declare_ids
from tests.weeks import MONDAY, random_week

TUESDAY = MONDAY + timedelta(1)
METHODS = [
    Settings(method="greedy"),
    Settings(improve=False, iterations=1),
    Settings(effort="quick"),
]
EARLY, DEAR, SHUT = Option("early", 10.0, 1), Option("dear", 900.0), Option("shut", 20.0)
WEEK = declare_ids(
    Week(
        first_day=MONDAY,
        days=4,
        orders=(
            Order("frozen", MONDAY, options=(DEAR, EARLY)),
            Order("free", TUESDAY, options=(SHUT, EARLY, DEAR)),
            Order("forced", TUESDAY, options=(SHUT, EARLY)),
        ),
        rules=Rules(closures=(Closure("shut", TUESDAY, TUESDAY),)),
    )
)
START = Plan(assignments={"frozen": "dear", "free": "shut", "forced": "shut"})
TERMS = Replan(change_cost=0, freeze_through=MONDAY)


@pytest.mark.parametrize("method", METHODS)
def test_only_an_order_with_no_later_option_joins_and_every_method_keeps_the_freeze(
    method, tmp_path
):
    result = solve(WEEK, method, start=START, replan=TERMS)
    assert result.plan.assignments == {"frozen": "dear", "free": "dear", "forced": "early"}
    assert [notice.orders for notice in result.warnings] == [("forced",)]
    before = Project(week=WEEK, plan=START)
    save_project(tmp_path / "week.dplan", adopt_run(before, before, result.plan))
    project = load_project(tmp_path / "week.dplan")
    assert terms_of(project).freeze_through == MONDAY
    queue = queue_of(evaluate(WEEK, project.plan, Objective()), Thresholds(saving=1, detour=1e6))
    assert (queue.orders, queue.entry_of("forced")[0]) == (("forced",), Reason.FROZEN_DAY)


def test_the_review_offers_no_way_onto_a_frozen_day():
    evaluation = solve(WEEK, METHODS[0], start=START, replan=TERMS).evaluation
    reasons = {move.warehouse: move.ruled_out for move in moves_of(evaluation, "free")}
    assert reasons["early"] == "Its load day is frozen"
    assert [move.warehouse for move in joint_moves_of(evaluation, ["free"])] == ["dear"]
    assert swaps_of(evaluation, "free") == swaps_of(evaluation, "forced") == []
    assert all(each.load_day > MONDAY for each in later_dates_of(evaluation, "frozen"))


def test_the_flag_outlasts_another_replan_and_a_solve_ends_the_freeze_aloud():
    plan = solve(WEEK, METHODS[0], start=START, replan=TERMS).plan
    assert solve(WEEK, METHODS[0], start=plan, replan=TERMS).plan.joined_frozen == {"forced"}
    fresh = solve(WEEK, METHODS[0], start=plan.pinned_only())
    assert (fresh.plan.frozen_through, fresh.plan.joined_frozen) == (None, set())
    assert "has ended" in str(fresh.warnings[0])


def test_the_preview_has_both_load_days():
    plan = solve(WEEK, METHODS[0], start=START, replan=TERMS).plan
    placed = proposal_of(evaluate(WEEK, START, Objective()), plan).placed
    assert [(row.source, row.source_day, row.target_day, row.remark) for row in placed] == [
        ("shut", TUESDAY, TUESDAY, ""),
        ("shut", TUESDAY, MONDAY, "Joins frozen day"),
    ]


@settings(max_examples=30)
@given(st.integers(0, 10**6), st.sampled_from(METHODS))
def test_a_replan_changes_a_frozen_day_only_for_flagged_orders(seed, method):
    week = random_week(seed, orders=12, days=4)
    start = solve(week, replace(METHODS[0], alpha=1.0)).plan
    week = replace(week, rules=Rules(closures=(Closure("W0", TUESDAY, week.last_day),)))
    result = solve(week, method, start=start, replan=TERMS)
    before, after = (
        {load.order.id: load.warehouse for load in loads_of(each) if load.day == MONDAY}
        for each in (evaluate(week, start, Objective()), result.evaluation)
    )
    assert before.items() <= after.items()
    assert after.keys() - before.keys() == result.plan.joined_frozen
    for order in result.plan.joined_frozen:
        assert {m.load_day for m in moves_of(result.evaluation, order) if m.price} == {MONDAY}
