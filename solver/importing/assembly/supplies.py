"""Newer stock may already show an accepted transfer or purchase, which would then count twice."""

from dataclasses import replace
from datetime import date

from solver.errors import Place
from solver.importing.options import Question
from solver.importing.reading_log import ReadingLog
from solver.scoring.supply.movements import movements_by_row
from solver.scoring.supply.trucks import truck_key
from solver.scoring.supply.wording import counted
from solver.text import tr
from solver.week import Purchase, Transfer, Week

YES, NO = "yes", "no"


def with_supplies_settled(old: Week, new: Week, place: Place, log: ReadingLog) -> Week:
    """Asks where the levels that one of them moves have changed, and marks it if they hold it."""
    if new.first_day < old.first_day:  # an older stock need not show what the newer one did
        old, new = _not_in_stock(old), _not_in_stock(new)
    accepted = {*old.transfers, *old.purchases}
    doubtful = {
        row
        for row, movements in movements_by_row(new)
        if row in accepted and any(_changed(old, new, *each[:3]) for each in movements)
    }
    trucks = {truck_key(row) for row in doubtful if isinstance(row, Transfer)}
    answer = log.options.answer("stock_holds_remedies", place)
    if not doubtful or answer == NO:
        return new
    if answer != YES:
        cause = tr(
            "This stock may already hold accepted remedies, which would then count twice: "
            "{remedies}. Say whether it does, in the import preview or with "
            "--stock-holds-remedies yes or no.",
            remedies=counted(0, len(trucks), sum(isinstance(row, Purchase) for row in doubtful)),
        )
        answers = (
            (YES, tr("Yes: count only their cost")),
            (NO, tr("No: add them to this stock")),
        )
        log.errors.append(Question(cause, place, topic="stock_holds_remedies", answers=answers))
        return new
    return replace(
        new,
        transfers=tuple(r._replace(in_stock=True) if r in doubtful else r for r in new.transfers),
        purchases=tuple(r._replace(in_stock=True) if r in doubtful else r for r in new.purchases),
    )


def _not_in_stock(week: Week) -> Week:
    transfers = tuple(row._replace(in_stock=False) for row in week.transfers)
    purchases = tuple(row._replace(in_stock=False) for row in week.purchases)
    return replace(week, transfers=transfers, purchases=purchases)


def _changed(old: Week, new: Week, warehouse: str, item: str, since: date) -> bool:
    """Whether the new stock differs on a day from `since` on, or has no such day in common."""
    before, after = (
        dict(zip(week.dates, week.stock.get((warehouse, item), (0,) * week.days), strict=True))
        for week in (old, new)
    )
    days = [day for day in after if day >= since]
    shared = [day for day in days if day in before]
    return any(before[day] != after[day] for day in shared) if shared else bool(days)
