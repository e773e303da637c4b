"""A proposal in a sentence or two."""

from solver.remedies.proposal import Proposal, proof_of
from solver.scoring.supply.wording import counted
from solver.text import money, tr


def summary_of(proposal: Proposal) -> str:
    if proposal.is_empty and not proposal.before.figures.negative_units:
        return tr("The plan leaves nothing short, so it needs no remedy.")
    parts = counted(len(proposal.postponements), len(proposal.transfers))
    if proposal.stopped and not parts:
        return tr("The search was stopped early.")
    if parts:
        text = tr(
            "With {remedies}, the week costs {after} instead of {before}: {saving} less.",
            remedies=parts,
            after=money(proposal.after.figures.total_cost, 0),
            before=money(proposal.before.figures.total_cost, 0),
            saving=money(proposal.saving, 0),
        )
    else:
        text = tr("No later date or transfer was found that pays. See the purchase list.")
    sentences = [text]
    if proposal.stopped:
        sentences.append(tr("The search was stopped early."))
    return " ".join(filter(None, (*sentences, proof_of(proposal))))
