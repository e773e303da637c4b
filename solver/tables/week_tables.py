"""The tables of a week, and its plan."""

from dataclasses import replace

from solver.tables import kinds
from solver.tables.columns import (
    COST,
    CUSTOMER,
    DATE,
    DELAY,
    ITEM,
    NAME,
    ORDER,
    QUANTITY,
    WAREHOUSE,
    ZONE,
)
from solver.tables.declaration import Table, TableColumn
from solver.text import mark
from solver.week import Item, Option, Order, Rate, Shipment, Warehouse

LATEST_DATE = TableColumn(
    mark("latest date"),
    mark("Latest date"),
    "Fecha límite",
    kinds.ANY_DATE,
    "latestdeliverydate fechalimiteentrega fechamaxima",
    optional=True,
    seldom=True,
)
ASKED_DATE = TableColumn(
    mark("asked date"),
    mark("First asked for"),
    "Fecha pedida al principio",
    kinds.ANY_DATE,
    optional=True,
    seldom=True,
)
ORDERS = Table(
    name="orders",
    title=mark("Orders"),
    columns=(
        ORDER.held_in("id"),
        DATE,
        ZONE.if_present(),
        CUSTOMER.if_present(),
        ITEM,
        QUANTITY,
        LATEST_DATE,
        ASKED_DATE,
    ),
    row=Order,
    own_shape=True,
    needed=True,
    template_help=mark(
        "Required. An order is one truck, with a row for each item on it. The date is that of "
        "delivery. Zone and customer may stay empty."
    ),
)
OPTIONS = Table(
    name="options",
    title=mark("Options"),
    columns=(ORDER, WAREHOUSE, COST, DELAY),
    row=Option,
    own_shape=True,
    template_help=mark(
        "The warehouses that one order may load at, with the cost of the trip and its delay in "
        "days. An order that has no rows here takes the rates of its zone."
    ),
)
RATES = Table(
    name="rates",
    title=mark("Rates"),
    columns=(ZONE, WAREHOUSE, COST, DELAY),
    row=Rate,
    key=("zone", "warehouse"),
    repeated=mark("Zone {zone} already has another rate from {warehouse}."),
    outlasts_week=True,
    explanation=mark("An order with no options of its own takes the rates of its zone."),
    template_help=mark(
        "The cost of a trip from each warehouse to each zone, and how many days before delivery "
        "the truck loads. Required, unless every order has options."
    ),
    new_row_hint=mark("Type or paste here to add rates"),
    empty_text=mark("No rates yet. Type a zone, a warehouse and the cost of the trip."),
)
STOCK = Table(
    name="stock",
    title=mark("Stock"),
    columns=(WAREHOUSE, ITEM, DATE, replace(QUANTITY, kind=kinds.LEVEL)),
    own_shape=True,
    needed=True,
    template_help=mark(
        "Required. The units expected on each day before any order is served: a level, not that "
        "day's arrivals. Put your own dates in the header, a column for each day."
    ),
)
ITEMS = Table(
    name="items",
    title=mark("Items"),
    preview_title=mark("Items and prices"),
    columns=(
        ITEM.held_in("id"),
        TableColumn(
            mark("price"),
            mark("Price"),
            "Precio",
            kinds.MONEY,
            "unitprice preciounitario price precio unitcost costeunitario",
        ),
        NAME.if_present(),
        TableColumn(
            mark("units per slot"),
            mark("Units per slot"),
            "Unidades por hueco",
            kinds.UNITS,
            "unidadeshueco",
            optional=True,
            seldom=True,
        ),
    ),
    row=Item,
    key=("id",),
    repeated=mark("Item {id} already has another price."),
    without=("order", "transfer", "from warehouse", "to warehouse"),
    outlasts_week=True,
    needed=True,
    template_help=mark("Required. The price of one unit, which is what a missing unit costs."),
    new_row_hint=mark("Type or paste here to add items"),
    empty_text=mark("No items yet. Type an item and its price: what one missing unit costs."),
)
WAREHOUSES = Table(
    name="warehouses",
    title=mark("Warehouses"),
    columns=(WAREHOUSE.held_in("id"), NAME),
    row=Warehouse,
    key=("id",),
    without=("item", "date", "cost", "delay"),
    outlasts_week=True,
    explanation=mark("A warehouse's name stands for its id in every table and report."),
    template_help=mark("Optional. A name to show for each warehouse."),
    new_row_hint=mark("Type or paste here to add warehouses"),
    empty_text=mark("No warehouses yet. Type an id and, if you like, a name."),
)
SHIPMENTS = Table(
    name="shipments",
    title=mark("Shipped"),
    columns=(
        ORDER,
        TableColumn(
            mark("shipped from"),
            mark("Shipped from"),
            "Expedido desde",
            kinds.WAREHOUSE_ID,
            field="warehouse",
        ),
        TableColumn(
            mark("shipped on"), mark("Shipped on"), "Expedido el", kinds.NEAR_DATE, field="date"
        ),
        COST.if_present(),
    ),
    row=Shipment,
    key=("order",),
    repeated=mark("Order {order} has already shipped."),
    without=("item",),
    explanation=mark(
        "The trucks that have left. No plan moves them. Correct a row if a truck left from "
        "elsewhere, or delete it if it did not leave."
    ),
    empty_text=mark(
        "Nothing has shipped. Import stock that starts later, or choose Plan > Mark as shipped."
    ),
)
PLAN = Table(
    name="plan",
    title=mark("Plan"),
    columns=(
        ORDER,
        WAREHOUSE,
        TableColumn(
            mark("pinned"),
            mark("Pinned"),
            "Fijado",
            kinds.FLAG,
            "pinned fijado fijo",
            optional=True,
        ),
        TableColumn(
            mark("note"), mark("Note"), "Nota", kinds.TEXT, "note notes nota notas", optional=True
        ),
    ),
    own_shape=True,
    without=("item", "delay"),
)
