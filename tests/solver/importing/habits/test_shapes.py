import random
from datetime import date

import pytest
import xlsxwriter

from solver.importing import Pasted, read_input, survey_input
from solver.week import Line, Option
from tests.solver.importing.conftest import TABLES

ORDERS = "order,date,zone,item,quantity\n"
COSTS = "zone,N,S\nÁvila,10.5,20\nSoria,n/a,0\n"
DAYS = "zone,N,S\nÁvila,0,1\nSoria,,0\n"


def replace_file(folder, old, **new):
    """Gives the week as it was."""
    week = folder.week
    (folder.path / old).unlink()
    for name, text in new.items():
        folder.write(f"{name}.csv", text)
    return week


def write_sheets(folder, sheets):
    with xlsxwriter.Workbook(folder.path / "book.xlsx") as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for index, line in enumerate(text.splitlines()):
                sheet.write_row(index, 0, line.split(","))


def contents(week):
    return week.orders, set(week.rates), dict(week.stock), set(week.items), week.dates


SAME_WEEK = {
    "orders over files": (
        "orders.csv",
        {
            "a": ORDERS + "007,2026-03-16,Ávila,box,30\n007,2026-03-16,Ávila,lid,5\n",
            "b": "Cantidad;Artículo;Pedido;Fecha;Zona\n40;box;B;2026-03-17;Soria\n",
        },
    ),
    "a file for each day": (
        "orders.csv",
        {
            "orders_2026-03-16": "order,zone,item,quantity\n007,Ávila,box,30\n007,Ávila,lid,5\n",
            "orders_2026-03-17": "order,zone,item,quantity\nB,Soria,box,40\n",
        },
    ),
    "heads and lines that name a warehouse": (
        "orders.csv",
        {
            "h": "No.,Location Code,Shipment Date,Ship-to\n007,N,2026-03-16,Ávila\n"
            "B,N,2026-03-17,Soria\n",
            "l": "Document No.,Line No.,No.,Location Code,Quantity,Unit Price\n"
            "B,10000,box,N,40,3\n007,10000,box,N,30,3\n007,20000,lid,N,5,1\n",
        },
    ),
    "dated lines, and heads with the zone": (
        "orders.csv",
        {
            "h": "order,zone\n007,Ávila\nB,Soria\n",
            "l": "order,date,item,quantity\n007,2026-03-16,box,30\n007,2026-03-16,lid,5\n"
            "B,2026-03-17,box,40\n",
        },
    ),
    "a column for each item": (
        "orders.csv",
        {
            "o": "Week 12\n\norder,date,zone,box,lid,Total\n007,2026-03-16,Ávila,30,5,35\n"
            "B,2026-03-17,Soria,40,0,40\nTotal,,,70,5,75\n"
        },
    ),
    "a pivot table with the day outermost": (
        "orders.csv",
        {
            "o": "date,zone,order,item,quantity\n2026-03-16,Ávila,007,box,30\n,,,lid,5\n"
            ",,007 Total,,35\n2026-03-17,Soria,B,box,40\nGrand Total,,,,75\n"
        },
    ),
    "two matrices": ("rates.csv", {"rates": COSTS, "transit days": DAYS}),
    "two matrices with no names": ("rates.csv", {"a": DAYS, "b": COSTS}),
    "two matrices in one sheet": ("rates.csv", {"a": f"Cost\n{COSTS}\nDelay\n{DAYS}"}),
    "zones across, and an empty corner": (
        "rates.csv",
        {"rates": ",Ávila,Soria\nN,10.5,-\nS,20,0\n", "demoras": DAYS},
    ),
    "a list of rates and a matrix of delays": (
        "rates.csv",
        {"r": "zone,warehouse,cost\nÁvila,N,10.5\nÁvila,S,20\nSoria,S,0\n", "delays": DAYS},
    ),
    "two carriers": (
        "rates.csv",
        {
            "r": "zone,warehouse,carrier,cost,delay\nÁvila,N,A,11,2\nÁvila,N,B,10.5,0\n"
            "Ávila,S,A,20,1\nÁvila,S,B,n/a,\nSoria,S,A,0,0\n"
        },
    ),
    "a column for each carrier": (
        "rates.csv",
        {
            "r": "zone,warehouse,delay,Cost Swift,Cost Sure\nÁvila,N,0,11,10.5\nÁvila,S,1,20,\n"
            "Soria,S,0,0,4\n"
        },
    ),
    "rates with blank zones": (
        "rates.csv",
        {"r": "zone,warehouse,cost,delay\nÁvila,N,10.5,0\n,S,20,1\nSoria,S,0,0\n"},
    ),
    "rates for each depot": (
        "rates.csv",
        {
            "rates N": "zone,cost,delay\nÁvila,10.5,0\n",
            "rates S": "zone,cost,delay\nÁvila,20,1\nSoria,0,0\n",
        },
    ),
    "a file of stock for each depot": (
        "stock.csv",
        {
            "stock_n": "item,2026-03-16,2026-03-17\nbox,50,60\nlid,9,9\n",
            "stock_s": "item,2026-03-16,2026-03-17\nbox,-5,45\nlid,0,0\n",
        },
    ),
    "a file of stock for each day": (
        "stock.csv",
        {
            "stock 16-03-2026": "warehouse,item,quantity\nN,box,50\nN,lid,9\nS,box,-5\nS,lid,0\n",
            "stock 17-03-2026": "warehouse,item,quantity\nN,box,60\nN,lid,9\nS,box,45\nS,lid,0\n",
        },
    ),
    "the company's blocks in a file for each depot": (
        "stock.csv",
        {
            "a": "N;;;\n;16/03/2026;17/03/2026;\nbox;50;60;\nlid;9;9;\n\n",
            "b": "S;;;\n;16/03/2026;17/03/2026;\nbox;-5;45;\nlid;0;0;\n\n",
        },
    ),
    "blanks to the right of the lines": (
        "orders.csv",
        {
            "o": "quantity,item,zone,date,order\n30,box,Ávila,2026-03-16,007\n5,lid,,,\n"
            "40,box,Soria,2026-03-17,B\n"
        },
    ),
    "a matrix under a remark, with its headers in another case": (
        "rates.csv",
        {"rates": COSTS.replace("N,S", "n,s"), "delays": f"Exported today\n{DAYS}"},
    ),
    "stock with its warehouses across": (
        "stock.csv",
        {"s": "date,item,N,S\n2026-03-16,box,50,-5\n,lid,9,\n2026-03-17,box,60,45\n,lid,9,\n"},
    ),
}


