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
    FirmCustomer,
    HomeWarehouse,
    ItemNotServed,
    Lane,
    Rules,
    SafetyStock,
    SeasonalDelay,
)
from solver.search.solve import Result
from solver.settings import Replan, Settings
from solver.version import __version__
from solver.week import (
    Item,
    Line,
    Option,
    Order,
    Purchase,
    Rate,
    Refusal,
    Transfer,
    Warehouse,
    Week,
)

__all__ = [
    "Capacity",
    "Closure",
    "CustomerWarehouse",
    "FirmCustomer",
    "HomeWarehouse",
    "InputError",
    "Item",
    "ItemNotServed",
    "Lane",
    "Line",
    "Option",
    "Order",
    "Plan",
    "Purchase",
    "Rate",
    "Refusal",
    "Replan",
    "Result",
    "Rules",
    "SafetyStock",
    "SeasonalDelay",
    "Settings",
    "Transfer",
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
