import threading

import numpy as np
import pytest

from solver.generator import generate_week
from solver.importing import read_input
from solver.scoring.problem import compile_week
from solver.search.bound import sampling
from solver.search.bound.bounding import Bounding
from solver.search.bound.exact import whole_program
from solver.search.bound.highs import highs_with
from solver.search.bound.relaxation import Loads, Pools, relax, relaxation_of
from solver.search.costs import costs_of
from solver.search.solve import solve
from solver.search.task import plain_task
from solver.settings import STOCK_COSTS, Objective, Settings
from tests.weeks import JULY, JUNE, shared


def never():
    return False


def relaxed(week, stock_cost="daily"):
    return relaxation_of(costs_of(plain_task(compile_week(week), Objective(0.5, stock_cost)), 0.5))


@pytest.mark.parametrize("stock_cost", STOCK_COSTS)
def test_cuts_prove_a_wide_week_within_half_a_percent(stock_cost):
    week = generate_week(items=200)
    plain = Bounding(relaxed(week, stock_cost), "normal", cutting=False).last(never)
    result = solve(week, Settings(stock_cost=stock_cost))
    assert result.gap < 0.005
    assert 1.05 * plain.bound < result.lower_bound < result.figures.objective


@pytest.mark.parametrize(
    ("name", "stock_cost", "known"),
    [
        (JULY, "daily", 2_844_210.78),
        (JULY, "peak", 1_222_710.04),
        (JUNE, "daily", 1_615_486.47),
        (JUNE, "peak", 1_033_146.12),
    ],
)
def test_without_cuts_it_is_the_plain_linear_program(name, stock_cost, known):
    relaxation = relaxed(read_input([shared(name)]).project.week, stock_cost)
    bound = Bounding(relaxation, "thorough", cutting=False).last(never).bound
    assert bound == pytest.approx(known, abs=0.01)


@pytest.mark.parametrize("stock_cost", STOCK_COSTS)
def test_a_start_from_a_sample_gives_the_same_bound(monkeypatch, stock_cost):
    relaxation = relaxed(generate_week(orders=1500, warehouses=5, items=3), stock_cost)
    at_once = Bounding(relaxation, "thorough", cutting=False).last(never)
    monkeypatch.setattr(sampling, "_MOST_OPTIONS_AT_ONCE", 100)
    assert sampling.sample_of(relaxation)
    in_steps = Bounding(relaxation, "thorough", cutting=False).last(never)
    assert in_steps.bound == pytest.approx(at_once.bound)


@pytest.mark.parametrize(("orders", "sampled_above"), [(100, 30_000), (300, 1000)])
def test_the_rounds_settle_where_every_stock_is_tight(monkeypatch, orders, sampled_above):
    """Each warehouse draws its own size of an order, and the cheap options are the large ones."""
    monkeypatch.setattr(sampling, "_MOST_OPTIONS_AT_ONCE", sampled_above)
    rng, places = np.random.default_rng(1), 20
    option = np.arange(orders * places)
    units = rng.integers(1, 101, len(option)) * 1.0
    loads = Loads(option, option % places, np.zeros_like(option), units)
    room = np.full((places, 1), 40.0 * orders / places)
    pools = Pools(room, np.full(places, 1e4), np.ones(places, dtype=bool))
    cost = 111 - units + rng.integers(-10, 11, len(option))
    relaxation = relax(np.arange(orders + 1) * places, cost, loads, pools)
    highs = highs_with({})
    whole_program(relaxation).pass_to(highs)
    highs.run()
    bound = Bounding(relaxation, "quick", cutting=False).last(never).bound
    assert bound == pytest.approx(highs.getObjectiveValue(), rel=1e-4)


def test_the_results_do_not_depend_on_when_they_are_asked_for():
    relaxation = relaxed(generate_week(orders=200))
    early = Bounding(relaxation, "normal")
    first, last = early.first(never), early.last(never)
    late = Bounding(relaxation, "normal")
    assert late.last(never).bound == last.bound > first.bound
    assert (late.first(never).rented == first.rented).all()


def test_a_cancel_ends_the_thread_and_proves_nothing_early():
    relaxation, before = relaxed(generate_week(items=200)), set(threading.enumerate())
    bounding = Bounding(relaxation, "thorough")
    assert bounding.first(lambda: True) is None
    bounding.cancel()
    for thread in set(threading.enumerate()) - before:
        thread.join(30)
        assert not thread.is_alive()
    assert bounding.proven is None
