"""The issued loading lists as rows of the project file, and back."""

from solver.issued import Issued, ListedLoad
from solver.storage.project_schema import Row, Tables
from solver.week import Line


def issued_rows(issued: Issued | None) -> dict[str, list[Row]]:
    if issued is None:
        return {}
    loads = list(enumerate(issued.loads))
    return {
        "issued": [(issued.revision, issued.time, issued.first_day)],
        "issued_depots": list(issued.told.items()),
        "issued_loads": [(n, *load[:-1]) for n, load in loads],
        "issued_lines": [(n, *line) for n, load in loads for line in load.lines],
    }


def issued_of(tables: Tables) -> Issued | None:
    """Raises ValueError or LookupError where the tables do not fit each other."""
    lines: dict[int, list[Line]] = {row[0]: [] for row in tables["issued_loads"]}
    for number, item, quantity in tables["issued_lines"]:
        lines[number].append(Line(item, quantity))
    if not tables["issued"] and not lines:
        return None
    ((revision, time, first_day),) = tables["issued"]
    loads = (ListedLoad._make((*row[1:], tuple(lines[row[0]]))) for row in tables["issued_loads"])
    told: dict[str, int] = dict(tables["issued_depots"])
    return Issued(revision=revision, time=time, first_day=first_day, loads=tuple(loads), told=told)
