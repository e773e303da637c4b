"""`depot-planner solve`: plan a week."""

import argparse
from dataclasses import replace

from solver.api.json_objects import score_object
from solver.cli import console, inputs, options, outputs, running, summary
from solver.errors import InputError, Notice
from solver.importing import Loaded
from solver.overview.findings import findings_text
from solver.project import Project
from solver.review.freeze import terms_of
from solver.search.solve import Result, solve
from solver.settings import Replan
from solver.text import listing, number, tr_count


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "solve",
        help="plan a week",
        description="Plan a week. Ctrl-C stops the run and keeps its best plan. A project file's "
        "saved settings take the place of the defaults below.",
    )
    inputs.add_input_options(parser)
    add_start_options(parser)
    outputs.add_out_option(parser)
    options.add_json_option(parser)
    options.add_objective_options(parser)
    options.add_search_options(parser)
    options.add_construction_options(parser)
    add_replan_options(parser)
    parser.set_defaults(run=run)


def add_start_options(parser: argparse.ArgumentParser) -> None:
    inputs.add_plan_option(parser, "start from this plan and keep its pins")
    parser.add_argument(
        "--fresh", action="store_true", help="keep nothing of the starting plan but its pins"
    )


def add_replan_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("re-planning: stay close to the starting plan").add_argument
    add("--replan", action="store_true", help="with a change cost derived from the week's trips")
    add("--change-cost", type=float, metavar="C", help="the price of moving an order")
    add(
        "--freeze-through",
        type=inputs.iso_date,
        metavar="DATE",
        help="no order leaves or joins a day up to YYYY-MM-DD",
    )


def run(arguments: argparse.Namespace) -> int:
    given = inputs.load(arguments, plan_file=arguments.plan)
    project = given.project
    replan = replan_of(arguments, project)
    outputs.check_targets(arguments, project)
    console.warn(given.warnings)
    with running.stop_on_interrupt() as should_stop:
        with running.progress_bar() as on_progress:
            result = solve(
                project.week,
                project.settings,
                on_progress,
                should_stop,
                start=project.plan.pinned_only() if arguments.fresh else project.plan,
                replan=replan,
            )
        warnings = [*result.warnings, *_replan_hint(given, result, replan)]
        console.warn(warnings)
        status = outputs.write_targets(arguments, replace(project, plan=result.plan))
    if arguments.json:
        console.show_json(
            score_object(result.evaluation, [*given.warnings, *warnings])
            | inputs.update_object(given)
            | {
                "method": project.settings.method,
                "seconds": result.seconds,
                "stopped": result.stopped,
                "remainder": len(result.plan.remainder),
                "moved": len(result.moved),
                "moved_orders": result.moved,
            }
        )
    else:
        had_start = bool(project.plan.assignments) and not arguments.fresh
        console.show(_report(result, had_start=had_start, saved=bool(arguments.out)))
    return status


def replan_of(arguments: argparse.Namespace, project: Project) -> Replan | None:
    if not (arguments.replan or arguments.freeze_through or arguments.change_cost is not None):
        return None
    if arguments.fresh:
        raise InputError("A re-plan stays close to the starting plan, which --fresh sets aside.")
    if project.week.orders and not project.plan.assignments:
        raise InputError("A re-plan needs a plan to start from. Name one with --plan FILE.")
    return options.overridden(terms_of(project), arguments)


def _replan_hint(given: Loaded, result: Result, replan: Replan | None) -> list[Notice]:
    """Where the depots may already be working to the plan that was moved away from."""
    project = given.project
    in_use = given.update or project.issued or project.week.shipments or project.plan.frozen_through
    if replan or not (in_use and result.moved):
        return []
    moved = tr_count("{count} order", "{count} orders", len(result.moved))
    return [Notice(f"This moves {moved}. To move only what is worth a change, add --replan.")]


def _report(result: Result, *, had_start: bool, saved: bool) -> str:
    ending = "stopped early, with the best plan so far" if result.stopped else "done"
    lines = [
        f"{result.plan.name}: {ending}, after {number(result.seconds, 1)} s.\n",
        summary.score_text(result.evaluation),
        f"\n{findings_text(result.evaluation)}",
    ]
    notes = []
    if had_start and not result.moved:
        notes.append("Moved 0 orders: the run found no move worth making from the starting plan.")
    elif had_start:
        moved = tr_count("{count} order", "{count} orders", len(result.moved))
        notes.append(f"Moved {moved} from the starting plan: {listing(result.moved)}.")
    if result.plan.remainder:
        left = tr_count("{count} order", "{count} orders", len(result.plan.remainder))
        notes.append(f"Greedy found no warehouse with the stock for {left}, to be reviewed.")
    if not saved:
        notes.append("To save the plan, add --out FILE.")
    return "\n".join([*lines, "", *notes]).rstrip()
