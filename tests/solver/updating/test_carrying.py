import random
from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

import solver
from solver.edits.orders import agree_dates
from solver.errors import InputError
from solver.importing import Pasted, ReadOptions, read_input, read_plan
from solver.importing.plans import write_json_plan
from solver.issued import ORDER, Issued, ListedLoad
from solver.plan import ManualChange, Plan
from solver.project import Project
from solver.scoring.evaluation import evaluate
from solver.settings import Replan, Settings
from solver.storage.project_file import save_project
from solver.updating.carrying import updated
from solver.updating.next_week import is_new_week
from solver.updating.numbering import former_numbers
from solver.week import Order, Purchase, Refusal, Warehouse, Week
from tests.weeks import MONDAY, TINY, random_week, shared

NOW = datetime(2026, 3, 16, 9)
PLAN = Plan(
    assignments={"1": "N", "2": "S", "3": "N"},
    pins=frozenset("13"),
    notes={"1": "call first", "3": "side gate"},
    flagged=frozenset("3"),
    history=(ManualChange(NOW, "Moved", ("1", "3")),),
)
A, B, C = "16,Ávila,box,3", "17,Soria,box,4", "18,Teruel,box,5"


def orders(*trucks, header="order,date,zone,item,quantity"):
    rows = (f"{row},2026-03-{truck}" for row, truck in enumerate(trucks, start=1))
    return Pasted("orders", "\n".join([header, *rows]))


def stock(first):
    days = ",".join(f"2026-03-{day}" for day in range(first, first + 5))
    return Pasted("stock", f"warehouse,item,{days}\nN,box{',50' * 5}\nS,box{',50' * 5}")


@pytest.fixture
def project():
    rates = "".join(f"\n{zone},{at},9" for zone in ("Ávila", "Soria", "Teruel") for at in "NS")
    tables = [Pasted("rates", f"zone,warehouse,cost{rates}"), Pasted("items", "item,price\nbox,2")]
    return replace(read_input([orders(A, B, C), stock(16), *tables]).project, plan=PLAN)


def test_all_that_is_held_of_a_truck_follows_it(project):
    loads = tuple(ListedLoad(ORDER, n, n, 1, "N", MONDAY, MONDAY) for n in "13")
    project = replace(
        project,
        week=replace(project.week, refusals=(Refusal("1", MONDAY), Refusal("3", MONDAY))),
        kept_plans=(replace(PLAN, name="Monday"),),
        issued=Issued(revision=1, time=NOW, first_day=MONDAY, loads=loads),
    )
    loaded = read_input([orders(B, C)], into=project)
    after = loaded.project
    assert after.plan == Plan(
        assignments={"1": "S", "2": "N"},
        pins=frozenset("2"),
        notes={"2": "side gate"},
        flagged=frozenset("2"),
        history=(ManualChange(NOW, "Moved", ("2",)),),
    )
    assert after.kept_plans == (replace(after.plan, name="Monday"),)
    assert after.week.refusals == (Refusal("2", MONDAY),)
    assert [(load.id, load.number) for load in after.issued.loads] == [("", "1"), ("2", "3")]
    told = "Order 1 is gone. It was pinned to N. Its note was “call first”."
    assert told in [warning.cause for warning in loaded.warnings]
    again = read_input([orders(C, B)], into=after).project
    assert former_numbers(again) == {"1": "2, 3", "2": "1"}


def test_a_changed_truck_keeps_its_warehouse_and_is_flagged(project):
    loaded = read_input([orders(C, A, B.replace("box,4", "box,9"))], into=project)
    counts = {"same": 2, "renumbered": 2, "changed": 1, "added": 0, "removed": 0}
    assert loaded.update.counts() == counts | {"new_week": False}
    assert (loaded.project.plan.assignments["3"], loaded.project.plan.edited) == ("S", {"3"})


def test_what_the_new_table_cannot_say_is_kept_by_truck_and_not_by_id(project):
    trucks = [truck.replace(f",{truck.split(',')[1]}", "") for truck in (C, A, B)]
    after = read_input([orders(*trucks, header="order,date,item,quantity")], into=project).project
    assert [order.zone for order in after.week.orders] == ["Teruel", "Ávila", "Soria"]


@pytest.mark.parametrize("trucks", [lambda a: (a, B, C), lambda a: (C, B, a)])
@pytest.mark.parametrize(("exported", "held"), [(16, 17), (17, 17), (19, 19)])
def test_an_agreed_date_stands_unless_a_third_comes(project, trucks, exported, held):
    project = agree_dates(project, dates={"1": MONDAY + timedelta(1)})
    loaded = read_input([orders(*trucks(A.replace("16", str(exported))))], into=project)
    (order,) = (order for order in loaded.project.week.orders if order.zone == "Ávila")
    assert (order.date.day, order.asked_date) == (held, MONDAY if held == 17 else None)
    assert loaded.project.plan.notes[order.id] == "call first"
    assert any("a third date" in warning.cause for warning in loaded.warnings) == (held == 19)


def test_a_shipped_truck_that_the_export_lacks_stays(project):
    loaded = read_input([orders(B, C), stock(17)], into=project)
    assert not loaded.update.removed
    assert loaded.project.plan.assignments == {"1": "S", "2": "N", "1 (left)": "N"}
    assert list(loaded.project.week.shipment_of) == ["1 (left)"]
    again = read_input([orders(B, C)], into=loaded.project)
    assert again.project == loaded.project


