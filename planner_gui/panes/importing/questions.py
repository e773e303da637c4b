"""What the files leave open, each with its possible answers. An answered one can be changed."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from planner_gui.widgets.plain import PlainLabel
from solver.errors import Notice
from solver.importing import Loaded, Question
from solver.text import day, mark, tr

_ASKED = {
    "date_order": mark("How are the dates in {file} written?"),
    "decimal": mark("How are the numbers in {file} written?"),
    "encoding": mark("Which spelling is right in {file}?"),
    "stock_holds_remedies": mark("Does {file} already hold the accepted transfers and purchases?"),
}


class Questions(QWidget):
    answered = Signal(str, str, str)  # topic, file, answer
    export_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[tuple[str, str], QComboBox] = {}
        self.exports: QComboBox | None = None
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)

    def ask(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            if isinstance(notice, Question) and notice.answers:
                key = notice.topic, notice.place.file
                if key not in self.boxes:
                    self.boxes[key] = self._add_question(notice)

    def offer_exports(self, loaded: Loaded | None) -> None:
        if self.exports or not loaded or len(loaded.stock_exports) < 2:
            return
        spans = {
            n: tr("{position}: {first} to {last}", position=n, first=day(first), last=day(last))
            for n, (first, last) in enumerate(loaded.stock_exports, start=1)
        }
        self.exports = self._add_row(tr("Which export of the stock file?"), spans)
        self.exports.setCurrentIndex((loaded.stock_export or 1) - 1)
        self.exports.activated.connect(lambda index: self.export_chosen.emit(index + 1))

    def _add_question(self, question: Question) -> QComboBox:
        topic, file = question.topic, question.place.file
        box = self._add_row(tr(_ASKED[topic], file=Path(file).name), dict(question.answers))
        box.setPlaceholderText(tr("Choose…"))
        box.setCurrentIndex(-1)
        box.activated.connect(lambda: self.answered.emit(topic, file, box.currentData()))
        box.setFocus()
        return box

    def _add_row(self, text: str, answers: Mapping[str, str] | Mapping[int, str]) -> QComboBox:
        box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        box.setAccessibleName(text)
        for value, meaning in answers.items():
            box.addItem(meaning, value)
        self._form.addRow(PlainLabel(text, tone="warning"), box)
        box.show()
        return box
