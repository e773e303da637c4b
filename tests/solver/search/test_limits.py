"""Whole solves with a reserve, capacity and a quota, against trying every plan."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.generator import generate_week
from solver.plan import Plan
from solver.rules import Capacity, Rules, SafetyStock
from solver.search.run import Run
from solver.search.solve import search, solve
from solver.settings import METHODS, STOCK_COSTS, Replan, Settings
from solver.week import Item, Line, Option, Order, Week, declare_ids
from tests.solver.search.random_tasks import every_choice, random_task, recounted
from tests.weeks import MONDAY

seeds, stock_costs = st.integers(0, 10**6), st.sampled_from(STOCK_COSTS)
alphas = st.sampled_from([0.0, 0.3, 0.5, 1.0])


def searched(task, chosen):
    run = Run(task)
    search(run, chosen, np.full(task.problem.order_count, -1))
    return run


@settings(max_examples=60)
@given(seeds, alphas, stock_costs, st.sampled_from(["limited", "later"]))
def test_the_optimum_lies_between_bound_and_plan(seed, alpha, stock_cost, kind):
    chosen = Settings(alpha=alpha, stock_cost=stock_cost, effort="quick")
    task = random_task(seed, chosen.objective, kind, orders=5)
    run = searched(task, chosen)
    excess, optimum, _ = min(recounted(task, choice) for choice in every_choice(task))
    assert recounted(task, run.best)[:2] == pytest.approx((excess, run.best_score.value))
    assert run.value_bound() - 1e-4 <= optimum <= run.best_score.value + 1e-6


@settings(max_examples=40)
@given(seeds, st.sampled_from(["greedy", "grasp"]))
def test_every_method_has_the_fewest_excess_trucks(seed, method):
    chosen = Settings(method=method, improve=False, effort="quick")
    task = random_task(seed, chosen.objective, "limited", orders=7, days=2)
    fewest = min(task.limits.excess(np.array(choice)) for choice in every_choice(task))
    assert recounted(task, searched(task, chosen).best)[0] == fewest


def week_of(orders, rules):
    stock = {(place, "box"): (30,) for order in orders for place, *_ in order.options}
    items = (Item("box", 100),)
    return declare_ids(
        Week(first_day=MONDAY, days=1, orders=orders, stock=stock, items=items, rules=rules)
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("replan", [None, Replan()])
def test_a_long_and_dear_chain_of_moves_still_spares_a_truck(method, replan):
    def order(number, *places):
        options = tuple(Option(f"W{p}", 1 + 500 * rank) for rank, p in enumerate(places))
        return Order(f"O{number}", MONDAY, (Line("box", 1),), options)

    orders = (order("tied", 0), *(order(number, number, number + 1) for number in range(20)))
    week = week_of(orders, Rules(capacity=tuple(Capacity(f"W{n}", 1) for n in range(21))))
    start = Plan(assignments={each.id: each.options[0].warehouse for each in orders})
    result = solve(week, Settings(method=method, effort="quick"), start=start, replan=replan)
    assert result.figures.excess_trucks == 0


@pytest.mark.parametrize("method", METHODS)
def test_every_method_keeps_a_reserve_that_costs_little(method):
    order = Order("A", MONDAY, (Line("box", 20),), (Option("Near", 100), Option("Far", 110)))
    week = week_of((order,), Rules(safety_stock=(SafetyStock("Near", "box", 25),)))
    assert solve(week, Settings(method=method, improve=False)).plan.assignments == {"A": "Far"}


def test_too_little_capacity_in_all_still_gets_a_close_proof():
    week = generate_week(orders=600)
    week = replace(week, rules=Rules(capacity=tuple(Capacity(w.id, 6) for w in week.warehouses)))
    result = solve(week, Settings(effort="quick"))
    greedy = solve(week, Settings(method="greedy"))
    assert result.figures.excess_trucks == greedy.figures.excess_trucks > 0
    assert result.lower_bound <= result.figures.objective < greedy.figures.objective
