"""What the lists of the Remedies tab share: a sentence, a table and a row of buttons."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from planner_gui.panes.remedies.state import Remedying
from planner_gui.printing.forms import write_form
from planner_gui.session.exporting import Exporter
from planner_gui.session.saving import Saver
from planner_gui.spreadsheet.list_view import ListView
from planner_gui.spreadsheet.sheet import Sheet
from planner_gui.widgets import dialogs
from planner_gui.widgets.plain import PlainLabel
from solver.exporting.remedy_lists import write_workbook
from solver.text import tr

if TYPE_CHECKING:
    from solver.exporting.formats.sheets import Sheet as Form


class ListPage(QWidget):
    def __init__(self, state: Remedying, title: str, elastic: int) -> None:
        super().__init__()
        self.state, self.document, self.title = state, state.document, title
        self.note = PlainLabel(wrap=True, tone="muted")
        self.view = ListView(title, elastic, several=True)
        self.bar = QHBoxLayout()
        self._conditions: dict[QPushButton, Callable[[], object]] = {}
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(4, 4, 4, 4)
        self.column.addWidget(self.note)
        self.column.addWidget(self.view, 1)
        self.column.addLayout(self.bar)
        self.view.selectionModel().selectionChanged.connect(self._enable)

    def sheet(self) -> Sheet:
        raise NotImplementedError

    def remark(self) -> str:
        raise NotImplementedError

    def refresh(self) -> None:
        self.view.show_sheet(self.sheet())
        self.note.setText(self.remark())
        self._enable()

    def add_button(
        self, text: str, slot: Callable[[], object], condition: Callable[[], object] = lambda: True
    ) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: slot())
        self.bar.addWidget(button)
        self._conditions[button] = condition
        return button

    def nothing_found(self) -> Sheet:
        if self.state.finder.busy:
            return Sheet(empty_text=tr("Looking for remedies…"))
        if not self.document.project.week.orders:
            return Sheet(empty_text=tr("Open a week first."))
        return Sheet(empty_text=tr("Press “Find remedies”."))

    def export(self, form: "Form") -> None:
        shell = self.state.shell
        name = f"{shell.part(Saver).name} - {form.titles[0].cells[0]}"
        kinds = {".xlsx": tr("Excel workbook"), ".pdf": tr("PDF document")}
        if path := dialogs.save_file(shell, tr("Export the list"), name, kinds):
            write = write_form if path.suffix.lower() == ".pdf" else write_workbook
            shell.part(Exporter).write(path, partial(write, path, form))

    def _enable(self) -> None:
        for button, condition in self._conditions.items():
            button.setEnabled(bool(condition()))
