"""Planning again from the current plan, with a look at what would move before it is accepted."""

from dataclasses import replace

from PySide6.QtGui import QAction

from planner_gui.frame.shell import Shell
from planner_gui.panes.replan.preview import PreviewDialog
from planner_gui.panes.replan.terms import TermsDialog
from planner_gui.panes.solving.controller import FinishedRun, RunController
from planner_gui.widgets import dialogs
from solver.compare.replanning import proposal_of
from solver.project import adopt_run
from solver.review.freeze import terms_of
from solver.text import tr


def install(shell: Shell) -> None:
    runs, document = shell.part(RunController), shell.document

    def replan() -> None:
        if not shell.typing_is_accepted():
            return
        dialog = TermsDialog(shell)
        if dialogs.run(dialog):
            document.apply(
                tr("Set the re-plan's terms"), replace(document.project, replan=dialog.terms)
            )
            runs.start(tr("Re-plan"), document.project.plan, dialog.terms, preview)

    def replan_now() -> None:
        project = document.project
        runs.start(tr("Re-plan"), project.plan, terms_of(project), preview)

    def preview(run: FinishedRun) -> None:
        # With the changes made by hand during the run, as accepting would leave it.
        plan = adopt_run(document.project, run.before, run.result.plan).plan
        if dialogs.run(PreviewDialog(shell, proposal_of(document.evaluation, plan), run.result)):
            runs.adopt(run)
            shell.report(warnings=run.result.warnings)
        else:
            shell.say(tr("The re-plan was discarded. The plan is as it was."))

    def enable() -> None:
        action.setEnabled(runs.can_start and bool(document.project.plan.assignments))
        at_once.setEnabled(action.isEnabled())

    action = shell.add_action("plan", "replan", tr("&Re-plan…"), replan, "Ctrl+F5")
    shell.menus["plan"].insertAction(shell.action("stop"), action)
    shell.add_tool(action, "replan", tr("Re-plan"))
    shell.tool_bar.insertAction(shell.action("stop"), action)
    at_once = QAction(shell)  # on the saved terms, after an update
    at_once.setObjectName("replan_now")
    at_once.triggered.connect(replan_now)
    enable()
    runs.busy_changed.connect(enable)
    document.changed.connect(enable)
