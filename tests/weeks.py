"""Weeks for tests: small made-up ones, and the reference weeks where they are at hand."""

import random
from datetime import date, timedelta
from pathlib import Path

import pytest

from solver.week import Item, Line, Option, Order, Week, declare_ids

SHARED = Path(__file__).resolve().parents[2] / "shared"
TINY = Path(__file__).parent / "tiny"  # made up; its optima come from trying all 144 plans
JULY, JUNE = "weeks/2020-07-05", "weeks/2020-06-14"
MONDAY = date(2026, 3, 16)


def shared(name):
    path = SHARED / name
    if not path.exists():
        pytest.skip("needs the reference weeks in ../shared, which are not part of the project")
    return path


def random_week(seed, orders=6, warehouses=3, items=2, days=3):
    """Scarce stock, and now and then a free trip, no option, or a date outside the horizon."""
    rng = random.Random(seed)
    places = [f"W{number}" for number in range(warehouses)]
    goods = [f"item{number}" for number in range(items)]

    def order(number):
        offset = rng.randint(-1, days + 1) if number and rng.random() < 0.2 else rng.randrange(days)
        lines = rng.sample(goods, rng.randint(1, items))
        options = rng.sample(places, 0 if rng.random() < 0.05 else rng.randint(1, warehouses))
        return Order(
            f"O{number}",
            MONDAY + timedelta(offset),
            tuple(Line(item, rng.randint(1, 100)) for item in lines),
            tuple(
                Option(place, max(0, rng.randint(-2000, 40000)) / 100, rng.randint(0, 2))
                for place in options
            ),
            zone=f"zone{rng.randrange(3)}",
        )

    most = max(60, 50 * orders // warehouses)
    week = Week(
        first_day=MONDAY,
        days=days,
        orders=tuple(order(number) for number in range(orders)),
        stock={
            (place, item): tuple(rng.randint(-10, most) for _ in range(days))
            for place in places
            for item in goods
        },
        items=tuple(Item(item, rng.randint(0, 3000) / 100) for item in goods),
    )
    return declare_ids(week)
