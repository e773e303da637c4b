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
    QWidget,
)

from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.panes.importing.columns import ColumnTable
from planner_gui.panes.importing.lists import NoticeList, TableList
from planner_gui.panes.importing.questions import Questions
from planner_gui.panes.importing.trucks import Pages
from planner_gui.panes.importing.wording import outcome_text, table_hint
from planner_gui.widgets.failures import notices_of
from planner_gui.widgets.plain import PlainLabel
from planner_gui.widgets.ticks import CheckBox, RadioButton
from solver.importing import Loaded, Pasted, Question, ReadOptions, Survey, survey_input
from solver.project import Project
from solver.text import tr
from solver.updating.next_week import is_same_network


class Preview(QDialog):
    """`loaded` is the result of the latest reading, and None while that is under way or faulty."""

    def __init__(
        self, shell: Shell, inputs: Sequence[Path | Pasted], options: ReadOptions, *, updating: bool
    ) -> None:
        super().__init__(shell)
        self.options = options
        self.loaded: Loaded | None = None
        self.mapped: dict[str, dict[str, str]] = {}  # in this dialog, by signature
        self.replans = False  # the planner pressed "Update and re-plan"
        self._can_replan = shell.action("replan_now").isEnabled()
        self._document, self._inputs = shell.document, tuple(inputs)
        week = shell.document.project.week
        self._can_update = bool(week.orders or week.stock)
        self._mode_is_chosen = not self._can_update or options.next_week
        self._is_open = True
        self._worker = Worker(self)
        self._build()
        self._connect()
        into = self.next_choice if options.next_week else self.update_choice
        (into if updating and self._can_update else self.new_choice).setChecked(True)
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
        self.next_choice = RadioButton(tr("Start the ne&xt week"))
        self.next_choice.setToolTip(tr("Keeps the names, prices, rates, rules and settings"))
        self.new_choice = RadioButton(tr("Open as a &new project"))
        self._choices = (self.update_choice, self.next_choice, self.new_choice)
        self.keep_rows = CheckBox(tr("&Keep the rows that the import does not mention"))
        self.keep_rows.setChecked(self.options.keep_other_rows)
        self._buttons = QDialogButtonBox()
        self.import_button = self._buttons.addButton(
            tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.replan_button = self._buttons.addButton(
            tr("Update and re-&plan"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self._buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self._again = QPushButton(tr("Read &again"), autoDefault=False)
        self._again.setToolTip(tr("After you have mended and saved a file"))

        above_columns, modes, bottom = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        above_columns.addWidget(self.hint, 1)
        above_columns.addWidget(self.forget)
        for choice in (*self._choices, self.keep_rows):
            modes.addWidget(choice)
        modes.addStretch()
        bottom.addWidget(self._again)
        bottom.addWidget(self._buttons)
        files = QWidget()
        of_files = QVBoxLayout(files)
        of_files.addWidget(self.tables, 1)
        of_files.addLayout(above_columns)
        of_files.addWidget(self.columns, 2)
        self.pages = Pages(files)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages, 5)
        layout.addWidget(self.questions)
        layout.addWidget(self.notices, 1)
        layout.addLayout(modes)
        layout.addWidget(self.outcome)
        layout.addLayout(bottom)
        for choice in (*self._choices, self.keep_rows):
            choice.setVisible(self._can_update)
        self._again.setVisible(not isinstance(self._inputs[0], Pasted))
        self.forget.hide()
        self.replan_button.hide()
        self.notices.hide()

    def _connect(self) -> None:
        self._worker.succeeded.connect(self._show)
        self._worker.failed.connect(self._fail)
        # A run that ends meanwhile changes the plan that an update builds on.
        self._document.changed.connect(self._read)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.replan_button.clicked.connect(self._accept_and_replan)
        self._again.clicked.connect(self._read)
        self.tables.chosen.connect(self._show_table)
        self.notices.place_chosen.connect(self.tables.choose)
        self.columns.mapped.connect(self._map)
        self.forget.clicked.connect(lambda: self._map(None))
        self.questions.answered.connect(self._answer)
        self.questions.export_chosen.connect(lambda export: self._change(stock_export=export))
        self.keep_rows.toggled.connect(lambda keep: self._change(keep_other_rows=keep))
        for choice in self._choices:
            choice.clicked.connect(self._choose_mode)

    def _choose_mode(self) -> None:
        self._mode_is_chosen = True
        self._change(next_week=self.next_choice.isChecked())

    def _accept_and_replan(self) -> None:
        self.replans = True
        self.accept()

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
        self.replan_button.setEnabled(False)
        self.keep_rows.setEnabled(self.updating)
        self.outcome.setText(tr("Reading…"))
        inputs, options, into = self._inputs, self.options, self._base()
        if self.next_choice.isChecked():
            options = replace(options, keep_other_rows=False)
        self._worker.start(lambda _, stop: survey_input(inputs, options, stop, into=into))

    def _base(self) -> Project | None:
        return None if self.new_choice.isChecked() else self._document.project

    def _fitting_choice(self, survey: Survey) -> RadioButton | None:
        """Part of a week can only update this one. A whole week may be of another business."""
        if self.new_choice.isChecked():
            is_update = survey.is_partial and all(table.kind for table in survey.tables)
            return self.update_choice if is_update else None
        if not survey.is_whole or any(isinstance(each, Question) for each in survey.errors):
            return None
        loaded, week = survey.loaded, self._document.project.week
        return None if loaded and is_same_network(week, loaded.project.week) else self.new_choice

    def _show(self, survey: Survey) -> None:
        fitting = self._fitting_choice(survey)
        if fitting and not fitting.isChecked() and not self._mode_is_chosen:
            fitting.setChecked(True)
            self._read()
            return
        self.loaded = survey.loaded
        self.tables.show_survey(survey)
        self.notices.show_survey(survey)
        self.questions.ask((*survey.errors, *survey.warnings))
        self.questions.offer_exports(survey.loaded)
        self.outcome.setText(outcome_text(survey, self._base()))
        self._show_update(survey.loaded)
        self.import_button.setEnabled(self.loaded is not None)
        self.import_button.setDefault(True)

    def _show_update(self, loaded: Loaded | None) -> None:
        before, update = self._document.project, loaded.update if loaded else None
        if update and update.new_week:
            self.next_choice.setChecked(True)
            self.keep_rows.setEnabled(False)
            # The dates alone made it a new week, so it can be no update.
            self.update_choice.setEnabled(self.options.next_week)
        self.pages.show_update(update, before.plan)
        self.replan_button.setVisible(self._can_replan and self.updating)
        self.replan_button.setEnabled(bool(loaded and loaded.project is not before))

    def _fail(self, error: Exception) -> None:
        self._show(Survey((), frozenset(), None, tuple(notices_of(error)), (), False, False))

    def _show_table(self) -> None:
        if table := self.tables.table:
            self.columns.show_table(table)
            self.hint.setText(table_hint(table))
            self.forget.setVisible(
                bool(table.signature and self.options.columns.get(table.signature))
            )