@pytest.mark.parametrize("name", SAME_WEEK)
def test_a_shape_gives_the_same_week(folder, name):
    old, new = SAME_WEEK[name]
    week = replace_file(folder, old, **new)
    assert contents(folder.week) == contents(week)
    assert "Skipped" not in folder.warnings()


def test_sheets_may_be_named_by_weekdays(folder):
    week = replace_file(folder, "orders.csv")
    header = "order,zone,item,quantity\n"
    monday = header + "007,Ávila,box,30\n007,Ávila,lid,5"
    write_sheets(folder, {"Monday": monday, "Martes": header + "B,Soria,box,40"})
    assert folder.week == week
    assert "with the date from their names: Monday, Martes" in folder.warnings()


def test_sheets_of_depots_tell_a_matrix_its_warehouses(folder):
    replace_file(folder, "stock.csv")
    (folder.path / "rates.csv").unlink()
    stock = "item,on hand,unit cost\nbox,50,2.5\nlid,9,0"
    write_sheets(folder, {"Stock N": stock, "Stock S": stock, "Rates": COSTS})
    week = folder.week
    assert week.stock["S", "box"] == (50, 50)
    assert week.options_of(week.orders[1]) == (Option("S", 0, 0),)


def test_a_matrix_is_imported_into_an_open_week(folder, tmp_path):
    (tmp_path / "new.csv").write_text(COSTS.replace("10.5", "99"), encoding="utf-8")
    week = read_input([tmp_path / "new.csv"], into=folder.read().project).project.week
    assert week.options_of(week.orders[0]) == (Option("N", 99, 0), Option("S", 20, 0))


def test_options_may_have_a_column_for_each_warehouse(folder):
    folder.write("options.csv", "order,N,S\nB,7,\n")
    assert folder.week.orders[1].options == (Option("N", 7, 0),)
    folder.write("days.csv", "order,N,S\nB,1,\n")
    assert folder.week.orders[1].options == (Option("N", 7, 1),)


