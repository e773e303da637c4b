"""Language, formats, currency sign and appearance."""

from PySide6.QtWidgets import QApplication

from planner_gui.preferences.choices import load_preferences
from planner_gui.preferences.command import install
from planner_gui.preferences.restart import resume
from planner_gui.style.language import use_language
from planner_gui.style.locale_style import use_currency, use_locale
from planner_gui.style.theme import use_appearance

__all__ = ["apply_preferences", "install", "resume"]


def apply_preferences(application: QApplication) -> None:
    """Call it once the application has its name and style, before any window is made."""
    preferences = load_preferences()
    use_language(application, preferences.shown_language)
    use_locale(preferences.locale)
    use_currency(preferences.currency)
    use_appearance(preferences.appearance)
