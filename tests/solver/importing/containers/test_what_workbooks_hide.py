from datetime import date

import pytest
import xlsxwriter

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
