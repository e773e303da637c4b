import dataclasses
import errno
import random
import sqlite3
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver import rules
from solver.errors import InputError
from solver.exporting.writing import evaluation_of
from solver.importing import read_input
from solver.plan import Bound, ManualChange, Plan
from solver.project import Project, empty_project
from solver.settings import Replan, Settings, Thresholds
from solver.storage import project_file
from solver.storage.project_file import FORMAT_VERSION, load_project, save_project
from solver.storage.project_schema import schema
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week, declare_ids
from tests.solver.storage.examples import EVERYTHING, FIRST, IN_FORMAT_1, IN_FORMAT_2, MARKS

FORMAT_1 = Path(__file__).parent / "data" / "format-1.dplan"

texts = st.text(st.characters(exclude_categories=()), max_size=5) | st.sampled_from(
    ["007", "1e3", "\0", "\ud800", "\ud83d\ude00"]
)
floats, ints, dates = st.floats(allow_nan=False), st.integers(), st.dates()
amounts = st.none() | st.floats(0, allow_infinity=False)
sets = st.frozensets(texts, max_size=2)


def some(kind, *fields, **named):
    return st.lists(st.builds(kind, *fields, **named), max_size=2).map(tuple)


plan_fields = {
    "name": texts,
    "assignments": st.dictionaries(texts, texts, max_size=2),
    "notes": st.dictionaries(texts, texts, max_size=2),
    "history": some(ManualChange, st.datetimes(), texts, some(str, texts), floats, floats, texts),
    "bound": st.none() | st.builds(Bound, value=floats, fingerprint=texts, pins=sets),
    **dict.fromkeys(MARKS, sets),
}
weeks = st.builds(
    Week,
    first_day=st.dates(max_value=date(9999, 1, 1)),
    days=st.just(2),
    orders=some(
        Order,
        texts,
        dates,
        some(Line, texts, ints),
        some(Option, texts, floats, ints),
        texts,
        texts,
    ),
    stock=st.dictionaries(st.tuples(texts, texts), st.tuples(ints, ints), max_size=2),
    items=some(Item, texts, st.none() | floats, texts),
    warehouses=some(Warehouse, texts, texts),
    rates=some(Rate, texts, texts, floats, ints),
    rules=st.builds(rules.Rules, closures=some(rules.Closure, texts, dates, dates)),
).map(declare_ids)
projects = st.builds(
    Project,
    week=weeks,
    plan=st.builds(Plan, **plan_fields),
    kept_plans=some(Plan, **plan_fields),
    settings=st.builds(Settings, alpha=st.floats(0, 1), seed=st.integers(0), time_limit=amounts),
    replan=st.builds(Replan, change_cost=amounts, freeze_through=st.none() | dates),
    thresholds=st.builds(Thresholds, saving=amounts, detour=amounts),
)


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "año #1 %20 & 'b'.dplan"
    save_project(path, EVERYTHING)
    return path


