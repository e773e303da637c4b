"""A workbook to fill in: every input table, with a small made-up week as the example."""

from datetime import date, timedelta

from solver.exporting.formats.sheets import ExportColumn, Sheet, Styled
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.headings import spelled
from solver.exporting.week_sheets import week_sheets
from solver.tables import Table, week_tables
from solver.text import tr
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week


def template_of(today: date) -> bytes:
    sheets = week_sheets(example_week(today), keep_empty=True)
    guide = Sheet(
        spelled("Summary of the sheets"),
        (ExportColumn(tr("Sheet")), ExportColumn(tr("What to put in it"), "prose")),
        [Styled("ruled", (s.name, _help(t))) for s, t in zip(sheets, week_tables(), strict=True)],
        titles=(
            Styled("title", [tr("A week for Depot Planner")]),
            Styled("remark", [tr("Replace the made-up rows with yours, and keep the headers.")]),
            Styled("remark", [tr("Then save this workbook and open it in Depot Planner.")]),
        ),
        form=True,
    )
    return xlsx_of([guide, *sheets])


def _help(table: Table) -> str:
    if table.template_help:
        return tr(table.template_help)
    return tr("Optional. {explanation}", explanation=tr(table.explanation))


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
