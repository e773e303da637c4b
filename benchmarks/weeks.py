"""The weeks that the solver's benchmarks run on."""

from collections.abc import Iterator
from pathlib import Path

from solver.importing import read_input
from solver.importing.sample import sample_project
from solver.week import Week


def named_weeks(folders: list[Path]) -> Iterator[tuple[str, Week]]:
    yield "sample", sample_project().week
    for folder in folders:
        yield folder.name, read_input([folder]).project.week
