"""Accept, refuse and withdraw remedies. Each is one edit of the project, and a line of its history.

Accepting a part and withdrawing both re-plan with few moves, which takes about as long as a quick
solve. Stop cuts only that re-plan short: the remedies are applied all the same.
"""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Literal

from solver.edits.effects import require_items, require_orders, require_warehouses
from solver.edits.orders import agree_dates
from solver.edits.values import require_known
from solver.errors import InputError
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies.applying import with_dates, with_trucks
from solver.remedies.decided_plans import bought_since, proposed_plan, recorded, replanned
from solver.remedies.proposal import Postponement, Proposal
from solver.scoring.supply.trucks import TransferTruck, truck_key
from solver.scoring.supply.wording import counted
from solver.text import listing, mark, tr, tr_count
from solver.week import Purchase, Refusal, Week

Answer = Literal["open", "agreed", "refused"]


def answer_to(week: Week, postponement: Postponement) -> Answer:
    row = week.order_index.get(postponement.order)
    if row is not None and week.orders[row].date == postponement.new_date:
        return "agreed"
    return "refused" if any(r.order == postponement.order for r in week.refusals) else "open"


def has_truck(week: Week, truck: TransferTruck) -> bool:
    return any(truck_key(row) == truck_key(truck) for row in week.transfers)


def accept_all(
    project: Project,
    proposal: Proposal,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    purchases: bool = False,
) -> Project:
    """All that has not been refused. With none refused, that gives exactly `proposal.after`."""
    week = project.week
    return accept(
        project,
        proposal,
        on_progress,
        should_stop,
        orders=[each.order for each in proposal.postponements if answer_to(week, each) == "open"],
        transfers=[truck.id for truck in proposal.transfers],
        purchases=proposal.purchases if purchases else (),
    )


def accept(
    project: Project,
    proposal: Proposal,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    orders: Collection[str] = (),
    transfers: Collection[str] = (),
    purchases: Iterable[Purchase] = (),
) -> Project:
    """Accept these parts of a proposal. What is accepted already is passed over.

    Once all its postponements and transfers are in, the plan is the proposal's own, unless the
    week or the pins have changed meanwhile.
    """
    week = project.week
    later, trucks = _new_parts(week, proposal, orders, transfers)
    already = bought_since(week, proposal)
    bought = [row for row in purchases if row not in already]
    require_warehouses(week, (row.warehouse for row in bought))
    require_items(week, (row.item for row in bought))
    dates = {each.order: each.new_date for each in later}
    remedied = with_trucks(with_dates(week, dates), trucks)
    if bought or dates:
        refusals = tuple(row for row in week.refusals if row.order not in dates)
        remedied = replace(remedied, purchases=(*week.purchases, *bought), refusals=refusals)
    plan = proposed_plan(replace(project, week=remedied), proposal)
    if plan is None:
        if remedied is week:
            return project
        places = {e.order: e.warehouse for e in later if e.order not in project.plan.pins}
        start = {**(project.plan.assignments or proposal.before.plan.assignments), **places}
        plan = replanned(project, remedied, start, on_progress, should_stop)
    if remedied is week and plan.assignments == project.plan.assignments:
        return project
    parts = counted(len(later), len(trucks), len(bought))
    text = tr("Accepted {remedies}", remedies=parts) if parts else tr("Accepted the proposed moves")
    start_plan = project.plan if project.plan.assignments else proposal.before.plan
    return recorded(replace(project, plan=start_plan), remedied, plan, text, tuple(dates))


def buy(project: Project, *, purchases: Collection[Purchase]) -> Project:
    """Accept rows of the plan's own purchase list. The plan stays, as they were chosen for it."""
    if not purchases:
        return project
    week = project.week
    require_warehouses(week, (row.warehouse for row in purchases))
    require_items(week, (row.item for row in purchases))
    text = tr("Accepted {remedies}", remedies=counted(0, 0, len(purchases)))
    bought = replace(week, purchases=(*week.purchases, *purchases))
    return recorded(project, bought, project.plan, text, ())


