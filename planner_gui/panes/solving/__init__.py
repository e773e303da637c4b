"""Running the solver: its settings, Solve and Stop, and what a run reports."""

from PySide6.QtCore import Qt

from planner_gui.frame.shell import Shell
from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.solving.controller import RunController
from planner_gui.panes.solving.pane import SolverPane
from planner_gui.panes.solving.reserve import ReserveBox
from solver.text import tr


def install(shell: Shell) -> None:
    runs = RunController(shell)
    solve = shell.add_action("plan", "solve", tr("&Solve"), runs.solve, "F5")
    stop = shell.add_action("plan", "stop", tr("S&top"), runs.stop, "Shift+F5")
    shell.tool_bar.addSeparator()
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
    pane = SolverPane(shell.document, runs)
    shell.add_dock("solver", tr("Solver"), pane, Qt.DockWidgetArea.LeftDockWidgetArea)
