"""The review pane: the flagged orders, the price of each alternative, and the decisions."""

from PySide6.QtCore import Qt

from planner_gui.frame.shell import Shell
from planner_gui.panes.key_figures import KeyFigures
from planner_gui.panes.review.commands import ReviewCommands
from planner_gui.panes.review.pane import ReviewPane
from solver.text import number, tr


def install(shell: Shell) -> None:
    pane = ReviewPane(shell)
    dock = shell.add_dock("review", tr("Review"), pane, Qt.DockWidgetArea.RightDockWidgetArea)
    ReviewCommands(shell, pane, dock)
    figure = shell.part(KeyFigures).add_figure(
        tr("To review"), tr("Flagged orders that are not reviewed yet. Press F8 to go to the next.")
    )

    def show_count() -> None:
        if (queue := pane.updater.queue) is None:
            figure.show_value("–")
        else:
            figure.show_value(number(queue.open_count), "warning" if queue.open_count else "good")

    pane.updater.changed.connect(show_count)
