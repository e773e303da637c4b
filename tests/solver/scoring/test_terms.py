"""A term that is only declared reaches the figures, the commands, the workbook and the prices."""

import io
import json
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from solver.cli import main
from solver.compare import wording
from solver.compare.comparison import compare
from solver.exporting.workbook import workbook_of
from solver.plan import Plan
from solver.project import Project
from solver.review.alternatives import joint_moves_of, later_dates_of, moves_of, swaps_of
from solver.review.decisions import take
from solver.review.explanation import explain
from solver.review.prices import price_between
from solver.review.queue import queue_of
from solver.review.reasons import Reason
from solver.scoring.charges import OnLoads
from solver.scoring.evaluation import evaluate
from solver.settings import STOCK_COSTS, Objective, Settings, Thresholds
from tests.made_up_terms import MADE_UP, TOLLS, WAITING, WORRY, declared
from tests.recount import recount, worth_changing
from tests.weeks import TINY, random_week

seeds, few = st.integers(0, 10**6), settings(max_examples=20)
both_stock_costs = pytest.mark.parametrize("stock_cost", STOCK_COSTS)


@pytest.fixture(autouse=True, scope="module")
def made_up_terms():
    with declared(*MADE_UP):
        yield


# So dear that swaps pay by it alone, which the swap search must not prune.
OVERTIME = replace(
    WORRY, key="overtime_cost", charge=OnLoads(lambda problem, trucks: 5000.0 * trucks**2)
)


def planned(seed, stock_cost="daily", option=0):
    week = random_week(seed, orders=10, items=3, days=4)
    plan = Plan(assignments={o.id: o.options[option].warehouse for o in week.orders if o.options})
    return evaluate(week, plan, Objective(0.3, stock_cost))


@both_stock_costs
@few
@given(seeds)
def test_each_term_counts_in_the_total_and_the_objective_as_declared(stock_cost, seed):
    now = planned(seed, stock_cost)
    week, figures = now.week, now.figures
    transport, stock = recount(week, now.plan.assignments, stock_cost)
    trips = [(order, order.options[0]) for order in week.orders if order.options]
    tolls = 1000 + sum(7 * trip.delay for _, trip in trips)
    loads = Counter(
        (t.warehouse, max(0, (o.date - week.first_day).days - t.delay)) for o, t in trips
    )
    combine = sum if stock_cost == "daily" else max
    worry = sum(
        item.price / 2 * combine(min(40, max(0, 40 - level)) for level in levels)
        for rows in now.ledger
        for item, levels in zip(week.items, rows, strict=True)
    )
    assert figures.terms == pytest.approx(
        {
            "transport_cost": transport,
            "stock_cost": stock,
            "toll_cost": tolls,
            "worry_cost": worry,
            "waiting_trucks": sum(n - 1 for (_, day), n in loads.items() if day < week.days),
        }
    )
    assert figures.total_cost == pytest.approx(transport + stock + tolls)
    assert figures.objective == pytest.approx(0.6 * (transport + tolls) + 1.4 * (stock + worry))


@both_stock_costs
@few
@given(seeds)
def test_the_price_of_each_alternative_equals_the_recount_term_by_term(stock_cost, seed):
    before = planned(seed, stock_cost)
    chosen = Settings(alpha=0.3, stock_cost=stock_cost)
    project = Project(week=before.week, plan=before.plan, settings=chosen)
    orders = [order.id for order in before.week.orders]
    shown = joint_moves_of(before, orders[::2])
    for order in orders[:3]:
        moves, swaps = moves_of(before, order), swaps_of(before, order)
        waiting = [move.price.terms[WAITING.key] for move in moves]
        assert waiting == sorted(waiting)
        assert explain(before, order, moves, swaps).endswith(".")
        shown += moves + swaps + later_dates_of(before, order)
    for alternative in shown:
        taken = take(project, before, alternative)
        after, entry = evaluate(taken.week, taken.plan, before.objective), taken.plan.history[-1]
        assert alternative.price.terms == pytest.approx(
            price_between(before, after).terms, abs=1e-6
        )
        paid = after.figures.total_cost - before.figures.total_cost
        assert alternative.price.total == pytest.approx(paid, abs=1e-6)
        assert entry.transport_change + entry.stock_change == pytest.approx(paid, abs=1e-6)


