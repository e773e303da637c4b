"""The sentences that say what is wrong with a planned week."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.overview.causes import ShortItem, short_items
from solver.scoring.evaluation import Evaluation
from solver.text import day, listing, money, percent, tr, tr_count, weekday
from solver.week import Week

_MOST_ITEMS = 3
_MOST_WAREHOUSES = 3
_TELLING_SHARE = 0.25  # of an item's cost: from here on, the network's lack is the headline
_MINOR_SHARE = 0.05  # of the stock cost: smaller items are only counted


class Finding(NamedTuple):
    lead: str
    detail: str = ""

    def __str__(self) -> str:
        return f"{self.lead} {self.detail}".strip()


def findings_of(evaluation: Evaluation) -> list[Finding]:
    """What makes the plan unusable comes first, then the shortages, costliest first."""
    short, found = short_items(evaluation), _obstacles(evaluation)
    if not short:
        return [*found, Finding(tr("No item runs out at any warehouse."))]
    least = _MINOR_SHARE * evaluation.figures.stock_cost
    told = [each for each in short[:_MOST_ITEMS] if each.cost >= least] or short[:1]
    found += [_shortage(evaluation, each) for each in told]
    if rest := short[len(told) :]:
        text = tr_count(
            "{count} more item runs out, which costs {cost}.",
            "{count} more items run out, which costs {cost}.",
            len(rest),
            cost=money(sum(each.cost for each in rest), 0),
        )
        found.append(Finding("", text))
    return found


def findings_text(evaluation: Evaluation) -> str:
    return "\n".join(map(str, findings_of(evaluation)))


def _obstacles(evaluation: Evaluation) -> list[Finding]:
    figures, found = evaluation.figures, []
    if count := figures.unassigned:
        lead = tr_count(
            "{count} order has no warehouse.", "{count} orders have no warehouse.", count
        )
        found.append(Finding(lead, tr("The costs count only the planned orders.")))
    if count := figures.excess_trucks:
        lead = tr_count(
            "{count} truck is more than its warehouse can load that day.",
            "{count} trucks are more than their warehouses can load that day.",
            count,
        )
        found.append(Finding(lead))
    return found


def _shortage(evaluation: Evaluation, short: ShortItem) -> Finding:
    week = evaluation.week
    item, when = week.items[short.item].label, _when(week, short.days)
    lead = tr("Item {item} runs out {when}.", item=item, when=when)
    where = tr_count(
        "It is short at warehouse {names}.",
        "It is short at warehouses {names}.",
        len(short.warehouses),
        names=_names(week, short.warehouses),
    )
    if len(short.warehouses) > _MOST_WAREHOUSES:  # "1, 2 and 8 more" would read as three ids
        where = tr(
            "It is short at {count} warehouses, most of all at {names}.",
            count=len(short.warehouses),
            names=_names(week, short.warehouses),
        )
    if not short.cost:
        return Finding(f"{lead} {tr('It has no price, so it counts as free.')}", where)
    cost, share = money(short.cost, 0), short.cost / evaluation.figures.total_cost
    part = percent(share, 0 if 0.01 <= share <= 0.99 else 1)
    price = tr("That costs {cost}, {share} of the total.", cost=cost, share=part)
    if short.network_lacks >= _TELLING_SHARE * short.cost:
        when = _when(week, short.network_days)
        lead = tr("The network runs out of item {item} {when}.", item=item, when=when)
        price = tr("Its shortages cost {cost}, {share} of the total.", cost=cost, share=part)
    return Finding(f"{lead} {price}", " ".join([where, *_causes(week, short)]))


def _causes(week: Week, short: ShortItem) -> list[str]:
    misplaced = tr("It lies in the wrong place")
    if short.holders:
        names = _names(week, short.holders)
        misplaced = tr("It lies in the wrong place (most is left at {names})", names=names)
    causes = [
        (short.network_lacks, tr("The whole network lacks it")),
        (short.misplaced, misplaced),
        (short.already_negative, tr("The stock file was already negative")),
    ]
    causes = sorted((cause for cause in causes if cause[0]), reverse=True)
    if len(causes) == 1:
        return [f"{causes[0][1]}."]
    return [
        tr("{cause}, which costs {cost}.", cause=text, cost=money(cost, 0)) for cost, text in causes
    ]


def _names(week: Week, warehouses: Sequence[int]) -> str:
    return listing(week.warehouses[at].label for at in warehouses[:_MOST_WAREHOUSES])


def _when(week: Week, days: Sequence[int]) -> str:
    first, last = _day_name(week, days[0]), _day_name(week, days[-1])
    if len(days) == 1:
        return tr("on {day}", day=first)
    if days[-1] - days[0] + 1 == len(days):
        return tr("from {first} to {last}", first=first, last=last)
    return tr("on {count} days between {first} and {last}", count=len(days), first=first, last=last)


def _day_name(week: Week, offset: int) -> str:
    """A weekday is enough where the horizon has only one of each."""
    when = week.date_of(offset)
    return weekday(when, opening=False) if week.days <= 7 else day(when)
