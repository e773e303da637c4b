"""Phrases that the workbook and both forms of the loading list share."""

from datetime import date

from solver.exporting.loads import ItemTotal
from solver.issued import ListedLoad
from solver.text import day, number, tr, tr_count, weekday
from solver.week import Item, Order, Warehouse, Week


def full_name(thing: Item | Warehouse) -> str:
    """With the id, which is what stands on a pallet's label or a delivery note."""
    if not thing.name or thing.name.casefold() == thing.id.replace("-", " ").casefold():
        return thing.label
    return f"{thing.id} · {thing.name}"


def item_names(week: Week) -> dict[str, str]:
    return {item.id: full_name(item) for item in week.items}


def destination(truck: Order | ListedLoad) -> str:
    return " · ".join(filter(None, (truck.zone, truck.customer)))


def period(week: Week) -> str:
    return tr("{first} to {last}", first=day(week.first_day), last=day(week.last_day))


def trucks(count: int) -> str:
    return tr_count("{count} truck", "{count} trucks", count)


def nothing_to_load() -> str:
    return tr("Nothing loads here in this plan.")


def day_total(when: date) -> str:
    return tr("Total for {weekday}", weekday=weekday(when))


def shortfall(total: ItemTotal) -> str:
    return tr("Stock short by {units}", units=number(total.short)) if total.short else ""
