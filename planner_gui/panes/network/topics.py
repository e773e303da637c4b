"""The headings under which the Network tab lists its tables."""

from solver.tables import WAREHOUSES, Table, row_tables
from solver.text import mark, tr

_HORIZON = "horizon"  # a form, not a table
_RULES = mark("Rules for orders")
_GROUPS = {
    mark("Warehouses and trips"): ("warehouses", "capacity", "closures", "rates", "lanes"),
    mark("Stock"): (_HORIZON, "receipts", "safety_stock"),
    _RULES: (),
    mark("Decided this week"): ("shipments", "transfers", "purchases", "refusals"),
}


def grouped_topics() -> dict[str, list[Table | str]]:
    """A table that no other heading names is a rule."""
    left: dict[str, Table | str] = {
        table.name: table for table in row_tables() if table is WAREHOUSES or not table.lists
    }
    left[_HORIZON] = _HORIZON
    groups = {tr(title): [left.pop(name) for name in names] for title, names in _GROUPS.items()}
    groups[tr(_RULES)] += left.values()
    return groups
