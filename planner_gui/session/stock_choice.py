"""A line above the tables for choosing among the exports of a stock file that holds several."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QToolButton, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.session.opening import Opener, Opening
from planner_gui.widgets.plain import PlainLabel
from solver.text import day, number, tr


class StockChoice(QWidget):
    def __init__(self, shell: Shell, opener: Opener) -> None:
        super().__init__()
        self._opener = opener
        self._opening: Opening | None = None
        self._in_use = 0
        self._label = PlainLabel(tone="warning")
        self.exports = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.exports.setAccessibleName(tr("Stock export"))
        self.exports.activated.connect(self._open_with)
        hide = QToolButton(autoRaise=True)
        hide.setText(tr("Hide"))
        hide.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 2, 0, 0)
        layout.addWidget(self._label)
        layout.addWidget(self.exports)
        layout.addStretch()
        layout.addWidget(hide)
        shell.centre.insertWidget(0, self)
        self.hide()
        opener.opened.connect(self._offer)

    def _offer(self, opening: Opening) -> None:
        loaded = opening.loaded
        several = bool(loaded and len(loaded.stock_exports) > 1 and not loaded.update)
        self._opening = opening if several else None
        self.setVisible(several)
        if loaded is None or not several:
            return
        count = number(len(loaded.stock_exports))
        self._label.setText(tr("The stock file holds {count} exports. In use:", count=count))
        self.exports.clear()
        self.exports.addItems(
            [
                tr("{position}: {first} to {last}", position=n, first=day(first), last=day(last))
                for n, (first, last) in enumerate(loaded.stock_exports, 1)
            ]
        )
        self._in_use = (loaded.stock_export or 1) - 1
        self.exports.setCurrentIndex(self._in_use)

    def _open_with(self, index: int) -> None:
        # The box shows the export in use, and that changes only if the other one opens.
        self.exports.setCurrentIndex(self._in_use)
        if self._opening and self._opening.options and index != self._in_use:
            options = replace(self._opening.options, stock_export=index + 1)
            self._opener.open(self._opening.paths, options)
