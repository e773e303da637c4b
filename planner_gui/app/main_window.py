"""The window: the shell, with every pane installed in the order of its menu entries and tabs."""

from collections.abc import Callable

from planner_gui import help as help_menu
from planner_gui import preferences, session
from planner_gui.frame.shell import Shell
from planner_gui.panes import (
    compare_tab,
    importing,
    key_figures,
    problems,
    replan,
    review,
    solving,
    week_tabs,
)
from planner_gui.panes.live_plots import pane as live_plots
from planner_gui.panes.overview import tab as overview
from planner_gui.panes.remedies import tab as remedies
from planner_gui.panes.replan import shipping
from planner_gui.session import exporting, window_layout

PANES: list[Callable[[Shell], object]] = [
    session.install,
    importing.install,
    key_figures.install,
    week_tabs.install,
    solving.install,
    replan.install,
    shipping.install,
    remedies.install,
    review.install,
    live_plots.install,
    problems.install,
    exporting.install,
    compare_tab.install,
    overview.install,
    preferences.install,
    help_menu.install,
    window_layout.install,
]


class MainWindow(Shell):
    def __init__(self) -> None:
        super().__init__()
        for install in PANES:
            install(self)
