"""The question before a move by hand that goes over a warehouse's capacity or breaks a freeze."""

from PySide6.QtWidgets import QWidget

from planner_gui.frame.document import Document
from planner_gui.widgets import dialogs
from solver.project import Project
from solver.review.freeze import freeze_breaches, standing_freeze
from solver.scoring.evaluation import evaluate
from solver.scoring.overloads import added_overloads
from solver.text import day, listing, tr


def overloads_of(document: Document, edited: Project) -> list[str]:
    """What the edit would take over capacity by moving orders, a sentence for each day."""
    before = document.evaluation
    moved = edited.plan.assignments != before.plan.assignments
    redated = edited.plan.history != before.plan.history and edited.week is not before.week
    if before.problem.capacity is None or not (moved or redated):
        return []
    return added_overloads(
        before, evaluate(edited.week, edited.plan, before.objective, before.problem)
    )


def freeze_broken_by(document: Document, edited: Project) -> str:
    """A sentence, if the edit moves orders off or onto a frozen day."""
    before, through = document.evaluation, standing_freeze(edited)
    if not through or edited.plan.history == before.plan.history:
        return ""
    after = evaluate(edited.week, edited.plan, before.objective, before.problem)
    if not (orders := freeze_breaches(before, after)):
        return ""
    return tr(
        "The loads through {day} are frozen, and this changes them: {orders}.",
        day=day(through),
        orders=listing(orders),
    )


def move_anyway(parent: QWidget, overloads: list[str], broken_freeze: str = "") -> bool:
    answers = {"move": tr("Move anyway"), "cancel": tr("Cancel")}
    question = tr("This goes over a warehouse's capacity. After the move:")
    question = "\n\n".join(filter(None, (broken_freeze, question if overloads else "")))
    return dialogs.ask(parent, question, answers, "\n".join(overloads)) == "move"
