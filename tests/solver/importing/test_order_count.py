import pytest
import xlsxwriter

from benchmarks.files.containers import as_ods
from solver import limits
from solver.importing import contents
from solver.importing.formats import workbooks

HEADER = ["Fecha", "Pedido", "Artículo", "Cantidad"]
LIMIT = 40


def rows(orders):
    lines = (["2026-03-16", f"A{n}", item, 1] for n in range(orders) for item in ("box", "lid"))
    return [["Semana 12"], HEADER, *lines, ["", "Total", "", 2 * orders]]


def write(path, table, form):
    if form in ("utf-8", "utf-16", "cp1252"):
        path.write_bytes("".join(";".join(map(str, row)) + "\n" for row in table).encode(form))
        return
    if form == "ods":
        path.write_bytes(as_ods([list(map(str, row)) for row in table]))
        return
    with xlsxwriter.Workbook(path, {"constant_memory": form == "inline texts"}) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(table):
            sheet.write_row(index, 0, row)


@pytest.mark.parametrize(
    "form", ["utf-8", "utf-16", "cp1252", "shared texts", "inline texts", "ods"]
)
def test_too_many_orders_are_refused_before_the_table_is_held(folder, monkeypatch, form):
    monkeypatch.setattr(limits, "MOST_ORDERS", LIMIT)
    path = folder.path / "orders.csv"
    write(path, rows(LIMIT), form)
    assert len(folder.week.orders) == LIMIT
    write(path, rows(LIMIT + 1)[:-1], form)
    for name in ("items.csv", "rates.csv", "stock.csv"):
        (folder.path / name).unlink()
    monkeypatch.delattr(contents, "decode")
    monkeypatch.delattr(workbooks, "_grids")
    assert f"more than {LIMIT} orders" in folder.errors()
