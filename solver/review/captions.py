"""Short lines that name an order or an alternative."""

from collections.abc import Sequence

from solver.review.alternatives import Alternative
from solver.review.capacity import overfill_text
from solver.review.wording import warehouse_name
from solver.scoring.evaluation import Evaluation
from solver.text import day, number, tr, tr_count


def headline(evaluation: Evaluation, orders: Sequence[str]) -> str:
    if len(orders) != 1:
        return (
            tr("{count} orders", count=number(len(orders))) if orders else tr("No order selected")
        )
    week, plan, order = evaluation.week, evaluation.plan, orders[0]
    if evaluation.choice[week.order_index[order]] < 0:
        return tr("Order {order}", order=order)
    place = warehouse_name(week, plan.assignments[order])
    tick = "✓ " if order in plan.reviewed else ""
    if order in week.shipment_of:
        return tr("Order {order}, shipped from {warehouse}", order=order, warehouse=place)
    if order in plan.pins:
        return tick + tr("Order {order}, pinned at {warehouse}", order=order, warehouse=place)
    return tick + tr("Order {order} at {warehouse}", order=order, warehouse=place)


def describe_alternative(evaluation: Evaluation, alternative: Alternative) -> str:
    week = evaluation.week
    place = warehouse_name(week, alternative.warehouse)
    if alternative.ruled_out:
        place = warehouse_name(week, alternative.warehouse, opening=True)
        return tr(
            "{warehouse} is ruled out. {reason}.", warehouse=place, reason=alternative.ruled_out
        )
    if alternative.load_day is None:
        return tr_count(
            "Load {count} order at {warehouse}.",
            "Load {count} orders at {warehouse}.",
            len(alternative.orders),
            warehouse=place,
        )
    sentences = [
        tr("Load at {warehouse} on {day}.", warehouse=place, day=day(alternative.load_day))
    ]
    if alternative.partner:
        sentences.append(tr("Order {order} takes its place.", order=alternative.partner))
    if alternative.delivery:
        sentences.append(tr("Deliver on {day}.", day=day(alternative.delivery)))
    if alternative.load_day > week.last_day:
        sentences.append(tr("That is after the last day of stock, so no shortage is counted."))
    return " ".join([*sentences, overfill_text(evaluation, alternative)]).rstrip()
