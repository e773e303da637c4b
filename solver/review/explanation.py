"""Why an order is where it is, in sentences made from the figures."""

from collections.abc import Iterator, Sequence

from solver.review.alternatives import Alternative
from solver.review.capacity import overfull_text
from solver.review.effects import effects_of
from solver.review.prices import NOISE, Price
from solver.review.shortages import Shortage
from solver.review.wording import amount, day_name, item_name, warehouse_name
from solver.scoring.evaluation import Evaluation
from solver.scoring.terms import SAFETY, further_text
from solver.text import day, listing, tr, tr_count

_Priced = list[tuple[Alternative, Price]]


def explain(
    evaluation: Evaluation,
    order: str,
    moves: Sequence[Alternative],
    swaps: Sequence[Alternative] = (),
    shortages: Sequence[Shortage] = (),
) -> str:
    """`moves` are the order's, ranked. Give its `swaps` only where one is worth a mention."""
    if shipment := evaluation.week.shipment_of.get(order):
        left = tr("It left on {day}, so it stays where it is.", day=day(shipment.date))
        gone = shipment.date < evaluation.week.first_day
        return f"{left} {tr('The stock already lacks its units.')}" if gone else left
    freeze = evaluation.plan.frozen_through
    here = next((move for move in moves if move.current), None)
    others = [(move, move.price) for move in moves if move.price and not move.current]
    if here is None:
        sentences = list(_unplaced(evaluation, order, moves, others))
    else:
        sentences = [_placed(evaluation, here, others), *_swap(evaluation, swaps, others)]
        if overfull := overfull_text(evaluation, here):
            sentences.insert(0, overfull)
    if freeze and here and here.load_day and here.load_day <= freeze:
        sentences.insert(0, tr("It is frozen, as it loads by {day}.", day=day(freeze)))
        if order in evaluation.plan.joined_frozen:
            sentences.insert(0, tr("It had no option on a later day, so it joined a frozen one."))
    if tipped := [shortage for shortage in shortages if shortage.tipping_order == order]:
        sentences.append(_tips(evaluation, tipped[0]))
    if len(tipped) > 1:
        items = listing(item_name(evaluation.week, shortage.item) for shortage in tipped[1:])
        sentences.append(tr("It does the same to {items}.", items=items))
    return " ".join([*sentences, *_circumstances(evaluation, order, here)])


def _unplaced(
    evaluation: Evaluation, order: str, moves: Sequence[Alternative], others: _Priced
) -> Iterator[str]:
    week, planned = evaluation.week, evaluation.plan.assignments.get(order)
    if planned is None:
        yield tr("It has no warehouse yet.")
    elif reason := next((move.ruled_out for move in moves if move.warehouse == planned), ""):
        place = warehouse_name(week, planned, opening=True)
        yield tr("{warehouse} is ruled out. {reason}.", warehouse=place, reason=reason)
    else:
        place = warehouse_name(week, planned)
        yield tr("It was planned at {warehouse}, which is not among its options.", warehouse=place)
    if others:
        best, price = others[0]
        place = warehouse_name(week, best.warehouse)
        yield tr("The best is {warehouse}, for {cost}.", warehouse=place, cost=amount(price.total))
    elif moves:
        yield tr("The rules leave it no option: change a rule or add an option.")
    else:
        yield tr("Give it an option, or a zone that has rates.")


def _placed(evaluation: Evaluation, here: Alternative, others: _Priced) -> str:
    week = evaluation.week
    place = warehouse_name(week, here.warehouse, opening=True)
    if not others:
        return tr("{warehouse} is the only place where it can load.", warehouse=place)
    best, price = others[0]
    if price.excess < 0:
        return _with_further(_priced(warehouse_name(week, best.warehouse), price), price)
    if price.saves:
        return _with_further(_saving(evaluation, best, price), price)
    cheaper = [(move, cost) for move, cost in others if cost.transport < -NOISE]
    if cheaper:
        best, price = min(cheaper, key=lambda pair: pair[1].transport)
        if price.excess > 0 and best.load_day:
            return tr(
                "{warehouse} is {saving} cheaper, but is full on {day}.",
                warehouse=warehouse_name(week, best.warehouse, opening=True),
                saving=amount(-price.transport),
                day=day_name(week, best.load_day),
            )
        return _with_further(_cheaper_but_short(evaluation, best, price), price)
    other = warehouse_name(week, best.warehouse)
    if further_text(price.terms):
        return _with_further(_priced(other, price), price)
    if abs(price.total) <= NOISE:
        return tr(
            "{warehouse} is the cheapest trip, and {other} would cost the same.",
            warehouse=place,
            other=other,
        )
    if price.total < 0:
        return tr(
            "{warehouse} is the cheapest trip. With less weight on transport, {other} would be "
            "better: it saves {saving} in all.",
            warehouse=place,
            other=other,
            saving=amount(-price.total),
        )
    return tr(
        "{warehouse} is the cheapest trip. The next best, {other}, would cost {cost} more.",
        warehouse=place,
        other=other,
        cost=amount(price.total),
    )


