"""The stress test: every plan on weeks whose returns are off, and a plan with a reserve to beat."""

from dataclasses import replace

from PySide6.QtWidgets import QDoubleSpinBox, QHBoxLayout, QLabel, QWidget

from planner_gui.frame.document import Change
from planner_gui.frame.worker import Worker
from planner_gui.panes.compare.page import Page, measure_column, two_lines
from planner_gui.panes.compare.state import Comparing
from planner_gui.panes.studies.stress_chart import COSTS, StressChart
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.spreadsheet.view import SheetView
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.compare import measures
from solver.compare.wording import marked_name
from solver.plan import Plan
from solver.studies import stress
from solver.studies.stress import Stressed, StressTest
from solver.text import number, percent, tr


class StressPage(Page):
    """A test takes a moment, so it follows the plans by itself."""

    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.test: StressTest | None = None
        self.tester, self.solver = Worker(self), Worker(self)
        self.table, self.risks, self.chart = SheetView(), SheetView(), StressChart()
        self.noise = QDoubleSpinBox(self, decimals=0, maximum=100, suffix=" %")
        self.noise.setValue(100 * stress.NOISE)
        self.noise.setKeyboardTracking(False)
        caption = QLabel(tr("Returns may be off by"))
        caption.setBuddy(self.noise)
        self.noise.setAccessibleName(caption.text())
        self.bar.addWidget(caption)
        self.bar.addWidget(self.noise)
        self.reserve_button = self.add_button(
            tr("Solve with a reserve"),
            self.solve_with_reserve,
            tr(
                "Solves with the reserve that is set beside Solve, or else half a day's, and "
                "keeps the result beside your plan."
            ),
        )
        self.bar.addStretch()
        self.add_picture_button(lambda: self.chart, tr("Stress test"))
        self.assumption = self.add_sentence("muted")
        self.add_table(self.table, tr("Stress test"), 2)
        below = QWidget()
        sides = QHBoxLayout(below)
        sides.setContentsMargins(0, 0, 0, 0)
        self.add_table(self.risks, tr("Most likely to run out"), 0)
        sides.addWidget(self.chart, 1)
        sides.addWidget(self.risks, 1)
        self.column.addWidget(below, 4)
        self.table.setSelectionBehavior(SheetView.SelectionBehavior.SelectRows)
        self.table.selection_moved.connect(self._show_risks)
        self.noise.valueChanged.connect(self.refresh)
        self.tester.succeeded.connect(self._show)
        self.solver.succeeded.connect(self._keep)
        self.solver.busy_changed.connect(self._word_button)
        for worker in (self.tester, self.solver):
            worker.failed.connect(self._fail)
        self.document.changed.connect(self._drop_outdated_run)

    def fill(self) -> None:
        self.reserve_button.setEnabled(bool(self.document.project.week.orders))
        entries = [e for e in self.state.comparison.entries if e.evaluation.plan.assignments]
        noise, seed = self.noise.value() / 100, self.document.project.settings.seed
        if entries:
            self.tester.start(
                lambda _, stop: stress.stress_test(entries, noise, stress.DRAWS, seed, stop)
            )
        else:
            self.tester.abandon()
            self._show(None)

    def solve_with_reserve(self) -> None:
        if self.solver.busy:
            self.solver.stop()
        elif self.shell.typing_is_accepted() and (project := self.document.project).week.orders:
            days = project.settings.safety_days or stress.USUAL_RESERVE
            self.solver.start(lambda _, stop: stress.plan_with_reserve(project, days, None, stop))

    def _keep(self, plan: Plan) -> None:
        self.document.apply(
            tr("Solve with a reserve"), stress.keep_beside(self.document.project, plan)
        )
        self.shell.say(
            tr(
                "“{name}” is kept. To plan this way, choose that reserve beside Solve.",
                name=plan.name,
            )
        )

    def _word_button(self, busy: bool) -> None:
        self.reserve_button.setText(tr("Stop") if busy else tr("Solve with a reserve"))

    def _drop_outdated_run(self, change: Change) -> None:
        if change.week and self.solver.busy:
            self.solver.abandon()
            self.shell.say(tr("The week changed, so the solve with a reserve was stopped."))

    def _fail(self, error: Exception) -> None:
        detail = "\n".join(map(str, notices_of(error)[:12]))
        dialogs.warn(self.shell, tr("The week could not be planned."), detail)

    def _show(self, test: StressTest | None) -> None:
        self.test, plans = test, test.plans if test else ()
        self.assumption.setText(test.assumption if test else "")
        self.chart.show_plans(plans)
        columns = [
            Column("plan", tr("Plan"), [marked_name(plan.entry) for plan in plans], widest=36),
            *(
                replace(
                    measure_column(measures.TOTAL, [getattr(plan, key) for plan in plans]),
                    key=key,
                    title=tr(title),
                )
                for key, title, _ in COSTS
            ),
        ]
        empty = tr("There is no plan to test yet. Press Solve first.")
        self.table.show_sheet(Sheet(keys=range(len(plans)), columns=columns, empty_text=empty))
        if plans and not self.table.selected_rows():
            self.table.select_keys([0])
        self._show_risks()

    def _show_risks(self) -> None:
        rows = self.table.selected_rows()
        plan = self.test.plans[rows[0] if rows else 0] if self.test else None
        self.risks.show_sheet(_risk_sheet(plan) if plan else Sheet())


def _risk_sheet(plan: Stressed) -> Sheet:
    week, risks = plan.entry.evaluation.week, plan.risks
    places = [week.warehouses[week.warehouse_index[risk.warehouse]].label for risk in risks]
    items = [week.items[week.item_index[risk.item]].label for risk in risks]
    columns = [
        Column("warehouse", tr("Warehouse"), places, widest=12),
        Column("item", tr("Item"), items, widest=12),
        Column(
            "chance",
            two_lines(tr("Chance to run out")),
            [round(100 * risk.chance, 1) for risk in risks],
            Kind.MONEY,
            display=lambda chance: percent(chance / 100, 0 if chance >= 1 else 1),
        ),
        Column(
            "added",
            two_lines(tr("Adds on average")),
            [round(risk.added_cost, 2) for risk in risks],
            Kind.MONEY,
            display=number,
        ),
        Column(
            "planned",
            two_lines(tr("Short as planned")),
            [tr("yes") if risk.short_as_planned else "" for risk in risks],
        ),
    ]
    return Sheet(
        keys=[risk[:2] for risk in risks],
        columns=columns,
        empty_text=tr("Nothing runs out in any of these weeks."),
    )
