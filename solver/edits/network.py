"""The rates, and the five business rules."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from solver.edits import values
from solver.edits.effects import declaring, require_items, require_warehouses, with_options_compared
from solver.errors import InputError
from solver.project import Project
from solver.scoring.problem import Problem
from solver.text import tr
from solver.week import Rate, Week


def set_rates(
    project: Project, *, rates: Sequence[Rate], previous: Problem | None = None
) -> Project:
    checked = tuple(
        Rate(
            values.checked_id(zone),
            values.checked_id(warehouse),
            values.checked_money(cost),
            values.checked_days(delay),
        )
        for zone, warehouse, cost, delay in rates
    )
    if repeat := values.first_repeat(checked, lambda rate: (rate.zone, rate.warehouse)):
        raise InputError(
            tr(
                "There is already a rate from {warehouse} to {zone}.",
                warehouse=repeat.warehouse,
                zone=repeat.zone,
            )
        )
    week = declaring(
        replace(project.week, rates=checked), warehouses=(rate.warehouse for rate in checked)
    )
    return with_options_compared(project, week, previous)


def set_rules(
    project: Project, *, kind: str, rules: Sequence[Any], previous: Problem | None = None
) -> Project:
    """Replace all rules of one kind, which is a field of `Rules`."""
    week = project.week
    checked = tuple(_checked_rule(week, rule) for rule in rules)
    if values.first_repeat(checked):
        raise InputError(tr("This rule is already in the table."))
    if kind == "home_warehouses" and (zone := values.first_repeat(r.zone for r in checked)):
        raise InputError(tr("{zone} already has a home warehouse.", zone=zone))
    changes: dict[str, Any] = {kind: checked}
    return with_options_compared(
        project, replace(week, rules=replace(week.rules, **changes)), previous
    )


def _checked_rule(week: Week, rule: Any) -> Any:
    given = rule._asdict()
    require_warehouses(week, [rule.warehouse])
    if "item" in given:
        require_items(week, [rule.item])
    if "first_day" in given:
        values.require_range(rule.first_day, rule.last_day)
    if "extra_days" in given:
        given["extra_days"] = values.checked_days(rule.extra_days)
    for name in given.keys() & {"customer", "zone"}:
        given[name] = values.checked_id(given[name])
    return rule._replace(**given)
