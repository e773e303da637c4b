"""A Markdown page with its pictures, read from its own folder and nowhere else."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer, QUrl
from PySide6.QtGui import (
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from planner_gui.style import theme

_MARGIN = 18


class GuidePage(QTextBrowser):
    def __init__(self, file: Path) -> None:
        super().__init__()
        self._folder = file.resolve().parent
        self._fitted_width = 0
        self.setOpenLinks(False)
        # Always there, or fitting the pictures could make it come and go.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.15)
        self.setFont(font)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setMarkdown(
            file.read_text(encoding="utf-8"),
            QTextDocument.MarkdownFeature.MarkdownDialectGitHub
            | QTextDocument.MarkdownFeature.MarkdownNoHTML,
        )
        self.headings = [b for b in self._blocks() if b.blockFormat().headingLevel() == 2]
        self._pictures = {place: self._read(name) for place, name in self._picture_names()}
        self._space_out()
        self._rule_tables()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self._refit = QTimer(self, singleShot=True, interval=60)
        self._refit.timeout.connect(self.fit_pictures)

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        return self._read(QUrl(name).toString())

    def top_of(self, block: QTextBlock) -> int:
        return int(self.document().documentLayout().blockBoundingRect(block).top())

    def scroll_to(self, block: QTextBlock) -> None:
        self.verticalScrollBar().setValue(self.top_of(block) - _MARGIN // 2)

    def fit_pictures(self) -> None:
        room = self.viewport().width() - 2 * _MARGIN - 2
        if room == self._fitted_width or room <= 0:
            return
        self._fitted_width = room
        bar = self.verticalScrollBar()
        reading = next((b for b in self._blocks() if self.top_of(b) >= bar.value()), None)
        offset = self.top_of(reading) - bar.value() if reading else 0
        for place, picture in self._pictures.items():
            if not picture.isNull():
                self._fit(place, picture, min(room, picture.width()))
        self._lay_out()
        if reading:
            bar.setValue(self.top_of(reading) - offset)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._refit.start()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._rule_tables()
            self._lay_out()

    def _lay_out(self) -> None:
        """Qt lays out lazily, and an edit ahead of its progress leaves the text before it blank."""
        self.document().markContentsDirty(0, self.document().characterCount())
        self.document().size()

    def _read(self, name: str) -> QImage:
        path = (self._folder / name).resolve()
        return QImage(str(path)) if path.is_relative_to(self._folder) else QImage()

    def _fit(self, place: int, picture: QImage, width: int) -> None:
        cursor = QTextCursor(self.document())
        cursor.setPosition(place)
        cursor.setPosition(place + 1, QTextCursor.MoveMode.KeepAnchor)
        form = cursor.charFormat().toImageFormat()
        # Scaled here, as the document's own scaling drops pixels and garbles small lettering.
        scaled = picture.scaledToWidth(
            round(width * self.devicePixelRatioF()), Qt.TransformationMode.SmoothTransformation
        )
        self.document().addResource(
            QTextDocument.ResourceType.ImageResource, QUrl(form.name()), scaled
        )
        form.setWidth(width)
        form.setHeight(round(picture.height() * width / picture.width()))
        cursor.setCharFormat(form)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _picture_names(self) -> Iterator[tuple[int, str]]:
        for block in self._blocks():
            for run in block.textFormats():
                if run.format.isImageFormat():
                    yield block.position() + run.start, run.format.toImageFormat().name()

    def _space_out(self) -> None:
        for block in self._blocks():
            cursor, form = QTextCursor(block), block.blockFormat()
            if not cursor.currentTable():
                form.setTopMargin(26 if form.headingLevel() > 1 else 0 if block.textList() else 10)
                form.setBottomMargin(5 if block.textList() else 10)
                cursor.setBlockFormat(form)

    def _rule_tables(self) -> None:
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                form = table.format()
                form.setBorderCollapse(True)
                form.setBorder(1)
                form.setBorderBrush(theme.colour("muted"))
                form.setCellPadding(5)
                form.setTopMargin(8)
                form.setBottomMargin(10)
                table.setFormat(form)
