"""A reviewer's decisions, as edits of the project. Each leaves a line in the plan's history."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from solver.edits.orders import agree_dates
from solver.edits.plan import mark_reviewed, move_orders, set_notes, set_pins
from solver.errors import InputError
from solver.plan import ManualChange
from solver.project import Project
from solver.review.alternatives import Alternative, moves_for
from solver.review.captions import describe_alternative
from solver.review.prices import Price
from solver.review.wording import warehouse_name
from solver.scoring.evaluation import Evaluation
from solver.scoring.terms import paid_apart
from solver.text import day, listing, tr, tr_count


def take(
    project: Project, evaluation: Evaluation, alternative: Alternative, note: str = ""
) -> Project:
    """Carry out an alternative that was priced on `evaluation`. The orders end up pinned."""
    order = alternative.orders[0]
    if alternative.price is None:
        raise InputError(describe_alternative(evaluation, alternative))
    moves, history = moves_for(evaluation, alternative), project.plan.history
    if alternative.delivery:
        project = agree_dates(project, dates={order: alternative.delivery})
    project = move_orders(project, moves=moves, note=note, previous=evaluation.problem)
    # One entry for the whole decision, in place of that of the bare move.
    project = replace(project, plan=replace(project.plan, history=history))
    return _recorded(
        project, describe(evaluation, alternative), tuple(moves), note, alternative.price
    )


def describe(evaluation: Evaluation, alternative: Alternative) -> str:
    week, order = evaluation.week, alternative.orders[0]
    target = warehouse_name(week, alternative.warehouse)
    if alternative.current:
        return tr("Pinned at {target}: {orders}", target=target, orders=listing(alternative.orders))
    if len(alternative.orders) > 1:
        return tr_count(
            "Moved {count} order to {target}",
            "Moved {count} orders to {target}",
            len(alternative.orders),
            target=target,
        )
    if alternative.delivery:
        return tr(
            "Put off order {order} to {day}, loading at {target}",
            order=order,
            day=day(alternative.delivery),
            target=target,
        )
    if order not in evaluation.plan.assignments:
        return tr("Placed order {order} at {target}", order=order, target=target)
    source = warehouse_name(week, evaluation.plan.assignments[order])
    if alternative.partner:
        return tr(
            "Swapped order {order} at {source} with order {partner} at {target}",
            order=order,
            source=source,
            partner=alternative.partner,
            target=target,
        )
    return tr(
        "Moved order {order} from {source} to {target}", order=order, source=source, target=target
    )


def keep(project: Project, orders: Sequence[str], note: str = "") -> Project:
    """Mark the orders as reviewed where they are."""
    kept = mark_reviewed(project, orders=orders)
    if note:
        kept = set_notes(kept, notes=dict.fromkeys(orders, note))
    if kept is project:
        return project
    text = tr_count(
        "Kept order {orders}", "Kept orders {orders}", len(orders), orders=listing(orders)
    )
    return _recorded(kept, text, tuple(orders), note)


def pin(project: Project, orders: Sequence[str], *, pinned: bool) -> Project:
    changed = set_pins(project, orders=orders, pinned=pinned)
    if changed is project:
        return project
    count, names = len(orders), listing(orders)
    if pinned:
        text = tr_count("Pinned order {orders}", "Pinned orders {orders}", count, orders=names)
    else:
        text = tr_count("Unpinned order {orders}", "Unpinned orders {orders}", count, orders=names)
    return _recorded(changed, text, tuple(orders), "")


def _recorded(
    project: Project, text: str, orders: tuple[str, ...], note: str, price: Price | None = None
) -> Project:
    transport, stock = paid_apart(price.terms if price else {})
    entry = ManualChange(
        datetime.now().replace(microsecond=0), text, orders, transport, stock, note
    )
    return replace(project, plan=replace(project.plan, history=(*project.plan.history, entry)))
