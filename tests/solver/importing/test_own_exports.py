from dataclasses import replace

import pytest

from solver import cli
from solver.exporting.writing import write_loading_lists, write_output, write_stock_after
from solver.importing import read_input
from solver.plan import Plan


@pytest.fixture
def planned(folder):
    return replace(folder.read().project, plan=Plan(assignments={"007": "N", "B": "S"}))


def test_exports_in_the_weeks_folder_give_way_to_its_input(folder, planned):
    before = folder.read().project
    write_output(folder.path / "a.xlsx", planned)
    write_stock_after(folder.path / "b.csv", planned)
    write_loading_lists(folder.path, planned)
    assert folder.read().project == before
    assert folder.warnings().count("Skipped, as it was exported from a plan") == 2


def test_a_script_may_export_into_the_folder_again_but_not_over_its_input(folder, planned):
    week = str(folder.path)
    solve = ["solve", week, "--method", "greedy", "--out"]
    assert [cli.main([*solve, f"{week}/plan.xlsx"]) for _ in range(2)] == [0, 0]
    assert cli.main([*solve, f"{week}/stock.csv"]) == 2


def test_a_named_workbook_counts(folder, planned):
    write_output(folder.path / "a.xlsx", planned)
    plan = folder.read(folder.path / "a.xlsx").project.plan
    assert plan.assignments == planned.plan.assignments


def test_stock_after_the_plan_is_known_by_its_figures(folder, planned, tmp_path):
    write_stock_after(after := tmp_path / "b.csv", planned)
    assert "taken off twice" in folder.warnings(after)
    assert "taken off twice" in str(read_input([after], into=planned).warnings)


def test_stock_after_the_plan_is_known_by_its_name(folder, planned):
    (folder.path / "stock.csv").unlink()
    write_stock_after(folder.path / "Week 12 stock after the plan.csv", planned)
    assert "taken off twice" in folder.warnings()


def test_another_count_of_the_stock_is_not_set_aside(folder):
    project = folder.read().project
    lower = {key: tuple(n - 1 for n in levels) for key, levels in project.week.stock.items()}
    recount = replace(project, week=replace(project.week, stock=lower))
    write_stock_after(folder.path / "b.csv", recount)
    assert "Several files hold stock" in folder.errors()
