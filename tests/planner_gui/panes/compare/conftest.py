from dataclasses import replace

import pytest

from planner_gui.panes.compare_tab import CompareTab
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.search.solve import solve
from solver.settings import Settings
from tests.weeks import random_week


@pytest.fixture(scope="session")
def project():
    week, settings = random_week(4, orders=14, warehouses=4), Settings(iterations=1, effort="quick")
    problem = compile_week(week)
    cheap = Plan(name="<b>cheap", assignments=problem.assignments_of(problem.cheapest))
    plan = solve(week, replace(settings, improve=False)).plan
    return Project(week=week, plan=plan, kept_plans=(cheap,), settings=settings)


@pytest.fixture
def tab(window, project):
    window.document.open(project)
    return window.part(CompareTab)
