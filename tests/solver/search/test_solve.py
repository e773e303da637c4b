from dataclasses import replace
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from solver.errors import InputError
from solver.generator import generate_week
from solver.plan import Plan
from solver.scoring.evaluation import evaluate
from solver.scoring.proof import gap_text, proof_sentence
from solver.search.solve import solve
from solver.settings import METHODS, ORDERINGS, Objective, Replan, Settings
from tests.recount import optimum
from tests.weeks import MONDAY, random_week

seeds = st.integers(0, 10**6)
QUICK = Settings(effort="quick")
WEEK = generate_week(orders=300)


@settings(max_examples=25)
@given(seeds, st.sampled_from(METHODS), st.sampled_from(ORDERINGS), st.booleans())
def test_a_plan_uses_only_options_and_a_seed_repeats_it(seed, method, ordering, improve):
    week = random_week(seed, orders=8)
    chosen = replace(QUICK, method=method, ordering=ordering, improve=improve, seed=seed)
    plan = solve(week, chosen).plan
    for order in week.orders:
        allowed = [option.warehouse for option in order.options] or [None]
        assert plan.assignments.get(order.id) in allowed
    assert solve(week, chosen).plan == plan


def test_watching_a_run_does_not_change_its_plan():
    reports = []
    watched = solve(WEEK, replace(QUICK, time_limit=3600), reports.append, lambda: False)
    assert watched.plan == solve(WEEK, QUICK).plan
    fractions = [report.fraction for report in reports]
    assert fractions == sorted(fractions)
    last = reports[-1]
    assert (last.phase, last.fraction) == ("done", 1.0)
    assert last.best_objective == watched.figures.objective
    assert last.negative_units == last.negative_by_warehouse.sum() == watched.figures.negative_units
    assert len(last.alphas) > 0


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("orders", [0, 1, 5])
def test_a_week_with_no_choice_needs_no_search(method, orders):
    week = random_week(3, orders=5)
    single = tuple(order._replace(options=order.options[:1]) for order in week.orders[:orders])
    reports = []
    result = solve(replace(week, orders=single), Settings(method=method), reports.append)
    assert [report.phase for report in reports] == ["done"]
    assert result.plan.assignments == {o.id: o.options[0].warehouse for o in single if o.options}
    assert result.gap == (None if method == "greedy" else 0)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("checks", [0, 50, 150, 250])
def test_a_stopped_run_gives_a_complete_plan(method, checks):
    answers = iter([False] * checks)
    result = solve(WEEK, Settings(method=method), should_stop=lambda: next(answers, True))
    assert result.figures.unassigned == 0
    assert result.stopped or method == "greedy"


def test_a_time_limit_of_zero_gives_a_plan_and_no_bound():
    result = solve(WEEK, Settings(time_limit=0))
    assert (result.stopped, result.figures.unassigned, result.lower_bound) == (True, 0, None)


@settings(max_examples=25)
@given(seeds, st.sampled_from(METHODS))
def test_pins_hold_and_restrict_the_bound(seed, method):
    week = random_week(seed)
    pins = {order.id: order.options[-1].warehouse for order in week.orders[:3] if order.options}
    start = Plan(assignments=pins, pins=frozenset(pins), notes={"O0": "call first"})
    result = solve(week, replace(QUICK, method=method), start=start)
    assert pins.items() <= result.plan.assignments.items()
    assert (result.plan.pins, result.plan.notes) == (start.pins, start.notes)
    if method != "greedy":
        assert result.lower_bound == pytest.approx(optimum(week, Objective(), pins)[0])


@pytest.mark.parametrize("method", METHODS)
def test_a_plan_is_never_worse_than_its_start(method):
    good = solve(WEEK, QUICK)
    again = solve(WEEK, replace(QUICK, method=method, improve=False), start=good.plan)
    assert again.figures.objective <= good.figures.objective


def test_a_pin_at_an_unusable_warehouse_is_dropped_with_a_warning():
    name = WEEK.orders[0].id
    start = Plan(assignments={name: "nowhere"}, pins=frozenset([name]))
    result = solve(WEEK, Settings(method="greedy"), start=start)
    assert (result.figures.unassigned, result.plan.pins) == (0, frozenset())
    assert result.warnings[-1].orders == (name,)


def test_a_replan_moves_fewer_orders_as_moves_cost_more():
    start = solve(WEEK, Settings(method="greedy")).plan
    moved = [
        len(solve(WEEK, QUICK, start=start, replan=Replan(change_cost=cost)).moved)
        for cost in (0, 500, 1e9)
    ]
    assert moved[0] > moved[1] > moved[2] == 0


def test_a_replan_keeps_frozen_orders_and_says_so_of_its_bound():
    week = random_week(5, orders=40)
    greedy = solve(week, Settings(method="greedy"))
    replan = Replan(change_cost=1, freeze_through=MONDAY + timedelta(0))
    result = solve(week, QUICK, start=greedy.plan, replan=replan)
    load_day = greedy.evaluation.problem.option_day[greedy.evaluation.choice]
    assert result.moved
    assert all(load_day[week.order_index[order]] > 0 for order in result.moved)
    assert "frozen" in proof_sentence(result.gap, result.evaluation.bound)


def test_a_bound_is_withdrawn_by_what_its_proof_presumed():
    week = random_week(5)
    name = week.orders[0].id
    start = Plan(assignments={name: week.orders[0].options[0].warehouse}, pins=frozenset([name]))
    plan = solve(week, QUICK, start=start).plan
    renamed = replace(week, orders=tuple(o._replace(zone="elsewhere") for o in week.orders))
    assert evaluate(renamed, plan, Objective()).bound == plan.bound
    assert evaluate(replace(week, stock={}), plan, Objective()).bound is None
    assert evaluate(week, plan, Objective(0.6)).bound is None
    assert evaluate(week, replace(plan, pins=frozenset()), Objective()).bound is None


def test_the_gap_is_rounded_up():
    gaps = (0.00201, 0.002, 0.00106, 0.00001)
    assert [gap_text(gap) for gap in gaps] == ["0.3%", "0.2%", "0.11%", "0.01%"]


@pytest.mark.parametrize(
    "wrong", [{"alpha": 1.5}, {"alpha": float("nan")}, {"candidates": 0}, {"method": "magic"}]
)
def test_settings_out_of_range_are_refused(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        Settings(**wrong)


def test_the_public_api_plans_writes_reads_and_scores(tmp_path):
    week = solver.sample_week()
    result = solver.solve(week, solver.Settings(method="greedy"))
    solver.write_plan(tmp_path / "week.dplan", week, result.plan)
    solver.write_plan(tmp_path / "plan.json", week, result.plan)
    again = solver.read_week(tmp_path / "week.dplan")
    assert solver.score(again, solver.read_plan(tmp_path / "plan.json", again)) == result.figures
