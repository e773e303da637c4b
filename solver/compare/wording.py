"""A comparison in sentences and rows, the same in the window, on paper and in a terminal."""

from solver.compare import measures
from solver.compare.comparison import Comparison, Entry
from solver.compare.measures import Measure, share_text
from solver.scoring.supply.wording import counted
from solver.scoring.terms import also_paid, difference, further_text
from solver.text import money, number, percent, tr, tr_count


def verdict(comparison: Comparison) -> str:
    """How the subject stands against the baseline; "" where they are one."""
    subject, baseline = comparison.subject, comparison.baseline
    if subject is baseline:
        return ""
    names = {"plan": subject.name, "baseline": baseline.name}
    differing = comparison.differing_count(subject)
    if not differing:
        return tr("“{plan}” loads every order at the same warehouse as “{baseline}”.", **names)
    if subject.left_out or baseline.left_out:
        return tr("“{plan}” and “{baseline}” cannot be compared fairly yet.", **names)
    change = comparison.change(subject, measures.TOTAL)
    amount = money(abs(change), 0 if abs(change) >= 100 else 2)
    if share := comparison.share(subject, measures.TOTAL):
        amount += f" ({percent(abs(share))})"
    if not round(change, 2):
        total = tr("“{plan}” costs the same as “{baseline}”.", **names)
    elif change < 0:
        total = tr("“{plan}” costs {amount} less than “{baseline}”.", amount=amount, **names)
    else:
        total = tr("“{plan}” costs {amount} more than “{baseline}”.", amount=amount, **names)
    parts = tr_count(
        "Transport {transport}, stock cost {stock}; {count} order differs.",
        "Transport {transport}, stock cost {stock}; {count} orders differ.",
        differing,
        transport=money(comparison.change(subject, measures.TRANSPORT), 0, signed=True),
        stock=money(comparison.change(subject, measures.STOCK), 0, signed=True),
    )
    changes = difference(subject.evaluation.figures.terms, baseline.evaluation.figures.terms)
    return f"{total} {parts} {further_text(changes)}".rstrip()


def caution(entry: Entry) -> str:
    if not entry.left_out:
        return ""
    return tr_count(
        "“{plan}” leaves {count} order with no warehouse, so it looks cheaper than it is.",
        "“{plan}” leaves {count} orders with no warehouse, so it looks cheaper than it is.",
        entry.left_out,
        plan=entry.name,
    )


def marked_name(entry: Entry) -> str:
    """For a chart or a table that has no room for the `caution`."""
    return tr("{plan} (incomplete)", plan=entry.name) if entry.left_out else entry.name


def leading(comparison: Comparison, most: int) -> list[Entry]:
    """The first plans, for where not all fit. The baseline and the subject are among them."""
    wanted = list(dict.fromkeys((*comparison.pair, *comparison.entries)))[:most]
    return [entry for entry in comparison.entries if entry in wanted]


def basis(comparison: Comparison) -> str:
    if comparison.objective.stock_cost == "daily":
        text = tr("Total cost is transport plus the daily stock cost.")
    else:
        text = tr("Total cost is transport plus the peak stock cost.")
    figures = comparison.baseline.evaluation.figures
    if remedies := counted(figures.postponed_orders, figures.transfer_trucks):
        remedies = tr(
            "Every plan here rests on the accepted remedies: {remedies}.", remedies=remedies
        )
    return " ".join(filter(None, (text, also_paid(figures.terms), remedies)))


def figure_rows(comparison: Comparison) -> list[list[str]]:
    """A row for each figure, and a column for each plan after that of the titles."""
    entries = comparison.entries
    rows = [[m.title, *(m.text(entry.value(m)) for entry in entries)] for m in comparison.measures]
    unassigned = (number(entry.evaluation.figures.unassigned) for entry in entries)
    return [*rows, [tr("Unassigned orders"), *unassigned]]


def change_text(comparison: Comparison, entry: Entry, measure: Measure) -> str:
    amount = measure.text(comparison.change(entry, measure), signed=True)
    share = share_text(comparison.share(entry, measure))
    return f"{amount} ({share})" if share else amount
