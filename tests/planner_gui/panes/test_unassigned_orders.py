"""Orders that cannot be assigned never look like success."""

from dataclasses import replace

from planner_gui.panes.key_figures import KeyFigures
from solver import Settings, solve
from solver.importing import read_input
from solver.project import Project
from tests.weeks import TINY


def stranded(count):
    week = read_input([TINY]).project.week
    lost = (order._replace(zone="nowhere") for order in week.orders[:count])
    return replace(week, orders=(*lost, *week.orders[count:]))


def test_the_proof_counts_them_and_is_not_green(window):
    proof, colours = window.part(KeyFigures).proof, []
    for count in (0, 2):
        week = stranded(count)
        window.document.open(Project(week=week, plan=solve(week, Settings(effort="quick")).plan))
        colours.append(proof.palette().windowText().color())
    assert proof.text().startswith("2 orders are unassigned. For the rest: ")
    assert colours[0] != colours[1]


def test_with_none_to_assign_solve_is_not_suggested(window):
    window.document.open(Project(week=stranded(6)))
    assert window.part(KeyFigures).proof.text().startswith("No order has a warehouse")
