"""A term that is only declared reaches the window."""

from dataclasses import replace

import pytest

from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.review.alternative_sheet import alternative_sheet, alternative_text
from solver.plan import Plan
from solver.project import Project
from solver.review.alternatives import moves_of
from solver.scoring.evaluation import evaluate
from solver.settings import Objective
from solver.text import money
from tests.made_up_terms import TOLLS, declared
from tests.weeks import random_week

WEEK = random_week(1, orders=12)
PLAN = Plan(assignments={o.id: o.options[0].warehouse for o in WEEK.orders if o.options})


@pytest.fixture
def tolls():
    with declared(term := replace(TOLLS, used=lambda problem, _: problem.order_count > 0)):
        yield term


def test_the_key_figures_show_it_while_the_week_uses_it(tolls, make_window):
    window = make_window()
    strip = window.part(KeyFigures)
    figure = strip.further[tolls]
    assert figure.isHidden()
    window.document.open(Project(week=WEEK, plan=PLAN))
    amount = window.document.evaluation.figures.terms[tolls.key]
    assert not figure.isHidden()
    assert (figure.caption.text(), figure.value.text()) == ("Tolls", money(amount))
    assert "Tolls" in strip.total.toolTip()


def test_the_alternatives_have_a_column_and_a_sentence_for_it(tolls):
    now = evaluate(WEEK, PLAN, Objective())
    moves = (move for order in WEEK.orders for move in moves_of(now, order.id))
    move = next(move for move in moves if move.price.terms[tolls.key] == 7)
    column = alternative_sheet(now, [move], "", "").columns[-1]
    assert (column.key, list(column.values)) == (tolls.key, [7])
    assert "Tolls: +7.00." in alternative_text(now, move)
