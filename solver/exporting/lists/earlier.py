"""The lists of an earlier state of the week, under the ids that its trucks have now."""

from dataclasses import replace
from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.exporting.lists.changes import as_if_issued
from solver.importing import ReadOptions, read_plan, survey_input
from solver.issued import Issued
from solver.project import Project
from solver.scoring.evaluation import evaluate
from solver.text import tr
from solver.updating.next_week import is_new_week
from solver.updating.trucks import match_trucks
from solver.week import Week


def carried(issued: Issued, then: Week, now: Week) -> Issued:
    if then.orders == now.orders:
        return issued
    earlier_ids = match_trucks(then.orders, now.orders)
    return issued.renumbered({old: new for new, old in earlier_ids.items()})


def lists_in(
    path: Path, project: Project, options: ReadOptions
) -> tuple[Issued, tuple[Notice, ...]]:
    """What a project issued last, or else the lists of the plan in the file.

    A project or a workbook brings its own orders, so changes to those show too.
    """
    week, survey = project.week, survey_input([path], options)
    if survey.loaded and not path.is_dir():
        earlier, warnings = survey.loaded.project, tuple[Notice, ...]()
    else:
        plan, warnings = read_plan(path, week, options, project=project)
        earlier = Project(week=_as_it_may_have_been(week), plan=plan)
    if is_new_week(earlier.week, week.orders, with_stock=True):
        raise InputError(
            Notice(
                tr("This plan is of another week: its orders have other dates."), Place(str(path))
            )
        )
    if not earlier.issued and not earlier.plan.assignments:
        raise InputError(Notice(tr("This file holds no plan."), Place(str(path))))
    issued = earlier.issued or as_if_issued(
        evaluate(earlier.week, earlier.plan, earlier.settings.objective)
    )
    return carried(issued, earlier.week, week), warnings


def _as_it_may_have_been(week: Week) -> Week:
    """A depot that has been closed since must still hear that its loads are withdrawn."""
    rules = replace(week.rules, closures=(), items_not_served=(), customer_warehouses=())
    return replace(week, rules=rules, transfers=())
