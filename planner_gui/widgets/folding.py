"""Putting panes away for a while, to give the middle of the window their room."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow


class Folding(QObject):
    """A pane comes back once nobody wants its side of the window folded."""

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._wishes: dict[str, tuple[Qt.DockWidgetArea, ...]] = {}
        self._folded: list[QDockWidget] = []  # those that were in front come last

    def fold(self, purpose: str, *areas: Qt.DockWidgetArea) -> None:
        """With no areas, this purpose is over."""
        window, before = self._window, self._areas()
        self._wishes[purpose] = areas
        wanted = self._areas()
        back = [dock for dock in self._folded if window.dockWidgetArea(dock) not in wanted]
        away = [
            dock
            for dock in window.findChildren(QDockWidget)
            if window.dockWidgetArea(dock) in wanted - before
            and not (dock.isFloating() or dock.isHidden())
        ]
        away.sort(key=lambda dock: not dock.visibleRegion().isEmpty())
        self._folded = [dock for dock in self._folded if dock not in back] + away
        for dock in away:
            dock.hide()
        for dock in back:
            dock.show()
        for dock in back:
            dock.raise_()

    def is_folded(self, dock: QDockWidget) -> bool:
        """Whether its side of the window is."""
        return not dock.isFloating() and self._window.dockWidgetArea(dock) in self._areas()

    def close(self, dock: QDockWidget) -> None:
        """It stays away when its side is unfolded."""
        self._folded = [other for other in self._folded if other is not dock]
        dock.hide()

    def unfold_all(self) -> None:
        for purpose in list(self._wishes):
            self.fold(purpose)

    def _areas(self) -> set[Qt.DockWidgetArea]:
        return {area for areas in self._wishes.values() for area in areas}
