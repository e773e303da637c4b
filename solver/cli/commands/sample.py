"""`depot-planner sample`: write a made-up week."""

import argparse
import inspect
from pathlib import Path

from solver.cli import console
from solver.cli.options import Subparsers
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.text import tr_count

_SHAPE = inspect.signature(generate_week).parameters


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "sample",
        help="write a made-up week as CSV tables",
        description="Write a made-up week of any size as CSV tables. "
        "With no options it is the built-in sample.",
    )
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="made if it does not exist")
    for name, parameter in _SHAPE.items():
        parser.add_argument(
            f"--{name}",
            type=int,
            default=parameter.default,
            metavar="N",
            help="default %(default)s",
        )
    parser.add_argument("--force", action="store_true", help="replace tables that are in FOLDER")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    week = generate_week(**{name: getattr(arguments, name) for name in _SHAPE})
    paths = write_tables(arguments.folder, week, overwrite=arguments.force)
    orders = tr_count("{count} order", "{count} orders", len(week.orders))
    console.show(f"Wrote a made-up week of {orders} to {arguments.folder}:")
    console.show(", ".join(path.name for path in paths))
    return console.DONE
