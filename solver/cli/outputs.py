"""The files of `--out`: checked before the work, and written after it."""

import argparse
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from solver.cli import console
from solver.cli.inputs import read_options
from solver.errors import InputError, Notice, Place
from solver.exporting.formats.csv_text import COMMA, SEMICOLON, csv_of_rows, local_style
from solver.exporting.lists.batch import with_issued
from solver.exporting.other_work import Content, work_in_file, work_in_project
from solver.exporting.writing import OUTPUT_SUFFIXES, Sent, write_excel_csv, write_output
from solver.importing.assembly.selection import select
from solver.importing.parts import PlanPart
from solver.importing.reading_log import ReadingLog
from solver.importing.sources import read_sources
from solver.project import Project
from solver.storage.atomic import replacing
from solver.storage.file_bytes import Stamp, stamp_of
from solver.storage.project_file import PROJECT_SUFFIX

# As `write_output`: it replaces the file whole or not at all.
Writer = Callable[[Path, Project], Sent | None]
Record = dict[str, Any]

_CSV_STYLES = {"local": local_style, "comma": lambda: COMMA, "semicolon": lambda: SEMICOLON}


class Target(NamedTuple):
    path: Path
    write: Writer


class _RehearsalError(Exception):
    """Leaves `replacing` before the rename."""


def add_out_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="by its extension, write the plan (.json, .csv), the workbook (.xlsx), the loading "
        "lists (.pdf) or the project (.dplan); may be repeated",
    )
    parser.add_argument(
        "--excel-csv",
        choices=_CSV_STYLES,
        help="write .csv for Excel, with dates and costs: as this computer's region has it, with "
        "commas and decimal points, or with semicolons and decimal commas",
    )
    _add_overwrite_option(parser)


def _add_overwrite_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--overwrite", action="store_true", help="replace an output even if it holds other work"
    )


def stamps_of(arguments: argparse.Namespace) -> dict[Path, Stamp | None]:
    """Taken before the input is read, to notice what another program saves during the run."""
    others = (
        getattr(arguments, key, None) for key in ("stock_after", "call_list", "purchase_list")
    )
    named = [*getattr(arguments, "out", ()), *others]
    return {path: stamp_of(path) for path in named if path}


def check_targets(arguments: argparse.Namespace, project: Project | None = None) -> None:
    """Raise InputError for every target that cannot be written, with no file touched.

    What the loaded `project` holds is not lost by replacing a file that holds it too.
    """
    if problems := out_problems(arguments, project):
        raise InputError(*problems)


def out_problems(arguments: argparse.Namespace, project: Project | None) -> list[Notice]:
    suffixes = _writers(arguments)
    return [
        problem
        for path in arguments.out
        for problem in target_problems(path, suffixes, arguments, project, "plan")
    ]


def target_problems(
    path: Path,
    suffixes: Collection[str],
    arguments: argparse.Namespace,
    project: Project | None = None,
    content: Content = "other",
) -> Sequence[Notice]:
    if path.suffix.lower() not in suffixes:
        choice = "one of " * (len(suffixes) > 1) + ", ".join(suffixes)
        return [Notice(f"The name must end in {choice}.", Place(str(path)))]
    try:
        with suppress(_RehearsalError), replacing(path):
            raise _RehearsalError
    except InputError as error:
        return error.notices
    if _is_among(path, arguments.inputs) and _holds_week_tables(path, arguments):
        cause = "The week was read from this file. Choose another name for the output."
    elif not arguments.overwrite and (work := _other_work(path, arguments, project, content)):
        cause = f"{work} Choose another name for the output, or add --overwrite."
    else:
        return []
    return [Notice(cause, Place(str(path)))]


def _other_work(
    path: Path, arguments: argparse.Namespace, project: Project | None, content: Content
) -> str:
    if not path.exists():
        return ""
    if path.suffix.lower() == PROJECT_SUFFIX:
        return work_in_project(path, project, was_read=_is_the_project(path, arguments))
    week, plan = (project.week, project.plan) if project else (None, None)
    return work_in_file(path, content, week, plan, read_options(arguments))


def _is_the_project(path: Path, arguments: argparse.Namespace) -> bool:
    """A folder that also has orders does not stand for the project in it."""
    if not _is_among(path, arguments.inputs):
        return False
    if _is_among(path, [each for each in arguments.inputs if each.is_file()]):
        return True
    log = ReadingLog(options=read_options(arguments))
    source = select(read_sources(arguments.inputs, log), log).project
    return source is not None and path.samefile(source.path)


