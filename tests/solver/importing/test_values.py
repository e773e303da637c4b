from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.errors import Place
from solver.formula_guard import escape
from solver.importing import values
from solver.importing.formats.grid import RawColumn
from solver.importing.reading_log import ReadingLog


def convert(converter, cells, mark=""):
    log = ReadingLog()
    result = converter(RawColumn(cells, lambda row: Place(row=row), mark), log)
    return log.errors[0].cause if log.errors else result


@pytest.mark.parametrize(
    ("converter", "cells", "mark", "expected"),
    [
        (values.amounts, ["1.200", "3,5"], "", [1200, 3.5]),
        (values.amounts, ["1.200", "3.5"], ",", [1.2, 3.5]),
        (values.amounts, ["1,200"], ",", [1.2]),
        (values.amounts, ["1.234,5", 2.5], "", [1234.5, 2.5]),
        (values.amounts, ["1 234,50 €", "EUR 3", "- €"], "", [1234.5, 3, 0]),
        (values.amounts, ["$1,234.50", "1'000", "1.2E+3"], "", [1234.5, 1000, 1200]),
        (values.levels, ["(1,200)", "5-", "−7", "- 3", "-"], "", [-1200, -5, -7, -3, 0]),
        (values.quantities, [0.1 * 3 * 1000], "", [300]),
        (values.quantities, ["1.200", "40"], ".", [1200, 40]),
        (values.quantities, ["1.000"], ",", [1000]),
        (values.levels, ["-41.0", " 7 "], ".", [-41, 7]),
        (values.ids, ["007", "41.0", 41.0, " a "], "", ["007", "41", "41", "a"]),
        (values.dates, ["02/03/2026", "03/03/2026"], "", [date(2026, 3, 2), date(2026, 3, 3)]),
        (values.dates, ["03/02/2026", "03/03/2026"], "", [date(2026, 3, 2), date(2026, 3, 3)]),
    ],
)
def test_a_column_is_decided_as_a_whole(converter, cells, mark, expected):
    assert convert(converter, cells, mark) == expected


@pytest.mark.parametrize(
    ("converter", "cells", "message"),
    [
        (values.amounts, ["1.200"], "could have decimals or a thousands separator"),
        (values.quantities, ["1.000"], "could have decimals or a thousands separator"),
        (values.amounts, ["1.5", "2,5"], "another decimal mark"),
        (values.amounts, ["1e999"], "too large"),
        (values.amounts, ["1_0"], "not a number"),
        (values.amounts, ["3 €", "$4"], "another currency"),
        (values.amounts, ["-"], "not a number"),
        (values.amounts, [float("nan")], "not a number"),
        (values.quantities, ["1.200", "2.5"], "not a whole number"),
        (values.ids, [date(2026, 1, 2)], "turned this id"),
        (values.dates, ["16/03/2026", "17/03/2026", "03/18/2026"], "in another order"),
        (values.dates, ["16-Mar"], "has no year"),
        (values.dates, ["1200"], "not a date"),
        (values.dates, ["2026-99999999999-01"], "not a date"),
        (values.dates, ["02/03/2026"], "the day or the month first"),
        (values.dates, ["0001-01-01T00:00:00"], "not a date"),
        (values.flags, ["perhaps"], "yes or no"),
    ],
)
def test_doubt_is_an_error(converter, cells, message):
    assert message in convert(converter, cells)


@pytest.mark.parametrize(
    "written",
    [
        *("2026/3/16", "20260316", "16.03.2026", "3/16/26", "16-03-26", "16-Mar-26", "46097"),
        *("March 16th, 2026", "lunes, 16 de marzo de 2026", "Mon 16 Mar 2026", 46097.75),
        *("2026-03-16T08:30:00+01:00", "16/03/2026 8:30", "3/16/2026 8:30:00 p. m."),
    ],
)
def test_a_date_in_its_many_forms(written):
    assert convert(values.dates, [written]) == [date(2026, 3, 16)]


def test_a_short_year_comes_first_if_only_that_keeps_the_dates_together():
    assert convert(values.dates, ["26-03-16", "26-03-17"])[1] == date(2026, 3, 17)


@given(st.text("'=+-@a "))
def test_guarded_text_is_no_formula_and_reads_back(text):
    assert not escape(text).startswith(tuple("=+-@"))
    assert values.text_of(escape(text)) == text
