"""The language of the window, its messages and its reports."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from solver.resources import resource_path
from solver.text import current_style, use_style

ENGLISH = "en"
# Each under its own name, so that it can be found from any other.
LANGUAGES = {ENGLISH: "English", "es": "Español"}
CONTEXT = "DepotPlanner"
_QT_TRANSLATOR = "qt_translator"
# Whoever reads these also reads Spanish, and more easily than English.
_NEIGHBOURS = {"ca": "es", "eu": "es", "gl": "es", "ast": "es"}


def best_language(wanted: Iterable[str]) -> str:
    """The first of a system's languages ("es-MX", "fr") that there is a translation for."""
    codes = (tag.partition("-")[0] for tag in wanted)
    offered = (_NEIGHBOURS.get(code, code) for code in codes)
    return next((code for code in offered if code in LANGUAGES), ENGLISH)


def system_language() -> str:
    return best_language(QLocale.system().uiLanguages())


def current_language() -> str:
    return current_style().language


def use_language(application: QCoreApplication, code: str) -> None:
    """For texts made from now on. A missing or damaged translation leaves the program English."""
    for old in application.findChildren(QTranslator, _QT_TRANSLATOR):
        application.removeTranslator(old)
        old.setParent(None)
    own = QTranslator()
    if code == ENGLISH or not own.load(str(resource_path("translations", f"{code}.qm"))):
        use_style(replace(current_style(), language=ENGLISH, translate=str))
        return
    use_style(replace(current_style(), language=code, translate=_lookup(own)))
    qts = QTranslator(application)
    qts.setObjectName(_QT_TRANSLATOR)
    if qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(qts)


def _lookup(translator: QTranslator) -> Callable[[str], str]:
    """The translator is never changed once loaded, so any thread may ask it."""

    @lru_cache(maxsize=8192)
    def translate(text: str) -> str:
        return translator.translate(CONTEXT, text) or text

    return translate
