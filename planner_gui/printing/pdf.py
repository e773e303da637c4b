"""Sections painted as a PDF, black on white whatever the window's theme."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QLineF, QLocale, QMarginsF, QPointF
from PySide6.QtGui import QColor, QPageLayout, QPageSize, QPainter, QPdfWriter, QPen

from planner_gui.printing.blocks import Section
from planner_gui.printing.pagination import Page, Paginator
from planner_gui.printing.startup import start_qt
from solver.exporting.formats.paper import uses_letter_paper

_POINTS_PER_INCH = 72
_MARGIN = 36


def pdf_of(
    sections: Sequence[Section], *, title: str, footer: str = "", landscape: bool = False
) -> bytes:
    """In memory, because Qt would not report a failure to write a file."""
    start_qt()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Depot Planner")
    writer.setResolution(_POINTS_PER_INCH)
    writer.setPageLayout(_page_layout(landscape))
    paginator = Paginator(writer.width(), writer.height())
    pages = (page for section in sections for page in paginator.pages_of(section, footer))
    with QPainter(writer) as painter:
        for index, page in enumerate(pages):
            if index:
                writer.newPage()
            _paint(painter, page, writer.width())
    return bytes(buffer.data().data())


def _page_layout(landscape: bool) -> QPageLayout:
    sizes, turns = QPageSize.PageSizeId, QPageLayout.Orientation
    return QPageLayout(
        QPageSize(sizes.Letter if uses_letter_paper(QLocale.system().name()) else sizes.A4),
        turns.Landscape if landscape else turns.Portrait,
        QMarginsF(_MARGIN, _MARGIN, _MARGIN, _MARGIN),
    )


def _paint(painter: QPainter, page: Page, width: float) -> None:
    for shade in page.shades:
        painter.fillRect(shade, QColor("#e3e7ec"))
    painter.setPen(QPen(QColor("#999999"), 0.4))
    painter.drawLines([QLineF(0, y, width, y) for y in page.rules])
    painter.setPen(QPen(QColor("black"), 0.7))
    for box in page.boxes:
        painter.drawRect(box)
    for face, texts in page.texts.items():
        painter.setFont(face.font)
        for left, baseline, text in texts:
            painter.drawText(QPointF(left, baseline), text)
    for drawing, area in page.drawings:
        painter.save()
        drawing.paint(painter, area)
        painter.restore()
