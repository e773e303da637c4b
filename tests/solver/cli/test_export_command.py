from pathlib import Path

import pytest

from solver import cli
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.importing import read_input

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
