"""Runs the topics, and prints their tables.

A topic is a module with `run(folders)`, which measures this checkout, or with
`compare(folders, earlier)`, which sets it beside the commit of `--against`, or with both.
"""

import argparse
import importlib
import os
import platform
import subprocess
import sys
from pathlib import Path

from benchmarks.commits import CommitError, short_hash, unpacked

HERE = Path(__file__).parent


def topics(function: str) -> dict[str, str]:
    """The module of each topic that has this function. None is imported, as some load Qt."""
    return {
        path.stem: f"benchmarks.{path.parent.name}.{path.stem}"
        for path in sorted(HERE.glob("*/*.py"))
        if f"\ndef {function}(" in path.read_text(encoding="utf-8")
    }


def main() -> int:
    alone, beside = topics("run"), topics("compare")
    parser = argparse.ArgumentParser(prog="tasks.py bench")
    parser.add_argument("folders", nargs="*", type=Path, help="weeks to measure beside the sample")
    parser.add_argument("--only", choices=sorted(alone | beside), help="one topic; all by default")
    parser.add_argument("--against", metavar="COMMIT", help="compare with an earlier commit")
    arguments = parser.parse_args()
    folders = [folder.resolve() for folder in arguments.folders]
    only, commit = arguments.only, arguments.against
    modules = beside if commit else alone
    if only and only not in modules:
        parser.error(f"{only} {'does not take' if commit else 'needs'} --against")
    try:
        if only:
            _show(modules[only], folders, commit)
            return 0
        print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
        print(flush=True)
        # A process for each topic, so that one's memory and Qt state cannot slow the next.
        command = [sys.executable, "-m", "benchmarks", *map(str, folders)]
        command += ["--against", short_hash(commit)] if commit else []
        return max(subprocess.call([*command, "--only", name], cwd=HERE.parent) for name in modules)
    except CommitError as error:
        print(error, file=sys.stderr)
        return 1


def _show(module: str, folders: list[Path], commit: str | None) -> None:
    topic = importlib.import_module(module)
    if commit:
        with unpacked(commit) as earlier:
            tables = topic.compare(folders, earlier)
    else:
        tables = topic.run(folders)
    print(*tables, sep="\n", flush=True)


if __name__ == "__main__":
    sys.exit(main())
