"""A button for the status bar that brings a pane forward, or puts it away."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDockWidget, QToolButton


class DockButton(QToolButton):
    """It bears the pane's title, and is down while the pane is in view."""

    def __init__(self, dock: QDockWidget) -> None:
        super().__init__()
        self._dock = dock
        self.setText(dock.windowTitle())
        self.setCheckable(True)
        self.setAutoRaise(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setIconSize(QSize(14, 14))
        self.setFixedHeight(self.fontMetrics().height() + 6)
        self.clicked.connect(self._show_or_hide)
        dock.visibilityChanged.connect(self._follow)
        dock.windowTitleChanged.connect(self.setText)
        dock.windowIconChanged.connect(self.setIcon)

    def _follow(self, in_front: bool) -> None:
        # Qt says so of hidden tabs too, and while it paints a hidden pane off screen.
        self.setChecked(in_front and self._dock.isVisible())

    def _show_or_hide(self, shown: bool) -> None:
        self._dock.setVisible(shown)
        if shown:
            self._dock.raise_()
