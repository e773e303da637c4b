"""Every table, declared once. "Adding a table" in docs/architecture.md says what follows."""

from solver.tables import limit_tables, remedy_tables, rule_tables
from solver.tables.declaration import Table, TableColumn
from solver.tables.receipts import RECEIPTS
from solver.tables.week_tables import (
    ITEMS,
    OPTIONS,
    ORDERS,
    PLAN,
    RATES,
    SHIPMENTS,
    STOCK,
    WAREHOUSES,
)

__all__ = [
    "ITEMS",
    "OPTIONS",
    "ORDERS",
    "PLAN",
    "RATES",
    "SHIPMENTS",
    "STOCK",
    "TABLES",
    "WAREHOUSES",
    "Table",
    "TableColumn",
    "columns_by_name",
    "row_tables",
    "week_tables",
]

# In the order of a workbook's sheets.
TABLES = {
    table.name: table
    for table in (
        ORDERS,
        OPTIONS,
        RATES,
        STOCK,
        RECEIPTS,
        ITEMS,
        WAREHOUSES,
        PLAN,
        rule_tables.CUSTOMER_WAREHOUSES,
        rule_tables.ITEMS_NOT_SERVED,
        rule_tables.SEASONAL_DELAYS,
        rule_tables.HOME_WAREHOUSES,
        rule_tables.CLOSURES,
        limit_tables.CAPACITY,
        limit_tables.SAFETY_STOCK,
        remedy_tables.LANES,
        remedy_tables.TRANSFERS,
        remedy_tables.PURCHASES,
        remedy_tables.FIRM_CUSTOMERS,
        remedy_tables.REFUSALS,
        SHIPMENTS,
    )
}


def week_tables() -> list[Table]:
    return [table for table in TABLES.values() if table is not PLAN]


def row_tables() -> list[Table]:
    """Those that are plain lists of rows, and need no code of their own."""
    return [table for table in TABLES.values() if not table.own_shape]


def columns_by_name() -> dict[str, TableColumn]:
    columns: dict[str, TableColumn] = {}
    for table in TABLES.values():
        for column in table.columns:
            columns.setdefault(column.name, column)
    return columns
