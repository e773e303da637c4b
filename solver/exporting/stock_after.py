"""The stock after the plan, as a sheet and in the company's blocks."""

from collections.abc import Sequence

from solver.exporting.formats.csv_text import CsvStyle, csv_of_rows
from solver.exporting.formats.sheets import Cell, Row, Sheet
from solver.exporting.headings import spelled
from solver.exporting.week_sheets import stock_columns
from solver.scoring.evaluation import Evaluation


def stock_after_sheet(evaluation: Evaluation) -> Sheet:
    week = evaluation.week
    rows: list[Row] = [
        (warehouse, item, *levels)
        for warehouse, block in _blocks(evaluation).items()
        for item, levels in block.items()
        if (warehouse, item) in week.stock or any(levels)
    ]
    return Sheet(spelled("Stock after the plan"), stock_columns(week), rows, frozen_columns=2)


def company_stock_of(evaluation: Evaluation) -> bytes:
    """As the company's exporter writes it: every item in every block, and a last `;` on a row."""
    dates = [f"{date.day:02}/{date.month:02}/{date.year}" for date in evaluation.week.dates]
    rows: list[Sequence[Cell]] = []
    for warehouse, block in _blocks(evaluation).items():
        rows += [(warehouse, *[None] * len(dates), None), (None, *dates, None)]
        rows += [*((item, *levels, None) for item, levels in block.items()), ()]
    # The company's programs expect no byte-order mark, so only text that needs one gets it.
    content = csv_of_rows(rows, CsvStyle(";", line_end="\n", encoding="utf-8"))
    return content if content.isascii() else content.decode().encode("utf-8-sig")


def _blocks(evaluation: Evaluation) -> dict[str, dict[str, list[int]]]:
    """Levels by warehouse and item, in the order that the stock came in."""
    week, ledger = evaluation.week, evaluation.ledger.astype(int)
    warehouses = dict.fromkeys([*(key[0] for key in week.stock), *week.warehouse_index])
    items = dict.fromkeys([*(key[1] for key in week.stock), *week.item_index])
    return {
        warehouse: {
            item: ledger[week.warehouse_index[warehouse], week.item_index[item]].tolist()
            for item in items
        }
        for warehouse in warehouses
    }
