"""A depot's list as a sheet, laid out for printing."""

from collections.abc import Iterator, Mapping, Sequence

from solver.exporting import wording
from solver.exporting.formats.sheets import Cell, ExportColumn, Row, Sheet, Styled
from solver.exporting.headings import column, spelled
from solver.exporting.lists.batch import DepotDay, DepotList
from solver.text import tr

CHECK_MARK, _TICK_BOX = "\N{CHECK MARK}", "\N{BALLOT BOX}"


def loading_sheet(depot: DepotList) -> Sheet:
    # A change stands under the heading of its day, which leaves that column for its kind.
    second = ExportColumn(tr("Change")) if depot.of_changes else column("Load day", "date")
    columns = (
        *(ExportColumn(CHECK_MARK), second, column("Order")),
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
        titles=(Styled("title", [depot.title]), Styled("remark", [depot.subtitle])),
        form=True,
    )


def _day_rows(loading: DepotDay, names: Mapping[str, str]) -> Iterator[Row]:
    indent: Sequence[Cell] = [None] * 4
    yield Styled("heading", [loading.heading])
    for load, number, destination, remark, change in loading.entries:
        lines: list[Sequence[Cell]] = [(names.get(item, item), units) for item, units in load.lines]
        head = _TICK_BOX, change or load.day, number, load.delivery, destination
        yield Styled("ruled", (*head, *(lines[0] if lines else (None, None)), remark))
        yield from ((*indent, None, *line) for line in lines[1:])
    for index, total in enumerate(loading.totals):
        label = None if index else wording.day_total(loading.day)
        cells = (*indent, label, names[total.item.id], total.quantity, wording.shortfall(total))
        yield Styled("total" if index else "first total", cells)
    yield ()
