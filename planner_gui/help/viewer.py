"""The guide in a window of its own, with contents and search, to keep open beside the work."""

import re
import unicodedata
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSplitter,
    QTextEdit,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.shell import Shell
from planner_gui.help.page import GuidePage
from planner_gui.style import theme
from planner_gui.style.language import current_language
from planner_gui.widgets.plain import PlainLabel
from solver.resources import resource_path
from solver.text import number, tr

_SIZE = QSize(1060, 760)


def guide_file() -> Path:
    file = resource_path("guide", f"{current_language()}.md")
    return file if file.is_file() else resource_path("guide", "en.md")


def show_guide(shell: Shell) -> None:
    viewer = shell.findChild(GuideViewer) or GuideViewer(shell, guide_file())
    viewer.setWindowState(viewer.windowState() & ~Qt.WindowState.WindowMinimized)
    viewer.show()
    viewer.page.fit_pictures()
    viewer.raise_()
    viewer.activateWindow()


class GuideViewer(QWidget):
    def __init__(self, shell: Shell, file: Path) -> None:
        super().__init__(shell, Qt.WindowType.Window)
        self.setWindowTitle(tr("Planner's guide"))
        self.page = GuidePage(file)
        self.page.setAccessibleName(self.windowTitle())
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.addItems([block.text() for block in self.page.headings])
        self.contents.setCurrentRow(0)
        self.contents.currentRowChanged.connect(self._go_to_section)
        self.contents.clicked.connect(lambda index: self._go_to_section(index.row()))
        self.page.verticalScrollBar().valueChanged.connect(self._follow_scrolling)
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setPlaceholderText(tr("Search the guide (Ctrl+F)"))
        self.search.textChanged.connect(self._find)
        self.search.returnPressed.connect(lambda: self._step(1))
        self.found = PlainLabel()
        self._matches: list[QTextCursor] = []
        self._current = 0
        self._arrange()
        bar = self.page.verticalScrollBar()
        for keys, slot in (
            ("Ctrl+F", self._start_search),
            ("F3", lambda: self._step(1)),
            ("Shift+F3", lambda: self._step(-1)),
            ("Shift+Return", lambda: self._step(-1)),
            ("PgDown", lambda: bar.triggerAction(bar.SliderAction.SliderPageStepAdd)),
            ("PgUp", lambda: bar.triggerAction(bar.SliderAction.SliderPageStepSub)),
            ("Esc", self.close),
        ):
            QShortcut(QKeySequence(keys), self, slot)
        shell.closing.connect(self.close)
        self.resize(_SIZE.boundedTo(shell.screen().availableSize() * 0.9))
        self.search.setFocus()

    def _arrange(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.search, 1)
        bar.addWidget(self.found)
        for text, step in ((tr("Previous match"), -1), (tr("Next match"), 1)):
            button = QPushButton(text)
            button.clicked.connect(lambda _=False, step=step: self._step(step))
            bar.addWidget(button)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(self.contents)
        splitter.addWidget(self.page)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([210, 800])
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(splitter, 1)

    def _go_to_section(self, row: int) -> None:
        self.page.scroll_to(self.page.headings[row])
        self._mark_section(row)  # the last ones may be too short to reach the top

    def _follow_scrolling(self, top: int) -> None:
        line = top + self.page.viewport().height() // 5
        passed = sum(self.page.top_of(block) <= line for block in self.page.headings)
        self._mark_section(max(passed - 1, 0))

    def _mark_section(self, row: int) -> None:
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(row)

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find(self, text: str) -> None:
        wanted = _folded(text.strip())
        self._matches, self._current = [], 0
        if wanted:
            for match in re.finditer(re.escape(wanted), _folded(self.page.toPlainText())):
                cursor = QTextCursor(self.page.document())
                cursor.setPosition(match.start())
                cursor.setPosition(match.end(), QTextCursor.MoveMode.KeepAnchor)
                self._matches.append(cursor)
        self._step(0)

    def _step(self, step: int) -> None:
        if not self._matches:
            self.page.setExtraSelections([])
            self.found.setText(tr("Not found") if self.search.text().strip() else "")
            return
        self._current = (self._current + step) % len(self._matches)
        current = self._matches[self._current]
        self.page.setExtraSelections([self._highlight(m, m is current) for m in self._matches])
        bar = self.page.verticalScrollBar()
        middle = self.page.viewport().height() // 2
        bar.setValue(bar.value() + self.page.cursorRect(current).top() - middle)
        self.found.setText(
            tr(
                "Match {position} of {count}",
                position=number(self._current + 1),
                count=number(len(self._matches)),
            )
        )

    def _highlight(self, match: QTextCursor, is_current: bool) -> QTextEdit.ExtraSelection:
        selection = QTextEdit.ExtraSelection()
        selection.cursor = match
        selection.format.setBackground(theme.colour("warning" if is_current else "warning_fill"))
        if is_current:
            selection.format.setForeground(self.page.palette().base())
        return selection


def _folded(text: str) -> str:
    """Without case or accents, letter for letter, so that positions still hold."""
    return "".join(unicodedata.normalize("NFD", letter)[0].lower() for letter in text)
