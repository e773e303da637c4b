from dataclasses import replace

from solver.compare.measures import TOTAL
from solver.generator import generate_week
from solver.project import Project
from solver.search.solve import solve
from solver.settings import ORDERINGS, Settings
from solver.studies.experiments import run_experiment

PROJECT = Project(
    week=generate_week(orders=60, items=4), settings=Settings(iterations=1, effort="quick", seed=7)
)


def test_each_run_is_the_solve_of_its_ordering_and_seed():
    rows = run_experiment(PROJECT, "orderings", 3).rows
    assert tuple(row.setting for row in rows) == ORDERINGS
    settings = replace(PROJECT.settings, improve=False, ordering=rows[0].setting)
    costs = [solve(PROJECT.week, replace(settings, seed=s)).figures.total_cost for s in (7, 8, 9)]
    spread = rows[0].spread(TOTAL)
    assert (spread.least, rows[0].median_run.figures.total_cost, spread.most) == (*sorted(costs),)


def test_a_setting_without_chance_runs_once_and_only_the_last_step_improves():
    rows = run_experiment(PROJECT, "improvements", 2).rows
    assert [row.seeds for row in rows] == [(7,), (7, 8), (7, 8), (7, 8)]
    assert [row.median_run.gap is not None for row in rows] == [False, False, False, True]


def test_a_stopped_experiment_keeps_given_plans_and_finished_runs():
    given, seen = replace(solve(PROJECT.week, Settings(method="greedy")).plan, name="theirs"), []
    outcome = run_experiment(PROJECT, "methods", 5, [given], seen.append, lambda: len(seen) >= 2)
    assert [row.setting for row in outcome.rows] == ["theirs", "greedy", "construction"]
    assert 0 < outcome.fraction < 1