def execute(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


def refusal(path):
    before = path.read_bytes()
    with pytest.raises(InputError) as raised:
        read_input([path])
    assert [file.read_bytes() for file in path.parent.iterdir()] == [before]
    assert raised.value.notices[0].place.file == str(path)
    return str(raised.value)


@given(projects)
def test_any_project_opens_as_it_was_saved(path, project):
    save_project(path, project)
    assert load_project(path) == project


def test_a_file_of_each_format_still_opens(path):
    assert load_project(FORMAT_1) == IN_FORMAT_1
    assert load_project(FORMAT_1.with_name("format-2.dplan")) == IN_FORMAT_2
    assert load_project(path) == EVERYTHING


def test_a_proof_saved_in_format_1_still_stands(path):
    """The first release solved a made-up week to the optimum, and saved it."""
    saved = load_project(FORMAT_1.with_name("format-1-proven.dplan"))
    save_project(path, saved)
    for project in (saved, load_project(path)):
        assert evaluation_of(project).bound.value == pytest.approx(21354.61)


def test_a_proof_saved_in_format_2_still_stands():
    """Of the tiny week, with a capacity, a minimum and a reserve."""
    evaluation = evaluation_of(load_project(FORMAT_1.with_name("format-2-proven.dplan")))
    assert evaluation.figures.safety_cost > 0
    assert evaluation.gap == pytest.approx(0, abs=1e-6)


def test_what_an_older_file_lacks_takes_its_default(path, monkeypatch):
    monkeypatch.setattr(project_file, "_checksum", lambda tables: "fits")
    save_project(path, EVERYTHING)
    for table, column in (("orders", "customer"), ("items", "name"), ("settings", "seed")):
        execute(path, f"ALTER TABLE {table} DROP COLUMN {column}")
    for table in ("closures", "thresholds"):
        execute(path, f"DROP TABLE {table}")
    project = load_project(path)
    assert project.week.orders[0] == EVERYTHING.week.orders[0]._replace(customer="")
    assert project.week.items[0] == EVERYTHING.week.items[0]._replace(name="")
    assert project.settings == dataclasses.replace(EVERYTHING.settings, seed=1)
    assert (project.week.rules.closures, project.thresholds) == ((), Thresholds())


@pytest.mark.parametrize(
    ("statement", "reason"),
    [
        ("CREATE TABLE ferries (port TEXT)", "does not know (ferries)"),
        ("ALTER TABLE items ADD COLUMN colour TEXT", "does not know (items.colour)"),
        ("ALTER TABLE items DROP COLUMN name", "damaged"),
        ("DROP TABLE closures", "damaged"),
    ],
)
def test_nothing_is_trimmed_in_silence(path, statement, reason):
    execute(path, statement)
    assert reason in refusal(path)


def test_the_example_uses_every_field():
    """A field added to the project fails here until the file stores it."""
    week, plan = EVERYTHING.week, EVERYTHING.plan
    choices = (EVERYTHING.settings, EVERYTHING.replan, EVERYTHING.thresholds)
    for value in (EVERYTHING, week, week.rules, plan, plan.bound, *choices):
        for field in dataclasses.fields(value):
            made = field.default_factory is not dataclasses.MISSING
            default = field.default_factory() if made else field.default
            assert getattr(value, field.name) != default, field.name


def test_an_unfinished_project_saves_and_opens(path):
    stray = Order("A", date(1999, 1, 1), (Line("unpriced", 1),))
    unfinished = Project(week=declare_ids(Week(first_day=FIRST, orders=(stray,))))
    for project in (empty_project(), unfinished):
        save_project(path, project)
        assert read_input([path]).project == project


def test_other_tools_can_read_and_compact_it(path):
    assert execute(path, "SELECT id, date FROM orders LIMIT 1") == [("007", "2026-03-17")]
    execute(path, "VACUUM")
    assert load_project(path) == EVERYTHING


def test_a_full_disk_keeps_the_last_good_file(path, monkeypatch):
    def write_half(self, data):
        with self.open("wb") as file:
            file.write(data[: len(data) // 2])
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(InputError, match="the disk is full"):
        save_project(path, empty_project())
    assert [load_project(file) for file in path.parent.iterdir()] == [EVERYTHING]


def test_a_newer_file_is_refused(path):
    execute(path, f"PRAGMA user_version = {FORMAT_VERSION + 1}")
    assert "newer Depot Planner" in refusal(path)


@pytest.mark.parametrize("length", [0, 10, 70, 100, 5000, -4096, -1])
def test_a_cut_off_file_is_refused(path, length):
    path.write_bytes(path.read_bytes()[:length])
    assert "damaged" in refusal(path)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE order_lines SET quantity = 'many'",
        "UPDATE order_lines SET order_number = 9",
        "UPDATE orders SET date = 'soon'",
        "UPDATE settings SET alpha = 7",
        "UPDATE horizon SET days = 3",
        "UPDATE marks SET mark = 'starred'",
        "DELETE FROM warehouses",
        "DELETE FROM plans",
        "DROP TABLE horizon",
        "ALTER TABLE rates DROP COLUMN cost",
    ],
)
def test_unsound_tables_are_refused_even_with_a_fitting_checksum(path, statement, monkeypatch):
    monkeypatch.setattr(project_file, "_checksum", lambda tables: "fits")
    save_project(path, EVERYTHING)
    execute(path, statement)
    assert "damaged" in refusal(path)


def test_a_flipped_byte_never_gives_another_project(path):
    whole, refused = path.read_bytes(), 0
    used = [index for index, byte in enumerate(whole) if byte]
    for index in random.Random(1).sample(used, 300):
        path.write_bytes(whole[:index] + bytes([whole[index] ^ 4]) + whole[index + 1 :])
        try:
            assert load_project(path) == EVERYTHING
        except InputError:
            refused += 1
    assert refused > 100


def test_the_manual_lists_every_table():
    manual = (Path(__file__).parents[3] / "docs" / "project-file.md").read_text(encoding="utf-8")
    assert [table for table in schema() if f"`{table}`" not in manual] == []
