"""Running the solver: its settings, Solve and Stop, and what a run reports."""

from PySide6.QtCore import Qt

from planner_gui.frame.shell import Shell
from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.solving.pane import SolverPane
from planner_gui.panes.solving.reserve import ReserveBox
from planner_gui.panes.solving.status import RunStatus
from solver.text import tr


def install(shell: Shell) -> None:
    runs = RunController(shell)
    solve = shell.add_action("plan", "solve", tr("&Solve"), runs.solve, "F5")
    stop = shell.add_action("plan", "stop", tr("S&top"), runs.stop, "Shift+F5")
    RunStatus(shell, runs)
    pane, left = SolverPane(shell.document), Qt.DockWidgetArea.LeftDockWidgetArea
    settings = shell.add_dock("solver", tr("Solver"), pane, left).toggleViewAction()
    shell.tool_bar.addSeparator()
    shell.add_tool(settings, "settings", tr("Solver settings"))
    settings.setIconVisibleInMenu(False)  # it would hide the tick
    shell.tool_bar.addWidget(ReserveBox(shell.document))
    shell.add_tool(solve, "solve", tr("Solve"))
    shell.add_tool(stop, "stop", tr("Stop"))

    def enable() -> None:
        solve.setEnabled(runs.can_start)
        stop.setEnabled(runs.busy)

    enable()
    runs.busy_changed.connect(enable)
    runs.busy_changed.connect(shell.part(KeyFigures).show_planning)
    shell.document.changed.connect(enable)
