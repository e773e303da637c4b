import random
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

import solver
from solver import Capacity, InputError, Plan, Rules, SafetyStock, Settings
from solver.exporting.formats.csv_text import csv_of
from solver.exporting.week_sheets import table_sheet
from solver.exporting.writing import write_output
from solver.importing import read_input
from solver.project import Project
from solver.review.alternatives import moves_of, swaps_of
from solver.review.explanation import explain
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.rules import WEEKDAYS
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import evaluate
from solver.scoring.proof import seal
from solver.settings import Objective, Thresholds
from solver.tables.limit_tables import CAPACITY, SAFETY_STOCK
from solver.week import Item, Line, Option, Order, Week, declare_ids
from tests.weeks import MONDAY, TINY, random_week


def limited_week(seed):
    rng, week = random.Random(seed), random_week(seed, orders=8)
    days = [None, *WEEKDAYS[:3], *week.dates]
    rules = Rules(
        capacity=tuple(
            Capacity(place.id, rng.randint(0, 2), day)
            for place in week.warehouses
            for day in rng.sample(days, 3)
        ),
        safety_stock=tuple(SafetyStock(*row, rng.randint(0, 60)) for row in list(week.stock)[::2]),
    )
    return replace(week, rules=rules)


def recounted(week, places, objective):
    """(safety cost, excess trucks), from the definitions alone."""
    levels, loads = {key: list(row) for key, row in week.stock.items()}, Counter()
    for order in week.orders:
        for option in (each for each in order.options if each.warehouse == places.get(order.id)):
            day = max(0, (order.date - week.first_day).days - option.delay)
            loads[option.warehouse, day] += day < week.days
            for item, quantity in order.lines:
                row = levels[option.warehouse, item]
                row[day:] = [level - quantity for level in row[day:]]
    stated = {(row.warehouse, row.day): row.trucks for row in week.rules.capacity}
    excess = 0
    for (place, day), trucks in loads.items():
        keys = week.date_of(day), WEEKDAYS[week.date_of(day).weekday()], None
        limit = next((stated[place, key] for key in keys if (place, key) in stated), trucks)
        excess += max(0, trucks - limit)
    minimums = {row[:2]: row.minimum for row in week.rules.safety_stock}
    prices, safety = {item.id: item.price for item in week.items}, 0.0
    for key, row in levels.items():
        rise = max(0, week.stock[key][-1] - week.stock[key][0]) / (week.days - 1)
        least = minimums.get(key, int(objective.safety_days * rise))
        below = [min(least, max(0, least - level)) for level in row]
        units = sum(below) if objective.stock_cost == "daily" else max(below)
        safety += objective.safety_share * prices[key[1]] * units
    return safety, excess


@pytest.mark.parametrize("stock_cost", ["daily", "peak"])
@pytest.mark.parametrize("seed", range(12))
def test_figures_and_the_reviews_prices_equal_a_recount(seed, stock_cost):
    week, objective = limited_week(seed), Objective(0.3, stock_cost, 0.5, 0.25)
    places = {order.id: order.options[0].warehouse for order in week.orders if order.options}
    evaluation = evaluate(week, Plan(assignments=places), objective)
    figures, now = evaluation.figures, recounted(week, places, objective)
    assert (figures.safety_cost, figures.excess_trucks) == pytest.approx(now)
    assert figures.total_cost == pytest.approx(figures.transport_cost + figures.stock_cost)
    weighed = objective.weigh(figures.transport_cost, figures.stock_cost + now[0])
    assert figures.objective == pytest.approx(weighed)
    for order in places:
        for other in (*moves_of(evaluation, order), *swaps_of(evaluation, order)):
            moved = {order: other.warehouse} | (
                {other.partner: places[order]} if other.partner else {}
            )
            change = np.subtract(recounted(week, places | moved, objective), now)
            terms = other.price.terms
            assert (terms.get("safety_cost", 0), other.price.excess) == pytest.approx(change)


def three_trucks(*capacity, **rules):
    both = (Option("North", 100), Option("South", 150))
    orders = tuple(Order(name, MONDAY + timedelta(1), (Line("box", 10),), both) for name in "ABC")
    return declare_ids(
        Week(
            first_day=MONDAY,
            days=2,
            orders=orders,
            stock={("North", "box"): (40, 40), ("South", "box"): (40, 40)},
            items=(Item("box", 100),),
            rules=Rules(capacity=capacity, **rules),
        )
    )


def evaluation_of(week, *places, pins=""):
    plan = Plan(assignments=dict(zip("ABC", places, strict=True)), pins=frozenset(pins))
    return evaluate(week, plan, Objective())


