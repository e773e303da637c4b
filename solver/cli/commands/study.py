"""`depot-planner study`: the trade-off, the stress test and the paper's experiments."""

import argparse
import time
from dataclasses import dataclass

from solver.api.json_objects import score_object
from solver.cli import console, inputs, options, outputs, running, summary
from solver.compare import measures
from solver.compare.comparison import entries_of
from solver.compare.measures import Measure, share_of_change, share_text
from solver.compare.wording import marked_name
from solver.edits.kept_plans import name_of
from solver.errors import InputError, Notice
from solver.plan import Plan
from solver.progress import ShouldStop
from solver.project import Project
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import Evaluation
from solver.scoring.proof import gap_text
from solver.search.solve import solve
from solver.studies import experiments, stress, tradeoff
from solver.studies.experiments import Outcome, Row
from solver.text import money, number, percent

_RISKS_SHOWN = 5


@dataclass(frozen=True, eq=False)
class _Found:
    subject: object  # what a chart is drawn from
    records: list[outputs.Record]
    text: str


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "study",
        help="draw the trade-off, stress plans, or rerun the paper's experiments",
        description="Solve a week many times. 'tradeoff' sets transport against stock cost over a "
        "range of alphas; 'orderings' tries the six orderings; 'improvements' adds shuffle, "
        "scheduler and improvement in turn; 'methods' sets greedy against GRASP. A study overrides "
        "the options that it varies. 'stress' rescores plans on weeks whose returns are off by "
        "chance; with no plan, it solves the week first. Ctrl-C stops a study and keeps what is "
        "finished.",
    )
    parser.add_argument("study", choices=("tradeoff", "stress", *experiments.EXPERIMENTS))
    inputs.add_input_options(parser)
    inputs.add_plans_option(parser, "also show this plan, such as the company's; may be repeated")
    add = parser.add_argument
    add("--points", type=int, metavar="N", help=f"of the trade-off (default {tradeoff.POINTS})")
    add("--seeds", type=int, metavar="N", help=f"of an experiment (default {experiments.SEEDS})")
    add(
        "--noise",
        type=float,
        metavar="SHARE",
        help=f"by how much the stress test puts a day's returns off (default {stress.NOISE})",
    )
    add("--draws", type=int, metavar="N", help=f"of the stress test (default {stress.DRAWS})")
    outputs.add_figures_out_option(parser, "write the chart (.png) or the figures (.csv)")
    options.add_json_option(parser)
    options.add_objective_options(parser)
    options.add_search_options(parser)
    options.add_construction_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    study, own_options = _STUDIES.get(arguments.study, (_experiment, {"seeds"}))
    foreign = {"points", "seeds", "noise", "draws"} - own_options
    if any(getattr(arguments, option) is not None for option in foreign):
        raise InputError(
            "--points is for the trade-off, --noise and --draws for the stress test, and --seeds "
            "for the other studies."
        )
    given = inputs.load(arguments)
    read = inputs.read_plans(arguments, given.project)
    outputs.check_figures_targets(arguments, ".png")
    warnings = [*given.warnings, *(warning for _, each in read for warning in each)]
    console.warn(warnings)
    started = time.perf_counter()
    with running.stop_on_interrupt() as should_stop:
        found = study(arguments, given.project, [plan for plan, _ in read], warnings, should_stop)
        seconds, stopped = time.perf_counter() - started, should_stop()
        told = set(map(str, warnings))
        of_runs = (text for record in found.records for text in record["warnings"])
        console.warn(text for text in dict.fromkeys(of_runs) if text not in told)
        status = outputs.write_figures(arguments, given.project, found.subject, found.records)
    if arguments.json:
        ending = {"seconds": seconds, "stopped": stopped}
        console.show_json(
            {"study": arguments.study, "rows": found.records, **ending}
            | inputs.update_object(given)
        )
    else:
        how = "Stopped early" if stopped else "Done"
        console.show(f"{found.text}\n\n{how}, after {number(seconds, 1)} s.")
    return status


def _record(setting: object, evaluation: Evaluation, warnings: list[Notice]) -> outputs.Record:
    score = score_object(evaluation, [*warnings, *warnings_of(evaluation)])
    return {"setting": setting, **score}


