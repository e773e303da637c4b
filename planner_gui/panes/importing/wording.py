"""What the preview says about a table, and about the import as a whole."""

from solver.importing import Question, Survey
from solver.importing.recognised import Recognised
from solver.project import Project
from solver.text import day, number, tr, tr_count
from solver.updating.report import Update, plan_effects


def table_hint(table: Recognised) -> str:
    if table.headings and not table.kind:
        return tr("Say what each column holds. It is remembered for files with these headers.")
    if table.headings:
        return tr("Check what each column is read as. A change is remembered for these headers.")
    if table.sample:
        return tr("The first rows:")
    if table.kind:
        return tr("This format is fixed, so there are no columns to choose.")
    return tr("This file cannot be read. The list below says why.")


def outcome_text(survey: Survey, before: Project | None) -> str:
    """`before` is the project that the import would update."""
    if survey.loaded is None:
        if any(isinstance(notice, Question) for notice in survey.errors):
            return tr("Settle what is unclear above, and then import.")
        return tr("Nothing can be imported until the errors are mended.")
    after = survey.loaded.project
    week, update = after.week, survey.loaded.update
    if before is None or (update and update.new_week):
        opened = tr_count(
            "{count} order, with stock from {first} to {last}.",
            "{count} orders, with stock from {first} to {last}.",
            len(week.orders),
            first=day(week.first_day),
            last=day(week.last_day),
        )
        kept = tr("The open project's file stays as it is.")
        return f"{opened} {kept}" if before else opened
    if after == before:
        return tr("Nothing changes: the project already holds this.")
    trucks = [update.summary()] if update and after.week.orders != before.week.orders else []
    trucks += [update.shipped_text()] if update and update.shipped else []
    return " ".join(
        [*trucks, *_effects(before, after, update), tr("Undo takes the whole import back.")]
    )


def _effects(before: Project, after: Project, update: Update | None) -> list[str]:
    moved, marked = plan_effects(before, after, update)
    counts = ((moved, tr("Orders moved")), (marked, tr("Orders to review")))
    return [f"{label}: {number(count)}." for count, label in counts if count]
