"""A proposal's postponements by whom to call: the customer, or the zone where there is none."""

from typing import NamedTuple

from solver.remedies.proposal import Postponement, Proposal


class Call(NamedTuple):
    customer: str
    zone: str  # empty where there is a customer
    postponements: tuple[Postponement, ...]

    @property
    def worth(self) -> float:
        return sum(each.worth for each in self.postponements)


def calls_of(proposal: Proposal) -> list[Call]:
    """The most valuable first."""
    week = proposal.before.week
    by_party: dict[tuple[str, str], list[Postponement]] = {}
    for each in proposal.postponements:
        order = week.orders[week.order_index[each.order]]
        by_party.setdefault((order.customer, "" if order.customer else order.zone), []).append(each)
    calls = (Call(*party, tuple(later)) for party, later in by_party.items())
    return sorted(calls, key=lambda call: -call.worth)
