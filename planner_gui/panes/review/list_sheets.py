"""The queue, the shortages and the plan's history, as tables."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Mapped, Sheet
from solver.plan import ManualChange
from solver.review.queue import Queue
from solver.review.reasons import Reason
from solver.review.shortages import Shortage
from solver.review.wording import amount, item_name, short_day, warehouse_label, warehouse_name
from solver.text import day, money, tr, tr_count


def queue_sheet(queue: Queue | None, only: Reason | None) -> Sheet:
    if queue is None:
        return Sheet(empty_text=tr("Press Solve. The orders that need a look will be listed here."))
    entries = np.flatnonzero(queue.reasons & only.value) if only else np.arange(len(queue.orders))
    orders = [queue.orders[entry] for entry in entries.tolist()]
    reasons, reviewed = queue.reasons[entries].tolist(), queue.reviewed[entries].tolist()

    def why(row: int) -> str:
        label = Reason(reasons[row]).label
        return "✓ " + (label or tr("Resolved")) if reviewed[row] else label

    def tone(row: int) -> str:
        unplaced = reasons[row] & (Reason.UNASSIGNED | Reason.RULED_OUT)
        return "bad" if unplaced else "muted" if reviewed[row] else ""

    columns = (
        Column("order", tr("Order"), orders, tone=tone, widest=12),
        Column("why", tr("Why"), Mapped(why, range(len(orders))), tone=tone),
        Column(
            "stake",
            tr("At stake"),
            queue.stake[entries].tolist(),
            Kind.MONEY,
            tone=tone,
            display=lambda stake: money(stake, 0),
        ),
    )
    nothing = tr("Nothing to review. Select any order in the Orders table to see its alternatives.")
    empty = tr("No order has this reason. Choose “All reasons”.") if queue.orders else nothing
    return Sheet(keys=orders, columns=columns, empty_text=empty)


def shortage_sheet(queue: Queue | None) -> Sheet:
    if queue is None:
        return Sheet(empty_text=tr("Press Solve. What the plan leaves short will be listed here."))
    week, shortages = queue.evaluation.week, queue.shortages

    def tooltip(row: int) -> str:
        lines = [shortage_title(queue, shortages[row]), _behind(shortages[row])]
        if shortages[row] in queue.beyond_moves:
            lines.append(tr("No move cures it. Plan › Find remedies looks for what does."))
        return "\n".join(lines)

    items = [week.items[week.item_index[s.item]].label for s in shortages]
    places = [warehouse_label(week, s.warehouse) for s in shortages]
    first_days: list[date] = [s.first_day for s in shortages]
    columns = (
        Column("item", tr("Item"), items, tooltip=tooltip),
        Column("warehouse", tr("At"), places, tooltip=tooltip, widest=8),
        Column("from", tr("From"), first_days, Kind.DATE, display=lambda d: short_day(week, d)),
        Column("units", tr("Units"), [s.units for s in shortages], Kind.WHOLE, tooltip=tooltip),
        Column(
            "cost",
            tr("Cost"),
            [s.cost for s in shortages],
            Kind.MONEY,
            tooltip=tooltip,
            display=lambda cost: money(cost, 0),
        ),
        Column(
            "orders", tr("Orders"), [len(s.orders) for s in shortages], Kind.WHOLE, tooltip=tooltip
        ),
    )
    keys = [(s.warehouse, s.item) for s in shortages]
    return Sheet(keys=keys, columns=columns, empty_text=tr("This plan leaves nothing short."))


def shortage_title(queue: Queue, shortage: Shortage) -> str:
    week = queue.evaluation.week
    return tr(
        "Shortage of {item} at {warehouse}",
        item=item_name(week, shortage.item),
        warehouse=warehouse_name(week, shortage.warehouse),
    )


def history_sheet(history: Sequence[ManualChange]) -> Sheet:
    """The latest first. A key is a position in the history."""
    entries = history[::-1]

    def tooltip(row: int) -> str:
        return change_text(entries[row])

    def what(entry: ManualChange) -> str:
        text = entry.description
        if len(entry.orders) == 1 and f" {entry.orders[0]} " not in f"{text} ":  # renumbered since
            text = tr("{change} (now order {order})", change=text, order=entry.orders[0])
        return f"{text}\n“{entry.note}”" if entry.note else text

    def when(entry: ManualChange) -> str:
        today = entry.time.date() == date.today()
        return f"{entry.time:%H:%M}" if today else f"{day(entry.time.date())} {entry.time:%H:%M}"

    columns = (
        Column("time", tr("Time"), Mapped(when, entries), tooltip=tooltip),
        Column("change", tr("Change"), Mapped(what, entries), tooltip=tooltip),
        Column(
            "effect",
            tr("Effect"),
            Mapped(lambda e: e.transport_change + e.stock_change, entries),
            Kind.MONEY,
            tooltip=tooltip,
            display=lambda effect: amount(effect, signed=True),
        ),
    )
    return Sheet(
        keys=list(reversed(range(len(history)))),
        columns=columns,
        empty_text=tr("Each change that you make to the plan by hand will be listed here."),
    )


def change_text(entry: ManualChange) -> str:
    text = tr(
        "{change}. Transport {transport}, stock {stock}.",
        change=entry.description,
        transport=money(entry.transport_change, signed=True),
        stock=money(entry.stock_change, signed=True),
    )
    if not entry.transport_change and not entry.stock_change:
        text = f"{entry.description}."
    return tr("{change} Note: {note}", change=text, note=entry.note) if entry.note else text


def _behind(shortage: Shortage) -> str:
    if not shortage.orders:
        return tr("No order draws on it: the stock table itself is below zero.")
    return tr_count(
        "Press Enter or double-click to list the order behind it.",
        "Press Enter or double-click to list the {count} orders behind it.",
        len(shortage.orders),
    )
