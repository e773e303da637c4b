import re
from pathlib import Path

import solver

PAGE = (Path(__file__).parents[3] / "docs" / "python-api.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGE)


def test_the_examples_run_in_turn_and_print_what_the_page_shows(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for number, example in enumerate(blocks("python"), start=1):
        exec(compile(example, f"example {number}", "exec"), names)
    printed = capsys.readouterr().out
    assert blocks("text")
    assert all(shown in printed for shown in blocks("text"))


def test_the_page_mentions_every_public_name():
    assert set(solver.__all__) - set(re.findall(r"\w+", PAGE)) <= {"__version__"}
