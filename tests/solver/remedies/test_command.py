import json
import subprocess
import sys
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import solver
from planner_gui.app.command_writers import writers_for
from solver import cli
from solver.storage.project_file import write_project
from tests.solver.remedies.small_weeks import late_returns
from tests.weeks import JULY, shared


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_project(Path("week.dplan"), late_returns())

    def run(command, *more, status=0):
        assert cli.main([*command.split(), *map(str, more)], writers_for("remedy")) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in command else out + err

    return run


def test_the_json_has_every_part(run):
    said = run("remedy week.dplan --json --postpone 1 --curve")
    assert (said["before"]["total_cost"], said["after"]["total_cost"]) == (2100, 850)
    assert said["assignments"] == dict.fromkeys(["big", "small", "lids"], "North")
    (later,), (truck,) = said["postponements"], said["transfers"]
    assert later.items() >= {"order": "big", "date": "2026-03-16", "new_date": "2026-03-17"}.items()
    assert [truck[key] for key in ("from", "to", "cost", "lines")] == [
        "South",
        "North",
        70,
        {"lid": 45},
    ]
    assert [(each["item"], each["cost"]) for each in said["purchases"]] == [
        ("box", 400),
        ("lid", 40),
    ]
    assert said["gap"] == pytest.approx(900 / said["lower_bound"] - 1)
    assert [point["postponed"] for point in said["curve"]] == [0, 1, 2]


@pytest.mark.parametrize("out", ["out.dplan", "out.xlsx"])
def test_nothing_counts_without_accept(run, out):
    assert "before any remedy" in run(f"remedy week.dplan --out {out}")
    assert run(f"score {out} --json")["total_cost"] == 2100
    after = run(f"remedy week.dplan --json --postpone all --accept --out {out}")["after"]
    scored = run(f"score {out} --json")
    for key in ("total_cost", "postponed_orders", "transfer_trucks"):
        assert scored[key] == after[key] > 0


def test_the_lists_are_written_and_never_taken_for_input(run, qapp):
    for _ in range(2):
        run("remedy week.dplan --call-list calls.xlsx --purchase-list buy.xlsx")
    run("remedy week.dplan --call-list calls.pdf --purchase-list buy.pdf")
    calls, buy = (
        CalamineWorkbook.from_path(name).get_sheet_by_index(0).to_python()
        for name in ("calls.xlsx", "buy.xlsx")
    )
    assert [row[0] for row in calls[-4:]] == [
        "Mill · 1 order · 600.00",
        "big",
        "Zone York · 1 order · 400.00",
        "small",
    ]
    assert buy[-1] == ["Total", "", 5, "", 40]
    assert Path("calls.pdf").read_bytes().startswith(b"%PDF")
    assert run("score . --json")["total_cost"] == 2100


@pytest.mark.parametrize(
    "options",
    ["--postpone=-1", "--postpone-days 0", "--postpone-cost nan", "--call-list calls.csv"],
)
def test_a_bad_option_touches_no_file(run, options):
    assert "error" in run(f"remedy week.dplan --out new.dplan {options}", status=2)
    assert not Path("new.dplan").exists()


def test_a_script_finds_and_accepts_remedies():
    project = late_returns()
    proposal = solver.find_remedies(project.week, remedies=project.remedy_settings)
    assert solver.score(*solver.accept_remedies(proposal)) == proposal.after.figures
    assert (
        solver.score(*solver.accept_remedies(proposal, orders=["big"], transfers=[])).total_cost
        == 1500
    )


def test_an_independent_scorer_confirms_a_real_weeks_remedies(run):
    july, lanes = shared(JULY), shared("weeks/extras/lanes.csv")
    said = run("remedy --json --effort quick --postpone-cost 200", july, lanes)
    Path("proposal.json").write_text(json.dumps(said))
    command = [sys.executable, shared("tools/score_remedies.py"), july, "proposal.json", lanes]
    recount = json.loads(subprocess.check_output(command))
    assert recount["transport_cost"] == pytest.approx(said["after"]["transport_cost"])
    assert recount["stock_cost_daily"] == pytest.approx(said["after"]["stock_cost"])
    assert (recount["days_late"], recount["stock_cost_after_purchases"]) == (25, 0)
