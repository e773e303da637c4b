"""From what a planner types to the id or the spelling that the week already has."""

from collections.abc import Callable, Sequence
from functools import cache
from operator import attrgetter

from solver.text import plain_case
from solver.week import Item, Warehouse, Week


def id_finder(things: Sequence[Item] | Sequence[Warehouse]) -> Callable[[str], str]:
    """From a typed id or name, in any case, to the id. Unknown text stands for itself."""
    exact = {thing.label: thing.id for thing in things} | {thing.id: thing.id for thing in things}
    loose = {plain_case(name): found for name, found in exact.items()}
    return lambda text: exact.get(text) or loose.get(plain_case(text), text)


def spelling_finder(week: Week) -> Callable[[str, str, str], str]:
    """For a typed zone or customer, the week's own spelling: `sevilla` must find SEVILLA's rates.

    It takes the field, the text, and the cell's old text, whose case may be corrected.
    """

    @cache
    def spellings(field: str) -> dict[str, str]:
        rows = (*week.orders, *week.rates) if field == "zone" else week.orders
        used = dict.fromkeys(map(attrgetter(field), rows))
        return {plain_case(name): name for name in used} | {name: name for name in used}

    def find(field: str, text: str, old: str) -> str:
        if plain_case(text) == plain_case(old):
            return text
        return spellings(field).get(text) or spellings(field).get(plain_case(text), text)

    return find
