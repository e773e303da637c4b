"""Time and memory on large made-up weeks, each in a process of its own."""

import multiprocessing
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from benchmarks.commits import Tree
from benchmarks.measure import Table
from benchmarks.planning.quality import beside, made_up_week
from solver.generator import generate_week
from solver.search.solve import solve
from solver.settings import Settings

_SIZES = ((2000, 14, 16, 7), (20_000, 14, 16, 7), (200_000, 14, 16, 7), (20_000, 50, 200, 28))
_TIME_LIMIT = 120
_HEADER = (
    "Orders",
    "Warehouses",
    "Items",
    "Days",
    "Seconds",
    "Ratio",
    "Peak MB",
    "Gap",
    "Unassigned",
)


class Outcome(NamedTuple):
    seconds: float
    megabytes: float
    gap: float
    unassigned: int


def run(folders: list[Path]) -> list[Table]:
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(1, context, max_tasks_per_child=1) as pool:
        outcomes = list(pool.map(_measure, _SIZES))
    rows = []
    for size, (seconds, megabytes, gap, unassigned) in zip(_SIZES, outcomes, strict=True):
        ratio = seconds / outcomes[0].seconds
        figures = (f"{seconds:.1f}", f"{ratio:.1f}", f"{megabytes:.0f}", f"{gap:.3%}")
        rows.append((*(f"{count:,}" for count in size), *figures, unassigned))
    return [Table("Scale: normal effort on made-up weeks", _HEADER, rows)]


def compare(folders: list[Path], earlier: Tree) -> list[Table]:
    rows = []
    for size in _SIZES[1:]:
        options = "--orders {} --warehouses {} --items {} --days {}".format(*size)
        with tempfile.TemporaryDirectory() as scratch:
            folder = made_up_week(earlier, Path(scratch), options)
            cells = beside(earlier, folder, range(1, 2), time_limit=_TIME_LIMIT)
        rows.append((*(f"{count:,}" for count in size), *cells))
    header = (
        *_HEADER[:4],
        "Total cost",
        "Gap then",
        "Gap now",
        "Then, s",
        "Now, s",
        "Ratio",
        "CPU ratio",
    )
    return [Table(f"Scale, against {earlier.name}: normal effort, seed 1", header, rows)]


def _measure(size: tuple[int, int, int, int]) -> Outcome:
    orders, warehouses, items, days = size
    week = generate_week(orders=orders, warehouses=warehouses, items=items, days=days)
    result = solve(week, Settings(time_limit=_TIME_LIMIT))
    gap = float("nan") if result.gap is None else result.gap
    return Outcome(result.seconds, _peak_megabytes(), gap, result.figures.unassigned)


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / 1e6 if sys.platform == "darwin" else peak * 1024 / 1e6
