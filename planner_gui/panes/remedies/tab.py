"""The Remedies tab: the search above, and its lists below. Find it with `shell.part`."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.shell import Shell
from planner_gui.panes.remedies.accepted_page import AcceptedPage
from planner_gui.panes.remedies.calls_page import CallsPage
from planner_gui.panes.remedies.curve_page import CurvePage
from planner_gui.panes.remedies.settings_dialog import edit_settings
from planner_gui.panes.remedies.sheets import standing
from planner_gui.panes.remedies.state import Remedying
from planner_gui.panes.remedies.supply_pages import PurchasesPage, TransfersPage
from planner_gui.panes.remedies.wording import summary_of
from planner_gui.widgets.plain import PlainLabel
from planner_gui.widgets.ticks import CheckBox
from solver.progress import OnProgress, Progress, ShouldStop
from solver.project import Project
from solver.remedies.decisions import accept, has_truck
from solver.remedies.proposal import Proposal
from solver.settings import RemedySettings
from solver.text import number, tr
from solver.week import Week

_MOST_POSTPONED = 1_000_000


class RemediesTab(QWidget):
    proposal_changed = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._document = shell, shell.document
        self.state = state = Remedying(shell)
        self.count = QSpinBox(maximum=_MOST_POSTPONED)
        self.count.setKeyboardTracking(False)
        self.count.setAccessibleName(tr("Orders to postpone, at most"))
        self.limit = PlainLabel()
        self.any_number = CheckBox(tr("Any number"))
        self.finding, self.stopping = QPushButton(tr("Find remedies")), QPushButton(tr("Stop"))
        self.more, self.accepting = QPushButton(tr("More settings…")), QPushButton(tr("Accept all"))
        self.accepting.setToolTip(
            tr("Accept the transfers, and every later date not refused. Nothing is bought.")
        )
        self.progress = QProgressBar(maximum=100)
        self.summary = PlainLabel(wrap=True)
        self.calls, self.transfers = CallsPage(state), TransfersPage(state)
        self.purchases, self.accepted = PurchasesPage(state), AcceptedPage(state)
        self.curve, self.pages = CurvePage(state), QTabWidget(documentMode=True)
        self._lists = self.calls, self.transfers, self.purchases, self.accepted
        self._lay_out()
        self.finding.clicked.connect(self.find_remedies)
        self.stopping.clicked.connect(state.stop)
        self.more.clicked.connect(lambda: edit_settings(shell))
        self.accepting.clicked.connect(self._accept_all)
        self.count.valueChanged.connect(self._allow)
        self.curve.chosen.connect(self._allow)
        self.any_number.clicked.connect(lambda on: self._allow(None if on else self.count.value()))
        self.pages.currentChanged.connect(self._turn)
        state.changed.connect(self._refresh)
        state.progressed.connect(self._show_progress)
        state.proposal_changed.connect(self.proposal_changed)
        shell.tabs.addTab(self, tr("Remedies"))
        shell.tabs.currentChanged.connect(self._make_room)
        self._action = shell.add_action(
            "plan", "find_remedies", tr("Find re&medies"), self.find_remedies
        )
        self._refresh()

    @property
    def proposal(self) -> Proposal | None:
        """The latest, unless the week has outrun it."""
        return None if self.state.outrun else self.state.proposal

    def open(self) -> None:
        self._shell.tabs.setCurrentWidget(self)

    def find_remedies(self) -> None:
        """Come forward, and start a search."""
        if self._shell.typing_is_accepted():
            self.open()
            self.count.interpretText()
            if self.pages.currentWidget() in (self.curve, self.accepted):
                self.pages.setCurrentWidget(self.calls)
            self.state.find()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _lay_out(self) -> None:
        search, outcome = QHBoxLayout(), QHBoxLayout()
        for widget in (self.limit, self.count, self.any_number):
            search.addWidget(widget)
        search.addWidget(self.finding)
        search.addStretch()
        search.addWidget(self.more)
        outcome.addWidget(self.summary, 2)
        outcome.addWidget(self.progress, 1)
        outcome.addWidget(self.stopping)
        outcome.addWidget(self.accepting)
        self.summary.setMinimumHeight(2 * self.fontMetrics().height())  # so the list stays put
        for page in self._lists:
            self.pages.addTab(page, page.title)
        self.pages.addTab(self.curve, self.curve.title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.addLayout(search)
        layout.addLayout(outcome)
        layout.addWidget(self.pages, 1)
        # Its rows of buttons must not widen the window while another tab is in front.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def _make_room(self) -> None:
        sides = Qt.DockWidgetArea.BottomDockWidgetArea, Qt.DockWidgetArea.RightDockWidgetArea
        in_front = self._shell.tabs.currentWidget() is self
        self._shell.folding.fold("remedies", *(sides if in_front else ()))

    def _allow(self, count: int | None) -> None:
        project = self._document.project
        wanted = replace(project.remedy_settings, postpone=count)
        self._document.apply(
            tr("Set the remedies"), replace(project, remedy_settings=wanted), merge=True
        )

    def _turn(self) -> None:
        if self.pages.currentWidget() is self.curve and self.state.curve is None:
            self.state.draw()

    def _accept_all(self) -> None:
        if (proposal := self.state.proposal) is None:
            return

        def decision(project: Project, report: OnProgress, stop: ShouldStop) -> Project:
            orders, trucks = _open_parts(proposal, project.week)
            return accept(project, proposal, report, stop, orders=orders, transfers=trucks)

        self.state.decide(tr("Accept the remedies"), decision)

    def _show_progress(self, progress: Progress) -> None:
        self.progress.setValue(round(100 * progress.fraction))

    def _refresh(self) -> None:
        state, project = self.state, self._document.project
        self._action.setEnabled(bool(project.week.orders) and not state.finder.busy)
        if not self.isVisible():
            return
        most = project.remedy_settings.postpone
        self.count.blockSignals(True)
        if most is not None or not self.count.value():
            shown = (RemedySettings().postpone or 0) if most is None else most
            self.count.setValue(min(shown, _MOST_POSTPONED))
        self.count.blockSignals(False)
        self.limit.setText(self.count.accessibleName())
        if agreed := self._document.evaluation.figures.postponed_orders:
            self.limit.setText(
                tr("Postponed so far: {count}. Further orders, at most", count=number(agreed))
            )
        self.count.setEnabled(most is not None)
        self.any_number.setChecked(most is None)
        self.finding.setEnabled(self._action.isEnabled())
        if not state.busy:
            self.progress.setValue(0)
        self.progress.setVisible(state.busy)
        self.stopping.setVisible(state.busy)
        self.accepting.setVisible(not state.busy)
        proposal = self.proposal
        self.accepting.setEnabled(bool(proposal and any(_open_parts(proposal, project.week))))
        self.summary.setText(self._summary())
        self.summary.set_tone("warning" if state.outrun and not state.busy else "")
        for index, page in enumerate(self._lists):
            page.refresh()
            rows = len(page.view.sheet.keys)
            self.pages.setTabText(index, f"{page.title} ({number(rows)})" if rows else page.title)
        self.curve.refresh()

    def _summary(self) -> str:
        state = self.state
        if state.decider.busy:
            return tr("Bringing the plan up to date…")
        if state.finder.busy:
            return tr("Looking for remedies…")
        if state.drawer.busy:
            return tr("Drawing the curve…")
        if state.outrun:
            return tr(
                "The week has changed since these remedies were found, so their figures may no "
                "longer hold. Find remedies again."
            )
        if state.proposal:
            return summary_of(state.proposal)
        return tr(
            "Where no warehouse has the stock, later dates, transfers and purchases can cure the "
            "shortage. Nothing counts until you accept it."
        )


def _open_parts(proposal: Proposal, week: Week) -> tuple[list[str], list[str]]:
    """The orders and the trucks that still wait for an answer."""
    orders = [e.order for e in proposal.postponements if standing(proposal, week, e) == "open"]
    return orders, [truck.id for truck in proposal.transfers if not has_truck(week, truck)]


def install(shell: Shell) -> None:
    RemediesTab(shell)
