"""The depots' loading lists as PDF."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from planner_gui.printing.blocks import Group, Paragraph, PrintColumn, Row, Section, Table
from planner_gui.printing.pdf import pdf_of
from solver.exporting import wording
from solver.exporting.lists.batch import DepotDay, DepotList, full_batch
from solver.exporting.loads import unassigned_orders
from solver.exporting.writing import Sent, evaluation_of, write_loading_lists
from solver.issued import Issued
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.storage.atomic import replace_files
from solver.text import day, number, tr
from solver.week import Line

_PAGE_WIDTH, _LETTER_WIDTH = 520, 5.6  # roughly, in points


class _Truck(NamedTuple):
    change: str
    number: str
    delivery: date
    destination: str
    lines: Sequence[Line]
    remark: str


def write_all_lists(path: Path, project: Project) -> Sent:
    """One document. Orders that are on no list come last, so that none is forgotten."""
    evaluation = evaluation_of(project)
    batch = full_batch(evaluation, project.issued)
    sections = [_section(depot) for depot in batch.lists]
    if evaluation.figures.unassigned:
        sections.append(_unassigned_section(evaluation))
    title = tr("Loading lists")
    empty = Section(title, wording.period(project.week), [Paragraph(wording.nothing_to_load())])
    replace_files({path: pdf_of(sections or [empty], title=title, footer=_footer())})
    return Sent(batch.issued)


def write_depot_files(folder: Path, project: Project, since: Issued | None = None) -> Sent:
    """A workbook and a PDF for each warehouse; with `since`, of what has changed there."""
    footer = _footer()

    def pdf(depot: DepotList) -> bytes:
        return pdf_of([_section(depot)], title=depot.title, footer=footer)

    return write_loading_lists(folder, project, pdf, since=since)


def _footer() -> str:
    """After a re-plan, a depot must be able to tell the newer list."""
    now = datetime.now()
    return tr("Written on {date} at {time}", date=day(now.date()), time=f"{now:%H:%M}")


def _section(depot: DepotList) -> Section:
    names = wording.item_names(depot.week)
    groups = [_day_group(loading, names) for loading in depot.days]
    columns = _columns([truck for loading in depot.days for truck in _trucks(loading)], names)
    body = Table(columns, groups) if groups else Paragraph(wording.nothing_to_load())
    return Section(depot.title, depot.subtitle, [body])


def _trucks(loading: DepotDay) -> list[_Truck]:
    return [
        _Truck(change, shown, load.delivery, destination, load.lines, remark)
        for load, shown, destination, remark, change in loading.entries
    ]


def _columns(trucks: Sequence[_Truck], names: Mapping[str, str]) -> list[PrintColumn]:
    """A quantity must stand close to its item, so spare width goes to the notes."""
    items = {names.get(item, item) for truck in trucks for item, _ in truck.lines}
    of_changes = any(truck.change for truck in trucks)
    destinations = (truck.destination for truck in trucks)
    fitted = [
        PrintColumn("", 16),
        *([PrintColumn(tr("Change"), 66)] if of_changes else []),
        PrintColumn(tr("Order"), _width((truck.number for truck in trucks), 44, 90)),
        PrintColumn(tr("Delivery"), 60),
        PrintColumn(tr("Zone and customer"), _width(destinations, 100, 100 if of_changes else 150)),
        PrintColumn(tr("Item"), _width(items, 50, 130)),
        PrintColumn(tr("Quantity"), 54, right=True),
        PrintColumn("", 8),
    ]
    return [*fitted, PrintColumn(tr("Note"), max(90, _PAGE_WIDTH - sum(c.share for c in fitted)))]


def _width(texts: Iterable[str], least: int, most: int) -> float:
    return min(max(least, 10 + _LETTER_WIDTH * max(map(len, texts), default=0)), most)


def _day_group(loading: DepotDay, names: Mapping[str, str]) -> Group:
    rows = [_truck_row(truck, names) for truck in _trucks(loading)]
    if totals := loading.totals:
        items = tuple(names[total.item.id] for total in totals)
        quantities = tuple(number(total.quantity) for total in totals)
        short = tuple(map(wording.shortfall, totals))
        label = wording.day_total(loading.day)
        rows.append(Row(("", "", "", label, items, quantities, "", short), bold=True))
    return Group(rows, loading.heading)


def _truck_row(truck: _Truck, names: Mapping[str, str]) -> Row:
    items = tuple(names.get(line.item, line.item) for line in truck.lines)
    quantities = tuple(number(line.quantity) for line in truck.lines)
    head = "", *filter(None, [truck.change]), truck.number, day(truck.delivery), truck.destination
    return Row((*head, items, quantities, "", truck.remark), tick_box=True)


def _unassigned_section(evaluation: Evaluation) -> Section:
    week, notes = evaluation.week, evaluation.plan.notes
    names = wording.item_names(week)
    trucks = [
        _Truck("", o.id, o.date, wording.destination(o), o.lines, notes.get(o.id, ""))
        for o in unassigned_orders(evaluation)
    ]
    table = Table(_columns(trucks, names), [Group([_truck_row(truck, names) for truck in trucks])])
    subtitle = f"{wording.period(week)} · {wording.trucks(len(trucks))}"
    return Section(tr("Orders without a warehouse"), subtitle, [table])
