"""The normal effort beside SCIP and HiGHS, each given 30 times as long on the same model.

All times are processor time, so that a busy machine favours nobody. SCIP needs `pyscipopt`.
"""

import importlib
import importlib.util
import math
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import highspy
import numpy as np

from benchmarks.measure import Table
from solver.generator import generate_week
from solver.importing import read_input
from solver.scoring.arrays import Floats
from solver.search.bound.exact import choice_of, whole_program
from solver.search.bound.relaxation import Relaxation, relaxation_of
from solver.search.costs import costs_of
from solver.search.solve import solve
from solver.search.task import plain_task
from solver.week import Week

_TIMES_AS_LONG = 30
_HEADER = ("Week", "Our cost", "Seconds", "SCIP", "Seconds", "HiGHS", "Seconds")


def run(folders: list[Path]) -> list[Table]:
    """It is slow, so it takes the given weeks alone, and the made-up ones if none is given."""
    rows = []
    for name, week in _weeks(folders):
        started = time.process_time()
        ours = solve(week).evaluation
        seconds, cost = time.process_time() - started, ours.figures.total_cost
        task = plain_task(ours.problem, ours.objective)
        relaxation = relaxation_of(costs_of(task, task.objective.alpha))
        row = [name, f"{cost:,.0f}", f"{seconds:.1f}"]
        for peer in (_scip, _highs):
            if peer is _scip and not importlib.util.find_spec("pyscipopt"):
                row += ["not installed", ""]
                continue
            started = time.process_time()
            columns = peer(relaxation, _TIMES_AS_LONG * seconds)
            taken = time.process_time() - started
            theirs = math.inf
            if columns is not None:
                theirs = task.score(choice_of(relaxation, columns)).total_cost
            row += [f"{theirs / cost - 1:+.2%}" if theirs < math.inf else "no plan", f"{taken:.0f}"]
        rows.append(row)
    return [Table("Beside SCIP and HiGHS: their total cost over ours", _HEADER, rows)]


def _weeks(folders: list[Path]) -> Iterator[tuple[str, Week]]:
    for folder in folders:
        yield folder.name, read_input([folder]).project.week
    if not folders:
        yield "100 orders", generate_week(orders=100)
        yield "200 items", generate_week(items=200)


def _model(relaxation: Relaxation) -> Any:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    whole_program(relaxation).pass_to(highs, integers=len(relaxation.free_options))
    return highs


def _highs(relaxation: Relaxation, limit: float) -> Floats | None:
    """With its default settings. It may overrun the limit, and keeps what it finds then."""
    highs, end = _model(relaxation), time.process_time() + limit
    highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(time.process_time() > end))
    highs.run()
    solution = highs.getSolution()
    return np.array(solution.col_value) if solution.value_valid else None


def _scip(relaxation: Relaxation, limit: float) -> Floats | None:
    """With its default settings, on the model as HiGHS writes it."""
    model = importlib.import_module("pyscipopt").Model()
    model.hideOutput()
    with tempfile.TemporaryDirectory() as folder:
        file = str(Path(folder) / "week.mps")
        _model(relaxation).writeModel(file)
        model.readProblem(file)
    model.setParams({"timing/clocktype": 1, "limits/time": limit})
    model.optimize()
    if not model.getNSols():
        return None
    values = {variable.name: model.getVal(variable) for variable in model.getVars()}
    return np.array([values[f"c{column}"] for column in range(len(relaxation.free_options))])
