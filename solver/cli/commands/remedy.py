"""`depot-planner remedy`: propose later dates, transfers and purchases."""

import argparse
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from solver.api.remedy_objects import curve_objects, proposal_object
from solver.cli import console, inputs, options, outputs, running, summary
from solver.cli.commands.solve import add_replan_options, add_start_options, replan_of
from solver.cli.outputs import Target
from solver.errors import InputError, Notice, Place
from solver.exporting.formats.sheets import Sheet
from solver.exporting.remedy_lists import call_sheet, purchase_sheet, write_workbook
from solver.project import Project
from solver.remedies.curve import Curve, saving_curve
from solver.remedies.decisions import accept_all
from solver.remedies.finding import find_remedies
from solver.remedies.lanes import stated_lanes
from solver.remedies.proposal import Proposal, proof_of
from solver.scoring.supply.trucks import cost_of_purchase
from solver.settings import RemedySettings
from solver.text import listing, money, number

FORM = "form"  # the extra writer that draws a sheet as a PDF
_ALL = "all"
_MOST_ROWS = 30  # of each list in the summary


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "remedy",
        help="propose later dates, transfers and purchases against shortages",
        description="Propose remedies for what no choice of warehouses can cure. A week with no "
        "plan is solved first. Nothing counts without --accept.",
    )
    inputs.add_input_options(parser)
    add_start_options(parser)
    default, add = RemedySettings(), parser.add_argument_group("remedies").add_argument
    add(
        "--postpone",
        type=_count_or_all,
        metavar="N",
        dest="most_postponed",
        help=f"put off at most N orders; 0 for none, or {_ALL} (default {default.postpone})",
    )
    add(
        "--postpone-days",
        type=int,
        metavar="D",
        help=f"by at most D days each (default {default.postpone_days})",
    )
    add(
        "--postpone-cost",
        type=float,
        metavar="C",
        help="the least that a day of postponement must save (default: 1.5 typical trips)",
    )
    switch = argparse.BooleanOptionalAction
    add("--transfers", action=switch, help="send trucks on the week's lanes (default on)")
    add("--estimate-lanes", action=switch, help="estimate missing lanes from the week's trips")
    add("--curve", action="store_true", help="also give the saving for other numbers of orders")
    add("--accept", action="store_true", help="apply the later dates and transfers to --out")
    add("--call-list", type=Path, metavar="FILE", help="write whom to call, as .xlsx or .pdf")
    add("--purchase-list", type=Path, metavar="FILE", help="write what to buy, as .xlsx or .pdf")
    outputs.add_out_option(parser)
    options.add_json_option(parser)
    options.add_objective_options(parser)
    options.add_search_options(parser)
    options.add_construction_options(parser)
    add_replan_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    given = inputs.load(arguments, plan_file=arguments.plan)
    project = replace(given.project, remedy_settings=_wanted(given.project, arguments))
    replan = replan_of(arguments, project)
    if problems := outputs.out_problems(arguments, project) + _list_problems(arguments):
        raise InputError(*problems)
    if arguments.fresh:
        project = replace(project, plan=project.plan.pinned_only())
    console.warn(given.warnings)
    with running.stop_on_interrupt() as should_stop:
        with running.progress_bar() as on_progress:
            proposal = find_remedies(project, on_progress, should_stop, replan=replan)
            project = replace(project, plan=proposal.before.plan)
            curve = None
            if arguments.curve:
                curve = saving_curve(project, on_progress, should_stop, replan=replan)
        console.warn(proposal.warnings)
        if arguments.accept:
            project = accept_all(project, proposal)
        console.warn(_about_outputs(arguments, proposal))
        status = outputs.write_targets(arguments, project, _list_targets(arguments, proposal))
    if arguments.json:
        console.show_json(
            proposal_object(proposal, given.warnings)
            | inputs.update_object(given)
            | {"accepted": arguments.accept}
            | ({"curve": curve_objects(curve)} if curve else {})
        )
    else:
        console.show("\n\n".join(filter(None, _report(proposal, curve, project, arguments))))
    return status


def _count_or_all(text: str) -> int | str:
    if text.strip().lower() == _ALL:
        return _ALL
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is neither a whole number nor {_ALL}") from None


def _wanted(project: Project, arguments: argparse.Namespace) -> RemedySettings:
    wanted, most = options.overridden(project.remedy_settings, arguments), arguments.most_postponed
    return wanted if most is None else replace(wanted, postpone=None if most == _ALL else most)


def _list_writers(arguments: argparse.Namespace) -> dict[str, Callable[[Path, Sheet], object]]:
    drawn = {".pdf": arguments.extra_writers[FORM]} if FORM in arguments.extra_writers else {}
    return {".xlsx": write_workbook, **drawn}