def write_targets(
    arguments: argparse.Namespace, project: Project, more: Sequence[Target] = ()
) -> int:
    """The exit status. One target's failure must not lose the plan for the others."""
    writers, status = _writers(arguments), console.DONE
    outs = [Target(path, writers[path.suffix.lower()]) for path in dict.fromkeys(arguments.out)]
    recorded = project
    # Projects go last, to record the loading lists that were written.
    for path, write in sorted((*outs, *more), key=_is_project):
        is_project = _is_project(Target(path, write))
        if path in arguments.stamps and stamp_of(path) not in (None, arguments.stamps[path]):
            beside = _free_name(path)
            console.tell(
                f"error: {path}: It was saved by another program during this run, and is left as "
                f"it is. The result goes to {beside.name}."
            )
            path, status = beside, console.FAILED
        try:
            sent = write(path, recorded if is_project else project)
        except (InputError, OSError) as error:
            cause = f"{path}: {error.strerror or error}" if isinstance(error, OSError) else error
            console.tell(f"error: {cause}")
            status = console.FAILED
            continue
        if sent:
            console.warn(sent.notices)
            recorded = with_issued(project, sent.issued) if sent.issued else recorded
        if not sent or sent.issued:
            console.tell(f"Wrote {path}")
    if (
        recorded is not project
        and _has_named_project(arguments)
        and not any(map(_is_project, outs))
    ):
        console.tell("To record these lists as issued, add --out with the project's file.")
    return status


def _is_project(target: Target) -> bool:
    return target.path.suffix.lower() == PROJECT_SUFFIX


def _has_named_project(arguments: argparse.Namespace) -> bool:
    return any(path.suffix.lower() == PROJECT_SUFFIX for path in arguments.inputs)


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(name for name in names if not name.exists())


def _writers(arguments: argparse.Namespace) -> dict[str, Writer]:
    writers: dict[str, Writer] = dict.fromkeys(OUTPUT_SUFFIXES, write_output)
    if style := getattr(arguments, "excel_csv", None):
        writers[".csv"] = partial(write_excel_csv, style=_CSV_STYLES[style]())
    # The other extra writers are known by a name, to the command that needs them.
    return writers | {key: w for key, w in arguments.extra_writers.items() if key.startswith(".")}


def _is_among(path: Path, inputs: list[Path]) -> bool:
    files = (file for each in inputs for file in (each.iterdir() if each.is_dir() else [each]))
    return path.exists() and any(file.exists() and path.samefile(file) for file in files)


def _holds_week_tables(path: Path, arguments: argparse.Namespace) -> bool:
    """A plan or an earlier export may be written again, and a project, which keeps its week."""
    log = ReadingLog(options=read_options(arguments))
    sources = read_sources(arguments.inputs, log)
    if any(path.samefile(source.path) for source in select(sources, log).exports):
        return False
    parts = (part for source in sources if path.samefile(source.path) for part in source.parts)
    return any(not isinstance(part, PlanPart) for part in parts)


def add_figures_out_option(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument(
        "--out", action="append", default=[], type=Path, metavar="FILE", help=meaning
    )
    _add_overwrite_option(parser)


def check_figures_targets(arguments: argparse.Namespace, drawn: str) -> None:
    """`drawn` is the suffix that the program's entry point may have a writer for."""
    suffixes = [".csv", *([drawn] if drawn in arguments.extra_writers else [])]
    problems: list[Notice] = []
    for path in arguments.out:
        if path.exists() and any(map(path.samefile, [*arguments.plan, *arguments.inputs])):
            cause = "This file is part of the input. Choose another name for the output."
            problems.append(Notice(cause, Place(str(path))))
        else:
            problems += target_problems(path, suffixes, arguments)
    if problems:
        raise InputError(*problems)


def write_figures(
    arguments: argparse.Namespace, project: Project, subject: object, records: Sequence[Record]
) -> int:
    """The entry point's writers draw `subject`; a CSV table has a row for each record."""

    def write(path: Path, _: Project) -> None:
        if path.suffix.lower() == ".csv":
            _write_table(path, records)
        else:
            arguments.extra_writers[path.suffix.lower()](path, subject)

    writers = {path.suffix.lower(): write for path in arguments.out}
    targets = argparse.Namespace(**vars(arguments) | {"extra_writers": writers})
    return write_targets(targets, project)


def _write_table(path: Path, records: Sequence[Record]) -> None:
    first = records[0] if records else {}
    keys = [key for key, value in first.items() if not isinstance(value, list | tuple)]
    rows = ([_without_dust(record[key]) for key in keys] for record in records)
    with replacing(path) as temporary:
        temporary.write_bytes(csv_of_rows([keys, *rows], COMMA))


def _without_dust(value: Any) -> Any:
    return float(f"{value:.14g}") if isinstance(value, float) else value
