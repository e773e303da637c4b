"""The Settings dialog."""

from collections.abc import Mapping
from datetime import date

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QComboBox, QWidget

from planner_gui.preferences.choices import FORMATS, LONGEST_CURRENCY, SYSTEM, Preferences
from planner_gui.style.language import LANGUAGES, system_language
from planner_gui.style.locale_style import locale_sample
from planner_gui.widgets.form_dialog import FormDialog
from solver.text import tr

_SIGNS = ("", "€", "$", "£")


class SettingsDialog(FormDialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent, tr("Settings"), tr("OK"))

        def as_system(value: str) -> dict[str, str]:
            return {SYSTEM: tr("As the system: {value}", value=value)}

        today = date.today()
        samples = {name: locale_sample(QLocale(name), today) for name in FORMATS}
        looks = {SYSTEM: tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        self.language = _choice(
            as_system(LANGUAGES[system_language()]) | LANGUAGES, preferences.language
        )
        self.formats = _choice(
            as_system(locale_sample(QLocale.system(), today)) | samples, preferences.formats
        )
        self.appearance = _choice(looks, preferences.appearance)
        self.currency = QComboBox(editable=True)
        self.currency.addItems(_SIGNS)
        self.currency.setCurrentText(preferences.currency)
        if editor := self.currency.lineEdit():
            editor.setMaxLength(LONGEST_CURRENCY)
            editor.setPlaceholderText(tr("No sign"))
        for label, field, help_text in (
            (
                tr("Language"),
                self.language,
                tr("Of the window, its messages and its reports. A change needs a restart."),
            ),
            (
                tr("Numbers and dates"),
                self.formats,
                tr("How they are shown and typed. A change needs a restart."),
            ),
            (
                tr("Currency sign"),
                self.currency,
                tr("Choose one or type your own. Amounts are not converted."),
            ),
            (tr("Appearance"), self.appearance, tr("Printed lists are always black on white.")),
        ):
            field.setAccessibleName(label)
            self.add_field(label, field, help_text)

    @property
    def chosen(self) -> Preferences:
        return Preferences(
            language=self.language.currentData(),
            formats=self.formats.currentData(),
            currency=self.currency.currentText().strip(),
            appearance=self.appearance.currentData(),
        )


def _choice(texts: Mapping[str, str], current: str) -> QComboBox:
    box = QComboBox()
    for value, text in texts.items():
        box.addItem(text, value)
    box.setCurrentIndex(box.findData(current))
    return box
