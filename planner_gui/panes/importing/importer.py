"""Shows the preview, and then opens what it read or makes it one step of the open project."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication

from planner_gui.frame.shell import Shell
from planner_gui.panes.importing.preview import Preview
from planner_gui.session.column_memory import remember_columns, with_remembered_columns
from planner_gui.session.opening import PATTERNS, Opener, Opening, UnsettledError, origin_of
from planner_gui.session.origin import Origin
from planner_gui.widgets import dialogs
from solver.importing import Loaded, Pasted, Question, ReadOptions
from solver.text import listing, tr, tr_count
from solver.updating.report import plan_effects


class Importer(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, self._opener = shell, shell.part(Opener)
        self._opener.unsettled.connect(self._settle)
        self._opener.sequel_found.connect(lambda found: self.preview(found.paths, ReadOptions()))

    def choose_files(self) -> None:
        title = tr("Import a whole week, or only its stock, orders, prices or plan")
        if paths := self._choose(title):
            self.preview(paths, ReadOptions())

    def choose_next_week(self) -> None:
        if paths := self._choose(tr("Choose next week's orders and stock")):
            self.preview(paths, ReadOptions(next_week=True))

    def _choose(self, title: str) -> list[Path]:
        filters = [f"{tr('Tables and exports')} ({PATTERNS})", f"{tr('All files')} (*)"]
        return dialogs.open_files(self._shell, title, filters)

    def paste(self) -> None:
        content = QApplication.clipboard().mimeData()
        urls = content.urls() if content else []
        if paths := [Path(url.toLocalFile()) for url in urls if url.isLocalFile()]:
            self.preview(paths, ReadOptions())
        elif content and content.text().strip():
            # What is copied is usually a few rows, not a whole table.
            pasted = Pasted(tr("Clipboard"), content.text())
            self.preview([pasted], ReadOptions(keep_other_rows=True))
        else:
            self._shell.say(tr("The clipboard is empty. Copy a table with its header row first."))

    def preview(
        self, inputs: Sequence[Path | Pasted], options: ReadOptions, *, updating: bool = True
    ) -> None:
        shell = self._shell
        shell.finish_typing()
        dialog = Preview(shell, inputs, with_remembered_columns(options), updating=updating)
        accepted = dialogs.run(dialog)
        loaded = dialog.loaded
        dialog.stop_reading()
        if not accepted or loaded is None:
            return
        remember_columns(dialog.mapped)
        shell.report()
        paths = tuple(each.resolve() for each in inputs if isinstance(each, Path))
        if dialog.updating:
            self._update(loaded, listing((each.name for each in inputs), 2))
            if dialog.replans:
                shell.action("replan_now").trigger()
        elif loaded.update:
            # With no file of its own, so that Save cannot write it over the week before.
            name = tr("Week of {first}", first=loaded.project.week.first_day.isoformat())
            self._opener.replace_with(Opening(loaded.project, Origin(name), loaded=loaded))
        else:
            origin = origin_of(paths, loaded) if paths else Origin()
            self._opener.replace_with(
                Opening(loaded.project, origin, paths, dialog.options, loaded)
            )

    def _update(self, loaded: Loaded, names: str) -> None:
        shell = self._shell
        before = shell.document.project
        shell.document.apply(tr("Import {files}", files=names), loaded.project)
        shell.report(warnings=loaded.warnings)
        if shell.document.project is before:
            shell.say(tr("Nothing changed: the project already holds this."))
        elif count := plan_effects(before, loaded.project, loaded.update)[1]:
            shell.say(
                tr_count(
                    "Imported. {count} order is affected, and marked for review.",
                    "Imported. {count} orders are affected, and marked for review.",
                    count,
                )
            )
        else:
            shell.say(tr("Imported {files}.", files=names))

    def _settle(self, error: UnsettledError) -> None:
        """Files that did not open may need an answer, or be meant for the open project."""
        week = self._shell.document.project.week
        asks = any(isinstance(notice, Question) for notice in error.notices)
        if asks or (error.is_partial and (week.orders or week.stock)):
            self.preview(error.paths, error.options, updating=not asks)
