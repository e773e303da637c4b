"""What a file holds that writing over it would lose.

An output may replace an earlier one of its own kind. It is known by content, whatever its name.
Each function gives the reason for not replacing the file, or "".
"""

from collections import Counter
from pathlib import Path
from typing import Literal

from solver.errors import InputError
from solver.importing.assembly.own_exports import is_named_stock_after, is_stock_after
from solver.importing.contents import Source
from solver.importing.options import DEFAULT_OPTIONS, ReadOptions
from solver.importing.parts import OrdersPart, PlanPart, StockExport, StockPart
from solver.importing.reading_log import ReadingLog
from solver.importing.sources import read_source, read_sources
from solver.plan import Plan
from solver.project import Project
from solver.storage.file_bytes import read_bytes
from solver.storage.project_file import is_project, load_project
from solver.tables import row_tables
from solver.text import tr
from solver.week import Week

Content = Literal["plan", "stock", "other"]

_HEAD_BYTES = 100


def work_in_file(
    path: Path,
    content: Content,
    week: Week | None = None,
    plan: Plan | None = None,
    options: ReadOptions = DEFAULT_OPTIONS,
) -> str:
    """With `plan`, an earlier plan also counts if that one has none of its pins and notes."""
    if not path.is_file():
        return ""
    source = read_source(path, ReadingLog(options=options))
    kinds = {table.kind for table in source.seen} - {"", "report"}
    if source.is_project:
        return tr("This file is a project.")
    if source.is_exported and source.passed_over:
        return tr("This workbook has sheets that were added after it was exported.")
    if content == "stock" and week and _is_earlier_stock_after(source, week):
        return ""
    if kinds - {"plan"} and not (source.is_exported and content == "plan"):
        return tr("This file holds input, such as a week's orders or stock.")
    if kinds and content != "plan":
        return tr("This file holds a plan.")
    earlier = next((part.plan for part in source.parts if isinstance(part, PlanPart)), None)
    if plan and earlier and (said := _said(earlier)) and not said & _said(plan):
        return tr("This file holds pins or notes that the new plan lacks.")
    return ""


def work_in_project(path: Path, project: Project | None, *, was_read: bool) -> str:
    """A project that `was_read` lives on in `project`, unless another week or plan displaced it."""
    try:
        if not path.is_file() or not (head := read_bytes(path, _HEAD_BYTES)):
            return ""
        if not is_project(head, path):
            return ""
        earlier = load_project(path)
    except InputError:
        return tr("This project cannot be opened, and may hold work.")
    if project is None:
        project = Project(week=earlier.week)
    if was_read:
        if earlier.week.orders and not _overlap(earlier.week, project.week):
            return tr("This project is of another week.")
        # An update names the pins and notes of the trucks that are gone.
        same_orders = project.week.orders == earlier.week.orders
        lost = same_orders and bool(_said(earlier.plan) - _said(project.plan))
    else:
        lost = bool(_work(earlier) - _work(project))
        if _overlap(earlier.week, project.week):
            lost = lost or bool(_filled(earlier.week) - _filled(project.week))
    return tr("This project holds work that would be lost, such as pins or notes.") if lost else ""


def _said(plan: Plan) -> Counter[object]:
    """Without the orders' ids, which a newer export changes."""
    return Counter[object]([*plan.notes.values(), *[True] * len(plan.pins)])


def _work(project: Project) -> set[object]:
    """What a planner adds to the files of a week."""
    plan, week = project.plan, project.week
    named = (each.name for each in project.kept_plans if each.name not in project.automatic_plans)
    return {
        *(("pin", order, plan.assignments.get(order)) for order in plan.pins),
        *(("flag", order) for order in plan.flagged | plan.reviewed),
        *(("plan", name) for name in named),
        *plan.notes.items(),
        *plan.history,
        *(project.issued.loads if project.issued else ()),
        *(order for order in week.orders if order.asked_date),
    }


def _filled(week: Week) -> set[str]:
    """Rows that differ may come from newer files. A table that is gone was typed by hand."""
    tables = {table.name for table in row_tables() if table.rows(week)}
    named = any(each.name for each in week.warehouses) or any(each.name for each in week.items)
    return tables | ({"names"} if named else set())


def _is_earlier_stock_after(source: Source, week: Week) -> bool:
    """It has the company's blocks, like the stock itself, so only its figures or place tell."""
    if len(source.parts) != 1 or not isinstance(stock := source.parts[0], StockPart):
        return False
    if not stock.in_blocks or len(stock.exports) != 1:
        return False
    export, own = stock.exports[0], StockExport(week.first_day, week.days, week.stock)
    if is_stock_after(stock, [own], week.orders):
        return True
    if all(export.levels.get(key) == levels for key, levels in week.stock.items()):
        return False
    if is_named_stock_after(stock):
        return True
    return not _overlap(export, week) and not _is_its_folders_stock(source.path)


def _is_its_folders_stock(path: Path) -> bool:
    parts = [part for source in read_sources([path.parent], ReadingLog()) for part in source.parts]
    stocks = sum(isinstance(part, StockPart) for part in parts)
    return stocks == 1 and any(isinstance(part, OrdersPart) for part in parts)


def _overlap(one: Week | StockExport, other: Week) -> bool:
    return one.first_day <= other.last_day and other.first_day <= one.last_day
