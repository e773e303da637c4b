import copy
import pickle
from datetime import date

import pytest

from solver import Item, Order

MONDAY, FRIDAY = date(2026, 3, 16), date(2026, 3, 20)
ORDER = Order("A", MONDAY, zone="Coast", latest_date=FRIDAY)


def test_rows_unpack_as_in_the_first_release():
    name, day, lines, options, zone, customer = ORDER
    assert (
        (name, day, lines, options, zone, customer) == ORDER == ("A", MONDAY, (), (), "Coast", "")
    )
    item = Item("oven", 300, "Oven", units_per_slot=8)
    assert item._asdict() == {"id": "oven", "price": 300, "name": "Oven"}
    assert (len(item), item[-1], item.label, item.units_per_slot) == (3, "Oven", "Oven", 8)
    assert {("oven", 300, "Oven"): "found"}[item] == "found"


def test_a_later_field_tells_rows_apart():
    plain = ORDER._replace(latest_date=None)
    assert plain == Order("A", MONDAY, zone="Coast")
    assert plain != ORDER
    assert len({plain, ORDER}) == 2
    assert "latest_date=datetime.date(2026, 3, 20)" in repr(ORDER)


def test_a_later_field_survives_every_copy():
    copies = [copy.copy(ORDER), copy.deepcopy(ORDER), pickle.loads(pickle.dumps(ORDER))]
    assert [each.latest_date for each in (*copies, ORDER._replace(id="B"))] == [FRIDAY] * 4


def test_a_later_field_cannot_be_set():
    with pytest.raises(AttributeError):
        ORDER.latest_date = MONDAY