def _with_further(sentence: str, price: Price) -> str:
    return f"{sentence} {further_text(price.terms)}".rstrip()


def _priced(warehouse: str, price: Price) -> str:
    """For a move whose further terms may be why it is not made."""
    return tr(
        "Moving it to {warehouse} would change the total cost by {change}.",
        warehouse=warehouse,
        change=amount(price.total, signed=True),
    )


def _saving(evaluation: Evaluation, move: Alternative, price: Price) -> str:
    fields = {
        "warehouse": warehouse_name(evaluation.week, move.warehouse),
        "transport": amount(price.transport, signed=True),
        "stock": amount(price.stock, signed=True),
    }
    if price.total >= 0:
        return tr(
            "With your weight on transport, {warehouse} is better: transport {transport}, "
            "stock {stock}.",
            **fields,
        )
    return tr(
        "Moving it to {warehouse} would save {saving}: transport {transport}, stock {stock}.",
        saving=amount(-price.total),
        **fields,
    )


def _cheaper_but_short(evaluation: Evaluation, move: Alternative, price: Price) -> str:
    week = evaluation.week
    place = warehouse_name(week, move.warehouse, opening=True)
    worst = max(effects_of(evaluation, move), key=lambda effect: effect.cost_change, default=None)
    if worst is None or price.stock <= NOISE:
        if price.terms.get(SAFETY.key, 0.0) > NOISE:
            return tr(
                "{warehouse} is {saving} cheaper, but would draw on its reserve.",
                warehouse=place,
                saving=amount(-price.transport),
            )
        if further_text(price.terms):
            return _priced(warehouse_name(week, move.warehouse), price)
        return tr(
            "{warehouse} is {saving} cheaper, but your settings give transport no weight.",
            warehouse=place,
            saving=amount(-price.transport),
        )
    fields = {
        "warehouse": place,
        "saving": amount(-price.transport),
        "item": item_name(week, worst.item),
        "day": day_name(week, week.date_of(worst.first_worse_day())),
        "cost": amount(price.stock, signed=True),
    }
    if worst.before.min() < 0:
        return tr_count(
            "{warehouse} is {saving} cheaper, but would be {count} more unit short of {item} "
            "from {day} ({cost}).",
            "{warehouse} is {saving} cheaper, but would be {count} more units short of {item} "
            "from {day} ({cost}).",
            worst.added_short(),
            **fields,
        )
    return tr_count(
        "{warehouse} is {saving} cheaper, but would be {count} unit short of {item} "
        "from {day} ({cost}).",
        "{warehouse} is {saving} cheaper, but would be {count} units short of {item} "
        "from {day} ({cost}).",
        worst.added_short(),
        **fields,
    )


def _swap(evaluation: Evaluation, swaps: Sequence[Alternative], others: _Priced) -> Iterator[str]:
    if not swaps or (price := swaps[0].price) is None or price.total >= 0:
        return
    if price.saves and price.objective < others[0][1].objective - NOISE:
        yield tr(
            "Swapping with order {order} at {warehouse} would save {saving}.",
            order=swaps[0].partner,
            warehouse=warehouse_name(evaluation.week, swaps[0].warehouse),
            saving=amount(-price.total),
        )


def _tips(evaluation: Evaluation, shortage: Shortage) -> str:
    week = evaluation.week
    return tr(
        "It takes {item} below zero here on {day}; the shortage reaches {units} and costs {cost}.",
        item=item_name(week, shortage.item),
        day=day_name(week, shortage.first_day),
        units=tr_count("{count} unit", "{count} units", shortage.units),
        cost=amount(shortage.cost),
    )


def _circumstances(evaluation: Evaluation, order: str, here: Alternative | None) -> Iterator[str]:
    week, plan = evaluation.week, evaluation.plan
    if order in plan.remainder:
        yield tr("Greedy found no warehouse with the stock for it.")
    row = week.order_index[order]
    if asked := week.orders[row].asked_date:
        yield tr("Its date was agreed in place of {day}, the one first asked for.", day=day(asked))
    if evaluation.problem.late[row] and (today := week.first_open_day):
        yield tr("Every load day of it has passed, so it loads late, on {day}.", day=day(today))
    elif week.orders[row].date < week.first_day:
        yield tr("It is due before the first day of stock, {day}.", day=day(week.first_day))
    if here and here.load_day and here.load_day > week.last_day:
        yield tr("It loads after {day}, so it touches no stock.", day=day(week.last_day))
    if order in plan.edited:
        yield tr("An edit has affected it since planning.")
    if order in plan.flagged:
        yield tr("You flagged it.")
