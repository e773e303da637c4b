import csv
import io
import re
import sys
import zipfile
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from solver.errors import InputError
from solver.exporting import writing
from solver.exporting.formats import xlsx
from solver.exporting.formats.csv_text import COMMA, SEMICOLON, local_style
from solver.exporting.formats.names import file_stems, sheet_names
from solver.exporting.formats.paper import uses_letter_paper
from solver.exporting.formats.sheets import ExportColumn, Sheet
from solver.exporting.template import example_week
from solver.exporting.writing import write_output
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.search.solve import solve
from solver.text import Style, use_style
from solver.week import Item, Line, Option, Order, Warehouse, Week
from tests.weeks import MONDAY

TUESDAY, WEDNESDAY, FRIDAY = (MONDAY + timedelta(days) for days in (1, 2, 4))
TRIPS = Option("N", 10.5, 1), Option("S", 99.0)
PROJECT = Project(
    week=Week(
        first_day=MONDAY,
        days=3,
        orders=(
            Order("007", WEDNESDAY, (Line("box", 70), Line("lid", 5)), TRIPS, "=Zone", "@Shop"),
            Order("B", WEDNESDAY, (Line("box", 50),), TRIPS, "Alp"),
            Order("C", MONDAY, (Line("lid", 1),), TRIPS),
            Order("late", FRIDAY, (Line("box", 9),), TRIPS),
            Order("stray", MONDAY, (Line("box", 9),), TRIPS),
        ),
        stock={
            ("N", "box"): (100, 100, 90),
            ("N", "lid"): (9, 9, 9),
            ("S", "box"): (1, 40, 25),
            ("S", "lid"): (0, 0, 0),
        },
        items=(Item("box", 2.0), Item("lid", 1.0)),
        warehouses=(Warehouse("N", "North"), Warehouse("S")),
    ),
    plan=Plan(assignments=dict.fromkeys(["007", "B", "C", "late"], "N"), notes={"B": "=1+1"}),
)


def sheets(path):
    with CalamineWorkbook.from_path(path) as book:
        return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def xml(path, sheet):
    with zipfile.ZipFile(path) as archive:
        return archive.read(f"xl/worksheets/sheet{sheet}.xml").decode()


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    path = tmp_path_factory.mktemp("out") / "plan.xlsx"
    write_output(path, PROJECT)
    return path


def test_the_summary_has_the_ledgers_figures_and_the_warnings(workbook):
    summary = {row[0]: row[1] for row in sheets(workbook)["Summary"]}
    assert (summary["Transport cost"], summary["Stock cost"]) == (42, 100)
    assert (summary["Total cost"], summary["Orders without a warehouse"]) == (142, 1)
    assert "The plan has no warehouse for orders: stray." in summary


def test_the_plan_has_real_dates_and_numbers_and_text_ids(workbook):
    row = ["007", "N", TUESDAY, WEDNESDAY, "=Zone", "@Shop", 10.5, "", ""]
    assert sheets(workbook)["Plan"][1] == row


def test_loads_add_up_by_warehouse_and_true_load_day(workbook):
    assert [row[1:] for row in sheets(workbook)["Loads"][1:]] == [
        [MONDAY, 1, 10.5, 1, "", 1],
        [TUESDAY, 2, 21, 125, 120, 5],
        [FRIDAY - timedelta(1), 1, 10.5, 9, 9, ""],
    ]


def test_a_shortage_says_what_to_buy_and_who_can_spare_it_from_that_day_on(workbook):
    found = sheets(workbook)
    assert found["Stock after the plan"][1] == ["N", "box", 100, -20, -30]
    assert found["Shortages"][1:] == [
        ["N · North", "box", 30, TUESDAY, 2, 2, 60, 100, 25, "25 at S"]
    ]


def test_tables_have_frozen_headers_filters_and_widths_and_no_formula(workbook):
    for number in range(2, len(sheets(workbook)) + 1):
        content = xml(workbook, number)
        assert all(part in content for part in ('state="frozen"', "<autoFilter", "customWidth"))
        assert "<f>" not in content


@pytest.mark.parametrize(
    ("style", "line"),
    [
        (COMMA, "007,N,2026-03-17,2026-03-18,'=Zone,'@Shop,10.5,,"),
        (SEMICOLON, "007;N;2026-03-17;2026-03-18;'=Zone;'@Shop;10,5;;"),
    ],
)
def test_csv_for_excel_follows_the_region_and_guards_formulas(tmp_path, style, line):
    writing.write_excel_csv(tmp_path / "plan.csv", PROJECT, style)
    content = (tmp_path / "plan.csv").read_bytes().decode()
    assert content.startswith("\N{BYTE ORDER MARK}Order")
    assert content.split("\r\n")[1] == line


@pytest.mark.skipif(sys.platform == "win32", reason="there the registry decides")
def test_a_decimal_comma_brings_semicolons():
    assert (local_style(","), local_style(".")) == (SEMICOLON, COMMA)


def test_the_plain_csv_is_the_same_in_every_language_and_region(tmp_path):
    use_style(Style(translate=str.upper, decimal_point=","))
    try:
        write_output(tmp_path / "plan.csv", PROJECT)
    finally:
        use_style(Style())
    rows = list(csv.reader(io.StringIO((tmp_path / "plan.csv").read_text("utf-8-sig"))))
    assert rows[0] == ["order", "warehouse", "pinned", "note"]
    assert rows[2] == ["B", "N", "", "'=1+1"]


