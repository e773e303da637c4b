"""How close each effort comes to the bound, at worst over five seeds, and beside a commit."""

import math
import tempfile
from itertools import product
from pathlib import Path

from benchmarks.commits import CHECKOUT, Solved, Tree, python_in, solve_in, time_cells
from benchmarks.measure import Table
from benchmarks.weeks import named_weeks
from solver.search.solve import solve
from solver.settings import EFFORTS, STOCK_COSTS, Settings

_SEEDS = range(1, 6)
_HEADER = (
    *("Week", "Stock cost", "Effort", "Total cost", "Transport", "Stock"),
    *("Bound", "Proven gap", "Seconds"),
)
_BESIDE = (
    *("Week", "Stock cost", "Effort", "Total cost", "Gap then", "Gap now"),
    *("Then, s", "Now, s", "Ratio", "CPU ratio"),
)
_MADE_UP = {
    "small": "--orders 100",
    "wide": "--items 200",
    "wide and long": "--orders 5000 --warehouses 30 --items 100 --days 14",
}


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for name, week in named_weeks(folders):
        for stock_cost in STOCK_COSTS:
            for effort in EFFORTS:
                results = [
                    solve(week, Settings(stock_cost=stock_cost, effort=effort, seed=seed))
                    for seed in _SEEDS
                ]
                seconds = max(result.seconds for result in results)
                gap = max(float("inf") if r.gap is None else r.gap for r in results)
                costs = (
                    max(result.figures.total_cost for result in results),
                    max(result.figures.transport_cost for result in results),
                    max(result.figures.stock_cost for result in results),
                    min(result.lower_bound or 0.0 for result in results),
                )
                figures = (*(f"{cost:,.0f}" for cost in costs), f"{gap:.3%}", f"{seconds:.2f}")
                rows.append((name, stock_cost, effort, *figures))
    return [Table("Quality: the worst of seeds 1 to 5 in each column", _HEADER, rows)]


def compare(folders: list[Path], earlier: Tree) -> list[Table]:
    with tempfile.TemporaryDirectory() as scratch:
        cases = [(folder.name, folder, effort) for folder, effort in product(folders, EFFORTS)]
        for name, options in _MADE_UP.items():
            cases.append((name, made_up_week(earlier, Path(scratch), options), "normal"))
        rows = []
        for (name, folder, effort), stock_cost in product(cases, STOCK_COSTS):
            cells = beside(earlier, folder, _SEEDS, effort=effort, stock_cost=stock_cost)
            rows.append((name, stock_cost, effort, *cells))
    title = f"Proven gaps, against {earlier.name}: the worst gap and median time of seeds 1 to 5"
    return [Table(title, _BESIDE, rows)]


def made_up_week(earlier: Tree, scratch: Path, options: str) -> Path:
    """As the earlier commit writes it, with these options of `sample`."""
    folder = tempfile.mkdtemp(dir=scratch)
    python_in(earlier, "-m", "planner_gui", "sample", folder, *options.split())
    return Path(folder)


def beside(earlier: Tree, folder: Path, seeds: range, **settings: object) -> tuple[str, ...]:
    """The worst cost now, the worst gap and median seconds then and now, and the time ratios."""
    trees = (earlier, CHECKOUT)
    turns = [[solve_in(tree, folder, seed=seed, **settings) for tree in trees] for seed in seeds]
    then, now = zip(*turns, strict=True)
    times = time_cells([run.seconds for run in then], [run.seconds for run in now])
    *_, cpu = time_cells([run.cpu_seconds for run in then], [run.cpu_seconds for run in now])
    cost = max(float(run.figures["total_cost"]) for run in now)
    return (f"{cost:,.0f}", *(f"{max(map(_gap, runs)):.3%}" for runs in (then, now)), *times, cpu)


def _gap(run: Solved) -> float:
    return math.inf if run.figures["gap"] is None else float(run.figures["gap"])
