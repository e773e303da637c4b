"""The `depot-planner` program: a command, or else the window. Only the window and PDFs load Qt."""

import argparse
import difflib
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout

from planner_gui.app.command_writers import writers_for
from planner_gui.app.preflight import window_obstacle
from solver import cli
from solver.cli import console, inputs


def main(argv: Sequence[str] | None = None) -> int:
    argv = list(sys.argv[1:] if argv is None else argv)
    if argv and argv[0] in cli.command_names():
        return cli.main(argv, writers_for(argv[0]))
    arguments = argparse.Namespace()

    def read_arguments() -> int:
        vars(arguments).update(vars(_window_arguments(argv)))
        return console.DONE

    with _shown_without_console():
        if {"-h", "--help", "--version"} & set(argv):
            return cli.main(argv, writers_for(argv[0]))
        if status := console.guarded(read_arguments):
            return status
    return console.guarded(lambda: _open_window(arguments))


@contextmanager
def _shown_without_console() -> Iterator[None]:
    """Windows' windowed program has nowhere to print, so its answer comes in a message box."""
    if sys.stderr is not None and getattr(sys.stderr, "name", "") != os.devnull:
        yield
        return
    said = io.StringIO()
    with redirect_stdout(said), redirect_stderr(said):
        yield
    if said.getvalue() and not window_obstacle():
        from planner_gui.app.startup import show_message

        show_message(said.getvalue().strip())


def _window_arguments(argv: list[str]) -> argparse.Namespace:
    parser = cli.Parser(prog=cli.PROGRAM, usage=cli.USAGE)
    inputs.add_input_options(parser)
    arguments, unknown = parser.parse_known_intermixed_args(argv)
    for path in arguments.inputs[:1]:
        if str(path) in argv and str(path) == path.stem and not path.exists():
            parser.error(_not_a_command(str(path)))
    if unknown:
        parser.error(f"the window does not take {' '.join(unknown)}; name a command first")
    inputs.refuse_sample_with_files(arguments)
    arguments.options = inputs.read_options(arguments)
    return arguments


def _not_a_command(word: str) -> str:
    names = cli.command_names()
    if word in names:
        return f"the command '{word}' must come first"
    nearest = difflib.get_close_matches(word.lower(), names, n=1)
    hint = f"Did you mean '{nearest[0]}'?" if nearest else f"The commands are {', '.join(names)}."
    return f"'{word}' is not a command, a file or a folder. {hint}"


def _open_window(arguments: argparse.Namespace) -> int:
    if obstacle := window_obstacle():
        console.tell(obstacle)
        return console.FAILED
    from planner_gui.app.startup import run_window

    return run_window(arguments.inputs, sample=arguments.sample, options=arguments.options)