@pytest.mark.parametrize(
    "copy",
    [
        ORDERS + "B,2026-03-17,Soria,lid,1\nC,2026-03-17,Soria,lid,1\n",
        "warehouse;item;2026-03-16;2026-03-17\nn;box;1;2\n",
        "zone,warehouse,cost\nSoria,S,5\n",
    ],
)
def test_versions_of_a_table_are_not_added_up(folder, copy):
    folder.write("copy.csv", copy)
    assert "Several files hold" in folder.errors()


def test_a_copy_of_the_stock_with_other_date_forms_is_not_added_up(folder):
    header = "warehouse,item,date,quantity,lot\n"
    replace_file(
        folder, "stock.csv", a=header + "N,box,2026-03-16,5,1\n", b=header + "N,box,03/16/26,5,1\n"
    )
    assert "Several files hold stock" in folder.errors()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("distances km", "zone,N,S\nÁvila,110,200\n"),
        ("last year", COSTS),
        ("volumes", "order,date,box,lid\nX,2026-03-16,1,2\n"),
        ("count N", "item,quantity\nbox,4\n"),
        ("material master", "Material,Standard price\nbox,4\n"),
    ],
)
def test_a_report_beside_the_plain_tables_is_skipped(folder, name, text):
    week = folder.week
    folder.write(f"{name}.csv", text)
    assert folder.week == week
    assert f"{name}.csv" in folder.warnings() and "Skipped" in folder.warnings()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("rates.csv", {"m": COSTS.replace("20", "dear")}, "m.csv, row 2, column C: “dear”"),
        ("rates.csv", {"m": COSTS, "days": DAYS.replace("1", "1.5")}, "days.csv, row 2, column C"),
        ("rates.csv", {"days": DAYS}, "These are delays, but no rates"),
        (
            "orders.csv",
            {
                "a": ORDERS + "A,2026-03-16,Soria,box,1\n",
                "b": ORDERS + "B,2026-03-16,Soria,box,x\n",
            },
            "b.csv, row 2, column E",
        ),
        (
            "orders.csv",
            {"h": "order,zone,date\nA,Soria,soon\n", "l": "order,item,quantity\nA,box,1\n"},
            "h.csv, row 2, column C",
        ),
        (
            "orders.csv",
            {"h": "order,date\nA,2026-03-16\n", "l": "order,item,quantity\nA,box,1\nZ,box,1\n"},
            "l.csv, row 3, column A: Order Z has lines",
        ),
        (
            "orders.csv",
            {"export 2026-03-10": "order,zone,item,quantity\nA,Soria,box,1\n"},
            "lacks: date. It most resembles the table “Orders”",
        ),
        (
            "rates.csv",
            {"r": "zone,warehouse,cost\nÁvila,N,1\nÁvila,S,2\n,S,3\n"},
            "row 4, column A: A value is missing",
        ),
        ("rates.csv", {"r": "zone,warehouse,cost\nÁvila,N,#N/A\n"}, "Mend its formula"),
    ],
)
def test_a_fault_is_named_at_the_cell_where_it_is_written(folder, old, new, message):
    replace_file(folder, old, **new)
    assert message in folder.errors()


def test_a_misspelt_header_of_a_wide_table_is_named(folder):
    replace_file(folder, "orders.csv", o="order,date,zone,box,lidd\nA,2026-03-16,Soria,1,2\n")
    assert folder.week.orders[0][:3] == ("A", date(2026, 3, 16), (Line("box", 1),))
    assert "lidd (did you mean lid?)" in folder.warnings()


def test_a_part_of_a_table_that_lacks_a_column_is_named(folder):
    folder.write("more.csv", "zone,warehouse,cost\nSoria,N,5\n")
    assert (
        "more.csv: Unlike the rest of its table, this has no column for: delay" in folder.warnings()
    )


def test_damaged_shapes_give_a_week_or_an_error():
    rng = random.Random(1)
    words = ["", "n/a", "N", "box", "Total", "Status", "void", "UoM", "dozen", "0", "zone", "order"]
    for _ in range(100):
        old, new = rng.choice(list(SAME_WEEK.values()))
        texts = {name: text for name, text in TABLES.items() if name != old} | new
        name = rng.choice(list(new))
        rows = [line.split(",") for line in texts[name].splitlines()]
        for row in rng.choices(rows, k=2):
            row[rng.randrange(len(row))] = rng.choice(words)
        texts[name] = "\n".join(",".join([*row, rng.choice(words)]) for row in rows)
        survey = survey_input([Pasted(*each) for each in texts.items()])
        assert bool(survey.loaded) != bool(survey.errors)
