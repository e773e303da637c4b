"""The call list and the purchase list, laid out for printing. Neither is ever read as input."""

from collections.abc import Sequence
from pathlib import Path

from solver.exporting import wording
from solver.exporting.formats.sheets import ExportColumn, Row, Sheet, Styled
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.headings import column, spelled
from solver.remedies.calls import Call, calls_of
from solver.remedies.decisions import answer_to
from solver.remedies.proposal import Proposal
from solver.review.wording import item_name
from solver.scoring.supply.trucks import cost_of_purchase
from solver.storage.atomic import naming, replace_files
from solver.text import mark, money, number, tr, tr_count
from solver.week import Purchase, Week

_ANSWERS = {"open": "", "agreed": mark("Agreed"), "refused": mark("Refused")}


def call_sheet(proposal: Proposal, week: Week) -> Sheet:
    """`week` is the project's as it now stands, and tells who has agreed or refused."""
    proposed = proposal.before.week
    columns = (
        *(
            column("Order"),
            ExportColumn(tr("On the truck"), "prose"),
            column("Delivery date", "date"),
        ),
        *(ExportColumn(tr("New date"), "date"), ExportColumn(tr("Worth"), "money")),
        ExportColumn(tr("Answer")),
    )
    rows: list[Row] = []
    for call in calls_of(proposal):
        rows.append(Styled("heading", [_heading(call)]))
        for each in call.postponements:
            lines = proposed.orders[proposed.order_index[each.order]].lines
            load = "; ".join(
                tr(
                    "{item}: {units}",
                    item=item_name(proposed, item, opening=True),
                    units=number(units),
                )
                for item, units in lines
            )
            answer = tr(_ANSWERS[answer_to(week, each)])
            rows.append(
                Styled("ruled", (each.order, load, each.date, each.new_date, each.worth, answer))
            )
    remark = tr("No date counts until the customer has agreed to it.")
    return Sheet(
        spelled("To call"),
        columns,
        rows or [Styled("remark", [tr("No later date is proposed.")])],
        titles=_titles(tr("Call list"), proposed, remark),
        form=True,
    )


def purchase_sheet(week: Week, purchases: Sequence[Purchase], *, presumes: bool = True) -> Sheet:
    """`presumes` tells that the list counts on remedies that are only proposed."""
    columns = (
        *(column("Item"), ExportColumn(tr("Needed by"), "date")),
        *(ExportColumn(tr("Units to buy"), "whole"), ExportColumn(tr("Unit price"), "money")),
        ExportColumn(tr("Cost to buy"), "money"),
    )
    rows: list[Row] = []
    for warehouse in week.warehouses:
        if needed := [each for each in purchases if each.warehouse == warehouse.id]:
            title = tr("Warehouse {name}", name=wording.full_name(warehouse))
            rows.append(Styled("heading", [title]))
        for each in needed:
            item = week.items[week.item_index[each.item]]
            cells = each.date, each.quantity, item.price, cost_of_purchase(week, each)
            rows.append(Styled("ruled", (wording.full_name(item), *cells)))
    if purchases:
        units = sum(each.quantity for each in purchases)
        cost = sum(cost_of_purchase(week, each) for each in purchases)
        rows.append(Styled("first total", (tr("Total"), None, units, None, cost)))
    remark = tr("What is still short once the proposed later dates and transfers are accepted.")
    if not presumes:
        remark = tr("What the plan leaves short, with the remedies accepted so far.")
    return Sheet(
        spelled("To buy"),
        columns,
        rows or [Styled("remark", [tr("Nothing has to be bought.")])],
        titles=_titles(tr("Purchase list"), week, remark),
        form=True,
    )


def write_workbook(path: Path, sheet: Sheet) -> None:
    with naming(path):
        content = xlsx_of([sheet])
    replace_files({path: content})


def _heading(call: Call) -> str:
    who = call.customer or (tr("Zone {zone}", zone=call.zone) if call.zone else tr("No zone"))
    orders = tr_count("{count} order", "{count} orders", len(call.postponements))
    return f"{who} · {orders} · {money(call.worth)}"


def _titles(title: str, week: Week, remark: str) -> tuple[Styled, ...]:
    return Styled("title", [title]), Styled("remark", [f"{wording.period(week)} · {remark}"])
