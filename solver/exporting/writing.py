"""Output files. Each replaces its target whole or not at all."""

from collections.abc import Callable
from datetime import date
from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.exporting.formats.csv_text import CsvStyle, csv_of
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.loading_sheet import loading_list_stems, loading_sheet
from solver.exporting.loads import LoadingList, loading_lists
from solver.exporting.plan_sheets import plain_plan_sheet, plan_sheet
from solver.exporting.stock_after import company_stock_of
from solver.exporting.template import template_of
from solver.exporting.workbook import workbook_of
from solver.importing.plans import write_json_plan
from solver.project import Project
from solver.scoring.evaluation import Evaluation, evaluate
from solver.storage.atomic import make_folder, replace_files, replacing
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
    replace_files({path: template_of(date.today())})


def write_loading_lists(
    folder: Path, project: Project, pdf_of: Callable[[LoadingList], bytes] | None = None
) -> None:
    """A workbook for each warehouse, and a PDF where the caller has Qt to paint it."""
    contents = {}
    depots = loading_lists(evaluation_of(project))
    for stem, depot in zip(loading_list_stems(project.week), depots, strict=True):
        contents[folder / f"{stem}.xlsx"] = xlsx_of([loading_sheet(depot)])
        if pdf_of:
            contents[folder / f"{stem}.pdf"] = pdf_of(depot)
    make_folder(folder)
    replace_files(contents)


def loading_list_paths(folder: Path, project: Project) -> list[Path]:
    stems = loading_list_stems(project.week)
    return [folder / f"{stem}{suffix}" for stem in stems for suffix in (".xlsx", ".pdf")]


def evaluation_of(project: Project) -> Evaluation:
    return evaluate(project.week, project.plan, project.settings.objective)
