import json
from dataclasses import replace

import numpy as np
import pytest

from solver.cli import main
from solver.compare.comparison import entries_of
from solver.errors import InputError
from solver.plan import Plan
from solver.scoring.problem import compile_week
from solver.scoring.reserve import minimum_levels
from solver.settings import Objective
from solver.studies.stress import stress_test
from solver.week import Purchase, Transfer
from tests.recount import recount
from tests.weeks import TINY, random_week


def entries(week, stock_cost="daily"):
    plans = [
        Plan(assignments={o.id: o.options[end].warehouse for o in week.orders if o.options})
        for end in (0, -1)
    ]
    return entries_of(week, zip("ab", plans, strict=True), Objective(0.5, stock_cost))


@pytest.mark.parametrize("stock_cost", ["daily", "peak"])
def test_each_draw_is_the_recount_of_a_week_with_other_returns(stock_cost):
    week = random_week(3, orders=12, days=4)
    test = stress_test(entries(week, stock_cost), noise=0.3, draws=5, seed=7)
    stock = np.array(list(week.stock.values()), dtype=float)
    factors = 1 + 0.3 * np.random.default_rng(7).standard_normal((5, len(stock), 3))
    for draw, factor in enumerate(factors):
        levels = np.hstack([stock[:, :1], np.diff(stock) * factor]).cumsum(axis=1)
        drawn = replace(week, stock=dict(zip(week.stock, levels.tolist(), strict=True)))
        for plan in test.plans:
            expected = sum(recount(drawn, plan.entry.evaluation.plan.assignments, stock_cost))
            assert plan.costs[draw] == pytest.approx(expected)


@pytest.mark.parametrize(("days", "noise"), [(3, 0), (1, 0.5)])
def test_with_nothing_to_be_off_every_week_goes_as_planned(days, noise):
    for plan in stress_test(entries(random_week(1, days=days)), noise).plans:
        assert plan.mean_cost == pytest.approx(plan.planned_cost)
        assert plan.bad_week_cost == pytest.approx(plan.planned_cost)
        assert len(plan.risks) == plan.entry.evaluation.figures.shortages


@pytest.mark.parametrize("in_stock", [False, True])
def test_transfers_and_purchases_are_no_uncertain_returns(in_stock):
    week = random_week(3, orders=12, days=4)
    tuesday, moved = week.dates[1], {("W0", "item0"): -7, ("W1", "item0"): 7, ("W1", "item1"): 9}
    stock = {}
    for row, levels in week.stock.items():
        stock[row] = (levels[0], *[levels[0] + in_stock * moved.get(row, 0)] * 3)
    week = replace(
        week,
        stock=stock,
        transfers=(Transfer("T", "W0", "W1", tuesday, "item0", 7, 5.0, 0, in_stock),),
        purchases=(Purchase("W1", "item1", tuesday, 9, in_stock),),
    )
    for plan in stress_test(entries(week), noise=0.5).plans:
        assert plan.costs == pytest.approx(plan.planned_cost)
    assert minimum_levels(compile_week(week), Objective(safety_days=2)) is None


def test_the_risks_add_up_to_the_mean_and_the_unforeseen_come_first():
    (plan, _) = stress_test(entries(random_week(5, orders=12, items=4)), noise=0.5).plans
    assert sum(r.added_cost for r in plan.risks) == pytest.approx(
        plan.mean_cost - plan.planned_cost
    )
    foreseen = [risk.short_as_planned for risk in plan.risks]
    assert foreseen == sorted(foreseen)
    assert not foreseen[0]


@pytest.mark.parametrize("wrong", [{"noise": -0.1}, {"noise": float("nan")}, {"draws": 0}])
def test_senseless_assumptions_are_refused(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        stress_test(entries(random_week(1)), **wrong)


def test_the_command_solves_first_where_it_is_given_no_plan(capsys):
    assert main(["study", "stress", str(TINY), "--draws", "50", "--json"]) == 0
    (row,) = json.loads(capsys.readouterr().out)["rows"]
    assert row["total_cost"] == pytest.approx(2126.13 + 4317.60)
    assert row["mean_total_cost"] < row["p95_total_cost"]
    assert main(["study", "tradeoff", str(TINY), "--noise", "0.1"]) == 2
