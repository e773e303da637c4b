"""The preview's two lists: the files and sheets, and what is wrong with them."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from planner_gui.spreadsheet.sheet import GUTTER
from planner_gui.style import theme
from planner_gui.widgets.plain import plain_tooltip
from solver.errors import Notice, Place
from solver.importing import Question, Survey
from solver.importing.recognised import Recognised
from solver.text import number, tr

_PLACE = Qt.ItemDataRole.UserRole


class TableList(QTreeWidget):
    chosen = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._tables: tuple[Recognised, ...] = ()
        self.setAccessibleName(tr("Files and sheets"))
        self.setHeaderLabels([tr("File or sheet"), tr("Taken for"), tr("Rows"), tr("State")])
        self.setRootIsDecorated(False)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.currentItemChanged.connect(self.chosen)

    @property
    def table(self) -> Recognised | None:
        item = self.currentItem()
        return self._tables[self.indexOfTopLevelItem(item)] if item else None

    def show_survey(self, survey: Survey) -> None:
        """The first showing starts at a table that needs attention; later ones stay in place."""
        shown = self.table
        self.blockSignals(True)
        self.clear()
        self._tables = survey.tables
        self.addTopLevelItems([_row(table, survey) for table in survey.tables])
        faulty = [notice.place for notice in survey.errors]
        for place in [*([shown.place] if shown else []), *faulty, *(t.place for t in self._tables)]:
            if self.choose(place):
                break
        self.blockSignals(False)
        self.chosen.emit()

    def choose(self, place: Place) -> bool:
        for index, table in enumerate(self._tables):
            if _concerns(place, table) and (item := self.topLevelItem(index)):
                self.setCurrentItem(item)
                return True
        return False


def _concerns(place: Place, table: Recognised) -> bool:
    return (place.file, place.sheet) == (table.place.file, table.place.sheet)


def _row(table: Recognised, survey: Survey) -> QTreeWidgetItem:
    errors = [notice for notice in survey.errors if _concerns(notice.place, table)]
    if any(isinstance(notice, Question) for notice in errors):
        state, tone = tr("Needs your answer"), "warning"
    elif errors:
        state, tone = tr("Has errors"), "bad"
    elif table.place in survey.used:
        state, tone = tr("Read"), "good"
    else:
        state, tone = tr("Not used"), "muted"
    count = "" if table.count is None else number(table.count)
    item = QTreeWidgetItem([str(_short(table.place)), table.title, count + GUTTER, state])
    item.setToolTip(0, plain_tooltip(str(table.place)))
    item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    item.setForeground(3, theme.colour(tone))
    return item


def _short(place: Place) -> Place:
    return replace(place, file=Path(place.file).name)


class NoticeList(QListWidget):
    place_chosen = Signal(Place)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Errors and warnings"))
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.currentItemChanged.connect(self._lead_to)

    def show_survey(self, survey: Survey) -> None:
        self.clear()
        for notice in survey.errors:
            self._add(notice, tr("Error: {text}", text=_text(notice)), "bad")
        faulty = {notice.place for notice in survey.errors if notice.place.row}
        for notice in (each for each in survey.warnings if each.place not in faulty):
            self._add(notice, tr("Warning: {text}", text=_text(notice)), "warning")
        self.setVisible(self.count() > 0)

    def _add(self, notice: Notice, text: str, tone: str) -> None:
        item = QListWidgetItem(text, self)
        item.setForeground(theme.colour(tone))
        item.setData(_PLACE, notice.place)

    def _lead_to(self, item: QListWidgetItem | None) -> None:
        if item:
            self.place_chosen.emit(item.data(_PLACE))


def _text(notice: Notice) -> str:
    return str(replace(notice, place=_short(notice.place)))
