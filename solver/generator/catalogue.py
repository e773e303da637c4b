"""Made-up pallets and crates."""

import random
from typing import NamedTuple

from solver.generator.network import numbered
from solver.week import Item

_ORDERED_SHARE = 9 / 16
_PALLETS_PER_SLOT = 16


class Product(NamedTuple):
    item: Item
    bulk: int  # how many units take the room of one pallet
    popularity: float  # 0 for an item that nobody orders this week


# Name, price, bulk and popularity. The first is the scarce one.
_KINDS = (
    ("Euro pallet", 24.50, 1, 50),
    ("Medium crate", 3.85, 10, 28),
    ("Small crate", 3.20, 12, 18),
    ("Half pallet", 12.90, 2, 15),
    ("Produce tray", 2.50, 16, 10),
    ("Large crate", 4.75, 8, 10),
    ("Bulk bin", 43.70, 1, 4),
    ("Display pallet", 17.40, 1, 3),
    ("Meat crate", 5.60, 8, 2),
    ("Fish box", 6.30, 8, 2),
    ("Bread tray", 2.95, 14, 2),
    ("Egg crate", 4.10, 10, 2),
    ("Roll cage", 39.00, 1, 1),
    ("Dolly", 21.00, 2, 1),
    ("Bottle rack", 8.45, 6, 1),
    ("Pallet lid", 7.20, 4, 1),
)


def make_catalogue(rng: random.Random, items: int) -> list[Product]:
    """The scarce item comes first, and those that nobody orders last."""
    ordered = max(min(items, 3), round(items * _ORDERED_SHARE))
    products = []
    for number in range(items):
        repeat, kind = divmod(number, len(_KINDS))
        name, price, bulk, popularity = _KINDS[kind]
        if repeat:
            price = round(min(43.70, max(2.50, price * rng.uniform(0.85, 1.15))), 2)
        name = numbered(name, repeat)
        item = Item(name.lower().replace(" ", "-"), price, name, _PALLETS_PER_SLOT * bulk)
        products.append(Product(item, bulk, popularity / (repeat + 1) if number < ordered else 0))
    return products
