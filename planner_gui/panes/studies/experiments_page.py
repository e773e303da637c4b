"""The paper's experiments on the open week."""

from collections.abc import Iterator

from PySide6.QtWidgets import QLabel, QSpinBox

from planner_gui.frame.worker import Work
from planner_gui.panes.compare.page import measure_column, offer
from planner_gui.panes.compare.state import Comparing
from planner_gui.panes.studies.experiment_charts import ExperimentCharts, label_of, spread_text
from planner_gui.panes.studies.page import StudyPage
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.spreadsheet.view import SheetView
from solver.compare import measures
from solver.compare.measures import Measure
from solver.project import Project
from solver.studies import experiments
from solver.studies.experiments import EXPERIMENTS, Outcome, Row
from solver.studies.tradeoff import alpha_text
from solver.text import number, tr

_CHARTED = (experiments.MEASURES[:3], measures.BALANCE)


class ExperimentsPage(StudyPage):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.outcomes: dict[str, Outcome] = {}
        self.table, self.charts = SheetView(), ExperimentCharts()
        self.experiment = self.add_choice(tr("Experiment"), lambda _: self.refresh())
        offer(self.experiment, [tr(title) for title in EXPERIMENTS.values()], 0)
        self.seeds = QSpinBox(self, minimum=1, maximum=100, value=experiments.SEEDS)
        self.seeds.setAccessibleName(tr("Seeds"))
        self.bar.addWidget(QLabel(tr("Seeds")))
        self.bar.addWidget(self.seeds)
        self.add_start_button(tr("Run"))
        self.bar.addStretch(1)
        self.add_table(self.table, tr("Experiments"), 5)
        self.note = self.add_sentence("muted")
        self.add_bar()
        self.charted = self.add_choice(tr("Charts"), lambda _: self.refresh())
        offer(self.charted, [tr("Costs"), tr("Stock balance")], 0)
        self.bar.addStretch(6)
        self.add_picture_button(lambda: self.charts, tr("Experiment"))
        self.column.addWidget(self.charts, 6)
        self.setTabOrder(self.start_button, self.table)

    @property
    def _chosen(self) -> str:
        return list(EXPERIMENTS)[self.experiment.currentIndex()]

    def work_for(self, project: Project) -> Work:
        name, seeds = self._chosen, self.seeds.value()
        self.outcomes.pop(name, None)
        baseline = project.kept_plans[:1] if name == "methods" else ()
        return lambda report, stop: experiments.run_experiment(
            project, name, seeds, baseline, report, stop
        )

    def take(self, found: Outcome) -> float:
        self.outcomes[found.experiment] = found
        return found.fraction

    def forget(self) -> bool:
        had, self.outcomes = bool(self.outcomes), {}
        return had

    def fill(self) -> None:
        super().fill()
        self.experiment.setEnabled(not self.worker.busy)
        self.seeds.setEnabled(not self.worker.busy)
        rows = self.outcomes.get(self._chosen, Outcome(self._chosen)).rows
        self.charts.show_rows(rows, _CHARTED[self.charted.currentIndex()])
        if not rows:
            invitation = tr(
                "Press Run to see how the solver's settings matter on this week. Each is tried "
                "with several seeds. Your plan does not change."
            )
            self.table.show_sheet(Sheet(empty_text=self.empty_text(invitation)))
            self.note.clear()
            return
        columns = [
            Column("setting", tr("Setting"), [label_of(row) for row in rows], widest=32),
            Column("runs", tr("Runs"), [len(row.seeds) or None for row in rows], Kind.WHOLE),
            *(column for measure in experiments.MEASURES for column in _columns(rows, measure)),
        ]
        self.table.show_sheet(Sheet(keys=list(range(len(rows))), columns=columns))
        self.note.setText(
            tr(
                "Means over the seeds, each followed by its standard deviation (±). Weight on "
                "transport: {alpha}.",
                alpha=alpha_text(rows[0].runs[0].objective.alpha),
            )
        )


def _columns(rows: tuple[Row, ...], measure: Measure) -> Iterator[Column]:
    spreads = [row.spread(measure) for row in rows]
    means = [spread.mean for spread in spreads]
    yield measure_column(measure, means, tooltip=lambda row: spread_text(rows[row], measure))
    yield Column(
        f"{measure.key}_deviation",
        "±",
        [s.deviation if len(row.runs) > 1 else None for s, row in zip(spreads, rows, strict=True)],
        Kind.MONEY,
        tone=lambda _: "muted",
        display=lambda value: number(value, measure.decimals),
    )
