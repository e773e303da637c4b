"""Days pass: shipped orders, options that are too late, and stock that starts later."""

import csv
import json
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from solver import cli
from solver.edits.catalogue import delete_warehouses
from solver.edits.horizon import with_horizon
from solver.edits.kept_plans import make_current
from solver.edits.orders import add_orders, delete_orders
from solver.edits.plan import mark_reviewed, move_orders, unassign_orders
from solver.edits.shipping import ship_through
from solver.edits.stock import set_horizon
from solver.errors import InputError
from solver.exporting.loads import loads_of
from solver.exporting.writing import write_output
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.review.alternatives import later_dates_of, moves_of
from solver.review.effects import effects_of
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.rules import Closure, Rules
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import evaluate
from solver.scoring.totals import item_totals
from solver.search.solve import solve
from solver.settings import Objective, Replan, Settings, Thresholds
from solver.storage.project_file import load_project, save_project
from solver.updating.carrying import updated
from solver.week import Item, Line, Option, Order, Shipment, Week, declare_ids
from tests.weeks import JULY, MONDAY, random_week, shared

TUESDAY, WEDNESDAY, THURSDAY = (MONDAY + timedelta(days) for days in (1, 2, 3))
CRATES = (Line("crate", 60),)
TRIPS = (Option("far", 100.0, 2), Option("near", 150.0))
WEEK = declare_ids(
    Week(
        first_day=MONDAY,
        days=4,
        orders=(
            Order("A", WEDNESDAY, CRATES, TRIPS),
            Order("B", THURSDAY, CRATES, TRIPS),
            Order("C", THURSDAY, CRATES, TRIPS),
        ),
        stock={("far", "crate"): (50, 100, 100, 100), ("near", "crate"): (100,) * 4},
        items=(Item("crate", 2.0),),
    )
)
# A loads on Monday and leaves 10 missing, B on Tuesday and leaves 20, and C on Thursday.
PLANNED = Project(week=WEEK, plan=Plan(assignments={"A": "far", "B": "far", "C": "near"}))
GREEDY = Settings(method="greedy")


def scored(project):
    return evaluate(project.week, project.plan, Objective())


def stock_from(project, first_day):
    """The project's stock from that day on, less the loads that are gone by then."""
    week = project.week
    stock = {key: row[(first_day - week.first_day).days :] for key, row in week.stock.items()}
    days = (week.last_day - first_day).days + 1
    for load in loads_of(scored(project)):
        for item, units in load.order.lines if week.first_day <= load.day < first_day else ():
            key = load.warehouse.id, item
            stock[key] = tuple(level - units for level in stock.get(key, (0,) * days))
    return replace(week, first_day=first_day, days=days, stock=stock)


def on(project, first_day):
    return updated(project, stock_from(project, first_day))[0]


def stock_file(folder, week):
    with (folder / "later.csv").open("w", newline="") as file:
        rows = ((*key, *levels) for key, levels in week.stock.items())
        csv.writer(file).writerows([("warehouse", "item", *week.dates), *rows])
    return folder / "later.csv"


def test_shipping_changes_no_cost_and_tells_spent_from_open():
    before, after = scored(PLANNED), scored(ship_through(PLANNED, last_day=MONDAY))
    assert np.array_equal(after.ledger, before.ledger)
    figures = after.figures
    assert (figures.shipped, figures.total_cost) == (1, before.figures.total_cost)
    assert (figures.spent_cost, figures.open_cost) == (100 + 20, 250 + 3 * 40)
    assert (before.figures.shipped, before.figures.spent_cost) == (0, 0)


def test_shipping_is_taken_back_but_not_past_the_first_day_of_stock():
    shipped = ship_through(PLANNED, last_day=TUESDAY)
    assert ship_through(shipped, last_day=MONDAY) == ship_through(PLANNED, last_day=MONDAY)
    assert ship_through(shipped, last_day=None) == PLANNED
    assert ship_through(PLANNED, last_day=MONDAY - timedelta(1)) is PLANNED
    later = on(PLANNED, TUESDAY)
    assert ship_through(ship_through(later, last_day=THURSDAY), last_day=None) == later


