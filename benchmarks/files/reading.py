"""Reading each week, how that scales, and opening and saving a large project."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median
from xml.sax.saxutils import escape

from benchmarks.files.containers import CONTAINERS, write_contained
from benchmarks.files.shaped_weeks import SHAPES, write_shaped
from benchmarks.measure import Table, median_seconds
from solver.exporting.writing import write_output
from solver.generator import generate_week
from solver.generator.tables import write_tables
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.storage.project_file import load_project, save_project
from solver.week import Week

SMALL, LARGE = 2_000, 20_000


def run(folders: list[Path]) -> list[Table]:
    made_up = [_scaling(), _project_file()]
    return [_weeks(folders), *made_up] if folders else made_up


def _weeks(folders: list[Path]) -> Table:
    rows = []
    for folder in folders:
        orders = len(read_input([folder]).project.week.orders)
        seconds = median_seconds(partial(read_input, [folder]))
        rows.append((folder.name, f"{orders:,}", f"{seconds:.2f}"))
    return Table("Reading a week", ("Week", "Orders", "Seconds"), rows)


def _scaling() -> Table:
    inputs: dict[str, list[list[Path]]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for orders in (SMALL, LARGE):
            week, folder = generate_week(orders=orders, seed=1), Path(scratch, str(orders))
            tables = write_tables(folder, week)
            (folder / "orders.xml").write_text(_company_xml(week), encoding="utf-8")
            write_output(folder / "week.xlsx", Project(week=week))
            for name, paths in {
                "CSV tables": tables,
                "company XML": [folder / n for n in ("orders.xml", "stock.csv", "items.csv")],
                "workbook": [folder / "week.xlsx"],
            }.items():
                inputs.setdefault(name, []).append(paths)
            for forms, write in ((CONTAINERS, write_contained), (SHAPES, write_shaped)):
                for name in forms:
                    own = folder / str(len(list(folder.iterdir())))
                    inputs.setdefault(name, []).append(write(name, week, own))
        seconds = {name: _side_by_side(*sizes) for name, sizes in inputs.items()}
    rows = [
        (name, f"{small:.2f}", f"{large:.2f}", f"{large / small:.2f}")
        for name, (small, large) in seconds.items()
    ]
    header = ("Format", f"{SMALL:,} orders, s", f"{LARGE:,} orders, s", "Ratio")
    return Table("Reading ten times the orders, of a made-up week", header, rows)


def _side_by_side(small: list[Path], large: list[Path]) -> tuple[float, float]:
    """In turns of equal length, so that a busy moment of the machine hits both sizes alike."""
    batch = LARGE // SMALL
    turns = [
        (
            median_seconds(lambda: [read_input(small).warnings for _ in range(batch)], 1) / batch,
            median_seconds(partial(read_input, large), 1),
        )
        for _ in range(3)
    ]
    return median(turn[0] for turn in turns), median(turn[1] for turn in turns)


def _company_xml(week: Week) -> str:
    def fields(**values: object) -> str:
        return "".join(f"<{tag}>{escape(str(value))}</{tag}>" for tag, value in values.items())

    trucks = []
    for order in week.orders:
        lines = "".join(
            f"<CantidadModelo>{fields(Articulo=item, Cantidad=quantity)}</CantidadModelo>"
            for item, quantity in order.lines
        )
        trips = "".join(
            f"<CosteTransporte>{fields(Plataforma=at, Precio=cost, Demora=delay)}</CosteTransporte>"
            for at, cost, delay in week.options_of(order)
        )
        trucks.append(
            f"<ViajesLite>{fields(Id=order.id, FechaDescarga=order.date, Zona=order.zone)}"
            f"<Carga>{lines}</Carga><PlataformasPosibles>{trips}</PlataformasPosibles></ViajesLite>"
        )
    return f"<ArrayOfViajesLite>{''.join(trucks)}</ArrayOfViajesLite>"


def _project_file() -> Table:
    week = generate_week(orders=LARGE, seed=1)
    problem = compile_week(week)
    plan = Plan(assignments=problem.assignments_of(problem.cheapest))
    project = Project(week=week, plan=plan, kept_plans=(replace(plan, name="kept"),))
    listed = tuple(order._replace(options=week.options_of(order)) for order in week.orders)
    cases = {
        "from rates": project,
        "listed by order": replace(project, week=replace(week, orders=listed)),
    }
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.dplan"
        for options, case in cases.items():
            steps: dict[str, Callable[[], object]] = {
                "save": partial(save_project, path, case),
                "open": partial(load_project, path),
            }
            for step, work in steps.items():
                seconds = median_seconds(work, repeats=3)
                size = f"{path.stat().st_size / 1e6:.1f}"
                rows.append((step, options, size, f"{seconds:.2f}"))
    title = f"Project file: a made-up week of {LARGE:,} orders, with two plans"
    return Table(title, ("Step", "Options", "MB", "Seconds"), rows)
