"""The sentences that say what is wrong with a planned week."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.overview.causes import ShortItem, short_items
from solver.scoring.evaluation import Evaluation
from solver.text import day, listing, money, percent, tr, tr_count, weekday
from solver.week import Week

_MOST_ITEMS = 3
_MOST_WAREHOUSES = 3
_MINOR_SHARE = 0.02  # of the stock cost: smaller items are only counted


class Finding(NamedTuple):
    lead: str
    detail: str = ""
    item: int | None = None  # its position in the week

    def __str__(self) -> str:
        return f"{self.lead} {self.detail}".rstrip()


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
    return "\n".join(str(finding).strip() for finding in findings_of(evaluation))


def _obstacles(evaluation: Evaluation) -> list[Finding]:
    figures, found = evaluation.figures, []
    if count := figures.unassigned:
        lead = tr_count("{count} order has no warehouse.", "{count} orders have no warehouse.", count)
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
    where = tr_count(
        "It is short at warehouse {names}.",
        "It is short at warehouses {names}.",
        len(short.warehouses),
        names=listing((week.warehouses[at].label for at in short.warehouses), _MOST_WAREHOUSES),
    )
    if not short.cost:
        lead = tr("Item {item} runs out {when}, but has no price.", item=item, when=when)
        return Finding(lead, where, short.item)
    share = short.cost / evaluation.figures.total_cost
    lead = tr(
        "Item {item} runs out {when}, which costs {cost} ({share} of the total).",
        item=item,
        when=when,
        cost=money(short.cost, 0),
        share=percent(share, 0 if 0.01 <= share <= 0.99 else 1),
    )
    return Finding(lead, " ".join([where, *_causes(week, short)]), short.item)


def _causes(week: Week, short: ShortItem) -> list[str]:
    causes = [
        (short.misplaced, tr("It lies in the wrong place")),
        (short.already_negative, tr("The stock file was already negative")),
    ]
    if short.network_lacks:
        when = _when(week, short.network_days)
        causes.append((short.network_lacks, tr("The whole network lacks it {when}", when=when)))
    causes = sorted((cause for cause in causes if cause[0]), reverse=True)
    if len(causes) == 1:
        return [f"{causes[0][1]}."]
    return [f"{text}: {money(cost, 0)}." for cost, text in causes]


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
