"""The planning core. What this module exports is the public API; the rest may change."""

from solver.api.calls import (
    compare_plans,
    declare_ids,
    frames,
    read_plan,
    read_week,
    review_plan,
    sample_week,
    score,
    solve,
    week_from_frames,
    write_plan,
)
from solver.errors import InputError
from solver.plan import Plan
from solver.rules import (
    Capacity,
    Closure,
    CustomerWarehouse,
    HomeWarehouse,
    ItemNotServed,
    Rules,
    SafetyStock,
    SeasonalDelay,
)
from solver.search.solve import Result
from solver.settings import Replan, Settings
from solver.version import __version__
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week

__all__ = [
    "Capacity",
    "Closure",
    "CustomerWarehouse",
    "HomeWarehouse",
    "InputError",
    "Item",
    "ItemNotServed",
    "Line",
    "Option",
    "Order",
    "Plan",
    "Rate",
    "Replan",
    "Result",
    "Rules",
    "SafetyStock",
    "SeasonalDelay",
    "Settings",
    "Warehouse",
    "Week",
    "__version__",
    "compare_plans",
    "declare_ids",
    "frames",
    "read_plan",
    "read_week",
    "review_plan",
    "sample_week",
    "score",
    "solve",
    "week_from_frames",
    "write_plan",
]
