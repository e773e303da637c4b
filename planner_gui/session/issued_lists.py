"""Whether the depots' lists still match the plan, and what has changed."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QToolButton, QWidget

from planner_gui.frame.document import Change
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.list_view import ListView
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.widgets.form_dialog import FormDialog
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from solver.exporting.lists.batch import Batch, counted_changes
from solver.exporting.lists.changes import changes_since
from solver.issued import Issued
from solver.text import day, tr, tr_count

_DELAY_MILLISECONDS = 300  # so that a run of edits is compared once


class IssuedSign(QToolButton):
    """In the status bar, once lists have been issued."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(autoRaise=True)
        self._document = shell.document
        self.setFixedHeight(self.fontMetrics().height() + 4)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self._compare)
        self._worker = Worker(self)
        self._worker.succeeded.connect(self._show)
        shell.statusBar().addPermanentWidget(self)
        shell.document.changed.connect(self._follow)
        self.hide()

    def _follow(self, change: Change) -> None:
        if change.before.issued is not change.after.issued:
            self._worker.abandon()
            self._compare()
            self._worker.finish()
            self.setVisible(change.after.issued is not None)
        elif change.after.issued and change.figures:
            self._timer.start()

    def _compare(self) -> None:
        issued, evaluation = self._document.project.issued, self._document.evaluation
        if self._worker.busy:
            self._timer.start()
        elif issued:
            self._worker.start(lambda *_: (issued, len(changes_since(issued, evaluation))))

    def _show(self, compared: tuple[Issued, int]) -> None:
        issued, count = compared
        if count:
            text = tr("Issued lists are out of date: {changes}", changes=counted_changes(count))
            self.setText(f"\N{WARNING SIGN} {text}")
        else:
            self.setText(tr("Lists up to date: revision {revision}", revision=issued.revision))
        font = self.font()
        font.setBold(bool(count))
        self.setFont(font)
        self.setToolTip(plain_tooltip(_when_issued(issued)))


class ChangesDialog(FormDialog):
    def __init__(self, parent: QWidget, batch: Batch, since: Issued) -> None:
        super().__init__(parent, tr("Changes for the depots"), tr("Export the changes…"))
        self.reject_button.setText(tr("Close"))
        self.accept_button.setEnabled(bool(batch.lists))
        summary = [_when_issued(since)]
        if batch.lists:
            summary.append(
                tr_count(
                    "{count} depot needs its changes, as revision {revision}.",
                    "{count} depots need their changes, as revision {revision}.",
                    len(batch.lists),
                    revision=batch.issued.revision,
                )
            )
        self.view = ListView(tr("Changes for the depots"), 5, several=True)
        self.view.show_sheet(_sheet(batch))
        line = self.fontMetrics().height()
        self.view.setMinimumSize(60 * line, 22 * line)
        self.form.addRow(PlainLabel(" ".join(summary), wrap=True))
        self.form.addRow(self.view)


def _when_issued(issued: Issued) -> str:
    return tr(
        "Revision {revision} was issued on {date} at {time}.",
        revision=issued.revision,
        date=day(issued.time.date()),
        time=f"{issued.time:%H:%M}",
    )


def _sheet(batch: Batch) -> Sheet:
    rows = [(depot, e) for depot in batch.lists for each in depot.days for e in each.entries]
    entries = [entry for _, entry in rows]
    columns = (
        Column("warehouse", tr("Warehouse"), [depot.warehouse.label for depot, _ in rows]),
        Column("day", tr("Load day"), [entry.load.day for entry in entries], Kind.DATE),
        Column("change", tr("Change"), [entry.change for entry in entries]),
        Column("order", tr("Order"), [entry.number for entry in entries]),
        Column(
            "destination",
            tr("Zone and customer"),
            [entry.destination for entry in entries],
            widest=36,
        ),
        Column("remark", tr("Note"), [" ".join(entry.remark.split()) for entry in entries]),
    )
    nothing = tr("Nothing has changed. The depots' lists match the plan.")
    return Sheet(keys=list(map(str, range(len(rows)))), columns=columns, empty_text=nothing)
