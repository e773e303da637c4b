"""The command line. A command is a module with `register(subparsers)`, listed in `COMMANDS`.

`register` adds a parser whose default `run` takes the parsed arguments and returns the exit status.
"""

import argparse
import sys
from collections.abc import Mapping, Sequence
from typing import Any, NoReturn

from solver.cli import console
from solver.cli.commands import check, compare, export, remedy, review, sample, score, solve, study
from solver.cli.outputs import Writer, stamps_of
from solver.version import __version__

COMMANDS = (solve, score, check, review, remedy, compare, study, export, sample)
PROGRAM = "depot-planner"
USAGE = f"{PROGRAM} [INPUT...] [--sample]\n       {PROGRAM} COMMAND ..."


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation in a script would break on the day that a similar option is added.
        super().__init__(allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        console.tell(f"error: {message}\nSee '{self.prog} --help'.")
        sys.exit(console.BAD_INPUT)


def main(argv: Sequence[str], extra_writers: Mapping[str, Writer] | None = None) -> int:
    """`extra_writers` adds formats to `--out` by suffix, such as those that need Qt."""

    def run() -> int:
        parser, commands = _parsers()
        if argv and argv[0] in commands:
            # Files may stand between options, which argparse allows only without subparsers.
            arguments = commands[argv[0]].parse_intermixed_args(argv[1:])
        else:
            arguments = parser.parse_args(argv)
        arguments.extra_writers = extra_writers or {}
        arguments.stamps = stamps_of(arguments)
        return arguments.run(arguments)

    return console.guarded(run)


def command_names() -> list[str]:
    return list(_parsers()[1])


def _parsers() -> tuple[Parser, Mapping[str, Parser]]:
    parser = Parser(
        prog=PROGRAM,
        usage=USAGE,
        description="Plan which warehouse loads each truck. With no command, open the window on "
        "the given files, or with --sample on the built-in week.",
        epilog=f"'{PROGRAM} COMMAND --help' lists the options of a command.",
    )
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {__version__}")
    subparsers = parser.add_subparsers(
        title="commands", metavar="COMMAND", prog=PROGRAM, required=True
    )
    for command in COMMANDS:
        command.register(subparsers)
    return parser, subparsers.choices
