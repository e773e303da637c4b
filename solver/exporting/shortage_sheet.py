"""The shortage list: what to buy, where, by when, at what cost, and who has it spare."""

import numpy as np

from solver.exporting.formats.sheets import ExportColumn, Row, Sheet
from solver.exporting.headings import column, spelled
from solver.exporting.wording import full_name
from solver.review.shortages import Shortage, shortages_of
from solver.scoring.evaluation import Evaluation
from solver.text import listing, number, tr


def shortage_sheet(evaluation: Evaluation) -> Sheet:
    week = evaluation.week
    columns = (
        *(column("Warehouse"), column("Item"), ExportColumn(tr("Units to buy"), "whole")),
        *(ExportColumn(tr("Needed by"), "date"), ExportColumn(tr("Days short"), "whole")),
        *(ExportColumn(tr("Unit price"), "money"), ExportColumn(tr("Cost to buy"), "money")),
        *(ExportColumn(tr("Stock cost"), "money"), ExportColumn(tr("Spare elsewhere"), "whole")),
        ExportColumn(tr("Warehouses with it spare"), "prose"),
    )
    rows: list[Row] = []
    for shortage in shortages_of(evaluation):
        warehouse = week.warehouses[week.warehouse_index[shortage.warehouse]]
        item = week.items[week.item_index[shortage.item]]
        need = shortage.units, shortage.first_day, shortage.days
        costs = item.price, None if item.price is None else shortage.units * item.price
        spare = spare_stock(evaluation, shortage)
        offers = (tr("{units} at {name}", units=number(n), name=name) for name, n in spare)
        elsewhere = sum(units for _, units in spare), listing(offers, most=8)
        rows.append(
            (full_name(warehouse), full_name(item), *need, *costs, shortage.cost, *elsewhere)
        )
    return Sheet(spelled("Shortages"), columns, rows, frozen_columns=2)


def spare_stock(evaluation: Evaluation, shortage: Shortage) -> list[tuple[str, int]]:
    """What each warehouse can give up on the shortage's first day and never miss, most first."""
    week = evaluation.week
    first = (shortage.first_day - week.first_day).days
    spare = evaluation.ledger[:, week.item_index[shortage.item], first:].min(axis=1)
    most_first = np.argsort(-spare, kind="stable").tolist()
    return [(week.warehouses[n].label, int(spare[n])) for n in most_first if spare[n] > 0]
