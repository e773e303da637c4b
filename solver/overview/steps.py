"""What each next step is worth, in a sentence."""

from solver.compare.comparison import Entry
from solver.progress import ShouldStop
from solver.remedies.proposal import Proposal
from solver.review.queue import Queue
from solver.scoring.evaluation import Evaluation
from solver.studies.stress import NOISE, stress_test
from solver.text import money, percent, tr, tr_count


def remedies_price(evaluation: Evaluation, proposal: Proposal | None = None) -> str:
    """A bound, until a search has made a proposal for this very plan."""
    figures = evaluation.figures
    if not figures.shortages:
        return tr("Nothing is short, so there is nothing to cure.")
    if proposal and not proposal.is_empty and proposal.before.figures == figures:
        saving = money(proposal.saving, 0)
        return tr("The remedies found save {saving}, if all are accepted.", saving=saving)
    return tr(
        "Later dates and transfers cure up to {cost} of shortage. Buying it all costs {purchase}.",
        cost=money(figures.stock_cost, 0),
        purchase=money(figures.peak_stock_cost, 0),
    )


def reserve_price(evaluation: Evaluation, seed: int, should_stop: ShouldStop | None = None) -> str:
    """It runs the stress test, which is too slow for the window's thread."""
    [plan] = stress_test(
        [Entry(evaluation.plan.name, evaluation)], seed=seed, should_stop=should_stop
    ).plans
    added, noise = plan.mean_cost - plan.planned_cost, percent(NOISE, 0)
    if added < 1:
        return tr("If returns are off by {noise}, the plan costs no more on average.", noise=noise)
    return tr(
        "If returns are off by {noise}, expect about {cost} more. A reserve may save part of it.",
        noise=noise,
        cost=money(float(f"{added:.2g}"), 0),
    )


def review_price(queue: Queue) -> str:
    """The stakes overlap, so their sum would promise too much."""
    if not queue.open_count:
        return tr("Nothing is left to review.")
    return tr_count(
        "{count} order is flagged, with {cost} at stake.",
        "{count} orders are flagged, with up to {cost} at stake in one.",
        queue.open_count,
        cost=money(float(queue.stake[~queue.reviewed].max()), 0),
    )


def export_price(evaluation: Evaluation) -> str:
    figures = evaluation.figures
    return tr_count(
        "As it stands, the plan has {count} order and costs {cost}.",
        "As it stands, the plan has {count} orders and costs {cost}.",
        figures.orders - figures.unassigned,
        cost=money(figures.total_cost, 0),
    )
