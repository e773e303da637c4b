import gc
import sys
import threading
import weakref
from dataclasses import replace

from planner_gui.frame.document import Document
from planner_gui.frame.memory import WEEKS_WITH_LOOKUPS
from planner_gui.frame.turns import TURN_SECONDS
from planner_gui.frame.worker import Worker
from solver.importing.sample import sample_project


def test_a_week_that_only_undo_holds_keeps_no_lookups():
    document, project = Document(), sample_project()
    document.open(project)
    week, figures = project.week, document.evaluation.figures
    assert week.order_index[week.orders[1].id] == 1
    for gone in range(1, WEEKS_WITH_LOOKUPS + 2):
        document.apply("Delete", replace(project, week=replace(week, orders=week.orders[gone:])))
    assert "order_index" not in vars(week)
    document.undo_stack.setIndex(0)
    assert document.evaluation.figures == figures and week.order_index[week.orders[1].id] == 1


def test_opening_frees_a_circle_that_was_alive_at_the_last_opening():
    class Circle:
        def __init__(self):
            self.itself = self

    document, circle = Document(), Circle()
    alive = weakref.ref(circle)
    document.open(sample_project())
    del circle
    document.open(sample_project())
    assert alive() is None


def test_turns_are_short_and_the_collector_rests_until_the_last_worker_ends():
    usual, go_on = sys.getswitchinterval(), threading.Event()
    first, second = Worker(), Worker()
    first.start(lambda *_: None)
    second.start(lambda *_: go_on.wait(10))
    first.finish()
    meanwhile = round(sys.getswitchinterval(), 5), gc.isenabled()
    go_on.set()
    second.finish()
    assert meanwhile == (TURN_SECONDS, False)
    assert round(sys.getswitchinterval(), 5) == round(usual, 5) and gc.isenabled()
    assert sys.platform != "win32" or meanwhile[0] >= 0.001
