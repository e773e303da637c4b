"""The Compare tab: plans side by side, the trade-off and the experiments."""

from planner_gui.frame.shell import Shell
from planner_gui.panes.compare.tab import CompareTab


def install(shell: Shell) -> None:
    CompareTab(shell)
