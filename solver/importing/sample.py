"""The built-in, made-up week: the generator's default, kept as tables that users can copy."""

from solver.importing import read_input
from solver.project import Project
from solver.resources import resource_path


def sample_project() -> Project:
    return read_input([resource_path("sample")]).project
