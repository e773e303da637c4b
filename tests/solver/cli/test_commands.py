import errno
import io
import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from solver import cli
from solver.cli import console, inputs
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.project import Project
from solver.search.solve import solve
from solver.settings import Settings
from tests.weeks import JULY, JUNE, shared

ROOT = Path(__file__).resolve().parents[3]
WEEK = generate_week(orders=60, items=4)
FAST = "--no-improve --iterations 1"


@pytest.fixture(autouse=True)
def week(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_tables(Path("week"), WEEK)


@pytest.fixture
def run(capsys):
    def run(line, *paths, status=0, writers=None):
        assert cli.main([*line.split(), *map(str, paths)], writers) == status
        return capsys.readouterr()

    return run


@pytest.fixture
def figures(run):
    return lambda line, *paths: json.loads(run(line, *paths, "--json").out)


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def dearest_plan(pinned=()):
    plan = {order.id: WEEK.options_of(order)[-1].warehouse for order in WEEK.orders}
    rows = [f"{order},{place},{'yes' * (order in pinned)}\n" for order, place in plan.items()]
    Path("start.csv").write_text("order,warehouse,pinned\n" + "".join(rows), encoding="utf-8")
    return plan


def saved_plan():
    return json.loads(Path("plan.json").read_text(encoding="utf-8"))


def test_score_gives_the_figures_of_the_plans_that_solve_wrote(figures):
    solved = figures(f"solve week {FAST} --alpha 0.8 --out plan.json --out plan.csv")
    assert (solved["orders"], solved["lower_bound"], solved["gap"]) == (60, None, None)
    for name in ("plan.json", "plan.csv"):
        assert figures(f"score week --alpha 0.8 --plan {name}").items() < solved.items()


@pytest.mark.parametrize(("name", "total"), [(JULY, 4_835_901.21), (JUNE, 3_377_700.95)])
def test_the_companys_plan_scores_to_the_cent(figures, name, total):
    scored = figures("score --plan", shared(name) / "plans/company.json", shared(name))
    assert scored["total_cost"] == pytest.approx(total, abs=0.005)


def test_the_summary_is_readable_and_a_file_gets_no_progress_bar(run, figures):
    total = figures(f"solve week {FAST}")["total_cost"]
    printed = run(f"solve week {FAST}")
    assert f"{total:,.2f}" in printed.out
    assert printed.err == ""


def test_a_proven_plan_says_so(run):
    run("sample one --orders 9 --warehouses 1")
    assert "This is the best possible plan." in run("solve one").out


def test_a_terminal_gets_a_progress_bar(run, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "[####################] 100%" in run(f"solve week {FAST}").err


def test_check_describes_files_given_between_options(run, figures):
    facts = figures("check week/stock.csv week/items.csv --stock-export 1", *Path().glob("*/[or]*"))
    assert (facts["orders"], facts["demand"][0]["item"]) == (60, "euro-pallet")
    assert "no errors, 0 warnings" in run("check --sample").out


def test_saved_settings_are_the_defaults_and_options_override_them(run, monkeypatch):
    saved = Settings(alpha=0.9, seed=7, improve=False, shuffle=False)
    monkeypatch.setattr(inputs, "sample_project", lambda: Project(week=WEEK, settings=saved))
    written = []
    writers = {".pdf": lambda path, project: written.append((path.name, project.settings))}
    run("solve --sample --seed 0 --shuffle --out a.PDF", writers=writers)
    assert written == [("a.PDF", replace(saved, seed=0, shuffle=True))]


def test_a_starting_plan_keeps_its_pins_and_the_moves_are_counted(figures):
    pins = [order.id for order in WEEK.orders[:20]]
    start = dearest_plan(pins)
    solved = figures(f"solve week {FAST} --plan start.csv --out plan.json")
    moved = {order for order, place in saved_plan().items() if place != start[order]}
    assert solved["moved"] == len(moved) > 0
    assert moved.isdisjoint(pins)


def test_a_project_starts_from_its_own_plan_unless_the_run_is_fresh(figures):
    greedy = figures("solve week --method greedy")["total_cost"]
    best = figures("solve week --effort quick --out week.dplan")["total_cost"]
    line = "solve week.dplan --method greedy"
    assert figures(f"{line} --fresh")["total_cost"] == greedy > best
    assert figures(f"{line} --out week.dplan")["total_cost"] == best


@pytest.mark.parametrize("option", ["--change-cost 1e9", "--freeze-through 2026-12-31"])
def test_a_replan_can_hold_every_order(run, option):
    start = dearest_plan()
    assert "Moved 0 orders" in run(f"solve week --plan start.csv {option} --out plan.json").out
    assert saved_plan() == start


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("solve", "--sample"),
        ("solve week --sample", "not both"),
        ("solve week/orders.csv gone.csv", "gone.csv"),
        ("solve week --plan gone.json", "gone.json"),
        ("solve week --alpha nan", "alpha must be from 0 to 1"),
        ("solve week --effort huge", "--effort"),
        ("solve week --freeze-through 3/4/26", "YYYY-MM-DD"),
        ("solve week --change-cost 0", "needs a plan"),
        ("solve week --out plan.txt", ".json"),
        ("solve week --out nowhere/plan.csv", "folder does not exist"),
        ("solve week --out week/../week/stock.csv", "week was read from"),
        ("solve week --replan --fresh", "--fresh"),
        ("score week", "no plan to score"),
    ],
)
def test_bad_input_is_explained_and_touches_no_file(run, line, message):
    Path("plan.json").write_text("{}")
    before = files()
    printed = run(f"{line} --json --out plan.json --out new.csv", status=2)
    assert message in printed.err
    assert (printed.out, files()) == ("", before)


