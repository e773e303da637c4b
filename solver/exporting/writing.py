"""Output files. Each replaces its target whole or not at all."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from solver.errors import InputError, Notice, Place
from solver.exporting.formats.csv_text import CsvStyle, csv_of
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.lists.batch import Batch, DepotList, changes_batch, full_batch
from solver.exporting.lists.folder import notices_about, older_lists, paths_of, removed, stems_of
from solver.exporting.lists.sheet import loading_sheet
from solver.exporting.plan_sheets import plain_plan_sheet, plan_sheet
from solver.exporting.stock_after import company_stock_of
from solver.exporting.template import template_of
from solver.exporting.workbook import workbook_of
from solver.importing.plans import write_json_plan
from solver.issued import Issued
from solver.project import Project
from solver.scoring.evaluation import Evaluation, evaluate
from solver.storage.atomic import make_folder, naming, replace_files, replacing
from solver.storage.project_file import PROJECT_SUFFIX, write_project
from solver.text import listing, tr

# Each fills the path that it is given; `write_output` makes that whole or not at all.
_WRITERS: dict[str, Callable[[Path, Project], object]] = {
    ".json": write_json_plan,
    ".csv": lambda path, project: path.write_bytes(csv_of(plain_plan_sheet(project))),
    ".xlsx": lambda path, project: path.write_bytes(workbook_of(evaluation_of(project))),
    PROJECT_SUFFIX: write_project,
}
OUTPUT_SUFFIXES = tuple(_WRITERS)


def write_output(path: str | Path, project: Project) -> None:
    """In the format of the extension."""
    writer = _WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        cause = tr("The name must end in one of {suffixes}.", suffixes=listing(OUTPUT_SUFFIXES))
        raise InputError(Notice(cause, Place(str(path))))
    with replacing(path) as temporary:
        writer(temporary, project)


def write_excel_csv(path: Path, project: Project, style: CsvStyle) -> None:
    """The plan with its dates and costs, for a region's Excel."""
    replace_files({path: csv_of(plan_sheet(evaluation_of(project)), style)})


def write_stock_after(path: Path, project: Project) -> None:
    replace_files({path: company_stock_of(evaluation_of(project))})


def write_template(path: Path) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(template_of(date.today()))


class Sent(NamedTuple):
    """`issued` is for the caller to record, with `with_issued`. None if nothing was written."""

    issued: Issued | None
    notices: Sequence[Notice] = ()


def write_loading_lists(
    folder: Path,
    project: Project,
    pdf_of: Callable[[DepotList], bytes] | None = None,
    *,
    since: Issued | None = None,
) -> Sent:
    """A workbook for each depot, and a PDF where the caller has Qt to paint it.

    With `since` they hold only what has changed. The lists that they outdate are removed.
    """
    contents, batch = {}, batch_of(project, since)
    for stem, depot in zip(stems_of(batch), batch.lists, strict=True):
        with naming(path := folder / f"{stem}.xlsx"):
            contents[path] = xlsx_of([loading_sheet(depot)])
        if pdf_of:
            contents[folder / f"{stem}.pdf"] = pdf_of(depot)
    make_folder(folder)
    if batch.of_changes and not contents:
        cause = tr("Nothing has changed for any depot, so no list was written.")
        return Sent(None, [Notice(cause)])
    replace_files(contents)
    older = older_lists(folder, batch, project.week, project.issued, contents)
    return Sent(batch.issued, notices_about(removed(older)))


def batch_of(project: Project, since: Issued | None = None) -> Batch:
    if since:
        return changes_batch(evaluation_of(project), since, project.issued)
    return full_batch(evaluation_of(project), project.issued)


def loading_list_paths(folder: Path, project: Project, since: Issued | None = None) -> list[Path]:
    return paths_of(folder, batch_of(project, since))


def evaluation_of(project: Project) -> Evaluation:
    return evaluate(project.week, project.plan, project.settings.objective)
