"""A plan's figures, for a reader and for a script."""

from collections.abc import Sequence

from solver.scoring.evaluation import Evaluation
from solver.scoring.proof import proof_sentence
from solver.scoring.terms import STOCK, TRANSPORT, further
from solver.text import money, number


def score_text(evaluation: Evaluation) -> str:
    figures, objective, bound = evaluation.figures, evaluation.objective, evaluation.bound
    terms = further(figures.terms)
    rows = [
        ("Orders", number(figures.orders)),
        ("Unassigned", number(figures.unassigned)),
        (TRANSPORT.title, money(figures.transport_cost)),
        (f"{STOCK.title} ({objective.stock_cost})", money(figures.stock_cost)),
        *((term.title, term.text(value)) for term, value in terms if term.paid),
        ("Total cost", money(figures.total_cost)),
        *((term.title, term.text(value)) for term, value in terms if not term.paid),
    ]
    if evaluation.week.first_open_day:
        rows += [
            ("Shipped", number(figures.shipped)),
            ("Spent", money(figures.spent_cost)),
            ("Still open", money(figures.open_cost)),
        ]
    if not evaluation.objective_is_total:
        rows.append((f"Objective (alpha {objective.alpha:g})", money(figures.objective)))
    if bound:
        rows.append(("Lower bound", money(bound.value)))
    rows += [
        ("Shortages", number(figures.shortages)),
        ("Negative units", number(figures.negative_units)),
        ("Negative cells", number(figures.negative_cells)),
    ]
    if bound and evaluation.gap is not None:
        return f"{table(rows)}\n\n{proof_sentence(evaluation.gap, bound, figures.unassigned)}."
    return table(rows)


def table(rows: Sequence[Sequence[str]], text_columns: int = 1) -> str:
    """The first columns hold words and align left; the rest hold numbers and align right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if column < text_columns else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    )
