"""From the sheets of the whole input to plain tables, one small step for each habit."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from solver.importing.meanings.choices import with_fitting_columns
from solver.importing.meanings.money import per_single_unit, warn_of_currencies, warn_of_surcharges
from solver.importing.meanings.second_columns import with_delivery_date, with_open_quantity
from solver.importing.meanings.status import without_cancelled
from solver.importing.meanings.units import Units, in_single_units, units_by_item
from solver.importing.reading_log import ReadingLog
from solver.importing.shapes.blanks import filled_down
from solver.importing.shapes.delay_matrix import DELAYS, mark_delays, second_matrix, with_delays
from solver.importing.shapes.lookalikes import find_lanes, find_receipts
from solver.importing.shapes.no_lanes import (
    warn_of_free_trips,
    with_cheapest_carrier,
    without_no_lanes,
)
from solver.importing.shapes.order_lines import find_heads_and_lines, with_lines_joined
from solver.importing.shapes.sheet import Gathered, Sheet
from solver.importing.shapes.sheet_names import find_named, find_named_and_wide
from solver.importing.shapes.stacking import stacked
from solver.importing.shapes.wide import find_carriers, find_wide
from solver.importing.tables.headers import FoundTable, check_header, warn_of_no_delay
from solver.importing.tables.matching import is_called
from solver.importing.tables.rows import with_data_rows
from solver.importing.tables.week_ids import WeekIds
from solver.tables import OPTIONS, ORDERS, RATES, STOCK, Table
from solver.text import tr
from solver.week import Week

Step = Callable[[FoundTable, ReadingLog], FoundTable]

# On each sheet as it is written.
_SHEET_STEPS: tuple[Step, ...] = (
    with_data_rows,
    filled_down,
    with_delivery_date,
    with_open_quantity,
)
# On each table, once it has all its columns.
_TABLE_STEPS: tuple[Step, ...] = (
    without_cancelled,
    without_no_lanes,
    with_cheapest_carrier,
    per_single_unit,
    warn_of_surcharges,
)


@dataclass
class Surroundings:
    """What the rest of the input, and the open week, say of a sheet."""

    ids: WeekIds = field(default_factory=WeekIds)
    plain: set[tuple[Table, bool]] = field(default_factory=set)  # and whether the user named it
    certain: set[tuple[Table, bool]] = field(default_factory=set)  # those beyond doubt
    units: Units = field(default_factory=dict)

    @classmethod
    def of(cls, week: Week | None) -> "Surroundings":
        around = cls()
        if week:
            around.ids.add("item", week.item_index)
            around.ids.add("warehouse", week.warehouse_index)
            around.ids.add("zone", chain((order.zone for order in week.orders), week.zone_options))
        return around

    def add(self, table: Table, named: bool, ids: Mapping[str, Iterable[str]]) -> None:
        """Of a file in one of the company's formats."""
        self.plain.add((table, named))
        self.certain.add((table, named))
        for kind, names in ids.items():
            self.ids.add(kind, names, table)

    def wanted(self, named: bool) -> list[Table]:
        """A report beside a plain table must not pass for a second one."""
        tables = (ORDERS, OPTIONS, RATES, STOCK)
        return [t for t in tables if self.plain.isdisjoint({(t, True), (t, named)})]


def arranged(sheets: Sequence[Sheet], around: Surroundings) -> list[Gathered]:
    """Sheets that are still no table afterwards have no `table`."""
    sheets = _with_shapes(sheets, around)
    tables = [_plain(sheet, sheet.table, around.ids) for sheet in sheets if sheet.table]
    tables = [each for each in stacked(tables) if not _gives_way(each, around)]
    tables = with_lines_joined(tables)
    for step in _TABLE_STEPS:
        tables = _each(step, tables)
    tables = with_delays(tables)
    # A second reading sees only some of the tables.
    units = around.units = units_by_item(each.table for each in tables) | around.units
    tables = _each(lambda table, log: in_single_units(table, units, log), tables)
    warn_of_currencies([(each.table, each.log) for each in tables])
    return _each(warn_of_no_delay, tables)


def _each(step: Step, tables: Iterable[Gathered]) -> list[Gathered]:
    return [
        each if each.sheets[0].shape == DELAYS else replace(each, table=step(each.table, each.log))
        for each in tables
    ]


def _with_shapes(sheets: Sequence[Sheet], around: Surroundings) -> list[Sheet]:
    find_receipts(sheets)
    for sheet in sheets:
        if sheet.table and not sheet.grid.hidden:
            around.plain.add((sheet.table.layout.table, sheet.named))
            if not _may_be_a_report(sheet):
                around.certain.add((sheet.table.layout.table, sheet.named))
    find_heads_and_lines(sheets)
    for sheet in sheets:
        if sheet.table:
            around.ids.add_table(sheet.table)
    find_lanes(sheets, around.ids)
    for named in (True, False):
        peers = [sheet for sheet in sheets if sheet.named == named and not sheet.grid.exported]
        wanted = around.wanted(named)
        find_named(peers, around.ids, wanted)
        for sheet in peers if RATES in wanted else ():
            if not sheet.table:
                find_carriers(sheet)
        for table in (table for table in (ORDERS, STOCK) if table in wanted):
            find_named_and_wide(peers, around.ids, table, "date")
        # One wide table may name the ids that are another's headers.
        for sheet in [sheet for sheet in peers if not sheet.table] * 2:
            if not sheet.table and find_wide(sheet, around.ids, [*wanted, RATES]) and sheet.table:
                around.ids.add_table(sheet.table)
        if STOCK in wanted:
            find_named_and_wide(peers, around.ids, STOCK, "warehouse")
    sheets = [each for sheet in sheets for each in (sheet, second_matrix(sheet)) if each]
    mark_delays(sheets)
    for sheet in sheets:
        is_costs = sheet.across and sheet.holds(RATES) and sheet.shape != DELAYS
        if is_costs and RATES not in around.wanted(sheet.named):
            _give_way(sheet, RATES)
    return sheets


def _may_be_a_report(sheet: Sheet) -> bool:
    """One that merely lies there, and is known only by synonyms or is a count of one day."""
    table = sheet.table
    if not table or sheet.shape or (sheet.named and not sheet.grid.place.sheet):
        return False
    is_count = sheet.holds(STOCK) and not table.layout.date_columns
    if is_count and "date" in table.fields:  # one day's rows may as well be receipts
        is_count = len(set(table.column("date").cells)) == 1 and not is_called(
            STOCK, sheet.grid.place
        )
    return bool(table.doubt) or is_count


def _gives_way(gathered: Gathered, around: Surroundings) -> bool:
    table, sheets = gathered.table.layout.table, gathered.sheets
    if (table, sheets[0].named) not in around.certain or not all(map(_may_be_a_report, sheets)):
        return False
    for sheet in sheets:
        _give_way(sheet, table)
    return True


def _give_way(sheet: Sheet, table: Table) -> None:
    cause = tr("It resembles the table “{table}”, which is already given.", table=tr(table.title))
    sheet.forget_shape(cause)


def _plain(sheet: Sheet, table: FoundTable, ids: WeekIds) -> Gathered:
    log = sheet.log
    log.check_stop()
    table = with_fitting_columns(table.leaving_out(sheet.across), ids, log)
    check_header(table, log)
    for step in _SHEET_STEPS:
        table = step(table, log)
    if "cost" in sheet.across.values():
        warn_of_free_trips(table, list(sheet.across), log)
    sheet.table = table
    return Gathered(sheet.reshape(table, log), [sheet])
