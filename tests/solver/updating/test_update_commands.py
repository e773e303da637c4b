import json
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pytest

from solver import cli
from solver.generator import generate_week
from solver.generator.tables import write_tables

WEEK = generate_week(orders=30, items=3)
FAST = "--no-improve --iterations 1"


@pytest.fixture(autouse=True)
def run(tmp_path, monkeypatch, capsys):
    def run(line, status=0):
        assert cli.main(line.split()) == status
        return capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    write_tables(Path("week"), WEEK)
    run(f"solve week {FAST} --out week.dplan --out plan.json")
    return run


@pytest.mark.parametrize(
    "command",
    [
        "check",
        "score",
        "review",
        f"solve {FAST}",
        "compare --plan week.dplan --plan plan.json",
        "study stress --draws 2",
    ],
)
def test_every_command_reports_the_update(run, command):
    orders = tuple(order._replace(id=f"T{order.id}") for order in WEEK.orders[1:])
    write_tables(Path("later"), replace(WEEK, orders=orders))
    printed = run(f"{command} week.dplan later --json")
    counts = {"same": 29, "renumbered": 29, "changed": 0, "added": 0, "removed": 1}
    assert json.loads(printed.out)["update"] == counts | {"new_week": False}
    assert "Trucks: 29 the same" in printed.err


def test_a_project_alone_is_no_update(run):
    assert "update" not in json.loads(run("score week.dplan --json").out)


def test_the_next_week_is_announced_and_leaves_the_old_project_alone(run):
    orders = tuple(order._replace(date=order.date + timedelta(7)) for order in WEEK.orders)
    first_day = WEEK.first_day + timedelta(7)
    write_tables(Path("next"), replace(WEEK, orders=orders, first_day=first_day))
    held, line = Path("week.dplan").read_bytes(), f"solve week.dplan next {FAST} --json --out"
    printed = run(f"{line} next.dplan")
    assert json.loads(printed.out)["update"]["new_week"] is True
    assert "This is a new week" in printed.err
    assert "is of another week" in run(f"{line} week.dplan", status=2).err
    assert Path("week.dplan").read_bytes() == held


@pytest.mark.parametrize(("option", "is_hinted"), [("", True), ("--replan", False)])
def test_a_solve_that_moves_an_updated_plan_points_to_the_re_plan(run, option, is_hinted):
    dearest = {o.id: max(WEEK.options_of(o), key=lambda x: x.cost).warehouse for o in WEEK.orders}
    Path("dear.json").write_text(json.dumps(dearest))
    line = f"solve week.dplan week/orders.csv --plan dear.json {FAST} {option} --json"
    result = json.loads(run(line).out)
    assert result["moved"]
    assert any("add --replan" in warning for warning in result["warnings"]) == is_hinted
