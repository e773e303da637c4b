import ast
import io
import json

import pytest
from PySide6.QtCore import QTranslator

from build_spec.translations import __main__ as command
from build_spec.translations import catalogue
from build_spec.translations.sources import built_texts, collect, literals, source_files
from planner_gui.style.language import CONTEXT, ENGLISH, LANGUAGES
from solver.exporting.headings import SPANISH

MEND = "run `python -m build_spec.translations`; see docs/translating.md"
each_language = pytest.mark.parametrize("language", sorted(LANGUAGES.keys() - {ENGLISH}))


@pytest.fixture(scope="module")
def texts():
    return collect()


def compiled(path):
    translator = QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    return lambda source: translator.translate(CONTEXT, source)


@each_language
def test_every_text_is_translated_and_none_is_left_over(texts, language):
    known = catalogue.read(catalogue.catalogue_path(language))
    assert [text for text in texts if text not in known or not known[text].finished] == [], MEND
    assert known.keys() - texts.keys() == set(), MEND


@each_language
def test_the_compiled_file_is_up_to_date(language):
    path = catalogue.catalogue_path(language)
    translate, known = compiled(path), catalogue.read(path)
    assert [s for s, t in known.items() if t.finished and translate(s) != t.text] == [], MEND


@each_language
def test_translations_keep_their_fields_and_mnemonics(language):
    known = catalogue.read(catalogue.catalogue_path(language))
    faults = {s: catalogue.fault(s, t.text) for s, t in known.items() if t.finished}
    assert {source: why for source, why in faults.items() if why} == {}


def test_the_window_and_the_workbook_spell_their_headers_alike():
    known = catalogue.read(catalogue.catalogue_path("es"))
    # The sheet holds many loads, and the column one day.
    assert [word for word in SPANISH if known[word].text != SPANISH[word]] == ["Loads"]


def test_no_text_is_put_together_before_it_is_translated():
    lines = {file: built_texts(ast.parse(file.read_bytes())) for file in source_files()}
    assert {file: found for file, found in lines.items() if found} == {}


def test_literals_are_collected_and_built_texts_are_caught():
    module = ast.parse(
        'tr("a" if x else "b"); mark("c"); tr_count("d", "e", 2, name="not this"); tr(marked)\n'
        'tr(f"{x} orders")\ntr("x" + y)\ntr_count("f", "{}".format(x), 2)'
    )
    assert literals(module) == list("abcdef")
    assert built_texts(module) == [2, 3, 4]


@pytest.mark.parametrize(
    "text", ["&Abrir {nombre}…", "Abrir {name}…", "&Abrir {name}", "&A {name…"]
)
def test_a_translation_that_would_misbehave_is_a_fault(text):
    assert catalogue.fault("&Open {name}…", text)
    assert not catalogue.fault("&Open {name}…", "{name}: &abrir…")


def test_the_command_lists_what_is_missing_and_takes_it_back(tmp_path, monkeypatch, capsys):
    path = tmp_path / "es.ts"
    monkeypatch.setattr(catalogue, "catalogue_path", lambda _: path)
    monkeypatch.setattr(command, "collect", lambda: {"Day": "a.py", "{n} <days>": "a.py"})
    assert command.main(["Day", "Día", "{n} <days>", "{x} días"]) == 1
    assert json.loads(capsys.readouterr().out) == {"{n} <days>": ""}
    answer = json.dumps({"{n} <days>": "{n} <días>"}).encode()
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(answer)))
    assert command.main(["-"]) == 0
    assert list(map(compiled(path), ["Day", "{n} <days>"])) == ["Día", "{n} <días>"]
