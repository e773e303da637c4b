import os
import subprocess
import sys
from pathlib import Path

import pytest

from planner_gui.app import launch, preflight
from solver.version import __version__

ROOT = Path(__file__).resolve().parents[3]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack these")


@pytest.fixture
def opened(monkeypatch):
    calls = []
    monkeypatch.setattr(
        "planner_gui.app.startup.run_window",
        lambda inputs, **rest: calls.append((inputs, rest)) or 0,
    )
    return calls


@pytest.fixture
def no_screen(monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"):
        monkeypatch.delenv(name, raising=False)


def test_commands_help_and_version_do_not_import_qt():
    script = (
        "import sys; from planner_gui.app.launch import main\n"
        "assert not any(map(main, (['--help'], ['--version'], ['check', '--sample'])))\n"
        "assert 'PySide6' not in sys.modules"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert f"depot-planner {__version__}" in done.stdout


def test_files_and_their_options_go_to_the_window(opened):
    assert launch.main(["a.xml", "--stock-export", "2", "b.csv"]) == 0
    [(inputs, rest)] = opened
    assert inputs == [Path("a.xml"), Path("b.csv")]
    assert (rest["sample"], rest["options"].stock_export) == (False, 2)


@pytest.mark.parametrize(("argv", "sample"), [([], False), (["--sample"], True)])
def test_the_window_opens_with_no_files(opened, argv, sample):
    assert launch.main(argv) == 0
    assert [(inputs, rest["sample"]) for inputs, rest in opened] == [([], sample)]


@pytest.mark.parametrize(
    ("argv", "message"),
    [
        (["slove", "--sample", "--json"], "Did you mean 'solve'?"),
        (["--sample", "solve"], "must come first"),
        (["a.xml", "--alpha", "1"], "does not take --alpha"),
    ],
)
def test_a_mistyped_command_is_a_usage_error(opened, capsys, argv, message):
    assert launch.main(argv) == 2
    assert message in capsys.readouterr().err
    assert not opened


@on_linux
def test_with_no_display_it_says_how_to_plan_without_one(no_screen, opened, capsys):
    assert launch.main([]) == 1
    assert "depot-planner solve --sample" in capsys.readouterr().err
    assert not opened


@on_linux
@pytest.mark.parametrize("variable", ["DISPLAY", "WAYLAND_DISPLAY"])
def test_a_display_that_does_not_answer_is_named(no_screen, monkeypatch, tmp_path, variable):
    monkeypatch.setattr(preflight, "_missing_libraries", lambda *_: None)
    monkeypatch.setenv(variable, os.fspath(tmp_path / "gone"))
    if variable == "DISPLAY" and preflight._load_error("libxcb.so.1"):
        pytest.skip("needs libxcb")
    assert "gone' does not answer" in preflight.window_obstacle()


@on_linux
@pytest.mark.parametrize(
    ("platform", "library", "package"),
    [("xcb", "libxcb-cursor", "libxcb-cursor0"), ("offscreen", "libEGL", "libegl1")],
)
def test_a_missing_library_is_named_with_its_package(monkeypatch, platform, library, package):
    def load_error(name):
        return "not found" if "platforms" in name or name.startswith(library) else None

    monkeypatch.setattr(preflight, "_load_error", load_error)
    monkeypatch.setenv("QT_QPA_PLATFORM", platform)
    assert f"sudo apt-get install {package}\n" in preflight.window_obstacle()


@pytest.mark.parametrize(
    ("argv", "status", "words"),
    [(["--nonsense"], 2, "does not take --nonsense"), (["--version"], 0, __version__)],
)
def test_with_no_console_the_answer_comes_in_a_box(monkeypatch, person, argv, status, words):
    monkeypatch.setattr("planner_gui.app.startup.create_application", lambda: None)
    with monkeypatch.context() as patch, Path(os.devnull).open("w", encoding="utf-8") as nowhere:
        patch.setattr(sys, "stderr", nowhere)
        assert launch.main(argv) == status
    [message] = person.messages
    assert words in message
