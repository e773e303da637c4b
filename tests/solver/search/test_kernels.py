"""The search's fast ways to price stock, each against a plain recount of the ledger."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.search.costs import costs_of
from solver.search.improvement.annealing import Annealing, Schedule
from solver.search.improvement.core import Core
from solver.search.improvement.descent import descend
from solver.search.placing import Placing
from solver.settings import STOCK_COSTS, Objective
from tests.solver.search.random_tasks import KINDS, random_task, recounted

pytestmark = pytest.mark.parametrize("stock_cost", STOCK_COSTS)
seeds, few = st.integers(0, 10**6), settings(max_examples=30)


class Case:
    """A small task, with a plan drawn by lot."""

    def __init__(self, seed, stock_cost, kinds=KINDS):
        self.rng = np.random.default_rng(seed)
        kind, objective = self.rng.choice(kinds), Objective(0.3, stock_cost)
        self.task = random_task(seed, objective, kind, orders=15, items=3, days=4)
        self.problem = problem = self.task.problem
        self.costs = costs_of(self.task, 0.3)
        counts = problem.option_counts
        lots = problem.option_start[:-1] + self.rng.integers(np.maximum(counts, 1))
        self.choice = np.where(counts > 0, lots, -1)
        self.free = np.flatnonzero(counts[problem.option_order] > 1)
        assume(len(self.free))

    def value(self, choice):
        excess, value, _ = recounted(self.task, choice)
        return value + self.task.excess_price * excess

    def annealing(self, temperature):
        core = Core(self.costs, self.choice, self.free)
        return Annealing(core, core.cost, Schedule(temperature, 1e-6, 1.0, temperature), self.rng)


@few
@given(seeds)
def test_a_plan_scores_its_recount(stock_cost, seed):
    case = Case(seed, stock_cost)
    assert case.costs.value(case.choice) == pytest.approx(case.value(case.choice))
    score = case.task.score(case.choice)
    assert (score.excess, score.value) == pytest.approx(recounted(case.task, case.choice)[:2])


@few
@given(seeds)
def test_placing_adds_up_order_by_order_to_the_recount(stock_cost, seed):
    case = Case(seed, stock_cost)
    placing = Placing(case.task)
    excess, _, stock = recounted(case.task, placing.choice)
    for order in np.flatnonzero(case.problem.option_counts > 1):
        stock += placing.added_cost(placing.lines_of(order), case.choice[order])
        excess += placing.added_excess(case.choice[order])
        placing.place(order, case.choice[order])
        assert (excess, stock) == pytest.approx(recounted(case.task, placing.choice)[::2], abs=1e-6)


@few
@given(seeds)
def test_the_annealers_value_changes_as_the_recount_does(stock_cost, seed):
    case = Case(seed, stock_cost)
    annealing = case.annealing(temperature=1e4)
    outside_the_core = case.value(case.choice) - annealing.value()
    for _ in range(3):
        annealing.epoch(0.0)
        expected = case.value(annealing.choice())
        assert annealing.value() + outside_the_core == pytest.approx(expected, abs=1e-5)


@few
@given(seeds)
def test_a_cold_annealer_takes_no_step_that_the_recount_finds_dearer(stock_cost, seed):
    case = Case(seed, stock_cost)
    annealing = case.annealing(temperature=1e4)
    for _ in range(3):
        before = case.value(annealing.choice())
        annealing.epoch(1.0)
        assert case.value(annealing.choice()) <= before + 1e-3


@few
@given(seeds)
def test_descent_ends_where_the_recount_finds_no_better_move(stock_cost, seed):
    case = Case(seed, stock_cost)
    ended = descend(case.task, case.choice, lambda: False)
    value = case.value(ended)
    assert value <= case.value(case.choice) + 1e-6
    for option in case.free:
        moved = ended.copy()
        moved[case.problem.option_order[option]] = option
        assert case.value(moved) >= value - 1e-6
