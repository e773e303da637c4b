import json
from dataclasses import replace

import pytest

from solver.errors import InputError
from solver.exporting.writing import OUTPUT_SUFFIXES, write_output
from solver.importing import ReadingStoppedError, read_input, read_plan
from solver.plan import Plan

PLAN = Plan(
    name="out",
    assignments={"007": "S", "B": "S"},
    pins=frozenset({"B"}),
    notes={"007": '=SUM(A1), "ñ"' + ";\n;" * 9},
)


def test_files_are_known_by_content_in_any_order(folder):
    week = folder.week
    files = [
        path.rename(path.with_name(f"{n}.txt"))
        for n, path in enumerate(list(folder.path.iterdir()))
    ]
    assert read_input(files).project.week == read_input(files[::-1]).project.week == week


def test_a_folder_skips_what_is_no_input(folder):
    (folder.path / "photo.png").write_bytes(b"\x89PNG\0\0")
    (folder.path / "older").mkdir()
    for name in ("notes.txt", ".hidden", "~$lock.xlsx", "older/orders.csv"):
        folder.write(name, "Call the depot")
    folder.write("figures.json", '{"warnings": []}')
    skipped = [warning.place.file for warning in folder.read().warnings]
    assert skipped == [str(folder.path / n) for n in ("figures.json", "notes.txt", "photo.png")]
    assert "notes.txt: This is not a file of orders" in folder.errors(folder.path / "notes.txt")


@pytest.mark.parametrize(
    ("name", "what"),
    [("orders", "orders"), ("stock", "stock"), ("items", "prices"), ("rates", "transport costs")],
)
def test_a_missing_table_is_named(folder, name, what):
    (folder.path / f"{name}.csv").unlink()
    assert folder.errors().startswith(f"The {what} ")
    assert folder.errors(folder.path / "gone.csv").endswith(
        "gone.csv: There is no such file or folder."
    )


def test_two_stock_files_are_refused_unless_one_is_named(folder):
    newer = folder.write("newer.csv", "warehouse,item,2026-03-16\nN,box,1\n")
    assert "Several files hold stock" in folder.errors()
    assert folder.read(newer).project.week.stock == {("N", "box"): (1, 1)}


def test_a_folder_still_opens_after_plans_and_projects_are_saved_in_it(folder):
    project = replace(folder.read().project, plan=PLAN)
    write_output(folder.path / "out.csv", project)
    assert folder.read().project == project
    for name in ("out.json", "one.dplan", "two.dplan"):
        write_output(folder.path / name, project)
    loaded = folder.read()
    assert (loaded.project, loaded.project_file) == (replace(project, plan=Plan()), None)
    assert len(loaded.warnings) == 4
    assert folder.read(folder.path / "out.csv").project == project


@pytest.mark.parametrize("text", ['{"x": "N"}', '{"007": "N', '{"B": "N", "B": "S"}'])
def test_a_faulty_plan_only_counts_if_it_is_named(folder, text):
    path = folder.write("old.json", text)
    assert "Skipped." in folder.warnings()
    assert "old.json" in folder.errors(path)


def test_a_project_opens_by_name_or_as_its_folder(folder, tmp_path):
    project = replace(folder.read().project, plan=PLAN)
    write_output(tmp_path / "week.dplan", project)
    (tmp_path / "items.csv").write_text("item,price\nbox,99\n")
    for path in (tmp_path, tmp_path / "week.dplan"):
        loaded = read_input([path])
        assert (loaded.project, loaded.project_file) == (project, tmp_path / "week.dplan")


def test_a_table_named_with_a_project_replaces_that_part(folder, tmp_path):
    write_output(tmp_path / "week.dplan", replace(folder.read().project, plan=PLAN))
    folder.change("stock.csv", "50,60", "1,2")
    loaded = read_input([folder.path / "stock.csv", tmp_path / "week.dplan"])
    assert (loaded.project.week, loaded.project.plan) == (folder.week, PLAN)
    assert loaded.project_file is None


@pytest.mark.parametrize("suffix", [".csv", ".dplan"])
def test_a_written_plan_reads_back_with_pins_and_notes(folder, tmp_path, suffix):
    write_output(tmp_path / f"out{suffix}", replace(folder.read().project, plan=PLAN))
    assert read_plan(tmp_path / f"out{suffix}", folder.week) == (PLAN, ())


def test_a_json_plan_is_just_the_assignments(folder, tmp_path):
    write_output(tmp_path / "out.JSON", replace(folder.read().project, plan=PLAN))
    assert json.loads((tmp_path / "out.JSON").read_text()) == PLAN.assignments


def test_a_plan_keeps_an_unusable_warehouse_and_drops_unknown_orders(folder):
    week = folder.week
    plan, warnings = read_plan(folder.write("p.json", '{"B": 41.0, "007": null, "Z": "N"}'), week)
    assert plan.assignments == {"B": "41"}
    assert [warning.cause.rpartition(": ")[2] for warning in warnings] == ["Z.", "41."]


def test_another_table_is_no_plan(folder):
    with pytest.raises(InputError, match=r"items\.csv: This is not a plan"):
        read_plan(folder.path / "items.csv", folder.week)


def test_an_unknown_extension_lists_the_known_ones(folder):
    with pytest.raises(InputError, match=", ".join(OUTPUT_SUFFIXES)):
        write_output(folder.path / "plan.doc", folder.read().project)


def test_reading_can_be_stopped(folder):
    with pytest.raises(ReadingStoppedError):
        read_input([folder.path], should_stop=lambda: True)
