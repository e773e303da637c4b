"""Whether each method plans as an earlier commit did, and in what time."""

from functools import partial
from itertools import product
from pathlib import Path

from benchmarks.commits import Tree, in_turns, solve_in, time_cells
from benchmarks.measure import Table
from solver.settings import METHODS, STOCK_COSTS

_REPEATS = 3
_HEADER = (
    *("Week", "Method", "Stock cost", "Same plan", "Change in total cost"),
    *("Then, s", "Now, s", "Ratio", "CPU ratio"),
)


def compare(folders: list[Path], earlier: Tree) -> list[Table]:
    rows = []
    for folder, method, stock_cost in product([None, *folders], METHODS, STOCK_COSTS):
        solve = partial(solve_in, folder=folder, method=method, stock_cost=stock_cost)
        then, now = in_turns(earlier, solve, _REPEATS)
        same = all(run.assignments == then[0].assignments for run in then + now)
        change = now[0].figures["total_cost"] - then[0].figures["total_cost"]
        times = time_cells([run.seconds for run in then], [run.seconds for run in now])
        *_, cpu = time_cells([run.cpu_seconds for run in then], [run.cpu_seconds for run in now])
        case = (folder.name if folder else "sample", method, stock_cost)
        rows.append((*case, "yes" if same else "no", f"{change:+,.2f}", *times, cpu))
    return [Table(f"Solving, against {earlier.name}: median of {_REPEATS}", _HEADER, rows)]
