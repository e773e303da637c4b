"""The Compare tab: its pages, each built when it is first shown, and its entries in the menu."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QTabWidget

from planner_gui.frame.shell import Shell
from planner_gui.panes.compare import actions
from planner_gui.panes.compare.state import Comparing
from solver.text import tr

if TYPE_CHECKING:
    from planner_gui.panes.compare.page import Page

PLANS, SHORTAGES, DIFFERENCES, TRADE_OFF, STRESS, EXPERIMENTS = range(6)


class CompareTab(QTabWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.state = Comparing(shell)
        self._shell = shell
        self._holders: list[QScrollArea] = []
        self._pages: dict[int, Page] = {}
        self.setDocumentMode(True)
        titles = tr("Plans"), tr("Shortages"), tr("Orders that differ"), tr("Trade-off")
        for title in (*titles, tr("Stress test"), tr("Experiments")):
            # It scrolls rather than force a small window to grow.
            self._holders.append(QScrollArea(widgetResizable=True))
            self._holders[-1].setFrameShape(QScrollArea.Shape.NoFrame)
            self._holders[-1].setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.addTab(self._holders[-1], title)
        shell.tabs.addTab(self, tr("Compare"))
        shell.tabs.currentChanged.connect(self._follow_tabs)
        self.currentChanged.connect(self._build)
        shell.menus["plan"].addSeparator()
        add = shell.add_action
        add("plan", "compare", tr("&Compare plans"), lambda: self.open(PLANS))
        self._keep = add("plan", "keep_plan", tr("&Keep a copy of the plan…"), self._keep_plan)
        self._with_orders = [
            add("plan", "import_plans", tr("&Import plans to compare…"), self._import),
            add("plan", "trade_off", tr("&Draw the trade-off"), self._draw_trade_off),
            add("plan", "stress_test", tr("Stress t&est"), lambda: self.open(STRESS)),
        ]
        self.state.changed.connect(self._enable)
        self._enable()

    def open(self, index: int) -> "Page":
        self.setCurrentIndex(index)
        self._shell.tabs.setCurrentWidget(self)
        return self._pages[index]

    def _keep_plan(self) -> None:
        actions.keep_current(self.state)

    def _import(self) -> None:
        if actions.import_plans(self.state):
            self.open(PLANS)

    def _draw_trade_off(self) -> None:
        from planner_gui.panes.studies.page import StudyPage

        page = self.open(TRADE_OFF)
        assert isinstance(page, StudyPage)
        page.start()

    def _enable(self) -> None:
        project = self._shell.document.project
        self._keep.setEnabled(bool(project.plan.assignments))
        for action in self._with_orders:
            action.setEnabled(bool(project.week.orders))

    def _follow_tabs(self) -> None:
        if self._shell.tabs.currentWidget() is self:
            # The charts need the room of the panes below, which are about the current plan alone.
            self._shell.folding.fold("compare", Qt.DockWidgetArea.BottomDockWidgetArea)
            self._build()
        else:
            self._shell.folding.fold("compare")

    def _build(self) -> None:
        index = self.currentIndex()
        if index not in self._pages:
            self._pages[index] = _page_kinds()[index](self.state)
            self._holders[index].setWidget(self._pages[index])


def _page_kinds() -> list[Callable[[Comparing], "Page"]]:
    """Imported late, to keep the charts out of the time that the window takes to appear."""
    from planner_gui.panes.compare.pair_pages import DifferencesPage, ShortagePage
    from planner_gui.panes.compare.plans_page import PlansPage
    from planner_gui.panes.studies.experiments_page import ExperimentsPage
    from planner_gui.panes.studies.stress_page import StressPage
    from planner_gui.panes.studies.tradeoff_page import TradeOffPage

    return [PlansPage, ShortagePage, DifferencesPage, TradeOffPage, StressPage, ExperimentsPage]


def install(shell: Shell) -> None:
    CompareTab(shell)
