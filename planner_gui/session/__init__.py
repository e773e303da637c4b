"""A planner's sitting: opening, saving, undoing, and losing nothing in a crash."""

from PySide6.QtGui import QAction, QKeySequence

from planner_gui.frame.shell import Shell
from planner_gui.session.autosave import Autosave
from planner_gui.session.drops import DropTarget
from planner_gui.session.opening import Opener
from planner_gui.session.recent import RecentMenu
from planner_gui.session.recovery import Recovery
from planner_gui.session.saving import Saver
from planner_gui.session.stock_choice import StockChoice
from planner_gui.widgets.plain import plain_menu_text, plain_tooltip
from solver.text import mark, tr

_Key = QKeySequence.StandardKey


def install(shell: Shell) -> None:
    saver = Saver(shell)
    opener = Opener(shell, saver)
    recovery = Recovery(shell, saver, opener, Autosave(shell, saver))
    DropTarget(shell, opener)
    StockChoice(shell, opener)
    menu = shell.menus["file"]
    shell.add_action("file", "new", tr("&New"), opener.new, _Key.New)
    open_files = shell.add_action("file", "open", tr("&Open…"), opener.choose_files, _Key.Open)
    shell.add_action(
        "file", "open_folder", tr("Open &folder…"), opener.choose_folder, "Ctrl+Shift+O"
    )
    menu.addMenu(RecentMenu(shell, saver, opener))
    shell.add_action("file", "open_sample", tr("Open the sample &week"), opener.open_sample)
    shell.add_action("file", "recover", tr("Reco&ver unsaved work…"), recovery.offer_or_explain)
    menu.addSeparator()
    save = shell.add_action("file", "save", tr("&Save"), saver.save, _Key.Save)
    shell.add_action("file", "save_as", tr("Save &as…"), saver.save_as, "Ctrl+Shift+S")
    menu.addSeparator()
    shell.add_tool(open_files, "open", tr("Open"))
    shell.add_tool(save, "save", tr("Save"))
    _install_undo(shell)


def _install_undo(shell: Shell) -> None:
    stack = shell.document.undo_stack
    undo = shell.add_action("edit", "undo", tr("&Undo"), stack.undo, _Key.Undo)
    redo = shell.add_action("edit", "redo", tr("&Redo"), stack.redo)
    # Excel's key, beside the platform's own.
    keys = [QKeySequence("Ctrl+Y"), *QKeySequence.keyBindings(_Key.Redo)]
    redo.setShortcuts(list({key.toString(): key for key in keys}.values()))
    shell.menus["edit"].addSeparator()
    shell.tool_bar.addSeparator()
    shell.add_tool(undo, "undo", tr("Undo"))
    shell.add_tool(redo, "redo", tr("Redo"))
    for action, can_changed, text_changed, text in (
        (undo, stack.canUndoChanged, stack.undoTextChanged, mark("&Undo {step}")),
        (redo, stack.canRedoChanged, stack.redoTextChanged, mark("&Redo {step}")),
    ):
        action.setEnabled(False)
        can_changed.connect(action.setEnabled)
        text_changed.connect(lambda step, action=action, text=text: _name(action, text, step))


def _name(action: QAction, text: str, step: str) -> None:
    action.setText(tr(text, step=plain_menu_text(step)).strip())
    action.setToolTip(plain_tooltip(f"{action.iconText()} {step}".strip()))
