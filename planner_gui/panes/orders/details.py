"""The lines and the options of one order."""

from functools import partial
from typing import Any

from planner_gui.panes.orders.wording import truck_day
from planner_gui.panes.tables.records import (
    field_column,
    item_column,
    list_editing,
    warehouse_column,
)
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver.edits.orders import change_orders
from solver.edits.values import checked_days
from solver.errors import InputError
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.scoring.ruled_options import reason_text
from solver.text import tr
from solver.week import Line, Option, Order


def line_sheet(evaluation: Evaluation, order: Order | None) -> Sheet:
    week, lines = evaluation.week, order.lines if order else ()
    columns = (
        item_column(week, lines, tr("Item")),
        field_column(lines, "quantity", tr("Units"), Kind.WHOLE, required=True),
    )
    if order is None:
        return Sheet(columns=columns, empty_text=tr("Select an order to see its lines."))

    def store(project: Project, rows: list[Any]) -> Project:
        return change_orders(project, orders={order.id: order._replace(lines=tuple(rows))})

    title = tr("the lines of order {order}", order=order.id)
    return Sheet(
        keys=[(order.id, row) for row in range(len(lines))],
        columns=columns,
        editing=list_editing(week, lines, Line, store, title=title, hint=tr("Add a line")),
        subject=order.id,
    )


def option_sheet(evaluation: Evaluation, order: Order | None) -> Sheet:
    """An order that uses its zone's rates gets options of its own once one is changed here."""
    week, ruled = evaluation.week, evaluation.problem.ruled_options
    options = week.options_of(order) if order else ()
    start = ruled.start[week.order_index[order.id]] if order else 0
    entries = range(start, start + len(options))
    planned = evaluation.plan.assignments.get(order.id) if order else None
    shipped = order is not None and order.id in week.shipment_of
    in_plan = f"✓ {tr('Has shipped')}" if shipped else tr("✓ In the plan")
    states, tones = [], []
    for option, entry in zip(options, entries, strict=True):
        reason, extra = reason_text(ruled.ruled_out[entry]), ruled.delay[entry] - option.delay
        remarks = [reason or (in_plan if option.warehouse == planned else "")]
        remarks.append(tr("Seasonal delay: +{days}", days=extra) if extra else "")
        states.append(". ".join(filter(None, remarks)))
        tone = "muted" if shipped else "bad"
        tones.append(tone if reason else "good" if option.warehouse == planned else "")
    columns = (
        warehouse_column(week, options, tr("Warehouse")),
        field_column(options, "cost", tr("Cost"), Kind.MONEY, required=True),
        field_column(options, "delay", tr("Delay"), Kind.WHOLE, check=checked_days),
        Column(
            "load_day",
            tr("Load day"),
            [week.date_of(ruled.load_day[entry]) for entry in entries],
            Kind.DATE,
            display=partial(truck_day, week),
        ),
        Column("state", tr("Status"), states, tone=tones.__getitem__),
    )
    if order is None:
        return Sheet(columns=columns, empty_text=tr("Select an order to see where it can load."))

    def store(project: Project, rows: list[Any]) -> Project:
        if not rows and order.zone in week.zone_options:
            raise InputError(
                tr("Keep one option: an order with none of its own takes the rates of its zone.")
            )
        return change_orders(project, orders={order.id: order._replace(options=tuple(rows))})

    title = tr("the options of order {order}", order=order.id)
    return Sheet(
        keys=[(order.id, option.warehouse) for option in options],
        columns=columns,
        editing=list_editing(week, options, Option, store, title=title, hint=tr("Add an option")),
        empty_text=tr("Give the order a zone that has rates, or type an option."),
        subject=order.id,
    )
