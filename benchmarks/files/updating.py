"""Matching the trucks of a second export, and what a re-plan then moves."""

import random
import warnings
from dataclasses import replace
from datetime import timedelta
from functools import partial
from pathlib import Path

import solver
from benchmarks.measure import Table, median_seconds
from solver.generator import generate_week
from solver.project import Project
from solver.updating.carrying import updated
from solver.updating.trucks import match_trucks

_ORDERS = 20_000
_ONE_IN = 100  # of the trucks is dropped, and as many are put off by a day


def run(folders: list[Path]) -> list[Table]:
    later = [folder for folder in folders if (folder / "later").is_dir()]
    return [_matching(), *([_replans(later)] if later else [])]


def _matching() -> Table:
    week = generate_week(orders=_ORDERS)
    # Each order lists its own options, as in the company's export.
    week = replace(week, orders=tuple(o._replace(options=week.options_of(o)) for o in week.orders))
    places = {order.id: order.options[0].warehouse for order in week.orders if order.options}
    project = Project(week=week, plan=solver.Plan(assignments=places))
    edited = [
        order._replace(date=order.date + timedelta(row % _ONE_IN == 1))
        for row, order in enumerate(week.orders)
        if row % _ONE_IN
    ]
    shuffled = random.Random(1).sample(edited, len(edited))
    renumbered = [order._replace(id=str(row)) for row, order in enumerate(shuffled)]
    rows = []
    for name, orders in (("lasting", edited), ("renumbered and shuffled", renumbered)):
        match = partial(match_trucks, week.orders, orders)
        update = partial(updated, project, replace(week, orders=tuple(orders)))
        seconds = (f"{median_seconds(work, 3):.2f}" for work in (match, update))
        rows.append((name, f"{len(match()):,}", *seconds))
    header = ("Ids", "Matched", "Matching, s", "Whole update, s")
    return Table(f"Matching {_ORDERS:,} made-up orders", header, rows)


def _replans(folders: list[Path]) -> Table:
    rows = []
    for folder in folders:
        with warnings.catch_warnings(action="ignore"):
            week = solver.read_week(folder)
            week, plan, update = solver.update_week(week, solver.solve(week).plan, folder / "later")
        result = solver.solve(week, start=plan, replan=solver.Replan())
        above = result.figures.total_cost / solver.solve(week).figures.total_cost - 1
        counts = map(len, (update.same, update.changed, update.added, update.removed, result.moved))
        rows.append((folder.name, *(f"{count:,}" for count in counts), f"{above:.2%}"))
    header = ("Week", "Same", "Changed", "New", "Gone", "Re-plan moves", "Above a fresh solve")
    return Table("A second export", header, rows)
