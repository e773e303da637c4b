"""The options that name a command's input, and the reading of it."""

import argparse
import glob
import os
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from solver.cli import console
from solver.cli.options import overridden
from solver.edits.shipping import contradictions, ship_through
from solver.errors import InputError, Notice
from solver.importing import Loaded, ReadOptions, read_input, read_plan
from solver.importing.assembly.supplies import NO, YES
from solver.importing.options import DATE_ORDERS, DECIMAL_MARKS, IGNORE
from solver.importing.sample import sample_project
from solver.importing.tables.layouts import field_named, known_headers
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import with_shipments

_SHORT_ANSWERS = {".": "point", ",": "comma"} | dict(
    zip(("dmy", "mdy", "ymd"), DATE_ORDERS, strict=True)
)


class _Inputs(argparse.Action):
    """Expands `*` and `?`, which Windows' shells leave to the program."""

    def __call__(self, parser: Any, namespace: Any, values: Any, option_string: Any = None) -> None:
        paths = [Path(path) for given in values for path in _matches(str(given))]
        setattr(namespace, self.dest, paths)


def _matches(given: str) -> list[str]:
    if os.path.lexists(given):
        return [given]
    found = glob.glob(given.replace("[", "[[]"))  # noqa: PTH207, as the pattern may be absolute
    # Excel keeps a lock file beside an open workbook.
    return sorted(path for path in found if not Path(path).name.startswith("~$")) or [given]


def add_input_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        action=_Inputs,
        default=[],
        metavar="INPUT",
        help="the week's files in any order, a folder of them, a workbook or a project file",
    )
    parser.add_argument("--sample", action="store_true", help="use the built-in, made-up week")
    parser.add_argument(
        "--stock-export",
        type=int,
        metavar="N",
        help="take the Nth export of the stock file (default: the last that fits the orders)",
    )
    for option, values, meaning in (
        ("--date-order", "|".join(DATE_ORDERS), "how to read a date like 02/03/2026"),
        ("--decimal", "|".join(DECIMAL_MARKS), "the decimal mark, for a number like 1.200"),
        ("--encoding", "NAME", "the code page of a file that is not Unicode, such as cp1250"),
    ):
        parser.add_argument(
            option,
            action="append",
            default=[],
            metavar=f"[FILE=]{values}",
            help=f"{meaning}, where the files leave it open",
        )
    parser.add_argument(
        "--stock-holds-remedies",
        choices=(YES, NO),
        help="with a project and newer stock: whether that shows its transfers and purchases",
    )
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="[FILE:]HEADER=NAME",
        help=f"read the column with this header as NAME (order, date, item...), or {IGNORE} it",
    )


def add_plan_option(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument("--plan", type=Path, metavar="FILE", help=meaning)
    parser.add_argument(
        "--shipped-through",
        type=iso_date,
        metavar="DATE",
        help="the orders that the plan loads by YYYY-MM-DD have left, and stay where they are",
    )


def iso_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is no date of the form YYYY-MM-DD") from None


def read_options(arguments: argparse.Namespace) -> ReadOptions:
    if arguments.stock_export is not None and arguments.stock_export < 1:
        raise InputError(f"stock-export must be 1 or more, not {arguments.stock_export}.")
    answers = {}
    if arguments.stock_holds_remedies:
        answers["stock_holds_remedies", ""] = arguments.stock_holds_remedies
    for topic in ("date_order", "decimal", "encoding"):
        for given in getattr(arguments, topic):
            file, _, value = given.rpartition("=")
            answers[topic, file] = _checked_answer(topic, value.strip().lower())
    return ReadOptions(
        stock_export=arguments.stock_export, answers=answers, columns=_columns(arguments.column)
    )


def _checked_answer(topic: str, value: str) -> str:
    if topic == "encoding":
        try:
            b"a".decode(value, errors="replace")
        except (LookupError, ValueError):
            raise InputError(f"encoding must be a name like cp1252, not '{value}'.") from None
        return value
    allowed = DATE_ORDERS if topic == "date_order" else tuple(DECIMAL_MARKS)
    value = _SHORT_ANSWERS.get(value, value)
    if value not in allowed:
        raise InputError(
            f"{topic.replace('_', '-')} must be {' or '.join(allowed)}, not '{value}'."
        )
    return value


def _columns(given: list[str]) -> dict[str, dict[str, str]]:
    columns: dict[str, dict[str, str]] = {}
    for text in given:
        header, _, name = text.rpartition("=")
        field = IGNORE if name == IGNORE else field_named(name)
        if not header or not field:
            names = ", ".join([*known_headers(), IGNORE])
            raise InputError(f"column must be HEADER=NAME, not '{text}'. The names are: {names}.")
        # The colon may as well be part of the header.
        columns.setdefault("", {})[header] = field
        if ":" in header:
            file, _, header = header.rpartition(":")
            columns.setdefault(file, {})[header] = field
    return columns


def refuse_sample_with_files(arguments: argparse.Namespace) -> None:
    if arguments.sample and arguments.inputs:
        raise InputError("Give the week's files or --sample, not both.")


def load(arguments: argparse.Namespace, *, plan_file: Path | None = None) -> Loaded:
    """The input, with the given options in place of its settings, and the file's plan if any."""
    refuse_sample_with_files(arguments)
    if not arguments.sample and not arguments.inputs:
        raise InputError("Name the week's files or folder, or use --sample for the built-in week.")
    options = read_options(arguments)
    given = Loaded(sample_project()) if arguments.sample else read_input(arguments.inputs, options)
    if (update := given.update) and not update.new_week:  # a new week has its own warning
        console.tell(f"{update.summary()} {update.shipped_text()}".rstrip())
    project = replace(
        given.project,
        settings=overridden(given.project.settings, arguments),
        replan=overridden(given.project.replan, arguments),
        thresholds=overridden(given.project.thresholds, arguments),
    )
    warnings = given.warnings
    if plan_file is not None:
        plan, notices = read_plan(plan_file, project.week, options, project=project)
        warnings += notices + contradictions(plan, project.week)
        project = replace(project, plan=with_shipments(plan, project.week))
    if last_day := getattr(arguments, "shipped_through", None):
        project = ship_through(project, last_day=last_day)
    return replace(given, project=project, warnings=warnings)


def update_object(given: Loaded) -> dict[str, Any]:
    """What every command adds to its JSON, given a project and newer tables."""
    return {"update": given.update.counts()} if given.update else {}


def add_plans_option(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument(
        "--plan", action="append", default=[], type=Path, metavar="FILE", help=meaning
    )


def read_plans(
    arguments: argparse.Namespace, project: Project
) -> list[tuple[Plan, tuple[Notice, ...]]]:
    options = read_options(arguments)
    return [read_plan(path, project.week, options, project=project) for path in arguments.plan]
