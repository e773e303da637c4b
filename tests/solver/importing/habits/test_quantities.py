import pytest

ORDERS = "order;date;zone;item;quantity\nA;2026-03-16;Soria;box;{}\nB;2026-03-17;Soria;box;{}\n"
STOCK = "warehouse;item;quantity\nS;box;{}\nN;box;{}\n"


def quantities(folder, **options):
    return [order.lines[0].quantity for order in folder.read(**options).project.week.orders]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("orders.csv", ORDERS.format("30.000", "40.000")),
        ("orders.csv", ORDERS.replace(";", ",").format('"30,000"', '"40,000"')),
        ("stock.csv", STOCK.format("50.000", "60.000")),
    ],
)
def test_thousands_that_dwarf_the_week_are_asked_about(folder, name, text):
    folder.write(name, text)
    assert "could have decimals or a thousands separator" in folder.errors()


def test_the_answer_settles_three_decimals(folder):
    folder.write("orders.csv", ORDERS.format("30.000", "40.000"))
    assert quantities(folder, answers={("decimal", ""): "point"}) == [30, 40]


def test_thousands_that_fit_the_week_pass_in_silence(folder):
    folder.write("orders.csv", ORDERS.format("3.000", "4.000"))
    folder.write("stock.csv", STOCK.format("9500", "700"))
    assert (quantities(folder), folder.warnings()) == ([3000, 4000], "")


def test_with_nothing_to_judge_by_the_reading_is_shown(folder):
    folder.write("orders.csv", ORDERS.format("3.000", "4.000"))
    folder.write("stock.csv", STOCK.format("9.000", "7.000"))
    assert "“3.000” is read as 3000" in folder.warnings()


def test_units_after_numbers_are_dropped(folder):
    folder.write("orders.csv", ORDERS.format("30 PCS", "40uds."))
    folder.change("rates.csv", "20,1", "20 €/viaje,1 día")
    folder.change("items.csv", "2.5", "2.5 EUR / pc")
    week = folder.week
    assert (quantities(folder), week.rates[1][2:], week.items[0].price) == ([30, 40], (20, 1), 2.5)
    assert not folder.warnings()


def test_a_unit_that_may_need_converting_is_named(folder):
    folder.write("orders.csv", ORDERS.format("30 PCS", "2 PAL"))
    assert "row 3, column E: These quantities are in PCS, PAL" in folder.warnings()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("orders.csv", "30", "3k"), ("rates.csv", "20,1", "20,24 h"), ("items.csv", "2.5", "25/100")],
)
def test_a_unit_that_scales_is_refused(folder, name, old, new):
    folder.change(name, old, new)
    assert "is not a number" in folder.errors()
