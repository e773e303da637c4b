import inspect
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest

import solver

RELEASED = Path(__file__).with_name("released-signatures.txt").read_text().splitlines()


def parameters(function):
    """The positional ones and the keyword-only ones, as the file of signatures spells them."""
    positional, keywords = [], []
    for each in inspect.signature(function).parameters.values():
        text = f"*{each.name}" if each.kind is each.VAR_POSITIONAL else each.name
        text += "" if each.default is each.empty else f"={each.default!r}"
        (keywords if each.kind is each.KEYWORD_ONLY else positional).append(text)
    return positional, keywords


@pytest.mark.parametrize("line", RELEASED, ids=lambda line: line.partition("(")[0])
def test_a_call_written_for_the_first_release_still_fits(line):
    name, _, listed = line.removesuffix(")").partition("(")
    released = re.findall(r"\w+=\w*\(.*?\)|[^, ]+", listed)
    star = released.index("*") if "*" in released else len(released)
    positional, keywords = parameters(pkgutil.resolve_name(name))
    assert positional[:star] == released[:star]
    assert set(released[star + 1 :]) <= {*positional, *keywords}
    assert all("=" in added for added in {*positional, *keywords} - set(released))
    if unpacked := getattr(pkgutil.resolve_name(name), "_fields", None):
        assert list(unpacked) == [each.partition("=")[0] for each in released]
    assert name.count(".") > 1 or name.removeprefix("solver.") in solver.__all__


def test_a_result_keeps_its_released_attributes_and_a_short_repr():
    week = solver.sample_week()
    result = solver.solve(week, solver.Settings(method="greedy"))
    figures = (
        "orders unassigned transport_cost stock_cost daily_stock_cost peak_stock_cost total_cost "
        "objective negative_units negative_cells average_negative_stock shortages worst_shortage"
    )
    assert set(figures.split()) <= set(dir(result.figures))
    assert {"plan", "figures", "lower_bound", "gap"} <= set(dir(result))
    assert max(len(repr(value)) for value in (result, result.plan, week)) < 300


@pytest.mark.parametrize("name", sorted(set(solver.__all__) - {"__version__"}))
def test_a_public_name_has_a_docstring_of_its_own(name):
    docstring = getattr(solver, name).__doc__
    assert docstring
    assert not docstring.startswith(f"{name}(")  # what dataclasses and named tuples make up


def test_no_submodule_can_shadow_a_public_name():
    assert not {module.name for module in pkgutil.iter_modules(solver.__path__)} & {*solver.__all__}


def test_the_package_is_marked_as_typed():
    assert Path(solver.__file__).with_name("py.typed").is_file()


def test_pandas_is_imported_on_first_use_only():
    script = """
import sys, solver, solver.cli
week = solver.sample_week()
solver.solve(week, solver.Settings(method="greedy"))
assert "pandas" not in sys.modules
solver.frames(week)
assert "pandas" in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[3], check=True)
