"""A week's tables and a plan's results as DataFrames."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any

import pandas as pd

from solver.api.frame_grids import column_label
from solver.exporting.formats.sheets import cells_of
from solver.exporting.headings import in_language
from solver.exporting.loads import loading_lists, loads_of
from solver.exporting.week_sheets import long_stock_sheet, table_sheet
from solver.review.shortages import shortages_of
from solver.scoring.evaluation import Evaluation
from solver.tables import PLAN, STOCK, Table, TableColumn, week_tables
from solver.week import Week

_DATE = "datetime64[s]"
_DTYPES = {"money": float, "quantity": int, "level": int, "days": int, "date": _DATE, "flag": bool}


def week_frames(week: Week) -> dict[str, pd.DataFrame]:
    return {table.name: _table_frame(table, week) for table in week_tables()}


def _table_frame(table: Table, week: Week) -> pd.DataFrame:
    sheet = long_stock_sheet(week) if table is STOCK else table_sheet(table, week)
    written = {
        column.header for column in sheet.columns
    }  # less the seldom used ones that are empty
    columns = [each for each in table.columns if in_language(each.header, each.spanish) in written]
    return _frame(map(cells_of, sheet.rows), _dtypes(columns))


def _dtypes(columns: Iterable[TableColumn]) -> dict[str, Any]:
    return {
        column_label(each): object if each.kind.words else _DTYPES.get(each.kind.base, str)
        for each in columns
    }


def _frame(rows: Iterable[Sequence[Any]], dtypes: Mapping[str, Any]) -> pd.DataFrame:
    columns = list(zip(*rows, strict=True)) or [()] * len(dtypes)
    pairs = zip(dtypes.items(), columns, strict=True)
    return pd.DataFrame({name: _series(values, dtype) for (name, dtype), values in pairs})


def _series(values: Sequence[Any], dtype: Any) -> pd.Series:
    """pandas finds the type where a cast would spoil a gap or a part of a unit."""
    is_inferred = dtype in (str, int) and values
    return pd.Series(values, dtype=None if is_inferred else dtype)


def _plan(evaluation: Evaluation) -> pd.DataFrame:
    plan = evaluation.plan
    trips = {load.order.id: (load.day, load.cost) for load in loads_of(evaluation)}
    rows = (
        (
            *(name, plan.assignments.get(name), name in plan.pins, plan.notes.get(name, "")),
            *trips.get(name, (None, None)),
        )
        for name in evaluation.week.order_index
    )
    return _frame(rows, _dtypes(PLAN.columns) | {"load_day": _DATE, "transport_cost": float})


def _ledger(evaluation: Evaluation) -> pd.DataFrame:
    week, levels = evaluation.week, evaluation.ledger.ravel()
    cells = product(week.warehouse_index, week.item_index, week.dates)
    units = (levels if (levels % 1).any() else levels.astype(int)).tolist()
    return _frame(
        ((*cell, n) for cell, n in zip(cells, units, strict=True)), _dtypes(STOCK.columns)
    )


def _shortages(evaluation: Evaluation) -> pd.DataFrame:
    dtypes = {"warehouse": str, "item": str, "first_day": _DATE, "days": int, "units": int}
    dtypes["cost"] = float
    rows = ([getattr(each, name) for name in dtypes] for each in shortages_of(evaluation))
    return _frame(rows, dtypes)


def _loads(evaluation: Evaluation) -> pd.DataFrame:
    rows = (
        (
            *(depot.warehouse.id, day.day, len(day.loads)),
            *(sum(total.quantity for total in day.totals), sum(load.cost for load in day.loads)),
        )
        for depot in loading_lists(evaluation)
        for day in depot.days
    )
    counts = {"trucks": int, "units": int, "transport_cost": float}
    return _frame(rows, {"warehouse": str, "load_day": _DATE, **counts})


RESULT_FRAMES: dict[str, Callable[[Evaluation], pd.DataFrame]] = {
    "plan": _plan,
    "ledger": _ledger,
    "shortages": _shortages,
    "loads": _loads,
}
