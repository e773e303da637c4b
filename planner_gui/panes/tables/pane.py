"""A table of the document with its search box and buttons. It rests while it is hidden."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from planner_gui.frame.document import Change, Document
from planner_gui.panes.tables.store import DocumentStore
from planner_gui.spreadsheet import commands
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.spreadsheet.view import SheetView
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from solver.scoring.evaluation import Evaluation
from solver.text import number, tr, tr_count


class TablePane(QWidget):
    """With a `heading` it is a small table under another, with no search box."""

    def __init__(
        self, document: Document, name: str, build: Callable[[Evaluation], Sheet], heading: str = ""
    ) -> None:
        super().__init__()
        self.document, self._build = document, build
        self._stale = True
        self.view = SheetView(DocumentStore(document, self))
        self.view.setObjectName(name)
        self.search = QLineEdit(self, placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.search.setMaximumWidth(170)
        self.search.setVisible(not heading)
        self.caption = PlainLabel(heading, tone="" if heading else "muted")
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.only_text = ""  # says which rows `Arrangement.only` keeps
        self._counts_rows = not heading
        self.bar = QHBoxLayout()
        self.bar.setContentsMargins(4, 2, 2, 2)
        self.bar.setSpacing(4)
        self.bar.addWidget(self.search)
        self.bar.addWidget(self.caption, 1)
        self._show_all = self.add_button(tr("Show all"), lambda: commands.clear_filters(self.view))
        self._show_all.hide()
        if not heading:
            self.add_button(tr("Filter…"), lambda: commands.filter_column(self.view))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self.bar)
        layout.addWidget(self.view)
        self.setFocusProxy(self.view)
        self.search.textChanged.connect(self._search)
        self.search.returnPressed.connect(self._go_to_first_row)
        self.view.arranged.connect(self._describe)
        document.changed.connect(self._follow)

    def add_button(self, text: str, slot: Callable[[], object], tip: str = "") -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setToolTip(plain_tooltip(tip))
        button.setAutoRaise(True)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.clicked.connect(lambda: slot())
        self.bar.addWidget(button)
        return button

    def add_row_buttons(self, *, duplicate: bool = False) -> None:
        self.add_button(tr("Add"), lambda: self._run(commands.add_row))
        if duplicate:
            self.add_button(tr("Duplicate"), lambda: self._run(commands.duplicate_rows))
        self.add_button(tr("Delete"), lambda: self._run(commands.delete_rows))

    def add_own_action(self, name: str, text: str, slot: Callable[[], object]) -> QAction:
        """For the table's context menu."""
        action = QAction(text, self)
        action.setObjectName(name)
        action.triggered.connect(lambda: slot())
        self.view.own_actions.append(action)
        return action

    def refresh(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.view.show_sheet(self._build(self.document.evaluation))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        chain_focus(self)
        if self._stale:
            self.refresh()

    def _run(self, command: Callable[[SheetView], None]) -> None:
        self.view.setFocus()  # which also enters a cell that is being typed
        if self.view.sheet.editing:
            command(self.view)

    def _follow(self, change: Change) -> None:
        if change.opened:
            self.view.start_afresh()
        if change.figures or change.opened:
            self.refresh()

    def _search(self, text: str) -> None:
        if text != self.view.arrangement.search:
            self.view.arrange(replace(self.view.arrangement, search=text))

    def _go_to_first_row(self) -> None:
        self.view.setFocus()
        self.view.go_to(0, 0)

    def _describe(self) -> None:
        arrangement, total = self.view.arrangement, len(self.view.sheet.keys)
        if self.search.text() != arrangement.search:
            self.search.setText(arrangement.search)
        self._show_all.setVisible(arrangement.narrowed)
        if not self._counts_rows:
            return
        text = tr_count("{count} row", "{count} rows", total)
        if arrangement.narrowed:
            shown = number(len(self.view.table.rows))
            text = tr("{shown} of {total} rows", shown=shown, total=number(total))
        if arrangement.only is not None and self.only_text:
            text = f"{self.only_text} · {text}"
        self.caption.setText(text)
        self.caption.setToolTip(plain_tooltip(text))


def chain_focus(*panes: TablePane) -> None:
    """Have Tab visit the controls as they stand, rather than as they were added."""
    controls: list[QWidget] = []
    for pane in panes:
        items = map(pane.bar.itemAt, range(pane.bar.count()))
        controls += [widget for item in items if item and (widget := item.widget())]
        controls.remove(pane.caption)
        controls.append(pane.view)
    for first, second in pairwise(controls):
        QWidget.setTabOrder(first, second)
