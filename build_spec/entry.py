"""The first code that the executable runs."""

import os
import sys

from planner_gui.app.launch import main


def prepare() -> None:
    # The windowed program on Windows has no streams, and libraries write to them regardless.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    # The loader has read the bundle's library path. A file manager that we start must not.
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original


if __name__ == "__main__":
    prepare()
    sys.exit(main())
