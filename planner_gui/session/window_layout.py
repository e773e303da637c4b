"""Remember where the window and its panes were. Install it last, once every pane exists."""

from PySide6.QtCore import QByteArray, QObject, QSettings, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget

from planner_gui.frame.shell import Shell
from solver.text import tr

_FIRST_SIZE = QSize(1500, 900)
_Area = Qt.DockWidgetArea
# The panes that a small screen has no room for, and where they are until somebody moves them.
_SPARE_PANES = {
    "solver": _Area.LeftDockWidgetArea,
    "plots": _Area.BottomDockWidgetArea,
    "problems": _Area.BottomDockWidgetArea,
}
# Older versions stored every pane as open, whether or not the user wanted it.
_PANES_CHOSEN = "layout_panes_chosen"


class WindowLayout(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._original = shell.saveState()
        self._sizes = {dock: dock.sizeHint() for dock in shell.findChildren(QDockWidget)}
        settings = QSettings()
        geometry, state = settings.value("geometry"), settings.value("layout")
        if not (isinstance(geometry, QByteArray) and shell.restoreGeometry(geometry)):
            room = shell.screen().availableSize()
            shell.resize(_FIRST_SIZE.boundedTo(room * 0.9))
            shell.setWindowState(Qt.WindowState.WindowMaximized)
        restored = isinstance(state, QByteArray) and shell.restoreState(state)
        if not (restored and settings.contains(_PANES_CHOSEN)):
            self._suit_screen()
        shell.statusBar().addPermanentWidget(shell.dock_buttons)  # last, so that they never move
        shell.closing.connect(self._remember)

    def reset(self) -> None:
        shell = self._shell
        shell.action("large_tables").setChecked(False)
        shell.restoreState(self._original)
        for dock, size in self._sizes.items():
            if shell.dockWidgetArea(dock) == _Area.BottomDockWidgetArea:
                height = max(other.height() for other in self._sizes_beside(dock))
                shell.resizeDocks([dock], [height], Qt.Orientation.Vertical)
            else:
                shell.resizeDocks([dock], [size.width()], Qt.Orientation.Horizontal)
        self._suit_screen()

    def _suit_screen(self) -> None:
        shell = self._shell
        if _is_roomy(shell.screen().availableSize()):
            return
        for dock in self._sizes:
            at_home = shell.dockWidgetArea(dock) == _SPARE_PANES.get(dock.objectName())
            if at_home and not dock.isFloating():
                dock.hide()

    def _sizes_beside(self, dock: QDockWidget) -> list[QSize]:
        return [self._sizes[other] for other in (dock, *self._shell.tabifiedDockWidgets(dock))]

    def _remember(self) -> None:
        settings = QSettings()
        settings.setValue("geometry", self._shell.saveGeometry())
        settings.setValue("layout", self._shell.saveState())
        settings.setValue(_PANES_CHOSEN, True)


def _is_roomy(screen: QSize) -> bool:
    return screen.width() >= 1800 and screen.height() >= 950


def _add_large_tables(shell: Shell) -> None:
    areas = _Area.LeftDockWidgetArea, _Area.BottomDockWidgetArea, _Area.RightDockWidgetArea
    action = shell.add_action("view", "large_tables", tr("&Large tables"), lambda: None, "F11")
    action.setCheckable(True)
    action.toggled.connect(lambda on: shell.folding.fold("large_tables", *(areas if on else ())))
    shell.tool_bar.addSeparator()
    shell.add_tool(action, "enlarge", tr("Large tables"))
    action.setIconVisibleInMenu(False)  # it would hide the tick


def install(shell: Shell) -> None:
    layout = WindowLayout(shell)
    shell.menus["view"].addSeparator()
    _add_large_tables(shell)
    shell.add_action("view", "reset_layout", tr("&Reset the layout"), layout.reset)
    shell.menus["file"].addSeparator()
    leave = shell.add_action("file", "quit", tr("E&xit"), shell.close, "Ctrl+Q")
    leave.setMenuRole(QAction.MenuRole.QuitRole)
