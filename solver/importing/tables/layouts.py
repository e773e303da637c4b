"""The tables that can be read, and the headers of their columns in English and Spanish."""

import re
from functools import lru_cache
from typing import NamedTuple

from solver.importing.values.cells import folded
from solver.text import mark

# Each field's headers, as `header_key` leaves them; where a table has several, the earliest counts.
HEADERS = {
    mark("order"): "order orderid ordernumber orderno orders pedido idpedido numeropedido "
    "nopedido npedido numpedido pedidos orden viaje idviaje",
    mark("date"): "deliverydate fechaentrega fechadescarga date fecha day dia",
    mark("zone"): "zone zona zoneid deliveryzone zonaentrega",
    mark("customer"): "customer client cliente customerid customername nombrecliente",
    mark("item"): "item itemid itemcode articulo idarticulo codigoarticulo codarticulo article "
    "product producto sku items articulos itemno itemnumber productid productcode codigoproducto",
    mark("quantity"): "quantity cantidad qty cant units unidades uds stock existencias",
    mark("warehouse"): "warehouse warehouseid almacen idalmacen plataforma depot",
    mark("cost"): "transportcost costetransporte costotransporte cost coste costo price precio "
    "tarifa",
    mark("delay"): "delay delaydays demora diasdemora retraso diasretraso leadtime transitdays "
    "plazo plazoentrega diastransito dias days",
    mark("price"): "unitprice preciounitario price precio unitcost costeunitario",
    mark("name"): "name nombre itemname warehousename description descripcion",
    mark("pinned"): "pinned fijado fijo",
    mark("note"): "note notes nota notas",
    mark("allowed warehouse"): "allowedwarehouse almacenpermitido",
    mark("item not served"): "itemnotserved articulonoservido",
    mark("home warehouse"): "homewarehouse almacenhabitual",
    mark("first day"): "firstday primerdia",
    mark("last day"): "lastday ultimodia",
    mark("extra days"): "extradays diasextra",
    mark("closed from"): "closedfrom cerradodesde",
    mark("closed until"): "closeduntil cerradohasta",
}
NUMBER_FIELDS = frozenset({"quantity", "cost", "price", "delay", "extra days"})

# Only units that change nothing: "cost (thousands)" must not pass for "cost".
_UNIT = re.compile(
    r"(?i)[(\[]\s*(eur|euros?|usd|gbp|days?|d[ií]as?|units?|uds?\.?|unidades)\s*[)\]]"
    r"|[ _]([ie]n[ _])?(eur|euros?|usd|gbp)\s*$|[ _][ie]n[ _](days|d[ií]as)\s*$"
)
_FILLER = re.compile(r"(?i)(?<=\w)[ _](del?|of)[ _](?=\w)")


class Layout(NamedTuple):
    kind: str
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    without: tuple[str, ...] = ()  # fields that betray another table with a misspelt header
    date_columns: bool = False


# Other columns are allowed, so a header may fit several layouts: the first one wins.
LAYOUTS = (
    Layout("customer warehouses", ("customer", "allowed warehouse")),
    Layout("items not served", ("warehouse", "item not served")),
    Layout("seasonal delays", ("warehouse", "item", "first day", "last day", "extra days")),
    Layout("home warehouses", ("zone", "home warehouse")),
    Layout("closures", ("warehouse", "closed from", "closed until")),
    Layout("plan", ("order", "warehouse", "pinned"), ("note",)),
    Layout("orders", ("order", "date", "item", "quantity"), ("zone", "customer")),
    Layout("options", ("order", "warehouse", "cost"), ("delay",)),
    Layout("plan", ("order", "warehouse"), ("pinned", "note"), without=("item", "delay")),
    Layout("stock", ("warehouse", "item", "date", "quantity")),
    Layout("stock by date", ("warehouse", "item"), date_columns=True),
    Layout("rates", ("zone", "warehouse", "cost"), ("delay",)),
    Layout("items", ("item", "price"), ("name",), without=("order",)),
    Layout("warehouses", ("warehouse", "name"), without=("item", "date", "cost", "delay")),
)


@lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    return folded(_FILLER.sub(" ", _UNIT.sub("", header)))


def field_named(name: str) -> str | None:
    """The field that a user means by a name in either language."""
    key = header_key(name)
    own = (field for field in HEADERS if header_key(field) == key)
    others = (field for field in sorted(HEADERS, reverse=True) if key in HEADERS[field].split())
    return next(own, None) or next(others, None)
