import pytest

from solver import InputError, solve


def add(folder, name, header, *cells):
    first, *rows = (folder.path / name).read_text(encoding="utf-8").splitlines()
    lines = zip([first, *rows], [header, *cells], strict=True)
    folder.write(name, "".join(f"{row},{cell}\n" for row, cell in lines))


def loads(folder, **options):
    orders = folder.read(**options).project.week.orders
    return [line.quantity for order in orders for line in order.lines]


@pytest.mark.parametrize(
    ("header", "cells", "quantities"),
    [
        ("Open qty", (10, 0, 40), [10, 40]),
        ("Cantidad pendiente", (30, 5, 0), [30, 5]),
        ("Qty delivered", (20, 0, 0), [30, 5, 40]),
        ("Open qty", (10, "", 40), [30, 5, 40]),
        ("Status", ("Open", "Open", "CANCELLED"), [30, 5]),
        ("Estado", ("", "Anulado", ""), [30, 40]),
        ("Cancelled", ("no", "no", "x"), [30, 5]),
        ("Reason for rejection", ("", "Z1", ""), [30, 40]),
        ("Status", ("Open", "Open", "On hold"), [30, 5, 40]),
        ("Status", ("Not delivered", "Delivered", "Open"), [30, 5, 40]),
        ("Delivery block", ("", "", "01"), [30, 5, 40]),
        ("Status", ("Open", "Open", "Cancelled by customer"), [30, 5]),
        ("Cancel flag", ("N", "N", "Y"), [30, 5]),
        ("Status", ("O", "O", "C"), [30, 5, 40]),
        ("Situación", ("Pendiente", "Pendiente", "Baja"), [30, 5, 40]),
        ("Active", ("yes", "yes", "no"), [30, 5, 40]),
        ("Document type", ("Order", "Order", "Quote"), [30, 5, 40]),
        ("Remarks", ("", "call first", "CANCELLED on Friday"), [30, 5, 40]),
        ("Pdte. servir", (10, 5, 40), [10, 5, 40]),
        ("Deliver remainder", (10, 5, 40), [10, 5, 40]),
        ("Balance", (10, 5, 40), [30, 5, 40]),
        ("Formato", ("CAJ", "UN", "UN"), [30, 5, 40]),
        ("UoM", ("DZ", "EA", "PC"), [360, 5, 40]),
        ("Unit of measure", ("PAL", "EA", "EA"), [30, 5, 40]),
        ("Unidad", ("caja", "caja", "caja"), [30, 5, 40]),
    ],
)
def test_a_column_is_used_where_it_is_plain_and_always_named(folder, header, cells, quantities):
    add(folder, "orders.csv", header, *cells)
    assert loads(folder) == quantities
    assert f"“{header}”" in folder.warnings()
    ignored = {"columns": {"": {header: "ignore"}}}
    assert (loads(folder, **ignored), folder.read(**ignored).warnings) == ([30, 5, 40], ())


@pytest.mark.parametrize(
    ("header", "first", "used"),
    [("Ship date", 17, 17), ("Ship date", 15, 16), ("Due", 17, 16), ("Fecha de envío", 17, 17)],
)
def test_a_second_date_replaces_a_bare_one_only_if_it_is_no_earlier(folder, header, first, used):
    add(folder, "orders.csv", header, f"2026-03-{first}", f"2026-03-{first}", "2026-03-17")
    assert folder.week.orders[0].date.day == used
    assert f"“{header}”" in folder.warnings()


@pytest.mark.parametrize(("header", "cells"), [("Open", (1, 1, 1)), ("Outstanding", (99, 9, 120))])
def test_a_flag_or_an_amount_is_not_the_open_quantity(folder, header, cells):
    add(folder, "orders.csv", header, *cells)
    assert loads(folder) == [30, 5, 40]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Status", ("Open", "Confirmed", "Released")),
        ("Status", ("A", "A", "A")),
        ("State", ("TX", "TX", "CA")),
        ("Type", ("Standard", "Returnable", "Rush")),
        ("Balance", (990, 990, 12_000)),
        ("Vehicle", ("car", "car", "van")),
        ("Remarks", ("", "do not cancel", "")),
    ],
)
def test_a_column_that_changes_nothing_stays_silent(folder, header, cells):
    add(folder, "orders.csv", header, *cells)
    assert (loads(folder), folder.warnings()) == ([30, 5, 40], "")


