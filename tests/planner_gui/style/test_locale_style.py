from datetime import date

import pytest
from PySide6.QtCore import QLocale

from planner_gui.style import theme
from planner_gui.style.locale_style import use_locale
from solver.resources import resource_path
from solver.text import day, number


@pytest.mark.parametrize(
    ("name", "amount", "written_day"),
    [
        ("C", "1,234,567.50", "2026-03-16"),
        ("de_DE", "1.234.567,50", "16.03.2026"),
        ("en_US", "1,234,567.50", "3/16/2026"),
    ],
)
def test_numbers_and_days_follow_the_locale(name, amount, written_day):
    use_locale(QLocale(name))
    assert (number(1234567.5, 2), day(date(2026, 3, 16))) == (amount, written_day)


def test_every_icon_can_be_drawn(window):
    names = [path.stem for path in resource_path("icons").glob("*.svg")]
    assert names
    assert [name for name in names if theme.icon(name).pixmap(24).isNull()] == []
