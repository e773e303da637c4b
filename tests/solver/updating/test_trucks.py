from datetime import timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.updating.trucks import match_trucks
from solver.week import Line, Option, Order
from tests.weeks import MONDAY, random_week

DAY = timedelta(1)


def truck(name, zone="Z", day=0, units=10, **more):
    return Order(str(name), MONDAY + day * DAY, (Line("box", units),), zone=zone, **more)


def rows(orders):
    return [order._replace(id=str(row)) for row, order in enumerate(orders)]


WEEK = rows(truck("", f"zone{n % 7}", n % 5, 10 + n) for n in range(40))


@pytest.mark.parametrize("row", [0, 20, 38])
def test_a_dropped_row_shifts_the_trucks_after_it(row):
    earlier = match_trucks(WEEK, rows(WEEK[:row] + WEEK[row + 1 :]))
    assert earlier == {str(n): str(n + (n >= row)) for n in range(39)}


@pytest.mark.parametrize("row", [0, 20, 39])
def test_an_added_row_is_new(row):
    earlier = match_trucks(WEEK, rows([*WEEK[:row], truck("", "far"), *WEEK[row:]]))
    assert earlier == {str(n + (n >= row)): str(n) for n in range(40)}


def test_twins_pair_by_id_and_else_in_list_order():
    old = [truck(1), truck(2), truck(3), truck(4, "A"), truck(5, "B")]
    new = [truck(7), truck(8), truck(2), truck(5, "A"), truck(4, "B")]
    assert match_trucks(old, new) == {"2": "2", "7": "1", "8": "3", "5": "4", "4": "5"}


def test_with_no_zones_the_options_tell_twins_apart():
    near, far = (truck("", "", options=(Option("N", cost),)) for cost in (5, 50))
    assert match_trucks(rows([near, far]), rows([far, near])) == {"0": "1", "1": "0"}


def test_a_left_over_pair_may_differ_in_one_thing_only():
    new = WEEK[::-1]
    new[0] = new[0]._replace(date=new[0].date + DAY)
    new[1] = new[1]._replace(lines=(Line("lid", 1),))
    new[2] = new[2]._replace(date=new[2].date + DAY, lines=(Line("lid", 1),))
    earlier = match_trucks(WEEK, rows(new))
    assert [earlier.get(name) for name in "012"] == ["39", "38", None]


def test_a_truck_that_has_left_is_not_taken_for_a_new_one_of_another_day():
    new = rows([*WEEK[1:], WEEK[0]._replace(date=MONDAY + 4 * DAY)])
    assert match_trucks(WEEK, new)["39"] == "0"
    assert "39" not in match_trucks(WEEK, new, shipped={"0"})


def test_of_twins_the_one_with_an_agreed_date_takes_that_date():
    old = [truck("a", day=1, asked_date=MONDAY), truck("b")]
    assert match_trucks(old, [truck("x"), truck("y", day=1)]) == {"x": "b", "y": "a"}
    assert match_trucks(old, [truck("x"), truck("y")]) == {"x": "a", "y": "b"}


def test_daily_trucks_that_are_all_put_off_a_day_keep_their_ids():
    old = rows(truck("", zone, day) for zone in "ABC" for day in range(5))
    new = [order._replace(date=order.date + DAY) for order in old]
    assert match_trucks(old, new) == {order.id: order.id for order in old}


def test_an_order_that_is_cancelled_and_entered_again_is_a_new_one():
    old = [order._replace(id=f"SO-{order.id}") for order in WEEK]
    for again in (old[0], old[0]._replace(date=MONDAY + DAY)):
        assert "SO-99" not in match_trucks(old[:5], [*old[1:5], again._replace(id="SO-99")])


EDITS = {
    "date": lambda order, other: order._replace(date=other.date),
    "lines": lambda order, other: order._replace(lines=other.lines),
    "options": lambda order, other: order._replace(options=other.options),
    "zone": lambda order, other: order._replace(zone=other.zone),
    "cancel": lambda order, other: None,
}


@given(st.integers(0, 1000), st.integers(2, 40), st.booleans(), st.data())
def test_a_real_edit_under_lasting_ids_is_never_taken_for_a_renumbering(seed, size, as_rows, data):
    old = list(random_week(seed, orders=size).orders)
    old = rows(old) if as_rows else old
    edit = st.tuples(st.sampled_from(list(EDITS.values())), st.sampled_from(old))
    edits = data.draw(st.dictionaries(st.sampled_from(old), edit))
    new = [edits[order][0](order, edits[order][1]) if order in edits else order for order in old]
    new = [order for order in new if order]
    added = [truck(size + n, "far") for n in range(data.draw(st.integers(0, 2)))]
    assert match_trucks(old, new + added) == {order.id: order.id for order in new}