def _list_problems(arguments: argparse.Namespace) -> list[Notice]:
    problems: list[Notice] = []
    taken = {path.resolve() for path in arguments.out}
    for path in filter(None, (arguments.call_list, arguments.purchase_list)):
        problems += outputs.target_problems(path, _list_writers(arguments), arguments)
        if path.resolve() in taken:
            problems.append(Notice("Two outputs have this name.", Place(str(path))))
        taken.add(path.resolve())
    return problems


def _list_targets(arguments: argparse.Namespace, proposal: Proposal) -> list[Target]:
    def calls(path: Path, project: Project) -> None:
        _list_writers(arguments)[path.suffix.lower()](path, call_sheet(proposal, project.week))

    def purchases(path: Path, project: Project) -> None:
        sheet = purchase_sheet(project.week, proposal.purchases)
        _list_writers(arguments)[path.suffix.lower()](path, sheet)

    wanted = ((arguments.call_list, calls), (arguments.purchase_list, purchases))
    return [Target(path, write) for path, write in wanted if path]


def _about_outputs(arguments: argparse.Namespace, proposal: Proposal) -> list[Notice]:
    if not (proposal.postponements or proposal.transfers):
        return []
    if arguments.accept:
        cause = "This holds only the warehouses. Use .dplan or .xlsx to keep the remedies too."
        paths = [path for path in arguments.out if path.suffix.lower() in (".json", ".csv")]
    else:
        cause, paths = "Without --accept, this holds the plan before any remedy.", arguments.out
    return [Notice(cause, Place(str(path))) for path in paths]


def _report(
    proposal: Proposal, curve: Curve | None, project: Project, arguments: argparse.Namespace
) -> list[str]:
    if not proposal.before.figures.negative_units:
        return ["The plan leaves nothing short, so there is nothing to remedy."]
    ending = "stopped early, with the best so far" if proposal.stopped else "done"
    notes = []
    if proof := proof_of(proposal):
        notes.append(f"{proof} That counts {money(proposal.postpone_cost)} for each day put off.")
    wanted = project.remedy_settings
    if wanted.transfers and not wanted.estimate_lanes and not stated_lanes(project.week):
        notes.append(
            "The week has no lanes for transfers. Add a table of them, or --estimate-lanes."
        )
    if not arguments.accept:
        notes.append("Nothing counts yet. To apply it, add --accept --out FILE.dplan.")
    elif not arguments.out:
        notes.append("To save what was accepted, add --out FILE.dplan.")
    return [
        f"Remedies: {ending}, after {number(proposal.seconds, 1)} s.",
        _figures(proposal),
        *_lists(proposal),
        _listed(
            "Saving by the number of orders put off",
            ("Orders", "Saving", "Total cost"),
            [
                (number(n), money(saved), money(cost))
                for n, saved, cost in (curve.points if curve else ())
            ],
            0,
        ),
        "\n".join(notes),
    ]


def _figures(proposal: Proposal) -> str:
    before, after = proposal.before.figures, proposal.after.figures
    rows = [("", "Before", "After")]
    for title, key, text in (
        ("Transport cost", "transport_cost", money),
        ("Stock cost", "stock_cost", money),
        ("Total cost", "total_cost", money),
        ("Negative units", "negative_units", number),
    ):
        rows.append((title, text(getattr(before, key)), text(getattr(after, key))))
    moved = number(len(proposal.moved))
    return f"{summary.table(rows)}\n\nSaving: {money(proposal.saving)}. Orders moved: {moved}."


def _lists(proposal: Proposal) -> list[str]:
    week = proposal.after.week
    later = [
        (each.order, str(each.date), str(each.new_date), each.warehouse, money(each.worth))
        for each in proposal.postponements
    ]
    trucks = [
        (
            *(truck.id, truck.from_warehouse, truck.to_warehouse, str(truck.date)),
            listing((f"{number(units)} of item {item}" for item, units in truck.lines), 4),
            money(truck.cost) + " (estimate)" * (truck.id in proposal.estimated),
        )
        for truck in proposal.transfers
    ]
    dearest = sorted(proposal.purchases, key=lambda each: -cost_of_purchase(week, each))
    bought = [
        (e.warehouse, e.item, str(e.date), number(e.quantity), money(cost_of_purchase(week, e)))
        for e in dearest
    ]
    return [
        _listed("Later dates", ("Order", "Date", "New date", "Warehouse", "Worth"), later, 4),
        _listed("Transfers", ("Truck", "From", "To", "Load day", "Load", "Cost"), trucks, 5),
        _listed("Still to buy", ("Warehouse", "Item", "Needed by", "Units", "Cost"), bought, 3),
    ]


def _listed(title: str, header: tuple[str, ...], rows: Sequence[Sequence[str]], words: int) -> str:
    if not rows:
        return ""
    rest = f"\n... and {number(len(rows) - _MOST_ROWS)} more" * (len(rows) > _MOST_ROWS)
    return f"{title}:\n{summary.table([header, *rows[:_MOST_ROWS]], words)}{rest}"
