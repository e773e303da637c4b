from dataclasses import replace

from solver.edits.plan import move_orders, set_note
from solver.project import Project, adopt_run
from solver.search.solve import solve
from solver.settings import Settings
from tests.weeks import random_week

WEEK = random_week(2, orders=30)
GREEDY = solve(WEEK, Settings(method="greedy")).plan
BEST = solve(WEEK, Settings(effort="quick")).plan


def test_a_move_and_a_note_made_during_a_run_outlive_it():
    before = Project(week=WEEK, plan=GREEDY)
    order = next(order for order in WEEK.orders if len(order.options) == 3)
    taken = {GREEDY.assignments[order.id], BEST.assignments[order.id]}
    other = next(option.warehouse for option in order.options if option.warehouse not in taken)
    meanwhile = set_note(move_orders(before, moves={order.id: other}), order=order.id, note="asked")
    plan = adopt_run(meanwhile, before, BEST).plan
    assert plan.assignments == {**BEST.assignments, order.id: other}
    assert (plan.pins, plan.notes) == ({order.id}, {order.id: "asked"})


def test_undoing_an_earlier_run_meanwhile_does_not_mix_two_plans():
    before = Project(week=WEEK, plan=BEST)
    assert GREEDY.assignments != BEST.assignments
    assert (
        adopt_run(replace(before, plan=GREEDY), before, BEST).plan.assignments == BEST.assignments
    )


def test_orders_changed_during_a_run_are_marked_and_deleted_ones_dropped():
    before = Project(week=WEEK)
    gone, changed, *rest = WEEK.orders
    week = replace(WEEK, orders=(changed._replace(lines=()), *rest))
    plan = adopt_run(replace(before, week=week), before, BEST).plan
    assert plan.edited == {changed.id}
    assert gone.id not in plan.assignments
