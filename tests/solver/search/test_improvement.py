from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.generator import generate_week
from solver.importing import read_input
from solver.search.bound import highs
from solver.search.solve import solve
from solver.settings import STOCK_COSTS, Objective, Settings
from tests.recount import optimum, recount
from tests.weeks import JULY, JUNE, TINY, random_week, shared

seeds, stock_costs = st.integers(0, 10**6), st.sampled_from(STOCK_COSTS)
alphas = st.sampled_from([0.0, 0.001, 0.3, 0.5, 0.99, 1.0])


@pytest.mark.parametrize(("stock_cost", "total"), [("daily", 6443.73), ("peak", 5272.53)])
def test_the_tiny_week_is_solved_and_proven(stock_cost, total):
    result = solve(read_input([TINY]).project.week, Settings(stock_cost=stock_cost))
    assert result.figures.total_cost == pytest.approx(total)
    assert result.gap < 1e-9


@pytest.mark.parametrize("stock_cost", STOCK_COSTS)
def test_the_sample_is_proven_within_a_fifth_of_a_percent(stock_cost):
    assert solve(generate_week(), Settings(stock_cost=stock_cost)).gap < 0.002


@settings(max_examples=150)
@given(seeds, alphas, stock_costs)
def test_a_small_week_gets_its_optimum_with_ties_to_the_lower_total(seed, alpha, stock_cost):
    week = random_week(seed)
    result = solve(week, Settings(alpha=alpha, stock_cost=stock_cost, effort="quick"))
    objective, total = optimum(week, Objective(alpha, stock_cost))
    assert result.lower_bound <= objective + 1e-6
    assert (result.figures.objective, result.figures.total_cost) == pytest.approx(
        (objective, total)
    )


@settings(max_examples=30)
@given(seeds, alphas, stock_costs, st.integers(2, 4))
def test_no_single_move_improves_a_finished_plan(seed, alpha, stock_cost, warehouses):
    week, objective = random_week(seed, 70, warehouses), Objective(alpha, stock_cost)
    result = solve(week, Settings(alpha=alpha, stock_cost=stock_cost, effort="quick"))
    assert result.lower_bound <= result.figures.objective
    for order in week.orders:
        for option in order.options:
            moved = {**result.plan.assignments, order.id: option.warehouse}
            after = objective.weigh(*recount(week, moved, stock_cost))
            assert after >= result.figures.objective - 1e-6


def test_an_unfinished_relaxation_proves_nothing_but_the_search_goes_on(monkeypatch):
    week = generate_week(orders=300)
    built = solve(week, Settings(effort="quick", improve=False))
    monkeypatch.setattr(highs, "_MOST_ITERATIONS_PER_VARIABLE", 0)
    result = solve(week, Settings(effort="quick"))
    assert result.lower_bound is None
    assert result.figures.objective < built.figures.objective


@pytest.mark.parametrize("factor", [0.01, 100])
def test_the_currency_needs_no_tuning(factor):
    week = generate_week()
    scaled = replace(
        week,
        orders=tuple(
            o._replace(options=tuple(p._replace(cost=p.cost * factor) for p in o.options))
            for o in week.orders
        ),
        rates=tuple(rate._replace(cost=rate.cost * factor) for rate in week.rates),
        items=tuple(item._replace(price=(item.price or 0) * factor) for item in week.items),
    )
    assert solve(scaled, Settings(effort="quick")).gap < 0.005


@pytest.mark.parametrize(
    ("name", "stock_cost", "plain_bound", "a_known_plan"),
    [
        (JULY, "daily", 2_844_210.78, 2_846_970),
        (JULY, "peak", 1_222_710.04, 1_225_253),
        (JUNE, "daily", 1_615_486.47, 1_626_665),
        (JUNE, "peak", 1_033_146.12, 1_036_283),
    ],
)
def test_a_real_week_ends_near_its_bound(name, stock_cost, plain_bound, a_known_plan):
    week = read_input([shared(name)]).project.week
    result = solve(week, Settings(stock_cost=stock_cost, effort="quick"))
    assert plain_bound <= result.lower_bound <= a_known_plan
    assert result.figures.total_cost < 1.01 * plain_bound
