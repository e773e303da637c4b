import random
import zipfile
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest
from python_calamine import CalamineWorkbook

from solver.edits.catalogue import change_warehouses
from solver.edits.orders import change_orders, delete_orders
from solver.edits.shipping import ship_through
from solver.errors import InputError
from solver.exporting.lists.batch import with_issued
from solver.exporting.writing import batch_of, write_loading_lists
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.updating.carrying import updated
from solver.week import Line, Transfer, Warehouse
from tests.weeks import MONDAY, random_week


def planned(seed, orders=30):
    week, rng = random_week(seed, orders), random.Random(seed)
    places = {o.id: rng.choice(o.options).warehouse for o in week.orders if o.options}
    return Project(week=week, plan=Plan(assignments=places))


def issued(project, since=None):
    return with_issued(project, batch_of(project, since).issued)


def entries(batch):
    return [e for depot in batch.lists for day in depot.days for e in day.entries]


def changes(project):
    return entries(batch_of(project, project.issued))


def with_plan(project, **parts):
    return replace(project, plan=replace(project.plan, **parts))


def moved(project, rng):
    order = rng.choice([order for order in project.week.orders if len(order.options) > 1])
    here = project.plan.assignments.get(order.id)
    there = next(option.warehouse for option in order.options if option.warehouse != here)
    return with_plan(project, assignments={**project.plan.assignments, order.id: there})


def renumbered(project, rng):
    orders = rng.sample(project.week.orders, len(project.week.orders))
    orders = tuple(order._replace(id=str(row)) for row, order in enumerate(orders))
    return updated(project, replace(project.week, orders=orders))[0]


def edited(project, rng):
    order = rng.choice(project.week.orders)
    new = rng.choice(
        [
            order._replace(date=order.date + timedelta(1)),
            order._replace(lines=(Line("item0", rng.randint(1, 99)),)),
            order._replace(customer=f"shop {rng.random()}"),
        ]
    )
    return change_orders(project, orders={order.id: new})


def cancelled(project, rng):
    return delete_orders(project, orders=[rng.choice(project.week.orders).id])


def noted(project, rng):
    return with_plan(project, notes={rng.choice(project.week.orders).id: "gate 2"})


def transferred(project, rng):
    row = Transfer("T1", *rng.sample(["W0", "W1", "W2"], 2), MONDAY, "item0", 5, 10.0, 1)
    return replace(project, week=replace(project.week, transfers=(row,) * rng.randint(0, 1)))


def on_paper(load):
    return load._replace(id="", number="", revision=0, former_number="")


@pytest.mark.parametrize("seed", range(40))
def test_the_last_issued_lists_plus_the_changes_equal_the_new_lists(seed):
    rng, project = random.Random(seed), planned(seed)
    # What the depots do: each finds a truck by the number that is printed.
    held = [(e.number, e.load) for e in entries(batch_of(project))]
    project = issued(project)
    for _ in range(4):
        for _ in range(rng.randint(0, 5)):
            step = rng.choice([moved, renumbered, edited, cancelled, noted, transferred])
            project = step(project, rng)
        before = {(load.kind, load.id, load.warehouse): load for load in project.issued.loads}
        for load, number, _, _, change in changes(project):
            if change != "Added":
                old = before[load.kind, load.id, load.warehouse] if change == "Altered" else load
                held.remove(next(h for h in held if h[0] == number and same(h[1], old)))
            if change != "Withdrawn":
                held.append((number, load))
        new = Counter(on_paper(e.load) for e in entries(batch_of(project)))
        assert Counter(on_paper(load) for _, load in held) == new
        project = issued(project, project.issued)
        assert not changes(project)


def same(one, other):
    return on_paper(one) == on_paper(other)


def test_a_move_is_withdrawn_at_one_depot_and_added_at_the_other():
    project = moved(issued(planned(1)), random.Random(1))
    batch = batch_of(project, project.issued)
    assert sorted(entry.change for entry in entries(batch)) == ["Added", "Withdrawn"]
    assert len(batch.lists) == 2
    assert all(d.subtitle.startswith("Revision 2") for d in batch.lists)
    assert all(d.subtitle.endswith("1 change since revision 1") for d in batch.lists)


def test_a_renumbered_truck_goes_by_the_number_that_its_depot_holds():
    project = renumbered(issued(planned(1)), random.Random(1))
    assert not changes(project)
    now, then = next(iter(project.issued.former_numbers.items()))
    [entry] = changes(with_plan(project, notes={now: "early"}))
    assert (entry.number, entry.remark) == (then, f"New note:\nearly\nNow no. {now}.")
    for _ in range(2):  # the same lists again keep their revision, and their remarks
        project = issued(project)
        [entry] = [each for each in entries(batch_of(project)) if each.number == now]
        assert (project.issued.revision, entry.remark) == (2, f"Was no. {then}.")
    assert [plan.name for plan in project.kept_plans] == ["Issued, revision 1"]


def test_trucks_that_have_left_are_on_no_list_and_are_no_change():
    project = ship_through(issued(planned(1)), last_day=MONDAY)
    assert project.week.shipments
    assert not changes(project)
    assert min(entry.load.day for entry in entries(batch_of(project))) > MONDAY


def rows_in(path):
    return CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()


def test_a_transfer_is_on_both_lists(tmp_path):
    project = planned(1, orders=1)
    row = Transfer("T1", "W0", "W1", MONDAY, "item0", 5, 10.0, 1)
    project = replace(project, week=replace(project.week, transfers=(row,)))
    write_loading_lists(tmp_path, project)
    source, target, _ = ([r for r in rows_in(p) if "T1" in r] for p in sorted(tmp_path.iterdir()))
    assert (source[0][1], source[0][4]) == (MONDAY, "Transfer to warehouse W1")
    assert target[0][1] == MONDAY + timedelta(1)
    assert target[0][4] == "Unload: transfer from warehouse W0"


def test_whole_lists_remove_what_they_outdate_and_name_what_they_cannot(tmp_path):
    project = planned(1)
    project = with_issued(project, write_loading_lists(tmp_path, project).issued)
    project = moved(project, random.Random(1))
    write_loading_lists(tmp_path, project, since=project.issued)
    assert len(list(tmp_path.glob("Changes*"))) == 2
    assert len(list(tmp_path.glob("Loads*"))) == 3
    with pytest.raises(InputError):  # changes are never taken for the week's orders
        read_input(list(tmp_path.glob("Changes*"))[:1])
    ticked, last_week = (f"Loads 2026-03-{day} warehouse W9.xlsx" for day in ("16", "09"))
    with zipfile.ZipFile(tmp_path / ticked, "w") as book:
        book.writestr("xl/worksheets/sheet1.xml", "<v>0</v>")
    (tmp_path / last_week).write_bytes(next(tmp_path.glob("Loads*W0*")).read_bytes())

    project = change_warehouses(project, warehouses={"W0": Warehouse("W0", "North")})
    later = replace(project.week, first_day=MONDAY + timedelta(1))
    removed, left = write_loading_lists(tmp_path, replace(project, week=later)).notices
    new = {f"Loads 2026-03-17 warehouse {name}.xlsx" for name in ("North", "W1", "W2")}
    assert {path.name for path in tmp_path.iterdir()} == {*new, ticked, last_week}
    assert "Loads 2026-03-16 warehouse W0.xlsx" in removed.cause
    assert ticked in left.cause
    assert last_week not in left.cause
