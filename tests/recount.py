"""The costs of a plan worked out in the plainest way, with none of the product's arrays."""

from itertools import combinations, product


def recount(week, assignments, stock_cost="daily"):
    """(transport, stock cost), for weeks without rules."""
    levels = {key: list(row) for key, row in week.stock.items()}
    transport = 0.0
    for order in week.orders:
        for option in week.options_of(order):
            if option.warehouse == assignments.get(order.id):
                transport += option.cost
                load_day = max(0, (order.date - week.first_day).days - option.delay)
                for item, quantity in order.lines:
                    row = levels.setdefault((option.warehouse, item), [0] * week.days)
                    row[load_day:] = [level - quantity for level in row[load_day:]]
    prices = {item.id: item.price or 0.0 for item in week.items}
    combine = sum if stock_cost == "daily" else max
    stock = sum(prices[i] * combine(max(0, -n) for n in row) for (_, i), row in levels.items())
    return transport, stock


def every_plan(week, pins=None):
    orders = [order for order in week.orders if week.options_of(order)]
    choices = [
        [pins[order.id]]
        if pins and order.id in pins
        else [option.warehouse for option in week.options_of(order)]
        for order in orders
    ]
    for warehouses in product(*choices):
        yield {order.id: warehouse for order, warehouse in zip(orders, warehouses, strict=True)}


def optimum(week, objective, pins=None):
    """The least (objective, total cost) of all plans."""
    costs = (recount(week, plan, objective.stock_cost) for plan in every_plan(week, pins))
    return min((round(objective.weigh(t, s), 6), round(t + s, 6)) for t, s in costs)


def worth_changing(week, places, change, threshold):
    """The orders that gain by a move, and those that gain by a swap. `change` prices some moves."""
    alone = {(o, w.id): change({o: w.id}) for o in places for w in week.warehouses}
    swapping = set()
    for one, other in combinations(places, 2):
        halves = alone[one, places[other]], alone[other, places[one]]
        to_beat = min(half if half < -threshold else 0 for half in halves)
        if change({one: places[other], other: places[one]}) < to_beat - threshold:
            swapping |= {one, other}
    return {order for (order, _), cost in alone.items() if cost < -threshold}, swapping
