"""A made-up week's orders in the containers that other systems export. The tests use them too."""

import csv
import io
import quopri
import zipfile
from collections.abc import Callable, Mapping, Sequence
from html import escape
from pathlib import Path

from solver.generator.tables import write_tables
from solver.week import Week

Rows = Sequence[Sequence[str]]

_ROWS_ON_A_PAGE = 50
_ODS = "application/vnd.oasis.opendocument.spreadsheet"


def write_contained(container: str, week: Week, folder: Path) -> list[Path]:
    """The week's tables, with its orders in one of the `CONTAINERS`."""
    paths = write_tables(folder, week)
    orders = folder / "orders.csv"
    with orders.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    orders.write_bytes(CONTAINERS[container](rows))
    return paths


def _tagged(rows: Rows, row: str, cell: str) -> str:
    return "\n".join(row.format("".join(cell.format(escape(c)) for c in cells)) for cells in rows)


def as_html(rows: Rows) -> bytes:
    table = _tagged(rows, "<tr>{}</tr>", "<td>{}</td>")
    return f'<html><meta charset="utf-8"><body><table>{table}</table></body></html>'.encode()


def as_mhtml(rows: Rows) -> bytes:
    return (
        b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="next"\n\n--next\n'
        b'Content-Type: text/html; charset="utf-8"\nContent-Transfer-Encoding: quoted-printable\n\n'
        b"%b\n--next--\n" % quopri.encodestring(as_html(rows))
    )


def as_xml_2003(rows: Rows) -> bytes:
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    table = _tagged(rows, "<Row>{}</Row>", '<Cell><Data ss:Type="String">{}</Data></Cell>')
    return (
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">'
        f'<Worksheet ss:Name="Sheet1"><Table>{table}</Table></Worksheet></Workbook>'
    ).encode()


def as_ods(rows: Rows) -> bytes:
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    table = _tagged(rows, "<table:table-row>{}</table:table-row>", cell)
    content = (
        '<office:document-content><office:body><office:spreadsheet><table:table table:name="A">'
        f"{table}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    return zipped({"mimetype": _ODS, "META-INF/manifest.xml": "<a/>", "content.xml": content})


def _printed(rows: Rows, edge: str, between: str) -> bytes:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    header, *lines = (edge + between.join(map(str.ljust, row, widths)) + edge for row in rows)
    rule, pages = "-" * len(header), []
    for page, start in enumerate(range(0, len(lines), _ROWS_ON_A_PAGE), start=1):
        body = lines[start : start + _ROWS_ON_A_PAGE]
        pages.append("\n".join([f"13.03.2026   Open orders   {page}", rule, header, rule, *body]))
    return f"\n{rule}\n\f".join([*pages, ""]).encode()


def _as_zip(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return zipped({"orders.csv": text.getvalue()})


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


CONTAINERS: dict[str, Callable[[Rows], bytes]] = {
    "HTML": as_html,
    "MHTML": as_mhtml,
    "XML 2003": as_xml_2003,
    "a printed list with bars": lambda rows: _printed(rows, "|", "|"),
    "a printed list with spaces": lambda rows: _printed(rows, "", "  "),
    "zip": _as_zip,
}