def test_a_shipped_order_stays_whatever_the_plan_the_rules_or_its_options_say():
    project = on(PLANNED, TUESDAY)
    orders = (WEEK.orders[0]._replace(options=TRIPS[1:]), *WEEK.orders[1:])
    rules = Rules(closures=(Closure("far", MONDAY, MONDAY),))
    week = replace(project.week, orders=orders, rules=rules)
    elsewhere = Plan(assignments={**project.plan.assignments, "A": "near"})
    assert evaluate(week, elsewhere, Objective()).figures == scored(project).figures
    assert solve(week, GREEDY).plan.assignments["A"] == "far"
    with pytest.raises(InputError, match="Order A shipped"):
        move_orders(project, moves={"A": "near"})
    with pytest.raises(InputError, match="Order A shipped"):
        unassign_orders(project, orders=["A"])


def test_another_plan_brought_in_cannot_move_a_shipped_order(tmp_path):
    project, other = on(PLANNED, TUESDAY), Plan(assignments=dict.fromkeys("ABC", "near"))
    (tmp_path / "plan.json").write_text(json.dumps(other.assignments))
    loaded = read_input([tmp_path / "plan.json"], into=project)
    kept = make_current(replace(project, kept_plans=(other,)), index=0)
    wanted = {"A": "far", "B": "near", "C": "near"}
    assert loaded.project.plan.assignments == kept.plan.assignments == wanted
    assert [notice.orders for notice in loaded.warnings] == [("A",)]


def test_the_review_leaves_a_shipped_order_alone():
    assert "A" in queue_of(scored(PLANNED), Thresholds()).orders
    evaluation = scored(on(mark_reviewed(PLANNED, orders=["A"]), TUESDAY))
    assert "A" not in queue_of(evaluation, Thresholds()).orders
    here, other = moves_of(evaluation, "A")
    assert (here.current, here.load_day, other.price) == (True, MONDAY, None)
    assert all(np.array_equal(e.before, e.after) for e in effects_of(evaluation, here))
    assert later_dates_of(evaluation, "A") == []


def test_a_passed_load_day_is_ruled_out_unless_there_is_no_other():
    new = Order("late", WEDNESDAY, CRATES, TRIPS[:1])
    project = add_orders(ship_through(PLANNED, last_day=TUESDAY), orders=[new])
    evaluation = solve(project.week, GREEDY, start=project.plan).evaluation
    assert [move.ruled_out for move in moves_of(evaluation, "C")] == ["", "Its load day has passed"]
    assert {load.order.id: load.day for load in loads_of(evaluation)}["late"] == WEDNESDAY
    assert Reason.LATE in queue_of(evaluation, Thresholds()).entry_of("late")[0]
    assert [notice.orders for notice in warnings_of(evaluation)] == [("late",)]


def test_later_stock_reopens_only_the_orders_that_are_worse_off():
    project = mark_reviewed(PLANNED, orders=["B", "C"])
    week = replace(stock_from(project, TUESDAY), stock=dict.fromkeys(WEEK.stock, (61,) * 3))
    assert updated(project, week)[0].plan.reviewed == {"B", "C"}
    after, update, _ = updated(
        project, replace(week, stock={**week.stock, ("near", "crate"): (5,) * 3})
    )
    assert (after.plan.reviewed, after.plan.edited, update.shipped) == ({"B"}, set(), 1)


def test_moving_the_horizon_by_hand_neither_frees_nor_doubles_shipped_units():
    shipped = ship_through(PLANNED, last_day=TUESDAY)
    shorter = set_horizon(shipped, first_day=WEDNESDAY, days=2)
    assert np.array_equal(scored(shorter).ledger, scored(shipped).ledger[..., 2:])
    longer = set_horizon(shorter, first_day=MONDAY, days=4)
    assert np.array_equal(scored(longer).ledger[..., 2:], scored(shorter).ledger)


def test_a_shipment_goes_with_its_order_or_warehouse():
    shipped = ship_through(PLANNED, last_day=MONDAY)
    assert shipped.week.shipments == (Shipment("A", "far", MONDAY, 100.0),)
    assert delete_orders(shipped, orders=["A"]).week.shipments == ()
    assert scored(delete_warehouses(shipped, warehouses=["far"])).figures.shipped == 0


