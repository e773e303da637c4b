from dataclasses import replace
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from solver import cli
from solver.edits.orders import delete_orders
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.importing import read_input
from solver.rules import Closure, Rules
from solver.storage.project_file import load_project, save_project

WEEK = generate_week(orders=20, warehouses=2)


@pytest.fixture(autouse=True)
def planned(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_tables(Path("week"), WEEK)
    assert run("solve week --method greedy --out plan.json") == 0


def run(line):
    return cli.main(line.split())


def test_one_command_writes_everything():
    outputs = (
        "--out all.xlsx --out p.csv --stock-after s.csv --loading-lists lists --template t.xlsx"
    )
    assert run(f"export week --plan plan.json {outputs} --excel-csv semicolon") == 0
    assert read_input(["all.xlsx"]).project.week == WEEK
    assert Path("p.csv").read_text("utf-8-sig").startswith("Order;Warehouse;")
    assert Path("s.csv").read_text("utf-8-sig").splitlines()[1].startswith(";15/03/2026;")
    assert len(list(Path("lists").iterdir())) == 2
    assert read_input(["t.xlsx"]).project.week.orders


@pytest.mark.parametrize("line", ["export --template new.xlsx", "export week --out new.xlsx"])
def test_a_template_needs_no_input_and_a_workbook_no_plan(line):
    assert run(line) == 0
    assert not read_input(["new.xlsx"]).project.plan.assignments


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("week plan.json", "Say what to write"),
        ("week --loading-lists lists", "no plan to export"),
        ("week plan.json --out a.xlsx --stock-after week/stock.csv", "week was read from"),
        ("week plan.json --out a.csv --stock-after a.csv", "Two outputs"),
        ("week plan.json --out a.xlsx --loading-lists plan.json", "not a folder"),
        ("--template a.csv", "must end in .xlsx"),
        ("--template filled.xlsx", "This file exists"),
    ],
)
def test_a_bad_request_touches_no_file(line, message, capsys):
    Path("filled.xlsx").write_text("the planner's work")
    before = {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}
    assert run(f"export {line}") == 2
    assert message in capsys.readouterr().err
    assert {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")} == before


def test_a_project_records_its_lists_and_gives_the_changes_since(capsys):
    assert run("export week plan.json --loading-lists lists --out p.dplan") == 0
    project = load_project("p.dplan")
    assert project.issued.revision == 1
    changes = "export p.dplan --changes-since p.dplan --loading-lists lists --out p.dplan"
    assert run(changes) == 0
    assert "Nothing has changed" in capsys.readouterr().err
    save_project("p.dplan", delete_orders(project, orders=[WEEK.orders[0].id]))
    assert run(changes) == 0
    assert len(list(Path("lists").glob("Changes * revision 2 *.xlsx"))) == 1
    assert load_project("p.dplan").issued.revision == 2


def test_a_depot_that_has_closed_since_a_plan_file_hears_of_it():
    project = read_input(["week", "plan.json"]).project
    closed = project.plan.assignments[WEEK.orders[0].id]
    rules = Rules(closures=(Closure(closed, WEEK.first_day, WEEK.last_day),))
    save_project("p.dplan", replace(project, week=replace(project.week, rules=rules)))
    assert run("export p.dplan --changes-since plan.json --loading-lists lists") == 0
    [path] = Path("lists").iterdir()
    rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    assert ["Withdrawn", WEEK.orders[0].id] in [row[1:3] for row in rows]
