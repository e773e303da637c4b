"""The Help menu: the guide, the ways to start, the log folder and About."""

from contextlib import suppress

from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QDesktopServices

from planner_gui.crash.log import log_folder
from planner_gui.frame.shell import Shell
from planner_gui.help.welcome import offer_start
from planner_gui.widgets import dialogs
from solver.text import tr


def install(shell: Shell) -> None:
    shell.add_action("help", "guide", tr("Planner's &guide"), lambda: _show_guide(shell), "F1")
    shell.add_action("help", "welcome", tr("&Start a week…"), lambda: offer_start(shell))
    shell.add_action("help", "logs", tr("Open the &log folder"), lambda: _open_logs(shell))
    shell.menus["help"].addSeparator()
    about = shell.add_action("help", "about", tr("&About Depot Planner"), lambda: _about(shell))
    about.setMenuRole(QAction.MenuRole.AboutRole)


def _show_guide(shell: Shell) -> None:
    from planner_gui.help.viewer import show_guide

    show_guide(shell)


def _about(shell: Shell) -> None:
    from planner_gui.help.about import AboutDialog

    dialogs.run(AboutDialog(shell))


def _open_logs(shell: Shell) -> None:
    folder = log_folder()
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        if QDesktopServices.openUrl(QUrl.fromLocalFile(folder)):
            shell.say(tr("The logs are in {folder}", folder=folder))
            return
    dialogs.warn(shell, tr("The log folder could not be opened."), str(folder))
