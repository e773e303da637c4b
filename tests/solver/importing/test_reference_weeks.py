import re
from functools import cache

import pytest

from solver.errors import InputError
from solver.importing import ReadOptions, read_input, read_plan
from solver.scoring.evaluation import evaluate
from solver.settings import Objective
from tests.weeks import JULY, JUNE, shared


@cache
def week_of(name):
    return read_input([shared(name)]).project.week


def july_with(role, path):
    files = {name: shared(JULY) / name for name in ("viajes.xml", "stock.csv", "precios.csv")}
    return list({**files, role: path}.values())


def reference_rows(pattern):
    text = shared("weeks/README.md").read_text(encoding="utf-8")
    lines = [line for line in text.splitlines() if re.search(pattern, line)]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def costs(figures):
    three = (figures.transport_cost, figures.daily_stock_cost, figures.peak_stock_cost)
    return [f"{cost:,.2f}" for cost in three]


@pytest.mark.parametrize("index", range(6))
def test_reference_plans_score_to_the_cent(index):
    _, name, *expected = reference_rows(r"\| (company|published-\w+) \|")[index]
    folder = JULY if index < 3 else JUNE
    plan, _ = read_plan(shared(folder) / "plans" / f"{name}.json", week_of(folder))
    figures = evaluate(week_of(folder), plan, Objective()).figures
    counts = [f"{figures.negative_units:,}", str(figures.negative_cells)]
    assert (plan.name, figures.unassigned) == (name, 0)
    assert costs(figures) + counts == expected


def test_ledger_equals_the_published_stock_in_every_cell():
    plans, week = shared(JULY) / "plans", week_of(JULY)
    plan, _ = read_plan(plans / "published-grasp.json", week)
    ledger = evaluate(week, plan, Objective()).ledger
    published = read_input(july_with("stock.csv", plans / "published-grasp-stock.csv"))
    stock = published.project.week.stock
    assert sum(map(len, stock.values())) == ledger.size == 1568
    for (warehouse, item), levels in stock.items():
        assert tuple(ledger[week.warehouse_index[warehouse], week.item_index[item]]) == levels


def test_june_takes_its_second_export_and_refuses_the_first():
    loaded = read_input([shared(JUNE)])
    assert (loaded.stock_export, len(loaded.stock_exports), loaded.warnings) == (2, 2, ())
    with pytest.raises(InputError, match=r"stock\.csv: No order falls within"):
        read_input([shared(JUNE)], ReadOptions(stock_export=1))


def test_a_repeated_id_keeps_both_trucks():
    loaded = read_input(july_with("viajes.xml", shared("weeks/awkward/viajes-repeated-id.xml")))
    assert len(loaded.project.week.order_index) == 1907
    assert [warning.orders for warning in loaded.warnings] == [("1870", "1870-2")]


def test_extra_orders_of_a_plan_are_named():
    path = shared("weeks/awkward/plan-with-extra-orders.json")
    plan, (warning,) = read_plan(path, week_of(JULY))
    extra = set(re.findall(r'"(\d+)":', path.read_text())) - set(week_of(JULY).order_index)
    assert len(extra) == 2
    assert extra == set(re.findall(r"\d+", warning.cause))
    assert extra.isdisjoint(plan.assignments)


def test_files_of_another_week_are_refused():
    with pytest.raises(InputError, match=r"company\.json: This plan is of another week"):
        read_plan(shared(JUNE) / "plans/company.json", week_of(JULY))
    with pytest.raises(InputError, match=r"stock\.csv: No order .*2020-07-05.*2020-06-14"):
        read_input(july_with("stock.csv", shared(JUNE) / "stock.csv"))


@pytest.mark.parametrize("name", ["viajes.xml", "stock.csv", "precios.csv"])
@pytest.mark.parametrize("share", [0.1, 0.5, 0.7])
def test_a_cut_off_file_is_refused_by_name(tmp_path, name, share):
    data = (shared(JULY) / name).read_bytes()
    (tmp_path / name).write_bytes(data[: int(share * len(data))])
    with pytest.raises(InputError) as raised:
        read_input(july_with(name, tmp_path / name))
    assert {notice.place.file for notice in raised.value.notices} == {str(tmp_path / name)}
