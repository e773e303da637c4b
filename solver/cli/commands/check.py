"""`depot-planner check`: read, validate and describe the input."""

import argparse
from typing import Any

from solver.cli import console, inputs, options, summary
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.problem import Problem
from solver.scoring.totals import ordered_units
from solver.text import number, percent, tr_count

_LABELS = {
    "orders": "Orders",
    "orders_with_one_option": "  with one option",
    "orders_with_no_option": "  with no option",
    "planned_orders": "  in the plan",
    "zones": "Zones",
    "warehouses": "Warehouses",
    "items": "Items",
    "days": "Days",
    "negative_stock_cells": "Stock cells that start negative",
}
_ITEMS_SHOWN = 12


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "check",
        help="read, validate and describe the input",
        description="Read, validate and describe the input.",
    )
    inputs.add_input_options(parser)
    inputs.add_plan_option(parser, "check this plan against the week too")
    options.add_json_option(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    given = inputs.load(arguments, plan_file=arguments.plan)
    project = given.project
    evaluation = evaluate(project.week, project.plan, project.settings.objective)
    warnings = [*given.warnings, *warnings_of(evaluation)]
    console.warn(warnings)
    facts = _facts(evaluation) | {"warnings": [str(warning) for warning in warnings]}
    if arguments.json:
        console.show_json(facts | inputs.update_object(given))
    else:
        console.show(_description(facts))
    return console.DONE


def _facts(evaluation: Evaluation) -> dict[str, Any]:
    week, problem = evaluation.week, evaluation.problem
    return {
        "orders": len(week.orders),
        "orders_with_one_option": int((problem.option_counts == 1).sum()),
        "orders_with_no_option": int((problem.option_counts == 0).sum()),
        "planned_orders": len(week.orders) - evaluation.figures.unassigned,
        "zones": len({order.zone for order in week.orders} - {""}),
        "warehouses": len(week.warehouses),
        "items": len(week.items),
        "days": week.days,
        "first_day": week.first_day.isoformat(),
        "last_day": week.last_day.isoformat(),
        "negative_stock_cells": int((problem.stock < 0).sum()),
        "demand": _demand(problem),
    }


def _demand(problem: Problem) -> list[dict[str, Any]]:
    items = problem.week.items
    ordered = ordered_units(problem)
    held = problem.stock[:, :, -1].sum(axis=0)
    rows: list[dict[str, Any]] = [
        {"item": item.id, "units": int(units), "last_day_stock": int(stock)}
        for item, units, stock in zip(items, ordered, held, strict=True)
        if units
    ]
    return sorted(rows, key=lambda row: row["last_day_stock"] / row["units"])


def _description(facts: dict[str, Any]) -> str:
    counts = [(label, number(facts[key])) for key, label in _LABELS.items()]
    parts = [f"Stock from {facts['first_day']} to {facts['last_day']}.", summary.table(counts)]
    if facts["demand"]:
        parts.append(_demand_table(facts["demand"]))
    warnings = tr_count("{count} warning", "{count} warnings", len(facts["warnings"]))
    return "\n\n".join([*parts, f"The week can be planned: no errors, {warnings}."])


def _demand_table(demand: list[dict[str, Any]]) -> str:
    rows = [("Item", "Ordered", "Stock on the last day", "Used")]
    for row in demand[:_ITEMS_SHOWN]:
        units, stock = row["units"], row["last_day_stock"]
        used = percent(units / stock, 0) if stock > 0 else "no stock"
        rows.append((row["item"], number(units), number(stock), used))
    if len(demand) > _ITEMS_SHOWN:
        rows.append((f"and {number(len(demand) - _ITEMS_SHOWN)} more", "", "", ""))
    return summary.table(rows)
