"""What a launch with no input offers: the sample, own files, an empty week or a recent one."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSize
from PySide6.QtGui import QKeySequence, QPainter, QPaintEvent, QPen, QShortcut
from PySide6.QtWidgets import (
    QCommandLinkButton,
    QDialog,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
)

from planner_gui.frame.shell import Shell
from planner_gui.session.drops import DropTarget
from planner_gui.session.opening import Opener
from planner_gui.session.recent import recent_entries
from planner_gui.style import theme
from planner_gui.widgets import dialogs
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from solver.text import listing, tr


def offer_start(shell: Shell) -> None:
    opener = shell.part(Opener)
    while True:
        dialog = Welcome(shell)
        if not dialogs.run(dialog) or dialog.choice is None:
            return
        dialog.choice()
        backed_out = dialog.choice in (opener.choose_files, opener.choose_folder)
        if not backed_out or opener.busy:
            return


class _Way(QCommandLinkButton):
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.hasFocus():  # the style does not show which one Enter would take
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(theme.colour("accent"), 2))
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 3, 3)


class Welcome(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.setWindowTitle(tr("Start a week"))
        self.choice: Callable[[], object] | None = None
        self._opener = opener = shell.part(Opener)
        self._ways = QVBoxLayout()
        sample = self._add_way(
            "sample",
            "solve",
            tr("Try the &sample week"),
            tr("Made-up orders and stock, ready to solve."),
            opener.open_sample,
        )
        self._add_way(
            "files",
            "import",
            tr("Open my own &files…"),
            tr("A saved project, or a week's orders, stock and prices together."),
            opener.choose_files,
        )
        self._add_way(
            "folder",
            "open",
            tr("Open a f&older…"),
            tr("All the files of a week that are kept in one folder."),
            opener.choose_folder,
        )
        self._add_way(
            "empty",
            "new",
            tr("Start an &empty week"),
            tr("Type the orders, or paste them from Excel."),
            opener.new,
        )
        self.recent = self._recent_list()
        self._arrange()
        (self.recent if self.recent.count() else sample).setFocus()
        QShortcut(QKeySequence("F1"), self, lambda: self._choose(shell.action("guide").trigger))
        self.setAcceptDrops(True)
        self.installEventFilter(shell.part(DropTarget))
        self.installEventFilter(self)  # the last one installed is asked first

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Drop:
            self.reject()
        return False

    def _add_way(
        self, name: str, icon: str, title: str, description: str, start: Callable[[], object]
    ) -> QCommandLinkButton:
        button = _Way(title, description)
        button.setObjectName(name)
        button.setIcon(theme.icon(icon))
        button.setIconSize(QSize(22, 22))
        button.setMinimumWidth(self.fontMetrics().horizontalAdvance(description) + 60)
        button.clicked.connect(lambda: self._choose(start))
        self._ways.addWidget(button)
        return button

    def _recent_list(self) -> QListWidget:
        recent = QListWidget(self)
        entries = recent_entries()
        for paths in entries:
            names = listing((path.name for path in paths), 3)
            item = QListWidgetItem(f"{names}\n{paths[0].parent}", recent)
            item.setToolTip(plain_tooltip("\n".join(map(str, paths))))
        recent.setCurrentRow(0)
        recent.setSpacing(2)
        recent.setMinimumWidth(300)
        recent.setVisible(bool(entries))
        for signal in (recent.activated, recent.clicked):
            signal.connect(
                lambda index: self._choose(partial(self._opener.open, entries[index.row()]))
            )
        return recent

    def _arrange(self) -> None:
        heading = PlainLabel(tr("Which week do you want to plan?"))
        font = heading.font()
        font.setPointSizeF(font.pointSizeF() * 1.5)
        heading.setFont(font)
        columns = QHBoxLayout()
        columns.addLayout(self._ways)
        if self.recent.count():
            caption = PlainLabel(tr("Carry on with a &recent one:"))
            caption.setBuddy(self.recent)
            side = QVBoxLayout()
            side.addWidget(caption)
            side.addWidget(self.recent)
            columns.addLayout(side, 1)
        hint = tr("You can also drop files or a folder here. F1 opens the guide.")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(18, 16, 18, 14)
        layout.setSpacing(10)
        layout.addWidget(heading)
        layout.addLayout(columns)
        layout.addWidget(PlainLabel(hint, tone="muted"))

    def _choose(self, start: Callable[[], object]) -> None:
        # Enter in the list also reaches the default button, which must not overrule it.
        if self.choice is None:
            self.choice = start
            self.accept()
