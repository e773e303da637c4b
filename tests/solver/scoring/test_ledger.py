from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.importing import read_input
from solver.plan import Plan
from solver.scoring.checks import warnings_of, week_errors
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.scoring.terms import MISSING_UNITS
from solver.settings import STOCK_COSTS, Objective
from solver.week import Item, Line, Option, Order, Week, declare_ids
from tests.recount import recount
from tests.weeks import MONDAY, TINY, random_week

seeds, stock_costs = st.integers(0, 10**6), st.sampled_from(STOCK_COSTS)


def cheapest_plan(week):
    problem = compile_week(week)
    return Plan(assignments=problem.assignments_of(problem.cheapest))


@given(seeds, stock_costs)
def test_figures_equal_a_plain_recount(seed, stock_cost):
    week = random_week(seed, orders=15)
    plan = cheapest_plan(week)
    figures = evaluate(week, plan, Objective(0.3, stock_cost)).figures
    transport, stock = recount(week, plan.assignments, stock_cost)
    assert (figures.transport_cost, figures.stock_cost) == pytest.approx((transport, stock))
    assert figures.objective == pytest.approx(0.6 * transport + 1.4 * stock)


@pytest.mark.parametrize(
    ("warehouses", "costs"),
    [
        ("Sevilla Sevilla Madrid Madrid León León", (979.06, 14_083.20, 7_243.20)),
        ("Sevilla Madrid León Madrid León León", (2_126.13, 4_317.60, 3_597.60)),
        ("Madrid Sevilla León Madrid León León", (2_126.13, 5_126.40, 3_146.40)),
    ],
    ids=["cheapest transport", "best for daily", "best for peak"],
)
def test_the_tiny_weeks_plans_score_to_the_cent(warehouses, costs):
    week = read_input([TINY]).project.week
    plan = Plan(assignments=dict(zip(week.order_index, warehouses.split(), strict=True)))
    figures = evaluate(week, plan, Objective()).figures
    scored = figures.transport_cost, figures.daily_stock_cost, figures.peak_stock_cost
    assert scored == pytest.approx(costs, abs=0.005)


@given(seeds, stock_costs)
def test_the_price_of_a_move_equals_the_recount(seed, stock_cost):
    week = random_week(seed, orders=10)
    now = evaluate(week, cheapest_plan(week), Objective(0.5, stock_cost))
    problem = now.problem
    held = now.choice[problem.option_order]
    options = np.flatnonzero(held != np.arange(len(held)))
    changes = MISSING_UNITS.change(now.state, problem, options, 1)
    changes += MISSING_UNITS.change(now.state, problem, held[options], -1)
    for option, change in zip(options, changes, strict=True):
        choice = now.choice.copy()
        choice[problem.option_order[option]] = option
        after = recount(week, problem.assignments_of(choice), stock_cost)[1]
        assert now.figures.stock_cost + change == pytest.approx(after, abs=1e-6)


@given(seeds)
def test_compiling_after_an_edit_equals_compiling_afresh(seed):
    week, other = random_week(seed, orders=8), random_week(seed + 1, orders=8, warehouses=4)
    orders = (*week.orders[3:], other.orders[0]._replace(id="new"), week.orders[1])
    edited = declare_ids(replace(week, orders=orders, warehouses=week.warehouses[::-1]))
    assert compile_week(edited, compile_week(week)).fingerprint == compile_week(edited).fingerprint


def week_of(*orders, price=2.0):
    stock = {("W", "crate"): (10, 10, 10)}
    items = (Item("crate", price),)
    return declare_ids(Week(first_day=MONDAY, days=3, orders=orders, stock=stock, items=items))


def order(name, day, warehouses=("W",), quantity=15):
    options = tuple(Option(warehouse, 100.0) for warehouse in warehouses)
    return Order(name, MONDAY + timedelta(day), (Line("crate", quantity),), options)


@pytest.mark.parametrize(
    ("odd", "costs", "words"),
    [
        (order("odd", 1, warehouses=()), (100, 0), "no usable option"),
        (order("odd", 3), (200, 0), "load after the last day"),
        (order("odd", -2), (200, 30), "delivered before the first day"),
    ],
)
def test_an_edge_case_is_costed_and_named(odd, costs, words):
    week = week_of(order("plain", 0, quantity=0), odd)
    evaluation = evaluate(week, cheapest_plan(week), Objective())
    assert (evaluation.figures.transport_cost, evaluation.figures.stock_cost) == costs
    (warning,) = warnings_of(evaluation)
    assert words in warning.cause
    assert warning.orders == ("odd",)


def test_a_missing_stock_row_is_zero_and_named():
    week = week_of(order("A", 2, warehouses=("Bare",)))
    evaluation = evaluate(week, cheapest_plan(week), Objective())
    assert evaluation.figures.stock_cost == 30
    assert "crate at Bare" in warnings_of(evaluation)[0].cause


@pytest.mark.parametrize(
    ("week", "words"),
    [
        (week_of(order("A", 9)), "2026-03-25 to 2026-03-25, the stock from 2026-03-16"),
        (week_of(order("A", 0), price=None), "no price: crate"),
        (week_of(order("A", 0), price=-1.0), "negative"),
        (week_of(order("A", 0, quantity=-1)), "quantity: A"),
        (week_of(order("A", 0), order("A", 1)), "share an id: A"),
    ],
)
def test_an_unsound_week_is_an_error(week, words):
    (error,) = week_errors(compile_week(week))
    assert words in error.cause


def test_a_stated_price_of_zero_is_sound():
    assert week_errors(compile_week(week_of(order("A", 0), price=0.0))) == []
