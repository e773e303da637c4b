from datetime import date

import pytest

from solver.week import Line, Option, Order

LONG_STOCK = "warehouse,item,date,quantity\n" + "".join(
    f"{key},2026-03-{day},{level}\n"
    for key, levels in {
        "N,box": (50, 60),
        "N,lid": (9, 9),
        "S,box": (-5, 45),
        "S,lid": (0, 0),
    }.items()
    for day, level in zip((16, 17), levels, strict=True)
)


def test_an_order_gathers_its_rows_and_takes_its_zones_rates(folder):
    week = folder.week
    lines = (Line("box", 30), Line("lid", 5))
    assert week.orders[0] == Order("007", date(2026, 3, 16), lines, zone="Ávila")
    assert week.options_of(week.orders[1]) == (Option("S", 0, 0),)


def test_both_stock_layouts_give_the_same_week(folder):
    wide = folder.week
    folder.write("stock.csv", LONG_STOCK)
    assert folder.week == wide


def test_spanish_headers_in_any_order_with_other_columns(folder):
    english = folder.week
    rates = (
        "Tarifas\n\nALMACÉN;x; Zona ;Demora;Coste\nN;a;Ávila;;10,5\nS;b;Ávila;1;20\nS;;Soria;0;0"
    )
    folder.write("rates.csv", rates, "cp1252")
    assert folder.week == english


def test_own_options_come_before_rates(folder):
    folder.write("options.csv", "order,warehouse,cost\nB,N,7\nZ,N,1\n")
    assert folder.week.options_of(folder.week.orders[1]) == (Option("N", 7, 0),)
    assert "unknown orders: Z" in folder.warnings()


def test_a_week_may_have_no_orders(folder):
    folder.write("orders.csv", "order,date,item,quantity\n")
    assert (folder.week.orders, folder.week.days) == ((), 2)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("orders.csv", ",30", ",30.5", "row 2, column E: 30.5 is not a whole number"),
        ("orders.csv", "03-17", "02-30", "row 4, column B: “2026-02-30” is not a date"),
        ("orders.csv", "16,Ávila,lid", "17,Ávila,lid", "row 3, column B: This differs"),
        ("orders.csv", "B,", ",", "row 4, column A: A value is missing"),
        ("orders.csv", "quantity", "amount", "row 1: The header lacks: quantity"),
        ("rates.csv", "10.5", "-1", "row 2, column C: -1 is negative"),
        ("rates.csv", "Ávila,S", "Ávila,N", "row 3: Zone Ávila already has another rate"),
        ("rates.csv", "S,0,0\n", "S,0", "row 4: The file seems cut off"),
        ("rates.csv", "delay", "cost", "row 1, column C: Two columns are headed"),
        ("items.csv", "2.5", "2,5", "row 2, column C: The row has more cells"),
        ("items.csv", "2.5", "inf", "row 2, column B: “inf” is not a number"),
        ("items.csv", "lid,0", "box,3", "row 3: Item box already has another price"),
        ("stock.csv", "03-17", "03-19", "row 1: The stock's dates must follow each other"),
        ("stock.csv", "N,lid", "N,box", "row 3: The stock of box at N is given twice"),
        ("stock.csv", "50,60", "50,", "row 2, column D: A value is missing"),
    ],
)
def test_a_fault_is_named_with_its_place(folder, name, old, new, message):
    folder.change(name, old, new)
    assert f"{name}, {message}" in folder.errors()


def test_a_day_missing_from_the_stock_is_not_taken_for_zero(folder):
    folder.write("stock.csv", LONG_STOCK.replace("N,box,2026-03-17,60\n", ""))
    assert "box at N has no row for 2026-03-17" in folder.errors()


def test_week_errors_name_the_file_concerned(folder):
    folder.change("items.csv", "box,2.5", "box,")
    folder.change("stock.csv", "2026", "2025")
    assert "items.csv: Ordered items have no price: box" in folder.errors()
    assert "stock.csv: No order falls within" in folder.errors()


def test_a_flood_of_errors_is_counted(folder):
    folder.write("orders.csv", "order,date,item,quantity\n" + "A,2026-03-16,box,many\n" * 100)
    assert folder.errors().endswith("orders.csv: There are 80 more errors.")