def test_quantities_are_compared_with_their_thousands(folder):
    header = "order;date;zone;item;quantity;open qty\n"
    folder.write("orders.csv", f"{header}A;2026-03-16;Soria;box;1.200;700\n")
    assert loads(folder) == [700]


def test_a_ship_date_beside_the_delivery_date_is_harmless(folder):
    folder.change("orders.csv", "date", "delivery date")
    add(folder, "orders.csv", "Ship date", *["2026-03-15"] * 3)
    assert folder.warnings() == ""


def test_the_status_of_an_order_holds_for_its_lines(folder):
    folder.write(
        "orders.csv", "order,date,zone,status\nA,2026-03-16,Soria,void\nB,2026-03-16,Soria,\n"
    )
    folder.write("lines.csv", "order,item,quantity\nA,box,1\nA,lid,2\nB,box,3\n")
    assert loads(folder) == [3]
    assert "orders.csv, row 2, column D" in folder.warnings()


def test_units_that_differ_between_tables_are_named(folder):
    add(folder, "orders.csv", "UoM", "KG", "EA", "KG")
    assert folder.warnings() == ""
    add(folder, "stock.csv", "UoM", "EA", "EA", "EA", "EA")
    assert "box (KG)" in folder.warnings()


def test_a_price_for_a_hundred_is_divided(folder):
    folder.write("items.csv", "Material;Price;Price unit\nbox;2.500,00;1.000\nlid;0,5;1\n")
    assert [item.price for item in folder.week.items] == [2.5, 0.5]
    assert "“Price unit”" in folder.warnings()


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Valid to", ("2025-12-31", "2026-12-31", "")),
        ("Valid from", ("2026-01-01", "2026-06-01", "")),
        ("Active", ("yes", "no", "yes")),
        ("Currency", ("EUR", "USD", "€")),
        ("Fuel surcharge", (0, "8%", 0)),
        ("Per", ["pallet"] * 3),
    ],
)
def test_what_changes_a_cost_is_named(folder, header, cells):
    add(folder, "rates.csv", header, *cells)
    assert f"“{header}” is not read" in folder.warnings()


def test_rates_that_hold_in_the_week_stay_silent(folder):
    add(folder, "rates.csv", "Valid from", "2025-01-01", "2026-03-16", "")
    add(folder, "rates.csv", "Valid to", "2026-12-31", "9999-12-31", "")
    assert folder.warnings() == ""


def test_currencies_are_compared_between_tables(folder):
    add(folder, "rates.csv", "Currency", *["EUR"] * 3)
    add(folder, "items.csv", "Moneda", *["MXN"] * 2)
    assert "amounts in EUR, MXN" in folder.warnings()


def test_reserved_stock_is_named(folder):
    folder.write("stock.csv", "warehouse,item,on hand,reserved\nN,box,50,20\nS,box,5,0\n")
    assert "from “on hand”, not from “reserved”" in folder.warnings()


@pytest.mark.parametrize(
    ("rate", "is_named"),
    [
        ("Sorai,N", True),
        ("Sori,N", True),
        ("Coria,W,5,0\nCoria,N", False),
        ("Sorai,S", False),
        ("Soria 2,N", False),
        ("Segovia,N", False),
    ],
)
def test_a_zone_with_no_orders_is_named_if_it_nearly_matches(folder, rate, is_named):
    folder.change("rates.csv", "Soria,S", f"{rate},5,0\nSoria,S")
    assert ("Did you mean Soria?" in folder.warnings()) == is_named


def test_a_week_where_nothing_can_be_assigned_is_not_solved(folder):
    folder.write("orders.csv", "order,date,item,quantity\nA,2026-03-16,box,1\n")
    assert "no zone column and no options" in folder.warnings()
    with pytest.raises(InputError, match="no zone column and no options"):
        solve(folder.week)
