"""Saving the project, and the questions that keep work from being lost."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from planner_gui.frame.busy import BusyIndicator
from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.session.origin import PROJECT_SUFFIX, Origin, stamp_of
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.project import Project
from solver.storage.project_file import save_project
from solver.text import tr

# A week of this size is saved in a moment, which is simpler to wait for.
_MOST_ORDERS_AT_ONCE = 5000


class Saver(QObject):
    saved = Signal(Path)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._failed = False
        # Each waits for a write that is under way, and says whether it ended well.
        self.writes: list[Callable[[], bool]] = [self._finish_saving]
        self._worker = Worker(self)
        self._worker.succeeded.connect(lambda result: self._confirm(*result))
        self._worker.failed.connect(self._explain)
        BusyIndicator(shell, self._worker, tr("Saving…"), cancellable=False)
        self.set_origin(Origin())
        shell.document.undo_stack.cleanChanged.connect(self._mark_title)
        shell.document.changed.connect(self._forget_other_file)
        shell.close_guards.append(self.may_drop_work)

    @property
    def modified(self) -> bool:
        return not self._shell.document.undo_stack.isClean()

    @property
    def busy(self) -> bool:
        return self._worker.busy

    @property
    def name(self) -> str:
        return self.origin.name or tr("Untitled")

    def set_origin(self, origin: Origin) -> None:
        self.origin = origin
        # Qt puts the modified mark at [*], and reads a doubled one as plain text.
        self._shell.setWindowTitle(self.name.replace("[*]", "[*][*]") + "[*]")

    def finish_writing(self) -> bool:
        """Before the project goes, so that no failure to save or export it stays unseen."""
        outcomes = [finish() for finish in self.writes]
        return all(outcomes)

    def may_drop_work(self) -> bool:
        self._shell.finish_typing()
        if not self.finish_writing():
            return False
        if not self.modified:
            return True
        answer = dialogs.ask(
            self._shell,
            tr("Save the changes to {name}?", name=self.name),
            {"save": tr("Save"), "discard": tr("Don't save"), "cancel": tr("Cancel")},
            tr("They are lost if you don't."),
        )
        return self.save() and self._finish_saving() if answer == "save" else answer == "discard"

    def save(self) -> bool:
        """False if it was declined or has failed. A large week is still being written."""
        self._worker.finish()
        return self._write(self.origin.file) if self.origin.file else self.save_as()

    def save_as(self) -> bool:
        self._worker.finish()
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
        project = self._shell.document.project

        def work(*_: object) -> tuple[Origin, Project]:
            save_project(path, project)
            return Origin(path.stem, path, stamp_of(path)), project

        self._worker.start(work)
        return len(project.week.orders) > _MOST_ORDERS_AT_ONCE or self._finish_saving()

    def _finish_saving(self) -> bool:
        if not self.busy:
            return True
        self._worker.finish()
        return not self._failed

    def _confirm(self, origin: Origin, project: Project) -> None:
        if self._failed:
            self._failed = False
            self._shell.report()
        self.set_origin(origin)
        document = self._shell.document
        if document.project is project:
            document.undo_stack.setClean()
        else:  # edited meanwhile, and the step that was clean no longer matches the file
            document.undo_stack.resetClean()
        if path := origin.file:
            self._shell.say(tr("Saved {name}.", name=path.name))
            self.saved.emit(path)

    def _explain(self, error: Exception) -> None:
        notices = notices_of(error)
        self._failed = True
        self._shell.report(errors=notices)
        text = tr("The project was not saved. Your work is still open: try Save as.")
        dialogs.warn(self._shell, text, "\n".join(map(str, notices)))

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
