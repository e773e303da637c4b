import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction, QDesktopServices, QKeySequence, QTextDocument
from PySide6.QtWidgets import QLabel, QPushButton

from planner_gui import help as help_menu
from planner_gui.app.startup import open_first
from planner_gui.crash.log import log_folder
from planner_gui.help.page import GuidePage
from planner_gui.help.viewer import GuideViewer
from planner_gui.session.autosave import Autosave
from planner_gui.session.opening import Opener
from planner_gui.style.language import LANGUAGES, use_language
from solver.importing import ReadOptions
from solver.resources import resource_path
from solver.version import __version__

SAMPLE = resource_path("sample")
TRANSLATIONS = resource_path("translations", "es.ts")


@pytest.fixture
def window(window):
    if not window.findChild(QAction, "guide"):
        help_menu.install(window)
    return window


def launch(window, *inputs):
    open_first(window, list(inputs), sample=False, options=ReadOptions())


def press_enter(qtbot):
    def answer(dialog):
        qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
        return dialog.result() == dialog.DialogCode.Accepted

    return answer


def open_guide(window):
    window.action("guide").trigger()
    return window.findChild(GuideViewer)


def guide_text(language):
    return resource_path("guide", f"{language}.md").read_text(encoding="utf-8")


def test_enter_at_the_first_launch_opens_the_sample(qtbot, window, person):
    person.will_answer(press_enter(qtbot))
    with qtbot.waitSignal(window.part(Opener).opened):
        launch(window)
    assert len(window.document.project.week.orders) == 2000


def test_cancelling_the_file_dialog_returns_to_the_offer(window, person):
    person.will_answer("files", None, "empty")
    launch(window)
    assert not person.answers and not window.document.project.week.orders


def test_named_input_opens_unasked_and_is_offered_next_time(qtbot, make_window, person):
    first, second = make_window(), make_window()
    with qtbot.waitSignal(first.part(Opener).opened):
        launch(first, SAMPLE)
    person.will_answer(press_enter(qtbot))
    with qtbot.waitSignal(second.part(Opener).opened) as opened:
        launch(second)
    assert opened.args[0].paths == (SAMPLE,)


def test_recovered_work_is_not_followed_by_the_offer(make_window, person):
    crashed = make_window()
    crashed.document.undo_stack.resetClean()
    assert crashed.part(Autosave).save_now()
    crashed.part(Autosave).copy.release()
    person.will_answer("recover")
    launch(make_window())
    assert not person.answers and not person.unexpected


def test_about_gives_the_version_and_credits(window, person):
    texts = []
    person.will_answer(lambda dialog: texts.extend(x.text() for x in dialog.findChildren(QLabel)))
    window.action("about").trigger()
    for wanted in (__version__, "Salido", "HiGHS", "licences", "language model"):
        assert wanted in " ".join(texts)


def test_the_log_folder_is_named_where_no_file_manager_opens(window, person, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: False)
    window.action("logs").trigger()
    assert log_folder().is_dir() and str(log_folder()) in person.messages[0]


def test_there_is_one_guide_which_leaves_the_window_usable(window):
    viewer = open_guide(window)
    assert window.action("guide").shortcut() == QKeySequence("F1")
    assert open_guide(window) is viewer and viewer.isVisible() and not viewer.isModal()
    window.close()
    assert not viewer.isVisible()


def test_the_contents_lead_to_their_section(window):
    viewer = open_guide(window)
    page = viewer.page
    assert page.verticalScrollBar().value() == 0
    viewer.contents.setCurrentRow(3)
    assert 0 <= page.top_of(page.headings[3]) - page.verticalScrollBar().value() < 30
    page.verticalScrollBar().setValue(page.top_of(page.headings[5]))
    assert viewer.contents.currentRow() == 5


def test_the_spanish_guide_is_searched_without_case_or_accents(qapp, window):
    use_language(qapp, "es")
    viewer = open_guide(window)
    use_language(qapp, "en")
    viewer.search.setText("UMBRALES define a partir de que")
    (match,) = viewer.page.extraSelections()
    assert match.cursor.selectedText() == "Umbrales define a partir de qué"
    assert viewer.page.viewport().rect().contains(viewer.page.cursorRect(match.cursor).center())
    viewer.search.setText("zzz")
    assert viewer.found.text() == "Not found" and not viewer.page.extraSelections()


def test_search_goes_round(window):
    viewer = open_guide(window)
    viewer.search.setText("pin")
    count = len(viewer.page.extraSelections())
    viewer.findChildren(QPushButton)[0].click()
    assert viewer.found.text() == f"Match {count} of {count}"


@pytest.mark.parametrize("width", [600, 1200])
def test_pictures_fit_the_width(qtbot, window, width):
    viewer = open_guide(window)
    viewer.resize(width, 600)
    page = viewer.page
    qtbot.waitUntil(lambda: abs(page.document().idealWidth() - page.viewport().width()) < 10)
    assert page.horizontalScrollBar().maximum() == 0


def test_a_page_reads_pictures_only_from_its_folder(qtbot, tmp_path):
    file = tmp_path / "page.md"
    file.write_text("# Made up\n", encoding="utf-8")
    page = GuidePage(file)
    qtbot.addWidget(page)
    outside = QUrl.fromLocalFile(resource_path("guide", "en", "window.png")).path()
    assert page.loadResource(QTextDocument.ResourceType.ImageResource, outside).isNull()


def test_the_guides_have_the_same_sections_and_small_pictures():
    shapes = set()
    for language in LANGUAGES:
        text = guide_text(language)
        pictures = re.findall(r"\]\((.+?)\)", text)
        assert all(resource_path("guide", picture).is_file() for picture in pictures)
        shapes.add((text.count("\n## "), text.count("\n|"), len(pictures)))
    assert len(shapes) == 1
    assert sum(file.stat().st_size for file in resource_path("guide").rglob("*.png")) < 1e6


@pytest.mark.parametrize(("language", "tag"), [("en", "source"), ("es", "translation")])
def test_every_name_in_bold_is_a_text_of_the_window(language, tag):
    texts = re.findall(rf"<{tag}>(.*?)</{tag}>", TRANSLATIONS.read_text(encoding="utf-8"))
    known = {text.replace("&amp;", "").removesuffix("…") for text in texts}
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(guide_text(language).split()))
    names = {name for text in bold if not text.endswith(":") for name in text.split(" › ")}
    assert names and not names - known


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_paragraph_is_laid_out_after_fitting(qtbot, language):
    page = GuidePage(resource_path("guide", f"{language}.md"))
    qtbot.addWidget(page)
    for width in (820, 600):
        page.resize(width, 700)
        page.show()
        page.fit_pictures()
        page.document().size()
        blocks = map(page.document().findBlockByNumber, range(page.document().blockCount()))
        assert not [b.text() for b in blocks if b.text() and not b.layout().lineCount()]
