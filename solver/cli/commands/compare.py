"""`depot-planner compare`: plans side by side, rescored on one week."""

import argparse
from collections.abc import Sequence

from solver.api.json_objects import comparison_object, entry_warnings
from solver.cli import console, inputs, options, outputs, summary
from solver.compare import wording
from solver.compare.comparison import Comparison, Entry, compare
from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from solver.text import day, money, number


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "compare",
        help="put plans side by side",
        description="Put plans side by side, all rescored on the week with one objective. With no "
        "--plan, compare the plans that the input brings: the kept ones, then the current one.",
    )
    inputs.add_input_options(parser)
    inputs.add_plans_option(parser, "a plan to compare; repeat it for each")
    parser.add_argument(
        "--baseline",
        default="1",
        metavar="PLAN",
        help="measure changes from this plan, given by name or position (default: the first)",
    )
    parser.add_argument(
        "--orders", action="store_true", help="list the orders that differ from the baseline"
    )
    outputs.add_figures_out_option(parser, "write a one-page summary (.pdf) or the figures (.csv)")
    options.add_json_option(parser)
    options.add_objective_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    given = inputs.load(arguments)
    project = given.project
    read = inputs.read_plans(arguments, project) or [(plan, ()) for plan in _own_plans(project)]
    plans = [plan for plan, _ in read]
    baseline = _position(arguments.baseline, plans)
    comparison = compare(project.week, plans, project.settings.objective, baseline)
    outputs.check_figures_targets(arguments, ".pdf")
    warnings = [
        [*given.warnings, *of_file, *entry_warnings(entry)]
        for entry, (_, of_file) in zip(comparison.entries, read, strict=True)
    ]
    console.warn(dict.fromkeys(warning for each in warnings for warning in each))
    compared = comparison_object(comparison, warnings, with_orders=arguments.orders)
    status = outputs.write_figures(arguments, project, comparison, compared["plans"])
    if arguments.json:
        console.show_json(compared | inputs.update_object(given))
    else:
        console.show(_report(comparison, with_orders=arguments.orders))
    return status


def _own_plans(project: Project) -> list[Plan]:
    plans = [*project.kept_plans, *([project.plan] if project.plan.assignments else [])]
    if not plans:
        raise InputError("There are no plans to compare. Name each with --plan FILE.")
    return plans


def _position(wanted: str, plans: Sequence[Plan]) -> int:
    names = [plan.name for plan in plans]
    for known in ([str(position + 1) for position in range(len(plans))], names):
        if wanted in known:
            return known.index(wanted)
    raise InputError(
        f"baseline must be from 1 to {len(plans)} or one of {', '.join(names)}, not {wanted}."
    )


def _report(comparison: Comparison, *, with_orders: bool) -> str:
    header = ["", *map(wording.marked_name, comparison.entries)]
    parts = [summary.table([header, *wording.figure_rows(comparison)])]
    others = [entry for entry in comparison.entries if entry is not comparison.baseline]
    if others:
        rows = [
            [f"Change from {comparison.baseline.name}", *map(wording.marked_name, others)],
            *(
                [m.title, *(wording.change_text(comparison, entry, m) for entry in others)]
                for m in comparison.measures
            ),
            ["Orders that differ", *(number(comparison.differing_count(e)) for e in others)],
        ]
        parts.append(summary.table(rows))
    if with_orders:
        parts += [_differences(comparison, entry) for entry in others]
    sentences = [wording.verdict(comparison), *map(wording.caution, comparison.entries)]
    parts.append("\n".join(filter(None, [*sentences, wording.basis(comparison)])))
    return "\n\n".join(parts)


def _differences(comparison: Comparison, entry: Entry) -> str:
    labels = {n: warehouse.label for n, warehouse in enumerate(comparison.week.warehouses)}
    rows = [
        (
            *(each.order, day(each.date)),
            *(labels.get(each.baseline_warehouse, "none"), labels.get(each.warehouse, "none")),
            money(each.transport_change, signed=True),
        )
        for each in comparison.differences(entry)
    ]
    header = ("Order", "Delivery", comparison.baseline.name, entry.name, "Transport change")
    return summary.table([header, *rows], text_columns=4)
