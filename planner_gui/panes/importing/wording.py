"""What the preview says about a table, and about the import as a whole."""

from solver.importing import Question, Survey
from solver.importing.differences import order_differences
from solver.importing.recognised import Recognised
from solver.project import Project
from solver.text import day, number, tr, tr_count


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
    week = after.week
    if before is None:
        return tr_count(
            "{count} order, with stock from {first} to {last}.",
            "{count} orders, with stock from {first} to {last}.",
            len(week.orders),
            first=day(week.first_day),
            last=day(week.last_day),
        )
    if after == before:
        return tr("Nothing changes: the project already holds this.")
    orders = order_differences(before, after)
    counts = (
        (orders.added, tr("Orders added")),
        (orders.removed, tr("Orders removed")),
        (orders.moved, tr("Orders moved")),
        (orders.to_review, tr("Orders to review")),
    )
    changes = [f"{label}: {number(count)}." for count, label in counts if count]
    return " ".join([*changes, tr("Undo takes the whole import back.")])
