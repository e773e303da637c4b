"""The tables of business rules."""

from functools import partial
from typing import Any

from solver import rules
from solver.tables.columns import CUSTOMER, ITEM, WAREHOUSE, ZONE
from solver.tables.declaration import Table, TableColumn
from solver.tables.kinds import ANY_DATE, DAYS, ITEM_ID, WAREHOUSE_ID
from solver.text import day, mark, tr

_rule_table = partial(
    Table,
    outlasts_week=True,
    repeated=mark("This rule is already in the table."),
    new_row_hint=mark("Type or paste here to add a rule"),
    empty_text=mark("No such rule yet. Fill in the row above to add one."),
)


def _backward_range(rule: Any) -> str:
    if rule.first_day <= rule.last_day:
        return ""
    return tr(
        "The last day, {last}, is before the first day, {first}.",
        first=day(rule.first_day),
        last=day(rule.last_day),
    )


CUSTOMER_WAREHOUSES = _rule_table(
    name="customer_warehouses",
    title=mark("Customers' warehouses"),
    sheet_name=mark("Customer's warehouses"),
    preview_title=mark("Rule: customer's warehouses"),
    columns=(
        CUSTOMER,
        TableColumn(
            mark("allowed warehouse"), mark("Allowed warehouse"), "Almacén permitido", WAREHOUSE_ID
        ).held_in("warehouse"),
    ),
    row=rules.CustomerWarehouse,
    key=rules.CustomerWarehouse._fields,
    explanation=mark("A customer listed here loads only at the warehouses of its rows."),
)
ITEMS_NOT_SERVED = _rule_table(
    name="items_not_served",
    title=mark("Items not served"),
    preview_title=mark("Rule: items not served"),
    columns=(
        WAREHOUSE,
        TableColumn(
            mark("item not served"), mark("Item not served"), "Artículo no servido", ITEM_ID
        ).held_in("item"),
    ),
    row=rules.ItemNotServed,
    key=rules.ItemNotServed._fields,
    explanation=mark("An order with the item cannot load at the warehouse."),
)
SEASONAL_DELAYS = _rule_table(
    name="seasonal_delays",
    title=mark("Seasonal delays"),
    preview_title=mark("Rule: seasonal delays"),
    columns=(
        WAREHOUSE,
        ITEM,
        TableColumn(mark("first day"), mark("First day"), "Primer día", ANY_DATE),
        TableColumn(mark("last day"), mark("Last day"), "Último día", ANY_DATE),
        TableColumn(mark("extra days"), mark("Extra days"), "Días extra", DAYS),
    ),
    row=rules.SeasonalDelay,
    key=rules.SeasonalDelay._fields,
    check=_backward_range,
    explanation=mark(
        "Orders with the item, delivered between these days, load earlier by the extra days."
    ),
)
HOME_WAREHOUSES = _rule_table(
    name="home_warehouses",
    title=mark("Home warehouses"),
    preview_title=mark("Rule: home warehouses"),
    columns=(
        ZONE,
        TableColumn(
            mark("home warehouse"), mark("Home warehouse"), "Almacén habitual", WAREHOUSE_ID
        ).held_in("warehouse"),
    ),
    row=rules.HomeWarehouse,
    key=("zone",),
    repeated=mark("Zone {zone} already has a home warehouse."),
    explanation=mark(
        "Greedy tries a zone's home warehouse first. With none, it tries the cheapest."
    ),
)
CLOSURES = _rule_table(
    name="closures",
    title=mark("Closures"),
    preview_title=mark("Rule: closures"),
    columns=(
        WAREHOUSE,
        TableColumn(
            mark("closed from"), mark("Closed from"), "Cerrado desde", ANY_DATE, field="first_day"
        ),
        TableColumn(
            mark("closed until"), mark("Closed until"), "Cerrado hasta", ANY_DATE, field="last_day"
        ),
    ),
    row=rules.Closure,
    key=rules.Closure._fields,
    check=_backward_range,
    explanation=mark(
        "Nothing loads at the warehouse from the first day to the last, both included."
    ),
)
