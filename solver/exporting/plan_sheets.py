"""The plan as tables: order by order, and added up by warehouse and day."""

from solver.exporting.formats.sheets import ExportColumn, Row, Sheet
from solver.exporting.headings import column, spelled
from solver.exporting.loads import LoadingList, loads_of
from solver.exporting.wording import full_name
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.text import tr
from solver.week import Week


def plain_plan_sheet(project: Project) -> Sheet:
    """For scripts: the same four columns in every language."""
    plan = project.plan
    rows = [
        (name, plan.assignments.get(name), "yes" * (name in plan.pins), plan.notes.get(name))
        for name in project.week.order_index
    ]
    return Sheet(
        "plan", [ExportColumn(name) for name in ("order", "warehouse", "pinned", "note")], rows
    )


def plan_sheet(evaluation: Evaluation) -> Sheet:
    """An order at a warehouse that it cannot use keeps it, but has no load day and no cost."""
    week, plan, yes = evaluation.week, evaluation.plan, spelled("yes")
    trips = {load.order.id: (load.day, load.cost) for load in loads_of(evaluation)}
    columns = (
        *(column("Order"), column("Warehouse"), column("Load day", "date")),
        *(column("Delivery date", "date"), column("Zone"), column("Customer")),
        *(column("Transport cost", "money"), column("Pinned"), column("Note", "prose")),
        *([ExportColumn(tr("Has shipped"))] if week.shipments else []),
    )
    rows: list[Row] = []
    for order in week.orders:
        day, cost = trips.get(order.id, (None, None))
        where = order.id, plan.assignments.get(order.id), day, order.date
        said = yes * (order.id in plan.pins), plan.notes.get(order.id)
        shipped = [yes * (order.id in week.shipment_of)] if week.shipments else []
        rows.append((*where, order.zone, order.customer, cost, *said, *shipped))
    return Sheet(tr("Plan"), columns, rows, frozen_columns=1)


def loads_sheet(week: Week, depots: list[LoadingList]) -> Sheet:
    days = [(depot.warehouse, loading) for depot in depots for loading in depot.days]
    loaded = {total.item for _, loading in days for total in loading.totals}
    items = [item for item in week.items if item in loaded]
    columns = (
        *(column("Warehouse"), column("Load day", "date"), ExportColumn(tr("Trucks"), "whole")),
        *(column("Transport cost", "money"), ExportColumn(tr("Units"), "whole")),
        *(ExportColumn(item.name or tr("Item {id}", id=item.id), "whole") for item in items),
    )
    rows: list[Row] = []
    for warehouse, loading in days:
        units = {total.item: total.quantity for total in loading.totals}
        cost = sum(load.cost for load in loading.loads)
        figures = len(loading.loads), cost, sum(units.values())
        rows.append((full_name(warehouse), loading.day, *figures, *map(units.get, items)))
    return Sheet(spelled("Loads"), columns, rows, frozen_columns=2)
