"""The best transfers for a plan whose orders stay as they are.

What a truck saves on an item grows ever more slowly with the units that it carries. So the best
amount is found by bisection, and a full truck by giving each slot to the item that gains most.
"""

import heapq
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from solver.remedies.hauling.routes import Routes
from solver.scoring.arrays import Floats, Ints, owners_of, starts_of, sum_by
from solver.scoring.charges import OnStock, State, trucks_of
from solver.scoring.supply.trucks import transfer_trucks
from solver.scoring.terms import terms_of

_NOISE = 1e-6
_PAIRS_AT_ONCE = 200_000  # routes × items priced together; bounds memory and the wait for Stop


class Truck(NamedTuple):
    route: int
    units: Ints  # by item


class Haulage:
    """`state` is the plan on the week as it is, without the `trucks` that are being chosen."""

    def __init__(self, state: State, routes: Routes, trucks: Iterable[Truck] = ()) -> None:
        problem, week = state.problem, state.problem.week
        self._state, self._routes = state, routes
        self._ledger = state.ledger.copy()
        self._charges = [
            term.charge
            for term in terms_of(problem, state.objective)
            if isinstance(term.charge, OnStock) and term.weighs_as == "stock"
        ]
        self._cost = state.objective.weigh(1, 0) * routes.cost
        self._room = np.full((len(week.warehouses), week.days), np.inf)
        if problem.capacity is not None:
            self._room = problem.capacity - trucks_of(problem, state.choice)
        # The trucks that load an item on a day, and so need its level to stay at zero or above.
        self._needed = np.zeros(self._ledger.shape, dtype=np.int64)
        for accepted in transfer_trucks(week):
            if 0 <= (day := (accepted.date - week.first_day).days) < week.days:
                items = [week.item_index[item] for item, _ in accepted.lines]
                self._needed[week.warehouse_index[accepted.from_warehouse], items, day] += 1
        self.trucks: list[Truck] = []
        for truck in trucks:
            self._add(truck)

    def improve(self, give_up: Callable[[], bool]) -> list[Truck]:
        """Refill or drop each truck, and add those that pay. Every truck left is possible."""
        self._refill(give_up)
        if self._add_paying(give_up):
            self._refill(give_up)
        while lacking := [n for n, truck in enumerate(self.trucks) if not self._possible(truck)]:
            truck = self._remove(lacking[0])
            route = truck.route
            units = np.minimum(truck.units, self._spare(route)[self._routes.day[route]])
            if units.any() and self._has_room(route):
                self._add(Truck(route, units))
        return self.trucks

    def _refill(self, give_up: Callable[[], bool]) -> None:
        for _ in range(len(self.trucks)):
            if give_up():
                return
            route = self._remove(0).route
            truck, gain = self._filled(route)
            if gain > _NOISE:
                self._add(truck)

    def _add_paying(self, give_up: Callable[[], bool]) -> bool:
        """The best first. A truck seldom raises another's gain, so few are priced again."""
        count, items = len(self._cost), len(self._routes.per_slot)
        waiting: list[tuple[float, int]] = []
        for routes in np.array_split(np.arange(count), 1 + count * items // _PAIRS_AT_ONCE):
            if give_up():
                return False
            position, item, units = self._best_units(routes)
            gains = self._gain(routes[position], item, units)
            most = sum_by(position, gains, len(routes)) - self._cost[routes]
            waiting += zip(
                (-most[most > _NOISE]).tolist(), routes[most > _NOISE].tolist(), strict=True
            )
        heapq.heapify(waiting)
        before = len(self.trucks)
        while waiting and not give_up():
            route = heapq.heappop(waiting)[1]
            truck, gain = self._filled(route)
            if gain > _NOISE:
                if not waiting or gain >= -waiting[0][0] - _NOISE:
                    self._add(truck)
                heapq.heappush(waiting, (-gain, route))
        return len(self.trucks) > before

    def _filled(self, route: int) -> tuple[Truck, float]:
        """The best load of one more truck on the route, and its gain net of the truck's cost."""
        load = np.zeros(len(self._routes.per_slot), dtype=np.int64)
        if not self._has_room(route):
            return Truck(route, load), 0.0
        _, item, units = self._best_units(np.array([route]))
        size, slots = self._routes.per_slot[item], self._routes.slots[route]
        wanted = -(-units // size)
        if wanted.sum() > slots:
            start = starts_of(wanted)
            owner = owners_of(start)
            below = (np.arange(len(owner)) - start[owner]) * size[owner]
            above, same = np.minimum(below + size[owner], units[owner]), np.full(len(owner), route)
            step = self._gain(same, item[owner], above) - self._gain(same, item[owner], below)
            given = owner[np.argsort(-step, kind="stable")[:slots]]
            units = np.minimum(units, np.bincount(given, minlength=len(item)) * size)
        load[item] = units
        gain = self._gain(np.full(len(item), route), item, units).sum() - self._cost[route]
        return Truck(route, load), float(gain)

    def _best_units(self, routes: Ints) -> tuple[Ints, Ints, Ints]:
        """For each route (by position) and item worth taking, the units that gain most alone."""
        every, (warehouses, items, days) = self._routes, self._ledger.shape
        targets, which = np.unique(every.target[routes], return_inverse=True)
        rows = (targets[:, None] * items + np.arange(items)).ravel()
        costly = self._charged(rows, self._ledger.reshape(-1, days)[rows]) > 0
        spare = np.zeros((warehouses, days, items), dtype=np.int64)
        for route in routes[np.unique(every.source[routes], return_index=True)[1]].tolist():
            spare[every.source[route]] = self._spare(route)
        most = np.minimum(
            spare[every.source[routes], every.day[routes]],
            every.slots[routes, None] * every.per_slot,
        )
        position, item = np.nonzero((most > 0) & costly.reshape(-1, items)[which])
        pays = self._gain(routes[position], item, np.ones_like(item)) > _NOISE
        position, item = position[pays], item[pays]
        route, low, high = routes[position], np.ones_like(item), most[position, item]
        while (low < high).any():
            middle = (low + high + 1) // 2
            pays = self._gain(route, item, middle) > self._gain(route, item, middle - 1) + _NOISE
            low, high = (
                np.where(pays, middle, low),
                np.where(pays, high, np.maximum(middle - 1, low)),
            )
        return position, item, low

    def _gain(self, route: Ints, item: Ints, units: Ints) -> Floats:
        routes, (_, items, days) = self._routes, self._ledger.shape
        rows = np.append(routes.source[route], routes.target[route]) * items + np.tile(item, 2)
        since = np.append(routes.day[route], routes.arrival[route])[:, None] <= np.arange(days)
        levels = self._ledger.reshape(-1, days)[rows]
        moved = levels + since * np.append(-units, units)[:, None]
        return (self._charged(rows, levels) - self._charged(rows, moved)).reshape(2, -1).sum(axis=0)

    def _charged(self, rows: Ints, levels: Floats) -> Floats:
        charged = sum(charge.of_rows(self._state, rows, levels) for charge in self._charges)
        return self._state.objective.weigh(0, 1) * np.asarray(charged)

    def _spare(self, route: int) -> Ints:
        """Days × items: what the route's source can give without failing a truck of later days."""
        source = self._routes.source[route]
        levels = self._ledger[source].T
        needed = np.where(self._needed[source].T > 0, levels, np.inf)
        later = np.minimum.accumulate(needed[::-1])[::-1]
        return np.maximum(np.minimum(levels, later), 0).astype(np.int64)

    def _has_room(self, route: int) -> bool:
        return bool(self._room[self._routes.source[route], self._routes.day[route]] >= 1)

    def _possible(self, truck: Truck) -> bool:
        source, day = self._routes.source[truck.route], self._routes.day[truck.route]
        has_units = (self._ledger[source, truck.units > 0, day] >= 0).all()
        return bool(has_units and self._room[source, day] >= 0)

    def _add(self, truck: Truck) -> None:
        self.trucks.append(truck)
        self._book(truck, 1)

    def _remove(self, position: int) -> Truck:
        truck = self.trucks.pop(position)
        self._book(truck, -1)
        return truck

    def _book(self, truck: Truck, sign: int) -> None:
        routes, (route, units) = self._routes, truck
        source, day = routes.source[route], routes.day[route]
        self._ledger[source, :, day:] -= sign * units[:, None]
        self._ledger[routes.target[route], :, routes.arrival[route] :] += sign * units[:, None]
        self._needed[source, :, day] += sign * (units > 0)
        self._room[source, day] -= sign
