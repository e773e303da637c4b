"""The projects and weeks that were opened or saved lately."""

import json
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QMenu

from planner_gui.frame.shell import Shell
from planner_gui.session.opening import Opener, Opening
from planner_gui.session.saving import Saver
from planner_gui.widgets.plain import plain_menu_text
from solver.text import listing, tr

_KEY = "recent"
_MOST = 9


class RecentMenu(QMenu):
    """Filled each time it opens, as another running window may have added to the list."""

    def __init__(self, shell: Shell, saver: Saver, opener: Opener) -> None:
        super().__init__(tr("Open &recent"), shell)
        self._opener = opener
        self.aboutToShow.connect(self._fill)
        opener.opened.connect(self._remember_opened)
        saver.saved.connect(lambda path: _remember([path]))

    def _remember_opened(self, opening: Opening) -> None:
        if opening.paths:
            _remember(opening.paths)

    def _fill(self) -> None:
        self.clear()
        entries = recent_entries()
        for position, paths in enumerate(entries, 1):
            text = f"{listing((path.name for path in paths), 3)}  —  {paths[0].parent}"
            action = self.addAction(f"&{position}  {plain_menu_text(text)}")
            action.triggered.connect(lambda _=False, paths=paths: self._opener.open(paths))
        self.addSeparator()
        clear = self.addAction(tr("Clear the list") if entries else tr("Nothing opened yet"))
        clear.setEnabled(bool(entries))
        clear.triggered.connect(lambda: QSettings().remove(_KEY))


def recent_entries() -> list[list[Path]]:
    try:
        stored = json.loads(str(QSettings().value(_KEY, "[]")))
        return [[Path(name) for name in names] for names in stored if names]
    except (ValueError, TypeError):
        return []


def _remember(paths: Sequence[Path]) -> None:
    latest = sorted(paths)
    entries = [latest, *(entry for entry in recent_entries() if entry != latest)][:_MOST]
    QSettings().setValue(_KEY, json.dumps([list(map(str, entry)) for entry in entries]))
