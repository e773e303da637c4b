"""The rates, and a sheet for each of the five business rules."""

from typing import Any, NamedTuple

from planner_gui.panes.tables.records import (
    field_column,
    item_column,
    list_editing,
    used_values,
    warehouse_column,
)
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver import rules
from solver.edits.network import set_rates, set_rules
from solver.edits.values import checked_days
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.text import mark, tr
from solver.week import Rate, Week


class RuleTable(NamedTuple):
    row_type: Any
    title: str
    explanation: str


RULE_TABLES = {
    "customer_warehouses": RuleTable(
        rules.CustomerWarehouse,
        mark("Customers' warehouses"),
        mark("A customer listed here loads only at the warehouses of its rows."),
    ),
    "items_not_served": RuleTable(
        rules.ItemNotServed,
        mark("Items not served"),
        mark("An order with the item cannot load at the warehouse."),
    ),
    "seasonal_delays": RuleTable(
        rules.SeasonalDelay,
        mark("Seasonal delays"),
        mark("Orders with the item, delivered between these days, load earlier by the extra days."),
    ),
    "home_warehouses": RuleTable(
        rules.HomeWarehouse,
        mark("Home warehouses"),
        mark("Greedy tries a zone's home warehouse first. With none, it tries the cheapest."),
    ),
    "closures": RuleTable(
        rules.Closure,
        mark("Closures"),
        mark("Nothing loads at the warehouse from the first day to the last, both included."),
    ),
}


def rate_sheet(evaluation: Evaluation) -> Sheet:
    week = evaluation.week

    def store(project: Project, rates: list[Any]) -> Project:
        return set_rates(project, rates=rates, previous=evaluation.problem)

    hint = tr("Type or paste here to add rates")
    return Sheet(
        keys=[rate[:2] for rate in week.rates],
        columns=[_column(week, week.rates, field) for field in Rate._fields],
        editing=list_editing(week, week.rates, Rate, store, title=tr("Rates"), hint=hint),
        empty_text=tr("No rates yet. Type a zone, a warehouse and the cost of the trip."),
    )


def rule_sheet(evaluation: Evaluation, *, kind: str) -> Sheet:
    week, table = evaluation.week, RULE_TABLES[kind]
    rows = getattr(week.rules, kind)

    def store(project: Project, edited: list[Any]) -> Project:
        return set_rules(project, kind=kind, rules=edited, previous=evaluation.problem)

    hint = tr("Type or paste here to add a rule")
    return Sheet(
        keys=rows,
        columns=[_column(week, rows, field) for field in table.row_type._fields],
        editing=list_editing(week, rows, table.row_type, store, title=tr(table.title), hint=hint),
        empty_text=tr("No such rule yet. Fill in the row above to add one."),
    )


def _column(week: Week, rows: Any, field: str) -> Column:
    if field == "warehouse":
        return warehouse_column(week, rows, tr("Warehouse"))
    if field == "item":
        return item_column(week, rows, tr("Item"))
    title, kind, choices = {
        "zone": (tr("Zone"), Kind.TEXT, used_values("zone", week.orders, week.rates)),
        "customer": (tr("Customer"), Kind.TEXT, used_values("customer", week.orders)),
        "cost": (tr("Cost"), Kind.MONEY, None),
        "delay": (tr("Delay"), Kind.WHOLE, None),
        "first_day": (tr("First day"), Kind.DATE, None),
        "last_day": (tr("Last day"), Kind.DATE, None),
        "extra_days": (tr("Extra days"), Kind.WHOLE, None),
    }[field]
    check = checked_days if kind is Kind.WHOLE else None
    required = field != "delay"
    return field_column(rows, field, title, kind, required=required, choices=choices, check=check)
