"""The words that the reader goes by: headers, and the names that mark a sheet as results.

A translation only decides the language here. The spelling is fixed, so that a workbook always
imports back, whichever language wrote it and whichever reads it.
"""

from solver.exporting.formats.sheets import ExportColumn, Kind
from solver.text import mark, tr

SPANISH = {
    mark("Order"): "Pedido",
    mark("Date"): "Fecha",
    mark("Delivery date"): "Fecha de entrega",
    mark("Load day"): "Día de carga",
    mark("Zone"): "Zona",
    mark("Customer"): "Cliente",
    mark("Item"): "Artículo",
    mark("Quantity"): "Cantidad",
    mark("Warehouse"): "Almacén",
    mark("Cost"): "Coste",
    mark("Transport cost"): "Coste de transporte",
    mark("Delay"): "Demora",
    mark("Price"): "Precio",
    mark("Name"): "Nombre",
    mark("Pinned"): "Fijado",
    mark("Note"): "Nota",
    mark("Allowed warehouse"): "Almacén permitido",
    mark("Item not served"): "Artículo no servido",
    mark("Home warehouse"): "Almacén habitual",
    mark("First day"): "Primer día",
    mark("Last day"): "Último día",
    mark("Extra days"): "Días extra",
    mark("Closed from"): "Cerrado desde",
    mark("Closed until"): "Cerrado hasta",
    mark("yes"): "sí",
    mark("Summary"): "Resumen",
    mark("Summary of the sheets"): "Resumen de las hojas",
    mark("Loads"): "Cargas",
    mark("Stock after the plan"): "Stock tras el plan",
    mark("Shortages"): "Faltantes",
}


def spelled(english: str) -> str:
    spanish = SPANISH[english]
    return english if tr("Warehouse") == "Warehouse" else spanish


def column(english: str, kind: Kind = "text") -> ExportColumn:
    return ExportColumn(spelled(english), kind)