def refuse(project: Project, proposal: Proposal, *, orders: Collection[str]) -> Project:
    """The customers said no. The plan stays, and no later search proposes these orders."""
    week = project.week
    later, _ = _new_parts(week, proposal, orders, ())
    new = [Refusal(e.order, e.new_date) for e in later if answer_to(week, e) == "open"]
    if not new:
        return project
    names = tuple(row.order for row in new)
    text = tr_count(
        "A later date was refused for order {orders}",
        "Later dates were refused for orders {orders}",
        len(names),
        orders=listing(names),
    )
    return recorded(
        project, replace(week, refusals=(*week.refusals, *new)), project.plan, text, names
    )


def forget_refusals(project: Project, *, orders: Collection[str]) -> Project:
    kept = tuple(row for row in project.week.refusals if row.order not in orders)
    if kept == project.week.refusals:
        return project
    return replace(project, week=replace(project.week, refusals=kept))


def withdraw(
    project: Project,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    orders: Collection[str] = (),
    transfers: Collection[str] = (),
    purchases: Iterable[Purchase] = (),
) -> Project:
    """Take back accepted remedies: these orders return to the dates first asked for."""
    week, plan = project.week, project.plan
    require_orders(week, orders)
    require_known(
        transfers, {row.transfer for row in week.transfers}, mark("There is no transfer {name}.")
    )
    agreed = [name for name in orders if week.orders[week.order_index[name]].asked_date]
    _require_not_shipped(week, agreed)
    left = list(week.purchases)
    for row in purchases:
        if row in left:
            left.remove(row)
    plain = replace(
        agree_dates(project, dates=dict.fromkeys(agreed)).week,
        transfers=tuple(row for row in week.transfers if row.transfer not in transfers),
        purchases=tuple(left),
    )
    parts = counted(len(agreed), len(set(transfers)), len(week.purchases) - len(left))
    if not parts:
        return project
    if plan.assignments:
        # At its old warehouse, an order that returns could join a frozen day.
        free = set(agreed) - plan.pins if plan.frozen_through else ()
        start = {order: place for order, place in plan.assignments.items() if order not in free}
        plan = replanned(project, plain, start, on_progress, should_stop)
    return recorded(project, plain, plan, tr("Withdrew {remedies}", remedies=parts), tuple(agreed))


def _new_parts(
    week: Week, proposal: Proposal, orders: Collection[str], transfers: Collection[str]
) -> tuple[list[Postponement], list[TransferTruck]]:
    """Those that are not in the week yet. Raises `InputError` where the week has outrun one."""
    unknown = mark("The proposal does not hold {name}.")
    require_known(orders, {each.order for each in proposal.postponements}, unknown)
    require_known(transfers, {truck.id for truck in proposal.transfers}, unknown)
    later = [
        e for e in proposal.postponements if e.order in orders and answer_to(week, e) != "agreed"
    ]
    trucks = [t for t in proposal.transfers if t.id in transfers and not has_truck(week, t)]
    _require_not_shipped(week, [each.order for each in later])

    def essence(of: Week, name: str) -> tuple[object, ...]:
        order = of.orders[of.order_index[name]] if name in of.order_index else None
        return (order.date, order.lines, order.zone, order.customer) if order else ()

    outrun = [
        e.order for e in later if essence(week, e.order) != essence(proposal.before.week, e.order)
    ]
    taken = {row.transfer for row in week.transfers}
    outrun += [
        truck.id
        for truck in trucks
        if truck.id in taken
        or truck.date < (week.first_open_day or week.first_day)
        or not {truck.from_warehouse, truck.to_warehouse} <= week.warehouse_index.keys()
        or not {item for item, _ in truck.lines} <= week.item_index.keys()
    ]
    if outrun:
        raise InputError(
            tr(
                "The week has changed under these remedies: {names}. Find remedies again.",
                names=listing(outrun),
            )
        )
    return later, trucks


def _require_not_shipped(week: Week, orders: Iterable[str]) -> None:
    if gone := [order for order in orders if order in week.shipment_of]:
        raise InputError(
            tr("These orders have shipped, and keep their date: {orders}.", orders=listing(gone))
        )
