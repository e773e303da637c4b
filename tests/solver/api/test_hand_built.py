import json
import re
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

import solver
from solver import Closure, Item, Line, Option, Order, Plan, Rate, Rules, Warehouse, Week, cli

DAY = date(2026, 3, 16)
NAN = float("nan")
GREEDY = solver.Settings(method="greedy")
FIRST = Order("1", DAY, (Line("7", 8),), (Option("10", 90.0), Option("20", 150.0, 1)))
SECOND = Order("2", DAY, (Line("7", 5),), zone="5")
WEEK = Week(
    first_day=DAY,
    days=2,
    orders=(FIRST, SECOND),
    stock={("10", "7"): (8, 8), ("20", "7"): (-1, 8)},
    items=(Item("7", 300.0),),
    warehouses=(Warehouse("10"), Warehouse("20")),
    rates=(Rate("5", "10", 100.0), Rate("5", "20", 140.0)),
)
PLAN = Plan(assignments={"1": "10", "2": "10"})


def first(**changes):
    return {"orders": (FIRST._replace(**changes), SECOND)}


def row(levels):
    return {"stock": {**WEEK.stock, ("10", "7"): levels}}


NUMBERED = {
    "orders": [Order(1, DAY, [(7, 8)], [(10, 90), (20, 150, 1)]), (2, DAY, [(7.0, 5)], (), 5)],
    "stock": {(10, 7): [8, 8], (20, np.int64(7)): [-1, 8]},
    "items": [Item(7, 300)],
    "warehouses": [Warehouse(10), Warehouse(20)],
    "rates": [Rate(5, 10, 100), Rate(5, 20, 140)],
}
SAME = [
    NUMBERED,
    {"first_day": datetime(2026, 3, 16, 9), "days": np.int32(2)},
    {"warehouses": [*WEEK.warehouses, Warehouse("10")]},
    {"orders": [SimpleNamespace(**FIRST._asdict()), list(SECOND)]},
    first(date=pd.Timestamp("2026-03-16 23:00")),
    first(date=np.datetime64("2026-03-16T10:00:00.000000000")),
    first(id=np.str_("1"), zone=None, customer=NAN),
    first(lines=[["7", np.float32(8)]]),
    first(options=(("10", Decimal(90)), Option("20", "150", 1.0))),
    row(np.array([8.0, 8.0])),
    row(pd.Series([8, 8])),
]
MALFORMED = [
    ({"first_day": "2026-03-16"}, "week.first_day: It must be a datetime.date, not '2026-03-16'"),
    ({"days": 0}, "week.days: It must be from 1"),
    ({"days": 10**9}, "week.days: It must be from 1"),
    ({"orders": iter(WEEK.orders)}, "week.orders: It must be a tuple or a list"),
    ({"orders": FIRST}, "week.orders[0]: It must be Order("),
    ({"orders": pd.DataFrame({"id": [1]})}, "week.orders: It must be a tuple or a list"),
    (first(date="16/03/2026"), "week.orders[0].date: It must be a datetime.date"),
    (first(date=pd.NaT), "week.orders[0].date"),
    (first(id=None), "week.orders[0].id: It must be text, not None"),
    (first(lines=Line("7", 8)), "week.orders[0].lines[0]: It must be Line(item, quantity)"),
    (first(lines=(Line("7", NAN),)), "lines[0].quantity: It must be a whole number, not nan"),
    (first(lines=(Line("7", -1),)), "lines[0].quantity: It must be 0 or more"),
    (first(lines=(Line("8", 1),)), "week.orders[0].lines[0].item: '8' is not in week.items"),
    (first(options=(Option("10", 1.0), Option("20", NAN))), "options[1].cost: It must be a finite"),
    (first(options=(Option("10", 1, 1.5),)), "options[0].delay: It must be a whole number"),
    (first(options=(Option("30", 1),)), "options[0].warehouse: '30' is not in week.warehouses"),
    (first(options=(Option("10", 1), Option("10", 2))), "week.orders[0].options: It has two"),
    (first(id=2), "week.orders: It lists '2' twice"),
    (row((8,)), "week.stock[('10', '7')]: It must hold a level for each of the 2 days, not 1"),
    (row((8, 8, 8)), "each of the 2 days, not 3"),
    (row(8), "week.stock[('10', '7')]: It must be a tuple or a list, not 8"),
    (row((8, NAN)), "week.stock[('10', '7')][1]: It must be a finite number"),
    ({"stock": {"10": (1, 1)}}, "a key of week.stock: It must be a tuple of 2 ids"),
    ({"stock": {("30", "7"): (1, 1)}}, "'30' is not in week.warehouses"),
    ({"stock": []}, "week.stock: It must be a dict"),
    ({"items": (Item("7", "free"),)}, "week.items[0].price: It must be a finite number"),
    ({"items": (Item("7", 1), Item("7", 2))}, "week.items: It lists '7' twice"),
    ({"rates": (Rate("5", "30", 1),)}, "week.rates[0].warehouse: '30' is not in"),
    ({"rules": None}, "week.rules: It must be a solver.Rules"),
    ({"rules": Rules(closures=[Closure("10", DAY, "x")])}, "week.rules.closures[0].last_day"),
]


