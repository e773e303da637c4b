"""What the planner must be told of an update, lest something be lost unseen."""

from collections.abc import Sequence

from solver.errors import Notice
from solver.plan import Plan
from solver.project import Project
from solver.text import day, listing, tr
from solver.updating.report import Pair, Update
from solver.week import Week


def notices_of(before: Project, update: Update, unlisted: Sequence[Pair]) -> list[Notice]:
    """`unlisted` are the shipped trucks that the export no longer has."""
    notices = []
    if gone := [order.id for order in update.removed]:
        cause = tr("Orders that the import lacks are removed: {orders}.", orders=listing(gone))
        notices.append(Notice(cause))
    for name in gone:
        if said := said_of(name, before.plan):
            notices.append(Notice(tr("Order {order} is gone. {said}", order=name, said=said)))
    if kept := tuple(pair.after.id for pair in unlisted):
        cause = tr(
            "The import lacks orders that have shipped. They stay in the project: {orders}.",
            orders=listing(kept),
        )
        notices.append(Notice(cause, orders=kept))
    for old, new in update.changed:
        if old.asked_date and new.date not in (old.date, old.asked_date):
            cause = tr(
                "Order {order} was asked for {asked} and agreed for {agreed}, but the import "
                "brings a third date, {date}. It now has that one: check with the customer.",
                order=new.id,
                asked=day(old.asked_date),
                agreed=day(old.date),
                date=day(new.date),
            )
            notices.append(Notice(cause, orders=(new.id,)))
    return notices


def new_week_notice(week: Week) -> Notice:
    return Notice(
        tr(
            "This is a new week, from {first} to {last}. It keeps the project's names, prices, "
            "rates, rules and settings, but none of its plans, pins or notes.",
            first=day(week.first_day),
            last=day(week.last_day),
        )
    )


def said_of(order: str, plan: Plan) -> str:
    """The order's pin and note, in sentences."""
    said = []
    if order in plan.pins:
        said.append(tr("It was pinned to {warehouse}.", warehouse=plan.assignments.get(order, "")))
    if order in plan.notes:
        said.append(tr("Its note was “{note}”.", note=plan.notes[order]))
    return " ".join(said)
