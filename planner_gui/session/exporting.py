"""The Export menu, and the template."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton

from planner_gui.frame.busy import BusyIndicator
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.printing.loading_lists import write_all_lists, write_depot_files
from planner_gui.session.saving import Saver
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.exporting import writing
from solver.exporting.formats.csv_text import local_style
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
        self._worker.succeeded.connect(self._confirm)
        self._worker.failed.connect(self._explain)
        BusyIndicator(shell, self._worker, tr("Exporting…"), cancellable=False)
        self.menu = QMenu(tr("&Export"), shell)
        shell.menus["file"].addMenu(self.menu)
        self.action = self._add("export", tr("&Workbook…"), self.export)
        self.action.setShortcut("Ctrl+E")
        self.menu.addSeparator()
        self._of_plan = [
            self._add("export_lists", tr("&Loading list for each warehouse…"), self._export_lists),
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

    def write(self, path: Path, write: Callable[[], object]) -> None:
        """Run any export in the background, and tell the planner how it ended."""

        def work(*_: object) -> Path:
            write()
            return path

        self._worker.start(work)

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
        self._export_file(tr("Export the stock"), name, kinds, writing.write_stock_after)

    def _export_file(
        self,
        title: str,
        name: str,
        kinds: Mapping[str, str],
        write: Callable[[Path, Project], object],
    ) -> None:
        self._shell.finish_typing()
        name = tr(name, week=self._shell.part(Saver).name)
        if path := dialogs.save_file(self._shell, title, name, kinds):
            self.write(path, partial(write, path, self._shell.document.project))

    def _export_lists(self) -> None:
        self._shell.finish_typing()
        folder = dialogs.open_folder(self._shell, tr("Choose a folder for the loading lists"))
        document = self._shell.document
        if folder and self._agrees_to_lists(folder):
            self.write(folder, partial(write_depot_files, folder, document.project))

    def _agrees_to_lists(self, folder: Path) -> bool:
        project, doubts = self._shell.document.project, []
        if count := self._shell.document.evaluation.figures.unassigned:
            one = mark("{count} order has no warehouse, and will be on no list.")
            many = mark("{count} orders have no warehouse, and will be on no list.")
            doubts.append(tr_count(one, many, count))
        if any(path.exists() for path in writing.loading_list_paths(folder, project)):
            doubts.append(tr("The folder has loading lists of this week, which will be replaced."))
        answers = {"export": tr("Export"), "cancel": tr("Cancel")}
        return not doubts or dialogs.ask(self._shell, "\n\n".join(doubts), answers) == "export"

    def _enable(self) -> None:
        project, idle = self._shell.document.project, not self.busy
        self.action.setEnabled(idle and bool(project.week.orders or project.week.stock))
        for action in self._of_plan:
            action.setEnabled(idle and bool(project.plan.assignments))
        self._template.setEnabled(idle)

    def _confirm(self, path: Path) -> None:
        if self._failed:
            self._failed = False
            self._shell.report()
        done = mark("Exported into {name}.") if path.is_dir() else mark("Exported {name}.")
        self._shell.say(tr(done, name=path.name))

    def _explain(self, error: Exception) -> None:
        notices = notices_of(error)
        self._failed = True
        self._shell.report(errors=notices)
        dialogs.warn(self._shell, tr("Nothing was exported."), "\n".join(map(str, notices)))


def _write_by_suffix(path: Path, project: Project) -> None:
    suffix = path.suffix.lower()
    if suffix == ".pdf":
        write_all_lists(path, project)
    elif suffix == ".csv":
        writing.write_excel_csv(path, project, local_style(current_style().decimal_point))
    else:
        writing.write_output(path, project)


def install(shell: Shell) -> None:
    exporter = Exporter(shell)
    shell.tool_bar.addSeparator()
    shell.add_tool(exporter.action, "export", tr("Export"))
    button = shell.tool_bar.widgetForAction(exporter.action)
    if isinstance(button, QToolButton):
        button.setMenu(exporter.menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
