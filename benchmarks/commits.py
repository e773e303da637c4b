"""An earlier commit beside this checkout, each run in processes of its own.

Both use this Python's packages, so a difference comes from the project's code. What runs in a tree
may use only the public API and the command line, since the rest moves between commits.
"""

import compileall
import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple, TypeVar

from benchmarks.measure import NO_SCREEN
from build_spec import ROOT

T = TypeVar("T")

_SOLVE = """
import dataclasses, json, sys, time
import solver

folder, settings = json.loads(sys.argv[1])
week = solver.read_week(folder) if folder else solver.sample_week()
started, cpu_started = time.perf_counter(), time.process_time()
result = solver.solve(week, solver.Settings(**settings))
seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
figures = dict(dataclasses.asdict(result.figures), lower_bound=result.lower_bound, gap=result.gap)
print(json.dumps([dict(result.plan.assignments), figures, seconds, cpu_seconds], default=str))
"""


class CommitError(Exception):
    """A commit could not be unpacked, or a program failed in a tree."""


class Tree(NamedTuple):
    name: str
    root: Path


class Solved(NamedTuple):
    assignments: dict[str, str]
    figures: dict[str, Any]  # the fields of `Result.figures`, with `lower_bound` and `gap`
    seconds: float
    cpu_seconds: float


CHECKOUT = Tree("this checkout", ROOT)


def short_hash(commit: str) -> str:
    found = _git("rev-parse", "--short", "--verify", "--end-of-options", f"{commit}^{{commit}}")
    return found.decode().strip()


@contextmanager
def unpacked(commit: str) -> Iterator[Tree]:
    name = short_hash(commit)
    with tempfile.TemporaryDirectory() as folder:
        with zipfile.ZipFile(io.BytesIO(_git("archive", "--format=zip", name))) as archive:
            archive.extractall(folder)
        earlier = Tree(name, Path(folder))
        # Or the first run in each tree would be timed with its compiling.
        for tree in (earlier, CHECKOUT):
            for package in ("solver", "planner_gui"):
                compileall.compile_dir(tree.root / package, quiet=2)
        yield earlier


def python_in(tree: Tree, *arguments: str) -> str:
    """What Python prints when it runs on this tree, with no screen and a scratch data folder."""
    with tempfile.TemporaryDirectory() as data:
        done = subprocess.run(
            [sys.executable, *arguments],
            cwd=tree.root,
            env={
                **NO_SCREEN,
                **os.environ,
                "PYTHONPATH": str(tree.root),
                "DEPOT_PLANNER_DATA": data,
            },
            capture_output=True,
            text=True,
        )
    if done.returncode:
        raise CommitError(f"A run failed in {tree.name}:\n{done.stderr}")
    return done.stdout


def solve_in(tree: Tree, folder: Path | None, **settings: object) -> Solved:
    """Solve a folder's week, or else the sample, with these fields of `Settings`.

    The times leave out starting Python and reading the week.
    """
    request = json.dumps([folder and str(folder.resolve()), settings])
    return Solved(*json.loads(python_in(tree, "-c", _SOLVE, request)))


def in_turns(earlier: Tree, measure: Callable[[Tree], T], repeats: int) -> tuple[list[T], list[T]]:
    """The earlier commit's results and this checkout's. A busy spell slows both alike."""
    turns = [(measure(earlier), measure(CHECKOUT)) for _ in range(repeats)]
    return [then for then, _ in turns], [now for _, now in turns]


def time_cells(then: list[float], now: list[float]) -> tuple[str, str, str]:
    """The median seconds of each, and now over then."""
    before, after = median(then), median(now)
    return f"{before:.2f}", f"{after:.2f}", f"{after / before:.2f}"


def _git(*arguments: str) -> bytes:
    try:
        done = subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True)
    except OSError as error:
        raise CommitError(f"--against needs git: {error}") from error
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip()
        raise CommitError(f"git cannot read {arguments[-1]} in {ROOT}: {cause}")
    return done.stdout
