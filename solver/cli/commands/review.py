"""`depot-planner review`: the flagged orders of a plan, and what to do about them."""

import argparse
from collections.abc import Iterator

from solver.api.json_objects import explained, review_object
from solver.cli import console, inputs, options, running, summary
from solver.errors import InputError, Notice
from solver.overview.findings import findings_text
from solver.project import Project
from solver.review.alternatives import Alternative, later_dates_of, moves_of, swaps_of
from solver.review.queue import Queue, queue_of
from solver.review.reasons import Reason
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.terms import further
from solver.search.solve import solve
from solver.text import day, listing, money, number

_SHOWN = 20


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "review",
        help="list flagged orders and what to do about them",
        description="List a plan's shortages and flagged orders, with the price of each "
        "alternative. With no plan, the week is planned first.",
    )
    inputs.add_input_options(parser)
    inputs.add_plan_option(parser, "the plan to review, unless the input brings one")
    options.add_json_option(parser)
    add = parser.add_argument_group("the queue").add_argument
    add("--saving", type=float, metavar="AMOUNT", help="flag a move or swap that saves more")
    add("--detour", type=float, metavar="AMOUNT", help="flag a trip this much over the cheapest")
    keys = [reason.key for reason in Reason]
    add(
        "--reason",
        action="append",
        choices=keys,
        metavar="NAME",
        help=f"only orders with this reason; may be repeated: {', '.join(keys)}",
    )
    add("--top", type=int, metavar="N", help=f"only the first N (default {_SHOWN}; --json: all)")
    add("--order", action="append", metavar="ID", help="this order in full, flagged or not")
    options.add_objective_options(parser)
    options.add_search_options(parser)
    options.add_construction_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    if arguments.top is not None and arguments.top < 0:
        raise InputError(f"top must be 0 or more, not {arguments.top}.")
    given = inputs.load(arguments, plan_file=arguments.plan)
    project, asked = given.project, list(dict.fromkeys(arguments.order or ()))
    if unknown := [order for order in asked if order not in project.week.order_index]:
        raise InputError(f"The week has no order {listing(unknown)}.")
    console.warn(given.warnings)
    evaluation, warnings = _evaluated(project, has_plan=bool(arguments.plan))
    console.warn(warnings)
    queue = queue_of(evaluation, project.thresholds)
    wanted = sum({Reason[key.upper()].value for key in arguments.reason or ()}) or -1
    flagged = [o for o, why in zip(queue.orders, queue.reasons, strict=True) if why & wanted]
    if arguments.json:
        listed, every = flagged[: arguments.top], [*given.warnings, *warnings]
        console.show_json(review_object(queue, listed, every, asked) | inputs.update_object(given))
    elif asked:
        console.show("\n\n".join(_order_text(queue, order, full=True) for order in asked))
    else:
        top = _SHOWN if arguments.top is None else arguments.top
        console.show("\n\n".join(_report(queue, flagged, top)))
    return console.DONE


def _evaluated(project: Project, *, has_plan: bool) -> tuple[Evaluation, list[Notice]]:
    if has_plan or project.plan.assignments:
        evaluation = evaluate(project.week, project.plan, project.settings.objective)
        return evaluation, warnings_of(evaluation)
    console.tell("No plan was given, so the week is planned first.")
    with running.stop_on_interrupt() as should_stop, running.progress_bar() as on_progress:
        result = solve(project.week, project.settings, on_progress, should_stop, start=project.plan)
    return result.evaluation, list(result.warnings)


def _report(queue: Queue, flagged: list[str], top: int) -> Iterator[str]:
    yield summary.score_text(queue.evaluation)
    yield findings_text(queue.evaluation)
    if queue.shortages:
        rows = [("Item", "Warehouse", "Short from", "Units", "Cost", "Orders")]
        rows += [
            (
                s.item,
                s.warehouse,
                day(s.first_day),
                number(s.units),
                money(s.cost),
                number(len(s.orders)),
            )
            for s in queue.shortages
        ]
        yield f"Shortages\n{summary.table(rows, 3)}"
    if queue.beyond_moves:
        yield f"{queue.remedy_text()} The remedy command looks for what does."
    if queue.offer:
        yield queue.offer.text(queue.evaluation)
    saving, detour = map(money, queue.limits)
    yield f"Flagged orders: {number(len(flagged))} (savings over {saving}, detours over {detour})"
    yield from (_order_text(queue, order, full=False) for order in flagged[:top])
    if len(flagged) > top:
        yield f"{number(len(flagged) - top)} more. To see them, add --top {len(flagged)}."
    if flagged:
        yield "For every option, swap and later date of an order, add --order ID."


def _order_text(queue: Queue, order: str, *, full: bool) -> str:
    evaluation, (reasons, stake) = queue.evaluation, queue.entry_of(order)
    moves, swaps = moves_of(evaluation, order), swaps_of(evaluation, order)
    state = f"{reasons.label}; {money(stake)} at stake" if reasons else "not flagged"
    lines = [explained(queue, order, moves, swaps)]
    shown = [move for move in moves if move.price and not move.current][:3]
    if full:
        shown = [*moves, *swaps, *later_dates_of(evaluation, order)]
    rows = [
        (
            _action(each),
            str(each.load_day),
            *(money(v, signed=True) for v in (p.transport, p.stock, p.total)),
            *(term.text(change, signed=True) for term, change in further(p.terms)),
        )
        for each in shown
        if (p := each.price)
    ]
    if rows:
        titles = (term.title for term, _ in further(evaluation.figures.terms))
        header = ("", "Loads", "Transport", "Stock", "Total", *titles)
        lines += summary.table([header, *rows], 2).split("\n")
    lines += [f"Not at {each.warehouse}: {each.ruled_out}." for each in shown if each.ruled_out]
    reviewed = " (reviewed)" if order in evaluation.plan.reviewed else ""
    return "\n  ".join([f"Order {order}: {state}{reviewed}", *lines])


def _action(alternative: Alternative) -> str:
    if alternative.partner:
        return f"Swap with {alternative.partner} at {alternative.warehouse}"
    if alternative.delivery:
        return f"Deliver on {alternative.delivery} from {alternative.warehouse}"
    return f"{'Stay at' if alternative.current else 'Move to'} {alternative.warehouse}"
