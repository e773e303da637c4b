"""A row of figures with a sentence among them, which makes itself fit the window."""

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QFont, QFontMetrics
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from planner_gui.widgets.plain import PlainLabel, plain_tooltip

NOTHING = "–"
_MARGIN, _COMPACT_MARGIN = 10, 4
_LEAST_ROOM = 120


class Figure(QWidget):
    def __init__(self, caption: str) -> None:
        super().__init__()
        self.caption = PlainLabel(caption, tone="muted")
        self.value = PlainLabel(NOTHING)
        self.value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._column = QVBoxLayout(self)
        self._column.setSpacing(0)
        for label in (self.caption, self.value):
            label.setAlignment(Qt.AlignmentFlag.AlignRight)
            self._column.addWidget(label)
        self.set_compact(False)

    def show_value(self, text: str, tone: str = "") -> None:
        self.value.setText(text)
        self.value.set_tone(tone)

    def set_compact(self, compact: bool) -> None:
        margin = _COMPACT_MARGIN if compact else _MARGIN
        self._column.setContentsMargins(margin, 2, margin, 2)
        self.value.setFont(self._bold(1 if compact else 1.25))

    def full_width(self) -> int:
        """What it takes when it is not compact."""
        value = QFontMetrics(self._bold(1.25)).horizontalAdvance(self.value.text())
        return max(value, self.caption.sizeHint().width()) + 2 * _MARGIN

    def _bold(self, scale: float) -> QFont:
        font = self.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * scale)
        return font


class FigureStrip(QWidget):
    """Short of room, the sentence takes a line of its own, and then the figures shrink."""

    def __init__(self) -> None:
        super().__init__()
        self._figures: list[Figure] = []
        self._rules: dict[Figure, QFrame] = {}
        self._row, self._gap = QHBoxLayout(), QHBoxLayout()
        self._rows = QVBoxLayout(self)
        self._rows.addLayout(self._row)
        for layout in (self._rows, self._row, self._gap):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
        self._gap.addStretch()
        self._compact = False
        self._sentence_rule = _rule()
        self.sentence = PlainLabel(parent=self, wrap=True)
        self.sentence.setContentsMargins(_MARGIN, 0, _MARGIN, 0)
        self.sentence.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        font = self.sentence.font()
        font.setBold(True)
        self.sentence.setFont(font)
        self.setMinimumWidth(1)  # a tool bar would hide all of it, were it too wide
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

    def add_figure(self, caption: str, explanation: str = "") -> Figure:
        figure = Figure(caption)
        figure.setToolTip(plain_tooltip(explanation))
        if self._figures:
            self._rules[figure] = _rule()
            self._row.addWidget(self._rules[figure])
        self._figures.append(figure)
        self._row.addWidget(figure)
        return figure

    def place_sentence(self) -> None:
        """After the figures that are there, and before those to come."""
        self._row.addWidget(self._sentence_rule)
        self._row.addLayout(self._gap, 1)
        self._gap.addWidget(self.sentence, 1)

    def set_shown(self, figure: Figure, shown: bool) -> None:
        figure.setVisible(shown)
        self._rules[figure].setVisible(shown)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit()
        return super().event(event)

    def _fit(self) -> None:
        shown = [figure for figure in self._figures if not figure.isHidden()]
        rule = self._sentence_rule.sizeHint().width()
        spare = self.width() - sum(figure.full_width() + rule for figure in shown)
        if (spare < 0) != self._compact:
            self._compact = spare < 0
            for figure in self._figures:
                figure.set_compact(self._compact)
        two_lines = 2 * self.sentence.fontMetrics().lineSpacing() + 2
        beside = spare > _LEAST_ROOM and self._sentence_height(spare) <= two_lines
        home, other = (self._gap, self._rows) if beside else (self._rows, self._gap)
        if home.indexOf(self.sentence) < 0:
            other.removeWidget(self.sentence)
            home.addWidget(self.sentence, 1)
            self._sentence_rule.setVisible(beside)
        self.sentence.setFixedHeight(two_lines if beside else self._sentence_height(self.width()))

    def _sentence_height(self, width: int) -> int:
        room = QRect(0, 0, max(width - 2 * _MARGIN, 1), 0)
        needed = self.sentence.fontMetrics().boundingRect(
            room, Qt.TextFlag.TextWordWrap, self.sentence.text()
        )
        return needed.height()


def _rule() -> QFrame:
    return QFrame(frameShape=QFrame.Shape.VLine, frameShadow=QFrame.Shadow.Sunken)
