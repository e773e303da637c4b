from dataclasses import replace
from datetime import timedelta

import pytest

from solver.overview import steps
from solver.overview.causes import short_items
from solver.overview.findings import findings_text
from solver.plan import Plan
from solver.rules import Capacity
from solver.scoring.evaluation import evaluate
from solver.settings import Objective
from solver.week import Item, Line, Option, Order, Purchase, Week, declare_ids
from tests.recount import recount
from tests.weeks import MONDAY, random_week


def planned(here, there, price=2.0):
    """One order takes 10 units from warehouse A on Tuesday."""
    order = Order("O", MONDAY + timedelta(1), (Line("box", 10),), (Option("A", 40.0, 0),))
    stock = {("A", "box"): here, ("B", "box"): there}
    week = Week(first_day=MONDAY, days=3, orders=(order,), stock=stock, items=(Item("box", price),))
    return evaluate(declare_ids(week), Plan(assignments={"O": "A"}), Objective())


def pooled(week):
    """The week with one warehouse that holds all the stock, and the file's negatives left out."""
    stock = {
        ("all", item.id): tuple(
            sum(max(row[day], 0) for (_, name), row in week.stock.items() if name == item.id)
            for day in range(week.days)
        )
        for item in week.items
    }
    orders = tuple(
        order._replace(options=tuple(o._replace(warehouse="all") for o in order.options[:1]))
        for order in week.orders
    )
    return replace(week, stock=stock, orders=orders)


@pytest.mark.parametrize("kind", ["daily", "peak"])
@pytest.mark.parametrize("seed", range(40))
def test_the_causes_add_up_to_a_recount(seed, kind):
    week = random_week(seed, orders=9, items=3, days=4)
    places = {order.id: order.options[0].warehouse for order in week.orders if order.options}
    short = short_items(evaluate(week, Plan(assignments=places), Objective(stock_cost=kind)))
    costs = [each.cost for each in short]
    assert costs == sorted(costs, reverse=True)
    assert sum(costs) == pytest.approx(recount(week, places, kind)[1])
    assert sum(s.already_negative for s in short) == pytest.approx(recount(week, {}, kind)[1])
    for each in short:
        causes = each.already_negative, each.network_lacks, each.misplaced
        assert min(causes) >= 0
        assert sum(causes) == pytest.approx(each.cost)
    lacking = sum(each.network_lacks for each in short)
    in_one_place = recount(pooled(week), dict.fromkeys(places, "all"), kind)[1]
    assert lacking <= in_one_place + 1e-6
    assert kind == "peak" or lacking == pytest.approx(in_one_place)


@pytest.mark.parametrize(
    ("here", "there", "said"),
    [
        ((0, 0, 0), (0, 0, 0), "The network runs out of item box from Tuesday to Wednesday."),
        ((0, 0, 0), (10, 10, 10), "It lies in the wrong place (most is left at B)."),
        (
            (0, 0, 0),
            (0, 2, 2),
            "it, which costs 32. It lies in the wrong place (most is left at B), which costs 8.",
        ),
        ((10, 10, 10), (-1, 0, 0), "warehouse B. The stock file was already negative."),
        ((10, 10, 10), (-1, 0, -1), "on 2 days between Monday and Wednesday"),
        ((0, 0, 10), (0, 10, 0), "Item box runs out on Tuesday. That costs 20, 33% of the total."),
        ((10, 10, 10), (0, 0, 0), "No item runs out at any warehouse."),
    ],
)
def test_the_sentence_names_the_cause(here, there, said):
    assert said in findings_text(planned(here, there))


def test_an_item_without_a_price_is_still_told():
    assert "It has no price" in findings_text(planned((0, 0, 0), (0, 0, 0), price=None))


def test_unassigned_orders_come_first():
    week = planned((0, 0, 0), (-5, 0, 0)).week
    assert findings_text(evaluate(week, Plan(), Objective())).startswith("1 order has no warehouse")


def test_a_purchase_fills_the_hole_in_the_file():
    before = planned((10, 10, 10), (-5, -5, -5))
    week = replace(before.week, purchases=(Purchase("B", "box", MONDAY, 4),))
    [short] = short_items(evaluate(week, before.plan, Objective()))
    assert short.cost == short.already_negative == 6


def test_the_remedies_are_priced_by_the_shortage_and_by_buying_it_once():
    price = steps.remedies_price(planned((0, 0, 0), (0, 0, 0)))
    assert "up to 40 " in price
    assert price.endswith("costs 20.")


def test_trucks_over_capacity_come_before_the_shortages():
    before = planned((0, 0, 0), (0, 0, 0))
    rules = replace(before.week.rules, capacity=(Capacity(warehouse="A", trucks=0),))
    text = findings_text(evaluate(replace(before.week, rules=rules), before.plan, Objective()))
    assert text.startswith("1 truck is more than its warehouse can load that day.\nThe network")
