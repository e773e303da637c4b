"""Offer the work that a crashed window left behind."""

from PySide6.QtCore import QLocale, QObject, QTime

from planner_gui.frame.shell import Shell
from planner_gui.session.autosave import Autosave
from planner_gui.session.autosave_folders import AutosaveFolder, claim_abandoned
from planner_gui.session.opening import Opener, Opening
from planner_gui.session.saving import Saver
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.errors import InputError
from solver.storage.project_file import load_project
from solver.text import day, tr


class Recovery(QObject):
    def __init__(self, shell: Shell, saver: Saver, opener: Opener, autosave: Autosave) -> None:
        super().__init__(shell)
        self._shell, self._saver, self._opener, self._autosave = shell, saver, opener, autosave

    def offer(self) -> bool:
        """Ask about each abandoned copy until one is recovered; True if one was."""
        return self._offer(claim_abandoned())

    def offer_or_explain(self) -> None:
        if autosaves := claim_abandoned():
            self._offer(autosaves)
        else:
            self._shell.say(tr("There is no unsaved work to recover."))

    def _offer(self, autosaves: list[AutosaveFolder]) -> bool:
        recovered = False
        for autosave in autosaves:
            answer = "later" if recovered else self._ask(autosave)
            if answer == "recover" and self._recover(autosave):
                recovered = True
            elif answer == "delete":
                autosave.discard()
            else:
                autosave.release()
        return recovered

    def _ask(self, autosave: AutosaveFolder) -> str:
        written = autosave.written()
        time = QTime(written.hour, written.minute)
        return dialogs.ask(
            self._shell,
            tr("Depot Planner closed before your work was saved. Recover it?"),
            {"recover": tr("Recover"), "delete": tr("Delete it"), "later": tr("Decide later")},
            tr(
                "{name}, as it was on {day} at {time}.",
                name=autosave.origin().name or tr("Untitled"),
                day=day(written.date()),
                time=QLocale().toString(time, QLocale.FormatType.ShortFormat),
            ),
        )

    def _recover(self, autosave: AutosaveFolder) -> bool:
        try:
            project = load_project(autosave.file)
        except InputError as error:
            detail = "\n".join(map(str, notices_of(error)))
            dialogs.warn(self._shell, tr("The work could not be recovered."), detail)
            return False
        if not self._saver.may_drop_work():
            return False
        self._opener.show(Opening(project, autosave.origin()))
        self._autosave.take_over(autosave)
        self._shell.document.undo_stack.resetClean()
        self._shell.say(tr("Your work is recovered. Save it to keep it."))
        return True
