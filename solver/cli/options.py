"""Groups of options that commands share. One that is not given leaves the project's setting."""

import argparse
from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from solver.settings import (
    EFFORTS,
    METHODS,
    ORDERINGS,
    STOCK_COSTS,
    RemedySettings,
    Replan,
    Settings,
    Thresholds,
)

if TYPE_CHECKING:
    Subparsers: TypeAlias = argparse._SubParsersAction[Any]
else:
    Subparsers = argparse.Action

_Saved = TypeVar("_Saved", Settings, Replan, Thresholds, RemedySettings)
_DEFAULT = Settings()


def overridden(saved: _Saved, arguments: argparse.Namespace) -> _Saved:
    """An option overrides the field that has the name of its `dest`."""
    given = {field.name: getattr(arguments, field.name, None) for field in fields(saved)}
    changes: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    return replace(saved, **changes)


def add_json_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--json", action="store_true", help="print one JSON object in place of the summary"
    )


def add_objective_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("objective").add_argument
    add(
        "--alpha",
        type=float,
        metavar="A",
        help=f"from 0, only stock counts, to 1, only transport (default {_DEFAULT.alpha})",
    )
    add(
        "--stock-cost",
        choices=STOCK_COSTS,
        help="charge missing units on every day, or once at their peak "
        f"(default {_DEFAULT.stock_cost})",
    )
    add(
        "--safety-days",
        type=float,
        metavar="D",
        help="keep so many days of returns in reserve where no minimum is stated (default 0)",
    )
    add(
        "--safety-share",
        type=float,
        metavar="S",
        help="the share of its price that a unit below the minimum weighs "
        f"(default {_DEFAULT.safety_share})",
    )


def add_search_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--method", choices=METHODS, help=f"default {_DEFAULT.method}")
    add("--effort", choices=EFFORTS, help=f"how long to search (default {_DEFAULT.effort})")
    add("--time-limit", type=float, metavar="SECONDS", help="stop then, with the best plan so far")
    add("--seed", type=int, metavar="N", help=f"a seed repeats its plan (default {_DEFAULT.seed})")
    add(
        "--improve",
        action=argparse.BooleanOptionalAction,
        help="improve the constructed plan and prove a lower bound (default on)",
    )


def add_construction_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("construction").add_argument
    add("--iterations", type=int, metavar="N", help="plans to construct (default: by the effort)")
    add(
        "--candidates",
        type=int,
        metavar="N",
        help=f"orders that compete for each placement (default {_DEFAULT.candidates})",
    )
    add(
        "--ordering",
        choices=ORDERINGS,
        metavar="NAME",
        help=f"which orders come first: {', '.join(ORDERINGS)} (default {_DEFAULT.ordering})",
    )
    add(
        "--beta",
        type=float,
        metavar="B",
        help=f"the weight of delays in the 'weighted' ordering (default {_DEFAULT.beta})",
    )
    add(
        "--shuffle",
        action=argparse.BooleanOptionalAction,
        help="break the ordering's ties at random (default on)",
    )
    add(
        "--scheduler",
        action=argparse.BooleanOptionalAction,
        help="move alpha as shortages appear (default on)",
    )
