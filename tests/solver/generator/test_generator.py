import numpy as np
import pytest

from solver.errors import InputError
from solver.generator import generate_week
from solver.generator.tables import table_files, write_tables
from solver.importing import read_input
from solver.importing.sample import sample_project
from solver.plan import Plan
from solver.resources import resource_path
from solver.scoring.checks import warnings_of, week_errors
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.search.solve import solve
from solver.settings import Objective, Settings
from tests.weeks import JULY, shared

SHAPES = [
    {"orders": 0},
    {"orders": 1},
    {"orders": 5, "warehouses": 1, "items": 1, "days": 1},
    {"orders": 40, "warehouses": 90, "items": 2, "days": 2},
    {"orders": 300, "warehouses": 5, "items": 40, "days": 28},
]


def facts(week):
    problem = compile_week(week)
    demand = np.bincount(problem.line_item, problem.line_quantity, len(week.items))
    use = np.sort(demand[demand > 0] / problem.stock[:, demand > 0, -1].sum(axis=0))
    return {
        "zones": len({order.zone for order in week.orders}),
        "ordered items": len(use),
        "one option": np.mean(problem.option_counts == 1),
        "ten options": np.mean(problem.option_counts == 10),
        "one line": np.mean(np.diff(problem.line_start) == 1),
        "most lines": np.diff(problem.line_start).max(),
        "small load": np.percentile(problem.units, 5),
        "median load": np.median(problem.units),
        "large load": np.percentile(problem.units, 95),
        "monday": np.mean([order.date.weekday() == 0 for order in week.orders]),
        "cheapest trip": problem.typical_trip,
        "any trip": np.median(problem.option_cost),
        "same day": np.mean(problem.option_delay == 0),
        "highest price": problem.price.max(),
        "orders with the scarce item": np.bincount(problem.line_item).max() / len(week.orders),
        "scarce use": use[-1],
        "negative cells": np.mean(problem.stock < 0),
        "copies": 1 - len({order[1:5] for order in week.orders}) / len(week.orders),
    }


@pytest.mark.parametrize("seed", [1, 2])
def test_a_week_is_shaped_like_a_real_one(seed):
    real = read_input([shared(JULY)]).project.week
    assert facts(generate_week(seed=seed)) == pytest.approx(facts(real), rel=0.15)


def test_a_seed_repeats_its_week_and_another_does_not():
    assert generate_week(orders=50) == generate_week(orders=50) != generate_week(orders=50, seed=2)


@pytest.mark.parametrize("shape", SHAPES)
def test_any_size_is_sound_and_reads_back_from_its_tables(shape, tmp_path):
    week = generate_week(**shape)
    size = len(week.orders), len(week.warehouses), len(week.items), week.days
    assert size == tuple(({"orders": 0, "warehouses": 14, "items": 16, "days": 7} | shape).values())
    assert week_errors(compile_week(week)) == []
    assert warnings_of(evaluate(week, Plan(), Objective())) == []
    write_tables(tmp_path, week)
    loaded = read_input([tmp_path])
    assert loaded.project.week == week
    assert len(loaded.warnings) == (0 if week.orders else 1)


@pytest.mark.parametrize("orders", [30, 2000, 10_000])
def test_stock_is_scarce_at_every_size(orders):
    week = generate_week(orders=orders)
    assert solve(week, Settings(method="greedy")).plan.remainder
    # No plan avoids a shortage: even loaded as late as can be, the network runs out for a day.
    problem = compile_week(week)
    latest = np.maximum.reduceat(problem.option_day, problem.option_start[:-1])
    scarce = problem.line_item == 0
    loaded = np.bincount(latest[problem.line_order[scarce]], problem.line_quantity[scarce], 7)
    assert (problem.stock[:, 0].sum(axis=0) < loaded.cumsum()).any()


@pytest.mark.parametrize("shape", [{"orders": -1}, {"warehouses": 0}, {"items": 0}, {"days": 0}])
def test_an_impossible_size_is_refused_by_name(shape):
    with pytest.raises(InputError, match=next(iter(shape))):
        generate_week(**shape)


def test_the_built_in_sample_is_the_default_week():
    week = generate_week()
    shipped = {path.name: path.read_bytes() for path in resource_path("sample").glob("*.csv")}
    if shipped != table_files(week):
        pytest.fail("Run: python tasks.py run sample resources/sample --force")
    assert sample_project().week == week
