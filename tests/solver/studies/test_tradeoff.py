from dataclasses import replace
from itertools import pairwise, product

import pytest

from solver.generator import generate_week
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.settings import Objective
from solver.studies.tradeoff import WANTED_GAP, adopt_point, trade_off
from tests.weeks import JULY, random_week, shared

PROJECT = Project(week=random_week(4, orders=14, warehouses=4))


def is_undominated(curve):
    return all(a.transport < b.transport and a.stock > b.stock for a, b in pairwise(curve))


@pytest.mark.parametrize("seed", range(4))
def test_no_plan_of_a_small_week_beats_a_point(seed):
    week = random_week(seed)
    curve = trade_off(Project(week=week))
    places = [[option.warehouse for option in order.options] or [""] for order in week.orders]
    plans = (
        Plan(assignments=dict(zip(week.order_index, c, strict=True))) for c in product(*places)
    )
    every = [evaluate(week, plan, Objective()).figures for plan in plans]
    assert curve[0].transport == pytest.approx(min(each.transport_cost for each in every))
    for point, each in product(curve, every):
        no_worse = each.transport_cost <= point.transport and each.stock_cost <= point.stock
        assert not no_worse or each.total_cost == pytest.approx(point.transport + point.stock)


def test_no_point_is_dominated_while_they_arrive():
    seen = []
    curve = trade_off(PROJECT, 5, seen.append)
    assert len(curve) == 5 and seen[-1] == curve
    assert all(map(is_undominated, seen))


def test_every_point_keeps_the_pins():
    week = PROJECT.week
    order = next(order for order in week.orders if len(order.options) > 2)
    dearest = max(order.options, key=lambda option: option.cost).warehouse
    plan = Plan(assignments={order.id: dearest}, pins=frozenset({order.id}))
    curve = trade_off(replace(PROJECT, plan=plan), 3)
    assert {point.evaluation.plan.assignments[order.id] for point in curve} == {dearest}


@pytest.mark.parametrize("factor", [0.001, 1000])
def test_the_points_spread_whatever_stock_is_worth_against_transport(factor):
    week = PROJECT.week
    dearer = replace(week, items=tuple(i._replace(price=i.price * factor) for i in week.items))
    curve, usual = trade_off(Project(week=dearer), 5), trade_off(PROJECT, 5)
    assert len(curve) == 5
    assert curve[-1].stock / factor <= 1.05 * usual[-1].stock


def test_a_week_with_no_shortage_has_one_point():
    week = generate_week(orders=20)
    plenty = replace(week, stock=dict.fromkeys(week.stock, (10**7,) * week.days))
    assert [point.stock for point in trade_off(Project(week=plenty))] == [0]


def test_stopping_keeps_the_finished_points():
    seen = []
    assert len(trade_off(PROJECT, 9, seen.append, lambda: len(seen) >= 2)) == 2


def test_browsing_the_points_keeps_the_planners_plan_and_no_other():
    problem = compile_week(PROJECT.week)
    own = Plan(name="own", assignments=problem.assignments_of(problem.cheapest))
    project = replace(PROJECT, plan=own)
    curve = trade_off(project, 3)
    for point in curve:
        project = adopt_point(project, point, curve)
        now = evaluate(project.week, project.plan, project.settings.objective)
        assert (now.figures, now.gap) == (point.evaluation.figures, point.evaluation.gap)
    assert project.kept_plans == (own,)


def test_july_has_nine_spread_points_near_their_bounds():
    curve = trade_off(read_input([shared(JULY)]).project)
    assert len(curve) == 9 and is_undominated(curve)
    assert max(point.evaluation.gap for point in curve) <= WANTED_GAP
    width = curve[-1].transport - curve[0].transport
    assert max(b.transport - a.transport for a, b in pairwise(curve)) < width / 3
