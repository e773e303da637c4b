"""A project as the rows of its file's tables, and back."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, fields, replace
from operator import attrgetter
from typing import Any

from solver.plan import Bound, ManualChange, Plan
from solver.project import Project
from solver.records import cells_of, fields_of
from solver.storage.issued_rows import issued_of, issued_rows
from solver.storage.project_schema import CHOICES, Row, Tables
from solver.tables import ORDERS, row_tables
from solver.week import Line, Option, Order, Week, declare_ids

_MARKS = ("pins", "remainder", "edited", "flagged", "reviewed", "joined_frozen")
_BOUND_MARK = "bound_pins"


def rows_of(project: Project) -> Tables:
    week = declare_ids(project.week)
    orders = list(enumerate(week.orders))
    head = attrgetter(*_order_fields())
    tables: dict[str, list[Row]] = defaultdict(list)
    tables.update(
        horizon=[(week.first_day, week.days, week.shipped_through)],
        snapshot=[(week.snapshot_date,)] if week.stock_is_snapshot else [],
        orders=[(n, *head(order)) for n, order in orders],
        order_lines=[(n, *line) for n, order in orders for line in order.lines],
        order_options=[(n, *option) for n, order in orders for option in order.options],
        stock=[(*key, *level) for key, days in week.stock.items() for level in enumerate(days)],
    )
    tables.update({table.name: list(map(cells_of, table.rows(week))) for table in row_tables()})
    tables.update({table: [astuple(getattr(project, table))] for table in CHOICES})
    for number, plan in enumerate((project.plan, *project.kept_plans)):
        _add_plan(tables, number, plan)
    tables["automatic_plans"] = [(name,) for name in sorted(project.automatic_plans)]
    for number, former in enumerate(project.former_ids):
        tables["former_ids"] += [(number, *pair) for pair in former.items()]
    return tables | issued_rows(project.issued)


def _order_fields() -> list[str]:
    declared = {column.attribute for column in ORDERS.row_columns}
    return [field for field in fields_of(Order) if field in declared]


def _add_plan(tables: dict[str, list[Row]], number: int, plan: Plan) -> None:
    tables["plans"].append((number, plan.name, plan.frozen_through))
    tables["assignments"] += [(number, *pair) for pair in plan.assignments.items()]
    tables["notes"] += [(number, *pair) for pair in plan.notes.items()]
    marks = {mark: getattr(plan, mark) for mark in _MARKS}
    if bound := plan.bound:
        tables["bounds"].append((number, bound.value, bound.fingerprint, bound.replanned))
        marks[_BOUND_MARK] = bound.pins
    tables["marks"] += [(number, order, mark) for mark in marks for order in sorted(marks[mark])]
    for time, description, orders, *rest in plan.history:
        entry = len(tables["history"])
        tables["history"].append((number, entry, time, description, *rest))
        tables["history_orders"] += [(entry, order) for order in orders]


def project_of(tables: Tables) -> Project:
    """Raises ValueError or LookupError where the tables do not fit each other."""
    plan, *kept_plans = _plans(tables)
    choices: dict[str, Any] = {}
    for table, kind in CHOICES.items():
        (row,) = tables[table] or [astuple(kind())]
        choices[table] = kind(**{f.name: v for f, v in zip(fields(kind), row, strict=True)})
    return Project(
        week=_week(tables),
        plan=plan,
        kept_plans=tuple(kept_plans),
        issued=issued_of(tables),
        former_ids=_former_ids(tables["former_ids"]),
        automatic_plans=frozenset(name for (name,) in tables["automatic_plans"]),
        **choices,
    )


def _former_ids(rows: Sequence[Row]) -> tuple[dict[str, str], ...]:
    return tuple(map(dict, _grouped(rows, sorted({row[0] for row in rows})).values()))


def with_implied_freeze(project: Project) -> Project:
    """Format 1 held one freeze, which counted for any plan with the proof of a re-plan."""

    def frozen(plan: Plan) -> Plan:
        replanned = plan.bound and plan.bound.replanned
        return replace(plan, frozen_through=project.replan.freeze_through) if replanned else plan

    kept = tuple(map(frozen, project.kept_plans))
    return replace(project, plan=frozen(project.plan), kept_plans=kept)


def _week(tables: Tables) -> Week:
    ((first_day, days, shipped_through),) = tables["horizon"]
    numbers = [row[0] for row in tables["orders"]]
    lines = _grouped(tables["order_lines"], numbers, Line._make)
    options = _grouped(tables["order_options"], numbers, Option._make)
    week = Week(
        first_day=first_day,
        days=days,
        orders=tuple(
            Order(name, date, tuple(lines[number]), tuple(options[number]), *rest)
            for number, name, date, *rest in tables["orders"]
        ),
        stock=_stock(tables["stock"], days),
        shipped_through=shipped_through,
        stock_is_snapshot=bool(tables["snapshot"]),
        snapshot_date=next((date for (date,) in tables["snapshot"]), None),
    )
    for table in row_tables():
        week = table.with_rows(week, map(table.row._make, tables[table.name]))
    if week.last_day < first_day or declare_ids(week) is not week:
        raise ValueError("the horizon is empty, or an id is not listed")
    return week


def _stock(rows: Sequence[Row], days: int) -> dict[tuple[str, str], tuple[int, ...]]:
    by_day: dict[tuple[str, str], dict[int, int]] = {}
    for warehouse, item, day, quantity in rows:
        by_day.setdefault((warehouse, item), {})[day] = quantity
    if len(rows) != len(by_day) * days:
        raise ValueError("the stock does not fit the horizon")
    return {key: tuple(levels[day] for day in range(days)) for key, levels in by_day.items()}


def _plans(tables: Tables) -> list[Plan]:
    numbers = [number for number, *_ in tables["plans"]]
    assignments, notes, marks, bounds, history = (
        _grouped(tables[table], numbers)
        for table in ("assignments", "notes", "marks", "bounds", "history")
    )
    changed = _grouped(tables["history_orders"], [row[1] for row in tables["history"]])
    plans = []
    for number, name, frozen_through in tables["plans"]:
        marked = _grouped(((mark, order) for order, mark in marks[number]), (*_MARKS, _BOUND_MARK))
        sets: dict[str, Any] = {m: frozenset(o for (o,) in rows) for m, rows in marked.items()}
        presumed, bound = sets.pop(_BOUND_MARK), None
        for value, fingerprint, replanned in bounds[number]:
            bound = Bound(value=value, fingerprint=fingerprint, pins=presumed, replanned=replanned)
        changes = tuple(
            ManualChange(time, description, tuple(order for (order,) in changed[entry]), *rest)
            for entry, time, description, *rest in history[number]
        )
        plans.append(
            Plan(
                name=name,
                assignments=dict(assignments[number]),
                notes=dict(notes[number]),
                history=changes,
                bound=bound,
                frozen_through=frozen_through,
                **sets,
            )
        )
    return plans


def _grouped(
    rows: Iterable[Row], owners: Sequence[Any], make: Callable[[Row], Any] = tuple
) -> dict[Any, list[Any]]:
    """The rest of each row by its first value, which must be one of `owners`."""
    groups: dict[Any, list[Any]] = {owner: [] for owner in owners}
    if len(groups) < len(owners):
        raise ValueError("two rows share a number")
    for row in rows:
        groups[row[0]].append(make(row[1:]))
    return groups
