from dataclasses import replace
from datetime import date

import pandas as pd
import pytest

import solver
from solver.edits.network import set_rows
from solver.edits.orders import change_orders
from solver.edits.shipping import ship_through
from solver.edits.stock import add_units, set_levels
from solver.exporting.writing import write_output
from solver.importing import read_input
from solver.project import empty_project
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.storage.project_file import load_project, save_project
from solver.tables.receipts import RECEIPTS

MONDAY, TUESDAY, FRIDAY = (date(2026, 3, day) for day in (16, 17, 20))
SNAPSHOT = "warehouse,item,quantity\nN,box,50\nN,lid,9\nS,box,-5\nS,lid,0\n"
RECEIPT = "warehouse,item,date,quantity\nS,box,2026-03-17,45\n"


def dated(day):
    return SNAPSHOT.replace("\n", f",{day}\n").replace(f"quantity,{day}", "quantity,date")


def horizon(week):
    return week.first_day, week.last_day


def shown(week, warehouse, item):
    stock = compile_week(week).stock
    return stock[week.warehouse_index[warehouse], week.item_index[item]].tolist()


@pytest.fixture
def planned(folder):
    folder.write("stock.csv", SNAPSHOT)
    folder.write("receipts.csv", RECEIPT)
    return replace(folder.read().project, plan=solver.Plan(assignments={"007": "N", "B": "S"}))


@pytest.mark.parametrize("text", [SNAPSHOT, dated(MONDAY), dated("2026-03-13"), dated("")])
def test_a_snapshot_holds_on_the_days_of_the_orders(folder, text):
    folder.write("stock.csv", text)
    assert (horizon(folder.week), folder.week.stock["N", "box"]) == ((MONDAY, TUESDAY), (50, 50))
    assert not folder.warnings()


def test_an_old_snapshot_and_a_stray_order_are_named(folder):
    folder.write("stock.csv", dated("2026-02-16"))
    assert "Check that it is the latest" in folder.warnings()
    folder.change("orders.csv", "2026-03-17", "2062-03-17")
    assert "(order B)" in folder.errors()


def test_the_horizon_follows_orders_that_come_later(folder, tmp_path):
    stock = folder.write("stock.csv", SNAPSHOT)
    project = read_input([stock], into=empty_project()).project
    save_project(tmp_path / "a.dplan", project)
    others = [path for path in folder.path.iterdir() if path != stock]
    project = read_input(others, into=load_project(tmp_path / "a.dplan")).project
    assert horizon(project.week) == (MONDAY, TUESDAY)
    later = project.week.orders[1]._replace(date=FRIDAY)
    assert change_orders(project, orders={"B": later}).week.stock["N", "box"] == (50,) * 5


def test_a_later_snapshot_starts_the_horizon_and_counts_earlier_receipts(folder, planned):
    later = planned.week.orders[1]._replace(date=FRIDAY)
    planned = change_orders(planned, orders={"B": later})
    loaded = read_input([folder.write("stock.csv", dated("2026-03-18"))], into=planned)
    week = loaded.project.week
    assert (horizon(week), week.receipts) == ((date(2026, 3, 18), FRIDAY), ())
    assert "counts them already" in str(loaded.warnings)


def test_undated_stock_after_trucks_have_left_is_that_of_today(folder, planned):
    shipped = ship_through(planned, last_day=MONDAY)
    again = read_input([folder.path / "stock.csv"], into=shipped).project
    assert again.week == shipped.week
    folder.change("stock.csv", "N,box,50", "N,box,20")
    loaded = read_input([folder.path / "stock.csv"], into=shipped)
    week = loaded.project.week
    assert (horizon(week), shown(week, "N", "box")) == ((TUESDAY, TUESDAY), [20])
    assert evaluate(week, shipped.plan, shipped.settings.objective).figures.stock_cost == 0
    assert "taken as that of 2026-03-17" in str(loaded.warnings)


def test_later_stock_with_its_receipts_marks_no_order_as_edited(folder, planned):
    files = folder.write("stock.csv", dated(TUESDAY)), folder.path / "receipts.csv"
    folder.change("receipts.csv", "45", "60")
    project = read_input(files, into=planned).project
    assert (shown(project.week, "S", "box"), project.plan.edited) == ([55], frozenset())


