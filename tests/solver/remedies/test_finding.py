from dataclasses import replace

import pytest

from solver.edits.shipping import ship_through
from solver.generator import generate_week
from solver.plan import Plan
from solver.project import Project
from solver.remedies import curing
from solver.remedies.calls import calls_of
from solver.remedies.curve import saving_curve
from solver.remedies.decisions import accept_all
from solver.remedies.finding import find_remedies
from solver.remedies.lanes import estimated_lanes
from solver.remedies.proposal import proof_of
from solver.rules import FirmCustomer, Lane, Rules
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.settings import RemedySettings, Replan, Settings
from solver.week import Line, Option, Order, Purchase, Week, declare_ids
from tests.solver.remedies import small_weeks
from tests.solver.remedies.small_weeks import late_returns, on
from tests.weeks import MONDAY


def wanting(project, **wishes):
    return replace(project, remedy_settings=replace(project.remedy_settings, **wishes))


def put_off(project):
    return [each.order for each in find_remedies(project).postponements]


@pytest.mark.parametrize("seed", range(30))
def test_remedies_are_possible_recounted_and_bounded(seed):
    project, replan = small_weeks.random_project(seed)
    week, proposal = project.week, find_remedies(project, replan=replan)
    days = {each.order: each.days for each in proposal.postponements}
    chosen = []
    for order in week.orders:
        open_to_it = {c and c[:2]: c for c in small_weeks.choices(project, replan, order)}
        place = proposal.after.plan.assignments.get(order.id)
        chosen.append(open_to_it[place and (place, days.get(order.id, 0))])
    lanes = {lane[:2]: lane for lane in week.rules.lanes}
    trucks = [(lanes[t[1:3]], (t.date - MONDAY).days, t.lines) for t in proposal.transfers]
    before, after = proposal.before.figures, proposal.after.figures
    said = after.excess_trucks, proposal.value, after.total_cost
    assert small_weeks.recount(project, replan, chosen, trucks) == pytest.approx(said)
    assert said[:2] <= (before.excess_trucks, before.objective + 1e-6)
    assert proposal.lower_bound <= small_weeks.optimum(project, replan)[1] + 1e-6

    accepted = accept_all(project, proposal)
    assert evaluate(accepted.week, accepted.plan, project.settings.objective).figures == after
    bought = accept_all(project, proposal, purchases=True)
    assert evaluate(bought.week, bought.plan, project.settings.objective).figures.stock_cost == 0


@pytest.mark.parametrize("seed", range(8))
def test_with_a_change_cost_the_bound_holds_for_plans_that_move_no_more(seed):
    project, _ = small_weeks.random_project(seed)
    proposal = find_remedies(project, replan=Replan(change_cost=15.0))
    least = small_weeks.optimum(project, None, most_moves=len(proposal.moved))
    assert proposal.lower_bound <= least[1] + 1e-6
    assert proposal.is_empty or "unless more orders are moved" in proof_of(proposal)


def test_each_kind_of_shortage_gets_its_remedy():
    proposal = find_remedies(late_returns())
    assert [(e.order, e.new_date, e.worth) for e in proposal.postponements] == [
        ("big", on(1), 600.0),
        ("small", on(1), 400.0),
    ]
    (truck,) = proposal.transfers
    assert truck == ("T1", "South", "North", on(0), (Line("lid", 45),), 70.0, 1)
    assert proposal.transfer_worth == {"T1": 45 * 8 * 2 - 70}
    assert proposal.purchases == (Purchase("North", "lid", on(1), 5),)
    assert proposal.saving == 1000 + 650
    assert [(call.customer, call.zone, call.worth) for call in calls_of(proposal)] == [
        ("Mill", "", 600.0),
        ("", "York", 400.0),
    ]


def test_the_few_orders_allowed_are_the_most_valuable():
    assert put_off(wanting(late_returns(), postpone=1)) == ["big"]
    assert put_off(wanting(late_returns(), postpone_cost=500.0, transfers=False)) == ["big"]


