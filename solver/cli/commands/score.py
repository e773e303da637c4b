"""`depot-planner score`: the figures of an existing plan."""

import argparse

from solver.api.json_objects import score_object
from solver.cli import console, inputs, options, outputs, summary
from solver.errors import InputError
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import evaluate


def register(subparsers: options.Subparsers) -> None:
    parser = subparsers.add_parser(
        "score",
        help="give the figures of an existing plan",
        description="Give the figures of an existing plan.",
    )
    inputs.add_input_options(parser)
    inputs.add_plan_option(parser, "the plan to score, unless the input brings one")
    outputs.add_out_option(parser)
    options.add_json_option(parser)
    options.add_objective_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    given = inputs.load(arguments, plan_file=arguments.plan)
    project = given.project
    if project.week.orders and not project.plan.assignments and not arguments.plan:
        raise InputError("There is no plan to score. Name one with --plan FILE.")
    outputs.check_targets(arguments, project)
    evaluation = evaluate(project.week, project.plan, project.settings.objective)
    warnings = [*given.warnings, *warnings_of(evaluation)]
    console.warn(warnings)
    status = outputs.write_targets(arguments, project)
    if arguments.json:
        console.show_json(score_object(evaluation, warnings) | inputs.update_object(given))
    else:
        console.show(summary.score_text(evaluation))
    return status
