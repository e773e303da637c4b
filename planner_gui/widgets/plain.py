"""Labels and tooltips that show text as it is. Qt would render what looks like markup."""

import html

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QWidget

from planner_gui.style import theme


class PlainLabel(QLabel):
    """`tone` names a colour of `theme`, and follows a change between light and dark."""

    def __init__(
        self, text: str = "", parent: QWidget | None = None, *, wrap: bool = False, tone: str = ""
    ) -> None:
        super().__init__(parent)
        self._tone = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setForegroundRole(QPalette.ColorRole.WindowText)
        self.setWordWrap(wrap)
        self.setText(text)
        self.set_tone(tone)

    def set_tone(self, tone: str) -> None:
        self._tone = tone
        palette = QPalette()
        if tone:
            palette.setColor(QPalette.ColorRole.WindowText, theme.colour(tone))
        self.setPalette(palette)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._tone:
            shown = self.palette().color(QPalette.ColorRole.WindowText)
            if shown != theme.colour(self._tone):
                self.set_tone(self._tone)


def plain_tooltip(text: str) -> str:
    """For `setToolTip` and the tooltip role. Long lines wrap."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def plain_menu_text(text: str) -> str:
    """For menus, tabs and buttons, where `&` would mark a shortcut."""
    return text.replace("&", "&&")
