"""The memory of the real window through a long day of solves and edits, and after reopening."""

import itertools
import multiprocessing
import random
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer

from benchmarks.measure import Table
from benchmarks.program.scratch_window import scratch_window
from planner_gui.app.main_window import MainWindow
from planner_gui.app.startup import open_first
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.week_tabs import Tables
from planner_gui.session.opening import Opener
from solver.importing import ReadOptions

SOLVES, EDITS_AFTER_EACH = 40, 25
_SOLVE_SECONDS = 5  # then Stop is pressed


def run(folders: list[Path]) -> list[Table]:
    title = f"Resident MB through {SOLVES} solves and {SOLVES * EDITS_AFTER_EACH:,} edits"
    header = ("Week", "Opened", "One solve", "Half way", "At the end", "Reopened")
    if sys.platform != "linux":
        return [Table(f"{title}: measured on Linux only", header, [])]
    weeks = [[folder] for folder in folders[:1]] or [[]]  # a day takes minutes
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return [Table(title, header, list(pool.map(_day, weeks)))]


def _day(paths: list[Path]) -> list[str]:
    with scratch_window() as window:
        opened = _open(window, paths)
        edits, sizes = _edits(window), []
        for _ in range(SOLVES):
            _solve(window)
            sizes.append(_megabytes())
            for _ in itertools.islice(edits, EDITS_AFTER_EACH):
                _wait(lambda: True)
        figures = [opened, sizes[0], sizes[SOLVES // 2], _megabytes(), _open(window, paths)]
    return [paths[0].name if paths else "sample", *(f"{figure:.0f}" for figure in figures)]


def _open(window: MainWindow, paths: list[Path]) -> float:
    window.document.undo_stack.setClean()  # so that nothing asks about unsaved work
    open_first(window, paths, sample=not paths, options=ReadOptions())
    _wait(lambda: not window.part(Opener).busy)
    settled = time.monotonic() + 2
    _wait(lambda: time.monotonic() > settled)
    return _megabytes()


def _solve(window: MainWindow) -> None:
    runs, enough = window.part(RunController), time.monotonic() + _SOLVE_SECONDS
    runs.solve()
    _wait(lambda: not runs.busy or time.monotonic() > enough)
    runs.stop()
    _wait(lambda: not runs.busy)


def _edits(window: MainWindow) -> Iterator[None]:
    """In turn, types other units into an order, and moves an order to another warehouse."""
    tables, document, chance = window.findChild(Tables), window.document, random.Random(1)
    assert tables is not None
    view = tables.orders.orders.view
    column = {each.key: index for index, each in enumerate(view.sheet.columns)}
    for key in itertools.cycle(("quantity", "warehouse")):
        window.tabs.setCurrentWidget(tables.orders)
        before = document.project
        while document.project is before:
            row = chance.randrange(len(before.week.orders))
            order = before.week.orders[row]
            if len(order.lines) == 1 and (options := before.week.options_of(order)):
                units, place = chance.randint(1, 60), chance.choice(options).warehouse
                view.go_to(row, column[key])
                view.type_into(row, column[key], str(units if key == "quantity" else place))
        yield


def _wait(done: Callable[[], bool]) -> None:
    """In an event loop, since only there does Qt delete what is to be deleted later."""
    loop, timer = QEventLoop(), QTimer(interval=10)
    timer.timeout.connect(lambda: loop.quit() if done() else None)
    timer.start()
    loop.exec()
    timer.stop()


def _megabytes() -> float:
    lines = Path("/proc/self/status").read_text(encoding="utf-8").splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("VmRSS")) * 1024 / 1e6
