"""The pane that lists what is wrong with the input, the week or the plan."""

from planner_gui.frame.shell import Shell
from planner_gui.panes.problems.pane import ProblemsPane


def install(shell: Shell) -> None:
    ProblemsPane(shell)
