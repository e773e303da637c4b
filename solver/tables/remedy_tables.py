"""The tables of remedies: what may be done about a shortage, and what has been."""

from solver.rules import FirmCustomer, Lane
from solver.tables import kinds
from solver.tables.columns import COST, DATE, DELAY, ITEM, ORDER, QUANTITY, WAREHOUSE
from solver.tables.declaration import Table, TableColumn
from solver.text import mark, tr
from solver.week import Purchase, Refusal, Transfer

_FROM = TableColumn(
    mark("from warehouse"),
    mark("From warehouse"),
    "Almacén de origen",
    kinds.WAREHOUSE_ID,
    "fromwarehouse almacenorigen sourcewarehouse originwarehouse plataformaorigen fromdepot",
)
_TO = TableColumn(
    mark("to warehouse"),
    mark("To warehouse"),
    "Almacén de destino",
    kinds.WAREHOUSE_ID,
    "towarehouse almacendestino destinationwarehouse targetwarehouse plataformadestino todepot",
)
_IN_STOCK = TableColumn(
    mark("already in stock"),
    mark("Already in stock"),
    "Ya en el stock",
    kinds.FLAG,
    field="in_stock",
    optional=True,
)


def _goes_nowhere(row: Lane | Transfer) -> str:
    if row.from_warehouse != row.to_warehouse:
        return ""
    return tr("The truck must go to another warehouse than {name}.", name=row.from_warehouse)


LANES = Table(
    name="lanes",
    title=mark("Lanes"),
    columns=(
        _FROM,
        _TO,
        COST,
        DELAY,
        TableColumn(
            mark("slots"), mark("Slots"), "Huecos", kinds.UNITS, "slots huecos", optional=True
        ),
    ),
    row=Lane,
    key=("from_warehouse", "to_warehouse"),
    repeated=mark("There is already another lane from {from_warehouse} to {to_warehouse}."),
    check=_goes_nowhere,
    without=("item", "transfer"),
    outlasts_week=True,
    explanation=mark(
        "Where a truck can take stock from one warehouse to another: its cost, its days on the "
        "road and its slots."
    ),
    new_row_hint=mark("Type or paste here to add lanes"),
    empty_text=mark("No lanes yet. Type two warehouses and the cost of a truck between them."),
)
TRANSFERS = Table(
    name="transfers",
    title=mark("Transfers"),
    columns=(
        TableColumn(
            mark("transfer"),
            mark("Transfer"),
            "Traslado",
            kinds.ValueKind("id"),
            "transfer transferid traslado idtraslado traspaso transferencia",
        ),
        *(_FROM, _TO, DATE, ITEM, QUANTITY, COST.if_present(), DELAY, _IN_STOCK),
    ),
    row=Transfer,
    check=_goes_nowhere,
    explanation=mark(
        "Trucks between warehouses, with a row for each item on a truck. The date is the load "
        "day. An empty cost or delay is the lane's."
    ),
    new_row_hint=mark("Type or paste here to add a transfer"),
    empty_text=mark("No transfers yet. Type one in the row above, or find remedies."),
)
PURCHASES = Table(
    name="purchases",
    title=mark("Purchases"),
    columns=(
        WAREHOUSE,
        ITEM,
        DATE,
        TableColumn(
            mark("units bought"),
            mark("Units bought"),
            "Unidades compradas",
            kinds.UNITS,
            field="quantity",
        ),
        _IN_STOCK,
    ),
    row=Purchase,
    explanation=mark("Units bought at the item's price. They join the stock from their date on."),
    new_row_hint=mark("Type or paste here to add a purchase"),
    empty_text=mark("No purchases yet. Type one in the row above, or find remedies."),
)
REFUSALS = Table(
    name="refusals",
    title=mark("Refused dates"),
    columns=(
        ORDER,
        TableColumn(
            mark("refused date"),
            mark("Refused date"),
            "Fecha rechazada",
            kinds.NEAR_DATE,
            field="date",
        ),
    ),
    row=Refusal,
    key=("order",),
    repeated=mark("Order {order} already has another refused date."),
    without=("item", "warehouse"),
    explanation=mark("The customer has refused a later date, so none is proposed for the order."),
    empty_text=mark("No customer has refused a later date."),
)
FIRM_CUSTOMERS = Table(
    name="firm_customers",
    title=mark("Never postponed"),
    columns=(
        TableColumn(
            mark("customer never postponed"),
            mark("Customer never postponed"),
            "Cliente que no se aplaza",
            kinds.CUSTOMER_ID,
            field="customer",
        ),
    ),
    row=FirmCustomer,
    key=("customer",),
    outlasts_week=True,
    explanation=mark("No later date is proposed for any order of these customers."),
    new_row_hint=mark("Type or paste here to add a customer"),
    empty_text=mark("Any customer may be asked for a later date. Type those who must not be."),
)
