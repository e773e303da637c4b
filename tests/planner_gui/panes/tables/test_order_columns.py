from datetime import timedelta

import pytest

from solver.week import Line
from tests.weeks import MONDAY


def hidden(hands):
    view = hands.view
    return {c.key for i, c in enumerate(view.sheet.columns) if view.isColumnHidden(i)}


def test_blank_columns_are_one_click_away_and_stay_once_filled(hands):
    assert hidden(hands) == {"marks", "note", "asked_date", "latest_date"}
    hands.tables.orders.blank_columns.click()
    assert not hidden(hands)
    hands.click(0, "note").type("Ring first\n")
    hands.tables.orders.blank_columns.click()
    assert hidden(hands) == {"marks", "asked_date", "latest_date"}


def test_the_first_latest_date_is_typed_from_the_menu(hands):
    hands.click(1, "zone")
    next(a for a in hands.view.own_actions if a.objectName() == "type_latest_date").trigger()
    hands.type("2026-03-19\n")
    assert hands.week.orders[1].latest_date == MONDAY + timedelta(3)
    assert "latest_date" not in hidden(hands)


def test_days_show_their_weekday_and_a_year_that_is_in_doubt(hands):
    assert [text[:3] for text in hands.column("date")] == ["Mon", "Wed", "Tue", "Tue"]
    assert hands.column("load_day") == hands.column("date")
    assert "2026" not in hands.column("date")[0]
    assert "2026" in hands.click(0, "date").press("F2").view.editor.text()
    hands.press("Esc").type("2027-03-16\n")
    assert "2027" in hands.column("date")[0]


@pytest.mark.parametrize(
    "text", ["lid: 4 u; crate: 64 u", "lid:4u;crate: 64 uds.;", "lid × 4; crate × 64"]
)
def test_lines_are_read_in_either_form_and_written_with_their_unit(hands, text):
    hands.click(2, "item").paste(text)
    assert hands.week.orders[2].lines == (Line("lid", 4), Line("crate", 64))
    assert hands.column("item")[2] == "lid: 4 u; crate: 64 u"


@pytest.mark.parametrize("text", ["lid: 4 u; crate", "lid × 4; crate"])
def test_a_line_without_its_units_is_refused(hands, text):
    assert "crate: 200 u" in hands.click(2, "item").paste(text).refusal
