"""Shipped orders and agreed dates, as the planner meets them in the window."""

from datetime import timedelta

from planner_gui.panes.key_figures import KeyFigures
from tests.weeks import MONDAY


def test_marking_as_shipped_shows_everywhere_and_is_one_step_of_undo(hands, window, person):
    figure = window.part(KeyFigures).open
    assert not figure.isVisible()
    person.will_answer(lambda dialog: dialog.through.setCurrentIndex(1) or True)
    window.action("mark_shipped").trigger()
    assert hands.column("marks") == ["Has shipped", "", "", ""]
    assert figure.isVisible() and figure.caption.text() == "Spent 100"
    hands.click(0, "warehouse").paste("South")
    assert "Order 9 shipped" in hands.refusal and hands.plan.assignments["9"] == "N"
    window.document.undo_stack.undo()
    assert not hands.week.shipments and not figure.isVisible()


def test_a_typed_date_is_agreed_until_it_is_withdrawn_or_called_a_correction(hands, window):
    tuesday = MONDAY + timedelta(1)
    hands.click(0, "date").paste(tuesday.isoformat())
    assert hands.week.orders[0].asked_date == MONDAY
    assert hands.view.selected_keys() == ["9"]  # though a column has come
    assert "Agreed date" in hands.column("marks")[0] and hands.column("asked_date")[0]
    hands.click(0, "asked_date").press("Delete")
    assert (hands.week.orders[0].date, hands.week.orders[0].asked_date) == (tuesday, None)
    window.document.undo_stack.undo()
    hands.click(0, "date")
    window.action("withdraw_dates").trigger()
    assert (hands.week.orders[0].date, hands.week.orders[0].asked_date) == (MONDAY, None)
    window.action("keep_dates").trigger()
    assert hands.week.orders[0].latest_date == MONDAY and hands.column("latest_date")[0]
