"""The xls and ods files in data/ hold made-up data, and were saved by LibreOffice."""

import io
import zipfile
from contextlib import suppress
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from solver import limits
from solver.errors import InputError
from solver.importing import read_input

DATA = Path(__file__).parent / "data"
ITEMS = [["item", "price"], ["box", 7], ["lid", 0]]


def workbook(path, prepare=None, **sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name.replace("_", " "))
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
        if prepare:
            prepare(sheet)
    return path


def repacked(source, target, member, change):
    with zipfile.ZipFile(io.BytesIO(source.read_bytes())) as old:
        contents = {name: old.read(name) for name in old.namelist()}
    contents[member] = change(contents[member])
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for name, content in contents.items():
            new.writestr(name, content)
    return target


@pytest.fixture
def book(tmp_path):
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize("name", ["week.xls", "week.ods"])
def test_a_workbook_is_the_same_week_as_its_tables(folder, name):
    assert read_input([DATA / name]) == folder.read()


def test_a_formulas_error_is_no_empty_delay(folder, book):
    rows = [["zone", "warehouse", "cost", "delay"], ["Soria", "S", 1]]
    workbook(book, lambda sheet: sheet.write_formula("D2", "=NA()", None, "#N/A"), Rates=rows)
    for path in (book, DATA / "failed-formula.xls", DATA / "failed-formula.ods"):
        assert "sheet Rates, row 2, column D: The cell shows" in folder.errors(path)


@pytest.mark.parametrize("name", ["Stock_after_the_plan", "Stock_tras_el_plan", "Faltantes"])
def test_a_sheet_of_results_is_never_input(folder, book, name):
    after = [["warehouse", "item", date(2026, 3, 16)], ["N", "box", 1]]
    week = folder.read(workbook(book, Items=ITEMS, **{name: after})).project.week
    assert (week.items[0].price, week.stock) == (7, folder.week.stock)


def test_a_hidden_sheet_gives_way_to_a_visible_one(folder, book):
    workbook(book, lambda sheet: sheet.hide(), New=ITEMS, Old=[["item", "price"], ["box", 1]])
    assert folder.read(book).project.week.items[0].price == 7


def test_an_unknown_sheet_is_pointed_out(folder, book):
    workbook(book, Items=ITEMS, Shut=[["warehouse", "closed from", "to"], ["N", 1, 2]])
    assert "sheet Shut, row 1: Skipped. The header lacks: closed until" in folder.warnings(book)


def test_a_merged_id_holds_for_its_rows(folder, book):
    rows = [["order", "date", "item", "quantity"], ["", 46097, "box", 3], ["", 46097, "lid", 4]]
    workbook(book, lambda sheet: sheet.merge_range("A2:A3", 41), Cargas=rows)
    assert folder.read(book).project.week.orders[0][:3] == (
        ("41", date(2026, 3, 16), (("box", 3), ("lid", 4)))
    )


def test_day_and_month_that_excel_swapped_are_put_right(folder, book):
    folder.change("orders.csv", "03-16", "03-11")
    rows = [["N"], ["", date(2026, 11, 3), date(2026, 12, 3), "13/03/2026"], ["box", 1, 2, 3]]
    workbook(book, Stock=rows)
    assert folder.read(book).project.week.first_day == date(2026, 3, 11)
    assert "swapped day and month" in folder.warnings(book)


def test_a_price_that_excel_may_have_made_thousands_of_is_a_question(folder, book):
    workbook(book, Prices=[["Articulo", "PrecioUnitario"], ["box", 4125], ["lid", "1,5"]])
    assert "row 2, column B: The spreadsheet may have made 4125 of 4.1250" in folder.errors(book)
    for answer, price in (("comma", 4.125), ("point", 4125)):
        week = folder.read(book, answers={("decimal", ""): answer}).project.week
        assert [item.price for item in week.items] == [price, 1.5]


def test_whole_lines_in_the_first_column_are_split(folder, book):
    workbook(book, Prices=[["Articulo;UnidadesHueco;PrecioUnitario;"], ["box;9;2", 5], ["lid;4;0"]])
    folder.write("items.csv", "item,price,units per slot\nbox,2.5,9\nlid,0,4\n")
    assert folder.read(book).project.week == folder.week


