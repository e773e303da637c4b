"""The table of the stock that is expected to arrive."""

from solver.tables.columns import DATE, ITEM, QUANTITY, WAREHOUSE
from solver.tables.declaration import Table
from solver.text import mark
from solver.week import Receipt

RECEIPTS = Table(
    name="receipts",
    title=mark("Receipts"),
    preview_title=mark("Expected receipts"),
    columns=(WAREHOUSE, ITEM, DATE, QUANTITY),
    row=Receipt,
    called="receipt recepcion entradas llegadas arrivals inbound incoming",
    without=("zone", "customer"),
    explanation=mark(
        "Units that are expected to arrive. They are added to the stock from that day on, so "
        "list only what the stock does not count already."
    ),
    new_row_hint=mark("Type or paste here to add receipts"),
    empty_text=mark("No receipts yet. Type a warehouse, an item, a date and the units."),
)
