"""Remember where the window and its panes were. Install it last, once every pane exists."""

from PySide6.QtCore import QByteArray, QObject, QSettings, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget

from planner_gui.frame.shell import Shell
from solver.text import tr

_FIRST_SIZE = QSize(1500, 900)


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
            if shell.size() != _FIRST_SIZE:
                shell.setWindowState(Qt.WindowState.WindowMaximized)
        if isinstance(state, QByteArray):
            shell.restoreState(state)
        shell.closing.connect(self._remember)

    def reset(self) -> None:
        shell = self._shell
        shell.action("large_tables").setChecked(False)
        shell.restoreState(self._original)
        for dock, size in self._sizes.items():
            if shell.dockWidgetArea(dock) == Qt.DockWidgetArea.BottomDockWidgetArea:
                height = max(other.height() for other in self._sizes_beside(dock))
                shell.resizeDocks([dock], [height], Qt.Orientation.Vertical)
            else:
                shell.resizeDocks([dock], [size.width()], Qt.Orientation.Horizontal)

    def _sizes_beside(self, dock: QDockWidget) -> list[QSize]:
        return [self._sizes[other] for other in (dock, *self._shell.tabifiedDockWidgets(dock))]

    def _remember(self) -> None:
        settings = QSettings()
        settings.setValue("geometry", self._shell.saveGeometry())
        settings.setValue("layout", self._shell.saveState())


def _add_large_tables(shell: Shell) -> None:
    areas = Qt.DockWidgetArea.LeftDockWidgetArea, Qt.DockWidgetArea.BottomDockWidgetArea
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
