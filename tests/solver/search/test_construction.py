import pytest

from solver.importing import read_input
from solver.scoring.problem import compile_week
from solver.search.building.orderings import sorted_orders
from solver.search.building.scheduler import next_alpha
from solver.search.solve import solve
from solver.settings import Settings
from solver.week import Line, Option, Order, Week, declare_ids
from tests.weeks import JULY, JUNE, MONDAY, random_week, shared


def order(name, units, delays):
    options = tuple(Option(f"W{index}", 1.0, delay) for index, delay in enumerate(delays))
    return Order(name, MONDAY, (Line("crate", units),), options)


@pytest.mark.parametrize(
    ("ordering", "expected"),
    [
        ("warehouses", "bcda"),
        ("warehouses-items", "cbda"),
        ("warehouses-delay", "bcda"),
        ("delay-items", "adbc"),
        ("normalised", "bdca"),
        ("weighted", "bcda"),
    ],
)
def test_each_ordering_sorts_by_its_keys(ordering, expected):
    orders = (
        order("a", 9, [1, 1, 1, 1]),
        order("b", 7, [1, 0]),
        order("c", 3, [0, 0]),
        order("d", 8, [1, 1, 1]),
        order("forced", 1, [0]),
    )
    problem = compile_week(declare_ids(Week(first_day=MONDAY, orders=orders)))
    assert (
        "".join(orders[row].id for row in sorted_orders(problem, ordering, 0.5, None)) == expected
    )


@pytest.mark.parametrize(
    ("alpha", "first", "left", "short", "expected"),
    [
        (0.5, 0.5, 10, False, 0.55),
        (0.5, 0.5, 10, True, 0.45),
        (0.5, 0.5, 1, False, 0.95),
        (0.3, 0.5, 1, True, 0.05),
        (0.0, 0.0, 2, True, 0.0),
        (0.99, 0.99, 2, False, 0.99),
    ],
)
def test_the_scheduler_moves_alpha_within_its_limits(alpha, first, left, short, expected):
    moved = next_alpha(alpha, first=first, still_to_place=left, added_shortage=short)
    assert moved == pytest.approx(expected)


def test_only_the_shuffle_makes_seeds_differ():
    week = random_week(1, orders=60)

    def costs(shuffle):
        options = {"improve": False, "iterations": 1, "ordering": "warehouses", "shuffle": shuffle}
        return {solve(week, Settings(seed=seed, **options)).figures.total_cost for seed in range(5)}

    assert len(costs(shuffle=False)) == 1 < len(costs(shuffle=True))


@pytest.mark.parametrize(("name", "limit"), [(JULY, 3_450_000), (JUNE, 2_300_000)])
def test_construction_beats_the_company_and_breeding_beats_its_seeds(name, limit):
    week = read_input([shared(name)]).project.week
    built = solve(week, Settings(improve=False))
    bred = solve(week, Settings(improve=False, method="genetic", effort="quick", iterations=10))
    assert bred.figures.total_cost < built.figures.total_cost < limit
    assert built.lower_bound is None
