"""An ordinary file gives the same week as a clean one, and an ambiguous one a question."""

from datetime import date

import pytest

from solver.errors import InputError
from solver.importing import Question, ReadOptions, read_input, survey_input

ORDERS = (
    "order;date;zone;item;quantity\n007;{0};Ávila;box;30\n007;{0};Ávila;lid;5\nB;{1};Soria;box;40\n"
)
CLEAN = ORDERS.format("2026-03-16", "2026-03-17")
HEADER, *ROWS = CLEAN.splitlines(keepends=True)
BODY = "".join(ROWS)


def question(folder, **options):
    with pytest.raises(InputError) as raised:
        folder.read(**options)
    return next(notice for notice in raised.value.notices if isinstance(notice, Question))


def price(folder, **options):
    return folder.read(**options).project.week.items[0].price


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_an_encoding_is_found(folder, encoding):
    clean = folder.read()
    folder.write("orders.csv", CLEAN, encoding)
    assert folder.read() == clean


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman", "cp1250", "cp1251"])
def test_another_code_page_is_asked_about(folder, encoding):
    name = {"cp1250": "Łódź", "cp1251": "Ящик"}.get(encoding, "Cajón")
    folder.write("items.csv", f"item,price,name\nbox,1,{name}\nlid,0,\n", encoding)
    asked = question(folder)
    assert (asked.place.row, "--encoding" in asked.cause) == (2, True)
    assert dict(asked.answers)[encoding].endswith(name)
    assert folder.read(answers={("encoding", ""): encoding}).project.week.items[0].name == name


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(";", "\t"),
        CLEAN.replace(";", " ; "),
        CLEAN.replace("\n", ";;;\n") + ";;;;;;;\n",
        "sep=:\n" + CLEAN.replace(";", ":"),
        "Orders, week 12\n\n" + HEADER + "\n" + BODY,
        "".join(f";;{line}" for line in (HEADER, *ROWS)),
        "".join(f'"{line.strip()}"\n' for line in (HEADER, *ROWS)),
        "Nº de pedido;Fecha de entrega;ZONA;Artículo;Cantidad (uds)\n" + BODY,
        HEADER + ROWS[0] + HEADER + ROWS[1] + ROWS[2],
        HEADER + ";;;;(units)\n" + BODY,
        CLEAN + "Total;;;;75\n",
        CLEAN + ";;;;75\n",
        CLEAN + "\nPrinted on Monday\n",
        HEADER + ROWS[0] + ROWS[1] + "007 Total;;;;35\n" + ROWS[2],
        HEADER + ROWS[0] + "007;;;lid;5\n" + ROWS[2],
        CLEAN.replace("007", '="007"'),
        CLEAN.replace("box", " BOX\xa0").replace("Ávila", "A\u0301vila"),
        CLEAN.replace("Ávila", "Ávila".lower()).encode().decode("cp1252"),
    ],
)
def test_a_table_is_found_in_its_surroundings(folder, text):
    clean = folder.week
    folder.write("orders.csv", text)
    week = folder.week
    assert [order[:3] for order in week.orders] == [order[:3] for order in clean.orders]
    assert list(map(week.options_of, week.orders)) == list(map(clean.options_of, clean.orders))


def test_a_customer_called_total_is_no_totals_row(folder):
    folder.write("orders.csv", "customer,order,date,item,quantity\nTotal,A,2026-03-16,box,3\n")
    assert folder.week.orders[0].customer == "Total"


def test_a_decimal_comma_between_commas_does_not_become_a_delay(folder):
    folder.change("rates.csv", "10.5,0", "10,5,")
    assert "rates.csv, row 2, column E: The row has more cells" in folder.errors()


def test_other_files_settle_a_price_that_is_open(folder):
    folder.write("items.csv", "item;price\nbox;1.200\nlid;4,125\n")
    asked = question(folder)
    assert (asked.topic, asked.place.row, "--decimal" in asked.cause) == ("decimal", 2, True)
    assert price(folder, answers={("decimal", "items.csv"): "point"}) == 1.2
    folder.write("rates.csv", "zone;warehouse;cost\nÁvila;N;10,5\nSoria;S;0\n")
    assert price(folder) == 1200
    assert "“1.200” is read as 1200" in folder.warnings()


def test_a_separator_and_the_other_files_that_disagree_are_a_question(folder):
    folder.write("items.csv", "item;price\nbox;4,125\nlid;0\n")
    assert price(folder) == 4.125
    folder.write("rates.csv", "zone;warehouse;cost\nÁvila;N;10.5\nSoria;S;0\n")
    assert question(folder).topic == "decimal"


def test_an_answer_does_not_spoil_a_clear_file(folder):
    answers = {("decimal", ""): "comma", ("date_order", ""): "month-first"}
    folder.write("orders.csv", ORDERS.format("16/03/2026", "17/03/2026"))
    week = folder.read(answers=answers).project.week
    assert (week.items[0].price, week.orders[0].date) == (2.5, date(2026, 3, 16))


