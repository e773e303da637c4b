"""A warehouse's loading list as a sheet, laid out for printing."""

from collections.abc import Iterator, Mapping, Sequence

from solver.exporting import wording
from solver.exporting.formats.names import file_stems
from solver.exporting.formats.sheets import Cell, ExportColumn, Row, Sheet, Styled
from solver.exporting.headings import column, spelled
from solver.exporting.loads import LoadDay, LoadingList
from solver.text import tr
from solver.week import Week

_TICK_BOX = "\N{BALLOT BOX}"


def loading_list_stems(week: Week) -> Sequence[str]:
    """File names, by warehouse. The date keeps one week's lists from replacing another's."""
    return file_stems(
        tr("Loads {date} warehouse {name}", date=week.first_day.isoformat(), name=warehouse.label)
        for warehouse in week.warehouses
    )


def loading_sheet(depot: LoadingList) -> Sheet:
    columns = (
        *(ExportColumn("\N{CHECK MARK}"), column("Load day", "date"), column("Order")),
        *(column("Delivery date", "date"), ExportColumn(tr("Zone and customer"), "prose")),
        *(column("Item"), column("Quantity", "whole"), column("Note", "prose")),
    )
    names = wording.item_names(depot.week)
    rows = [row for loading in depot.days for row in _day_rows(loading, names)]
    return Sheet(
        # This start of the name and the first header keep the list from being read as orders.
        f"{spelled('Loads')} {depot.warehouse.label}",
        columns,
        rows or [Styled("remark", [wording.nothing_to_load()])],
        titles=(
            Styled("title", [wording.list_title(depot)]),
            Styled("remark", [wording.list_subtitle(depot)]),
        ),
        form=True,
    )


def _day_rows(loading: LoadDay, names: Mapping[str, str]) -> Iterator[Row]:
    indent: Sequence[Cell] = [None] * 4
    yield Styled("heading", [wording.day_heading(loading)])
    for load in loading.loads:
        order = load.order
        lines: list[Sequence[Cell]] = [(names[item], units) for item, units in order.lines]
        head = _TICK_BOX, load.day, order.id, order.date, wording.destination(order)
        yield Styled("ruled", (*head, *(lines[0] if lines else (None, None)), load.note))
        yield from ((*indent, None, *line) for line in lines[1:])
    for index, total in enumerate(loading.totals):
        label = None if index else wording.day_total(loading)
        cells = (*indent, label, names[total.item.id], total.quantity, wording.shortfall(total))
        yield Styled("total" if index else "first total", cells)
    yield ()