def test_a_far_away_cell_is_refused(folder, book):
    workbook(book, lambda sheet: sheet.write("XFD1048576", 1), Items=ITEMS)
    assert "sheet Items, row 1048576, column XFD: The sheet reaches" in folder.errors(book)
    for name in ("far-cell.xls", "far-cell.ods"):
        assert "sheet Items, row 65536, column IV: The sheet reaches" in folder.errors(DATA / name)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<table:table-row ", b'<table:table-row table:number-rows-repeated="99999999" ', "reach"),
        (b"<text:p>", b'<text:p><text:s text:c="4000000000"/>', "unpacks to more"),
        (b"<office:document-", b'<!DOCTYPE a [<!ENTITY b "c">]><office:document-', "entity"),
    ],
)
def test_an_ods_that_multiplies_is_refused(folder, book, old, new, message):
    repacked(DATA / "week.ods", book, "content.xml", lambda xml: xml.replace(old, new, 1))
    assert message in folder.errors(book)


def test_a_workbook_that_unpacks_too_far_is_refused_even_if_it_lies(folder, book):
    member, padding = "xl/worksheets/sheet1.xml", b" " * 20_000_000
    repacked(workbook(book, Items=ITEMS), book, member, lambda xml: xml + padding)
    assert "unpacks to more than" in folder.errors(book)
    with zipfile.ZipFile(book) as archive:
        size = archive.getinfo(member).file_size.to_bytes(4, "little")
    book.write_bytes(book.read_bytes().replace(size, (900).to_bytes(4, "little")))
    assert "damaged" in folder.errors(book)


def test_a_long_text_in_many_cells_is_refused(folder, book):
    workbook(book, Items=[["x" * 30_000] * 100] * 40)
    assert "unpacks to more than" in folder.errors(book)


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [
        ("MOST_TABLE_BYTES", 10, "is larger than"),
        ("MOST_ROWS", 3, "more than 3 rows"),
        ("MOST_CELLS", 9, "more than 9 cells"),
        ("MOST_ORDERS", 1, "more than 1 orders"),
        ("MOST_DAYS", 1, "more than 1 days"),
        ("MOST_LEDGER_CELLS", 7, "more than 7 cells"),
        ("MOST_OPTIONS", 2, "more than 2 options"),
    ],
)
def test_each_limit_is_named(folder, monkeypatch, limit, value, message):
    monkeypatch.setattr(limits, limit, value)
    assert message in folder.errors(*folder.path.iterdir())


def test_the_year_9999_is_refused(folder):
    folder.change("stock.csv", "2026-03-17", "9999-12-31")
    assert "row 1, column D: “9999-12-31” is not a date from the years" in folder.errors()


def damaged(whole, data):
    start = data.draw(st.integers(0, len(whole)))
    noise = data.draw(st.binary(max_size=4) | st.sampled_from([b'"', b"\n", b";", b",", b"9999"]))
    end = start + data.draw(st.just(len(noise)) | st.integers(0, 12))
    return whole[:start] + noise + whole[end:]


@given(st.data())
def test_a_damaged_file_raises_only_input_errors(folder, book, data):
    plan = folder.path.parent / "plan.json"
    plan.write_text('{"007": "N", "B": "S"}')
    files = [*sorted(folder.path.iterdir()), plan, DATA / "week.xls", DATA / "week.ods"]
    book.write_bytes(damaged(data.draw(st.sampled_from(files)).read_bytes(), data))
    with suppress(InputError):
        assert folder.read(book).project.week.days > 0


@given(st.sampled_from(["worksheets/sheet1", "sharedStrings", "workbook", "styles"]), st.data())
def test_damage_inside_a_workbook_raises_only_input_errors(folder, book, member, data):
    repacked(workbook(book, Items=ITEMS), book, f"xl/{member}.xml", lambda xml: damaged(xml, data))
    with suppress(InputError):
        assert folder.read(book).project.week.days > 0
