"""A week as its input tables: for the workbook, the template and made-up weeks alike."""

from solver.exporting.formats.sheets import ExportColumn, Row, Sheet
from solver.exporting.headings import column
from solver.text import tr
from solver.week import Week


def week_sheets(week: Week, *, keep_empty: bool = False) -> list[Sheet]:
    """An optional table with no rows is left out, unless it is there to be filled in."""
    options = options_sheet(week)
    sheets = [
        (orders_sheet(week), True),
        (options, False),
        (rates_sheet(week), not options.rows),
        (stock_sheet(week), True),
        (items_sheet(week), True),
        (_warehouses_sheet(week), False),
        *((sheet, False) for sheet in _rule_sheets(week)),
    ]
    return [sheet for sheet, needed in sheets if needed or sheet.rows or keep_empty]


def orders_sheet(week: Week) -> Sheet:
    columns = (
        *(column("Order"), column("Date", "date"), column("Zone"), column("Customer")),
        *(column("Item"), column("Quantity", "whole")),
    )
    rows: list[Row] = [
        (order.id, order.date, order.zone, order.customer, *line)
        for order in week.orders
        for line in order.lines or [(None, None)]
    ]
    return Sheet(tr("Orders"), columns, rows)


def options_sheet(week: Week) -> Sheet:
    rows = [(order.id, *option) for order in week.orders for option in order.options]
    return Sheet(tr("Options"), _trip_columns("Order"), rows)


def rates_sheet(week: Week) -> Sheet:
    return Sheet(tr("Rates"), _trip_columns("Zone"), week.rates)


def stock_sheet(week: Week) -> Sheet:
    rows: list[Row] = [(*key, *levels) for key, levels in week.stock.items()]
    return Sheet(tr("Stock"), stock_columns(week), rows, frozen_columns=2)


def stock_columns(week: Week) -> list[ExportColumn]:
    return [
        column("Warehouse"),
        column("Item"),
        *(ExportColumn(date, "whole") for date in week.dates),
    ]


def long_stock_sheet(week: Week) -> Sheet:
    """A row for each day, in place of a column."""
    columns = column("Warehouse"), column("Item"), column("Date", "date")
    dates = week.dates
    rows = [
        (*key, date, level)
        for key, levels in week.stock.items()
        for date, level in zip(dates, levels, strict=True)
    ]
    return Sheet(tr("Stock"), (*columns, column("Quantity", "whole")), rows)


def items_sheet(week: Week) -> Sheet:
    columns = column("Item"), column("Price", "money"), column("Name")
    return Sheet(tr("Items"), columns, week.items)


def _warehouses_sheet(week: Week) -> Sheet:
    return Sheet(tr("Warehouses"), (column("Warehouse"), column("Name")), week.warehouses)


def _trip_columns(owner: str) -> list[ExportColumn]:
    return [column(owner), column("Warehouse"), column("Cost", "money"), column("Delay", "whole")]


def _rule_sheets(week: Week) -> list[Sheet]:
    rules, warehouse = week.rules, column("Warehouse")
    season = column("First day", "date"), column("Last day", "date"), column("Extra days", "whole")
    closed = column("Closed from", "date"), column("Closed until", "date")
    allowed = column("Customer"), column("Allowed warehouse")
    homes = column("Zone"), column("Home warehouse")
    not_served = warehouse, column("Item not served")
    return [
        Sheet(tr("Customer's warehouses"), allowed, rules.customer_warehouses),
        Sheet(tr("Items not served"), not_served, rules.items_not_served),
        Sheet(tr("Seasonal delays"), (warehouse, column("Item"), *season), rules.seasonal_delays),
        Sheet(tr("Home warehouses"), homes, rules.home_warehouses),
        Sheet(tr("Closures"), (warehouse, *closed), rules.closures),
    ]
