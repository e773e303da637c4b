"""The review in the real window, repainting included; the queue's length; and a re-plan.

The times end when tables, figures and sentences are painted. The small stock plot follows them.
"""

import statistics
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtTest import QTest

from benchmarks.measure import Table
from benchmarks.program.scratch_window import scratch_window
from benchmarks.weeks import named_weeks
from planner_gui.app.main_window import MainWindow
from planner_gui.app.startup import create_application
from planner_gui.panes.review.pane import ReviewPane
from solver.generator import generate_week
from solver.project import Project
from solver.review.queue import queue_of
from solver.search.solve import Result, solve
from solver.settings import Replan, Settings, Thresholds

_LARGE = 20_000
_REPEATS = 11
_NEW_ORDERS = 10
_SETTLE_MILLISECONDS = 100  # before each step: the small plot follows the one before it


def run(folders: list[Path]) -> list[Table]:
    times, outcomes = [], []
    with scratch_window() as window:
        for name, week in named_weeks(folders):
            best = solve(week)
            outcomes.append([name, *_outcome(best)])
            for result in (best, solve(week, Settings(method="greedy"))):
                times.append([name, *_times(window, result)])
        large = generate_week(orders=_LARGE, seed=1)
        for settings in (Settings(effort="quick"), Settings(method="greedy")):
            times.append(["made-up", *_times(window, solve(large, settings))])
    return [
        Table(
            f"Reviewing in the window, median of {_REPEATS}",
            ["Week", "Orders", "Plan", "Flagged", "Select an order", "Move one"],
            times,
        ),
        Table(
            f"The default plan's queue, and a re-plan with {_NEW_ORDERS} more orders",
            ["Week", "Flagged", "Old orders moved", "Cost over a fresh solve"],
            outcomes,
        ),
    ]


def _outcome(result: Result) -> list[str]:
    week = result.evaluation.week
    flagged = len(queue_of(result.evaluation, Thresholds()).orders)
    spread = week.orders[:: max(1, len(week.orders) // _NEW_ORDERS)][:_NEW_ORDERS]
    copies = (order._replace(id=f"copy of {order.id}") for order in spread)
    grown = replace(week, orders=(*week.orders, *copies))
    again = solve(grown, start=result.plan, replan=Replan())
    moved = len(again.moved) / len(week.orders)
    excess = again.figures.total_cost / solve(grown).figures.total_cost - 1
    return [f"{flagged}", f"{moved:.2%}", f"{excess:+.2%}"]


def _times(window: MainWindow, result: Result) -> list[str]:
    application, document, pane = create_application(), window.document, window.part(ReviewPane)
    evaluation = result.evaluation

    def until_painted(step: Callable[[], object]) -> float:
        QTest.qWait(_SETTLE_MILLISECONDS)
        started = time.perf_counter()
        step()
        shown = pane.detail
        while not (pane.updater.up_to_date and shown.orders == document.selected_orders):
            time.sleep(0.001)
            application.processEvents()
        application.processEvents()
        return 1000 * (time.perf_counter() - started)

    until_painted(partial(document.open, Project(week=evaluation.week, plan=result.plan)))
    pane.detail.preview.prepare()
    flagged = pane.lists.listed_orders()
    movable = set(evaluation.problem.order_ids(evaluation.problem.option_counts > 1))
    orders = [order for order in flagged if order in movable][:_REPEATS]
    selecting, moving = [], []
    for order in orders:
        selecting.append(until_painted(partial(document.select_orders, [order])))
        if pane.detail.chosen and pane.detail.chosen.current:  # no saving, so none is preselected
            pane.detail.view.go_to(int(pane.detail.view.currentIndex().row() == 0), 0)
        before = document.evaluation.choice
        moving.append(until_painted(window.action("review_move").trigger))
        if (document.evaluation.choice == before).all():
            raise RuntimeError(f"Order {order} did not move.")
    medians = statistics.median(selecting), statistics.median(moving)
    return [
        f"{evaluation.problem.order_count:,}",
        result.plan.name,
        f"{len(flagged):,}",
        *(f"{median:.0f} ms" for median in medians),
    ]
