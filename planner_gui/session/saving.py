"""Saving the project, and the questions that keep work from being lost."""

from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.session.origin import PROJECT_SUFFIX, Origin, stamp_of
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.storage.project_file import save_project
from solver.text import tr


class Saver(QObject):
    saved = Signal(Path)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._failed = False
        self.set_origin(Origin())
        shell.document.undo_stack.cleanChanged.connect(self._mark_title)
        shell.document.changed.connect(self._forget_other_file)
        shell.close_guards.append(self.may_drop_work)

    @property
    def modified(self) -> bool:
        return not self._shell.document.undo_stack.isClean()

    @property
    def name(self) -> str:
        return self.origin.name or tr("Untitled")

    def set_origin(self, origin: Origin) -> None:
        self.origin = origin
        # Qt puts the modified mark at [*], and reads a doubled one as plain text.
        self._shell.setWindowTitle(self.name.replace("[*]", "[*][*]") + "[*]")

    def may_drop_work(self) -> bool:
        self._shell.finish_typing()
        if not self.modified:
            return True
        answer = dialogs.ask(
            self._shell,
            tr("Save the changes to {name}?", name=self.name),
            {"save": tr("Save"), "discard": tr("Don't save"), "cancel": tr("Cancel")},
            tr("They are lost if you don't."),
        )
        return self.save() if answer == "save" else answer == "discard"

    def save(self) -> bool:
        return self._write(self.origin.file) if self.origin.file else self.save_as()

    def save_as(self) -> bool:
        if not self._shell.typing_is_accepted():
            return False
        name = str(self.origin.file or self.name + PROJECT_SUFFIX)
        kinds = {PROJECT_SUFFIX: tr("Depot Planner project")}
        path = dialogs.save_file(self._shell, tr("Save the project"), name, kinds)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        if not self._shell.typing_is_accepted():
            return False
        if path == self.origin.file and self.origin.changed_on_disk:
            answer = self._ask_about_changed_file(path)
            if answer != "overwrite":
                return answer == "save_as" and self.save_as()
        if error := self._try_to_write(path):
            notices = notices_of(error)
            self._failed = True
            self._shell.report(errors=notices)
            text = tr("The project was not saved. Your work is still open: try Save as.")
            dialogs.warn(self._shell, text, "\n".join(map(str, notices)))
            return False
        if self._failed:
            self._failed = False
            self._shell.report()
        self.set_origin(Origin(path.stem, path, stamp_of(path)))
        self._shell.document.undo_stack.setClean()
        self._shell.say(tr("Saved {name}.", name=path.name))
        self.saved.emit(path)
        return True

    def _try_to_write(self, path: Path) -> Exception | None:
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            save_project(path, self._shell.document.project)
        except Exception as error:
            return error
        finally:
            QGuiApplication.restoreOverrideCursor()
        return None

    def _ask_about_changed_file(self, path: Path) -> str:
        return dialogs.ask(
            self._shell,
            tr("{name} has changed on disk since you opened or saved it.", name=path.name),
            {"save_as": tr("Save as…"), "overwrite": tr("Overwrite"), "cancel": tr("Cancel")},
            tr("Someone else may have saved it. Overwriting it loses their changes."),
        )

    def _mark_title(self, clean: bool) -> None:
        self._shell.setWindowModified(not clean)

    def _forget_other_file(self, change: Change) -> None:
        # Whoever opens a project, Save must not write it over the previous one's file.
        if change.opened:
            self.set_origin(Origin())
