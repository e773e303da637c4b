import base64

import pytest

from solver.errors import InputError, Place
from solver.importing.formats.markup.web_pages import grids_of_archive, grids_of_page
from solver.importing.formats.markup.xml_sheets import grids_of_xml
from solver.importing.reading_log import ReadingLog

PLACE = Place("orders.xls")
HEAD = "<tr><th>order<th>date<th>zone<th>item<th>quantity"
FIRST = "<tr><td rowspan=2>007<td rowspan=2>2026-03-16<td rowspan=2>&Aacute;vila<td>box<td>30"
FIRST += "<tr><td><b>l</b>id&nbsp;<script>9</script><td x:num='5'>5,00 u."
LAST = "<tr><td>B<td>2026-03-17<td>Soria<td>box<td>40"


def sheets(rows, more=""):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<ss:Workbook xmlns:ss="{space}">{more}<ss:Worksheet ss:Name="A"><ss:Table>{rows}'
        "</ss:Table></ss:Worksheet></ss:Workbook>"
    )


def cell(text, kind="String", attributes=""):
    return f'<Cell {attributes}><Data ss:Type="{kind}">{text}</Data></Cell>'


@pytest.mark.parametrize(
    "page",
    [
        f"<table>{HEAD}{FIRST}{LAST}</table>",
        f"<table><tr><td>Report<tr><td><table>{HEAD}{FIRST}{LAST}</table></table>",
        f"<table>{HEAD}{FIRST}</table><p>Page 2<table>{HEAD}{LAST}</table>",
        f"<table>{HEAD}</table><table>{FIRST}</table><table>{LAST}</table>",
        f"<!DOCTYPE html><table><tr><td colspan=5>Open orders{HEAD}{FIRST}{LAST}</body>",
    ],
)
def test_the_ways_to_write_a_table_in_a_page(folder, page):
    plain = folder.read()
    folder.write("orders.csv", page)
    assert folder.read() == plain


def test_a_page_is_read_in_the_encoding_that_it_states(folder):
    page = '<meta content="text/html; charset=windows-1250"><table><tr><td>item<td>price<td>name'
    folder.write("items.csv", f"{page}<tr><td>box<td>1<td>Łódź<tr><td>lid<td>0</table>", "cp1250")
    assert folder.week.items[0].name == "Łódź"


def test_tables_go_by_their_headings():
    table = "<tr><td>item<td>stock<tr><td>box<td>1</table>"
    page = f"<h2>North</h2><table>{table}<table><caption>South</caption>{table}"
    grids = grids_of_page(page, PLACE, ReadingLog())
    assert [grid.place.sheet for grid in grids] == ["North", "South"]


def test_a_web_archive_names_its_sheets():
    listed = "".join(f'<x:Name>{n}</x:Name><x:WorksheetSource HRef="f/{n}.htm"/>' for n in "AB")
    pages = {"book": listed, **dict.fromkeys("AB", "<table><tr><td>é<td>b<tr><td>1<td>2</table>")}
    parts = "".join(
        f"--x\nContent-Location: file:///C:/f/{name}.htm\nContent-Type: text/html; charset=cp850\n"
        f"Content-Transfer-Encoding: base64\n\n{base64.b64encode(page.encode('cp850')).decode()}\n"
        for name, page in pages.items()
    )
    data = f"MIME-Version: 1.0\nContent-Type: multipart/related; boundary=x\n\n{parts}--x--\n"
    grids = grids_of_archive(data.encode(), PLACE, ReadingLog())
    assert [(grid.place.sheet, grid.rows[0][0]) for grid in grids] == [("A", "é"), ("B", "é")]


def test_xml_cells_keep_their_places_and_types():
    rows = "<Row>" + cell("a", attributes='ss:MergeDown="1"')
    rows += cell("1.200", "Number", 'ss:Index="3"') + "</Row>"
    rows += "<Row><Cell><Data><B>b</B>c</Data><Comment><Data>x</Data></Comment></Cell></Row>"
    rows += '<Row ss:Index="4" ss:Hidden="1">' + cell("#N/A", "Error")
    rows += '<Cell ss:Formula="=1"/></Row>'
    (grid,) = grids_of_xml(sheets(rows), PLACE, ReadingLog())
    assert grid.rows == [["a", "", 1.2], ["a", "bc"], [], ["#ERROR!", "#UNCALCULATED!"]]
    assert "Row 4 is hidden" in grid.remarks[0].cause


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<table><tr><td>" * 60, "nested more than 50"),
        ("<table>" + "<tr><td colspan=16000><td>1" * 500, "cells, which is the limit"),
        ("<table><tr><td colspan=99999999>1</table>", "columns, which is the limit"),
        ("<html>" + "<table " * 20_000, "damaged or cut off"),
        ('<html><frameset><frame src="week_files/sheet001.htm">', "holds no table"),
        ('MIME-Version: 1.0\nContent-Type: text/html; a="' + ";" * 10**6, "damaged or cut off"),
        (sheets("<a>" * 60), "nested more than 50"),
        (sheets('<Row ss:Index="999999999"/>'), "rows, which is the limit"),
        ('<!DOCTYPE a [<!ENTITY e SYSTEM "items.csv">]>' + sheets(cell("&e;")), "not accepted"),
    ],
    ids=range(9),
)
def test_markup_is_held_to_the_limits(folder, text, cause):
    with pytest.raises(InputError, match=cause):
        folder.read(folder.write("orders.csv", text))
