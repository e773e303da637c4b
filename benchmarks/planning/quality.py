"""How close each effort comes to the bound, at worst over five seeds."""

from pathlib import Path

from benchmarks.measure import Table
from benchmarks.weeks import named_weeks
from solver.search.solve import solve
from solver.settings import EFFORTS, STOCK_COSTS, Settings

_SEEDS = range(1, 6)
_HEADER = (
    *("Week", "Stock cost", "Effort", "Total cost", "Transport", "Stock"),
    *("Bound", "Proven gap", "Seconds"),
)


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
