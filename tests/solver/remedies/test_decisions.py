from dataclasses import replace

import pytest

from solver.compare import wording
from solver.compare.comparison import compare
from solver.edits.orders import change_orders, delete_orders
from solver.edits.plan import move_orders
from solver.errors import InputError
from solver.remedies import decisions
from solver.remedies.decisions import accept, accept_all, answer_to, refuse, withdraw
from solver.remedies.finding import find_remedies
from solver.scoring.evaluation import evaluate
from solver.search.solve import solve
from solver.storage.project_file import load_project, write_project
from solver.week import Option
from tests.solver.remedies.small_weeks import late_returns, on


def scored(project):
    return evaluate(project.week, project.plan, project.settings.objective)


@pytest.fixture(scope="module")
def found():
    return late_returns(), find_remedies(late_returns())


def test_accepting_a_part_applies_only_that_and_is_one_line_of_history(found):
    project = accept(*found, orders=["big"])
    figures = scored(project).figures
    assert (figures.postponed_orders, figures.transfer_trucks, figures.total_cost) == (1, 0, 1500)
    assert [(o.date, o.asked_date) for o in project.week.orders[:2]] == [
        (on(1), on(0)),
        (on(0), None),
    ]
    (entry,) = project.plan.history
    assert entry[1:5] == ("Accepted 1 later date", ("big",), 0.0, -600.0)
    assert accept(project, found[1], orders=["big"]) is project


def test_accepting_one_by_one_ends_at_the_proposal_with_its_proof(found, monkeypatch):
    proposal = found[1]
    project = accept(accept(*found, transfers=["T1"]), proposal, orders=["small"])
    monkeypatch.setattr(decisions, "replanned", None)
    project = accept(project, proposal, orders=["big"])
    assert scored(project).figures == proposal.after.figures
    assert scored(project).lower_bound == proposal.after.lower_bound > 0


def test_an_accepted_purchase_costs_its_price_once(found):
    project = accept_all(*found, purchases=True)
    figures = scored(project).figures
    assert (figures.stock_cost, figures.terms["purchase_cost"], figures.total_cost) == (0, 40, 410)
    assert accept_all(project, found[1], purchases=True) is project


def test_a_refusal_is_remembered_and_the_next_search_finds_another_order(found, tmp_path):
    project = replace(found[0], remedy_settings=replace(found[0].remedy_settings, postpone=1))
    proposal = find_remedies(project)
    project = refuse(project, proposal, orders=["big"])
    assert answer_to(project.week, proposal.postponements[0]) == "refused"
    assert scored(accept_all(project, proposal)).figures.postponed_orders == 0
    write_project(tmp_path / "week.dplan", project)
    project = load_project(tmp_path / "week.dplan")
    assert [each.order for each in find_remedies(project).postponements] == ["small"]
    assert accept(project, proposal, orders=["big"]).week.refusals == ()
    assert decisions.forget_refusals(project, orders=["big"]).week.refusals == ()


def test_a_refusal_follows_its_order(found):
    project = refuse(*found, orders=["big"])
    renamed = change_orders(project, orders={"big": project.week.orders[0]._replace(id="huge")})
    assert renamed.week.refusals == (("huge", on(1)),)
    assert delete_orders(project, orders=["big"]).week.refusals == ()


def test_withdrawing_everything_restores_the_week(found):
    project = accept_all(*found, purchases=True)
    project = withdraw(
        project, orders=["big", "small"], transfers=["T1"], purchases=project.week.purchases
    )
    assert project.week == found[0].week
    assert project.plan.history[-1].description == "Withdrew 2 later dates, 1 transfer, 1 purchase"


def test_a_remedy_for_an_order_that_has_changed_is_refused(found):
    project, proposal = found
    changed = change_orders(project, orders={"big": project.week.orders[0]._replace(date=on(2))})
    with pytest.raises(InputError, match="has changed under these remedies: big"):
        accept_all(changed, proposal)
    with pytest.raises(InputError, match="does not hold lids"):
        accept(project, proposal, orders=["lids"])


def with_south_option(project, order, option):
    old = project.week.orders[project.week.order_index[order]]
    return change_orders(project, orders={order: old._replace(options=(*old.options, option))})


def test_a_pin_set_after_the_search_is_kept(found):
    project = with_south_option(found[0], "big", Option("South", 900.0))
    proposal = find_remedies(project)
    pinned = move_orders(project, moves={"big": "South"})
    assert accept_all(pinned, proposal).plan.assignments["big"] == "South"


def test_a_later_solve_cannot_push_a_postponed_order_into_next_week(found):
    project = with_south_option(found[0], "big", Option("South", 100.0, 1))
    big = project.week.orders[0]._replace(date=on(3), asked_date=on(2))
    week = change_orders(project, orders={"big": big}).week
    assert solve(week).plan.assignments["big"] == "South"


def test_compare_shows_the_remedies_that_a_kept_plan_rests_on(found):
    project = accept_all(*found)
    comparison = compare(project.week, [found[0].plan, project.plan], project.settings.objective)
    rows = wording.figure_rows(comparison)
    assert ["Orders put off", "2", "2"] in rows and ["Transfers", "1", "1"] in rows
    assert "2 later dates, 1 transfer" in wording.basis(comparison)
