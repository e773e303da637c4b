import shutil
import subprocess

import pytest

from benchmarks import commits

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """Its one commit has a `solver` of its own, which has been edited since."""
    (tmp_path / "solver.py").write_text("print('committed')")
    git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], ["commit", "-m", "First"]):
        subprocess.run([*git, *command], cwd=tmp_path, check=True, capture_output=True)
    (tmp_path / "solver.py").write_text("print('edited')")
    monkeypatch.setattr(commits, "ROOT", tmp_path)


def test_a_commit_runs_its_own_code_and_is_removed_afterwards(repository):
    with commits.unpacked("HEAD") as earlier:
        assert commits.python_in(earlier, "-c", "import solver").strip() == "committed"
    assert not earlier.root.exists()


def test_an_unknown_commit_is_named(repository):
    with pytest.raises(commits.CommitError, match="nowhere"):
        commits.short_hash("nowhere")


def test_a_solve_returns_its_plan_and_figures_under_the_given_settings():
    solved = commits.solve_in(commits.CHECKOUT, None, method="greedy", stock_cost="peak")
    figures = solved.figures
    assert len(solved.assignments) == figures["orders"]
    assert figures["stock_cost"] == figures["peak_stock_cost"] < figures["daily_stock_cost"]
