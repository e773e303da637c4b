from dataclasses import replace

import numpy as np
import pytest

from solver.compare import measures, wording
from solver.compare.comparison import compare
from solver.compare.shortage_map import shortage_maps
from solver.generator import generate_week
from solver.importing import read_input, read_plan
from solver.plan import Plan
from solver.scoring.problem import compile_week
from solver.search.solve import solve
from solver.settings import Objective, Settings
from tests.weeks import JULY, shared

WEEK = generate_week(orders=80, items=4)
PROBLEM = compile_week(WEEK)
CHEAP = Plan(name="cheap", assignments=PROBLEM.assignments_of(PROBLEM.cheapest))
BUILT = solve(WEEK, Settings(improve=False, iterations=1)).plan
PARTIAL = replace(BUILT, name="partial", assignments=dict(list(BUILT.assignments.items())[3:]))


def test_the_orders_that_differ_add_up_to_the_change_in_transport():
    comparison = compare(WEEK, [CHEAP, PARTIAL], Objective())
    found = comparison.differences(comparison.subject)
    moved = {o for o, place in CHEAP.assignments.items() if PARTIAL.assignments.get(o) != place}
    assert {each.order for each in found} == moved
    assert sum(each.warehouse < 0 for each in found) == 3
    change = comparison.change(comparison.subject, measures.TRANSPORT)
    assert sum(each.transport_change for each in found) == pytest.approx(change)


def test_a_plan_that_leaves_orders_out_is_never_called_cheaper():
    comparison = compare(WEEK, [CHEAP, PARTIAL, BUILT], Objective())
    assert comparison.subject.name == BUILT.name
    assert "less than “cheap”" in wording.verdict(comparison)
    partial = comparison.entries[1]
    assert "cannot be compared fairly" in wording.verdict(replace(comparison, subject=partial))
    assert "3 orders with no warehouse" in wording.caution(partial)


def test_plans_of_one_name_are_told_apart():
    comparison = compare(WEEK, [CHEAP, CHEAP], Objective())
    assert [entry.name for entry in comparison.entries] == ["cheap", "cheap (2)"]
    assert "same warehouse" in wording.verdict(comparison)


def test_no_share_is_given_of_a_baseline_of_nothing():
    assert measures.share_of_change(5, 0) is None
    assert measures.share_of_change(0, 0) == 0


def test_the_daily_maps_add_up_to_the_negative_units():
    plans = [entry.evaluation for entry in compare(WEEK, [CHEAP, BUILT], Objective()).entries]
    days = [shortage_maps(plans, day, 99, 99) for day in range(WEEK.days)]
    for index, plan in enumerate(plans):
        assert sum(maps.units[index].sum() for maps in days) == plan.figures.negative_units
    worst = shortage_maps(plans, None, 99, 99)
    assert np.array_equal(worst.units[0], np.max([maps.units[0] for maps in days], axis=0))
    small = shortage_maps(plans, None, 1, 1)
    assert small.cut and not worst.cut
    assert max(units.item() for units in small.units) == worst.most


def test_the_published_plan_of_july_costs_more_than_the_companys():
    folder = shared(JULY)
    week = read_input([folder]).project.week
    files = ("company.json", "published-grasp.json")
    comparison = compare(
        week, [read_plan(folder / "plans" / f, week)[0] for f in files], Objective()
    )
    assert comparison.change(comparison.subject, measures.TOTAL) == pytest.approx(739_284.05)
