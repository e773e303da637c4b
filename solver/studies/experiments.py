"""The paper's experiments: several settings of the solver, each over several seeds."""

import statistics
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from solver.compare import measures
from solver.compare.comparison import entries_of
from solver.compare.measures import Measure
from solver.compare.wording import marked_name
from solver.edits.kept_plans import name_of
from solver.errors import InputError
from solver.plan import Plan
from solver.progress import ShouldStop
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.search.solve import solve
from solver.settings import ORDERINGS, Settings
from solver.text import mark, tr

SEEDS = 5
EXPERIMENTS = {
    "orderings": mark("Which orders to place first"),
    "improvements": mark("What each refinement adds"),
    "methods": mark("Greedy against GRASP"),
}
MEASURES = (measures.TOTAL, measures.TRANSPORT, measures.STOCK, *measures.BALANCE)


class Trial(NamedTuple):
    setting: str
    label: str
    settings: Settings


class Spread(NamedTuple):
    mean: float
    least: float
    most: float
    deviation: float


@dataclass(frozen=True, eq=False)
class Row:
    """One setting with a run for each seed, or a given plan, which has no seeds."""

    setting: str
    label: str
    runs: tuple[Evaluation, ...]
    seeds: tuple[int, ...] = ()
    seconds: float | None = None  # of one run, on average

    @property
    def median_run(self) -> Evaluation:
        return sorted(self.runs, key=lambda run: run.figures.objective)[(len(self.runs) - 1) // 2]

    def spread(self, measure: Measure) -> Spread:
        values = [measure.of(run.figures) for run in self.runs]
        deviation = statistics.stdev(values) if len(values) > 1 else 0.0
        return Spread(statistics.fmean(values), min(values), max(values), deviation)


@dataclass(frozen=True, eq=False)
class Outcome:
    """An experiment, as far as it has come."""

    experiment: str
    rows: tuple[Row, ...] = ()
    fraction: float = 0.0

    @property
    def title(self) -> str:
        return tr(EXPERIMENTS[self.experiment])


def trials_of(experiment: str, settings: Settings) -> list[Trial]:
    built = replace(settings, method="grasp", improve=False)
    if experiment == "orderings":
        return [Trial(name, name, replace(built, ordering=name)) for name in ORDERINGS]
    if experiment == "methods":
        return [
            Trial("greedy", tr("Greedy"), replace(built, method="greedy")),
            Trial("construction", tr("GRASP, not improved"), built),
            Trial("grasp", tr("GRASP, improved"), replace(built, improve=True)),
        ]
    full = replace(built, shuffle=True, scheduler=True)
    return [
        Trial("ordering", tr("Ordering alone"), replace(full, shuffle=False, scheduler=False)),
        Trial("shuffle", tr("+ shuffle"), replace(full, scheduler=False)),
        Trial("scheduler", tr("+ scheduler"), full),
        Trial("improvement", tr("+ improvement"), replace(full, improve=True)),
    ]


def run_experiment(
    project: Project,
    experiment: str,
    seeds: int = SEEDS,
    given: Sequence[Plan] = (),
    on_outcome: Callable[[Outcome], None] | None = None,
    should_stop: ShouldStop | None = None,
) -> Outcome:
    """Seeds count up from the project's. `given` plans lead the rows. Stop keeps finished runs."""
    if seeds < 1:
        raise InputError(tr("An experiment needs 1 seed or more, not {count}.", count=seeds))
    week, start = project.week, project.plan.pinned_only()
    named = ((name_of(plan), plan) for plan in given)
    entries = entries_of(week, named, project.settings.objective)
    rows = {-1 - n: Row(e.name, marked_name(e), (e.evaluation,)) for n, e in enumerate(entries)}
    outcome = Outcome(experiment, tuple(rows.values()))
    trials = trials_of(experiment, project.settings)
    runs = list(_runs(trials, seeds))
    for done, (position, settings) in enumerate(runs, 1):
        result = solve(week, settings, None, should_stop, start=start)
        if should_stop and should_stop():
            break
        row = rows.get(position) or Row(trials[position].setting, trials[position].label, ())
        count = len(row.runs)
        rows[position] = replace(
            row,
            runs=(*row.runs, result.evaluation),
            seeds=(*row.seeds, settings.seed),
            seconds=((row.seconds or 0.0) * count + result.seconds) / (count + 1),
        )
        outcome = Outcome(experiment, tuple(rows.values()), done / len(runs))
        if on_outcome:
            on_outcome(outcome)
    return outcome


def _runs(trials: Sequence[Trial], seeds: int) -> Iterator[tuple[int, Settings]]:
    """Seed by seed, so that an experiment that is stopped has tried every setting alike."""
    for offset in range(seeds):
        for position, (_, _, settings) in enumerate(trials):
            by_chance = settings.method != "greedy" and (settings.shuffle or settings.improve)
            if by_chance or not offset:
                yield position, replace(settings, seed=settings.seed + offset)
