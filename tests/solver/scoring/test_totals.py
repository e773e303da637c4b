from solver.plan import Plan
from solver.scoring.evaluation import evaluate
from solver.scoring.totals import item_totals, warehouse_totals
from solver.settings import Objective
from solver.week import Item, Line, Option, Order, Warehouse, Week
from tests.weeks import MONDAY

OPTIONS = (Option("N", 1.0), Option("S", 2.0))
WEEK = Week(
    first_day=MONDAY,
    days=2,
    orders=(
        Order("1", MONDAY, (Line("crate", 60),), OPTIONS),
        Order("2", MONDAY, (Line("crate", 10), Line("lid", 5)), OPTIONS),
    ),
    stock={("N", "crate"): (9, 20), ("E", "crate"): (9, -5), ("N", "box"): (3, 0)},
    items=(Item("crate", 1.0), Item("lid", None), Item("box", None), Item("bag", None)),
    warehouses=tuple(map(Warehouse, "NSEW")),
)
EVALUATION = evaluate(WEEK, Plan(assignments={"1": "S"}), Objective())


def test_items_add_up_over_orders_and_warehouses():
    totals = item_totals(EVALUATION)
    assert totals.ordered.tolist() == [70, 5, 0, 0]
    assert totals.last_stock.tolist() == [15, 0, 0, 0]
    assert totals.needs_price.tolist() == [False, True, False, False]
    assert totals.in_use.tolist() == [True, True, True, False]


def test_warehouses_count_only_the_planned_orders():
    totals = warehouse_totals(EVALUATION)
    assert totals.orders.tolist() == [0, 1, 0, 0]
    assert totals.in_use.tolist() == [True, True, True, False]
