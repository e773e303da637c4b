"""An import into an open project: which week it builds on, and what a plan in it changes."""

from dataclasses import replace

from solver.errors import Place
from solver.importing.assembly.assemble import assemble
from solver.importing.assembly.selection import Selection
from solver.importing.assembly.supplies import with_supplies_settled
from solver.importing.parts import OrdersPart, PlanPart, StockPart
from solver.importing.reading_log import ReadingLog
from solver.plan import Plan
from solver.project import Project
from solver.text import day, listing, tr
from solver.updating.carrying import updated
from solver.updating.next_week import handed_on, is_new_week
from solver.updating.notices import new_week_notice
from solver.updating.report import Update
from solver.updating.trucks import match_trucks
from solver.week import Week

_FEW_ORDERS = 5


def with_imported_tables(
    project: Project, selection: Selection, log: ReadingLog
) -> tuple[Project, Update | None, int | None]:
    """The project with the selected tables, what that did, and the stock export that is used."""
    if _starts_next_week(project, selection, log):
        fresh = handed_on(project)
        week, export = assemble(selection, fresh.week, log)
        log.warnings.append(new_week_notice(week))
        update = Update(added=week.orders, removed=project.week.orders, new_week=True)
        return replace(fresh, week=week), update, export
    if log.options.keep_other_rows and (orders := selection.part(OrdersPart)):
        _require_same_numbering(project.week, orders, log)
    week, export = assemble(selection, project.week, log, planned=bool(project.plan.assignments))
    if stock := selection.part(StockPart):
        week = with_supplies_settled(project.week, week, stock.place, log)
    if log.errors:
        return replace(project, week=week), None, export
    project, update, notices = updated(project, week)
    place = selection.parts[0].place
    log.warnings += [replace(notice, place=place) for notice in notices]
    return project, update, export


def _require_same_numbering(week: Week, part: OrdersPart, log: ReadingLog) -> None:
    """Rows are added by id, which would overwrite some trucks and double others."""
    earlier = match_trucks(week.orders, part.orders)
    clashes = sum(new != old and new in week.order_index for new, old in earlier.items())
    if clashes > max(_FEW_ORDERS, len(part.orders) / 10):
        cause = tr(
            "These orders are numbered anew, so they cannot be added to the week's by number. "
            "Import them without keeping the other rows."
        )
        log.error(cause, part.place)


def _starts_next_week(project: Project, selection: Selection, log: ReadingLog) -> bool:
    orders, stock = selection.part(OrdersPart), selection.part(StockPart)
    if log.options.next_week and not orders:
        log.error(tr("The next week needs its own orders and stock: add both."), Place())
        log.raise_errors()
    if not orders or (log.options.keep_other_rows and not log.options.next_week):
        return False
    if not log.options.next_week and not is_new_week(
        project.week, orders.orders, with_stock=bool(stock)
    ):
        return False
    if not stock:
        cause = tr(
            "These orders, from {first} on, start a new week. Import its stock together with them.",
            first=day(min((order.date for order in orders.orders), default=project.week.last_day)),
        )
        log.error(cause, orders.place)
        log.raise_errors()
    return True


def with_imported_plan(current: Plan, new: Plan, part: PlanPart, log: ReadingLog) -> Plan:
    """Orders that the file does not name stay as they are. So do notes, and pins if it has none."""
    named = part.orders
    assignments = {o: at for o, at in current.assignments.items() if o not in named}
    assignments |= new.assignments
    moved = {order for order in named if assignments.get(order) != current.assignments.get(order)}
    if not part.has_pins and (unpinned := sorted(current.pins & moved)):
        cause = tr(
            "The plan moves pinned orders, which lose their pin: {orders}.",
            orders=listing(unpinned),
        )
        log.warn(cause, part.place, tuple(unpinned))
    return replace(
        current,
        name=new.name if named >= current.assignments.keys() else current.name,
        assignments=assignments,
        pins=(current.pins - (named if part.has_pins else moved)) | new.pins,
        notes={**current.notes, **new.notes},
        remainder=current.remainder - moved,
        reviewed=current.reviewed - moved,
    )