def _trade_off(
    arguments: argparse.Namespace,
    project: Project,
    plans: list[Plan],
    warnings: list[Notice],
    should_stop: ShouldStop,
) -> _Found:
    points = tradeoff.POINTS if arguments.points is None else arguments.points
    with running.counter() as show:
        curve = tradeoff.trade_off(
            project, points, lambda so_far: show(len(so_far) / points), should_stop
        )
    named = ((name_of(plan), plan) for plan in plans)
    marked = entries_of(project.week, named, project.settings.objective)
    shown = (measures.TRANSPORT, measures.STOCK, measures.TOTAL)
    rows = [["Alpha", *(m.title for m in shown), "Stock saved per 1 of transport", "Gap"]]
    for position, point in enumerate(curve):
        rate = position and tradeoff.stock_saved_per_transport(curve[position - 1], point)
        gap = point.evaluation.gap
        costs = (money(m.of(point.evaluation.figures)) for m in shown)
        rest = number(rate, 1) if position else "", "" if gap is None else gap_text(gap)
        rows.append([tradeoff.alpha_text(point.alpha), *costs, *rest])
    rows += [[marked_name(e), *(money(e.value(m)) for m in shown), "", ""] for e in marked]
    text = summary.table(rows)
    if len(curve) < points and not should_stop():
        text += "\n\nOther alphas gave no further plan that is worth choosing."
    records = [_record(point.alpha, point.evaluation, warnings) for point in curve]
    return _Found((curve, marked), records, text)


def _stress(
    arguments: argparse.Namespace,
    project: Project,
    plans: list[Plan],
    warnings: list[Notice],
    should_stop: ShouldStop,
) -> _Found:
    noise = stress.NOISE if arguments.noise is None else arguments.noise
    draws = stress.DRAWS if arguments.draws is None else arguments.draws
    settings = project.settings
    plans = plans or [plan for plan in (*project.kept_plans, project.plan) if plan.assignments]
    plans = plans or [solve(project.week, settings, None, should_stop).plan]
    entries = entries_of(project.week, ((name_of(p), p) for p in plans), settings.objective)
    test = stress.stress_test(entries, noise, draws, settings.seed, should_stop)
    records = [
        _record(plan.entry.name, plan.entry.evaluation, warnings)
        | {"mean_total_cost": plan.mean_cost, "p95_total_cost": plan.bad_week_cost}
        | {"noise": test.noise, "draws": test.draws}
        | {"risks": [risk._asdict() for risk in plan.risks]}
        for plan in test.plans
    ]
    rows = [
        [marked_name(p.entry), *map(money, (p.planned_cost, p.mean_cost, p.bad_week_cost))]
        for p in test.plans
    ]
    parts = [summary.table([["Total cost", "As planned", "On average", "In a bad week"], *rows])]
    for plan in test.plans:
        unforeseen = [risk for risk in plan.risks if not risk.short_as_planned][:_RISKS_SHOWN]
        risks = [
            [r.warehouse, r.item, percent(r.chance, 0), money(r.added_cost)] for r in unforeseen
        ]
        if risks:
            table = summary.table([["Warehouse", "Item", "Chance", "Mean cost"], *risks], 2)
            parts.append(f"Most likely to run out, beyond what {plan.entry.name} shows:\n{table}")
    return _Found(test, records, "\n\n".join([*parts, test.assumption]))


_STUDIES = {"tradeoff": (_trade_off, {"points"}), "stress": (_stress, {"noise", "draws"})}


def _experiment(
    arguments: argparse.Namespace,
    project: Project,
    plans: list[Plan],
    warnings: list[Notice],
    should_stop: ShouldStop,
) -> _Found:
    seeds = experiments.SEEDS if arguments.seeds is None else arguments.seeds
    with running.counter() as show:
        outcome = experiments.run_experiment(
            project, arguments.study, seeds, plans, lambda o: show(o.fraction), should_stop
        )
    records = [
        _record(row.setting, row.median_run, warnings)
        | {"seeds": row.seeds, "seconds": row.seconds}
        | {
            f"{measure.key}_{name}": value
            for measure in experiments.MEASURES
            for name, value in row.spread(measure)._asdict().items()
        }
        for row in outcome.rows
    ]
    return _Found(outcome, records, _tables(outcome, references=len(plans) + 1))


def _tables(outcome: Outcome, references: int) -> str:
    """The figures, then their change from each given plan and from the first setting."""
    shown = experiments.MEASURES
    titles = [measure.title for measure in shown]
    rows = [[r.label, number(len(r.runs)), *(_mean(r, m) for m in shown)] for r in outcome.rows]
    parts = [
        f"{outcome.title}: the mean over the seeds, and its standard deviation.",
        summary.table([["", "Runs", *titles], *rows]),
    ]
    for base in outcome.rows[:references]:
        changes = [
            [row.label, *(_change(row, base, measure) for measure in shown)]
            for row in outcome.rows
            if row is not base
        ]
        parts.append(summary.table([[f"Change from {base.label}", *titles], *changes]))
    return "\n\n".join(parts)


def _mean(row: Row, measure: Measure) -> str:
    spread = row.spread(measure)
    mean = measure.text(spread.mean)
    return f"{mean} ± {measure.text(spread.deviation)}" if len(row.runs) > 1 else mean


def _change(row: Row, base: Row, measure: Measure) -> str:
    return share_text(share_of_change(row.spread(measure).mean, base.spread(measure).mean))
