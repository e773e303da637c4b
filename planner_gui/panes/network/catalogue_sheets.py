"""The items with their prices, and the warehouses with their names."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from planner_gui.panes.network.sheets import declared_columns
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Editing, Entries, Sheet
from solver.edits import catalogue
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.scoring.totals import item_totals, warehouse_totals
from solver.tables import ITEMS, WAREHOUSES
from solver.text import listing, tr
from solver.week import Item, Warehouse


def item_sheet(evaluation: Evaluation) -> Sheet:
    items, totals = evaluation.week.items, item_totals(evaluation)
    unpriced = totals.needs_price.tolist()

    def tone(row: int) -> str:
        return "bad" * unpriced[row]

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        project = catalogue.change_items(project, items=_changed(items, changes, "item"))
        return catalogue.add_items(project, items=[Item(**_fields(e, "item")) for e in added])

    def question(rows: Sequence[int]) -> str:
        used = [items[r].label for r in rows if totals.in_use[r]]
        text = tr("Delete {items}, with all stock, rules and order lines?", items=listing(used))
        return text if used else ""

    return Sheet(
        keys=[item.id for item in items],
        columns=(
            *(
                replace(column, tone=tone) if column.key == "price" else column
                for column in declared_columns(evaluation.week, ITEMS)
            ),
            Column("ordered", tr("Units ordered"), totals.ordered.tolist(), Kind.WHOLE),
            Column("in_stock", tr("Stock on the last day"), totals.last_stock.tolist(), Kind.WHOLE),
            Column(
                "marks",
                tr("Marks"),
                [tr("Needs a price") if lacks else "" for lacks in unpriced],
                tone=tone,
            ),
        ),
        editing=Editing(
            title=tr(ITEMS.title),
            write=write,
            delete=lambda project, rows: catalogue.delete_items(
                project, items=[items[row].id for row in rows]
            ),
            delete_question=question,
            new_row_hint=tr(ITEMS.new_row_hint),
        ),
        empty_text=tr(ITEMS.empty_text),
    )


def warehouse_sheet(evaluation: Evaluation) -> Sheet:
    places, totals = evaluation.week.warehouses, warehouse_totals(evaluation)

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        changed = _changed(places, changes, "warehouse")
        new = [Warehouse(**_fields(entries, "warehouse")) for entries in added]
        project = catalogue.change_warehouses(project, warehouses=changed)
        return catalogue.add_warehouses(project, warehouses=new)

    def question(rows: Sequence[int]) -> str:
        used = [places[r].label for r in rows if totals.in_use[r]]
        text = tr(
            "Delete {warehouses}, with all stock, rates, rules and options? Orders planned there "
            "are left with no warehouse.",
            warehouses=listing(used),
        )
        return text if used else ""

    return Sheet(
        keys=[place.id for place in places],
        columns=(
            *declared_columns(evaluation.week, WAREHOUSES),
            Column("orders", tr("Orders in the plan"), totals.orders.tolist(), Kind.WHOLE),
        ),
        editing=Editing(
            title=tr(WAREHOUSES.title),
            write=write,
            delete=lambda project, rows: catalogue.delete_warehouses(
                project, warehouses=[places[row].id for row in rows]
            ),
            delete_question=question,
            new_row_hint=tr(WAREHOUSES.new_row_hint),
        ),
        empty_text=tr(WAREHOUSES.empty_text),
    )


def _fields(entries: Entries, id_key: str) -> Entries:
    return {"id" if key == id_key else key: value for key, value in entries.items()}


def _changed(rows: Sequence[Any], changes: Mapping[int, Entries], id_key: str) -> dict[str, Any]:
    return {rows[row].id: rows[row]._replace(**_fields(e, id_key)) for row, e in changes.items()}
