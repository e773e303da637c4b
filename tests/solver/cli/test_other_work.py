import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
import xlsxwriter

from solver import cli
from solver.cli.commands import solve as solve_command
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.storage.project_file import load_project, save_project

WEEK = generate_week(orders=20, warehouses=2)
FIRST = WEEK.orders[0].id
SOLVE = "solve --method greedy"


def run(line):
    return cli.main(line.split())


def add_note(path):
    project = load_project(path)
    save_project(path, replace(project, plan=replace(project.plan, notes={FIRST: "gate 2"})))


@pytest.fixture(autouse=True)
def planned(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_tables(Path("week"), WEEK)
    assert run(f"{SOLVE} week --out week/week.dplan --out plain.json") == 0
    add_note("week/week.dplan")
    assert run("export week/week.dplan --out mine.csv") == 0


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (f"{SOLVE} week --out week/week.dplan", "holds work that would be lost"),
        ("score week/week.dplan --plan plain.json --out week/week.dplan", "holds work"),
        (f"{SOLVE} week --out mine.csv", "pins or notes"),
        ("export week --plan mine.csv --stock-after mine.csv", "holds a plan"),
        ("export week/week.dplan --stock-after week/stock.csv", "holds input"),
        ("export week/week.dplan --out week/orders.csv", "holds input"),
        ("compare week/week.dplan --plan plain.json --out mine.csv", "holds a plan"),
    ],
)
def test_other_work_is_not_replaced_unless_asked_for(line, message, capsys):
    before = {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}
    assert run(line) == 2
    assert message in capsys.readouterr().err
    assert {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")} == before
    assert run(f"{line} --overwrite") == 0


@pytest.mark.parametrize(
    "line",
    [
        f"{SOLVE} week --out new.dplan --out new.xlsx --out new.csv",
        f"{SOLVE} week --plan mine.csv --out mine.csv --out week/week.dplan",
        f"{SOLVE} week/week.dplan --out week/week.dplan",
        "export week/week.dplan --stock-after s.csv --loading-lists lists",
        "compare week --plan mine.csv --plan plain.json --out figures.csv",
    ],
)
def test_a_command_can_be_run_again(line):
    assert (run(line), run(line)) == (0, 0)


def test_what_is_saved_during_a_solve_stays_and_so_does_the_result(monkeypatch, capsys):
    assert run(f"{SOLVE} week --out own.dplan") == 0
    really_solve = solve_command.solve

    def solve(*arguments, **options):
        add_note("own.dplan")
        os.utime("own.dplan", (1, 1))  # a file's clock may be coarser than this test
        return really_solve(*arguments, **options)

    monkeypatch.setattr(solve_command, "solve", solve)
    assert run(f"{SOLVE} own.dplan --out own.dplan") == 1
    assert "own (2).dplan" in capsys.readouterr().err
    assert load_project("own.dplan").plan.notes
    assert load_project("own (2).dplan").plan.assignments


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
@pytest.mark.parametrize("output", ["--out big.xlsx", "--loading-lists big", "--template big.xlsx"])
def test_a_write_that_fails_for_size_names_its_file(output):
    script = (
        "import resource, sys; from solver import cli; import xlsxwriter;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000)); sys.exit(cli.main(sys.argv[1:]))"
    )
    command = [sys.executable, "-Bc", script, "export", "week/week.dplan", *output.split()]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert done.stderr.splitlines()[-1].startswith("error: big")
    assert "larger than this disk" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_list_that_a_depot_has_ticked_off_is_not_replaced(capsys):
    line = "export week/week.dplan --loading-lists lists"
    assert run(line) == 0
    with xlsxwriter.Workbook(next(Path("lists").iterdir())) as book:
        book.add_worksheet().write(0, 0, "loaded at 9")
    assert run(line) == 2
    assert "edited after it was exported" in capsys.readouterr().err