def test_neither_fewer_orders_nor_undated_stock_make_days_pass(folder, planned):
    orders = folder.write(
        "orders.csv", "order,date,zone,item,quantity\nB,2026-03-17,Soria,box,40\n"
    )
    loaded = read_input([orders, folder.path / "stock.csv"], into=planned)
    assert horizon(loaded.project.week) == (MONDAY, TUESDAY)
    assert "The stock has no date" in str(loaded.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "warehouse,item,quantity\nN,box,20\nN,box,30\n",
        "warehouse,item,quantity,lot,expiry\nN,box,20,L1,2027-01-01\nn,BOX,30,L2,2027-02-01\n",
        "warehouse,item,bin,2026-03-16,2026-03-17\nN,box,A,20,1\nN,box,B,30,49\n",
    ],
)
def test_lots_and_bins_are_summed(folder, text):
    folder.write("stock.csv", text)
    assert folder.week.stock["N", "box"] == (50, 50)
    assert "2 rows of stock share their warehouse and item" in folder.warnings()


@pytest.mark.parametrize("label", ["Total", ""])
def test_a_subtotal_of_lots_is_not_added_to_them(folder, label):
    rows = f"N,box,A,20\nN,box,B,30\nN,box,{label},50\nN,lid,C,4\nN,lid,{label},4\n"
    folder.write("stock.csv", f"warehouse,item,lot,quantity\n{rows}")
    assert folder.week.stock == {("N", "box"): (50, 50), ("N", "lid"): (4, 4)}
    assert "are left out: 4, 6" in folder.warnings()


def test_a_plain_cost_column_is_taken_per_unit_and_says_so(folder):
    (folder.path / "items.csv").unlink()
    folder.write("stock.csv", "warehouse,item,quantity,Cost\nN,box,30,2\nS,lid,9,1\n")
    assert [item.price for item in folder.week.items] == [2, 1]
    assert "“Cost” is taken as the cost of one unit" in folder.warnings()


def test_a_misspelt_receipt_is_named(folder):
    folder.write("receipts.csv", RECEIPT.replace("date", "Arrival date").replace("box", "boxx"))
    assert "The receipts name ids that the stock lacks: boxx" in folder.warnings()


def test_days_under_an_unknown_header_are_not_summed(folder):
    folder.write("stock.csv", "warehouse,item,Tag,quantity\nN,box,16.3.26,2\nN,box,17.3.26,3\n")
    assert "differ in “Tag”" in folder.errors()


def test_unit_costs_stand_in_for_the_price_list(folder):
    text = "warehouse,item,quantity,unit cost\nN,box,30,2\nS,box,10,4\nN,lid,9,1\nS,lid,0,0\n"
    folder.write("stock.csv", text)
    assert [item.price for item in folder.week.items] == [2.5, 0]
    assert not folder.warnings()
    (folder.path / "items.csv").unlink()
    assert [item.price for item in folder.week.items] == [2.5, 1]
    assert "take their mean by the units held: box" in folder.warnings()


def test_beside_daily_stock_a_snapshot_is_only_a_price_list(folder):
    week = folder.week
    folder.write("items.csv", "item,price,warehouse,stock\nbox,2.5,N,7\nlid,0,N,3\n")
    assert (folder.week, folder.warnings()) == (week, "")


def test_receipts_that_are_named_as_stock_get_a_hint(folder, planned):
    (folder.path / "receipts.csv").unlink()
    folder.write("stock to come.csv", RECEIPT + "N,lid,2026-03-20,1\n")
    assert "put “receipts” in" in folder.errors()


def test_receipts_add_from_their_day_on_and_mark_the_orders(planned):
    assert shown(planned.week, "S", "box") == [-5, 40]
    project = set_rows(planned, table=RECEIPTS, rows=[])
    assert (shown(project.week, "S", "box"), project.plan.edited) == ([-5, -5], {"B"})


def test_an_edited_level_is_the_one_that_is_shown(planned):
    project = set_levels(planned, levels={("S", "box"): {TUESDAY: 60}})
    project = add_units(project, warehouse="S", item="box", first_day=MONDAY, units=5)
    assert shown(project.week, "S", "box") == [0, 65]


def test_receipts_come_back_from_the_workbook_and_from_frames(planned, tmp_path):
    write_output(tmp_path / "plan.xlsx", planned)
    assert solver.read_week(tmp_path / "plan.xlsx") == planned.week
    tables = solver.frames(planned.week)
    stock = tables["stock"].drop(columns="date").drop_duplicates()
    prices = pd.Series({"box": 2.5, "lid": 0.0})
    tables |= {"stock": stock.assign(unit_cost=stock["item"].map(prices)), "items": None}
    assert solver.week_from_frames(**tables) == planned.week
