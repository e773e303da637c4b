from datetime import date

import pytest

from planner_gui.spreadsheet.cells import Kind, exact_text, parse
from solver.errors import InputError
from solver.text import Style, use_style

NEAR = date(2026, 12, 28)
BRITISH = Style(format_day=lambda day: day.strftime("%d/%m/%Y"))
AMERICAN = Style(format_day=lambda day: day.strftime("%m/%d/%Y"))
SPANISH = Style(decimal_point=",", group_separator=".", format_day=BRITISH.format_day)
FRENCH = Style(decimal_point=",", group_separator="\N{NARROW NO-BREAK SPACE}")


@pytest.mark.parametrize(
    ("style", "kind", "text", "value"),
    [
        (SPANISH, Kind.WHOLE, "1.200", 1200),
        (SPANISH, Kind.MONEY, "1.200,50 €", 1200.5),
        (SPANISH, Kind.MONEY, "12.5", 12.5),
        (BRITISH, Kind.WHOLE, "-1,200", -1200),
        (BRITISH, Kind.WHOLE, "41.0", 41),
        (BRITISH, Kind.WHOLE, " ", None),
        (FRENCH, Kind.MONEY, "1 200,5", 1200.5),
        (BRITISH, Kind.TEXT, " 007 ", "007"),
        (SPANISH, Kind.DATE, "3/4/26", date(2026, 4, 3)),
        (AMERICAN, Kind.DATE, "3/4/2026", date(2026, 3, 4)),
        (AMERICAN, Kind.DATE, "2026-04-03 00:00:00", date(2026, 4, 3)),
        (BRITISH, Kind.DATE, "2/1", date(2027, 1, 2)),
    ],
)
def test_entries_follow_the_locale(style, kind, text, value):
    use_style(style)
    assert parse(kind, text, NEAR) == value


@pytest.mark.parametrize(
    ("style", "kind", "text"),
    [
        *[(BRITISH, Kind.WHOLE, text) for text in ("1.200", "2.000", "1.5", "1,2,3", "9" * 400)],
        *[(BRITISH, Kind.MONEY, text) for text in ("nan", "inf", "1e9", "-", "1.200,50")],
        (SPANISH, Kind.WHOLE, "1,200"),
        *[(BRITISH, Kind.DATE, text) for text in ("31/02/2026", "5", "soon", "1/1/202")],
        (BRITISH, Kind.TICK, "perhaps"),
    ],
)
def test_a_doubtful_entry_is_refused(style, kind, text):
    use_style(style)
    with pytest.raises(InputError):
        parse(kind, text, NEAR)


@pytest.mark.parametrize("style", [BRITISH, AMERICAN, SPANISH, FRENCH])
def test_a_copied_value_pastes_back_exactly(style):
    use_style(style)
    values = [(Kind.MONEY, 1234.567), (Kind.MONEY, 100.0), (Kind.WHOLE, -1200), (Kind.DATE, NEAR)]
    for kind, value in values:
        assert parse(kind, exact_text(kind, value), NEAR) == value
