"""A made-up week's orders in the shapes that other systems export."""

import csv
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from solver.generator.tables import write_tables
from solver.week import Week

_PLAIN = ("order", "date", "zone", "item", "quantity")

Files = dict[str, list[Sequence[object]]]  # the rows of each, with its header


def write_shaped(shape: str, week: Week, folder: Path) -> list[Path]:
    """The week's tables, with its orders in one of the `SHAPES`."""
    paths = [path for path in write_tables(folder, week) if path.name != "orders.csv"]
    (folder / "orders.csv").unlink()
    for name, rows in SHAPES[shape](week).items():
        paths.append(folder / f"{name}.csv")
        with paths[-1].open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    return paths


def _lines(week: Week) -> Iterable[tuple[object, ...]]:
    return ((o.id, o.date, o.zone, *line) for o in week.orders for line in o.lines)


def _by_day(week: Week) -> Files:
    files: Files = {}
    for order, date, *rest in _lines(week):
        files.setdefault(f"orders {date}", [("order", *_PLAIN[2:])]).append((order, *rest))
    return files


def _heads_and_lines(week: Week) -> Files:
    lines = ((order.id, *line) for order in week.orders for line in order.lines)
    return {
        "heads": [_PLAIN[:3], *((order.id, order.date, order.zone) for order in week.orders)],
        "lines": [("order", "item", "quantity"), *lines],
    }


def _item_columns(week: Week) -> Files:
    items = list(week.item_index)
    rows = ((o.id, o.date, o.zone, *map(dict(o.lines).get, items)) for o in week.orders)
    return {"orders": [(*_PLAIN[:3], *items), *rows]}


def _blank_repeats(week: Week) -> Files:
    rows = (
        (*(("", "", "") if n else (order.id, order.date, order.zone)), *line)
        for order in week.orders
        for n, line in enumerate(order.lines)
    )
    return {"orders": [_PLAIN, *rows]}


def _system_columns(week: Week) -> Files:
    header = ("Sales Document", "Date", "Ship-to", "Material", "Quantity")
    further = ("Item", "Ship date", "Open quantity", "UoM", "Status")
    rows = (
        (o.id, week.first_day, o.zone, item, units + 1, 10 * n, o.date, units, "EA", "Open")
        for o in week.orders
        for n, (item, units) in enumerate(o.lines, start=1)
    )
    return {"orders": [(*header, *further), *rows]}


SHAPES: dict[str, Callable[[Week], Files]] = {
    "a file for each day": _by_day,
    "orders and lines apart": _heads_and_lines,
    "a column for each item": _item_columns,
    "repeats left blank": _blank_repeats,
    "an ERP's headers and further columns": _system_columns,
}
