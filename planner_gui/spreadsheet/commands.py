"""What the Edit menu and its keys do to a table."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QItemSelection, QItemSelectionModel
from PySide6.QtGui import QGuiApplication

from planner_gui.spreadsheet.cells import Kind, block_of, block_text, exact_text
from planner_gui.spreadsheet.editable_grid import EditableGrid
from planner_gui.spreadsheet.entry import Texts, header_columns, locked_reason
from planner_gui.spreadsheet.prompts import FilterDialog, ValueDialog
from planner_gui.widgets import dialogs
from solver.errors import InputError
from solver.formula_guard import escape
from solver.text import tr, tr_count


def copy(view: EditableGrid, *, headers: bool = False) -> None:
    """Rows and columns with nothing selected are left out, as Excel does."""
    cells = view.selected_cells()[: len(view.table.rows)]
    positions = np.flatnonzero(cells.any(axis=1))
    rows, block = view.table.rows[positions].tolist(), []
    for index in np.flatnonzero(cells.any(axis=0)).tolist():
        column = view.sheet.columns[index]
        texts = [
            exact_text(column.kind, column.values[row]) if chosen else ""
            for row, chosen in zip(rows, cells[positions, index].tolist(), strict=True)
        ]
        texts = list(map(escape, texts)) if column.kind is Kind.TEXT else texts
        block.append([escape(column.title.splitlines()[-1]), *texts] if headers else texts)
    if block:
        QGuiApplication.clipboard().setText(block_text(zip(*block, strict=True)))


def copy_with_headers(view: EditableGrid) -> None:
    copy(view, headers=True)


def cut(view: EditableGrid) -> None:
    copy(view)
    clear(view)


def paste(view: EditableGrid) -> None:
    try:
        texts = _pasted_texts(view, block_of(QGuiApplication.clipboard().text()))
    except InputError as error:
        view.refusal.explain(str(error))
        return
    shown = len(view.table.rows)
    if view.enter(tr("Paste into {table}", table=_title(view)), texts):
        view.table.draft = {}
        in_place = view.sheet.editing and not view.sheet.editing.naming_columns
        if max(texts) < shown or (in_place and len(view.table.rows) > shown):
            columns = next(iter(texts.values()))
            bottom = min(max(texts), len(view.table.rows) - 1)
            if len(texts) > view.selected_cells().any(axis=1).sum() or len(columns) > 1:
                _select(view, min(texts), min(columns), bottom, max(columns))
    elif texts:
        view.refusal.explain(tr("Nothing was pasted. {reason}", reason=view.refusal.text()))


def clear(view: EditableGrid) -> None:
    """Empty the selected cells, or delete the rows where they are selected whole."""
    cells, editing = view.selected_cells(), view.sheet.editing
    in_sight = [not view.isColumnHidden(index) for index in range(cells.shape[1])]
    if editing and editing.delete and cells.any() and cells[cells.any(axis=1)][:, in_sight].all():
        delete_rows(view)
    else:
        view.enter(tr("Clear cells in {table}", table=_title(view)), view.filling(""))


def fill_down(view: EditableGrid) -> None:
    """Copy each column's top selected cell down; with one selected, the cell above it."""
    cells = view.selected_cells()[: len(view.table.rows)]
    texts: Texts = {}
    for index in np.flatnonzero(cells.any(axis=0)).tolist():
        source, *targets = np.flatnonzero(cells[:, index]).tolist()
        if not targets and source:
            source, targets = source - 1, [source]
        text = view.table.exact_text(source, index)
        for position in targets:
            texts.setdefault(position, {})[index] = text
    view.enter(tr("Fill down in {table}", table=_title(view)), texts)


def change_selected_rows(view: EditableGrid) -> None:
    count = len(view.selected_rows())
    editable = {i: column for i, column in enumerate(view.sheet.columns) if column.editable}
    if not editable:
        view.refusal.explain(locked_reason(view.sheet.columns[view.currentIndex().column()]))
        return

    def change(index: int, text: str) -> str:
        positions = np.flatnonzero(view.selected_cells()[: len(view.table.rows)].any(axis=1))
        name = tr_count(
            "Change {column} in {count} row",
            "Change {column} in {count} rows",
            count,
            column=editable[index].title,
        )
        if view.enter(name, {position: {index: text} for position in positions.tolist()}):
            return ""
        view.refusal.hide()
        return view.refusal.text()

    if count:
        dialogs.run(ValueDialog(view, editable, view.currentIndex().column(), count, change))


def add_row(view: EditableGrid) -> None:
    editing, position = view.sheet.editing, len(view.table.rows)
    assert editing is not None
    view.setFocus()
    if add := editing.add:
        like = view.table.row_at(view.currentIndex().row())
        view.attempt(tr("Add to {table}", table=editing.title), lambda data: add(data, like))
    view.go_to(position, 0)
    if not editing.add:
        view.edit(view.currentIndex())


