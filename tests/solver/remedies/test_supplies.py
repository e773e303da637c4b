"""Transfers and purchases as tables of the week."""

from dataclasses import replace

import pytest

from solver.edits.network import set_rows
from solver.errors import InputError
from solver.importing import Pasted, Question, ReadOptions, read_input
from solver.rules import Capacity, Closure, Lane
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import evaluate
from solver.scoring.reserve import minimum_levels
from solver.settings import Objective
from solver.tables.remedy_tables import TRANSFERS
from solver.week import Purchase, Transfer
from tests.solver.remedies.small_weeks import late_returns, on

LIDS = Transfer("T1", "South", "North", on(0), "lid", 40)
BOXES = Purchase("North", "box", on(0), 100)


def having(*transfers, purchases=(), **rules):
    project = late_returns()
    rules = replace(project.week.rules, **rules)
    week = replace(project.week, transfers=transfers, purchases=purchases, rules=rules)
    return replace(project, week=week)


def scored(project):
    return evaluate(project.week, project.plan, Objective())


def test_a_truck_moves_its_units_and_costs_its_lane_once():
    evaluation = scored(having(LIDS._replace(quantity=30), LIDS._replace(quantity=10)))
    assert evaluation.ledger[:, 1].tolist() == [[0, -10, -10], [5, 5, 5]]
    assert (evaluation.figures.transport_cost, evaluation.figures.transfer_trucks) == (370, 1)
    assert not [notice for notice in warnings_of(evaluation) if "T1" in str(notice)]


def test_a_truck_takes_a_place_of_its_sources_capacity():
    figures = scored(having(LIDS, capacity=(Capacity("South", 0),))).figures
    assert figures.excess_trucks == 1


def test_what_the_stock_already_shows_only_costs():
    evaluation = scored(
        having(LIDS._replace(in_stock=True), purchases=(BOXES._replace(in_stock=True),))
    )
    plain = scored(having())
    assert (evaluation.ledger == plain.ledger).all()
    assert evaluation.figures.total_cost == plain.figures.total_cost + 70 + 1000
    assert evaluation.problem.fingerprint != plain.problem.fingerprint


def test_a_truck_on_the_road_only_arrives():
    assert scored(having(LIDS._replace(date=on(-1)))).ledger[:, 1, 0].tolist() == [40, 45]


def test_a_transfer_is_no_return_for_the_reserve():
    levels = [
        minimum_levels(scored(each).problem, Objective(safety_days=1))
        for each in (having(), having(LIDS))
    ]
    assert (levels[0] == levels[1]).all()


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (having(LIDS._replace(quantity=46)), "source lacks the units"),
        (having(LIDS, lanes=(Lane("South", "North", 70.0, 1, 3),)), "more slots"),
        (having(LIDS, closures=(Closure("South", on(0), on(0)),)), "source is closed"),
        (having(LIDS, lanes=()), "count as free"),
        (having(LIDS._replace(cost=5.0), lanes=()), "arrive at once"),
        (having(LIDS._replace(cost=5.0), LIDS._replace(cost=6.0, quantity=1)), "several costs"),
        (having(LIDS._replace(date=on(2))), "arrive after the last day"),
        (having(purchases=(BOXES._replace(date=on(3)),)), "add no units"),
    ],
)
def test_a_doubtful_row_is_named(project, words):
    assert any(words in str(notice) for notice in warnings_of(scored(project)))


def test_a_truck_must_go_somewhere():
    with pytest.raises(InputError, match="another warehouse"):
        set_rows(having(), table=TRANSFERS, rows=[LIDS._replace(to_warehouse="South")])


def test_the_tables_are_read_in_either_language():
    texts = (
        "Almacén de origen;Almacén de destino;Coste;Demora;Huecos\nNorth;South;12,5;2;\n",
        "transfer,from warehouse,to warehouse,date,item,qty\nT1,South,North,2026-03-16,lid,40\n",
        "warehouse,item,date,units bought\nNorth,box,2026-03-16,100\n",
        "Customer never postponed\nMill\n",
    )
    pasted = [Pasted(f"table {number}", text) for number, text in enumerate(texts)]
    week = read_input(pasted, into=having()).project.week
    assert week.rules.lanes == (Lane("North", "South", 12.5, 2, 33),)
    assert (week.transfers, week.purchases, week.rules.firm_customers) == (
        (LIDS,),
        (BOXES,),
        (("Mill",),),
    )


def test_transfers_that_lack_a_column_do_not_pass_for_prices():
    text = "transfer,to warehouse,date,item,quantity,cost\nT1,North,2026-03-16,lid,40,75\n"
    with pytest.raises(InputError, match="lacks: from warehouse"):
        read_input([Pasted("trucks", text)], into=having())


def with_stock(project, lids, answer=""):
    text = (
        f"warehouse,item,2026-03-16,2026-03-17,2026-03-18\nNorth,box,0,100,100\nSouth,lid,{lids}\n"
    )
    options = ReadOptions(answers={("stock_holds_remedies", ""): answer})
    return read_input([Pasted("stock", text)], options, into=project).project.week


def test_older_stock_is_not_assumed_to_hold_what_newer_stock_did():
    project = having(LIDS._replace(in_stock=True))
    text = "warehouse,item,2026-03-15,2026-03-16,2026-03-17\nNorth,box,0,0,0\nSouth,lid,7,7,7\n"
    with pytest.raises(InputError, match="count twice"):
        read_input([Pasted("stock", text)], into=project)
    options = ReadOptions(answers={("stock_holds_remedies", ""): "no"})
    older = read_input([Pasted("stock", text)], options, into=project).project
    assert older.week.transfers == (LIDS,)


def test_newer_stock_asks_before_counting_a_transfer_twice():
    project = having(LIDS, purchases=(BOXES,))
    with pytest.raises(InputError, match=r"count twice: 1 transfer\.") as raised:
        with_stock(project, "5,5,5")
    assert isinstance(raised.value.notices[0], Question)
    assert with_stock(project, "5,5,5", "no").transfers == (LIDS,)
    held = with_stock(project, "5,5,5", "yes")
    assert (held.transfers, held.purchases) == ((LIDS._replace(in_stock=True),), (BOXES,))
    assert with_stock(replace(project, week=held), "6,6,6").transfers == held.transfers


def test_stock_whose_levels_are_the_same_asks_nothing():
    assert with_stock(having(LIDS), "45,45,45").transfers == (LIDS,)
