from PySide6.QtGui import QGuiApplication

from planner_gui.spreadsheet import commands
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Editing, Sheet
from planner_gui.spreadsheet.view import SheetView
from solver.errors import InputError


class Scores:
    """A store that has nothing to do with planning."""

    def __init__(self, qtbot):
        self.scores, self.view = [3, 5], SheetView(self)
        qtbot.addWidget(self.view)
        self.edit("", list)

    def reader(self, kind, texts, check=None):
        def read(text):
            if not text.isdigit():
                raise InputError("No score.")
            return int(text)

        return read

    def edit(self, name, change):
        def write(scores, changes, added):
            kept = [changes.get(row, {}).get("score", old) for row, old in enumerate(scores)]
            return kept + [entries["score"] for entries in added]

        self.scores = change(self.scores)
        column = Column("score", "Score", self.scores, Kind.WHOLE, editable=True)
        editing = Editing(title="Scores", write=write, new_row_hint="Add")
        self.view.show_sheet(Sheet(keys=range(len(self.scores)), columns=[column], editing=editing))

    def paste(self, position, text):
        QGuiApplication.clipboard().setText(text)
        self.view.go_to(position, 0)
        commands.paste(self.view)


def test_it_edits_any_store(qtbot):
    store = Scores(qtbot)
    store.paste(1, "7\n9\n")
    assert store.scores == [3, 7, 9]


def test_a_refusal_by_the_store_names_the_row_and_changes_nothing(qtbot):
    store = Scores(qtbot)
    store.paste(0, "7\nmany\n")
    assert store.scores == [3, 5]
    assert "row 2" in store.view.refusal.text() and "No score." in store.view.refusal.text()
