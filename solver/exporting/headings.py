"""The words that the reader goes by: headers, and the names that mark a sheet as results.

A translation only decides the language here. The spelling is fixed, so that a workbook always
imports back, whichever language wrote it and whichever reads it.
"""

from solver.exporting.formats.sheets import ExportColumn, Kind
from solver.tables import columns_by_name
from solver.text import mark, tr

SPANISH = {
    **{column.header: column.spanish for column in columns_by_name().values()},
    mark("Delivery date"): "Fecha de entrega",
    mark("Load day"): "Día de carga",
    mark("Transport cost"): "Coste de transporte",
    mark("yes"): "sí",
    mark("Summary"): "Resumen",
    mark("Summary of the sheets"): "Resumen de las hojas",
    mark("Loads"): "Cargas",
    mark("Stock after the plan"): "Stock tras el plan",
    mark("To call"): "Por llamar",
    mark("To buy"): "Por comprar",
    mark("Shortages"): "Faltantes",
}


def spelled(english: str) -> str:
    return in_language(english, SPANISH[english])


def in_language(english: str, spanish: str) -> str:
    return english if tr("Warehouse") == "Warehouse" else spanish


def column(english: str, kind: Kind = "text") -> ExportColumn:
    return ExportColumn(spelled(english), kind)
