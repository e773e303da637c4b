"""Phrases that the workbook and both forms of the loading list share."""

from solver.exporting.loads import ItemTotal, LoadDay, LoadingList
from solver.text import day, number, tr, tr_count, weekday
from solver.week import Item, Order, Warehouse, Week


def full_name(thing: Item | Warehouse) -> str:
    """With the id, which is what stands on a pallet's label or a delivery note."""
    if not thing.name or thing.name.casefold() == thing.id.replace("-", " ").casefold():
        return thing.label
    return f"{thing.id} · {thing.name}"


def item_names(week: Week) -> dict[str, str]:
    return {item.id: full_name(item) for item in week.items}


def destination(order: Order) -> str:
    return " · ".join(filter(None, (order.zone, order.customer)))


def period(week: Week) -> str:
    return tr("{first} to {last}", first=day(week.first_day), last=day(week.last_day))


def trucks(count: int) -> str:
    return tr_count("{count} truck", "{count} trucks", count)


def list_title(depot: LoadingList) -> str:
    return tr("Loading list for warehouse {warehouse}", warehouse=full_name(depot.warehouse))


def list_subtitle(depot: LoadingList) -> str:
    return f"{period(depot.week)} · {trucks(len(depot.loads))}"


def nothing_to_load() -> str:
    return tr("Nothing loads here in this plan.")


def day_heading(loading: LoadDay) -> str:
    return f"{weekday(loading.day)} {day(loading.day)} · {trucks(len(loading.loads))}"


def day_total(loading: LoadDay) -> str:
    return tr("Total for {weekday}", weekday=weekday(loading.day))


def shortfall(total: ItemTotal) -> str:
    return tr("Stock short by {units}", units=number(total.short)) if total.short else ""
