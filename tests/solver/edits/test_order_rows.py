from datetime import timedelta

import pytest

from solver.edits.matching import id_finder, spelling_finder
from solver.edits.order_rows import enter_orders
from solver.errors import InputError
from solver.project import Project
from solver.week import Item, Line, Option, Order, Warehouse, Week
from tests.weeks import MONDAY

NORTH = (Option("N", 100.0),)
WEEK = Week(
    first_day=MONDAY,
    days=3,
    orders=(
        Order("1", MONDAY, (Line("crate", 60),), NORTH, "MÁLAGA", "Mart"),
        Order("2", MONDAY, (Line("crate", 60), Line("lid", 5)), NORTH, "MÁLAGA"),
    ),
    stock={},
    items=(Item("crate", 1.0), Item("lid", 1.0)),
    warehouses=(Warehouse("N", "North"),),
)


def enter(changes=None, added=()):
    return enter_orders(Project(week=WEEK), changes=changes or {}, added=added)


def row(order, item, units, **more):
    return {"order": order, "date": MONDAY, "lines": [(item, None)], "quantity": units, **more}


def test_an_id_is_found_by_its_name_in_any_case_and_unknown_text_stands_for_itself():
    find = id_finder(WEEK.warehouses)
    assert [find(text) for text in ("N", "n", "NORTH", "South")] == ["N", "N", "N", "South"]


def test_a_zone_takes_the_spelling_of_the_week_unless_its_case_is_being_corrected():
    spelt = spelling_finder(WEEK)
    assert spelt("zone", "malaga", "") == "MÁLAGA"
    assert spelt("zone", "Málaga", "MÁLAGA") == "Málaga"


def test_new_rows_that_share_an_id_are_one_order():
    rows = [row("7", "CRATE", 10, zone="malaga"), row("", "lid", 1), row("7", "lid", 2)]
    project, by_id = enter(added=rows)
    merged, unnamed = project.week.orders[2:]
    assert merged == Order("7", MONDAY, (Line("crate", 10), Line("lid", 2)), NORTH, "MÁLAGA")
    assert by_id == {"7": rows[0], unnamed.id: rows[1]}


def test_the_rows_of_an_order_must_agree_on_its_date():
    with pytest.raises(InputError, match="order 7 differ"):
        enter(added=[row("7", "crate", 1), row("7", "lid", 1, date=MONDAY + timedelta(1))])


def test_another_item_keeps_the_units_and_a_row_is_found_under_its_new_id():
    project, by_id = enter({0: {"order": "9", "lines": [("lid", None)]}})
    assert project.week.orders[0].lines == (Line("lid", 60),) and list(by_id) == ["9"]


def test_the_units_of_several_lines_cannot_be_entered_as_one_number():
    with pytest.raises(InputError, match="several lines"):
        enter({1: {"quantity": 7}})
