"""The small dialogs of the tables."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from planner_gui.spreadsheet.arrangement import in_sequence
from planner_gui.spreadsheet.cells import shown_text
from planner_gui.spreadsheet.sheet import Column
from planner_gui.widgets.plain import PlainLabel
from planner_gui.widgets.ticks import CheckBox, TickDelegate
from solver.text import number, plain_case, tr, tr_count

_MOST_LISTED = 1000


class Prompt(QDialog):
    """A form that stays open, with the reason, while `submit` refuses it."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.reason = PlainLabel(wrap=True, tone="bad")
        self.form = QFormLayout(self)

    def add_buttons(self, accept_text: str) -> None:
        buttons = QDialogButtonBox()
        buttons.addButton(accept_text, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.form.addRow(self.reason)
        self.form.addRow(buttons)

    def submit(self) -> str:
        """Do the work; the reason if it is refused."""
        return ""

    def accept(self) -> None:
        self.reason.setText(self.submit())
        if self.reason.text():
            self.adjustSize()
        else:
            super().accept()


class ValueDialog(Prompt):
    """One value for one column of all the selected rows."""

    def __init__(
        self,
        parent: QWidget,
        columns: Mapping[int, Column],
        current: int,
        count: int,
        change: Callable[[int, str], str],
    ) -> None:
        super().__init__(parent, tr_count("Change {count} row", "Change {count} rows", count))
        self._columns, self._change = columns, change
        self.column, self.value = QComboBox(), QComboBox()
        self.value.setEditable(True)
        self.value.setCompleter(None)  # type: ignore[arg-type]
        for index, column in columns.items():
            self.column.addItem(column.title, index)
        self.column.setCurrentIndex(max(self.column.findData(current), 0))
        self.column.currentIndexChanged.connect(self._offer_choices)
        self._offer_choices()
        self.form.addRow(tr("&Column"), self.column)
        self.form.addRow(tr("New &value"), self.value)
        self.add_buttons(tr("Apply"))
        self.value.setFocus()

    def submit(self) -> str:
        return self._change(self.column.currentData(), self.value.currentText())

    def _offer_choices(self) -> None:
        choices = self._columns[self.column.currentData()].choices
        self.value.clear()
        self.value.addItems(list(choices(None)) if choices else [])
        self.value.setEditText("")


class FilterDialog(Prompt):
    """Tick the values of a column to keep. While searching, only those found count."""

    def __init__(self, parent: QWidget, column: Column, kept: frozenset[Any] | None) -> None:
        super().__init__(parent, tr("Filter by {column}", column=column.title))
        values = set(column.values)
        self._texts = {v: shown_text(column.kind, v) for v in in_sequence(column.kind, values)}
        self._texts |= {blank: tr("(empty)") for blank in (None, "") if blank in values}
        self._ticked = set(values if kept is None else kept)
        self._found: list[Any] = []
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.everything = CheckBox(tr("Select &all"))
        self.everything.setChecked(kept is None)
        self.list = QListWidget()
        self.list.setItemDelegate(TickDelegate(self.list))
        self._more = PlainLabel(tone="muted", wrap=True)
        for widget in (self.search, self.everything, self.list, self._more):
            self.form.addRow(widget)
        self.add_buttons(tr("Filter"))
        self.search.textChanged.connect(self._fill)
        self.everything.toggled.connect(self._tick_all)
        self.list.itemChanged.connect(self._tick)
        self._fill()

    def kept_values(self) -> frozenset[Any] | None:
        """None where that is all of them."""
        kept = frozenset(self._ticked.intersection(self._found))
        return None if len(kept) == len(self._texts) else kept

    def submit(self) -> str:
        return tr("Tick at least one value.") if self.kept_values() == frozenset() else ""

    def _fill(self) -> None:
        wanted = plain_case(self.search.text().strip())
        self._found = [value for value, text in self._texts.items() if wanted in plain_case(text)]
        self.list.clear()
        for value in self._found[:_MOST_LISTED]:
            item = QListWidgetItem(self._texts[value])
            ticked = value in self._ticked
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
            self.list.addItem(item)
        self._more.setVisible(len(self._found) > _MOST_LISTED)
        self._more.setText(
            tr("The first {count} are listed. Search for others.", count=number(_MOST_LISTED))
        )

    def _tick_all(self, ticked: bool) -> None:
        found = set(self._found)
        self._ticked = self._ticked | found if ticked else self._ticked - found
        self._fill()

    def _tick(self, item: QListWidgetItem) -> None:
        value = self._found[self.list.row(item)]
        if item.checkState() is Qt.CheckState.Checked:
            self._ticked.add(value)
        else:
            self._ticked.discard(value)
