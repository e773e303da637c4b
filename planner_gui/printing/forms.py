"""A sheet that is laid out as a form, such as the call list, as a PDF."""

from datetime import date
from pathlib import Path

from planner_gui.printing.blocks import Block, Group, Paragraph, PrintColumn, Row, Section, Table
from planner_gui.printing.pdf import pdf_of
from solver.exporting.formats.sheets import Cell, Kind, Sheet, Styled, cells_of
from solver.storage.atomic import replace_files
from solver.text import day, money, number


def write_form(path: Path, sheet: Sheet) -> None:
    title, subtitle = (str(row.cells[0]) for row in sheet.titles)
    replace_files({path: pdf_of([Section(title, subtitle, _blocks(sheet))], title=title)})


def _blocks(sheet: Sheet) -> list[Block]:
    groups: list[tuple[list[Row], str]] = [([], "")]
    remarks: list[Block] = []
    for row in sheet.rows:
        emphasis, cells = row.emphasis if isinstance(row, Styled) else "", cells_of(row)
        if emphasis == "heading":
            groups.append(([], str(cells[0])))
        elif emphasis == "remark":
            remarks.append(Paragraph(str(cells[0])))
        else:
            texts = [
                _text(cell, each.kind) for cell, each in zip(cells, sheet.columns, strict=True)
            ]
            groups[-1][0].append(Row(texts, bold="total" in emphasis))
    columns = [
        PrintColumn(str(header), 2.5 if kind == "prose" else 1.0, right=kind in ("whole", "money"))
        for header, kind in sheet.columns
    ]
    return [Table(columns, [Group(*group) for group in groups]), *remarks]


def _text(cell: Cell, kind: Kind) -> str:
    if cell is None or isinstance(cell, str):
        return cell or ""
    if isinstance(cell, date):
        return day(cell)
    return money(cell) if kind == "money" else number(cell)
