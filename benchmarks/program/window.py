"""How the window answers: its start, its longest stall during a run, and Stop.

The window runs in a process of its own, with no screen unless QT_QPA_PLATFORM names one.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from benchmarks.measure import NO_SCREEN, Table
from build_spec import ROOT

if TYPE_CHECKING:
    from planner_gui.frame.shell import Shell

_RUNS = 3
_STOP_AFTER_SECONDS = (0.02, 0.1, 0.3, 0.6, 1.0, 2.0)


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for folder in [None, *folders]:
        ready, stall, stop, autosave = _in_own_process(folder)
        rows.append(
            [
                folder.name if folder else "sample",
                f"{ready:.2f} s",
                f"{1000 * stall:.0f} ms",
                f"{1000 * stop:.0f} ms",
                f"{1000 * autosave:.0f} ms",
            ]
        )
    header = [
        "Week",
        "Launch to window",
        f"Longest stall in {_RUNS} solves",
        f"Slowest of {len(_STOP_AFTER_SECONDS)} stops",
        "Longest stall in an autosave",
    ]
    return [Table("The window", header, rows)]


def _in_own_process(folder: Path | None) -> list[float]:
    with tempfile.TemporaryDirectory() as data:
        week = [str(folder.resolve())] if folder else []
        output = subprocess.check_output(
            [sys.executable, "-m", __name__, str(time.time()), *week],
            cwd=ROOT,
            env={**NO_SCREEN, **os.environ, "DEPOT_PLANNER_DATA": data},
        )
    return json.loads(output)


def _longest_stall(act: Callable[[], object], done: Callable[[], bool]) -> float:
    """The longest gap in the ticks of a 1 ms timer, from `act` to the repaint after `done`."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    loop, ticks, ticks_after = QEventLoop(), [time.perf_counter()], 0

    def tick() -> None:
        nonlocal ticks_after
        ticks.append(time.perf_counter())
        ticks_after += done()
        if ticks_after > 20:
            loop.quit()

    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(tick)
    timer.start()
    act()
    loop.exec()
    timer.stop()
    return max(later - earlier for earlier, later in pairwise(ticks))


def _wait(seconds: float) -> None:
    end = time.perf_counter() + seconds
    _longest_stall(lambda: None, lambda: time.perf_counter() > end)


def _stop_seconds(window: "Shell", after: float) -> float:
    from planner_gui.panes.solving.controller import RunController

    runs = window.part(RunController)
    window.action("solve").trigger()
    _wait(after)
    pressed = answered = time.perf_counter()

    def done() -> bool:
        nonlocal answered
        if answered == pressed and not runs.busy:
            answered = time.perf_counter()
        return not runs.busy

    _longest_stall(window.action("stop").trigger, done)
    return answered - pressed


def _measure(launched: float, paths: list[Path]) -> list[float]:
    from PySide6.QtCore import QSettings

    from planner_gui.app.main_window import MainWindow
    from planner_gui.app.startup import create_application, open_first
    from planner_gui.panes.live_plots.pane import LivePlots
    from planner_gui.panes.solving.controller import RunController
    from planner_gui.session.autosave import Autosave
    from planner_gui.session.opening import Opener
    from solver.importing import ReadOptions

    application = create_application()
    form = QSettings.Format.IniFormat
    QSettings.setDefaultFormat(form)
    QSettings.setPath(form, QSettings.Scope.UserScope, os.environ["DEPOT_PLANNER_DATA"])
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    application.processEvents()
    ready = time.time() - launched

    plots, runs, autosave = (
        window.part(LivePlots),
        window.part(RunController),
        window.part(Autosave),
    )
    _longest_stall(
        lambda: open_first(window, paths, sample=not paths, options=ReadOptions()),
        lambda: bool(plots.charts) and not window.part(Opener).busy,
    )
    stall = max(
        _longest_stall(window.action("solve").trigger, lambda: not runs.busy and plots.up_to_date)
        for _ in range(_RUNS)
    )
    written: list[bool] = []
    autosave.written.connect(lambda: written.append(True))
    autosave_stall = _longest_stall(lambda: autosave.timer.start(0), lambda: bool(written))
    project = window.document.project
    thorough = replace(project.settings, effort="thorough")
    window.document.apply("Thorough", replace(project, settings=thorough))
    stop = max(_stop_seconds(window, after) for after in _STOP_AFTER_SECONDS)
    window.close_guards.clear()
    window.close()
    return [ready, stall, stop, autosave_stall]


if __name__ == "__main__":
    print(json.dumps(_measure(float(sys.argv[1]), [Path(name) for name in sys.argv[2:]])))
