"""The bound against every plan of small weeks, before a run caps it at its own plan's cost."""

from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.plan import Plan
from solver.rules import Closure, ItemNotServed, Rules, SeasonalDelay
from solver.scoring.arrays import owners_of
from solver.scoring.problem import compile_week
from solver.search.bound.bounding import Bounding
from solver.search.bound.exact import IntegerBound
from solver.search.bound.highs import Simplex
from solver.search.bound.relaxation import relaxation_of
from solver.search.bound.rows import priced
from solver.search.bound.tightening import tightened, unconstrained
from solver.search.costs import costs_of
from solver.search.solve import solve
from solver.search.starting_plan import pinned_orders, task_for
from solver.settings import STOCK_COSTS, Objective, Replan, Settings
from solver.week import Line
from tests.solver.search.random_tasks import KINDS, every_choice, random_task, recounted
from tests.weeks import MONDAY, random_week

seeds, stock_costs = st.integers(0, 10**6), st.sampled_from(STOCK_COSTS)
alphas, kinds = st.sampled_from([0.0, 0.001, 0.3, 0.5, 0.99, 1.0]), st.sampled_from(KINDS)


def never():
    return False


def every_round(relaxation):
    simplex, relaxed = Simplex(), unconstrained(relaxation)
    while relaxed and relaxed.number < 12:
        yield relaxed
        relaxed = tightened(relaxed, simplex, gomory=5 * (relaxed.number > 1))


def shares_of(relaxation, choice):
    return np.isin(np.arange(len(relaxation.option_cost)), choice) * 1.0


def value_of(task, choice):
    excess, value, _ = recounted(task, choice)
    return value + task.excess_price * excess


@given(seeds, alphas, stock_costs, kinds)
def test_a_whole_plan_costs_its_recount_in_the_relaxation(seed, alpha, stock_cost, kind):
    task = random_task(seed, Objective(alpha, stock_cost), kind)
    relaxation = relaxation_of(costs_of(task, alpha))
    for choice in islice(every_choice(task), 0, 200, 23):
        shares = shares_of(relaxation, choice)
        cost = shares @ relaxation.option_cost + relaxation.shortages(shares) @ relaxation.price
        assert cost + relaxation.unavoidable == pytest.approx(value_of(task, choice))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("stock_cost", STOCK_COSTS)
def test_every_plan_keeps_every_cut(stock_cost, kind):
    cuts = 0
    for seed in range(25):
        task = random_task(seed, Objective(0.5, stock_cost), kind, orders=9, warehouses=2)
        relaxation = relaxation_of(costs_of(task, 0.5))
        plans = np.array([shares_of(relaxation, choice) for choice in every_choice(task)])
        short = np.array([relaxation.shortages(shares) for shares in plans])
        variables = np.hstack((plans, short / relaxation.typical_load))
        for relaxed in every_round(relaxation):
            rows = relaxed.rows
            matrix = np.zeros((variables.shape[1], len(rows)))
            np.add.at(matrix, (rows.variable, owners_of(rows.start)), rows.value)
            assert (variables @ matrix <= rows.room + 1e-12).all()
            cuts += (relaxed.row_cell < 0).sum()
    assert cuts > 25


@given(seeds, alphas, stock_costs, kinds)
def test_no_rents_prove_more_than_the_optimum(seed, alpha, stock_cost, kind):
    task = random_task(seed, Objective(alpha, stock_cost), kind, orders=5)
    relaxation = relaxation_of(costs_of(task, alpha))
    optimum = min(value_of(task, choice) for choice in every_choice(task))
    rng = np.random.default_rng(seed)
    for relaxed in every_round(relaxation):
        wild = rng.normal(0, 30, len(relaxed.rows))
        assert max(relaxed.bound, priced(relaxation, relaxed.rows, wild)[1]) <= optimum + 1e-6
    if len(relaxation.free_options):
        bound, choice = IntegerBound(relaxation, 1000).result(never)
        assert (bound, value_of(task, choice)) == pytest.approx((optimum, optimum), abs=1e-3)


@given(seeds, alphas, stock_costs, st.sampled_from([1, 7, 30]), st.booleans())
def test_the_bound_holds_with_rules_pins_and_a_replan(seed, alpha, stock_cost, stack, replans):
    week = random_week(seed, orders=8)
    orders = tuple(
        order._replace(lines=tuple(Line(i, -(-q // stack) * stack) for i, q in order.lines))
        for order in week.orders
    )
    rules = Rules(
        items_not_served=(ItemNotServed("W0", "item1"),),
        seasonal_delays=(SeasonalDelay("W1", "item0", MONDAY, week.dates[-1], 1),),
        closures=(Closure("W2", week.dates[1], week.dates[1]),),
    )
    week = replace(week, orders=orders, rules=rules)
    problem = compile_week(week)
    start = Plan(assignments=problem.assignments_of(problem.cheapest), pins=frozenset({"O1", "O2"}))
    replan = (
        Replan(change_cost=40, freeze_through=MONDAY if seed % 2 else None) if replans else None
    )
    chosen = Settings(alpha=alpha, stock_cost=stock_cost, effort="quick")
    pinned = pinned_orders(problem, start)
    task = task_for(problem, chosen.objective, problem.cheapest, pinned, replan)
    optimum = min(task.score(np.array(choice)).value for choice in every_choice(task))
    bound = Bounding(relaxation_of(costs_of(task, alpha)), "thorough").last(never).bound
    result = solve(week, chosen, start=start, replan=replan)
    paid = result.figures.objective + (40 * len(result.moved) if replans else 0)
    assert bound - 1e-6 <= optimum <= paid + 1e-6
