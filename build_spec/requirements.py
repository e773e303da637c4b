"""The packages that the executable needs to run, and their pinned versions."""

import tomllib
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from build_spec import CONSTRAINTS, ROOT, PackagingError

_FOR_SCRIPTS_ONLY = {"pandas"}


def canonical(name: str) -> str:
    return canonicalize_name(name)


def runtime_distributions() -> set[str]:
    """The project's dependencies, and theirs, without those that only the Python API uses."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    waiting, found = list(project["dependencies"]), set[str]()
    while waiting:
        requirement = Requirement(waiting.pop())
        name = canonical(requirement.name)
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and name not in found | _FOR_SCRIPTS_ONLY:
            found.add(name)
            waiting += metadata.requires(name) or []
    return found


def check_pinned(name: str, version: str) -> None:
    lines = CONSTRAINTS.read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    if not any(
        canonical(p.name) == canonical(name) and p.specifier == f"=={version}" for p in pins
    ):
        raise PackagingError(
            f"{name} {version} would be bundled, but {CONSTRAINTS} lacks that pin."
        )
