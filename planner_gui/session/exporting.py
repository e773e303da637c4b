"""The Export menu, and the template."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton

from planner_gui.frame.busy import BusyIndicator
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.printing.loading_lists import write_all_lists, write_depot_files
from planner_gui.session.issued_lists import ChangesDialog, IssuedSign
from planner_gui.session.saving import Saver
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.errors import InputError, Notice, Place
from solver.exporting import writing
from solver.exporting.formats.csv_text import local_style
from solver.exporting.lists.batch import with_issued
from solver.exporting.lists.earlier import carried
from solver.exporting.lists.folder import file_names, older_lists, paths_of, was_edited
from solver.exporting.other_work import Content, work_in_file
from solver.issued import Issued
from solver.project import Project
from solver.text import current_style, mark, tr, tr_count

# In the order offered.
_KINDS = {
    ".xlsx": mark("Excel workbook"),
    ".pdf": mark("Loading lists as PDF"),
    ".csv": mark("Plan as CSV for Excel"),
    ".json": mark("Plan as JSON"),
}


class Exporter(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._failed = False
        self._worker = Worker(self)
        self._worker.succeeded.connect(lambda result: self._confirm(*result))
        self._worker.failed.connect(self._explain)
        BusyIndicator(shell, self._worker, tr("Exporting…"), cancellable=False)
        shell.part(Saver).writes.append(self._finish)
        self.sign = IssuedSign(shell)
        self.sign.clicked.connect(self._show_changes)
        self.menu = QMenu(tr("&Export"), shell)
        shell.menus["file"].addMenu(self.menu)
        self.action = self._add("export", tr("&Workbook…"), self.export)
        self.action.setShortcut("Ctrl+E")
        self.menu.addSeparator()
        lists = self._add(
            "export_lists", tr("&Loading list for each warehouse…"), self._export_lists
        )
        self._changes = self._add(
            "export_changes", tr("C&hanges for the depots…"), self._show_changes
        )
        self._of_plan = [
            lists,
            self._add("export_pdf", tr("&All loading lists in one PDF…"), self._export_pdf),
            self.menu.addSeparator(),
            self._add("export_stock", tr("&Stock after the plan…"), self._export_stock),
            self._add("export_csv", tr("Plan as &CSV…"), partial(self._export_plan, ".csv")),
            self._add("export_json", tr("Plan as &JSON…"), partial(self._export_plan, ".json")),
        ]
        self._template = shell.add_action(
            "file", "save_template", tr("Save a &template…"), self.save_template
        )
        self._worker.busy_changed.connect(self._enable)
        shell.document.changed.connect(self._enable)
        self._enable()

    @property
    def busy(self) -> bool:
        return self._worker.busy

    def export(self) -> None:
        """The workbook, unless the planner picks another kind of file in the dialog."""
        planned = self._shell.document.project.plan.assignments
        self._export_plan(*(_KINDS if planned else [".xlsx"]))

    def save_template(self) -> None:
        kinds = {".xlsx": tr(_KINDS[".xlsx"])}
        if path := dialogs.save_file(self._shell, tr("Save a template"), tr("New week"), kinds):
            self.write(path, lambda: writing.write_template(path))

    def write(self, path: Path, write: Callable[[], object], content: Content = "other") -> None:
        """Run any export in the background, and tell the planner how it ended."""
        project = self._shell.document.project

        def work(*_: object) -> tuple[Path, Project, object]:
            # The dialog has asked about replacing the file, but knows nothing of what it holds.
            if other := work_in_file(path, content, project.week):
                cause = tr("{reason} Choose another name.", reason=other)
                raise InputError(Notice(cause, Place(str(path))))
            return path, project, write()

        self._worker.finish()
        self._worker.start(work)

    def _finish(self) -> bool:
        if not self.busy:
            return True
        self._worker.finish()
        return not self._failed

    def _add(self, name: str, text: str, slot: Callable[[], None]) -> QAction:
        action = self._shell.add_action("file", name, text, slot)
        self._shell.menus["file"].removeAction(action)
        self.menu.addAction(action)
        return action

    def _export_plan(self, *suffixes: str) -> None:
        kinds = {suffix: tr(_KINDS[suffix]) for suffix in suffixes}
        self._export_file(tr("Export the plan"), mark("{week} plan"), kinds, _write_by_suffix)

    def _export_pdf(self) -> None:
        kinds, name = {".pdf": tr(_KINDS[".pdf"])}, mark("{week} loading lists")
        self._export_file(tr("Export the loading lists"), name, kinds, write_all_lists)

    def _export_stock(self) -> None:
        kinds, name = {".csv": tr("Stock in blocks")}, mark("{week} stock after the plan")
        self._export_file(tr("Export the stock"), name, kinds, writing.write_stock_after, "stock")

    def _export_file(
        self,
        title: str,
        name: str,
        kinds: Mapping[str, str],
        write: Callable[[Path, Project], object],
        content: Content = "plan",
    ) -> None:
        self._shell.finish_typing()
        name = tr(name, week=self._shell.part(Saver).name)
        if path := dialogs.save_file(self._shell, title, name, kinds):
            self.write(path, partial(write, path, self._shell.document.project), content)

    def _show_changes(self) -> None:
        self._shell.finish_typing()
        project = self._shell.document.project
        if since := project.issued:
            dialog = ChangesDialog(self._shell, writing.batch_of(project, since), since)
            if dialogs.run(dialog):
                self._export_lists(since)

    def _export_lists(self, since: Issued | None = None) -> None:
        self._shell.finish_typing()
        title = tr("Choose a folder for the loading lists")
        folder = dialogs.open_folder(self._shell, title, key="lists_folder")
        project = self._shell.document.project
        if folder and self._agrees_to_lists(folder, since):
            self.write(folder, partial(write_depot_files, folder, project, since))

    def _agrees_to_lists(self, folder: Path, since: Issued | None) -> bool:
        project, doubts = self._shell.document.project, []
        if count := self._shell.document.evaluation.figures.unassigned:
            one = mark("{count} order has no warehouse, and will be on no list.")
            many = mark("{count} orders have no warehouse, and will be on no list.")
            doubts.append(tr_count(one, many, count))
        batch = writing.batch_of(project, since)
        paths = paths_of(folder, batch)
        if any(path.exists() for path in paths):
            doubts.append(tr("The folder has loading lists of this week, which will be replaced."))
        if edited := list(filter(was_edited, paths)):
            files = file_names(edited, 4)
            doubts.append(tr("What was typed into these will be lost: {files}.", files=files))
        if old := older_lists(folder, batch, project.week, project.issued, paths).outdated:
            files = file_names(old, 4)
            doubts.append(tr("These outdated lists will be removed: {files}.", files=files))
        answers = {"export": tr("Export"), "cancel": tr("Cancel")}
        return not doubts or dialogs.ask(self._shell, "\n\n".join(doubts), answers) == "export"

    def _enable(self) -> None:
        project, idle = self._shell.document.project, not self.busy
        self.action.setEnabled(idle and bool(project.week.orders or project.week.stock))
        for action in self._of_plan:
            action.setEnabled(idle and bool(project.plan.assignments))
        self._changes.setEnabled(idle and project.issued is not None)
        self.sign.setEnabled(idle)
        self._template.setEnabled(idle)

    def _confirm(self, path: Path, exported: Project, result: object) -> None:
        if self._failed:
            self._failed = False
            self._shell.report()
        if isinstance(result, writing.Sent):
            self._record(result, exported)
        done = mark("Exported into {name}.") if path.is_dir() else mark("Exported {name}.")
        self._shell.say(tr(done, name=path.name))

    def _record(self, sent: writing.Sent, exported: Project) -> None:
        if sent.notices:
            self._shell.report(warnings=sent.notices)
        if sent.issued:
            document = self._shell.document
            project = document.project
            if project.plan is exported.plan and project.week is exported.week:
                project = with_issued(project, sent.issued)
            else:  # edited meanwhile, so the current plan is not the one that went out
                project = replace(project, issued=carried(sent.issued, exported.week, project.week))
            document.apply(tr("Issue revision {revision}", revision=sent.issued.revision), project)

    def _explain(self, error: Exception) -> None:
        notices = notices_of(error)
        self._failed = True
        self._shell.report(errors=notices)
        dialogs.warn(self._shell, tr("Nothing was exported."), "\n".join(map(str, notices)))


def _write_by_suffix(path: Path, project: Project) -> writing.Sent | None:
    suffix = path.suffix.lower()
    if suffix == ".pdf":
        return write_all_lists(path, project)
    if suffix == ".csv":
        writing.write_excel_csv(path, project, local_style(current_style().decimal_point))
    else:
        writing.write_output(path, project)
    return None


def install(shell: Shell) -> None:
    exporter = Exporter(shell)
    shell.tool_bar.addSeparator()
    shell.add_tool(exporter.action, "export", tr("Export"))
    button = shell.tool_bar.widgetForAction(exporter.action)
    if isinstance(button, QToolButton):
        button.setMenu(exporter.menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
