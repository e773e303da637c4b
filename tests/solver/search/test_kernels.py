"""The search's fast ways to price stock, each against a plain recount of the ledger."""

from itertools import product

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.search.building.placing import Placing
from solver.search.costs import costs_of
from solver.search.improvement.annealing import Annealing, Schedule
from solver.search.improvement.beam.outlook import outlook_of
from solver.search.improvement.beam.patch import patch_of
from solver.search.improvement.beam.search import beam_search
from solver.search.improvement.core import core_of
from solver.search.improvement.descent import descend
from solver.search.improvement.moves import Moves
from solver.search.improvement.proposals import Arcs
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
        self.core = core_of(self.costs, self.choice, self.free)

    def value(self, choice):
        excess, value, _ = recounted(self.task, choice)
        return value + self.task.excess_price * excess

    def moved(self, options):
        choice = self.choice.copy()
        choice[self.problem.option_order[options]] = options
        return choice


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
def test_a_core_and_a_part_of_it_change_as_the_recount_does(stock_cost, seed):
    case = Case(seed, stock_cost)
    core, before = case.core, case.value(case.choice)
    part = core.part(core.first_choice, np.flatnonzero(core.owner % 2 == 0))
    for each, numbers in ((core, core.options), (part, core.options[part.options])):
        other = case.rng.integers(each.start[:-1], each.start[1:])
        change = each.value(other) - each.value(each.first_choice)
        assert change == pytest.approx(case.value(case.moved(numbers[other])) - before, abs=1e-5)


@few
@given(seeds)
def test_proposals_are_priced_and_made_as_the_recount_says(stock_cost, seed):
    case = Case(seed, stock_cost)
    core, current, before = case.core, case.core.first_choice, case.value(case.choice)
    levels, targets = core.levels_of(current), np.setdiff1d(range(len(core.owner)), current)
    proposals = Arcs(core, core.draws, current, levels, targets, case.rng).draw(20)
    moves = Moves(core, core.draws, current, levels, core.cost, core.price)
    changes = moves.make(proposals, -case.rng.random(len(proposals)), 0.0)
    for options, change in zip(proposals, changes, strict=True):
        after = case.moved(core.options[options[options < len(core.options)]])
        assert change == pytest.approx(case.value(after) - before, abs=1e-5)
    made = case.value(case.moved(core.options[moves.current])) - before
    assert made <= changes.min(initial=0.0) + 1


@few
@given(seeds)
def test_a_cold_annealer_ends_no_dearer_than_it_began(stock_cost, seed):
    case = Case(seed, stock_cost)
    annealing = Annealing(case.core, case.core.cost, Schedule(1e4, 1e-6, 1.0, 1e4), case.rng)
    for _ in range(3):
        annealing.step(1.0)
    after = case.moved(case.core.options[annealing.current])
    assert case.value(after) <= case.value(case.choice) + 1e-3


@few
@given(seeds, st.booleans())
def test_a_wide_beam_finds_a_patchs_optimum_and_a_narrow_one_no_worse_plan(
    stock_cost, seed, by_row
):
    case = Case(seed, stock_cost)
    part = case.core.part(case.core.first_choice, np.flatnonzero(case.core.owner < 5))
    assume(len(part.price))
    current, patch = part.first_choice, patch_of(part, part.cost)
    outlook = outlook_of(patch, current, 1e4, by_row, case.rng)
    every = product(*map(range, part.start[:-1], part.start[1:]))
    optimum = min(part.value(np.array(options)) for options in every)
    wide, narrow = (part.value(beam_search(outlook, current, w, case.rng)) for w in (10_000, 1))
    assert wide == pytest.approx(optimum, abs=1.0)
    assert narrow <= part.value(current) + 1.0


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
