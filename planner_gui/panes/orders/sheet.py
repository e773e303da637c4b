"""The orders, with what the plan says of each."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from operator import attrgetter
from typing import Any

import numpy as np

from planner_gui.panes.orders.editing import order_editing
from planner_gui.panes.orders.wording import lines_in_full, lines_text, truck_day
from planner_gui.panes.tables.records import field_column, used_values
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Mapped, Sheet
from solver.review.freeze import frozen_orders
from solver.scoring.arrays import Flags, Floats, Ints
from solver.scoring.checks import delivered_early, loaded_late, on_frozen_days
from solver.scoring.evaluation import Evaluation
from solver.text import day, tr

_LONGEST_MEASURED, _MOST_SCANNED = 12, 4000


def order_sheet(evaluation: Evaluation, former_numbers: Mapping[str, str]) -> Sheet:
    week, plan, problem = evaluation.week, evaluation.plan, evaluation.problem
    orders, ids = week.orders, list(map(attrgetter("id"), week.orders))
    labels = [warehouse.label for warehouse in week.warehouses]

    def chosen(by_option: Ints | Floats, function: Callable[[Any], Any] | None = None) -> list[Any]:
        """A value of each order's option, through `function`; None where it has no option."""
        placed = evaluation.choice >= 0
        values = by_option[evaluation.choice[placed]]
        if function:
            distinct, which = np.unique(values, return_inverse=True)
            values = np.array([function(value) for value in distinct], dtype=object)[which]
        column = np.full(len(orders), None)
        column[placed] = values
        return column.tolist()

    def usable(row: int | None) -> list[str]:
        if row is None:
            return labels
        options = np.arange(problem.option_start[row], problem.option_start[row + 1])
        cheapest_first = options[np.argsort(problem.option_cost[options], kind="stable")]
        return [labels[place] for place in problem.option_warehouse[cheapest_first]]

    def past(row: int) -> str:
        return "muted" if problem.shipped[row] else ""

    def first_asked(row: int) -> str:
        asked = orders[row].asked_date
        return tr("Agreed. First asked for {day}.", day=day(asked)) if asked else ""

    def unused(field: str) -> bool:
        return not any(map(attrgetter(field), orders))

    def longest(field: str) -> list[int]:
        step = len(orders) // _MOST_SCANNED + 1  # so that an edit of a huge week stays fast
        lengths = np.fromiter(map(len, map(attrgetter(field), orders[::step])), np.int64)
        return (np.argsort(lengths)[-_LONGEST_MEASURED:] * step).tolist()

    def date_column(field: str, title: str, **traits: Any) -> Column:
        return field_column(orders, field, title, Kind.DATE, display=named_day, **traits)

    named_day = partial(truck_day, week)
    marks, tones, marked = _marks(evaluation)
    zones = used_values("zone", orders, week.rates)
    former = Column(
        "former", tr("Was"), Mapped(lambda o: former_numbers.get(o, ""), ids), widest=10
    )
    columns = (
        Column("order", tr("Order"), ids, editable=True),
        date_column("date", tr("Date"), required=True, tooltip=first_asked),
        field_column(
            orders, "zone", tr("Zone"), choices=zones, widest=12, long_rows=longest("zone")
        ),
        field_column(
            orders,
            "customer",
            tr("Customer"),
            choices=used_values("customer", orders),
            widest=12,
            blank=bool(orders) and unused("customer"),
        ),
        Column(
            "item",
            tr("Items"),
            Mapped(lines_text, Mapped(attrgetter("lines"), orders)),
            editable=True,
            choices=lambda _: list(week.item_index),
            tooltip=lambda row: lines_in_full(week, orders[row].lines),
            brief=lambda row: "; ".join(line.item for line in orders[row].lines),
            widest=12,
            long_rows=longest("lines"),
        ),
        Column(
            "quantity",
            tr("Units"),
            problem.units.astype(np.int64).tolist(),
            Kind.WHOLE,
            editable=True,
        ),
        Column(
            "warehouse",
            tr("Warehouse"),
            chosen(problem.option_warehouse, labels.__getitem__),
            editable=True,
            choices=usable,
            tone=past,
            widest=14,
        ),
        Column("cost", tr("Cost"), chosen(problem.option_cost), Kind.MONEY, tone=past),
        Column(
            "load_day",
            tr("Load day"),
            chosen(problem.option_load_day, week.date_of),
            Kind.DATE,
            tone=past,
            display=named_day,
        ),
        Column("pinned", tr("Pin"), Mapped(plan.pins.__contains__, ids), Kind.TICK, editable=True),
        Column("marks", tr("Marks"), marks, tone=tones.__getitem__, widest=12, blank=not marked),
        *[former] * bool(former_numbers),
        Column(
            "note",
            tr("Note"),
            Mapped(lambda o: plan.notes.get(o, ""), ids),
            editable=True,
            widest=8,
            blank=not any(plan.notes.values()),
        ),
        date_column("asked_date", tr("Asked for"), blank=unused("asked_date")),
        date_column("latest_date", tr("Latest date"), blank=unused("latest_date")),
    )
    return Sheet(
        keys=ids,
        columns=columns,
        editing=order_editing(evaluation),
        empty_text=tr(
            "No orders yet. Open a week from the File menu, type in the row above, or paste "
            "rows of order, date, zone, customer, item and quantity from a spreadsheet."
        ),
    )


def _marks(evaluation: Evaluation) -> tuple[Sequence[str], Sequence[str], bool]:
    """Each order's marks as text, the tone of its most serious one, and whether any has one."""
    problem, plan = evaluation.problem, evaluation.plan
    index = evaluation.week.order_index

    def among(orders: frozenset[str]) -> Flags:
        flags = np.zeros(problem.order_count, dtype=bool)
        flags[[index[order] for order in orders if order in index]] = True
        return flags & ~problem.shipped

    agreed = np.fromiter(map(bool, map(attrgetter("asked_date"), evaluation.week.orders)), bool)
    joined = on_frozen_days(evaluation)
    no_option = problem.option_counts == 0
    unplaced = (evaluation.choice < 0) & ~no_option & bool(plan.assignments)
    cases = (
        (problem.shipped, tr("Has shipped"), "muted"),
        (no_option, tr("No option"), "bad"),
        (unplaced, tr("No warehouse"), "bad"),
        (problem.late, tr("Late"), "bad"),
        (joined, tr("Joins frozen day"), "warning"),
        (among(plan.flagged), tr("Flagged"), "warning"),
        (among(plan.edited), tr("Edited"), "warning"),
        (among(plan.remainder), tr("Not covered"), "warning"),
        (delivered_early(problem), tr("Before the first day"), "warning"),
        (loaded_late(evaluation), tr("After the last day"), "warning"),
        (among(plan.reviewed), tr("Reviewed"), "good"),
        (frozen_orders(evaluation) & ~problem.shipped & ~joined, tr("Frozen"), ""),
        (agreed, tr("Agreed date"), ""),
    )
    codes = (1 << np.arange(len(cases))).dot([flags for flags, _, _ in cases]).tolist()
    held = {code: [c for bit, c in enumerate(cases) if code >> bit & 1] for code in set(codes)}
    texts = {code: ", ".join(text for _, text, _ in found) for code, found in held.items()}
    tones = {code: found[0][2] if found else "" for code, found in held.items()}
    return Mapped(texts.__getitem__, codes), Mapped(tones.__getitem__, codes), any(held)
