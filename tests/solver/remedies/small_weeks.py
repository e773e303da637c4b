"""Made-up weeks small enough to try every remedy, and a recount with none of the product's code."""

import random
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from itertools import product

from solver import rules
from solver.plan import Plan
from solver.project import Project
from solver.search.solve import solve
from solver.settings import RemedySettings, Replan, Settings
from solver.week import Item, Line, Option, Order, Refusal, Warehouse, Week
from tests.weeks import MONDAY

DAYS, PLACES = 4, ("A", "B", "C")


def on(day):
    return MONDAY + timedelta(day)


def late_returns():
    """Boxes come back to North on day 1, too late for two orders. Only the South has lids."""
    north = (Option("North", 100.0),)
    week = Week(
        first_day=MONDAY,
        days=3,
        orders=(
            Order("big", on(0), (Line("box", 60),), north, "Leeds", "Mill"),
            Order("small", on(0), (Line("box", 40),), north, "York"),
            Order("lids", on(1), (Line("lid", 50),), north, "York"),
        ),
        stock={("North", "box"): (0, 100, 100), ("South", "lid"): (45, 45, 45)},
        items=(Item("box", 10.0), Item("lid", 8.0, units_per_slot=10)),
        warehouses=(Warehouse("North"), Warehouse("South")),
        rules=rules.Rules(lanes=(rules.Lane("South", "North", 70.0, 1),)),
    )
    plan = Plan(assignments={order.id: "North" for order in week.orders})
    return Project(week=week, plan=plan, remedy_settings=RemedySettings(postpone_cost=50.0))


def random_project(seed, orders=4):
    """With rules, capacity, a reserve, pins and a freeze; and the terms of its re-plan."""
    rng = random.Random(seed)

    def sometimes(*rows, chance=0.35):
        return rows if rng.random() < chance else ()

    def order(number):
        date = on(rng.randrange(DAYS))
        return Order(
            f"O{number}",
            date,
            tuple(
                Line(item, rng.randint(1, 4)) for item in rng.sample(["x", "y"], rng.randint(1, 2))
            ),
            tuple(Option(p, rng.randint(0, 40), rng.randint(0, 1)) for p in rng.sample(PLACES, 2)),
            customer=rng.choice(["", "P", "Q"]),
            latest_date=date + timedelta(rng.randint(0, 1)) if rng.random() < 0.2 else None,
        )

    def levels():
        first = rng.randint(-1, 3)
        return tuple(first + sum(rng.randint(0, 1) for _ in range(day)) for day in range(DAYS))

    closed = on(rng.randrange(DAYS))
    week = Week(
        first_day=MONDAY,
        days=DAYS,
        orders=tuple(map(order, range(orders))),
        stock={(place, item): levels() for place in PLACES for item in "xy"},
        items=(
            Item("x", 30.0, units_per_slot=2),
            Item("y", 20.0, units_per_slot=rng.choice([None, 3])),
        ),
        warehouses=tuple(map(Warehouse, PLACES)),
        refusals=sometimes(Refusal("O3", on(1))),
        rules=rules.Rules(
            closures=sometimes(rules.Closure(rng.choice(PLACES), closed, closed)),
            seasonal_delays=sometimes(rules.SeasonalDelay("A", "x", on(2), on(5), 1)),
            items_not_served=sometimes(rules.ItemNotServed("C", "y"), chance=0.15),
            capacity=sometimes(*(rules.Capacity(place, rng.randint(1, 2)) for place in PLACES)),
            safety_stock=sometimes(rules.SafetyStock("A", "x", 2), rules.SafetyStock("B", "x", 1)),
            firm_customers=sometimes(rules.FirmCustomer("P")),
            lanes=sometimes(
                *(
                    rules.Lane(source, target, rng.randint(5, 40), rng.randint(0, 1), 2)
                    for source, target in rng.sample(["AB", "BA", "BC", "CA", "CB"], 2)
                ),
                chance=0.7,
            ),
        ),
    )
    settings = Settings(
        alpha=rng.choice([0.5, 0.5, 0.5, 0.2, 0.0, 1.0]),
        stock_cost=rng.choice(["daily", "daily", "peak"]),
        effort="quick",
    )
    plan = solve(week, settings).plan
    plan = replace(plan, pins=frozenset(sometimes("O0")) & plan.assignments.keys())
    wanted = RemedySettings(
        postpone=rng.choice([0, 1, 2, None]),
        postpone_days=rng.choice([1, 1, 2]),
        postpone_cost=rng.choice([0.0, 5.0, 25.0]),
    )
    replan = Replan(change_cost=0.0, freeze_through=on(0)) if rng.random() < 0.3 else None
    return Project(week=week, plan=plan, settings=settings, remedy_settings=wanted), replan


