"""Set up Depot Planner in .venv, then run, test, measure or package it.

python tasks.py run [ARGS]      depot-planner ARGS; with none, the window on the sample week
python tasks.py test [ARGS]     pytest ARGS; needs no screen, except on Windows
python tasks.py lint            ruff, mypy and the import contract
python tasks.py bench [ARGS]    the benchmarks; ARGS are week folders, --only and --against
python tasks.py translate       collect the texts, compile the Spanish, and list what it lacks
python tasks.py build           the standalone program in dist/, with its archive and checksum
python tasks.py check-bundle    unpack that archive elsewhere, and use its commands and window
python tasks.py check-package   build the wheel; install and use it, and the last commit by git URL
"""

import hashlib
import os
import signal
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

# This file keeps to old syntax, so that an old Python gets as far as this message.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"Depot Planner needs Python 3.11 or later, and this is {sys.version.split()[0]}.\n"
        "Install a newer Python, and run this command with it."
    )

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = Path("build_spec", "constraints.txt")
STAMP = VENV / "installed.txt"


def run(arguments: list[str]) -> int:
    set_up()
    # -P: a stray solver.py in the caller's folder must not stand in for ours.
    return python("-P", "-m", "planner_gui", *(arguments or ["--sample"]), folder=None)


def test(arguments: list[str]) -> int:
    set_up("dev")
    if os.name != "nt":  # where Qt finds no fonts without a screen
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    return python("-m", "planner_gui.app.preflight") or python("-m", "pytest", *arguments)


def lint(arguments: list[str]) -> int:
    if arguments:
        return usage_error("lint takes no arguments.")
    set_up("dev")
    statuses = [
        python("-m", "ruff", "check"),
        python("-m", "ruff", "format", "--check"),
        python("-m", "mypy"),
        call([str(PYTHON.with_name("lint-imports")), "--no-cache", "--no-logo"], ROOT),
    ]
    return 1 if any(statuses) else 0


def translate(arguments: list[str]) -> int:
    set_up()
    return python("-m", "build_spec.translations", *arguments)


def bench(arguments: list[str]) -> int:
    set_up()
    # The editable install puts the checkout on the path, so folders stay the caller's.
    return python("-P", "-m", "benchmarks", *arguments, folder=None)


def package(task: str, arguments: list[str]) -> int:
    if arguments:
        return usage_error(f"{task} takes no arguments.")
    set_up("build")
    return python("-m", "build_spec", task)


TASKS: dict[str, Callable[[list[str]], int]] = {
    "run": run,
    "test": test,
    "lint": lint,
    "bench": bench,
    "translate": translate,
    **{task: partial(package, task) for task in ("build", "check-bundle", "check-package")},
}


def set_up(*extras: str) -> None:
    """Install into .venv, unless the stamp says that it already has all this."""
    recipe = fingerprint()
    stamp = STAMP.read_text(encoding="utf-8").split() if STAMP.exists() else []
    current = stamp[:1] == [recipe] and PYTHON.exists()
    if current and set(extras) <= set(stamp[1:]):
        return
    wanted = sorted({*extras, *(stamp[1:] if current else [])})
    # A stamp is missing only after an install that was cut short, which pip may not repair.
    if not stamp or not PYTHON.exists() or not quietly(str(PYTHON), "-m", "pip", "--version"):
        create_environment()
    STAMP.unlink(missing_ok=True)
    print("Installing Depot Planner into .venv. This takes a minute, once.", file=sys.stderr)
    target = f".[{','.join(wanted)}]" if wanted else "."
    install = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--quiet"]
    install += ["--constraint", str(CONSTRAINTS), "--editable", target]
    if subprocess.call(install, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        sys.exit(
            "The installation failed; pip gives the reason above. It needs the network the first "
            "time.\nRun the same command to try again."
        )
    STAMP.write_text("\n".join([recipe, *wanted]), encoding="utf-8")


def fingerprint() -> str:
    """Changes with what is to be installed, and when the checkout moves."""
    digest = hashlib.sha256(os.fsencode(ROOT))
    for name in ("pyproject.toml", CONSTRAINTS):
        digest.update((ROOT / name).read_bytes())
    return digest.hexdigest()


def create_environment() -> None:
    if Path(sys.prefix).resolve() == VENV.resolve():
        quietly(sys.executable, "-m", "ensurepip")  # it cannot be cleared while it runs us
    elif not quietly(sys.executable, "-c", "import ensurepip, venv"):
        sys.exit(
            "This Python lacks its venv module. On Debian or Ubuntu, install it with:\n"
            f"  sudo apt-get install python3.{sys.version_info.minor}-venv"
        )
    elif subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)], stdout=sys.stderr):
        sys.exit(f"Could not create {VENV}. Check that you may write to that folder.")


def quietly(*command: str) -> bool:
    try:
        return not subprocess.run(command, capture_output=True).returncode
    except OSError:
        return False


def python(*arguments: str, folder: Path | None = ROOT) -> int:
    return call([str(PYTHON), *arguments], folder)


def call(command: list[str], folder: Path | None) -> int:
    """Ctrl-C reaches the child too, and is the child's to answer: a run keeps its best plan."""
    with subprocess.Popen(command, cwd=folder) as child:
        interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
        terminate = signal.signal(signal.SIGTERM, lambda *_: child.terminate())
        status = child.wait()
    signal.signal(signal.SIGINT, interrupt)
    signal.signal(signal.SIGTERM, terminate)
    return status if status >= 0 else 1


def usage_error(message: str) -> int:
    print(f"{__doc__}\n{message}", file=sys.stderr)
    return 2


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not arguments or arguments[0] not in TASKS:
        return usage_error(f"Name one of these tasks: {', '.join(TASKS)}.")
    try:
        return TASKS[arguments[0]](arguments[1:])
    except KeyboardInterrupt:
        print("Interrupted. Run the same command to try again.", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
