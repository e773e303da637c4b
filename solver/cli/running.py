"""While a long run works: a progress bar on a terminal, and Ctrl-C as its Stop button."""

import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from solver.cli import console
from solver.progress import OnProgress, Progress, ShouldStop
from solver.text import number

_BAR_WIDTH = 20


@contextmanager
def stop_on_interrupt() -> Iterator[ShouldStop]:
    """The first Ctrl-C asks the run to stop with its best plan. A second one abandons it."""
    asked = threading.Event()

    def interrupted(*_: object) -> None:
        if asked.is_set():
            raise KeyboardInterrupt
        asked.set()

    if threading.current_thread() is not threading.main_thread():
        yield asked.is_set
        return
    previous = signal.signal(signal.SIGINT, interrupted)
    try:
        yield asked.is_set
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def progress_bar() -> Iterator[OnProgress | None]:
    """Plain characters and a carriage return, which every console understands."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield None
        return

    def draw(line: str) -> None:
        width = shutil.get_terminal_size().columns - 1
        console.write(sys.stderr, f"\r{line[:width]:{width}}\r")

    try:
        yield lambda progress: draw(_bar(progress))
    finally:
        draw("")


def _bar(progress: Progress) -> str:
    filled = "#" * round(_BAR_WIDTH * progress.fraction)
    line = f"[{filled:-<{_BAR_WIDTH}}] {progress.fraction:4.0%}  {progress.phase_text}"
    if progress.best_objective is None:
        return line
    return f"{line}  best {number(progress.best_objective)}"


@contextmanager
def counter() -> Iterator[Callable[[float], None]]:
    """Shows on a terminal what fraction of a study is done."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield lambda _: None
        return
    try:
        console.write(sys.stderr, "Working...\r")
        yield lambda fraction: console.write(sys.stderr, f"Working... {fraction:4.0%}\r")
    finally:
        console.write(sys.stderr, f"{'':16}\r")
