"""How far the plans lie above the best one, on weeks where that is known."""

import time
from pathlib import Path
from statistics import mean

from benchmarks.measure import Table
from solver.generator import generate_week
from solver.importing import read_input
from solver.search.solve import solve
from solver.settings import Settings
from solver.week import Week

_SMALL_OPTIMUM = 109_103.98  # of the made-up week of 100 orders, proven by SCIP
_EFFORTS = ("normal", "thorough")
_HEADER = ("Week", "Effort", "Above the best", "Stock cost", "Seconds", "CPU seconds")


def run(folders: list[Path]) -> list[Table]:
    """A folder counts if a file `NAME.best` beside it holds its best known total cost."""
    small = generate_week(orders=100)
    rows = [_row("100 orders", small, _SMALL_OPTIMUM, effort, 5)[1] for effort in _EFFORTS]
    known = [
        (folder.name, read_input([folder]).project.week, float(file.read_text(encoding="utf-8")))
        for folder in folders
        if (file := folder.with_name(f"{folder.name}.best")).exists()
    ]
    for effort in _EFFORTS if known else ():
        excesses, lines = zip(*(_row(*each, effort, 1) for each in known), strict=True)
        rows += [*lines, ("mean", effort, f"{mean(excesses):.3%}", "", "", "")]
    return [Table("Above the best plan known", _HEADER, rows)]


def _row(
    name: str, week: Week, best: float, effort: str, seeds: int
) -> tuple[float, tuple[str, ...]]:
    """The worst of the seeds in each column."""
    measures = []
    for seed in range(1, seeds + 1):
        started = time.process_time()
        result = solve(week, Settings(effort=effort, seed=seed))
        costs = result.figures.total_cost, result.figures.stock_cost
        measures.append((*costs, result.seconds, time.process_time() - started))
    total, stock, seconds, cpu = map(max, zip(*measures, strict=True))
    above = round(total, 2) / best - 1
    return above, (name, effort, f"{above:.3%}", f"{stock:,.0f}", f"{seconds:.1f}", f"{cpu:.1f}")