@pytest.mark.parametrize("changes", SAME)
def test_other_spellings_of_a_week_score_and_save_as_that_week(changes, tmp_path):
    week = replace(WEEK, **changes)
    assert solver.score(week, PLAN) == solver.score(WEEK, PLAN)
    solver.write_plan(tmp_path / "week.dplan", week, solver.solve(week, GREEDY).plan)
    assert solver.read_week(tmp_path / "week.dplan") == WEEK


@pytest.mark.parametrize(("changes", "message"), MALFORMED)
def test_every_call_names_the_place_and_cause_of_a_malformed_week(changes, message, tmp_path):
    week = replace(WEEK, **changes)
    solver.write_plan(tmp_path / "plan.json", WEEK, PLAN)
    for call in (
        lambda: solver.solve(week),
        lambda: solver.score(week, PLAN),
        lambda: solver.frames(week),
        lambda: solver.review_plan(week, PLAN),
        lambda: solver.compare_plans(week, [PLAN]),
        lambda: solver.read_plan(tmp_path / "plan.json", week),
        lambda: solver.write_plan(tmp_path / "week.dplan", week, PLAN),
    ):
        with pytest.raises(solver.InputError, match=re.escape(message)):
            call()
    assert not (tmp_path / "week.dplan").exists()


def test_a_solve_answers_in_the_numbers_that_the_week_uses_for_ids():
    start = Plan(assignments={1: 20, 2: None}, pins={1})
    plan = solver.solve(replace(WEEK, **NUMBERED), GREEDY, start=start).plan
    assert (plan.assignments, plan.pins) == ({1: 20, 2: 10}, {1})


def test_stock_may_hold_parts_of_a_unit_but_is_not_saved_without_them(tmp_path):
    week = replace(WEEK, **row((12.5, 13)))
    assert solver.score(week, PLAN).stock_cost == 450
    with pytest.raises(solver.InputError, match="must hold whole units"):
        solver.write_plan(tmp_path / "week.dplan", week, PLAN)


def test_a_week_is_checked_again_after_its_stock_or_a_list_changes():
    week = replace(WEEK, stock=dict(WEEK.stock))
    solver.score(week, PLAN)
    week.stock["10", "7"] = (1,)
    with pytest.raises(solver.InputError, match="each of the 2 days"):
        solver.score(week, PLAN)
    week = replace(WEEK, orders=[FIRST])
    solver.score(week, PLAN)
    week.orders.append(SECOND)
    assert solver.score(week, PLAN) == solver.score(WEEK, PLAN)


def test_declare_ids_lists_what_a_loosely_typed_week_uses():
    assert solver.declare_ids(replace(WEEK, **NUMBERED | {"warehouses": ()})) == WEEK


def test_a_dict_is_no_plan():
    with pytest.raises(solver.InputError, match=r"plan: It must be a solver\.Plan, not dict"):
        solver.score(WEEK, PLAN.assignments)


def test_review_and_comparison_equal_the_json_of_their_commands(tmp_path, capsys):
    plan, project = replace(PLAN, name="Mine"), str(tmp_path / "week.dplan")
    solver.write_plan(project, WEEK, plan)
    cli.main(["review", project, "--json"])
    reviewed = json.loads(capsys.readouterr().out)
    assert reviewed["flagged"]
    assert solver.review_plan(WEEK, plan) == reviewed
    cli.main(["compare", project, "--json", "--orders"])
    assert solver.compare_plans(WEEK, [plan]) == json.loads(capsys.readouterr().out)
