"""Any run of edits can be undone, redone, saved and opened."""

from contextlib import suppress
from datetime import timedelta

from hypothesis import given
from hypothesis import strategies as st

from planner_gui.frame.document import Document
from solver import rules
from solver.edits import catalogue, network, orders, plan, stock
from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.storage.project_file import load_project, save_project
from solver.tables import TABLES
from solver.week import Item, Line, Option, Order, Rate, Warehouse, declare_ids
from tests.weeks import MONDAY, random_week

TEXTS = ["007", "=A1", "León", "W0", "item0", "O1", "zone1", "<b>", "a\tb", ""]


def random_edit(rng, project):
    """A function and its arguments. Some are refused, as a planner's would be."""
    week = project.week

    def text():
        return rng.choice(TEXTS)

    def when():
        return MONDAY + timedelta(rng.randint(-1, 4))

    order = rng.choice(week.orders or [Order("none", MONDAY)])
    place = rng.choice(week.warehouses or [Warehouse("none")]).id
    item = rng.choice(week.items or [Item("none")]).id
    count, cost, yes = rng.randint(-1, 99), rng.randint(0, 9999) / 100, rng.random() < 0.5
    field, value = rng.choice(
        [
            *[(name, text()) for name in ("id", "zone", "customer")],
            ("date", when()),
            ("lines", (*order.lines, Line(rng.choice([item, text()]), count))),
            ("options", (*order.options[1:], Option(rng.choice([place, text()]), cost, 1))),
        ]
    )
    kind, rule = rng.choice(
        [
            ("customer_warehouses", rules.CustomerWarehouse(text(), place)),
            ("items_not_served", rules.ItemNotServed(place, item)),
            ("seasonal_delays", rules.SeasonalDelay(place, item, when(), when(), count)),
            ("home_warehouses", rules.HomeWarehouse(order.zone, place)),
            ("closures", rules.Closure(place, when(), when())),
        ]
    )
    one = {"orders": [order.id]}
    edits = [
        (orders.add_orders, {"orders": [Order(text(), when(), zone=order.zone)]}),
        *[(orders.change_orders, {"orders": {order.id: order._replace(**{field: value})}})] * 3,
        (orders.duplicate_orders, one),
        (orders.delete_orders, one),
        (orders.use_zone_options, one),
        (stock.set_levels, {"levels": {(place, text()): {when(): count}}}),
        (stock.add_units, {"warehouse": place, "item": item, "first_day": when(), "units": count}),
        (stock.set_horizon, {"first_day": when(), "days": rng.randint(1, 5)}),
        (catalogue.add_items, {"items": [Item(text(), cost, text())]}),
        (catalogue.change_items, {"items": {item: Item(text(), cost)}}),
        (catalogue.delete_items, {"items": [item]}),
        (catalogue.add_warehouses, {"warehouses": [Warehouse(text())]}),
        (catalogue.change_warehouses, {"warehouses": {place: Warehouse(text(), text())}}),
        (catalogue.delete_warehouses, {"warehouses": [place]}),
        (
            network.set_rows,
            {"table": TABLES["rates"], "rows": [*week.rates, Rate(order.zone, place, cost)]},
        ),
        *[(network.set_rows, {"table": TABLES[kind], "rows": [*getattr(week.rules, kind), rule]})]
        * 3,
        (plan.move_orders, {"moves": {order.id: place}, "note": text()}),
        (plan.unassign_orders, one),
        (plan.set_pins, {**one, "pinned": yes}),
        (plan.set_flagged, {**one, "flagged": yes}),
        (plan.mark_reviewed, one),
        (plan.set_note, {"order": order.id, "note": text()}),
    ]
    return rng.choice(edits)


@given(st.integers(0, 999), st.integers(1, 40), st.randoms(use_true_random=True))
def test_edits_undone_redone_saved_and_opened_give_the_same_project(tmp_path, seed, steps, rng):
    week = random_week(seed)
    problem = compile_week(week)
    cheapest = Plan(name="cheapest", assignments=problem.assignments_of(problem.cheapest))
    first = Project(week=week, plan=cheapest, kept_plans=(cheapest,))
    document = Document()
    document.open(first)
    first_figures = document.evaluation.figures
    for _ in range(steps):
        edit, arguments = random_edit(rng, document.project)
        with suppress(InputError):
            document.apply(edit.__name__, edit(document.project, **arguments))
        now = document.project
        assert declare_ids(now.week) is now.week
        assert {*now.plan.assignments, *now.plan.edited} <= now.week.order_index.keys()
        recount = evaluate(now.week, now.plan, now.settings.objective)
        assert document.evaluation.figures == recount.figures
    last, stack = document.project, document.undo_stack

    stack.setIndex(0)
    assert (document.project, document.evaluation.figures) == (first, first_figures)
    stack.setIndex(stack.count())
    assert document.project == last
    save_project(tmp_path / "week.dplan", last)
    assert load_project(tmp_path / "week.dplan") == last