def test_the_review_says_that_the_cheaper_warehouse_is_full():
    evaluation = evaluation_of(three_trucks(Capacity("North", 2)), "North", "North", "South")
    said = explain(evaluation, "C", moves_of(evaluation, "C"))
    assert said == "North is 50 cheaper, but is full on Tuesday."
    assert not queue_of(evaluation, Thresholds(saving=1)).orders


def test_the_review_says_that_the_cheaper_warehouse_keeps_a_reserve():
    week = three_trucks(safety_stock=(SafetyStock("North", "box", 20),))
    evaluation = evaluation_of(week, "North", "North", "South")
    assert "would draw on its reserve" in explain(evaluation, "C", moves_of(evaluation, "C"))


def test_as_many_orders_are_flagged_as_a_day_has_too_many():
    evaluation = evaluation_of(three_trucks(Capacity("North", 1)), "North", "North", "North")
    assert queue_of(evaluation, Thresholds()).count_of(Reason.OVER_CAPACITY) == 2


@pytest.mark.parametrize(
    ("capacity", "pins", "excess", "cause"),
    [
        ((Capacity("North", 0), Capacity("South", 0)), "", 3, "every other warehouse is full"),
        ((Capacity("North", 1), Capacity("South", 1)), "", 1, "every other warehouse is full"),
        ((Capacity("North", 1),), "AB", 1, "2 orders are pinned."),
    ],
)
def test_capacity_that_cannot_be_met_gives_a_plan_and_says_why(capacity, pins, excess, cause):
    week = three_trucks(*capacity)
    result = solver.solve(week, start=evaluation_of(week, *["North"] * 3, pins=pins).plan)
    assert (result.figures.unassigned, result.figures.excess_trucks) == (0, excess)
    (notice,) = warnings_of(result.evaluation)
    assert "is over capacity on 2026-03-17" in str(notice)
    assert cause in str(notice)


def test_a_proof_does_not_outlive_its_reserve_or_its_excess():
    week = three_trucks(Capacity("North", 2), safety_stock=(SafetyStock("North", "box", 5),))
    proven = evaluation_of(week, "North", "North", "South")
    bound = seal(350, proven.problem, proven.objective, proven.choice, frozenset(), False)
    plan = replace(proven.plan, bound=bound)
    assert evaluate(week, plan, Objective()).bound
    assert not evaluate(week, plan, Objective(safety_share=0.2)).bound
    overfull = replace(plan, assignments=dict.fromkeys("ABC", "North"))
    assert not evaluate(week, overfull, Objective()).bound


@pytest.mark.parametrize("name", ["week.xlsx", "week.dplan", "csv"])
def test_both_tables_round_trip(name, tmp_path):
    week = read_input([TINY]).project.week
    place, item = next(iter(week.stock))
    days = (None, "Sunday", week.first_day)
    rules = Rules(
        capacity=tuple(Capacity(place, trucks, day) for trucks, day in enumerate(days)),
        safety_stock=(SafetyStock(place, item, 120),),
    )
    week = replace(week, rules=rules)
    if name == "csv":
        for number, table in enumerate((CAPACITY, SAFETY_STOCK)):
            (tmp_path / f"{number}.csv").write_bytes(csv_of(table_sheet(table, week)))
        assert read_input([TINY, *tmp_path.iterdir()]).project.week == week
    else:
        write_output(tmp_path / name, Project(week=week))
        assert read_input([tmp_path / name]).project.week == week


@pytest.mark.parametrize(
    "text",
    [
        "warehouse,trucks,day\nMadrid,1,\nMadrid,-1,Monday\n",
        "warehouse,trucks,day\nMadrid,1,\nMadrid,2.5,Monday\n",
        "warehouse,trucks,day\nMadrid,1,\nMadrid,2,someday\n",
        "almacén;camiones;día\nMadrid;1;lunes\nMadrid;2;Monday\n",
        "warehouse,item,minimum\nMadrid,a,1\nMadrid,b,-4\n",
    ],
)
def test_a_bad_value_is_refused_at_its_row(text, tmp_path):
    (tmp_path / "limits.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=r"limits\.csv.*(row|line) 3"):
        read_input([TINY, tmp_path / "limits.csv"])


@pytest.mark.parametrize("setting", [{"safety_days": -1}, {"safety_share": 1.5}])
def test_settings_outside_their_range_are_refused(setting):
    with pytest.raises(InputError, match="safety-"):
        Settings(**setting)
