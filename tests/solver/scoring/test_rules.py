from dataclasses import replace
from datetime import timedelta

import pytest

from solver.rules import (
    Closure,
    CustomerWarehouse,
    HomeWarehouse,
    ItemNotServed,
    Rules,
    SeasonalDelay,
)
from solver.scoring.problem import compile_week
from solver.scoring.ruled_options import RuledOut
from solver.search.solve import solve
from solver.settings import METHODS, Settings
from solver.week import Item, Line, Order, Rate, Week, declare_ids
from tests.weeks import MONDAY

WEDNESDAY, THURSDAY = MONDAY + timedelta(2), MONDAY + timedelta(3)
WEEK = declare_ids(
    Week(
        first_day=MONDAY,
        orders=(Order("A", THURSDAY, (Line("crate", 5), Line("box", 5)), (), "North", "Mart"),),
        rates=(Rate("North", "Near", 10, 1), Rate("North", "Far", 90, 0)),
        items=(Item("crate", 1.0), Item("box", 1.0)),
        stock={(w, i): (50,) * 7 for w in ("Near", "Far") for i in ("crate", "box")},
    )
)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("rules", "reason"),
    [
        (Rules(customer_warehouses=(CustomerWarehouse("Mart", "Far"),)), RuledOut.CUSTOMER),
        (Rules(items_not_served=(ItemNotServed("Near", "box"),)), RuledOut.ITEM_NOT_SERVED),
        (Rules(closures=(Closure("Near", WEDNESDAY, WEDNESDAY),)), RuledOut.CLOSED),
    ],
)
def test_a_removed_option_is_never_used_and_keeps_its_reason(method, rules, reason):
    result = solve(replace(WEEK, rules=rules), Settings(method=method))
    assert result.plan.assignments == {"A": "Far"}
    assert result.evaluation.problem.ruled_options.ruled_out.tolist() == [reason, RuledOut.NO]


def test_rules_for_others_change_nothing():
    rules = Rules(
        customer_warehouses=(CustomerWarehouse("Other", "Far"),),
        closures=(Closure("Near", THURSDAY, THURSDAY),),
        seasonal_delays=(SeasonalDelay("Near", "box", MONDAY, WEDNESDAY, 2),),
    )
    assert compile_week(replace(WEEK, rules=rules)).fingerprint == compile_week(WEEK).fingerprint


def test_an_order_takes_the_largest_seasonal_delay_of_its_items():
    delays = (
        SeasonalDelay("Near", "box", THURSDAY, THURSDAY, 2),
        SeasonalDelay("Near", "crate", MONDAY, THURSDAY, 1),
    )
    problem = compile_week(replace(WEEK, rules=Rules(seasonal_delays=delays)))
    assert problem.option_day.tolist() == [0, 3]


def test_greedy_tries_the_home_warehouse_first():
    greedy = Settings(method="greedy")
    week = replace(WEEK, rules=Rules(home_warehouses=(HomeWarehouse("North", "Far"),)))
    assert solve(WEEK, greedy).plan.assignments == {"A": "Near"}
    assert solve(week, greedy).plan.assignments == {"A": "Far"}
