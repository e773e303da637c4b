"""A workbook to fill in: every input table, with a small made-up week as the example."""

from datetime import date, timedelta

from solver.exporting.formats.sheets import ExportColumn, Sheet, Styled
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.headings import spelled
from solver.exporting.week_sheets import week_sheets
from solver.text import mark, tr
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week

# In the order of `week_sheets`.
_HELP = (
    mark(
        "Required. An order is one truck, with a row for each item on it. The date is that of "
        "delivery. Zone and customer may stay empty."
    ),
    mark(
        "The warehouses that one order may load at, with the cost of the trip and its delay in "
        "days. An order that has no rows here takes the rates of its zone."
    ),
    mark(
        "The cost of a trip from each warehouse to each zone, and how many days before delivery "
        "the truck loads. Required, unless every order has options."
    ),
    mark(
        "Required. The units expected on each day before any order is served: a level, not that "
        "day's arrivals. Put your own dates in the header, a column for each day."
    ),
    mark("Required. The price of one unit, which is what a missing unit costs."),
    mark("Optional. A name to show for each warehouse."),
    mark("Optional. A customer that is listed here loads only at the warehouses of its rows."),
    mark("Optional. An order with this item cannot load at this warehouse."),
    mark("Optional. Extra days of delay for an item from a warehouse, between two delivery dates."),
    mark("Optional. The warehouse that the greedy method tries first for a zone."),
    mark("Optional. Nothing loads at the warehouse from the first date to the last."),
)


def template_of(today: date) -> bytes:
    sheets = week_sheets(example_week(today), keep_empty=True)
    guide = Sheet(
        spelled("Summary of the sheets"),
        (ExportColumn(tr("Sheet")), ExportColumn(tr("What to put in it"), "prose")),
        [Styled("ruled", (s.name, tr(text))) for s, text in zip(sheets, _HELP, strict=True)],
        titles=(
            Styled("title", [tr("A week for Depot Planner")]),
            Styled("remark", [tr("Replace the made-up rows with yours, and keep the headers.")]),
            Styled("remark", [tr("Then save this workbook and open it in Depot Planner.")]),
        ),
        form=True,
    )
    return xlsx_of([guide, *sheets])


def example_week(today: date) -> Week:
    """It starts on the next Monday. The cheapest trips would leave Madrid short of crates."""
    monday = today + timedelta(7 - today.weekday())
    tuesday, thursday = monday + timedelta(1), monday + timedelta(3)
    crates, pallets = Line("C1", 800), Line("P1", 40)
    return Week(
        first_day=monday,
        orders=(
            Order("1001", tuesday, (crates, pallets), (), "Toledo", tr("Customer {n}", n=1)),
            Order("1002", tuesday, (crates,), (), "Cuenca", tr("Customer {n}", n=2)),
            Order("1003", thursday, (pallets,), (Option("VAL", 95.0),), "Cuenca"),
        ),
        stock={
            ("MAD", "C1"): tuple(range(900, 1600, 100)),
            ("MAD", "P1"): (120,) * 7,
            ("VAL", "C1"): tuple(range(2000, 3400, 200)),
            ("VAL", "P1"): (60,) * 7,
        },
        items=(Item("C1", 3.5, tr("Crate")), Item("P1", 12.0, tr("Pallet"))),
        warehouses=(Warehouse("MAD", "Madrid"), Warehouse("VAL", "Valencia")),
        rates=(
            *(Rate("Toledo", "MAD", 110.0), Rate("Toledo", "VAL", 390.5, 1)),
            *(Rate("Cuenca", "MAD", 185.0), Rate("Cuenca", "VAL", 220.0, 1)),
        ),
    )
