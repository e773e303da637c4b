from datetime import date

import pytest

from planner_gui.frame.document import Document
from planner_gui.panes.tables.store import DocumentStore
from planner_gui.spreadsheet.cells import Kind, exact_text
from solver.text import Style, use_style

STYLES = [
    Style(format_day=lambda day: day.strftime("%m/%d/%Y")),
    Style(decimal_point=",", group_separator=".", format_day=lambda day: day.strftime("%d/%m/%Y")),
    Style(decimal_point=",", group_separator="\N{NARROW NO-BREAK SPACE}"),
]
VALUES = [
    (Kind.MONEY, 1234.567),
    (Kind.MONEY, 1.125),
    (Kind.WHOLE, 1200),
    (Kind.DATE, date(2026, 3, 4)),
    (Kind.TEXT, "007"),
    (Kind.TICK, True),
]


@pytest.mark.parametrize("style", STYLES)
def test_a_copied_value_pastes_back_exactly(qapp, style):
    store = DocumentStore(Document(), None)
    use_style(style)
    for kind, value in VALUES:
        text = exact_text(kind, value)
        assert store.reader(kind, [text])(text) == value
