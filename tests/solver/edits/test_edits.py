from dataclasses import replace
from datetime import timedelta

import pytest

from solver.edits import catalogue, network, orders, plan, stock
from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from solver.rules import Closure, CustomerWarehouse, HomeWarehouse, ItemNotServed, SeasonalDelay
from solver.scoring.evaluation import evaluate
from solver.settings import Objective
from solver.tables import TABLES
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week
from tests.weeks import MONDAY

TUESDAY, WEDNESDAY = MONDAY + timedelta(1), MONDAY + timedelta(2)
BOTH = (Option("N", 100.0), Option("S", 150.0, 1))


@pytest.fixture
def project():
    week = Week(
        first_day=MONDAY,
        days=3,
        orders=(
            Order("1", MONDAY, (Line("crate", 60),), BOTH, "hills", "Mart"),
            Order("2", WEDNESDAY, (Line("crate", 60), Line("lid", 5)), BOTH, "hills"),
            Order("3", TUESDAY, (Line("lid", 5),), zone="coast"),
        ),
        stock={("N", "crate"): (100, 100, 100), ("S", "crate"): (80, 90, 95)},
        items=(Item("crate", 2.0), Item("lid", 0.0)),
        warehouses=(Warehouse("N", "North"), Warehouse("S")),
        rates=(Rate("coast", "S", 40.0),),
    )
    made = Plan(
        assignments={"1": "N", "2": "N", "3": "S"},
        pins=frozenset("1"),
        notes={"1": "gate 4"},
        reviewed=frozenset("12"),
    )
    return Project(week=week, plan=made, kept_plans=(replace(made, name="kept"),))


def figures(project):
    return evaluate(project.week, project.plan, Objective()).figures


def change(project, name, **fields):
    order = project.week.orders[project.week.order_index[name]]
    return orders.change_orders(project, orders={name: order._replace(**fields)})


def test_a_move_pins_and_records_its_exact_cost(project):
    moved = plan.move_orders(project, moves={"2": "S"}, note="asked")
    (entry,) = moved.plan.history
    assert (entry.transport_change, entry.stock_change, entry.orders) == (50, -40, ("2",))
    assert entry.description == "Moved order 2 from North to S"
    assert "2" in moved.plan.pins and moved.plan.notes["2"] == "asked"
    assert moved.week is project.week


def test_a_move_to_a_ruled_out_warehouse_gives_the_rule(project):
    closed = network.set_rows(
        project, table=TABLES["closures"], rows=[Closure("S", TUESDAY, TUESDAY)]
    )
    with pytest.raises(InputError, match="closed on the load day"):
        plan.move_orders(closed, moves={"2": "S"})
    with pytest.raises(InputError, match="North is not an option of order 3"):
        plan.move_orders(project, moves={"3": "N"})


def test_an_order_with_no_warehouse_cannot_be_pinned(project):
    emptied = plan.unassign_orders(project, orders=["1"])
    assert figures(emptied).unassigned == 1 and not emptied.plan.pins
    with pytest.raises(InputError, match="before pinning"):
        plan.set_pins(emptied, orders=["1"], pinned=True)


def test_flagging_asks_for_a_new_review_and_an_empty_note_is_no_note(project):
    assert plan.set_flagged(project, orders=["1"], flagged=True).plan.reviewed == {"2"}
    assert plan.mark_reviewed(project, orders=["3"]).plan.reviewed == set("123")
    assert plan.set_note(project, order="1", note=" ").plan.notes == {}


def test_an_edit_keeps_the_plan_marks_its_order_and_shares_the_rest(project):
    edited = change(project, "2", date=TUESDAY)
    assert edited.plan.assignments is project.plan.assignments
    assert (edited.plan.edited, edited.plan.reviewed) == ({"2"}, {"1"})
    assert edited.week.orders[0] is project.week.orders[0]
    assert edited.week.stock is project.week.stock


def test_nothing_is_marked_before_there_is_a_plan(project):
    assert change(replace(project, plan=Plan()), "2", date=TUESDAY).plan == Plan()


def test_a_new_order_id_reaches_every_plan(project):
    renamed = change(project, "1", id="007")
    for each in (renamed.plan, *renamed.kept_plans):
        assert (each.assignments["007"], each.pins, each.notes) == ("N", {"007"}, {"007": "gate 4"})
    assert figures(renamed) == figures(project)


def test_a_deleted_order_leaves_nothing_for_its_id_to_inherit(project):
    left = orders.delete_orders(project, orders=["1"])
    for each in (left.plan, *left.kept_plans):
        assert "1" not in {*each.assignments, *each.pins, *each.notes, *each.reviewed}


def test_a_new_order_takes_its_zones_rates_or_else_its_neighbours_options(project):
    new = [Order("", MONDAY, zone="coast"), Order("", MONDAY, zone="hills")]
    week = orders.add_orders(project, orders=new).week
    by_rates, by_neighbours = week.orders[3:]
    assert (by_rates.id, by_rates.options) == ("4", ())
    assert week.options_of(by_rates) == (Option("S", 40.0),)
    assert by_neighbours.options == BOTH


