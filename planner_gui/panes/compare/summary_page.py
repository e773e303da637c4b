"""A comparison on one sheet of paper, for a manager."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from planner_gui.panes.compare.heat_map import HeatMaps, Inks
from planner_gui.printing.blocks import (
    Block,
    Drawing,
    Group,
    Paragraph,
    PrintColumn,
    Row,
    Section,
    Table,
)
from planner_gui.printing.lettering import Face
from planner_gui.printing.pdf import pdf_of
from planner_gui.printing.startup import start_qt
from solver.compare import measures, wording
from solver.compare.comparison import Comparison, Entry
from solver.compare.shortage_map import shortage_maps
from solver.storage.atomic import replacing
from solver.text import day, number, tr, tr_count

# What fits the smaller of A4 and Letter, with the longest sentences.
_MOST_PLANS, _MOST_WAREHOUSES, _MOST_ITEMS = 6, 14, 9
_MOST_LETTERS = 30
_BAR_STEP, _MAP_STEP = 12.0, 10.5
_PLAN, _BASELINE, _SHORT = "#0072b2", "#d55e00", "#b34300"


def write_summary(path: Path, comparison: Comparison) -> None:
    start_qt()
    week, title = comparison.week, tr("Plans compared")
    subtitle = tr_count(
        "{count} order, with the stock from {first} to {last}",
        "{count} orders, with the stock from {first} to {last}",
        len(week.orders),
        first=day(week.first_day),
        last=day(week.last_day),
    )
    section = Section(title, subtitle, _blocks(comparison.with_short_names(_MOST_LETTERS)))
    content = pdf_of([section], title=title, footer=wording.basis(comparison))
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def _blocks(comparison: Comparison) -> list[Block]:
    entries = wording.leading(comparison, _MOST_PLANS)
    notes = [tr("Changes are from “{name}”, the baseline.", name=comparison.baseline.name)]
    if any(entry.left_out for entry in entries):
        notes.append(tr("An order with no warehouse costs nothing, which flatters its plan."))
    if hidden := len(comparison.entries) - len(entries):
        notes.append(
            tr_count("{count} more plan is not shown.", "{count} more plans are not shown.", hidden)
        )
    blocks: list[Block] = [
        Paragraph(wording.verdict(comparison), bold=True),
        _table(comparison, entries),
        Paragraph(" ".join(notes)),
        Drawing(_BAR_STEP * (len(entries) + 2), partial(_paint_bars, comparison, entries)),
    ]
    plans = [entry.evaluation for entry in comparison.pair]
    maps = shortage_maps(plans, None, _MOST_WAREHOUSES, _MOST_ITEMS)
    if not maps.most:
        return blocks
    heading = tr("The largest shortages") if maps.cut else tr("Every shortage")
    titles = [tr("{plan}, on the worst day", plan=entry.name) for entry in comparison.pair]
    inks = Inks(QColor("white"), QColor("black"), QColor(_SHORT))

    def paint_maps(painter: QPainter, area: QRectF) -> None:
        HeatMaps(maps, titles, area, Face(7).font, inks).paint(painter)

    height = _MAP_STEP * (len(maps.warehouses) + 4)
    return [*blocks, Paragraph(heading, bold=True), Drawing(height, paint_maps)]


def _table(comparison: Comparison, entries: Sequence[Entry]) -> Table:
    shown = [measure for measure in comparison.measures if measure is not measures.OBJECTIVE]

    def row(entry: Entry) -> Row:
        is_baseline = entry is comparison.baseline
        cells = [number(entry.value(measure), measure.decimals) for measure in shown]
        if not is_baseline:
            shares = (measures.share_text(comparison.share(entry, measure)) for measure in shown)
            cells = [f"{cell}\n{share}" for cell, share in zip(cells, shares, strict=True)]
        name = Face(9, bold=True).shortened(entry.name, 110)
        if count := entry.left_out:
            name += "\n" + tr_count("{count} order left out", "{count} orders left out", count)
        return Row([name, *cells], bold=entry is comparison.subject)

    columns = [
        PrintColumn(tr("Plan"), 2.1),
        *(PrintColumn(measure.title, right=True) for measure in shown),
    ]
    return Table(columns, [Group([row(entry) for entry in entries])])


def _paint_bars(
    comparison: Comparison, entries: Sequence[Entry], painter: QPainter, area: QRectF
) -> None:
    face, bold, names = Face(8), Face(8, bold=True), 0.22 * area.width()
    shown = (measures.TRANSPORT, measures.STOCK, measures.AVERAGE_NEGATIVE)
    width = (area.width() - names) / len(shown)

    def write(left: float, line: int, text: str, room: float, pen: Face = face) -> None:
        painter.setFont(pen.font)
        place = QPointF(area.left() + left, area.top() + line * _BAR_STEP + pen.ascent)
        painter.drawText(place, pen.shortened(text, room))

    for line, entry in enumerate(entries, 2):
        write(0, line, wording.marked_name(entry), names - 6)
    for position, measure in enumerate(shown):
        left = names + position * width
        write(left, 0, measure.title, width - 4, bold)
        write(left, 1, measure.unit, width - 4)
        most = max(entry.value(measure) for entry in entries) or 1.0
        room = width - face.width_of(number(most, measure.decimals)) - 14
        for line, entry in enumerate(entries, 2):
            length = room * entry.value(measure) / most
            bar = QRectF(area.left() + left, area.top() + line * _BAR_STEP, length, _BAR_STEP - 3)
            painter.fillRect(bar, QColor(_BASELINE if entry is comparison.baseline else _PLAN))
            write(left + length + 3, line, number(entry.value(measure), measure.decimals), width)
