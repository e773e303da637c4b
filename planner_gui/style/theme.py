"""Colours and icons that suit a light and a dark palette, and colour-blind eyes."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from solver.resources import resource_path

# Each is (on light, on dark). The hues are Okabe and Ito's, shaded to be legible as text.
_COLOURS = {
    "accent": ("#0068a3", "#6cbef0"),
    "good": ("#007355", "#4fd1a9"),
    "warning": ("#8a5d00", "#f0b840"),
    "bad": ("#b34300", "#ff9a62"),
    "muted": ("#5c6166", "#b0b5ba"),
    "accent_fill": ("#dcedf9", "#1d3c52"),
    "good_fill": ("#d9f2e9", "#173f34"),
    "warning_fill": ("#fdf1cf", "#4a3b12"),
    "bad_fill": ("#fde3d3", "#562a14"),
}
_SERIES = (
    ("#0072b2", "#56b4e9"),
    ("#d55e00", "#f08a3c"),
    ("#009e73", "#2fc79b"),
    ("#b85c90", "#e09cc2"),
    ("#b98000", "#f0e442"),
    ("#4a9fd0", "#9d9df5"),
    ("#555555", "#c8c8c8"),
)
_SURFACES = {
    "Window": ("#efefef", "#343739"),
    "Button": ("#efefef", "#35383b"),
    "Base": ("#ffffff", "#161718"),
    "AlternateBase": ("#f7f7f7", "#1e2022"),
    "ToolTipBase": ("#ffffdc", "#3a3d40"),
    "WindowText": ("#000000", "#eceef0"),
    "Text": ("#000000", "#eceef0"),
    "ButtonText": ("#000000", "#eceef0"),
    "ToolTipText": ("#000000", "#eceef0"),
    "PlaceholderText": ("#6b7075", "#a0a5aa"),
    "Highlight": ("#2a76b0", "#2a6ea3"),
    "Accent": ("#2a76b0", "#6cbef0"),
    "HighlightedText": ("#ffffff", "#ffffff"),
    "Link": _COLOURS["accent"],
}
APPEARANCES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}


def use_appearance(name: str) -> None:
    """One of `APPEARANCES`; anything else follows the system."""
    QApplication.setPalette(QPalette())  # sets no colour, so the system's come back
    QGuiApplication.styleHints().setColorScheme(APPEARANCES.get(name, Qt.ColorScheme.Unknown))
    # Not every platform obeys that: X11 without a desktop's theme does not.
    if name in APPEARANCES and is_dark() != (name == "dark"):
        QApplication.setPalette(_own_palette(dark=name == "dark"))


def _own_palette(*, dark: bool) -> QPalette:
    palette = QPalette(QColor(_SURFACES["Button"][dark]), QColor(_SURFACES["Window"][dark]))
    for role, colours in _SURFACES.items():
        palette.setColor(QPalette.ColorRole[role], QColor(colours[dark]))
    for role in ("WindowText", "Text", "ButtonText"):
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], QColor("#94979b"))
    return palette


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128


def colour(name: str) -> QColor:
    """accent, good, warning, bad or muted for text; the first four with `_fill` to lie under it."""
    return QColor(_COLOURS[name][is_dark()])


def series_colour(index: int) -> QColor:
    """For the lines and bars of a chart. They repeat after seven."""
    return QColor(_SERIES[index % len(_SERIES)][is_dark()])


def icon(name: str) -> QIcon:
    """One of `resources/icons`. Their mid-tones stand out on both palettes."""
    return QIcon(str(resource_path("icons", f"{name}.svg")))


def program_icon() -> QIcon:
    return icon("depot-planner")