def test_another_zone_brings_its_options_unless_it_has_none(project):
    assert change(project, "1", zone="coast").week.orders[0].options == ()
    assert change(project, "3", zone="hills").week.orders[2].options == BOTH
    assert change(project, "1", zone="nowhere").week.orders[0].options == BOTH


def test_a_duplicate_is_a_new_truck_with_no_warehouse(project):
    doubled = orders.duplicate_orders(project, orders=["1"])
    assert doubled.week.orders[3] == project.week.orders[0]._replace(id="4")
    assert figures(doubled).unassigned == 1


@pytest.mark.parametrize(
    "fields",
    [
        {"id": "2"},
        {"id": " "},
        {"lines": (Line("crate", -1),)},
        {"lines": (Line("crate", 1.5),)},
        {"lines": (Line("crate", 10**9 + 1),)},
        {"options": (Option("N", float("nan")),)},
        {"options": (Option("N", float("inf")),)},
        {"options": (Option("N", 1.0, 400),)},
        {"options": (Option("N", 1.0), Option("N", 2.0))},
        {"date": MONDAY.replace(year=20)},
    ],
)
def test_an_unsound_order_is_refused(project, fields):
    with pytest.raises(InputError):
        change(project, "1", **fields)


def test_added_units_stay_from_their_day_on(project):
    more = stock.add_units(project, warehouse="N", item="crate", first_day=TUESDAY, units=20)
    assert more.week.stock["N", "crate"] == (100, 120, 120)
    assert (figures(project).stock_cost, figures(more).stock_cost) == (40, 0)


def test_a_stock_edit_marks_only_the_orders_loaded_by_then(project):
    assert stock.set_levels(project, levels={("N", "crate"): {TUESDAY: 5}}).plan.edited == {"1"}


def test_a_new_horizon_keeps_each_dates_stock(project):
    later = stock.set_horizon(project, first_day=TUESDAY, days=4)
    assert later.week.stock["S", "crate"] == (90, 95, 95, 95)
    assert later.plan.edited == {"1"}
    for days in (0, 367):
        with pytest.raises(InputError):
            stock.set_horizon(project, first_day=MONDAY, days=days)


def test_new_item_and_warehouse_ids_change_no_figure(project):
    rule = SeasonalDelay("N", "lid", MONDAY, WEDNESDAY, 1)
    project = network.set_rows(project, table=TABLES["seasonal_delays"], rows=[rule])
    swapped = {"N": Warehouse("S"), "S": Warehouse("N")}
    renamed = catalogue.change_warehouses(project, warehouses=swapped)
    renamed = catalogue.change_items(renamed, items={"lid": Item("top", 0.0)})
    assert figures(renamed) == figures(project)
    assert renamed.week.rules.seasonal_delays == (rule._replace(warehouse="S", item="top"),)
    assert renamed.kept_plans[0].assignments == {"1": "S", "2": "S", "3": "N"}


def test_a_deleted_warehouse_takes_its_stock_options_and_pins(project):
    left = catalogue.delete_warehouses(project, warehouses=["N"])
    assert list(left.week.stock) == [("S", "crate")]
    assert left.week.orders[0].options == BOTH[1:]
    assert (left.plan.assignments, left.plan.pins) == ({"3": "S"}, set())
    assert left.plan.edited == {"1", "2"}


def test_a_customers_only_warehouse_cannot_be_deleted(project):
    rules = [CustomerWarehouse("Mart", "N")]
    bound = network.set_rows(project, table=TABLES["customer_warehouses"], rows=rules)
    with pytest.raises(InputError, match="Mart"):
        catalogue.delete_warehouses(bound, warehouses=["N"])


def test_a_deleted_item_leaves_its_orders_other_lines(project):
    left = catalogue.delete_items(project, items=["crate"])
    assert [order.lines for order in left.week.orders] == [(), *[(Line("lid", 5),)] * 2]
    assert not left.week.stock


def test_an_ordered_item_cannot_lose_its_price(project):
    with pytest.raises(InputError, match="needs a price"):
        catalogue.change_items(project, items={"crate": Item("crate")})


def test_rates_and_rules_mark_the_orders_whose_options_they_change(project):
    assert network.set_rows(
        project, table=TABLES["rates"], rows=[Rate("coast", "E", 9.0)]
    ).plan.edited == {"3"}
    unserved = [ItemNotServed("N", "lid")]
    assert network.set_rows(
        project, table=TABLES["items_not_served"], rows=unserved
    ).plan.edited == {"2"}


@pytest.mark.parametrize(
    ("kind", "rules", "reason"),
    [
        ("closures", [Closure("N", TUESDAY, MONDAY)], "before the first day"),
        ("closures", [Closure("X", MONDAY, MONDAY)], "no warehouse X"),
        ("items_not_served", [ItemNotServed("N", "lid")] * 2, "already"),
        ("home_warehouses", [HomeWarehouse("z", "N"), HomeWarehouse("z", "S")], "already has"),
    ],
)
def test_an_unsound_rule_is_refused(project, kind, rules, reason):
    with pytest.raises(InputError, match=reason):
        network.set_rows(project, table=TABLES[kind], rows=rules)
