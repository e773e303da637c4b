"""The table commands with their names and keys, and the menus that offer them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QKeyCombination, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu

from planner_gui.spreadsheet import commands
from planner_gui.spreadsheet.editable_grid import EditableGrid
from solver.text import mark, tr

_Key = QKeySequence.StandardKey


class Command(NamedTuple):
    name: str
    text: str
    run: Callable[[EditableGrid], object]
    keys: tuple[QKeySequence.StandardKey | str, ...] = ()
    needs: str = ""  # a field of the sheet's `Editing`

    def suits(self, view: EditableGrid) -> bool:
        if not self.needs:
            return bool(view.sheet.columns)
        return bool(view.store and getattr(view.sheet.editing, self.needs, None))

    def shortcuts(self) -> list[QKeySequence]:
        return [
            sequence
            for key in self.keys
            for sequence in (
                [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
            )
        ]


GROUPS = (
    (
        Command("cut", mark("Cu&t"), commands.cut, (_Key.Cut,), "write"),
        Command("copy", mark("&Copy"), commands.copy, (_Key.Copy,)),
        Command(
            "copy_with_headers",
            mark("Copy with &headers"),
            commands.copy_with_headers,
            ("Ctrl+Shift+C",),
        ),
        Command("paste", mark("&Paste"), commands.paste, (_Key.Paste,), "write"),
        Command("clear", mark("Cl&ear"), commands.clear, ("Del", "Backspace"), "write"),
        Command("fill_down", mark("Fill &down"), commands.fill_down, ("Ctrl+D",), "write"),
        Command(
            "change_rows",
            mark("Chan&ge selected rows…"),
            commands.change_selected_rows,
            ("Ctrl+H",),
            "write",
        ),
    ),
    (
        Command("add_row", mark("&Add row"), commands.add_row, ("Ctrl++", "Ins"), "new_row_hint"),
        Command(
            "duplicate_rows",
            mark("Dupl&icate rows"),
            commands.duplicate_rows,
            ("Ctrl+Shift+D",),
            "duplicate",
        ),
        Command("delete_rows", mark("De&lete rows"), commands.delete_rows, ("Ctrl+-",), "delete"),
    ),
    (
        Command("sort_up", mark("&Sort ascending"), commands.sort),
        Command("sort_down", mark("S&ort descending"), partial(commands.sort, descending=True)),
        Command("filter", mark("Filter this colu&mn…"), commands.filter_column, ("Alt+Down",)),
        Command("filter_by", mark("Filter &by selected values"), commands.filter_by_selection),
        Command("clear_filters", mark("Sho&w all rows"), commands.clear_filters, ("Ctrl+Shift+L",)),
        Command("leave_table", mark("Lea&ve the table"), commands.leave, ("F6",)),
    ),
)


def command_for(view: EditableGrid, event: QKeyEvent) -> Command | None:
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    if event.key() == Qt.Key.Key_Plus:  # many keyboards need Shift for it
        modifiers &= ~Qt.KeyboardModifier.ShiftModifier
    if view.editor or (event.text().isalnum() and not modifiers):
        return None
    pressed = QKeySequence(QKeyCombination(modifiers, Qt.Key(event.key())))
    every = (command for group in GROUPS for command in group)
    return next((c for c in every if pressed in c.shortcuts() and c.suits(view)), None)


def cell_menu(view: EditableGrid, own_actions: Sequence[QAction]) -> QMenu:
    menu = _passing_menu(view)
    menu.addActions(own_actions)
    for group in GROUPS:
        menu.addSeparator()
        for command in (command for command in group if command.suits(view)):
            action = menu.addAction(tr(command.text), partial(command.run, view))
            action.setShortcuts(command.shortcuts())
    return menu


def header_menu(view: EditableGrid, index: int) -> QMenu:
    menu = _passing_menu(view)
    menu.addAction(tr("&Sort ascending"), lambda: commands.sort(view, index))
    menu.addAction(tr("S&ort descending"), lambda: commands.sort(view, index, descending=True))
    menu.addAction(tr("Filter this colu&mn…"), lambda: commands.filter_column(view, index))
    menu.addAction(tr("Sho&w all rows"), lambda: commands.clear_filters(view))
    menu.addSeparator()
    menu.addAction(tr("Select this &column"), lambda: view.selectColumn(index))
    return menu


def _passing_menu(view: EditableGrid) -> QMenu:
    menu = QMenu(view)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return menu
