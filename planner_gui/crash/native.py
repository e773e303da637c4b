"""The Python stacks at a crash outside Python, such as in Qt or HiGHS."""

import ctypes
import faulthandler
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO


@contextmanager
def crashes_written_to(file: Path) -> Iterator[None]:
    with file.open("a", encoding="utf-8") as stream, _watching(stream):
        yield


if sys.platform == "win32":
    _GO_ON_CRASHING = 0

    @contextmanager
    def _watching(stream: TextIO) -> Iterator[None]:
        """Hears only of what nothing handled.

        faulthandler would also answer the exceptions that COM raises and handles, as in every file
        dialog. It calls them fatal, and can crash on reading a worker's stack while that runs.
        """

        def write(cause: str) -> None:
            print(f"Fatal error: {cause}\n", file=stream, flush=True)
            faulthandler.dump_traceback(stream)

        # The argument points to a pointer to the exception's record, which begins with its code.
        @ctypes.WINFUNCTYPE(ctypes.c_long, ctypes.POINTER(ctypes.POINTER(ctypes.c_ulong)))
        def on_exception(pointers: list[list[int]]) -> int:
            write(f"exception {pointers[0][0]:#x}")
            return _GO_ON_CRASHING

        @ctypes.CFUNCTYPE(None, ctypes.c_int)
        def on_abort(_: int) -> None:
            write("aborted")

        set_filter = ctypes.WinDLL("kernel32").SetUnhandledExceptionFilter
        set_signal = ctypes.CDLL("ucrtbase").signal
        set_filter.argtypes = [ctypes.c_void_p]
        set_signal.argtypes = [ctypes.c_int, ctypes.c_void_p]
        set_filter.restype = set_signal.restype = ctypes.c_void_p
        earlier_filter = set_filter(on_exception)
        earlier_signal = set_signal(signal.SIGABRT, on_abort)
        try:
            yield
        finally:
            set_signal(signal.SIGABRT, earlier_signal)
            set_filter(earlier_filter)

else:

    @contextmanager
    def _watching(stream: TextIO) -> Iterator[None]:
        faulthandler.enable(stream)
        try:
            yield
        finally:
            faulthandler.disable()
