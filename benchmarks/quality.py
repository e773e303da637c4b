"""How close each effort comes to the bound, at worst over five seeds."""

from pathlib import Path

from benchmarks.measure import Table, verdict
from benchmarks.weeks import named_weeks
from solver.search.solve import solve
from solver.settings import STOCK_COSTS, Settings

_SEEDS = range(1, 6)
# Seconds and proven gap. Thorough's own target needs the best plan known, which a folder lacks.
_TARGETS = {"quick": (1, 0.02), "normal": (3, 0.01), "thorough": (30, 0.01)}
_HEADER = (
    *("Week", "Stock cost", "Effort", "Total cost", "Transport", "Stock"),
    *("Bound", "Proven gap", "Seconds", "Target"),
)


def run(folders: list[Path]) -> list[Table]:
    rows = []
    for name, week in named_weeks(folders):
        for stock_cost in STOCK_COSTS:
            for effort, (most_seconds, most_gap) in _TARGETS.items():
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
                met = verdict(seconds <= most_seconds and gap <= most_gap)
                figures = (*(f"{cost:,.0f}" for cost in costs), f"{gap:.3%}", f"{seconds:.2f}")
                rows.append((name, stock_cost, effort, *figures, met))
    return [Table("Quality: the worst of seeds 1 to 5 in each column", _HEADER, rows)]
