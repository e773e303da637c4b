"""Results as plain values, for scripts. The commands print the same objects with `--json`."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from solver.compare import wording
from solver.compare.comparison import Comparison, Entry
from solver.errors import Notice
from solver.review.alternatives import Alternative, later_dates_of, moves_of, swaps_of
from solver.review.explanation import explain
from solver.review.queue import Queue
from solver.review.reasons import Reason
from solver.review.shortages import Shortage
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import Evaluation

# Swaps and later dates take milliseconds each, and a bad plan flags thousands of orders.
_IN_FULL = 100


def score_object(evaluation: Evaluation, warnings: Iterable[Notice]) -> dict[str, Any]:
    return {
        **evaluation.as_dict(),
        "alpha": evaluation.objective.alpha,
        "stock_cost_kind": evaluation.objective.stock_cost,
        "warnings": [str(warning) for warning in warnings],
    }


def review_object(
    queue: Queue, flagged: Iterable[str], warnings: Iterable[Notice], asked: Iterable[str] = ()
) -> dict[str, Any]:
    listed = enumerate(flagged)
    return score_object(queue.evaluation, warnings) | {
        "thresholds": queue.limits._asdict(),
        "shortage_list": [
            _shortage_object(shortage) | {"beyond_moves": shortage in queue.beyond_moves}
            for shortage in queue.shortages
        ],
        "replan_offer": queue.offer._asdict() if queue.offer else None,
        "flagged": [_order_object(queue, order, full=n < _IN_FULL) for n, order in listed],
        "asked": [_order_object(queue, order, full=True) for order in asked],
    }


def _shortage_object(shortage: Shortage) -> dict[str, Any]:
    return asdict(shortage) | {
        "first_day": shortage.first_day.isoformat(),
        "orders": list(shortage.orders),
    }


def _order_object(queue: Queue, order: str, *, full: bool) -> dict[str, Any]:
    evaluation, (reasons, stake) = queue.evaluation, queue.entry_of(order)
    moves, swaps = (
        moves_of(evaluation, order),
        swaps_of(evaluation, order) if full else [],
    )
    later = later_dates_of(evaluation, order) if full else []
    return {
        "order": order,
        "warehouse": next((move.warehouse for move in moves if move.current), None),
        "reasons": [reason.key for reason in reasons],
        "at_stake": stake,
        "reviewed": order in evaluation.plan.reviewed,
        "pinned": order in evaluation.plan.pins,
        "explanation": explained(queue, order, moves, swaps),
        "alternatives": [_priced_object(m) for m in moves if m.price and not m.current],
        "ruled_out": [
            {"warehouse": move.warehouse, "reason": move.ruled_out}
            for move in moves
            if move.ruled_out
        ],
        "swaps": [_priced_object(s) | {"order": s.partner} for s in swaps] if full else None,
        "later_dates": [_priced_object(d) | {"date": str(d.delivery)} for d in later]
        if full
        else None,
    }


def explained(queue: Queue, order: str, moves: list[Alternative], swaps: list[Alternative]) -> str:
    notable = swaps if Reason.SWAP in queue.entry_of(order)[0] else ()
    return explain(queue.evaluation, order, moves, notable, queue.shortages)


def _priced_object(alternative: Alternative) -> dict[str, Any]:
    price = alternative.price
    assert price is not None
    return {
        "warehouse": alternative.warehouse,
        **{
            f"{key.removesuffix('_cost')}_change": round(change, 8)
            for key, change in price.terms.items()
        },
        "total_change": round(price.total, 8),
        "objective_change": round(price.objective, 8),
        "load_day": str(alternative.load_day),
    }


def comparison_object(
    comparison: Comparison, warnings: Sequence[list[Notice]], *, with_orders: bool
) -> dict[str, Any]:
    """`warnings` has a list for each plan."""
    plans = [
        _entry_object(comparison, entry, its, with_orders=with_orders)
        for entry, its in zip(comparison.entries, warnings, strict=True)
    ]
    return {"baseline": comparison.baseline.name, "plans": plans}


def entry_warnings(entry: Entry) -> list[Notice]:
    cautions = [Notice(wording.caution(entry))] if entry.left_out else []
    return [*warnings_of(entry.evaluation), *cautions]


def _entry_object(
    comparison: Comparison, entry: Entry, warnings: list[Notice], *, with_orders: bool
) -> dict[str, Any]:
    record: dict[str, Any] = {
        "name": entry.name,
        **score_object(entry.evaluation, warnings),
        **{f"{m.key}_change": comparison.change(entry, m) for m in comparison.measures},
        "orders_differing": comparison.differing_count(entry),
    }
    if with_orders:
        ids = {n: warehouse.id for n, warehouse in enumerate(comparison.week.warehouses)}
        record["differences"] = [
            {
                "order": each.order,
                "baseline_warehouse": ids.get(each.baseline_warehouse),
                "warehouse": ids.get(each.warehouse),
                "transport_change": each.transport_change,
            }
            for each in comparison.differences(entry)
        ]
    return record