def test_a_loading_list_goes_by_day_with_totals_and_is_set_up_to_print(tmp_path):
    writing.write_loading_lists(tmp_path / "new", PROJECT)
    north, south = sorted((tmp_path / "new").iterdir())
    rows = sheets(north)["Loads North"]
    assert [row[2] for row in rows if row[0] == "☐"] == ["C", "007", "B", "late"]
    assert ["Total for Tuesday", "box", 120, "Stock short by 20"] in [row[4:] for row in rows]
    assert sheets(south)["Loads S"][-1][0] == "Nothing loads here in this plan."
    assert re.search("fitToPage.*Page &amp;P of &amp;N", xml(north, 1))
    assert b"Print_Titles" in zipfile.ZipFile(io.BytesIO(north.read_bytes())).read(
        "xl/workbook.xml"
    )
    with pytest.raises(InputError):  # a list is never taken for the week's orders
        read_input([north])


def test_any_warehouse_name_gets_its_own_file_inside_the_folder(tmp_path):
    names = ["../../x", "a\\b", "CON", "History", "sur", "SUR", "'quoted'", "x" * 300, "x" * 301]
    week = Week(first_day=MONDAY, warehouses=tuple(map(Warehouse, [*names, "..", "\0[?]:*"])))
    writing.write_loading_lists(tmp_path / "a" / "b", Project(week=week))
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert {path.parent for path in files} == {tmp_path / "a" / "b"}
    assert len({path.name.lower() for path in files}) == len(week.warehouses)
    assert all(len(name) <= 31 for path in files for name in sheets(path))


def test_names_that_excel_or_windows_refuse_are_mended():
    wanted = ["history", "'a/b'", "A_B", "", "x" * 30 + "'y", "🚚" * 20]
    assert sheet_names(wanted) == ["history_", "a_b", "A_B (2)", "_", "x" * 30, "🚚" * 15]
    wanted = ["con", "NUL.txt", "..", "end. ", "Leo\u0301n", "LEÓN"]
    assert file_stems(wanted) == ["_con", "_NUL.txt", "_", "end", "León", "LEÓN (2)"]


def test_one_list_that_is_open_in_excel_keeps_the_whole_set_as_it_was(tmp_path, monkeypatch):
    north, south = writing.loading_list_paths(tmp_path, PROJECT)[::2]
    for path in north, south:
        path.write_text("old")
    really_open = Path.open

    def open_as_on_windows(path, mode="r", *rest, **options):
        if path.name == south.name and "+" in mode:
            raise PermissionError
        return really_open(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "open", open_as_on_windows)
    with pytest.raises(InputError, match=r"warehouse S\.xlsx.*such as Excel"):
        writing.write_loading_lists(tmp_path, PROJECT)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old", "old"]


@pytest.mark.skipif(sys.platform == "win32", reason="there the file itself is locked")
@pytest.mark.parametrize("marker", ["~$plan.xlsx", ".~lock.plan.xlsx#"])
def test_a_spreadsheets_lock_file_protects_its_workbook(tmp_path, marker):
    for name in "plan.xlsx", marker:
        (tmp_path / name).write_text("old")
    with pytest.raises(InputError, match="open in Excel or LibreOffice"):
        write_output(tmp_path / "plan.xlsx", PROJECT)
    assert (tmp_path / "plan.xlsx").read_text() == "old"


def test_what_excel_cannot_hold_is_refused_rather_than_cut(tmp_path, monkeypatch):
    wordy = replace(PROJECT, plan=Plan(notes={"B": "x" * 40_000}))
    with pytest.raises(InputError, match="too long for a cell"):
        write_output(tmp_path / "plan.xlsx", wordy)
    monkeypatch.setattr(xlsx, "MOST_ROWS", 5)
    with pytest.raises(InputError, match="too large for Excel"):
        write_output(tmp_path / "plan.xlsx", PROJECT)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("translate", [str, "¡{}!".format])
def test_the_template_opens_with_no_warning_and_solves(tmp_path, translate):
    use_style(Style(translate=translate))
    try:
        writing.write_template(tmp_path / "new.xlsx")
        example = example_week(date.today())
    finally:
        use_style(Style())
    loaded = read_input([tmp_path / "new.xlsx"])
    assert (loaded.project.week, loaded.warnings) == (example, ())
    assert solve(example, loaded.project.settings).evaluation.figures.stock_cost == 0


def test_paper_follows_the_country():
    names = "en_US.UTF-8", "es_MX", "English_United States", "es_ES", "ca_ES"
    assert list(map(uses_letter_paper, names)) == [True, True, True, False, False]


def test_a_cell_holds_what_excel_can():
    early = Sheet("Early", [ExportColumn("Day", "date")], [[date(1900, 2, 28)], [date(1900, 3, 1)]])
    book = CalamineWorkbook.from_filelike(io.BytesIO(xlsx.xlsx_of([early])))
    assert book.get_sheet_by_index(0).to_python()[1:] == [["1900-02-28"], [date(1900, 3, 1)]]
    with pytest.raises(InputError, match="too long for a cell"):
        xlsx.xlsx_of([Sheet("Long", [ExportColumn("Note")], [["🚚" * 16_384]])])