def load_days(week, order, later):
    """By warehouse, where the rules let the order load for a delivery so many days later."""
    date, items, days = order.date + timedelta(later), dict(order.lines), {}
    for place, _, delay in order.options:
        seasonal = (
            rule.extra_days
            for rule in week.rules.seasonal_delays
            if rule.warehouse == place and rule.item in items
            if rule.first_day <= date <= rule.last_day
        )
        day = max(0, (date - MONDAY).days - delay - max(seasonal, default=0))
        unserved = any(at == place and item in items for at, item in week.rules.items_not_served)
        if not unserved and not _closed(week, place, day) and day < DAYS:
            days[place] = day
    return days


def choices(project, replan, order):
    """Every (warehouse, days later, load day) that a proposal may give the order."""
    week, plan, wanted = project.week, project.plan, project.remedy_settings
    frozen = (replan.freeze_through - MONDAY).days if replan else -1
    on_time, now = load_days(week, order, 0), plan.assignments.get(order.id)
    if now is None:
        return [None]
    if order.id in plan.pins or on_time[now] <= frozen:
        return [(now, 0, on_time[now])]
    most = wanted.postpone_days if wanted.postpone != 0 else 0
    if order.latest_date:
        most = min(most, (order.latest_date - order.date).days)
    if (order.customer,) in week.rules.firm_customers or order.id in dict(week.refusals):
        most = 0
    return [
        (place, later, day)
        for later in range(most + 1)
        for place, day in load_days(week, order, later).items()
        if day > frozen
    ]


def recount(project, replan, chosen, trucks):
    """(excess trucks, objective with the days' charges, total cost); None if it is impossible.

    `chosen` has one of its `choices` for each order. A truck is (lane, load day, lines).
    """
    week, objective = project.week, project.settings.objective
    levels, loads = {key: list(row) for key, row in week.stock.items()}, Counter()
    transport = days_later = 0

    def add(place, item, day, units):
        levels[place, item][day:] = [level + units for level in levels[place, item][day:]]

    for order, (place, later, day) in (
        (o, c) for o, c in zip(week.orders, chosen, strict=True) if c
    ):
        transport += next(option.cost for option in order.options if option.warehouse == place)
        days_later += later
        loads[place, day] += 1
        for item, units in order.lines:
            add(place, item, day, -units)
    for lane, day, lines in trucks:
        transport += lane.cost
        loads[lane.from_warehouse, day] += 1
        for item, units in lines:
            add(lane.from_warehouse, item, day, -units)
            add(lane.to_warehouse, item, day + lane.delay, units)
    room = {row.warehouse: row.trucks for row in week.rules.capacity}
    size, most = (
        {item.id: item.units_per_slot for item in week.items},
        project.remedy_settings.postpone,
    )
    if most is not None and sum(bool(each and each[1]) for each in chosen) > most:
        return None
    for (source, _, _, _, slots), day, lines in trucks:
        if (
            any(not size[item] or levels[source, item][day] < 0 for item, _ in lines)
            or sum(-(-units // size[item]) for item, units in lines) > slots
            or loads[source, day] > room.get(source, 99)
            or _closed(week, source, day)
            or (replan and on(day) <= replan.freeze_through)
        ):
            return None
    combine = sum if objective.stock_cost == "daily" else max
    price = {item.id: item.price for item in week.items}
    stock = sum(price[i] * combine(max(0, -n) for n in row) for (_, i), row in levels.items())
    reserve = sum(
        objective.safety_share
        * price[item]
        * combine(min(m, max(0, m - n)) for n in levels[at, item])
        for at, item, m in week.rules.safety_stock
    )
    value = objective.weigh(transport, stock + reserve)
    excess = sum(max(0, count - room.get(place, 99)) for (place, _), count in loads.items())
    return excess, value + project.remedy_settings.postpone_cost * days_later, transport + stock


def optimum(project, replan, most_moves=99):
    """The least (excess, value) of every plan, with no transfer or any one of item x."""
    week = project.week
    one_truck = product(week.rules.lanes, range(DAYS), range(1, 5))
    haulage = [[], *([(lane, day, [("x", units)])] for lane, day, units in one_truck)]
    plans = product(*(choices(project, replan, order) for order in week.orders))
    now = [project.plan.assignments.get(order.id) for order in week.orders]

    def moves(plan):
        return sum(bool(each) and each[0] != at for each, at in zip(plan, now, strict=True))

    plans = [plan for plan in plans if moves(plan) <= most_moves]
    counts = (recount(project, replan, *each) for each in product(plans, haulage))
    return min(count[:2] for count in counts if count)


def _closed(week, place, day):
    return any(at == place and first <= on(day) <= last for at, first, last in week.rules.closures)
