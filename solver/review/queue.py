"""The orders that deserve a look, the most urgent first."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.review.capacity import over_capacity
from solver.review.freeze import frozen_orders, within_freeze
from solver.review.prices import NOISE, leaving_changes, move_changes, weighed
from solver.review.reasons import Limits, Reason, detours_of, limits_of
from solver.review.replan_offer import MOST_BY_HAND, ReplanOffer, offer_for
from solver.review.shortages import Shortage, shortages_of
from solver.review.swap_search import best_swaps
from solver.scoring.arrays import Flags, Floats, Ints, least_in_rows, sum_by
from solver.scoring.checks import delivered_early, loaded_late, on_frozen_days
from solver.scoring.evaluation import Evaluation
from solver.scoring.terms import TRANSPORT, objective_of
from solver.settings import Thresholds
from solver.text import number, tr, tr_count

_GAINS = Reason.SAVING | Reason.SWAP


@dataclass(frozen=True, kw_only=True, eq=False)
class Queue:
    """A reviewed order stays in it, at the end, even once nothing flags it: it is work done."""

    evaluation: Evaluation
    limits: Limits
    shortages: list[Shortage]
    orders: tuple[str, ...]
    # By entry, as `orders`.
    reasons: Ints  # a Reason
    stake: Floats
    reviewed: Flags
    offer: ReplanOffer | None = None  # it stands for most of the moves and swaps that save
    beyond_moves: tuple[Shortage, ...] = ()  # no order behind them is worth a move or a swap

    @property
    def open_count(self) -> int:
        return int((~self.reviewed).sum())

    @cached_property
    def positions(self) -> dict[str, int]:
        return {order: position for position, order in enumerate(self.orders)}

    def entry_of(self, order: str) -> tuple[Reason, float]:
        """The reasons and the money at stake; none of either for an order that is not listed."""
        if (position := self.positions.get(order)) is None:
            return Reason(0), 0.0
        return Reason(int(self.reasons[position])), float(self.stake[position])

    def count_of(self, reason: Reason) -> int:
        return int(np.count_nonzero(self.reasons & reason.value))

    def remedy_text(self) -> str:
        return tr_count(
            "No move cures {count} shortage.",
            "No move cures {count} shortages.",
            len(self.beyond_moves),
        )

    def progress_text(self) -> str:
        done, total = int(self.reviewed.sum()), len(self.orders)
        return tr("{done} of {total} reviewed", done=number(done), total=number(total))


def queue_of(evaluation: Evaluation, thresholds: Thresholds) -> Queue:
    """A shipped order is left out, and no saving counts that would change a frozen day."""
    limits, shortages = limits_of(evaluation, thresholds), shortages_of(evaluation)
    week, count = evaluation.week, evaluation.problem.order_count
    reasons, stake = np.zeros(count, dtype=np.int64), np.zeros(count)
    free = within_freeze(evaluation)
    findings = _findings(free, limits, shortages)
    gains = np.max([money * flagged for why, flagged, money in findings if why in _GAINS], axis=0)
    # A re-plan moves no pinned order. A planner who has set the threshold gets what it flags.
    worthwhile = (gains > 0) & ~_among(evaluation, evaluation.plan.pins)
    offer, folded = None, np.zeros(count, dtype=bool)
    if evaluation.plan.history and thresholds.saving is None and worthwhile.sum() > MOST_BY_HAND:
        offer, folded = offer_for(free, worthwhile, gains, limits.saving)
    for reason, found, money in findings:
        flagged = found & ~folded if reason in _GAINS else found
        reasons[flagged] |= reason.value
        stake = np.where(flagged, np.maximum(stake, money), stake)
    unplaced = evaluation.choice < 0
    reviewed = _among(evaluation, evaluation.plan.reviewed)
    rows = np.flatnonzero(((reasons != 0) | reviewed) & ~evaluation.problem.shipped)
    rows = rows[np.lexsort((-stake[rows], ~unplaced[rows], reviewed[rows]))]
    return Queue(
        evaluation=evaluation,
        limits=limits,
        shortages=shortages,
        orders=tuple(week.orders[row].id for row in rows.tolist()),
        reasons=reasons[rows],
        stake=stake[rows],
        reviewed=reviewed[rows],
        offer=offer,
        beyond_moves=tuple(
            shortage
            for shortage in shortages
            if not any(gains[week.order_index[order]] for order in shortage.orders)
        ),
    )


def _findings(
    evaluation: Evaluation, limits: Limits, shortages: list[Shortage]
) -> list[tuple[Reason, Flags, Floats]]:
    """For each reason, the orders that it flags and the money at stake, by order."""
    problem, plan, objective = evaluation.problem, evaluation.plan, evaluation.objective
    count, placed = problem.order_count, evaluation.choice >= 0
    options = np.arange(len(problem.option_cost))
    changes = move_changes(evaluation.state, options)
    moves = weighed(objective, changes)
    saving = -np.append(moves, 0)[least_in_rows(problem.option_start, moves)]
    threshold = limits.saving + NOISE
    movable = ~frozen_orders(evaluation)
    swaps = best_swaps(evaluation, moves, movable & ~_among(evaluation, plan.pins), threshold)
    # What the order adds to the costs beside its trip, or would save elsewhere if that is more.
    leaving = leaving_changes(evaluation.state, np.arange(count))
    del leaving[TRANSPORT.key]
    burden = np.maximum(saving, -objective_of(objective, leaving))

    tipping, tipped_cost = np.zeros(count, dtype=bool), np.zeros(count)
    for shortage in shortages:
        if shortage.tipping_order is not None:
            row = problem.week.order_index[shortage.tipping_order]
            tipping[row] = True
            tipped_cost[row] += objective.weigh(0, shortage.cost)

    named = _among(evaluation, plan.assignments) if not placed.all() else placed
    line_values = problem.line_quantity * problem.price[problem.line_item]
    goods = sum_by(problem.line_order, line_values, count)
    detours = detours_of(evaluation)
    return [
        (Reason.UNASSIGNED, ~placed & ~named, goods),
        (Reason.RULED_OUT, ~placed & named, goods),
        (Reason.SAVING, movable & (saving > threshold), saving),
        (Reason.SWAP, swaps > 0, swaps),
        (Reason.SHORTAGE, tipping, tipped_cost),
        (Reason.REMAINDER, _among(evaluation, plan.remainder), burden),
        (Reason.DETOUR, detours > limits.detour + NOISE, objective.weigh(1, 0) * detours),
        (Reason.OUTSIDE_HORIZON, delivered_early(problem) | loaded_late(evaluation), burden),
        (Reason.EDITED, _among(evaluation, plan.edited), burden),
        (Reason.FLAGGED, _among(evaluation, plan.flagged), burden),
        (Reason.OVER_CAPACITY, over_capacity(evaluation, changes, movable), goods),
        (Reason.LATE, problem.late, goods),
        (Reason.FROZEN_DAY, on_frozen_days(evaluation), goods),
    ]


def _among(evaluation: Evaluation, orders: Iterable[str]) -> Flags:
    known = evaluation.week.order_index
    among = np.zeros(len(known), dtype=bool)
    among[[known[order] for order in orders if order in known]] = True
    return among
