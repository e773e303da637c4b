"""`depot-planner export`: write the files of an existing plan, or a template."""

import argparse
from functools import partial
from pathlib import Path

from solver.cli import console, inputs, options, outputs
from solver.cli.outputs import Target
from solver.errors import InputError, Notice, Place
from solver.exporting import writing
from solver.exporting.lists.earlier import lists_in
from solver.exporting.lists.folder import was_edited
from solver.issued import Issued
from solver.project import Project, empty_project
from solver.scoring.checks import warnings_of

LOADING_LISTS = "loading lists"  # the extra writer that fills a folder with workbooks and PDFs


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "export",
        help="write a plan's workbook, loading lists or stock, or a template",
        description="Write the files of an existing plan. --template needs no input.",
    )
    inputs.add_input_options(parser)
    inputs.add_plan_option(parser, "the plan to export, unless the input brings one")
    outputs.add_out_option(parser)
    add = parser.add_argument
    add(
        "--loading-lists",
        type=Path,
        metavar="FOLDER",
        help="write each warehouse's loading list there, as a workbook and as a PDF",
    )
    add(
        "--changes-since",
        type=Path,
        metavar="PLAN",
        help="with --loading-lists: only what has changed for each depot since this plan, or "
        "since the lists that this project issued",
    )
    add("--no-pdf", action="store_true", help="leave the PDFs out of --loading-lists")
    add(
        "--stock-after",
        type=Path,
        metavar="FILE.csv",
        help="write the stock after the plan, in the company's blocks",
    )
    add("--template", type=Path, metavar="FILE.xlsx", help="write an example workbook to fill in")
    options.add_objective_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    of_plan = arguments.out or arguments.loading_lists or arguments.stock_after
    if arguments.changes_since and not arguments.loading_lists:
        raise InputError("--changes-since needs --loading-lists FOLDER, for the changes.")
    if not of_plan and not arguments.template:
        raise InputError("Say what to write: --out, --loading-lists, --stock-after or --template.")
    project = _load(arguments) if of_plan else empty_project()
    return outputs.write_targets(arguments, project, _checked_targets(arguments, project))


def _load(arguments: argparse.Namespace) -> Project:
    given = inputs.load(arguments, plan_file=arguments.plan)
    project = given.project
    # A week alone may become a workbook or a project; all else would be empty.
    week_only = {path.suffix.lower() for path in arguments.out} <= {".xlsx", ".dplan"}
    needs_plan = not week_only or arguments.loading_lists or arguments.stock_after
    if needs_plan and project.week.orders and not project.plan.assignments:
        raise InputError("There is no plan to export. Name one with --plan FILE, or use 'solve'.")
    console.warn([*given.warnings, *warnings_of(writing.evaluation_of(project))])
    return project


def _checked_targets(arguments: argparse.Namespace, project: Project) -> list[Target]:
    targets, problems = [], outputs.out_problems(arguments, project)
    if path := arguments.stock_after:
        problems += outputs.target_problems(path, [".csv"], arguments, project, "stock")
        targets.append(Target(path, writing.write_stock_after))
    if path := arguments.template:
        if path.is_file():  # it may be last week's template, filled in
            problems.append(Notice("This file exists. Choose another name.", Place(str(path))))
        else:
            problems += outputs.target_problems(path, [".xlsx"], arguments)
        targets.append(Target(path, lambda path, _: writing.write_template(path)))
    if folder := arguments.loading_lists:
        since = _earlier_lists(arguments, project)
        problems += _folder_problems(folder, project, since, arguments)
        with_pdfs = None if arguments.no_pdf else arguments.extra_writers.get(LOADING_LISTS)
        write = with_pdfs or writing.write_loading_lists
        targets.append(Target(folder, partial(write, since=since)))
    outs = {path.resolve() for path in arguments.out}
    for path, _ in targets:
        if path.resolve() in outs:
            problems.append(Notice("Two outputs have this name.", Place(str(path))))
    if problems:
        raise InputError(*problems)
    return targets


def _earlier_lists(arguments: argparse.Namespace, project: Project) -> Issued | None:
    if not (path := arguments.changes_since):
        return None
    inputs_too = (each for each in arguments.inputs if each.exists() and path.exists())
    if project.issued and any(map(path.samefile, inputs_too)):
        return project.issued  # it has followed its trucks through any newer tables
    since, warnings = lists_in(path, project, inputs.read_options(arguments))
    console.warn(warnings)
    return since


def _folder_problems(
    folder: Path, project: Project, since: Issued | None, arguments: argparse.Namespace
) -> list[Notice]:
    if not folder.is_dir():
        return [Notice("This is not a folder.", Place(str(folder)))] if folder.exists() else []
    suffixes = [".xlsx"] if arguments.no_pdf else [".xlsx", ".pdf"]
    problems: list[Notice] = []
    for path in writing.loading_list_paths(folder, project, since):
        if path.suffix in suffixes and path.exists():
            problems += outputs.target_problems(path, suffixes, arguments)
            if was_edited(path) and not arguments.overwrite:
                cause = "This list was edited after it was exported. Move it, or add --overwrite."
                problems.append(Notice(cause, Place(str(path))))
    return problems