def test_firm_pinned_frozen_and_shipped_orders_keep_their_date():
    project = late_returns()
    week, plan = project.week, project.plan
    firm = replace(week.rules, firm_customers=(FirmCustomer("Mill"),))
    assert put_off(replace(project, week=replace(week, rules=firm))) == ["small"]
    assert put_off(replace(project, plan=replace(plan, pins=frozenset({"small"})))) == ["big"]
    for held in (
        replace(project, plan=replace(plan, frozen_through=on(0))),
        ship_through(project, last_day=on(0)),
    ):
        proposal = find_remedies(held)
        assert not {"big", "small"} & {each.order for each in proposal.postponements}
        assert all(truck.date > on(0) for truck in proposal.transfers)


def test_days_already_agreed_count_towards_the_most():
    project = late_returns()
    big, *others = project.week.orders
    orders = (big._replace(asked_date=on(-1)), *others)
    project = replace(project, week=replace(project.week, orders=orders))
    assert "big" not in put_off(project)
    assert "big" in put_off(wanting(project, postpone_days=2))


def test_a_week_with_no_shortage_proposes_nothing_without_a_search(monkeypatch):
    project = late_returns()
    rich = {("North", "box"): (100,) * 3, ("North", "lid"): (50,) * 3}
    monkeypatch.setattr(curing, "improve", None)
    project = replace(project, week=replace(project.week, stock=rich))
    proposal = find_remedies(project)
    assert proposal.is_empty and proposal.after is proposal.before
    assert accept_all(project, proposal) is project
    assert saving_curve(project).points == ((0, 0.0, 300.0),)


def test_lanes_are_estimated_from_the_trip_to_the_destinations_doorstep():
    orders = (
        Order("near A", on(0), (), (Option("A", 10.0), Option("B", 95.0, 2))),
        Order("near B", on(0), (), (Option("A", 80.0), Option("B", 5.0))),
        Order("alone", on(0), (), (Option("C", 1.0),)),
    )
    week = declare_ids(Week(first_day=MONDAY, orders=orders))
    assert estimated_lanes(compile_week(week)) == (Lane("A", "B", 80.0, 1), Lane("B", "A", 95.0, 2))
    stated = replace(week, rules=Rules(lanes=(Lane("A", "B", 60.0),)))
    assert estimated_lanes(compile_week(stated)) == (Lane("B", "A", 95.0, 2),)


def test_a_truck_on_an_estimated_lane_is_labelled_and_keeps_its_terms():
    project = late_returns()
    far = Order("far", on(2), (), (Option("North", 5.0), Option("South", 60.0)))
    week = replace(project.week, orders=(*project.week.orders, far), rules=Rules())
    project = replace(project, week=week)
    assert not find_remedies(project).transfers
    proposal = find_remedies(wanting(project, estimate_lanes=True))
    assert proposal.estimated == {"T1"}
    assert [(row.cost, row.delay) for row in proposal.after.week.transfers] == [(60.0, 1)]


def test_a_network_too_large_for_flows_still_gets_transfers(monkeypatch):
    monkeypatch.setattr("solver.remedies.hauling.flows._MOST_FLOWS", 0)
    proposal = find_remedies(late_returns())
    assert len(proposal.transfers) == 1 and proposal.lower_bound == 300.0


def test_the_curve_rises_to_the_number_that_pays():
    assert saving_curve(late_returns()).points == ((0, 650, 1450), (1, 1250, 850), (2, 1650, 450))


@pytest.mark.parametrize("asked", [0, 8, 60, 10**9])
def test_stop_gives_a_possible_proposal_and_progress_ends_once(asked):
    week = generate_week(orders=80, warehouses=5, items=4)
    wanted = RemedySettings(estimate_lanes=True)
    project = Project(
        week=week, plan=Plan(), settings=Settings(effort="quick"), remedy_settings=wanted
    )
    polls, reports = iter(range(10**9)), []
    proposal = find_remedies(project, reports.append, lambda: next(polls) >= asked)
    assert proposal.after.figures.unassigned == 0 and proposal.saving >= 0
    assert proposal.stopped == (next(polls) > asked)
    assert not [notice for notice in proposal.warnings if "ransfer" in str(notice)]
    fractions = [report.fraction for report in reports]
    assert fractions == sorted(fractions) and fractions[-1] == 1
    assert [report.phase for report in reports].count("done") == 1
