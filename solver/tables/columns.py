"""The columns that several tables share."""

from solver.tables import kinds
from solver.tables.declaration import TableColumn
from solver.text import mark

ORDER = TableColumn(
    mark("order"),
    mark("Order"),
    "Pedido",
    kinds.ORDER_ID,
    "order orderid ordernumber orderno orders pedido idpedido numeropedido nopedido npedido "
    "numpedido pedidos orden viaje idviaje",
)
DATE = TableColumn(
    mark("date"),
    mark("Date"),
    "Fecha",
    kinds.NEAR_DATE,
    "deliverydate fechaentrega fechadescarga date fecha day dia",
)
ZONE = TableColumn(
    mark("zone"), mark("Zone"), "Zona", kinds.ZONE_ID, "zone zona zoneid deliveryzone zonaentrega"
)
CUSTOMER = TableColumn(
    mark("customer"),
    mark("Customer"),
    "Cliente",
    kinds.CUSTOMER_ID,
    "customer client cliente customerid customername nombrecliente",
)
ITEM = TableColumn(
    mark("item"),
    mark("Item"),
    "Artículo",
    kinds.ITEM_ID,
    "item itemid itemcode articulo idarticulo codigoarticulo codarticulo article product producto "
    "sku items articulos itemno itemnumber productid productcode codigoproducto",
)
QUANTITY = TableColumn(
    mark("quantity"),
    mark("Quantity"),
    "Cantidad",
    kinds.UNITS,
    "quantity cantidad qty cant units unidades uds stock existencias",
)
WAREHOUSE = TableColumn(
    mark("warehouse"),
    mark("Warehouse"),
    "Almacén",
    kinds.WAREHOUSE_ID,
    "warehouse warehouseid almacen idalmacen plataforma depot",
)
COST = TableColumn(
    mark("cost"),
    mark("Cost"),
    "Coste",
    kinds.MONEY,
    "transportcost costetransporte costotransporte cost coste costo price precio tarifa",
)
DELAY = TableColumn(
    mark("delay"),
    mark("Delay"),
    "Demora",
    kinds.DAYS,
    "delay delaydays demora diasdemora retraso diasretraso leadtime transitdays plazo "
    "plazoentrega diastransito dias days",
    optional=True,
)
NAME = TableColumn(
    mark("name"),
    mark("Name"),
    "Nombre",
    kinds.TEXT,
    "name nombre itemname warehousename description descripcion",
)
