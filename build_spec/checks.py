"""`check-bundle` and `check-package`: install what is shipped, outside the checkout, and use it."""

import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from build_spec import (
    CONSTRAINTS,
    DIST,
    LINUX,
    NAME,
    PROGRAM,
    ROOT,
    WINDOWS,
    PackagingError,
    archive,
)
from build_spec.build import ARCHIVE
from build_spec.trial import Trial
from solver.version import __version__

WHEEL = DIST / f"depot_planner-{__version__}-py3-none-any.whl"


def check_bundle() -> None:
    if not ARCHIVE.exists():
        raise PackagingError(f"There is no {ARCHIVE}. Run: python tasks.py build")
    print(f"Checking {ARCHIVE.name}", flush=True)
    archive.verify(ARCHIVE)
    with tempfile.TemporaryDirectory() as scratch:
        depot = Path(scratch, "almacén norte")  # a space and an accent, as real folders have
        shutil.unpack_archive(ARCHIVE, depot)
        bundle, program = depot / NAME, depot / NAME / PROGRAM.name
        check_resources(bundle / "_internal")
        if not any(bundle.rglob("qtbase_es.qm")):
            raise PackagingError("Qt's own Spanish texts are missing.")
        if LINUX:
            environment = {"HOME": str(depot), "PATH": os.defpath}
            subprocess.run([bundle / "install.sh"], env=environment, check=True)
            program = depot / ".local" / "bin" / NAME
        trial = Trial(program, depot / "week")
        trial.write_and_read_back()
        trial.solve_in_window()


def check_package() -> None:
    """The git URL gives the last commit. Both installs share one new environment, for speed."""
    WHEEL.unlink(missing_ok=True)
    print(f"Building {WHEEL.name}", flush=True)
    _run_quietly(sys.executable, "-m", "build", "--wheel", f"--outdir={DIST}", str(ROOT))
    with tempfile.TemporaryDirectory() as scratch:
        environment = Path(scratch, "environment")
        venv.create(environment, with_pip=True, symlinks=not WINDOWS)
        scripts = environment / ("Scripts" if WINDOWS else "bin")
        pip = [str(scripts / "python"), "-I", "-m", "pip", "--disable-pip-version-check"]
        for name, source in {"wheel": str(WHEEL), "git": f"git+{ROOT.as_uri()}"}.items():
            print(f"Checking pip install {source}", flush=True)
            _run_quietly(*pip, "install", "--no-compile", f"--constraint={CONSTRAINTS}", source)
            if name == "wheel":
                packages = next(environment.rglob("site-packages"))
                check_resources(packages)
                if not (packages / "solver" / "py.typed").is_file():
                    raise PackagingError("The wheel lacks solver/py.typed.")
            trial = Trial(scripts / PROGRAM.name, Path(scratch, name))
            trial.solve_sample()
            trial.solve_in_window()
            _run_quietly(*pip, "uninstall", "--yes", NAME)


def check_resources(packages: Path) -> None:
    ours, theirs = ROOT / "resources", packages / "solver" / "_resources"
    names = [file.relative_to(ours) for file in ours.rglob("*") if file.is_file()]
    if missing := [str(name) for name in names if not (theirs / name).is_file()]:
        raise PackagingError(f"These resources are missing: {', '.join(missing)}")


def _run_quietly(*command: str) -> None:
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
    )
    if done.returncode:
        raise PackagingError(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