def duplicate_rows(view: EditableGrid) -> None:
    editing, rows, shown = view.sheet.editing, view.selected_rows(), len(view.table.rows)
    if rows and editing and (duplicate := editing.duplicate):
        name = tr_count(
            "Duplicate {count} row in {table}",
            "Duplicate {count} rows in {table}",
            len(rows),
            table=editing.title,
        )
        if view.attempt(name, lambda data: duplicate(data, rows)):
            view.go_to(shown, max(view.currentIndex().column(), 0))
            _select(view, shown, 0, len(view.table.rows) - 1, len(view.sheet.columns) - 1)


def delete_rows(view: EditableGrid) -> None:
    editing, rows = view.sheet.editing, view.selected_rows()
    if rows and editing and (delete := editing.delete):
        question = editing.delete_question(rows) if editing.delete_question else ""
        answers = {"delete": tr("Delete"), "cancel": tr("Cancel")}
        if question and dialogs.ask(view, question, answers) != "delete":
            return
        first = int(view.selected_cells().any(axis=1).argmax())
        column = max(view.currentIndex().column(), 0)
        name = tr_count(
            "Delete {count} row from {table}",
            "Delete {count} rows from {table}",
            len(rows),
            table=editing.title,
        )
        if view.attempt(name, lambda data: delete(data, rows)):
            view.go_to(max(min(first, len(view.table.rows) - 1), 0), column)


def filter_column(view: EditableGrid, index: int | None = None) -> None:
    column = view.sheet.columns[max(view.currentIndex().column(), 0) if index is None else index]
    filters = dict(view.arrangement.filters)
    dialog = FilterDialog(view, column, filters.pop(column.key, None))
    if dialogs.run(dialog):
        if (kept := dialog.kept_values()) is not None:
            filters[column.key] = kept
        view.arrange(replace(view.arrangement, filters=filters))


def filter_by_selection(view: EditableGrid) -> None:
    if view.currentIndex().isValid() and (rows := view.selected_rows()):
        column = view.sheet.columns[view.currentIndex().column()]
        kept = frozenset(column.values[row] for row in rows)
        filters = {**view.arrangement.filters, column.key: kept}
        view.arrange(replace(view.arrangement, filters=filters))


def clear_filters(view: EditableGrid) -> None:
    view.arrange(view.arrangement.widened())


def sort(view: EditableGrid, index: int | None = None, *, descending: bool = False) -> None:
    column = view.sheet.columns[max(view.currentIndex().column(), 0) if index is None else index]
    view.arrange(replace(view.arrangement, sort_key=column.key, descending=descending))


def leave(view: EditableGrid) -> None:
    """Tab moves from cell to cell, so the keyboard needs another way out."""
    by_tab = view.tabKeyNavigation()
    view.setTabKeyNavigation(False)
    view.focusNextChild()
    view.setTabKeyNavigation(by_tab)


def _title(view: EditableGrid) -> str:
    assert view.sheet.editing is not None
    return view.sheet.editing.title


def _select(view: EditableGrid, top: int, left: int, bottom: int, right: int) -> None:
    block = QItemSelection(view.table.index(top, left), view.table.index(bottom, right))
    view.selectionModel().select(block, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def _pasted_texts(view: EditableGrid, block: list[list[str]]) -> Texts:
    editing, shown, count = view.sheet.editing, len(view.table.rows), len(view.sheet.columns)
    assert editing is not None and view.store is not None
    if not block:
        raise InputError(tr("There is nothing to paste. Copy some cells first."))
    cells = view.selected_cells()
    positions, indexes = np.flatnonzero(cells.any(axis=1)).tolist(), cells.any(axis=0)
    if len(block) == len(block[0]) == 1 and cells[:shown].sum() > 1:
        return view.filling(block[0][0])
    current = view.currentIndex()
    top = positions[0] if positions else current.row() if current.isValid() else shown
    left = int(indexes.argmax()) if positions else max(current.column(), 0)
    columns = header_columns(view.sheet, block[0], view.store)
    if columns:
        block = block[1:]
    else:
        columns = [i if i < count else None for i in range(left, left + len(block[0]))]
        if any(cell.strip() for row in block for cell in row[count - left :]):
            raise InputError(tr("Nothing was pasted: the block is wider than the table from here."))
    if editing.naming_columns and set(range(editing.naming_columns)) <= set(columns):
        top, positions = shown, []
    if block and len(positions) > len(block) and len(positions) % len(block) == 0:
        block = block * (len(positions) // len(block))  # it repeats to fill the selection
    else:
        positions = list(range(top, top + len(block)))
    if positions and positions[-1] >= shown and not editing.new_row_hint:
        raise InputError(tr("Nothing was pasted: the block is longer than the table from here."))
    return {
        position: {i: text for i, text in zip(columns, row, strict=True) if i is not None}
        for position, row in zip(positions, block, strict=True)
    }
