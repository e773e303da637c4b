"""An order's alternatives as a table: what each does, and what it adds to the costs."""

from collections.abc import Hashable, Sequence
from functools import partial

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver.review.alternatives import Alternative
from solver.review.captions import describe_alternative
from solver.review.prices import NOISE
from solver.review.wording import short_day, warehouse_label
from solver.scoring.evaluation import Evaluation
from solver.scoring.terms import STOCK, TRANSPORT, Term, further, further_text
from solver.text import money, number, tr, tr_count

_CENTS_MATTER_BELOW = 20  # of a typical trip


def key_of(alternative: Alternative) -> Hashable:
    return alternative.warehouse, alternative.partner, alternative.delivery


def signed_amount(evaluation: Evaluation, value: float) -> str:
    """The pane is narrow: tooltips and copied cells have the cents."""
    decimals = 2 if evaluation.problem.typical_trip < _CENTS_MATTER_BELOW else 0
    return number(value, decimals, signed=True)


def brief_amount(evaluation: Evaluation, value: float) -> str:
    if abs(value) >= 1e6:
        return tr("{amount} M", amount=number(value / 1e6, 1, signed=True))
    if abs(value) >= 1e4:
        return tr("{amount} k", amount=number(value / 1e3, signed=True))
    return signed_amount(evaluation, value)


def alternative_sheet(
    evaluation: Evaluation, alternatives: Sequence[Alternative], title: str, empty_text: str
) -> Sheet:
    week = evaluation.week

    def tone(row: int) -> str:
        price = alternatives[row].price
        if price is None:
            return "muted"
        return "accent" if alternatives[row].current else "good" if price.saves else ""

    def tooltip(row: int) -> str:
        return alternative_text(evaluation, alternatives[row])

    # The pane is narrow, so a further term has a column only where an alternative changes it.
    others = [
        term
        for term, _ in further(evaluation.figures.terms)
        if any(each.price and round(each.price.terms[term.key], 6) for each in alternatives)
    ]

    def change(heading: str, term: Term | None = None) -> Column:
        """Of one term, or of the total cost."""
        prices = (each.price for each in alternatives)
        counted = bool(term and term.unit)
        amount = brief_amount if term and others else signed_amount
        return Column(
            term.key if term else "total",
            heading,
            [p and round(p.terms[term.key] if term else p.total, 6) for p in prices],
            Kind.MONEY,
            tone=tone,
            tooltip=tooltip,
            display=partial(number, signed=True) if counted else partial(amount, evaluation),
        )

    names = [_name(evaluation, each) for each in alternatives]
    columns = [Column("what", title, names, tone=tone, tooltip=tooltip)]
    if any(each.load_day is None for each in alternatives):
        counts = [len(each.orders) for each in alternatives]
        columns.append(Column("orders", tr("Orders"), counts, Kind.WHOLE, tone=tone))
    else:
        columns.append(
            Column(
                "loads",
                tr("Loads"),
                [each.load_day for each in alternatives],
                Kind.DATE,
                tone=tone,
                tooltip=tooltip,
                display=lambda loads: short_day(week, loads),
            )
        )
    columns += [change(tr("Trip"), TRANSPORT), change(tr("Stock"), STOCK), change(tr("Total"))]
    columns += [change(tr(term.heading or term.title), term) for term in others]
    return Sheet(keys=list(map(key_of, alternatives)), columns=columns, empty_text=empty_text)


def alternative_text(evaluation: Evaluation, alternative: Alternative) -> str:
    lines, price = [describe_alternative(evaluation, alternative)], alternative.price
    if price and not alternative.current:
        lines.append(
            tr(
                "Transport {transport}, stock {stock}, total {total}.",
                transport=money(price.transport, signed=True),
                stock=money(price.stock, signed=True),
                total=money(price.total, signed=True),
            )
        )
        if others := further_text(price.terms):
            lines.append(others)
        if abs(price.objective - price.total) > NOISE:
            weighted = money(price.objective, signed=True)
            lines.append(tr("With your weight on transport: {cost}.", cost=weighted))
    return "\n".join(lines)


def _name(evaluation: Evaluation, alternative: Alternative) -> str:
    week = evaluation.week
    place = warehouse_label(week, alternative.warehouse)
    if alternative.partner:
        return tr("{order} at {warehouse}", order=alternative.partner, warehouse=place)
    if alternative.delivery:
        days = (
            alternative.delivery - week.orders[week.order_index[alternative.orders[0]]].date
        ).days
        return tr_count(
            "+{count} day, at {warehouse}", "+{count} days, at {warehouse}", days, warehouse=place
        )
    if alternative.ruled_out:
        return f"✕ {place}: {alternative.ruled_out}"
    return tr("{warehouse} (now)", warehouse=place) if alternative.current else place
