"""The preview dialog. Every choice reads the input again, so it shows what Import will do."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
)

from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.panes.importing.columns import ColumnTable
from planner_gui.panes.importing.lists import NoticeList, TableList
from planner_gui.panes.importing.questions import Questions
from planner_gui.panes.importing.wording import outcome_text, table_hint
from planner_gui.widgets.failures import notices_of
from planner_gui.widgets.plain import PlainLabel
from planner_gui.widgets.ticks import CheckBox, RadioButton
from solver.importing import Loaded, Pasted, ReadOptions, Survey, survey_input
from solver.text import tr


class Preview(QDialog):
    """`loaded` is the result of the latest reading, and None while that is under way or faulty."""

    def __init__(
        self, shell: Shell, inputs: Sequence[Path | Pasted], options: ReadOptions, *, updating: bool
    ) -> None:
        super().__init__(shell)
        self.options = options
        self.loaded: Loaded | None = None
        self.mapped: dict[str, dict[str, str]] = {}  # in this dialog, by signature
        self._document, self._inputs = shell.document, tuple(inputs)
        week = shell.document.project.week
        self._can_update = bool(week.orders or week.stock)
        self._mode_is_chosen = not self._can_update
        self._is_open = True
        self._worker = Worker(self)
        self._build()
        self._connect()
        (self.update_choice if updating and self._can_update else self.new_choice).setChecked(True)
        self._read()

    @property
    def updating(self) -> bool:
        return self.update_choice.isChecked()

    @property
    def busy(self) -> bool:
        return self._worker.busy

    def stop_reading(self) -> None:
        self._is_open = False
        self._worker.abandon()

    def _build(self) -> None:
        self.setWindowTitle(tr("Import"))
        self.resize(920, 640)
        self.tables, self.columns = TableList(), ColumnTable()
        self.questions, self.notices = Questions(), NoticeList()
        self.hint, self.outcome = PlainLabel(wrap=True), PlainLabel(wrap=True)
        self.forget = QPushButton(tr("&Reset the columns"), autoDefault=False)
        self.update_choice = RadioButton(tr("&Update the open project"))
        self.new_choice = RadioButton(tr("Open as a &new week"))
        self.keep_rows = CheckBox(tr("&Keep the rows that the import does not mention"))
        self.keep_rows.setChecked(self.options.keep_other_rows)
        self._buttons = QDialogButtonBox()
        self.import_button = self._buttons.addButton(
            tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self._buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self._again = QPushButton(tr("Read &again"), autoDefault=False)
        self._again.setToolTip(tr("After you have mended and saved a file"))

        above_columns, modes, bottom = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        above_columns.addWidget(self.hint, 1)
        above_columns.addWidget(self.forget)
        for choice in (self.new_choice, self.update_choice, self.keep_rows):
            modes.addWidget(choice)
        modes.addStretch()
        bottom.addWidget(self.outcome, 1)
        bottom.addWidget(self._again)
        bottom.addWidget(self._buttons)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tables, 2)
        layout.addLayout(above_columns)
        layout.addWidget(self.columns, 4)
        layout.addWidget(self.questions)
        layout.addWidget(self.notices, 2)
        layout.addLayout(modes)
        layout.addLayout(bottom)
        for choice in (self.new_choice, self.update_choice, self.keep_rows):
            choice.setVisible(self._can_update)
        self._again.setVisible(not isinstance(self._inputs[0], Pasted))
        self.forget.hide()
        self.notices.hide()

    def _connect(self) -> None:
        self._worker.succeeded.connect(self._show)
        self._worker.failed.connect(self._fail)
        # A run that ends meanwhile changes the plan that an update builds on.
        self._document.changed.connect(self._read)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._again.clicked.connect(self._read)
        self.tables.chosen.connect(self._show_table)
        self.notices.place_chosen.connect(self.tables.choose)
        self.columns.mapped.connect(self._map)
        self.forget.clicked.connect(lambda: self._map(None))
        self.questions.answered.connect(self._answer)
        self.questions.export_chosen.connect(lambda export: self._change(stock_export=export))
        self.keep_rows.toggled.connect(lambda keep: self._change(keep_other_rows=keep))
        for choice in (self.new_choice, self.update_choice):
            choice.clicked.connect(self._choose_mode)

    def _choose_mode(self) -> None:
        self._mode_is_chosen = True
        self._read()

    def _answer(self, topic: str, file: str, answer: str) -> None:
        self._change(answers={**self.options.answers, (topic, file): answer})

    def _map(self, columns: dict[str, str] | None) -> None:
        """None goes back to what the headers say."""
        if table := self.tables.table:
            earlier = self.options.columns.get(table.signature, {})
            self.mapped[table.signature] = {**earlier, **columns} if columns else {}
            self._change(columns={**self.options.columns, **self.mapped})

    def _change(self, **changes: Any) -> None:
        self.options = replace(self.options, **changes)
        self._read()

    def _read(self) -> None:
        if not self._is_open:
            return
        self.loaded = None
        self.import_button.setEnabled(False)
        self.keep_rows.setEnabled(self.updating)
        self.outcome.setText(tr("Reading…"))
        inputs, options = self._inputs, self.options
        into = self._document.project if self.updating else None
        self._worker.start(lambda _, stop: survey_input(inputs, options, stop, into=into))

    def _show(self, survey: Survey) -> None:
        # A whole week is most likely the next one; part of a week can only update this one.
        is_update = survey.is_partial and all(table.kind for table in survey.tables)
        fitting = self.new_choice if survey.is_whole else self.update_choice if is_update else None
        if fitting and not fitting.isChecked() and not self._mode_is_chosen:
            fitting.setChecked(True)
            self._read()
            return
        self.loaded = survey.loaded
        self.tables.show_survey(survey)
        self.notices.show_survey(survey)
        self.questions.ask((*survey.errors, *survey.warnings))
        self.questions.offer_exports(survey.loaded)
        before = self._document.project if self.updating else None
        self.outcome.setText(outcome_text(survey, before))
        self.import_button.setEnabled(self.loaded is not None)
        self.import_button.setDefault(True)

    def _fail(self, error: Exception) -> None:
        self._show(Survey((), frozenset(), None, tuple(notices_of(error)), (), False, False))

    def _show_table(self) -> None:
        if table := self.tables.table:
            self.columns.show_table(table)
            self.hint.setText(table_hint(table))
            self.forget.setVisible(
                bool(table.signature and self.options.columns.get(table.signature))
            )
