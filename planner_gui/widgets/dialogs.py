"""Every blocking question and file dialog. Call them as `dialogs.ask(...)`, so tests can answer."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from planner_gui.widgets.plain import plain_menu_text
from solver.text import tr

_FOLDER_KEY = "last_folder"


def run(dialog: QDialog) -> bool:
    """Show any modal dialog; True if it was accepted."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


def ask(parent: QWidget, text: str, answers: Mapping[str, str], detail: str = "") -> str:
    """The key of the button pressed. The first answer is the default, the last is Escape's."""
    box = _message_box(parent, QMessageBox.Icon.Question, text, detail)
    keys = list(answers)
    roles = [QMessageBox.ButtonRole.AcceptRole] * (len(keys) - 1)
    roles.append(QMessageBox.ButtonRole.RejectRole)
    buttons = [
        box.addButton(plain_menu_text(answers[key]), role)
        for key, role in zip(keys, roles, strict=True)
    ]
    for key, button in zip(keys, buttons, strict=True):
        button.setObjectName(key)
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    run(box)
    pressed = box.clickedButton()
    return pressed.objectName() if pressed else keys[-1]


def warn(parent: QWidget, text: str, detail: str = "") -> None:
    box = _message_box(parent, QMessageBox.Icon.Warning, text, detail)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    run(box)


def open_files(parent: QWidget, title: str, filters: Sequence[str]) -> list[Path]:
    dialog = QFileDialog(parent, title, str(last_folder()), ";;".join(filters))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return _chosen(dialog)


def open_folder(parent: QWidget, title: str, key: str | None = None) -> Path | None:
    """With a `key`, it starts in the folder that was last chosen under that key."""
    dialog = QFileDialog(parent, title, str(last_folder(key)))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    folder = next(iter(_chosen(dialog)), None)
    if folder and key:
        QSettings().setValue(key, str(folder))
    return folder


def save_file(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` maps a suffix (".csv") to its description. A name without one gets the chosen one."""
    suffixes = {f"{text} (*{suffix})": suffix for suffix, text in kinds.items()}
    dialog = QFileDialog(parent, title, str(last_folder()), ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda text: dialog.setDefaultSuffix(suffixes.get(text, "")))
    dialog.selectFile(name)
    path = next(iter(_chosen(dialog)), None)
    if path is None or path.suffix.lower() in kinds:
        return path
    # A name such as "week 27.2" has a dot, so the dialog added no suffix and checked another file.
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    question = tr("{name} already exists. Replace it?", name=path.name)
    answers = {"replace": tr("Replace"), "cancel": tr("Cancel")}
    exists = os.path.lexists(path)  # unlike Path.exists, never raises; the write will say why
    return path if not exists or ask(parent, question, answers) == "replace" else None


def last_folder(key: str | None = None) -> Path:
    """The home folder, if the last one is gone or can no longer be read, as happens to a share."""
    otherwise = last_folder() if key else Path.home()
    folder = Path(str(QSettings().value(key or _FOLDER_KEY, otherwise)))
    try:
        with os.scandir(folder):
            return folder
    except (OSError, ValueError):
        return otherwise


def _chosen(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if run(dialog) else []
    if paths:
        QSettings().setValue(_FOLDER_KEY, str(paths[0].parent))
    return paths


def _message_box(parent: QWidget, kind: QMessageBox.Icon, text: str, detail: str) -> QMessageBox:
    # The detail joins the text, as the box's informative text would be rendered as markup.
    whole = f"{text}\n\n{detail}" if detail else text
    box = QMessageBox(kind, "Depot Planner", whole, QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
