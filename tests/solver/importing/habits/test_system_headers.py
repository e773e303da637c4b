import pytest

from solver.importing import survey_input

LINES = (
    ("007", 1, "2026-03-16", "Ávila", "box", 30),
    ("007", 2, "2026-03-16", "Ávila", "lid", 5),
    ("B", 1, "2026-03-17", "Soria", "box", 40),
)


@pytest.mark.parametrize(
    "header",
    [
        "Sales Document,Item,Deliv. date,Transportation Zone,Material,Order Quantity",
        "Documento de ventas,Pos.,Fecha de entrega,Zona de transporte,Material,Cantidad de pedido",
        "Document No.,Line No.,Planned Delivery Date,Ship-to Code,No.,Outstanding Quantity",
        "Sales order,Line number,Requested receipt date,Ship-to City,Item number,Quantity",
        "Nº documento,Nº línea,Fecha entrega planificada,Provincia,Nº,Cantidad",
        "Order Reference,Seq,Delivery Date,Destination,Order Lines/Product,Order Lines/Quantity",
        "Order Number,Item,Promised Date,Delivery area,Stock Code,Qty Ordered",
        "Order,Item,Date,Zone,SKU,Qty",
    ],
)
def test_orders(folder, header):
    week = folder.week
    rows = (",".join(map(str, line)) for line in LINES)
    folder.write("orders.csv", "\n".join([header, *rows, ""]))
    (folder.path / "orders.csv").rename(folder.path / "export.csv")
    assert folder.week == week


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("stock.csv", "warehouse,item", "Plant,Material"),
        ("stock.csv", "warehouse,item", "Location,Internal Reference"),
        ("stock.csv", "warehouse,item", "Cód. almacén,Nº producto"),
        ("rates.csv", "zone,warehouse,cost,delay", "Ship-to,Plant,Freight,Transit time"),
        ("rates.csv", "zone,warehouse,cost,delay", "Destino,Origen,Importe,Días de tránsito"),
        ("items.csv", "item,price", "No.,Unit Cost"),
        ("items.csv", "item,price", "Internal Reference,Cost"),
        ("items.csv", "item,price", "Material,Precio estándar"),
    ],
)
def test_other_tables(folder, name, old, new):
    week = folder.week
    folder.change(name, old, new)
    assert (folder.week, folder.warnings()) == (week, "")


@pytest.mark.parametrize(
    ("name", "header", "cell"),
    [
        *(("orders.csv", h, "x1") for h in ("Plant", "Material", "Ship-to", "Reference", "City")),
        ("orders.csv", "Order date", "2026-03-02"),
        ("orders.csv", "Status", "Released"),
        ("orders.csv", "UoM", "EA"),
        ("orders.csv", "Delivered quantity", "0"),
        ("orders.csv", "Weight", "46100"),
        *(("stock.csv", h, "3") for h in ("No.", "Sales Document", "Minimum", "Capacity")),
        *(("rates.csv", h, "3") for h in ("No.", "Trucks", "Km", "Carrier")),
        ("rates.csv", "Currency", "EUR"),
        *(("items.csv", h, "1") for h in ("Document No.", "Price unit", "Plant")),
        ("items.csv", "Plant,On hand", "N,4"),
    ],
)
def test_a_harmless_column_changes_nothing_and_stays_silent(folder, name, header, cell):
    week = folder.week
    first, *rows = (folder.path / name).read_text(encoding="utf-8").splitlines()
    folder.write(name, "".join([f"{first},{header}\n", *(f"{row},{cell}\n" for row in rows)]))
    assert (folder.week, folder.warnings()) == (week, "")


def test_items_that_look_like_line_numbers_stay_items(folder):
    for name in ("orders.csv", "stock.csv", "items.csv"):
        folder.change(name, "box", "10")
        folder.change(name, "lid", "20")
    week = folder.week
    rows = "007,2026-03-16,Ávila,10,30,wood\n007,2026-03-16,Ávila,20,5,tin\n"
    rows += "B,2026-03-17,Soria,10,40,wood\n"
    folder.write("orders.csv", f"order,date,zone,item,quantity,Material\n{rows}")
    assert folder.week == week


def test_a_customer_that_changes_within_an_order_is_a_stop_of_its_truck(folder):
    rows = "A,2026-03-16,Soria,box,1,one\nA,2026-03-16,Soria,lid,1,another\n"
    folder.write("orders.csv", f"order,date,zone,item,quantity,Sold-to party\n{rows}")
    assert folder.week.orders[0].customer == ""


def test_the_heading_of_a_report_is_not_its_header(folder):
    week = folder.week
    folder.change("stock.csv", "warehouse,", "Plant,all,Description,Stock list\n\nwarehouse,")
    assert folder.week == week


@pytest.mark.parametrize(
    ("header", "lacks", "table"),
    [
        ("Sales Document,Wunsch,Material,Qty", "date", "Orders"),
        ("zone,warehouse,euros", "cost", "Rates"),
        ("Plant,Material,Bestand", "quantity", "Stock"),
        ("SKU,Wert", "price", "Items"),
    ],
)
def test_an_unknown_table_is_likened_to_one(tmp_path, header, lacks, table):
    (tmp_path / "x.csv").write_text(f"{header}\n{','.join('a' * len(header.split(',')))}\n")
    (error, *_) = survey_input([tmp_path / "x.csv"]).errors
    assert f"lacks: {lacks}. It most resembles the table “{table}”" in error.cause
