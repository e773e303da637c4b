"""An experiment's rows as bars, with the spread over the seeds."""

from collections.abc import Sequence

from planner_gui.panes.compare.bars import Bar, BarCharts
from planner_gui.panes.solving.wording import ORDERINGS
from solver.compare.measures import Measure
from solver.studies.experiments import Row
from solver.text import tr, tr_count


class ExperimentCharts(BarCharts):
    def __init__(self) -> None:
        super().__init__([tr("Mean of the runs"), tr("Given plan")])

    def show_rows(self, rows: Sequence[Row], shown: Sequence[Measure]) -> None:
        figures = [(measure, [_bar(row, measure) for row in rows]) for measure in shown]
        self.show_bars([label_of(row) for row in rows], figures)


def label_of(row: Row) -> str:
    return tr(ORDERINGS[row.setting]) if row.seeds and row.setting in ORDERINGS else row.label


def spread_text(row: Row, measure: Measure) -> str:
    spread = row.spread(measure)
    lines = [label_of(row), f"{measure.title}: {measure.text(spread.mean)}"]
    if len(row.runs) > 1:
        lines.append(
            tr_count(
                "From {least} to {most} over {count} seed",
                "From {least} to {most} over {count} seeds",
                len(row.runs),
                least=measure.text(spread.least),
                most=measure.text(spread.most),
            )
        )
    return "\n".join(lines)


def _bar(row: Row, measure: Measure) -> Bar:
    spread = row.spread(measure)
    kind = 0 if row.seeds else 1
    return Bar(spread.mean, spread.least, spread.most, kind, spread_text(row, measure))