@pytest.mark.parametrize("name", ["week.dplan", "week.xlsx"])
def test_what_has_shipped_is_written_and_read_back(tmp_path, name):
    project = on(PLANNED, WEDNESDAY)
    write_output(tmp_path / name, project)
    read = read_input([tmp_path / name]).project
    assert read.week.shipments == project.week.shipments
    assert (scored(read).figures, read.week.first_open_day) == (scored(project).figures, WEDNESDAY)


def test_the_command_line_and_the_api_agree(tmp_path, capsys):
    def run(*arguments):
        assert cli.main([*map(str, arguments), "--json"]) == 0
        found = json.loads(capsys.readouterr().out)
        return found["shipped"], found["total_cost"], found["spent_cost"]

    def of(week):
        figures = solver.score(week, PLANNED.plan)
        return figures.shipped, figures.total_cost, figures.spent_cost

    path, later = tmp_path / "week.dplan", stock_file(tmp_path, stock_from(PLANNED, WEDNESDAY))
    save_project(path, PLANNED)
    by_date = run("score", path, "--shipped-through", TUESDAY)
    assert by_date == of(solver.mark_shipped(WEEK, PLANNED.plan, TUESDAY)) == (2, 490, 260)
    by_stock = run("solve", path, later, "--fresh", "--out", tmp_path / "later.dplan")
    assert by_stock == of(solver.update_week(WEEK, PLANNED.plan, later)[0]) == (2, 430, 200)
    assert load_project(tmp_path / "later.dplan").week.shipped_through == TUESDAY
    assert cli.main(["solve", "--sample", "--shipped-through", "2026-03-17"]) == 2
    assert "Without a plan" in capsys.readouterr().err


def test_a_mid_week_export_appended_to_the_stock_file_is_the_one_taken(tmp_path):
    def blocks(week):
        dates = ";".join(f"{day:%d/%m/%Y}" for day in week.dates)
        return "".join(
            f"{warehouse};\n;{dates};\n{item};{';'.join(map(str, levels))};\n\n"
            for (warehouse, item), levels in week.stock.items()
        )

    week = with_horizon(WEEK, MONDAY, 7)
    project = replace(PLANNED, week=week)
    (path := tmp_path / "stock.csv").write_text(
        blocks(week) + blocks(stock_from(project, THURSDAY))
    )
    later = read_input([path], into=project).project
    assert later == on(project, THURSDAY) == read_input([path], into=later).project
    assert item_totals(scored(later)).ordered.tolist() == [60]
    assert read_input([path], into=Project(week=week)).project.week == week


def test_a_plan_made_on_earlier_stock_ships_by_its_own_load_days():
    week = stock_from(PLANNED, THURSDAY)
    shipped = ship_through(replace(PLANNED, week=week), last_day=WEDNESDAY)
    assert scored(shipped).figures == scored(on(PLANNED, THURSDAY)).figures


@settings(max_examples=40)
@given(st.integers(0, 10**6), st.integers(1, 2), st.integers(3, 4))
def test_the_ledger_goes_on_as_planned_through_two_updates(seed, first, second):
    week = random_week(seed, orders=12, days=5)
    project = Project(week=week, plan=solve(week, GREEDY).plan)
    before = scored(project)
    for offset in (first, second):
        project = on(project, week.date_of(offset))
        after = scored(project)
        assert np.array_equal(after.ledger, before.ledger[..., offset:])
        assert list(loads_of(after)) == list(loads_of(before))
        assert not project.plan.edited


def test_july_goes_on_with_wednesdays_stock(tmp_path):
    week = read_input([shared(JULY)]).project.week
    quick, wednesday = Settings(effort="quick"), week.date_of(3)
    project = Project(week=week, plan=solve(week, quick).plan)
    later = read_input([stock_file(tmp_path, stock_from(project, wednesday))], into=project).project
    before, after = scored(project), scored(later)
    assert np.array_equal(after.ledger, before.ledger[..., 3:])
    assert len(queue_of(after, Thresholds()).orders) <= len(queue_of(before, Thresholds()).orders)

    terms = Replan(change_cost=0, freeze_through=wednesday)
    result = solve(later.week, replace(quick, alpha=1.0), start=later.plan, replan=terms)
    fixed = [
        [load for load in loads_of(e) if load.day <= wednesday] for e in (before, result.evaluation)
    ]
    assert result.moved and fixed[0] == fixed[1]
