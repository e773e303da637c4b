"""The depots' loading lists as PDF."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path

from planner_gui.printing.blocks import Group, Paragraph, PrintColumn, Row, Section, Table
from planner_gui.printing.pdf import pdf_of
from solver.exporting import wording
from solver.exporting.loads import LoadDay, LoadingList, loading_lists, unassigned_orders
from solver.exporting.writing import evaluation_of, write_loading_lists
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.storage.atomic import replace_files
from solver.text import day, number, tr
from solver.week import Order

_PAGE_WIDTH, _LETTER_WIDTH = 520, 5.6  # roughly, in points


def write_all_lists(path: Path, project: Project) -> None:
    """One document. Orders that are on no list come last, so that none is forgotten."""
    evaluation = evaluation_of(project)
    sections = [_section(depot) for depot in loading_lists(evaluation)]
    if evaluation.figures.unassigned:
        sections.append(_unassigned_section(evaluation))
    title = tr("Loading lists")
    empty = Section(title, wording.period(project.week), [Paragraph(wording.nothing_to_load())])
    replace_files({path: pdf_of(sections or [empty], title=title, footer=_footer())})


def write_depot_files(folder: Path, project: Project) -> None:
    """A workbook and a PDF for each warehouse."""
    footer = _footer()

    def pdf(depot: LoadingList) -> bytes:
        return pdf_of([_section(depot)], title=wording.list_title(depot), footer=footer)

    write_loading_lists(folder, project, pdf)


def _footer() -> str:
    """After a re-plan, a depot must be able to tell the newer list."""
    now = datetime.now()
    return tr("Written on {date} at {time}", date=day(now.date()), time=f"{now:%H:%M}")


def _section(depot: LoadingList) -> Section:
    names = wording.item_names(depot.week)
    groups = [_day_group(loading, names) for loading in depot.days]
    columns = _columns([load.order for load in depot.loads], names)
    body = Table(columns, groups) if groups else Paragraph(wording.nothing_to_load())
    return Section(wording.list_title(depot), wording.list_subtitle(depot), [body])


def _columns(orders: Sequence[Order], names: Mapping[str, str]) -> list[PrintColumn]:
    """A quantity must stand close to its item, so spare width goes to the notes."""
    items = {names[line.item] for order in orders for line in order.lines}
    fitted = [
        PrintColumn("", 16),
        PrintColumn(tr("Order"), _width((order.id for order in orders), 44, 90)),
        PrintColumn(tr("Delivery"), 60),
        PrintColumn(tr("Zone and customer"), _width(map(wording.destination, orders), 100, 150)),
        PrintColumn(tr("Item"), _width(items, 44, 130)),
        PrintColumn(tr("Quantity"), 54, right=True),
        PrintColumn("", 8),
    ]
    return [*fitted, PrintColumn(tr("Note"), max(90, _PAGE_WIDTH - sum(c.share for c in fitted)))]


def _width(texts: Iterable[str], least: int, most: int) -> float:
    return min(max(least, 10 + _LETTER_WIDTH * max(map(len, texts), default=0)), most)


def _day_group(loading: LoadDay, names: Mapping[str, str]) -> Group:
    rows = [_order_row(load.order, load.note, names) for load in loading.loads]
    if totals := loading.totals:
        items = tuple(names[total.item.id] for total in totals)
        quantities = tuple(number(total.quantity) for total in totals)
        short = tuple(map(wording.shortfall, totals))
        label = wording.day_total(loading)
        rows.append(Row(("", "", "", label, items, quantities, "", short), bold=True))
    return Group(rows, wording.day_heading(loading))


def _order_row(order: Order, note: str, names: Mapping[str, str]) -> Row:
    items = tuple(names[line.item] for line in order.lines)
    quantities = tuple(number(line.quantity) for line in order.lines)
    head = "", order.id, day(order.date), wording.destination(order)
    return Row((*head, items, quantities, "", note), tick_box=True)


def _unassigned_section(evaluation: Evaluation) -> Section:
    week, notes = evaluation.week, evaluation.plan.notes
    names = wording.item_names(week)
    orders = unassigned_orders(evaluation)
    rows = [_order_row(order, notes.get(order.id, ""), names) for order in orders]
    table = Table(_columns(orders, names), [Group(rows)])
    subtitle = f"{wording.period(week)} · {wording.trucks(len(rows))}"
    return Section(tr("Orders without a warehouse"), subtitle, [table])
