"""Tables that their headers alone do not give away."""

import pytest

ON_HAND = "warehouse,item,on hand\nN,box,50\nN,lid,9\nS,box,-5\n"


@pytest.mark.parametrize(
    "rows",
    [["S,box,2026-03-17,50"], ["S,box,2026-03-17,50", "N,box,2026-03-16,1", "N,lid,2026-03-16,1"]],
)
def test_receipts_beside_the_stock_on_hand_need_no_name(folder, rows):
    folder.write("stock.csv", ON_HAND)
    folder.write("export.csv", "\n".join(["warehouse,item,date,quantity", *rows, ""]))
    assert (len(folder.week.receipts), folder.week.stock["S", "box"]) == (len(rows), (-5, -5))
    assert "read as the table “Receipts”" in folder.warnings()


def test_stock_of_every_day_is_not_taken_for_receipts(folder):
    folder.write("stock.csv", ON_HAND)
    rows = [f"{row},2026-03-{day},7\n" for row in ("N,box", "N,lid", "S,box") for day in (16, 17)]
    folder.write("export.csv", "".join(["warehouse,item,date,quantity\n", *rows]))
    assert (folder.week.receipts, folder.week.stock["S", "box"]) == ((), (7, 7))


def test_rates_between_warehouses_are_lanes(folder):
    rates = folder.week.rates
    folder.write("trips.csv", "Origin,Destination,Rate,Transit days\nN,S,90,1\n")
    assert [lane[:4] for lane in folder.week.rules.lanes] == [("N", "S", 90, 1)]
    assert folder.week.rates == rates


def test_rates_may_run_from_and_to(folder):
    rates = folder.week.rates
    folder.write(
        "rates.csv", "From,To,Rate,Travel days\nN,Ávila,10.5,0\nS,Ávila,20,1\nS,Soria,0,0\n"
    )
    assert (folder.week.rates, folder.week.rules.lanes) == (rates, ())


@pytest.mark.parametrize(
    "header",
    [
        "SO #,Req. Date,Dest.,Part #,Pieces",
        "Albarán,Entrega,Destino,Referencia,Suma de cantidad",
        "Order #,Goods issue date,zone,item,Sum of Qty",
    ],
)
def test_short_and_pivoted_headers(folder, header):
    orders = folder.week.orders
    folder.change("orders.csv", "order,date,zone,item,quantity", header)
    assert folder.week.orders == orders


def test_an_item_written_as_code_and_name_goes_by_its_code(folder):
    orders = folder.week.orders
    folder.change("orders.csv", "box", "[box] Grey box")
    assert folder.week.orders == orders


def test_a_sheet_for_each_day_may_have_a_column_for_each_item(folder):
    orders = folder.week.orders
    (folder.path / "orders.csv").unlink()
    folder.write("2026-03-16.csv", "order,zone,Qty box,Qty lid\n007,Ávila,30,5\n")
    folder.write("2026-03-17.csv", "order,zone,Qty box,Qty lid\nB,Soria,40,\n")
    assert folder.week.orders == orders


@pytest.mark.parametrize(
    "files",
    [
        {
            "depot N": "date,box,lid\n2026-03-16,50,9\n2026-03-17,60,9\n",
            "depot S": "date,box,lid\n2026-03-16,-5,0\n2026-03-17,45,0\n",
            "Total": "date,box,lid\n2026-03-16,45,9\n2026-03-17,105,9\n",
        },
        {
            "2026-03-16": "item,N,S\nbox,50,-5\nlid,9,0\n",
            "2026-03-17": "item,N,S\nbox,60,45\nlid,9,0\n",
        },
    ],
)
def test_stock_may_be_both_wide_and_split(folder, files):
    stock = folder.week.stock
    (folder.path / "stock.csv").unlink()
    for name, text in files.items():
        folder.write(f"{name}.csv", text)
    assert folder.week.stock == stock


@pytest.mark.parametrize(("north", "is_named"), [("0", True), ("n/a", False)])
def test_a_matrix_that_may_mean_no_lane_by_zero_is_named(folder, north, is_named):
    folder.write("rates.csv", f"zone,N,S\nÁvila,10.5,20\nSoria,{north},0\n")
    assert ("free trip" in folder.warnings()) == is_named


def test_one_column_in_common_is_no_resemblance(folder):
    folder.write("rates.csv", "zone,first,second\nÁvila,10.5,20\n")
    assert "Home warehouses" not in folder.errors()


@pytest.mark.parametrize(
    "files",
    [
        {"stock.csv": "warehouse,item,on hand\nN,,\n,box,50\n,lid,9\nS,,\n,box,-5\n"},
        {"stock.csv": ON_HAND.replace("N,", "N/Stock,").replace("S,", "S/Stock/Shelf 1,")},
        {
            "stock.csv": "Depot: N\n\nitem,on hand\nbox,50\nlid,9\n",
            "stock (2).csv": "Depot: S\n\nitem,on hand\nbox,-5\n",
        },
    ],
)
def test_the_warehouse_may_be_a_heading_a_location_or_a_title(folder, files):
    folder.write("stock.csv", ON_HAND)
    stock = folder.week.stock
    for name, text in files.items():
        folder.write(name, text)
    assert folder.week.stock == stock


def test_a_database_keeps_its_orders_by_id_and_has_lines_of_text(folder):
    orders = folder.week.orders
    folder.write("orders.csv", "id,date,zone\n007,2026-03-16,Ávila\nB,2026-03-17,Soria\n")
    lines = "1,007,box,30\n2,007,lid,5\n3,B,box,40\n4,B,,0\n"
    folder.write("lines.csv", f"id,order_id,sku,qty\n{lines}")
    assert folder.week.orders == orders


def test_a_web_page_may_start_with_a_bare_title(folder):
    items = folder.week.items
    rows = "<tr><td>item<td>price<tr><td>box<td>2.5<tr><td>lid<td>0"
    folder.write("items.csv", f"Price list<br><table>{rows}</table>")
    assert folder.week.items == items


@pytest.mark.parametrize("name", ["stock week 2 depot {}", "stock_2026-03-01_{}"])
def test_other_numbers_in_a_name_are_not_taken_for_the_warehouse(folder, name):
    folder.write("rates.csv", "zone,warehouse,cost\nÁvila,1,10\nSoria,2,5\nSoria,3,5\n")
    (folder.path / "stock.csv").unlink()
    for depot in "123":
        folder.write(f"{name.format(depot)}.csv", f"item,on hand\nbox,{depot}0\n")
    assert folder.week.stock == {(depot, "box"): (10 * int(depot),) * 2 for depot in "123"}
