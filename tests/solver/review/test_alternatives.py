from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.errors import InputError
from solver.review.alternatives import joint_moves_of, later_dates_of, moves_of, swaps_of
from solver.review.decisions import keep, pin, take
from solver.review.effects import effects_of
from solver.review.explanation import explain
from solver.review.prices import price_between
from solver.scoring.evaluation import evaluate

SEEDS = st.integers(0, 10**6)


def recount(project, before):
    return evaluate(project.week, project.plan, before.objective)


@given(SEEDS)
def test_each_price_and_stock_curve_shown_equals_the_recount_after_applying_it(
    random_project, seed
):
    project, before = random_project(seed)
    week, orders = project.week, [order.id for order in project.week.orders]
    shown = joint_moves_of(before, orders[::2])
    for order in orders[:4]:
        shown += moves_of(before, order) + swaps_of(before, order) + later_dates_of(before, order)
    for alternative in (each for each in shown if each.price):
        after = recount(take(project, before, alternative), before)
        price, recounted = alternative.price, price_between(before, after)
        assert price.terms == pytest.approx(recounted.terms, abs=1e-6)
        assert price.objective == pytest.approx(
            after.figures.objective - before.figures.objective, abs=1e-6
        )
        entry = after.plan.history[-1]
        assert (entry.transport_change, entry.stock_change) == (price.transport, price.stock)
        ledger = before.ledger.copy()
        for effect in effects_of(before, alternative):
            cell = week.warehouse_index[effect.warehouse], week.item_index[effect.item]
            ledger[cell] = effect.after
        assert np.array_equal(ledger, after.ledger)
        if alternative.load_day:
            now = next(m for m in moves_of(after, alternative.orders[0]) if m.current)
            assert now.load_day == alternative.load_day


@given(SEEDS)
def test_every_option_is_listed_best_first_and_every_order_is_explained(random_project, seed):
    project, evaluation = random_project(seed)
    for order in project.week.orders:
        moves = moves_of(evaluation, order.id)
        assert {move.warehouse for move in moves} == {option.warehouse for option in order.options}
        ranks = [round(move.price.objective, 6) if move.price else np.inf for move in moves]
        assert ranks == sorted(ranks)
        assert all(bool(move.ruled_out) != bool(move.price) for move in moves)
        assert explain(evaluation, order.id, moves, swaps_of(evaluation, order.id)).endswith(".")


def test_a_ruled_out_warehouse_is_refused_with_its_reason(random_project):
    project, evaluation, closed = next(
        (project, evaluation, move)
        for project, evaluation in map(random_project, range(20))
        for move in moves_of(evaluation, "O1")
        if move.ruled_out
    )
    with pytest.raises(InputError, match=r"W1 is ruled out\. It is closed on the load day"):
        take(project, evaluation, closed)


def test_a_pinned_order_is_not_offered_as_a_partner(random_project):
    project, evaluation = random_project(1, orders=30)
    order = next(order.id for order in project.week.orders if swaps_of(evaluation, order.id))
    partner = swaps_of(evaluation, order)[0].partner
    pinned = recount(pin(project, [partner], pinned=True), evaluation)
    assert partner not in [swap.partner for swap in swaps_of(pinned, order)]


def test_keeping_records_the_note_and_moves_nothing(random_project):
    project, _ = random_project(1)
    plan = keep(project, ["O1", "O2"], "Agreed by phone").plan
    assert plan.assignments == project.plan.assignments
    assert (plan.reviewed, plan.pins, plan.notes["O2"]) == ({"O1", "O2"}, set(), "Agreed by phone")
    assert [(e.description, e.note) for e in plan.history] == [
        ("Kept orders O1, O2", "Agreed by phone")
    ]


def test_the_last_date_of_the_calendar_has_no_later_one(random_project):
    project, evaluation = random_project(1)
    first, *rest = project.week.orders
    week = replace(project.week, orders=(first._replace(date=date.max), *rest))
    assert later_dates_of(recount(replace(project, week=week), evaluation), "O0") == []
