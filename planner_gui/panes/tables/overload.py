"""The question before a move by hand that goes over a warehouse's capacity."""

from PySide6.QtWidgets import QWidget

from planner_gui.frame.document import Document
from planner_gui.widgets import dialogs
from solver.project import Project
from solver.scoring.evaluation import evaluate
from solver.scoring.overloads import added_overloads
from solver.text import tr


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


def move_anyway(parent: QWidget, overloads: list[str]) -> bool:
    answers = {"move": tr("Move anyway"), "cancel": tr("Cancel")}
    question = tr("This goes over a warehouse's capacity. After the move:")
    return dialogs.ask(parent, question, answers, "\n".join(overloads)) == "move"
