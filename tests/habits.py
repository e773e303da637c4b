"""The made-up tiny week as ERPs and spreadsheets write it, with the right result of each."""

from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent / "solver" / "importing" / "habits" / "data"


class Right(NamedTuple):
    says: str = ""  # in a warning or a question; with none, the reading must be silent
    total_cost: float | None = 6443.73  # None where naming the cause is all that can be done


HABITS = {
    "qty-3dec-semicolon": Right("“120.000” could have decimals", None),
    "formula-zero-cost": Right("never calculated", None),
    "filtered-rows": Right("2 rows are hidden"),
    "date1904-unformatted": Right(),
    "stock-snapshot": Right(total_cost=16830.93),
    "stock-snapshot-dated": Right(total_cost=16830.93),
    "stock-by-lot": Right("summed over “lot”"),
    "qty-with-unit": Right(),
    "xls-is-html": Right(),
    "xls-is-xml2003": Right(),
    "sap-pipe-list": Right(),
    "zip-of-week": Right(),
    "date-and-ship-date": Right("read from “Ship Date”"),
    "open-quantity": Right("read from “Outstanding Quantity”"),
    "mixed-uom": Right("“UoM”"),
    "rates-zone-typo": Right("Málga, so its rate is not used. Did you mean Málaga?", None),
    "orders-header-only": Right("no orders", None),
    "headers-ship-to": Right(),
    "headers-sap": Right(),
    "stock-sheet-per-depot": Right("one table"),
    "orders-header-and-lines": Right(),
    "orders-item-columns": Right(),
    "blank-repeated-order": Right("repeat the cell above"),
    "rate-matrix": Right(total_cost=6263.73),
    "rates-na-lane": Right(),
}
