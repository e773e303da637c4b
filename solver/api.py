"""The public API's ways in and out. Input warnings arrive as Python warnings."""

import warnings
from collections.abc import Iterable
from pathlib import Path

from solver import importing
from solver.errors import InputError, Notice
from solver.exporting.writing import write_output
from solver.importing.sample import sample_project
from solver.plan import Plan
from solver.project import Project
from solver.scoring.checks import week_errors
from solver.scoring.evaluation import evaluate
from solver.scoring.ledger import Figures
from solver.settings import Settings
from solver.week import Week


def read_week(*paths: str | Path) -> Week:
    """Read files, a folder of them, a workbook or a project file."""
    loaded = importing.read_input(paths)
    _warn(loaded.warnings)
    return loaded.project.week


def sample_week() -> Week:
    return sample_project().week


def read_plan(path: str | Path, week: Week) -> Plan:
    plan, notices = importing.read_plan(Path(path), week)
    _warn(notices)
    return plan


def write_plan(path: str | Path, week: Week, plan: Plan, settings: Settings | None = None) -> None:
    """The extension gives the format. The target is replaced whole or not at all."""
    write_output(Path(path), Project(week=week, plan=plan, settings=settings or Settings()))


def score(week: Week, plan: Plan, settings: Settings | None = None) -> Figures:
    """Of the settings, only `alpha` and `stock_cost` count."""
    evaluation = evaluate(week, plan, (settings or Settings()).objective)
    if errors := week_errors(evaluation.problem):
        raise InputError(*errors)
    return evaluation.figures


def _warn(notices: Iterable[Notice]) -> None:
    for notice in notices:
        warnings.warn(str(notice), stacklevel=3)
