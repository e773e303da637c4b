"""The built executable: its start, and its solver beside the source's. Build it afresh first."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measure import Table
from build_spec import LINUX, PROGRAM, ROOT
from build_spec.screen import Sitting, missing_tools, private_screen
from build_spec.trial import SAMPLE_TITLE

_REPEATS = 5
_SOURCE = [sys.executable, "-m", "planner_gui"]


def run(folders: list[Path]) -> list[Table]:
    if not PROGRAM.exists():
        return [_skipped("The executable", "Nothing is built. Run `python tasks.py build` first.")]
    return [_launch_table(), _solver_table(folders)]


def _skipped(title: str, cause: str) -> Table:
    return Table(title, ["Skipped"], [[cause]])


def _launch_table() -> Table:
    title = f"Launching the executable, {_REPEATS} times"
    if not LINUX or missing_tools():
        return _skipped(title, "It needs Linux, with Xvfb and xdotool.")
    with private_screen() as display:
        showing, ready = zip(*(_launch_seconds(display) for _ in range(_REPEATS)), strict=True)
    rows = [
        [until, f"{statistics.median(s):.2f} s", f"{max(s):.2f} s"]
        for until, s in (("The window shows", showing), ("The sample week is open", ready))
    ]
    return Table(title, ["Until", "Median", "Slowest"], rows)


def _launch_seconds(display: str) -> tuple[float, float]:
    """Seen from outside, with a new home each time, as on a first launch."""
    with tempfile.TemporaryDirectory() as home:
        started = time.perf_counter()
        with Sitting([PROGRAM, "--sample"], display, Path(home)) as sitting:
            sitting.wait_for("it showed", lambda: sitting.window("."))
            showing = time.perf_counter() - started
            sitting.wait_for("the sample opened", lambda: sitting.window(SAMPLE_TITLE))
            return showing, time.perf_counter() - started


def _solver_table(folders: list[Path]) -> Table:
    rows = []
    for folder in [None, *folders]:
        week = str(folder) if folder else "--sample"
        # In turns, so that a busy spell slows both alike.
        pairs = [(_solve(_SOURCE, week), _solve([str(PROGRAM)], week)) for _ in range(_REPEATS)]
        source, frozen = (
            statistics.median(figures["seconds"] for figures in runs)
            for runs in zip(*pairs, strict=True)
        )
        same = all(one["objective"] == other["objective"] for one, other in pairs)
        rows.append(
            [
                folder.name if folder else "sample",
                f"{source:.2f} s",
                f"{frozen:.2f} s",
                f"{frozen / source:.2f}",
                "yes" if same else "NO",
            ]
        )
    header = ["Week", "From source", "Executable", "Ratio", "Same objective"]
    return Table(f"The executable's solver, median of {_REPEATS}", header, rows)


def _solve(program: list[str], week: str) -> dict[str, float]:
    command = [*program, "solve", week, "--json"]
    return json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)