@both_stock_costs
@few
@given(seeds)
@declared(OVERTIME)
def test_the_queue_flags_the_savings_that_trying_all_finds_and_none_that_add_excess(
    stock_cost, seed
):
    now, threshold = planned(seed, stock_cost), 20.0005
    places = now.plan.assignments

    def change(moves):
        after = evaluate(now.week, Plan(assignments=places | moves), now.objective, now.problem)
        price = price_between(now, after)
        usable = after.figures.unassigned == now.figures.unassigned
        return price.objective if usable and price.terms[WAITING.key] <= 0 else float("inf")

    moving, swapping = worth_changing(now.week, places, change, threshold)
    queue = queue_of(now, Thresholds(saving=threshold))
    assert {o for o in places if Reason.SWAP in queue.entry_of(o)[0]} == swapping
    assert {o for o in places if Reason.SAVING in queue.entry_of(o)[0]} == moving


def test_the_commands_show_it(tmp_path, capsys):
    def run(*words):
        assert main([*words, str(TINY), "--plan", str(plan)]) == 0
        return capsys.readouterr().out

    plan = tmp_path / "plan.csv"
    plan.write_text("order,warehouse\n" + "".join(f"A{n},Madrid\n" for n in range(1, 7)))
    rows = [line.rsplit(maxsplit=1) for line in run("score").splitlines()]
    assert [title for title, _ in rows[4:9]] == [
        *("Tolls", "Total cost", "Worry", "Waiting trucks", "Objective (alpha 0.5)")
    ]
    assert (rows[4][1], rows[7][1]) == ("1,028.00", "3")
    scored = json.loads(run("score", "--json"))
    assert (scored["toll_cost"], scored["waiting_trucks"], "terms" in scored) == (1028, 3, False)
    assert "It also includes: Tolls." in run("compare")
    assert json.loads(run("compare", "--json"))["plans"][0]["toll_cost_change"] == 0
    assert "Waiting trucks" in run("review", "--order", "A1").split("Order A1")[1]
    assert '"toll_change": -7' in run("review", "--order", "A1", "--json")


def test_compare_shows_it_and_prefers_less_excess_to_less_cost():
    pairs = ((planned(seed), planned(seed, option=-1)) for seed in range(50))
    cheap, calm = next(
        (one, other)
        for one, other in pairs
        if one.figures.objective < other.figures.objective
        and one.figures.terms[WAITING.key] > other.figures.terms[WAITING.key]
    )
    comparison = compare(cheap.week, [cheap.plan, cheap.plan, calm.plan], cheap.objective)
    assert comparison.subject.evaluation.plan is calm.plan
    rows = {title: values for title, *values in wording.figure_rows(comparison)}
    for term in MADE_UP:
        assert rows[term.title][2] == f"{calm.figures.terms[term.key]:,.0f}"
    assert "Waiting trucks: -" in wording.verdict(comparison)


def test_the_workbook_shows_it():
    now = planned(1)
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(workbook_of(now))).get_sheet_by_index(0)
    rows = {row[0]: tuple(row[1:3]) for row in sheet.to_python()}
    for term in MADE_UP:
        assert rows[term.title] == (pytest.approx(now.figures.terms[term.key]), term.explanation)


def test_a_term_that_the_week_does_not_use_is_neither_counted_nor_shown():
    before = planned(1)
    with declared(replace(TOLLS, key="unused_cost", used=lambda problem, _: False)):
        after = planned(1)
        assert after.as_dict() == before.as_dict()
        assert moves_of(after, "O1") == moves_of(before, "O1")
    assert WORRY.key in after.as_dict()
