import re
import string
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, replace
from datetime import date
from zipfile import ZipFile

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialogButtonBox, QMenu

from planner_gui.panes.review.pane import ReviewPane
from planner_gui.panes.week_tabs import Tables
from planner_gui.spreadsheet.menus import cell_menu, header_menu
from planner_gui.style import language
from planner_gui.style.language import LANGUAGES, best_language, use_language
from planner_gui.style.locale_style import use_locale
from solver.errors import InputError
from solver.generator import generate_week
from solver.importing import read_input
from solver.importing.tables.layouts import field_named, known_headers
from solver.project import Project
from solver.text import Style, current_style, percent, tr, use_style, weekday
from tests.planner_gui.tour import Tour, texts_in

WEEK = generate_week(orders=40, warehouses=3, items=3)
_CYRILLIC = str.maketrans(string.ascii_letters, 2 * "абцдефгхийклмнопярстувшжыз")
_KEYS = {"Ctrl", "Shift"}
_NAMES = {"Depot", "Planner", "English", "Espa", "ol", "precios", "csv", "articulo", "precio"}


@pytest.fixture(autouse=True)
def back_to_english(qapp):
    yield
    use_language(qapp, "en")


@pytest.fixture
def spanish(qapp):
    use_language(qapp, "es")
    use_locale(QLocale("es_ES"))


@pytest.mark.parametrize(
    ("wanted", "chosen"),
    [(["es-MX"], "es"), (["fr-FR", "es", "en"], "es"), (["ca-ES"], "es"), (["en", "es"], "en")],
)
def test_the_first_of_the_systems_languages_that_we_have_is_used(wanted, chosen):
    assert best_language(wanted) == chosen
    assert best_language(["de-DE", "C"]) == "en"


def test_spanish_reaches_worker_threads_and_qts_own_buttons(spanish):
    with ThreadPoolExecutor() as pool:
        assert pool.submit(tr, "Warehouse").result() == "Almacén"
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert box.buttons()[0].text().replace("&", "") == "Cancelar"


def test_spanish_weekdays_and_percentages(spanish):
    day = date(2026, 3, 18)
    assert (weekday(day), weekday(day, opening=False)) == ("Miércoles", "miércoles")
    assert percent(0.125) == "12,5\N{NO-BREAK SPACE}%"


def test_a_damaged_translation_leaves_the_program_in_english(qapp, tmp_path, monkeypatch):
    (tmp_path / "es.qm").write_bytes(b"damaged")
    monkeypatch.setattr(language, "resource_path", lambda *parts: tmp_path / parts[-1])
    use_language(qapp, "es")
    assert (current_style().language, tr("Warehouse")) == ("en", "Warehouse")


def test_input_messages_are_in_spanish_and_name_headers_that_are_read(spanish, tmp_path):
    (tmp_path / "vacío.csv").touch()
    with pytest.raises(InputError, match="El archivo está vacío"):
        read_input([tmp_path / "vacío.csv"])
    assert [field_named(tr(field)) for field in known_headers()] == list(known_headers())


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_two_entries_of_a_menu_share_a_letter(qapp, make_window, code):
    use_language(qapp, code)
    window = make_window()
    window.document.open(Project(week=WEEK))
    view, clashes = window.part(Tables).orders.orders.view, []
    for menu in {
        window.menuBar(),
        cell_menu(view, view.own_actions),
        header_menu(view, 0),
        *window.findChildren(QMenu),
    }:
        texts = {action.text() for action in menu.actions()}
        letters = {text: found[1].lower() for text in texts if (found := re.search(r"&(\w)", text))}
        clashes += [text for text in letters if list(letters.values()).count(letters[text]) > 1]
    assert clashes == []


def in_cyrillic(text):
    return "".join(
        part if part.startswith("{") else part.translate(_CYRILLIC)
        for part in re.split(r"(\{.*?\})", text)
    )


def latin_words(text):
    return set(re.findall(r"[A-Za-z]{2,}", re.sub(r"<[^>]*>|&\w+;", " ", text)))


def test_every_visible_word_is_translated_or_the_users_own(make_window, person, qtbot, tmp_path):
    (tmp_path / "precios.csv").write_text("articulo,precio\n7,-1\n")
    use_style(replace(Style(), translate=in_cyrillic))
    window, seen = make_window(), set()
    tour = Tour(window, person, qtbot, lambda _, widget: seen.update(texts_in(widget)), pause=0)
    tour.look("empty", window)
    window.document.open(Project(week=WEEK))
    tour.solve("greedy")
    tour.solve("grasp")
    window.document.select_orders([WEEK.orders[0].id])
    tour.panes()
    tour.dialogs([tmp_path / "precios.csv"])
    own = latin_words(" ".join(re.findall(r"'(.*?)'", repr(astuple(WEEK))))) | _KEYS | _NAMES
    own |= latin_words(str(tmp_path))
    assert len(seen) > 500
    leaks = sorted(text for text in seen if latin_words(text) - own)
    assert not leaks, "\n".join(leaks)


def test_a_week_solved_reviewed_and_exported_in_spanish_imports_back(
    qapp, spanish, make_window, person, qtbot, tmp_path
):
    window = make_window()
    tour, pane = Tour(window, person, qtbot, None), window.part(ReviewPane)
    window.document.open(Project(week=WEEK))
    tour.solve("greedy")
    qtbot.waitUntil(lambda: pane.updater.up_to_date)
    tour.do("review_next")
    tour.do("review_pin")
    project = window.document.project
    assert project.plan.name == "Voraz"
    assert project.plan.pins
    assert any(text.startswith("Pedido ") and "fijado en" in text for text in texts_in(pane))
    person.will_answer(tmp_path / "plan.xlsx")
    tour.do("export")
    with ZipFile(tmp_path / "plan.xlsx") as workbook:
        assert 'name="Faltantes"' in workbook.read("xl/workbook.xml").decode()
    for code in LANGUAGES:
        use_language(qapp, code)
        back = read_input([tmp_path / "plan.xlsx"]).project
        assert back.week == project.week
        assert back.plan.assignments == project.plan.assignments
        assert back.plan.pins == project.plan.pins