@pytest.mark.parametrize("written", ["02/03/2026", "03/02/2026", "3/2/26", "2-Mar"])
def test_the_stock_settles_the_date_of_the_orders(folder, written):
    folder.change("stock.csv", "2026-03-16,2026-03-17", "2026-03-02,2026-03-03")
    folder.write("orders.csv", ORDERS.format(written, written))
    assert {order.date for order in folder.week.orders} == {date(2026, 3, 2)}


def test_dates_that_nothing_settles_are_a_question(folder):
    folder.write("stock.csv", "warehouse,item,02/03/2026\nN,box,1\n")
    folder.write("orders.csv", ORDERS.format("02/03/2026", "02/03/2026"))
    assert "--date-order" in question(folder).cause
    loaded = folder.read(answers={("date_order", ""): "month-first"})
    assert loaded.project.week.first_day == date(2026, 2, 3)


def test_a_rule_follows_the_date_order_of_the_other_files(folder):
    folder.write("shut.csv", "almacén;cerrado desde;cerrado hasta\nN;01/02/2026;01/04/2026\n")
    assert question(folder).topic == "date_order"
    folder.write("orders.csv", ORDERS.format("16/03/2026", "17/03/2026"))
    assert folder.week.rules.closures == (("N", date(2026, 2, 1), date(2026, 4, 1)),)


def test_unknown_headers_can_be_mapped(folder):
    clean = folder.week
    folder.change("orders.csv", "quantity", "Bultos")
    assert "--column" in question(folder).cause
    assert folder.read(columns={"": {"bultos": "quantity"}}).project.week == clean
    table = next(t for t in survey_input([folder.path]).tables if not t.kind)
    options = ReadOptions(columns={table.signature: {table.headings[4].key: "quantity"}})
    assert read_input([folder.path], options).project.week == clean


def test_an_unknown_column_that_may_be_the_delay_is_pointed_out(folder):
    folder.change("rates.csv", "delay", "Espera")
    assert "every delay is 0" in folder.warnings()


def test_leading_zeros_that_a_spreadsheet_dropped_are_matched(folder):
    for name, written in (("orders.csv", "0041"), ("stock.csv", "41"), ("items.csv", "41.0")):
        folder.change(name, "box", written)
    assert (folder.week.items[0][:3], folder.week.stock["N", "0041"]) == (
        ("0041", 2.5, ""),
        (50, 60),
    )
    assert "41 → 0041" in folder.warnings()
    plan = folder.read(folder.write("plan.csv", "order,warehouse\n7,s\n")).project.plan
    assert plan.assignments == {"007": "S"}


def test_ids_that_one_table_tells_apart_stay_apart(folder):
    folder.write("items.csv", "item,price\nbox,1\nBOX,2\nlid,0\n7,1\n007,1\n")
    assert [item.id for item in folder.week.items] == ["box", "BOX", "lid", "7", "007"]
    assert "kept apart: box, BOX" in folder.warnings()


def test_an_unknown_id_gets_the_nearest_known_one(folder):
    folder.change("orders.csv", "Soria", "Sorai")
    assert "row 4, column C: There are no rates for zones: Sorai (did you mean Soria?)" in (
        folder.warnings()
    )
    folder.change("orders.csv", "lid", "lids")
    assert "row 3, column D: Item lids is unknown. Did you mean lid?" in folder.errors()


def test_a_rate_whose_zone_lacks_its_accent_is_not_lost_silently(folder):
    folder.change("rates.csv", "Ávila,S", "Avila,S")
    assert "differ only by accents" in folder.warnings()


@pytest.mark.parametrize(
    "dates", ["16/03/2026;17/03/2026", "3/16/2026;3/17/2026", "46097;46098", "16-mar;17-mar"]
)
def test_the_companys_stock_after_excel(folder, dates):
    clean = folder.week
    blocks = (
        f"N;;\n;{dates}\nbox;50;60\nlid;9;9\nTotal;59;69\n;;\nS;;\n;{dates}\nbox;(5);45\nlid;0;0\n"
    )
    folder.write("stock.csv", f"Stock;;\n;;\n{blocks}")
    assert folder.week == clean


def test_the_companys_prices_after_an_excel_that_splits_at_commas(folder):
    folder.write("items.csv", "Articulo;UnidadesHueco;PrecioUnitario;,\nbox;9;2,5\nlid;4;0,\n")
    assert price(folder) == 2.5
    assert "joined again" in folder.warnings()


@pytest.mark.parametrize(
    "header", ["Cost EUR,Delay in days", "Tarifa,Plazo", "Coste en euros,Días"]
)
def test_a_header_may_name_its_unit_without_brackets(folder, header):
    week = folder.week
    folder.change("rates.csv", "cost,delay", header)
    assert (folder.week, folder.warnings()) == (week, "")


def test_mar_before_a_day_and_month_is_tuesday(folder):
    week = folder.week
    folder.change("stock.csv", "2026-03-16,2026-03-17", "lun 16/03,mar 17/03")
    assert folder.week == week


def test_empty_ids_are_not_also_reported_as_repeated(folder):
    folder.write("items.csv", "item,price\nbox,1\n,2\n,7\n,4\n")
    assert folder.errors().count("items.csv") == folder.errors().count("A value is missing") == 3
