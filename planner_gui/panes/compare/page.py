"""What the pages of the Compare tab have in common."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from planner_gui.panes.compare.state import Comparing
from planner_gui.plots.picture import save_picture
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column
from planner_gui.spreadsheet.view import SheetView
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from solver.compare.measures import Measure
from solver.text import number, tr


class Page(QWidget):
    """A bar of controls above its content. It is filled only while it is on view."""

    def __init__(self, state: Comparing) -> None:
        super().__init__()
        self.state, self.shell, self.document = state, state.shell, state.document
        self._stale = True
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(4, 4, 4, 2)
        self.column.setSpacing(4)
        self.bar = self.add_bar()
        state.changed.connect(self.refresh)

    def fill(self) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.fill()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self.refresh()

    def add_bar(self) -> QHBoxLayout:
        """Further controls go into the new bar."""
        self.bar = QHBoxLayout()
        self.column.addLayout(self.bar)
        return self.bar

    def add_button(self, text: str, slot: Callable[[], object], tip: str = "") -> QToolButton:
        button = QToolButton(self)
        button.setText(text)
        button.setToolTip(plain_tooltip(tip))
        button.clicked.connect(lambda: slot())
        self.bar.addWidget(button)
        return button

    def add_picture_button(self, picture: Callable[[], QWidget], name: str) -> QToolButton:
        return self.add_button(tr("Save as PNG…"), lambda: save_picture(picture(), name))

    def add_choice(self, caption: str, chosen: Callable[[int], object]) -> QComboBox:
        box, label = QComboBox(self), QLabel(caption)
        box.setAccessibleName(caption)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(8)
        box.activated.connect(chosen)
        label.setBuddy(box)
        self.bar.addWidget(label)
        self.bar.addWidget(box, 3)
        return box

    def add_table(self, table: SheetView, name: str, stretch: int) -> None:
        table.setAccessibleName(name)
        table.verticalHeader().hide()
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        table.setMinimumHeight(7 * self.fontMetrics().height())
        self.column.addWidget(table, stretch)

    def add_sentence(self, tone: str = "") -> PlainLabel:
        label = PlainLabel(wrap=True, tone=tone)
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.column.addWidget(label)
        return label


def offer(box: QComboBox, texts: Sequence[str], current: int) -> None:
    with QSignalBlocker(box):
        if list(texts) != [box.itemText(index) for index in range(box.count())]:
            box.clear()
            box.addItems(list(texts))
        box.setCurrentIndex(current)


def say(label: QLabel, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))


def measure_column(
    measure: Measure, values: Sequence[float], *, signed: bool = False, **more: Any
) -> Column:
    """Its values are cut to cents, which is also what a copy of the table holds."""
    return Column(
        measure.key,
        two_lines(measure.title),
        [round(float(value), 2) for value in values],
        Kind.MONEY,
        display=lambda value: number(value, measure.decimals, signed=signed),
        **more,
    )


def two_lines(title: str) -> str:
    """Broken at the space nearest its middle, to keep a column as narrow as its numbers."""
    spaces = [index for index, letter in enumerate(title) if letter == " "]
    if not spaces:
        return title
    cut = min(spaces, key=lambda index: abs(2 * index - len(title)))
    return f"{title[:cut]}\n{title[cut + 1 :]}"
