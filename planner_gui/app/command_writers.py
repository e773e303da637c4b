"""The files that the command line needs Qt to draw. Qt is loaded only when one is asked for."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from solver.cli.commands.export import LOADING_LISTS
from solver.cli.commands.remedy import FORM
from solver.errors import InputError, Notice, Place
from solver.exporting.formats.sheets import Sheet
from solver.exporting.writing import Sent
from solver.issued import Issued
from solver.project import Project


def writers_for(command: str) -> dict[str, Callable[..., Sent | None]]:
    if command == "compare":
        return {".pdf": _write_summary}
    if command == "study":
        return {".png": _write_chart}
    return {".pdf": _write_all_lists, LOADING_LISTS: _write_depot_files, FORM: _write_form}


def _write_all_lists(path: Path, project: Project) -> Sent:
    with _loading_qt(path):
        from planner_gui.printing.loading_lists import write_all_lists
    return write_all_lists(path, project)


def _write_depot_files(folder: Path, project: Project, since: Issued | None = None) -> Sent:
    with _loading_qt(folder):
        from planner_gui.printing.loading_lists import write_depot_files
    return write_depot_files(folder, project, since)


def _write_form(path: Path, sheet: Sheet) -> None:
    with _loading_qt(path):
        from planner_gui.printing.forms import write_form
    write_form(path, sheet)


def _write_summary(path: Path, comparison: Any) -> None:
    with _loading_qt(path):
        from planner_gui.panes.compare.summary_page import write_summary
    write_summary(path, comparison)


def _write_chart(path: Path, found: Any) -> None:
    with _loading_qt(path):
        from planner_gui.panes.studies.pictures import write_chart
    write_chart(path, found)


@contextmanager
def _loading_qt(target: Path) -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        cause = f"Drawing this file needs Qt, which cannot be loaded: {error}"
        raise InputError(Notice(cause, Place(str(target)))) from error
