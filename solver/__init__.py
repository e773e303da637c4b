"""The planning core. What this module exports is the public API; the rest may change."""

from solver.api import read_plan, read_week, sample_week, score, write_plan
from solver.errors import InputError
from solver.plan import Plan
from solver.search.solve import Result, solve
from solver.settings import Replan, Settings
from solver.version import __version__
from solver.week import Week

__all__ = [
    "InputError",
    "Plan",
    "Replan",
    "Result",
    "Settings",
    "Week",
    "__version__",
    "read_plan",
    "read_week",
    "sample_week",
    "score",
    "solve",
    "write_plan",
]