def test_a_new_week_keeps_only_what_lasts(project):
    week = replace(
        project.week,
        warehouses=(Warehouse("N", "North"), Warehouse("S", "South")),
        purchases=(Purchase("N", "box", MONDAY, 5),),
    )
    replan = Replan(change_cost=7, freeze_through=MONDAY)
    project = replace(project, week=week, settings=Settings(seed=5), replan=replan)
    loaded = read_input([orders("23,Soria,box,4"), stock(23)], into=project)
    new = loaded.project.week
    assert loaded.update.new_week and "This is a new week" in loaded.warnings[-1].cause
    assert (new.warehouses, new.items, new.rates) == (week.warehouses, week.items, week.rates)
    assert (new.first_day.day, new.purchases, new.shipments) == (23, (), ())
    kept = {"settings": Settings(seed=5), "replan": Replan(change_cost=7)}
    assert loaded.project == Project(week=new, **kept)


def test_orders_booked_ahead_do_not_make_the_next_week_an_update():
    def due(*days):
        return tuple(Order(str(n), MONDAY + timedelta(day)) for n, day in enumerate(days))

    week = Week(first_day=MONDAY + timedelta(2), orders=due(*[0, 1, 2, 3] * 20, 4, 7, 8))
    assert is_new_week(week, due(*[7, 8, 9, 10] * 20), with_stock=True)
    assert not is_new_week(week, due(4), with_stock=True)


def test_a_renumbered_export_cannot_be_added_by_number(project):
    trucks = [f"16,Soria,box,{units}" for units in range(1, 11)]
    project = read_input([orders(*trucks)], into=project).project
    with pytest.raises(InputError, match="numbered anew"):
        read_input([orders(*trucks[::-1])], ReadOptions(keep_other_rows=True), into=project)


def test_a_new_week_needs_its_orders_and_its_stock(project):
    with pytest.raises(InputError, match="Import its stock together"):
        read_input([orders("23,Soria,box,4")], into=project)
    with pytest.raises(InputError, match="needs its own orders"):
        read_input([stock(23)], ReadOptions(next_week=True), into=project)


@pytest.mark.parametrize("name", ["plan.json", "plan.dplan"])
def test_a_plan_of_an_earlier_numbering_is_read_by_that_one(project, tmp_path, name):
    (write_json_plan if name.endswith("json") else save_project)(tmp_path / name, project)
    after = read_input([orders(B, C, A)], into=project).project
    plan, (warning,) = read_plan(tmp_path / name, after.week, project=after)
    assert plan.assignments == after.plan.assignments
    assert "another numbering" in warning.cause
    write_json_plan(tmp_path / "now.json", after)
    assert read_plan(tmp_path / "now.json", after.week, project=after)[1] == ()


def test_a_plan_that_fits_badly_is_warned_of_with_no_project(tmp_path):
    week = random_week(1, orders=200, warehouses=6)
    places = [order.options[0].warehouse if order.options else "W0" for order in week.orders]
    shifted = dict(zip(week.order_index, places[:160] + places[161:], strict=False))
    write_json_plan(tmp_path / "p.json", Project(week=week, plan=Plan(assignments=shifted)))
    assert "another numbering" in read_plan(tmp_path / "p.json", week)[1][0].cause


@given(st.integers(0, 1000), st.integers(1, 30), st.sampled_from(["", "T"]), st.randoms())
def test_renumbering_and_shuffling_changes_no_figure_and_no_truck(seed, size, prefix, rng):
    week = random_week(seed, orders=size)
    week = replace(week, orders=tuple(o._replace(id=str(n)) for n, o in enumerate(week.orders)))
    placed = {o.id: rng.choice(o.options).warehouse for o in week.orders if o.options}
    plan = Plan(
        assignments=placed,
        pins=frozenset(order for order in placed if rng.random() < 0.3),
        notes={order.id: f"note {order.id}" for order in week.orders},
    )
    shuffled = rng.sample(week.orders, size)
    new_ids = {order.id: f"{prefix}{n}" for n, order in enumerate(shuffled)}
    later = (o._replace(id=new_ids[o.id], lines=o.lines[::-1]) for o in shuffled)
    after, update, _ = updated(Project(week=week, plan=plan), replace(week, orders=tuple(later)))
    assert len(update.same) == size
    assert after.plan == Plan(
        assignments={new_ids[order]: at for order, at in placed.items()},
        pins=frozenset(map(new_ids.get, plan.pins)),
        notes={new_ids[order]: note for order, note in plan.notes.items()},
    )
    was, now = solver.score(week, plan), solver.score(after.week, after.plan)
    assert now.terms == pytest.approx(was.terms)
    assert (now.negative_units, now.unassigned) == (was.negative_units, was.unassigned)


def test_a_proof_outlives_a_renumbering():
    week = solver.read_week(TINY)
    result = solver.solve(week, Settings(effort="quick"))
    later = (order._replace(id=str(n)) for n, order in enumerate(week.orders[::-1]))
    after = updated(Project(week=week, plan=result.plan), replace(week, orders=tuple(later)))[0]
    bound = evaluate(after.week, after.plan, Settings().objective).lower_bound
    assert bound == result.lower_bound is not None


@pytest.mark.filterwarnings("ignore")
def test_the_second_export_of_march_moves_few_trucks():
    folder, quick = shared("weeks/2019-03-10"), Settings(effort="quick")
    week = solver.read_week(folder)
    pins = frozenset(random.Random(1).sample(sorted(week.order_index), 200))
    notes = {name: name for name in week.order_index}
    plan = replace(solver.solve(week, quick).plan, pins=pins, notes=notes)
    later, carried, update = solver.update_week(week, plan, folder / "later" / "viajes.xml")
    assert (len(update.same), len(update.changed)) == (2080, 5)
    for before, after in update.same:
        assert before._replace(id="", options=()) == after._replace(id="", options=())
        assert carried.notes[after.id] == before.id
        assert (after.id in carried.pins) == (before.id in pins)
    assert len(solver.solve(later, quick, start=carried, replan=Replan()).moved) <= 60
