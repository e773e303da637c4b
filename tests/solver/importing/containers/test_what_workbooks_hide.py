import io
import zipfile
from datetime import date

import pytest
import xlsxwriter

from benchmarks.files.containers import as_ods, zipped

RATES = [["zone", "warehouse", "cost", "delay"], ["Ávila", "N", 10.5, 0], ["Soria", "S", 3, 1]]


@pytest.fixture
def book(tmp_path):
    def write(rows, prepare=lambda sheet: None, **options):
        with xlsxwriter.Workbook(tmp_path / "book.xlsx", options) as workbook:
            sheet = workbook.add_worksheet()
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
            prepare(sheet)
        return tmp_path / "book.xlsx"

    return write


def formulas(**results):
    return lambda sheet: [sheet.write_formula(at, "=1+1", None, r) for at, r in results.items()]


@pytest.mark.parametrize("result", [0, ""])
def test_a_formula_with_no_result_is_no_delay_of_0(folder, book, result):
    errors = folder.errors(book(RATES, formulas(D3=result)))
    assert "row 3, column D: This formula was never calculated" in errors


def test_a_calculated_0_and_an_unused_formula_pass(folder, book):
    assert not folder.warnings(book(RATES, formulas(C2=0, C3=3))).count("book.xlsx:")
    noted = [[*RATES[0], "margin"], *RATES[1:]]
    assert "delay" not in folder.warnings(book(noted, formulas(E2=0, E3=0)))


def test_a_column_of_zeros_beside_calculated_formulas_is_doubted(folder, book):
    warnings = folder.warnings(book(RATES, formulas(C2=0, C3=0, D3=1)))
    assert "Every formula in column C gives 0" in warnings


def test_a_hidden_row_counts_and_is_named(folder, book):
    path = book(RATES, lambda sheet: [sheet.set_row(n, options={"hidden": True}) for n in (2, 9)])
    assert len(folder.read(path).project.week.rates) == 2
    assert "Row 3 is hidden" in folder.warnings(path)


def test_plain_numbers_are_dates_of_the_workbooks_calendar(folder, book):
    rows = [["warehouse", "item", 44635, 44636], ["N", "box", 44635, 7]]
    week = folder.read(book(rows, date_1904=True)).project.week
    assert (week.first_day, week.stock["N", "box"]) == (date(2026, 3, 16), (44635, 7))


def test_an_ods_file_tells_the_same(folder, tmp_path):
    rows = [["warehouse", "item", "first"], ["N", "box", "5"], ["S", "box", "7"]]
    with zipfile.ZipFile(io.BytesIO(as_ods(rows))) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}

    def changed(old, new):
        before, _, after = files["content.xml"].rpartition(old)
        files["content.xml"] = before + new + after
        (tmp_path / "a.ods").write_bytes(zipped(files))
        return tmp_path / "a.ods"

    text = 'office:value-type="string"><text:p>{}</text:p>'
    changed(text.format("first"), 'office:value-type="float" office:value="44635">')
    changed("<table:table ", '<table:null-date table:date-value="1904-01-01"/><table:table ')
    path = changed("<table:table-row>", '<table:table-row table:visibility="filter">')
    assert folder.read(path).project.week.first_day == date(2026, 3, 16)
    assert "Row 3 is hidden" in folder.warnings(path)
    assert "never calculated" in folder.errors(changed(text.format(7), 'table:formula="of:=1">'))