def test_a_plan_in_the_weeks_folder_may_be_written_again(figures):
    first, second = (figures(f"solve week {FAST} --out week/plan.csv") for _ in range(2))
    assert second["total_cost"] <= first["total_cost"]


def test_one_failed_output_does_not_lose_the_others(run):
    def full_disk(path, project):
        raise OSError(errno.ENOSPC, "No space left")

    line = f"solve week {FAST} --out a.pdf --out plan.json"
    assert "a.pdf: No space left" in run(line, status=1, writers={".pdf": full_disk}).err
    assert len(saved_plan()) == 60


@pytest.mark.parametrize(("presses", "status"), [(1, 0), (2, 1)])
def test_ctrl_c_keeps_the_best_plan_and_a_second_abandons_it(run, monkeypatch, presses, status):
    def interrupted(*arguments, **options):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)
        return solve(*arguments, **options)

    monkeypatch.setattr("solver.cli.commands.solve.solve", interrupted)
    printed = run("solve week --iterations 1000000 --out plan.json", status=status)
    assert ("stopped early" in printed.out) == Path("plan.json").exists() == (presses == 1)


def test_an_unexpected_error_is_one_line(run, monkeypatch):
    monkeypatch.delenv("DEPOT_PLANNER_DEBUG", raising=False)
    monkeypatch.setattr("solver.cli.commands.solve.solve", lambda *_, **__: 1 / 0)
    assert run("solve week", status=1).err.count("\n") == 1


def test_sample_replaces_a_different_table_only_when_forced(run):
    Path("week/notes.txt").write_text("mine")
    before = files()
    run("sample week --orders 60 --items 4")
    assert "orders.csv" in run("sample week --orders 5", status=2).err
    assert files() == before
    run("sample week --orders 5 --force")
    assert files().keys() == before.keys()
    assert files() != before


def test_json_is_valid_whatever_the_numbers(capsys):
    console.show_json({"rows": [{"gap": float("inf"), "cost": 0.1 + 0.2}]})
    assert json.loads(capsys.readouterr().out) == {"rows": [{"gap": None, "cost": 0.3}]}


def test_any_text_is_safe_on_a_narrow_code_page(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp437")  # or Windows would be sent UTF-8
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp437", newline=""))
    assert console.guarded(lambda: console.show("Łeba\x1b[2J") or 0) == 0
    assert sys.stdout.buffer.getvalue() == b"\\u0141eba?[2J\n"


def test_a_closed_pipe_costs_neither_the_plan_nor_a_traceback():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "planner_gui", *f"solve week {FAST} --out plan.json".split()]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, env=environment)
    os.close(writer)
    assert (done.returncode, done.stderr.strip()) == (0, b"Wrote plan.json"), done.stderr
    assert len(saved_plan()) == 60
