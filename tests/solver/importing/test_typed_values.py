from datetime import date
from functools import partial

import pytest

from solver.errors import InputError
from solver.importing.values import typed
from solver.text import Style, use_style

NEAR = date(2026, 12, 28)
BRITISH = Style(format_day=lambda day: day.strftime("%d/%m/%Y"))
AMERICAN = Style(format_day=lambda day: day.strftime("%m/%d/%Y"))
SPANISH = Style(decimal_point=",", group_separator=".", format_day=BRITISH.format_day)
FRENCH = Style(decimal_point=",", group_separator="\N{NARROW NO-BREAK SPACE}")
POLISH = Style(decimal_point=",", currency="zł", format_day=lambda day: f"{day:%d.%m.%Y} r.")
WHOLE, TICK, DATE = typed.whole_number, typed.flag, partial(typed.single_date, near=NEAR)


def money(text):
    return typed.number_reader([text], whole=False)(text)


@pytest.mark.parametrize(
    ("style", "read", "text", "value"),
    [
        (SPANISH, WHOLE, "1.200", 1200),
        (SPANISH, money, "1.200,50 €", 1200.5),
        (SPANISH, money, "12.5", 12.5),
        (BRITISH, WHOLE, "-1,200", -1200),
        (BRITISH, WHOLE, "41.0", 41),
        (BRITISH, WHOLE, " ", None),
        (FRENCH, money, "1 200,5", 1200.5),
        (BRITISH, money, "1.200,50", 1200.5),
        (BRITISH, money, "1.200", 1.2),
        (SPANISH, money, "1.200", 1200),
        (BRITISH, WHOLE, "(1,200)", -1200),
        (POLISH, money, "12,50 zł", 12.5),
        (BRITISH, DATE, "Mar 16, 2026", date(2026, 3, 16)),
        (AMERICAN, DATE, "46097", date(2026, 3, 16)),
        (AMERICAN, DATE, "16 de marzo", date(2027, 3, 16)),
        (SPANISH, DATE, "16.3", date(2027, 3, 16)),
        (FRENCH, DATE, "3-4", date(2027, 3, 4)),
        (FRENCH, DATE, "16/03/2026", date(2026, 3, 16)),
        (POLISH, DATE, "16.03.2026 r.", date(2026, 3, 16)),
        (BRITISH, TICK, "✓", True),
        (SPANISH, TICK, "Sí", True),
        (SPANISH, TICK, "", False),
        (SPANISH, DATE, "3/4/26", date(2026, 4, 3)),
        (AMERICAN, DATE, "3/4/2026", date(2026, 3, 4)),
        (AMERICAN, DATE, "2026-04-03 00:00:00", date(2026, 4, 3)),
        (BRITISH, DATE, "2/1", date(2027, 1, 2)),
    ],
)
def test_entries_follow_the_locale(style, read, text, value):
    use_style(style)
    assert read(text) == value


@pytest.mark.parametrize(
    ("style", "read", "text"),
    [
        *[(BRITISH, WHOLE, text) for text in ("1.200", "2.000", "1.5", "1,2,3", "9" * 400)],
        *[(BRITISH, money, text) for text in ("nan", "inf", "1e99", "-", "1.2.3")],
        (SPANISH, WHOLE, "1,200"),
        *[(BRITISH, DATE, text) for text in ("31/02/2026", "5", "soon", "1/1/202")],
        (FRENCH, DATE, "3/4/2026"),
        (BRITISH, TICK, "perhaps"),
    ],
)
def test_a_doubtful_entry_is_refused(style, read, text):
    use_style(style)
    with pytest.raises(InputError):
        read(text)


def test_the_texts_of_a_column_settle_what_one_leaves_open():
    use_style(BRITISH)
    dates, costs = ["3/12/2026", "3/13/2026", ""], ["1,250", "2,5"]
    assert typed.date_reader(dates, near=NEAR)(dates[0]) == date(2026, 3, 12)
    assert typed.number_reader(costs, whole=False)(costs[0]) == 1.25


def test_a_column_cannot_mix_orders_of_day_and_month():
    use_style(BRITISH)
    with pytest.raises(InputError, match="3/13/2026"):
        typed.date_reader(["13/3/2026", "3/13/2026"], near=NEAR)("3/13/2026")
