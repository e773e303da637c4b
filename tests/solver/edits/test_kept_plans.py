from dataclasses import replace

import pytest

from solver.edits import kept_plans as edits
from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from tests.weeks import random_week

MINE = Plan(name="mine", assignments={"O0": "W0"}, notes={"O0": "rang the depot"})
THEIRS = Plan(name="theirs", assignments={"O0": "W1"})
PROJECT = Project(week=random_week(1), plan=MINE, kept_plans=(THEIRS,))


def names(project):
    return [plan.name for plan in project.kept_plans]


def test_switching_keeps_the_plan_that_it_replaces_once():
    switched = edits.make_current(PROJECT, index=0)
    assert (switched.plan, switched.kept_plans) == (THEIRS, (THEIRS, MINE))
    assert edits.make_current(switched, index=1).kept_plans == (THEIRS, MINE)


def test_a_note_alone_makes_a_plan_worth_keeping():
    noted = replace(PROJECT, plan=replace(THEIRS, notes={"O0": "urgent"}))
    switched = edits.make_current(noted, index=0)
    assert names(switched) == ["theirs", "theirs (2)"]
    assert switched.kept_plans[1].notes == {"O0": "urgent"}


def test_a_run_keeps_the_plan_before_it_only_if_it_moved_an_order():
    moved = replace(PROJECT, plan=replace(MINE, assignments={"O0": "W2"}))
    assert names(edits.keep_replaced(PROJECT, moved)) == ["theirs", "mine"]
    assert edits.keep_replaced(PROJECT, PROJECT) is PROJECT
    assert edits.keep_replaced(replace(PROJECT, plan=Plan()), moved) is moved


def test_the_baseline_leads_the_kept_plans():
    frozen = edits.set_baseline(PROJECT, index=None)
    assert names(frozen) == ["mine", "theirs"]
    assert names(edits.set_baseline(frozen, index=1)) == ["theirs", "mine"]
    assert edits.set_baseline(frozen, index=None) == frozen


@pytest.mark.parametrize(("name", "cause"), [("  ", "Give the plan"), ("theirs", "already")])
def test_a_name_is_needed_and_unique(name, cause):
    with pytest.raises(InputError, match=cause):
        edits.keep_current(PROJECT, name=name)


def test_renaming_and_deleting_touch_one_plan():
    both = edits.keep_current(PROJECT, name="Friday")
    assert edits.rename_plan(both, index=0, name="theirs") == both
    assert names(edits.rename_plan(both, index=1, name=" Late\n Friday")) == [
        "theirs",
        "Late Friday",
    ]
    assert names(edits.delete_plans(both, indexes=[0])) == ["Friday"]


def test_an_empty_plan_cannot_be_kept():
    with pytest.raises(InputError, match="no plan to keep"):
        edits.keep_current(replace(PROJECT, plan=Plan()), name="nothing")


def test_only_the_plans_that_solve_keeps_by_itself_are_pruned():
    project = PROJECT
    for number in range(12):
        after = replace(project, plan=Plan(name=f"run {number}", assignments={"O0": str(number)}))
        project = edits.keep_replaced(project, after)
        if number == 1:
            project = edits.rename_plan(project, index=2, name="liked")
        if number == 2:
            project = edits.keep_for_good(project, name="issued")
    assert names(project) == ["theirs", "liked", "issued", *(f"run {n}" for n in range(6, 11))]
