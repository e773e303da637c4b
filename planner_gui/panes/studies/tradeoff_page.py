"""The trade-off between transport and stock cost, as a chart and as a table to choose from."""

from planner_gui.frame.worker import Work
from planner_gui.panes.compare import actions
from planner_gui.panes.compare.page import measure_column, two_lines
from planner_gui.panes.compare.state import Comparing
from planner_gui.panes.studies.page import StudyPage
from planner_gui.panes.studies.tradeoff_chart import MOST_MARKED, TradeOffChart
from planner_gui.plots.series import Series
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.spreadsheet.view import SheetView
from solver.compare import measures
from solver.plan import Plan
from solver.project import Project
from solver.scoring.proof import gap_text
from solver.studies import tradeoff
from solver.studies.tradeoff import Curve, alpha_text
from solver.text import number, tr


class TradeOffPage(StudyPage):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.curve: Curve = ()
        self.chart, self.table = TradeOffChart(), SheetView()
        self.add_start_button(tr("Draw the trade-off"))
        self.use_button = self.add_button(tr("Make current"), self._adopt_selected)
        self.bar.addStretch()
        self.add_picture_button(lambda: self.chart, tr("Trade-off"))
        self.hint = self.add_sentence("muted")
        self.column.addWidget(self.chart, 6)
        self.add_table(self.table, tr("Trade-off"), 5)
        self.table.setSelectionBehavior(SheetView.SelectionBehavior.SelectRows)
        self.table.opened.connect(self._adopt_selected)
        self.table.selection_moved.connect(self._enable)
        self.chart.value_clicked.connect(self._adopt_clicked)

    def work_for(self, project: Project) -> Work:
        self.curve = ()
        return lambda report, stop: tradeoff.trade_off(project, tradeoff.POINTS, report, stop)

    def take(self, found: Curve) -> float:
        self.curve = found
        return len(found) / tradeoff.POINTS

    def forget(self) -> bool:
        had, self.curve = bool(self.curve), ()
        return had

    def fill(self) -> None:
        super().fill()
        current, *kept = self.state.comparison.entries
        planned = bool(current.evaluation.plan.assignments)
        self.chart.show_curve(self.curve, kept, current if planned else None)
        invitation = tr(
            "See how much transport it takes to have less shortage. Drawing the trade-off solves "
            "the week several times and keeps your pins. It does not change your plan."
        )
        sheet = _sheet(self.curve, current.evaluation.plan, self.empty_text(invitation))
        self.table.show_sheet(sheet)
        hint = tr("Click a point, or press Enter on its row, to take its plan and its weight.")
        if any(entry.left_out for entry in ([current] if planned else []) + kept):
            hint += " " + tr("Plans that leave orders out are not marked.")
        if sum(not entry.left_out for entry in kept) > MOST_MARKED:
            hint += " " + tr("Only the first {most} kept plans are marked.", most=MOST_MARKED)
        self.hint.setText(hint if self.curve else "")
        self._enable()

    def adopt(self, index: int) -> None:
        point = self.curve[index]
        project = tradeoff.adopt_point(self.document.project, point, self.curve)
        actions.switch_plan(self.state, tr("Take a plan from the trade-off"), project)
        self.table.select_keys([point.alpha])
        self._enable()

    def _adopt_selected(self) -> None:
        for row in self.table.selected_rows()[:1]:
            self.adopt(row)

    def _adopt_clicked(self, series: Series, index: int) -> None:
        if (found := self.chart.point_near(series, index)) is not None:
            self.adopt(found)

    def _enable(self) -> None:
        self.use_button.setEnabled(len(self.table.selected_rows()) == 1)


def _sheet(curve: Curve, current: Plan, empty_text: str) -> Sheet:
    if not curve:
        return Sheet(empty_text=empty_text)
    alphas = [point.alpha for point in curve]
    rates = [None, *map(tradeoff.stock_saved_per_transport, curve, curve[1:])]
    costs = (
        measure_column(measure, [measure.of(point.evaluation.figures) for point in curve])
        for measure in (measures.TRANSPORT, measures.STOCK, measures.TOTAL)
    )
    taken = [point.evaluation.plan.assignments == current.assignments for point in curve]
    gaps = [point.evaluation.gap for point in curve]
    columns = [
        Column(
            "alpha", two_lines(tr("Weight on transport")), alphas, Kind.MONEY, display=alpha_text
        ),
        *costs,
        Column(
            "rate",
            two_lines(tr("Stock cost saved per 1 more of transport")),
            rates,
            Kind.MONEY,
            display=lambda rate: number(rate, 1),
            tooltip=lambda _: tr("Against the plan with the next lower transport cost."),
        ),
        Column("gap", two_lines(tr("Above the best, at most")), gaps, Kind.MONEY, display=gap_text),
        Column("current", two_lines(tr("Current plan")), [tr("yes") if t else "" for t in taken]),
    ]
    return Sheet(keys=alphas, columns=columns)
