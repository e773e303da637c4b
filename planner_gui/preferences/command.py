"""Settings in the File menu: what applies at once, and the restart that the rest needs."""

from copy import copy
from dataclasses import replace

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.panes.review.queue_updater import QueueUpdater
from planner_gui.preferences.choices import load_preferences, save_preferences
from planner_gui.preferences.dialog import SettingsDialog
from planner_gui.preferences.restart import restart
from planner_gui.style.locale_style import use_currency
from planner_gui.style.theme import use_appearance
from planner_gui.widgets import dialogs
from solver.text import current_style, tr


class SettingsCommand(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._at_start = load_preferences()

    def edit(self) -> None:
        dialog = SettingsDialog(self._shell, load_preferences())
        if not dialogs.run(dialog):
            return
        chosen, running = dialog.chosen, self._at_start
        use_appearance(chosen.appearance)
        if chosen.currency != current_style().currency:
            use_currency(chosen.currency)
            self._redraw_figures()
        if not save_preferences(chosen):
            text = tr("The settings could not be saved, so they are lost when you close.")
            dialogs.warn(self._shell, text)
        elif (chosen.shown_language, chosen.locale) != (running.shown_language, running.locale):
            self._offer_restart()

    def _redraw_figures(self) -> None:
        # The panes redraw their figures for any plan that is not the very object they last saw.
        document = self._shell.document
        before = replace(document.project, plan=copy(document.project.plan))
        document.changed.emit(Change(before, document.project))
        self._shell.part(QueueUpdater).changed.emit()

    def _offer_restart(self) -> None:
        answer = dialogs.ask(
            self._shell,
            tr("The language and formats change when Depot Planner next starts. Restart now?"),
            {"restart": tr("Restart now"), "later": tr("Not now")},
            tr(
                "Your week and plan come back as they are, saved or not. "
                "Undo starts afresh, and a running solve is stopped."
            ),
        )
        if answer == "restart":
            restart(self._shell)


def install(shell: Shell) -> None:
    shell.menus["file"].addSeparator()
    edit = SettingsCommand(shell).edit
    action = shell.add_action("file", "settings", tr("Settin&gs…"), edit, "Ctrl+,")
    action.setMenuRole(QAction.MenuRole.PreferencesRole)
