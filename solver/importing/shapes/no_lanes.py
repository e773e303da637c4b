"""Rows of trips that do not count: those with no lane, and those of the dearer carrier."""

import re
from collections.abc import Sequence

from solver.importing import values
from solver.importing.formats.grid import Cell
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.derived import with_cells
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.week_ids import id_key
from solver.importing.values.cells import folded, is_failed_formula
from solver.importing.values.numerals import number_of
from solver.text import listing, tr

_NO_LANE = re.compile(
    "n[ado]|x|none|null|nil|no(aplica|lane|route|service|disponible)|sin(servicio|ruta)"
    "|not(served|available|applicable)"
)
_CARRIER = re.compile(
    "carrier|haulier|hauler|forward|transporter|shippingagent|vendor|supplier|provider"
    "|transportista|agencia|proveedor|operador"
)


def is_no_lane(cell: Cell) -> bool:
    """Excel's #N/A is a lookup that failed, and stays an error."""
    if not isinstance(cell, str) or is_failed_formula(cell):
        return False
    return not cell.strip(" \xa0-–—") or bool(_NO_LANE.fullmatch(folded(cell)))


def _lane_fields(table: FoundTable) -> list[str]:
    """None if it is no table of trips."""
    layout = table.layout
    is_of_trips = "cost" in layout.required and "delay" in layout.optional
    return [field for field in layout.required if field != "cost"] if is_of_trips else []


def _carriers(table: FoundTable) -> list[int]:
    return [column for column, key in table.spare().items() if _CARRIER.search(key)]


def without_no_lanes(table: FoundTable, log: ReadingLog) -> FoundTable:
    if not _lane_fields(table):
        return table
    costs = table.column("cost").cells
    none = set(filter(is_no_lane, set(costs)))
    if not none:
        return table
    # An empty cost beside a delay may well be forgotten.
    cells = zip(table.rows, costs, table.column("delay").cells, strict=True)
    for row, cost, delay in cells:
        if values.is_blank(cost) and not is_no_lane(delay) and not _carriers(table):
            cause = tr("The cost is empty, so this trip is not offered.")
            log.warn(cause, table.grid.place_at(row, table.fields["cost"]))
    return table.only(
        [row for row, cost in zip(table.rows, costs, strict=True) if cost not in none]
    )


def warn_of_free_trips(matrix: FoundTable, columns: Sequence[int], log: ReadingLog) -> None:
    """A matrix that has no other sign for "no lane" may well use 0."""
    area = matrix.grid.area(matrix.rows, columns)
    cells = set(area.cells)
    free = {cell for cell in cells if 0 in (number_of(cell, mark) for mark in ".,")}
    if free and not any(map(is_no_lane, cells)):
        first = next(n for n, cell in enumerate(area.cells) if cell in free)
        cause = tr("A cost of 0 is read as a free trip. Where there is no lane, empty the cell.")
        log.warn(cause, area.place_of(first))


def with_cheapest_carrier(table: FoundTable, log: ReadingLog) -> FoundTable:
    """Two rows for one lane are a fault, unless they name different carriers."""
    carriers = _carriers(table)
    if not carriers or not (fields := _lane_fields(table)):
        return table
    lanes = list(zip(*(map(id_key, table.column(f).cells) for f in fields), strict=True))
    offers = set(zip(lanes, *map(table.cells, carriers), strict=True))
    if len(set(lanes)) == len(lanes) or len(offers) < len(lanes):
        return table
    # Faulty cells are reported here, since their rows may not be kept.
    costs = values.amounts(table.column("cost"), log)
    delays = values.delays(table.column("delay"), log)
    best: dict[tuple[str, ...], tuple[float, int, int]] = {}
    contested = {}
    for lane, cost, delay, row in zip(lanes, costs, delays, table.rows, strict=True):
        if lane in best:
            names = (values.id_of(table.grid.cell(row, table.fields[f])) for f in fields)
            contested[lane] = " – ".join(names)
        best[lane] = min(best.get(lane, (cost, delay, row)), (cost, delay, row))
    cause = tr(
        "These trips have several carriers, and the cheapest counts: {lanes}.",
        lanes=listing(contested.values()),
    )
    log.warn(cause, table.grid.place_at(table.header_row, carriers[0]))
    table = with_cells(table, table.fields["cost"], {row: cost for cost, _, row in best.values()})
    return table.only([row for *_, row in best.values()])
