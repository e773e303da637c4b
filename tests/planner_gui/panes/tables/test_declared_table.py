"""Two made-up tables, each only a row type, a field and a declaration, go everywhere."""

from dataclasses import field, make_dataclass, replace
from datetime import date
from typing import NamedTuple

import pytest

from solver.edits import catalogue
from solver.errors import InputError
from solver.exporting.formats.csv_text import csv_of
from solver.exporting.template import example_week
from solver.exporting.week_sheets import table_sheet
from solver.exporting.writing import write_output, write_template
from solver.importing import ReadOptions, read_input, survey_input
from solver.project import Project
from solver.rules import Rules
from solver.storage.project_file import load_project, save_project
from solver.tables import TABLES, Table, TableColumn, columns, kinds
from solver.week import Warehouse, Week
from tests.planner_gui.panes.tables.conftest import Hands

DAY = date(2026, 3, 17)


class Ferry(NamedTuple):
    from_warehouse: str
    to_warehouse: str
    cost: float
    sails: date | str | None = None
    berths: int = 1


class Sample(NamedTuple):
    warehouse: str
    item: str
    date: date
    quantity: int


DATE_OR_SUNDAY = kinds.ValueKind("date", words=(kinds.Word("Sunday", "domingo", "sun"),))
FERRIES = Table(
    name="ferries",
    title="Ferries",
    columns=(
        TableColumn("port", "Port", "Puerto", kinds.WAREHOUSE_ID, field="from_warehouse"),
        TableColumn("quay", "Quay", "Muelle", kinds.WAREHOUSE_ID, field="to_warehouse"),
        columns.COST,
        TableColumn("sails", "Sails", "Zarpa", DATE_OR_SUNDAY, optional=True),
        TableColumn("berths", "Berths", "Literas", kinds.UNITS, optional=True),
    ),
    row=Ferry,
    key=("from_warehouse", "to_warehouse", "sails"),
    check=lambda row: "It goes nowhere." * (row.from_warehouse == row.to_warehouse),
)
SAMPLES = Table(
    name="samples",
    title="Samples",
    columns=(columns.WAREHOUSE, columns.ITEM, columns.DATE, columns.QUANTITY),  # those of stock
    row=Sample,
    called="muestras",
)
ROWS = {
    FERRIES: (
        Ferry("MAD", "VAL", 10.5, DAY, 4),
        Ferry("MAD", "VAL", 12.0, "Sunday"),
        Ferry("VAL", "MAD", 9.0),
    ),
    SAMPLES: (Sample("VAL", "C1", DAY, 5),) * 2,
}
each_table = pytest.mark.parametrize("table", ROWS, ids=lambda table: table.name)


@pytest.fixture
def plain(monkeypatch):
    """Declares the tables, and gives a project with no rows in them."""
    for owner, table in ((Rules, FERRIES), (Week, SAMPLES)):
        added = [(table.name, tuple, field(default=()))]
        wider = make_dataclass(owner.__name__, added, bases=(owner,), frozen=True, kw_only=True)
        for name in ("__init__", "__eq__", "__dataclass_fields__"):
            monkeypatch.setattr(owner, name, getattr(wider, name))
        monkeypatch.setitem(TABLES, table.name, table)
    return Project(week=example_week(date(2026, 3, 13)))


@pytest.fixture
def project(plain):
    week = plain.week
    for table, rows in ROWS.items():
        week = table.with_rows(week, rows)
    return Project(week=week)


@each_table
def test_it_round_trips_through_csv(plain, project, table, tmp_path):
    path = tmp_path / f"{table.name}.csv"
    path.write_bytes(csv_of(table_sheet(table, project.week)))
    survey = survey_input([path], into=plain)
    assert [found.title for found in survey.tables] == [table.title]
    assert survey.loaded.project.week == table.with_rows(plain.week, ROWS[table])
    again = read_input([path], ReadOptions(keep_other_rows=True), into=project)
    assert again.project == project


@pytest.mark.parametrize("name", ["week.xlsx", "week.dplan"])
def test_it_round_trips_through_the_workbook_and_the_project_file(project, name, tmp_path):
    write_output(tmp_path / name, project)
    assert read_input([tmp_path / name]).project.week == project.week


def test_the_template_has_its_sheet(plain, tmp_path):
    write_template(tmp_path / "template.xlsx")
    titles = [found.title for found in survey_input([tmp_path / "template.xlsx"]).tables]
    assert titles[-2:] == ["Ferries", "Samples"]


def test_it_round_trips_through_the_window(plain, make_window):
    hands = Hands(make_window())
    hands.document.open(plain)
    hands.turn_to("ferries").click(0, "from_warehouse")
    hands.paste("madrid\tVAL\t10.5\t2026-03-17\t4\nMAD\tValencia\t12\tsun\t\nVAL\tMAD\t9\t\t")
    assert FERRIES.rows(hands.week) == ROWS[FERRIES]
    assert hands.column("to_warehouse") == ["Valencia", "Valencia", "Madrid"]
    assert hands.column("sails") == ["2026-03-17", "Sunday", ""]
    assert "goes nowhere" in hands.click(0, "to_warehouse").paste("MAD").refusal
    assert "already" in hands.click(0, "sails").paste("domingo").refusal
    assert "soon" in hands.click(0, "sails").paste("soon").refusal


def test_its_ids_are_matched_and_declared(plain, tmp_path):
    (tmp_path / "a.csv").write_text("Puerto;Muelle;Coste;Zarpa\nmad;val;3;Domingo\n")
    (tmp_path / "muestras.csv").write_text("warehouse,item,date,quantity\nBIO,c1,2026-03-17,1\n")
    week = read_input([tmp_path], into=plain).project.week
    assert FERRIES.rows(week) == (Ferry("MAD", "VAL", 3.0, "Sunday"),)
    assert SAMPLES.rows(week) == (Sample("BIO", "C1", DAY, 1),)
    assert week.warehouses[-1] == Warehouse("BIO")


def test_its_faults_are_named_by_row(plain, tmp_path):
    (tmp_path / "a.csv").write_text("port,quay,cost\nMAD,MAD,1\nMAD,VAL,2\nMAD,VAL,3\nVAL,MAD,x\n")
    errors = survey_input([tmp_path], into=plain).errors
    assert sorted(error.place.row for error in errors) == [2, 4, 5]


def test_a_renamed_or_deleted_id_is_carried_through(project):
    week = catalogue.change_warehouses(project, warehouses={"VAL": Warehouse("V")}).week
    assert [row[:2] for row in FERRIES.rows(week)] == [("MAD", "V"), ("MAD", "V"), ("V", "MAD")]
    assert FERRIES.rows(catalogue.delete_warehouses(project, warehouses=["VAL"]).week) == ()
    assert SAMPLES.rows(catalogue.delete_items(project, items=["C1"]).week) == ()


def test_a_project_from_before_the_table_opens_and_one_from_after_is_refused(
    plain, project, tmp_path, monkeypatch
):
    save_project(tmp_path / "after.dplan", project)
    with monkeypatch.context() as earlier:
        earlier.delitem(TABLES, "ferries")
        save_project(tmp_path / "before.dplan", plain)
        with pytest.raises(InputError, match=r"does not know \(ferries\)"):
            load_project(tmp_path / "after.dplan")
    assert load_project(tmp_path / "before.dplan") == plain


def test_a_field_that_hides_its_warehouse_is_refused():
    column = TableColumn("port", "Port", "Puerto", kinds.WAREHOUSE_ID)
    with pytest.raises(TypeError, match="warehouse"):
        replace(SAMPLES, columns=(column,), row=NamedTuple("Port", [("port", str)]))
