"""What a planner does with kept plans. Each is one step that can be undone."""

from collections.abc import Callable, Collection
from dataclasses import replace

from PySide6.QtWidgets import QLineEdit

from planner_gui.panes.compare.state import Comparing, kept_index
from planner_gui.session.exporting import Exporter
from planner_gui.session.saving import Saver
from planner_gui.spreadsheet.prompts import Prompt
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.edits import kept_plans
from solver.errors import InputError, Notice
from solver.importing import read_plan
from solver.project import Project
from solver.text import listing, tr


class NameDialog(Prompt):
    def __init__(
        self, state: Comparing, title: str, name: str, edit: Callable[[Project, str], Project]
    ) -> None:
        super().__init__(state.shell, title)
        self._document, self._edit = state.document, edit
        self.name = QLineEdit(name, maxLength=80)
        self.name.selectAll()
        self.form.addRow(tr("Name"), self.name)
        self.add_buttons(tr("OK"))

    def submit(self) -> str:
        try:
            project = self._edit(self._document.project, self.name.text())
        except InputError as error:
            return str(error)
        self._document.apply(self.windowTitle(), project)
        return ""


def keep_current(state: Comparing) -> None:
    state.shell.finish_typing()
    project = state.document.project
    taken = [plan.name for plan in project.kept_plans]
    name = kept_plans.free_name(kept_plans.suggested_name(project.plan), taken)

    def edit(project: Project, name: str) -> Project:
        return kept_plans.keep_current(project, name=name)

    dialogs.run(NameDialog(state, tr("Keep a copy of the plan"), name, edit))


def rename(state: Comparing) -> None:
    index, name = kept_index(state.position), state.comparison.subject.evaluation.plan.name

    def edit(project: Project, name: str) -> Project:
        return kept_plans.rename_plan(project, index=index, name=name)

    dialogs.run(NameDialog(state, tr("Rename the plan"), name, edit))


def import_plans(state: Comparing) -> bool:
    """Whether any came in. A file that is refused does not hold up the others."""
    shell, plans, warnings, errors = state.shell, [], list[Notice](), list[Notice]()
    filters = [f"{tr('Plans')} (*.json *.csv *.tsv *.xlsx *.dplan)", f"{tr('All files')} (*)"]
    for path in dialogs.open_files(shell, tr("Import plans to compare"), filters):
        try:
            project = state.document.project
            plan, notices = read_plan(path, project.week, project=project)
        except (InputError, OSError) as error:
            errors += notices_of(error)
        else:
            plans.append(plan)
            warnings += notices
    if plans:
        project = kept_plans.add_plans(state.document.project, plans=plans)
        state.document.apply(tr("Import plans"), project)
        shell.say(tr("Imported {names}.", names=listing(plan.name for plan in plans)))
    if errors or warnings:
        text = tr("Not every file could be imported.") if errors else tr("Imported, with warnings.")
        dialogs.warn(shell, text, "\n".join(map(str, [*errors, *warnings][:12])))
    return bool(plans)


def make_current(state: Comparing) -> None:
    if (index := kept_index(state.position)) is not None:
        name = state.comparison.subject.name
        project = kept_plans.make_current(state.document.project, index=index)
        switch_plan(state, tr("Make “{name}” the current plan", name=name), project)
        state.look_at(0)


def switch_plan(state: Comparing, step: str, project: Project) -> None:
    """Apply a change of the current plan, and say where the old one went."""
    grew = len(project.kept_plans) > len(state.document.project.kept_plans)
    state.document.apply(step, project)
    text = tr("“{name}” is now the current plan.", name=kept_plans.name_of(project.plan))
    if grew:
        kept = tr("The one before is kept as “{name}”.", name=project.kept_plans[-1].name)
        text = f"{text} {kept}"
    state.shell.say(text)


def set_baseline(state: Comparing, position: int) -> None:
    project = state.document.project
    if position or project.plan.assignments:
        project = kept_plans.set_baseline(project, index=kept_index(position))
        state.document.apply(tr("Choose the baseline"), project)
    state.changed.emit()  # a box that chose in vain shows the baseline again


def delete(state: Comparing, positions: Collection[int]) -> None:
    project = state.document.project
    if indexes := [position - 1 for position in positions if position]:
        names = listing(project.kept_plans[index].name for index in indexes)
        state.document.apply(tr("Delete plans"), kept_plans.delete_plans(project, indexes=indexes))
        state.shell.say(tr("Deleted {names}. Undo reverses that.", names=names))


def save_summary(state: Comparing) -> None:
    from planner_gui.panes.compare.summary_page import write_summary

    shell, comparison = state.shell, state.comparison
    if comparison.subject is comparison.baseline:
        comparison = replace(comparison, subject=comparison.entries[0])
    name = tr("{week} comparison", week=shell.part(Saver).name)
    kinds = {".pdf": tr("PDF document")}
    if path := dialogs.save_file(shell, tr("Save the comparison"), name, kinds):
        shell.part(Exporter).write(path, lambda: write_summary(path, comparison))
