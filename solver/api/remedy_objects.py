"""A proposal as plain values, for scripts."""

from collections.abc import Sequence
from typing import Any

from solver.api.json_objects import score_object
from solver.errors import Notice
from solver.remedies.curve import Curve
from solver.remedies.proposal import Proposal
from solver.scoring.checks import warnings_of
from solver.scoring.supply.trucks import cost_of_purchase


def proposal_object(proposal: Proposal, input_warnings: Sequence[Notice]) -> dict[str, Any]:
    before, after = proposal.before, proposal.after
    return {
        "before": score_object(before, [*input_warnings, *warnings_of(before)]),
        "after": score_object(after, [*input_warnings, *proposal.warnings]),
        "assignments": dict(after.plan.assignments),
        "postponements": [
            each._asdict() | {"date": str(each.date), "new_date": str(each.new_date)}
            for each in proposal.postponements
        ],
        "transfers": [
            {
                "transfer": truck.id,
                "from": truck.from_warehouse,
                "to": truck.to_warehouse,
                "date": str(truck.date),
                "arrival": str(truck.arrival),
                "cost": truck.cost,
                "lines": dict(truck.lines),
                "estimated": truck.id in proposal.estimated,
                "worth": proposal.transfer_worth[truck.id],
            }
            for truck in proposal.transfers
        ],
        "purchases": [
            {
                "warehouse": each.warehouse,
                "item": each.item,
                "date": str(each.date),
                "quantity": each.quantity,
                "cost": cost_of_purchase(after.week, each),
            }
            for each in proposal.purchases
        ],
        "saving": proposal.saving,
        "moved": len(proposal.moved),
        "postpone_cost": proposal.postpone_cost,
        "lower_bound": proposal.lower_bound,
        "gap": proposal.gap,
        "seconds": proposal.seconds,
        "stopped": proposal.stopped,
    }


def curve_objects(curve: Curve) -> list[dict[str, Any]]:
    return [point._asdict() for point in curve.points]
