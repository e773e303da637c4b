"""The stock of each warehouse and item on each day, before or after the plan."""

from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Editing, Entries, Mapped, Sheet
from solver.edits.matching import id_finder
from solver.edits.stock import set_levels
from solver.edits.values import checked_level
from solver.errors import InputError
from solver.project import Project
from solver.scoring.arrays import Ints
from solver.scoring.evaluation import Evaluation
from solver.scoring.reserve import minimum_levels
from solver.text import day, number, tr, weekday

NAMING_COLUMNS = 2  # the days follow them


def stock_sheet(evaluation: Evaluation, *, after: bool) -> Sheet:
    week = evaluation.week
    keys = [(place.id, item.id) for place in week.warehouses for item in week.items]
    labels = [place.label for place in week.warehouses for _ in week.items]
    names = [item.label for _ in week.warehouses for item in week.items]
    before = evaluation.problem.stock.reshape(len(keys), week.days).astype(np.int64)
    ledger = evaluation.ledger.reshape(len(keys), week.days).astype(np.int64)
    levels = ledger if after else before
    stated = minimum_levels(evaluation.problem, evaluation.objective)
    minimum = np.zeros(len(keys)) if stated is None else stated.ravel()
    rename = tr("Rename warehouses under Network, and items under Items.")
    locked = tr("This is the stock after the plan. Choose “Before the plan” to change it.")

    def level_column(key: str, title: str, values: Ints, offset: int | None) -> Column:
        def both(row: int) -> str:
            return tr(
                "Before the plan: {before}\nAfter the plan: {after}",
                before=number(before.item(row, offset or 0)),
                after=number(ledger.item(row, offset or 0)),
            )

        return Column(
            key,
            title,
            Mapped(lambda row: _level(values.item(row), minimum[row]), range(len(keys))),
            Kind.WHOLE,
            editable=offset is not None and not after,
            check=checked_level,
            locked_reason="" if offset is None else locked,
            tone=lambda row: (
                "bad" if values[row] < 0 else "warning" * int(values[row] < minimum[row])
            ),
            tooltip=None if offset is None else both,
            display=_level_text,
        )

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        place, item = id_finder(week.warehouses), id_finder(week.items)
        rows = {keys[row]: entries for row, entries in changes.items()}
        for entries in added:
            key = place(entries["warehouse"]), item(entries["item"])
            if key in rows:
                raise InputError(
                    tr("{item} at {warehouse} is given twice.", warehouse=key[0], item=key[1])
                )
            rows[key] = entries
        by_date = {
            key: {
                date.fromisoformat(column): level or 0
                for column, level in entries.items()
                if column not in ("warehouse", "item")
            }
            for key, entries in rows.items()
        }
        return set_levels(project, levels=by_date, previous=evaluation.problem)

    columns = [
        Column("warehouse", tr("Warehouse"), labels, required=True, locked_reason=rename),
        Column(
            "item",
            tr("Item"),
            [item for _, item in keys],
            required=True,
            locked_reason=rename,
            tooltip=names.__getitem__,
        ),
        *(
            level_column(when.isoformat(), day_title(when), levels[:, offset], offset)
            for offset, when in enumerate(week.dates)
        ),
        level_column("lowest", tr("Lowest"), levels.min(axis=1), None),
    ]
    if stated is not None:
        columns.append(
            Column(
                "minimum",
                tr("Minimum"),
                [int(level) or None for level in minimum.tolist()],
                Kind.WHOLE,
                locked_reason=tr("Set minimums under Network, or a reserve beside Solve."),
                tooltip=lambda _: tr("▽ marks a level below the minimum, and ▼ one below zero."),
            )
        )
    hint = tr("Paste rows of warehouse, item and a level for each day here")
    return Sheet(
        keys=keys,
        columns=columns,
        editing=Editing(
            title=tr("Stock"),
            write=write,
            new_row_hint="" if after else hint,
            naming_columns=0 if after else NAMING_COLUMNS,
        ),
        empty_text=tr(
            "No stock yet. Add warehouses under Network and items under Items, and a row appears "
            "here for each pair."
        ),
    )


class _BelowMinimum(int):
    """A level that shows a mark, and otherwise is the number that it is."""


def _level(level: int, minimum: float) -> int:
    return _BelowMinimum(level) if 0 <= level < minimum else level


def _level_text(level: int) -> str:
    sign = "▼ " if level < 0 else "▽ " if isinstance(level, _BelowMinimum) else ""
    return sign + number(level)


def day_title(when: date) -> str:
    return f"{weekday(when)}\n{day(when)}"
