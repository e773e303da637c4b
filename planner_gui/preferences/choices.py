"""What the user has chosen for this computer, as opposed to the settings of a project."""

from dataclasses import asdict, dataclass, fields

from PySide6.QtCore import QLocale, QSettings

from planner_gui.style.language import LANGUAGES, system_language
from planner_gui.style.theme import APPEARANCES

SYSTEM = ""
FORMATS = ("es_ES", "en_GB", "en_US")
LONGEST_CURRENCY = 5
_GROUP = "preferences"


@dataclass(frozen=True)
class Preferences:
    language: str = SYSTEM
    formats: str = SYSTEM  # the name of a locale
    currency: str = ""  # none until chosen: the files do not say which money they are in
    appearance: str = SYSTEM

    @property
    def shown_language(self) -> str:
        return self.language or system_language()

    @property
    def locale(self) -> QLocale:
        return QLocale(self.formats) if self.formats else QLocale.system()


def load_preferences() -> Preferences:
    """A value that this version does not know counts as not chosen."""
    settings = QSettings()
    stored = {f.name: settings.value(f"{_GROUP}/{f.name}") for f in fields(Preferences)}
    texts = {name: value if isinstance(value, str) else "" for name, value in stored.items()}
    known = {"language": LANGUAGES, "formats": FORMATS, "appearance": APPEARANCES}
    return Preferences(
        currency=texts["currency"].strip()[:LONGEST_CURRENCY],
        **{name: texts[name] for name, values in known.items() if texts[name] in values},
    )


def save_preferences(preferences: Preferences) -> bool:
    settings = QSettings()
    for name, value in asdict(preferences).items():
        settings.setValue(f"{_GROUP}/{name}", value)
    settings.sync()
    return settings.status() == QSettings.Status.NoError
