"""A wide gap is explained, and a narrow one is left alone."""

from dataclasses import replace

import pytest

from planner_gui.panes.key_figures import KeyFigures
from solver import Settings, solve
from solver.importing import read_input
from solver.project import Project
from tests.weeks import TINY


def proof_of(window, gap, effort="normal", edited=()):
    week = read_input([TINY]).project.week
    plan = solve(week, Settings(effort="quick")).plan
    bound = replace(plan.bound, value=plan.bound.value / (1 + gap))
    plan = replace(plan, bound=bound, edited=frozenset(edited))
    window.document.open(Project(week=week, plan=plan, settings=Settings(effort=effort)))
    return window.part(KeyFigures).proof


@pytest.mark.parametrize(("effort", "advised"), [("normal", True), ("thorough", False)])
def test_a_gap_above_two_percent_is_called_loose(window, effort, advised):
    proof = proof_of(window, 0.03, effort)
    assert proof.text().startswith("At most 3.0% above the best possible plan. The proof is loose")
    assert ("Thorough" in proof.text()) == ("solve again" in proof.toolTip()) == advised


@pytest.mark.parametrize(("gap", "edited"), [(0.019, ()), (0.03, ("A1",))])
def test_a_narrow_gap_or_a_plan_changed_by_hand_is_not(window, gap, edited):
    assert proof_of(window, gap, edited=edited).text().endswith("above the best possible plan")
