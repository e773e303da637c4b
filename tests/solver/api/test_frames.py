import re
from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest

import solver
from solver import Item, Line, Option, Order, Plan, Rate, Rules, Warehouse, Week
from solver.tables import week_tables

DAY, NEXT = date(2026, 3, 16), date(2026, 3, 17)
WEEK = Week(
    first_day=DAY,
    days=2,
    orders=(
        Order("41", NEXT, (Line("7", 8), Line("9", 1)), (Option("10", 90.5, 1),), "5", "'=Ann"),
        Order("42", NEXT, (Line("7", 5),), zone="5"),
        Order("43", DAY, zone="5"),
    ),
    stock={(at, item): (6, 7) for at in ("10", "20") for item in ("7", "9")},
    items=(Item("7", 300.0, "Oven"), Item("9", 1.125), Item("spare")),
    warehouses=(Warehouse("20", "South"), Warehouse("10")),
    rates=(Rate("5", "10", 100.0), Rate("5", "20", 140.0)),
    rules=Rules(
        customer_warehouses=(solver.CustomerWarehouse("'=Ann", "10"),),
        items_not_served=(solver.ItemNotServed("20", "9"),),
        seasonal_delays=(solver.SeasonalDelay("20", "9", DAY, NEXT, 1),),
        home_warehouses=(solver.HomeWarehouse("5", "10"),),
        closures=(solver.Closure("20", DAY, DAY),),
    ),
)
PLAN = Plan(assignments={"41": "10", "42": "20"}, pins=frozenset({"41"}))


def rebuilt(name, change):
    tables = solver.frames(WEEK)
    return solver.week_from_frames(**tables | {name: change(tables[name])})


@pytest.mark.filterwarnings("error")
def test_a_week_comes_back_from_its_frames():
    for week in (WEEK, replace(WEEK, rules=Rules()), solver.sample_week()):
        assert solver.week_from_frames(**solver.frames(week, PLAN)) == week
    assert list(solver.frames(WEEK)) == [table.name for table in week_tables()]


def test_the_results_add_up_to_the_figures():
    tables, figures = solver.frames(WEEK, PLAN), solver.score(WEEK, PLAN)
    plan, ledger, loads = tables["plan"], tables["ledger"], tables["loads"]
    assert plan.pinned.tolist() == [True, False, False]
    assert plan.warehouse.isna().tolist() == [False, False, True]
    assert plan.load_day[0] == pd.Timestamp(DAY)
    assert plan.transport_cost.sum() == loads.transport_cost.sum() == figures.transport_cost
    assert (loads.trucks.sum(), loads.units.sum()) == (2, 14)
    assert ledger.query("warehouse == '10' and item == '7'").quantity.tolist() == [-2, -1]
    assert tables["shortages"].cost.sum() == figures.stock_cost == 900


KEYS = ["warehouse", "item"]


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("orders", lambda f: f.astype({"order": float, "item": float, "zone": int})),
        ("orders", lambda f: f.astype("category")),
        ("orders", lambda f: f.astype(object)),
        ("orders", lambda f: f.convert_dtypes()),
        ("orders", lambda f: f.set_index("order")),
        ("orders", lambda f: f.set_index(["order", "date"], drop=False)),
        ("orders", lambda f: f.assign(date=f.date.dt.tz_localize("Europe/Madrid"))),
        ("orders", lambda f: f.assign(date=f.date.dt.strftime("%d/%m/%Y"))),
        ("orders", lambda f: f.assign(date=f.date.mask(f.index == 1))),
        ("orders", lambda f: f.rename(columns={"order": "Pedido", "quantity": "QTY"})),
        ("orders", lambda f: f.assign(warehouse="10", pinned=True, other=[[1]] * 4)),
        ("orders", lambda f: f.reindex(range(6))),
        ("rates", lambda f: f.assign(delay=pd.NA, order="41")),
        ("stock", lambda f: f.pivot(index=KEYS, columns="date", values="quantity")),
        ("stock", lambda f: f.pivot(index=KEYS, columns="date").reset_index()),
    ],
)
def test_the_ways_of_pandas_give_the_same_week(name, change):
    assert rebuilt(name, change) == WEEK


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("orders", lambda f: f.assign(quantity=[1, 2, -3, 0])[1:3], "orders, row 2, column quant"),
        ("orders", lambda f: f.assign(date=pd.NaT), "orders, row 0, column date: A value is miss"),
        ("rates", lambda f: f.assign(cost=[1, np.inf]), "rates, row 1, column cost"),
        ("rates", lambda f: f.assign(cost=True), "rates, row 0, column cost"),
        ("stock", lambda f: f.assign(quantity=0.5), "stock, row 0, column quantity"),
        ("options", lambda f: f.drop(columns="cost"), "options: Columns are missing: cost."),
        ("items", lambda f: f.to_dict(), "items: It must be a DataFrame, not dict."),
        ("items", lambda f: f.assign(price=np.nan), "items: Ordered items have no price"),
        ("stock", lambda f: None, "The stock is missing"),
    ],
)
def test_an_error_names_the_table_row_and_column(name, change, message):
    with pytest.raises(solver.InputError, match=re.escape(message)):
        rebuilt(name, change)


def test_an_unknown_table_is_refused():
    with pytest.raises(solver.InputError, match="No table is called prices"):
        solver.week_from_frames(prices=pd.DataFrame())
