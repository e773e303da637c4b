"""Start the program again, and hand the open work over to it.

The work travels as an autosaved copy, so the usual recovery finds it if the new program never does.
"""

import json
import os
import sys
from pathlib import Path

from PySide6.QtCore import QProcess, QProcessEnvironment

from planner_gui.frame.shell import Shell
from planner_gui.session.autosave import Autosave
from planner_gui.session.autosave_folders import AutosaveFolder
from planner_gui.session.opening import Opener, Opening
from planner_gui.session.saving import Saver
from planner_gui.widgets import dialogs
from solver.errors import InputError
from solver.project import empty_project
from solver.storage.project_file import load_project
from solver.text import tr

_HANDOVER = "DEPOT_PLANNER_HANDOVER"


def restart(shell: Shell) -> None:
    shell.finish_typing()
    saver, autosave = shell.part(Saver), AutosaveFolder()
    try:
        started = start_program(_hand_over(shell, autosave))
    except (OSError, InputError):
        started = False
    if not started:
        autosave.discard()
        text = tr("Depot Planner could not restart itself. Save your work, then start it again.")
        dialogs.warn(shell, text)
        return
    shell.close_guards.remove(saver.may_drop_work)
    shell.close()


def _hand_over(shell: Shell, autosave: AutosaveFolder) -> dict[str, str]:
    saver, project = shell.part(Saver), shell.document.project
    if project == empty_project():
        return {}
    autosave.claim()
    autosave.write(project, saver.origin)
    autosave.release()
    return {_HANDOVER: json.dumps([str(autosave.folder), saver.modified])}


def start_program(variables: dict[str, str]) -> bool:
    environment = QProcessEnvironment.systemEnvironment()
    environment.remove(_HANDOVER)
    # Otherwise the executable would take the new process for a helper of this one.
    environment.insert("PYINSTALLER_RESET_ENVIRONMENT", "1")
    for name, value in variables.items():
        environment.insert(name, value)
    process = QProcess()
    process.setProcessEnvironment(environment)
    process.setProgram(sys.executable)
    if not getattr(sys, "frozen", False):
        process.setArguments(["-m", "planner_gui"])
        process.setWorkingDirectory(str(Path(__file__).resolve().parents[2]))
    started: object = process.startDetached()
    return bool(started[0] if isinstance(started, tuple) else started)


def resume(shell: Shell) -> bool:
    """Take up the work that a restart handed over; True if there was any."""
    try:
        folder, modified = json.loads(os.environ.pop(_HANDOVER))
    except (KeyError, ValueError):
        return False
    autosave = AutosaveFolder(Path(folder))
    try:
        if not autosave.claim():
            return False
        project = load_project(autosave.file)
    except (OSError, InputError):
        autosave.release()
        return False
    shell.part(Opener).show(Opening(project, autosave.origin()))
    if modified:
        shell.part(Autosave).take_over(autosave)
        shell.document.undo_stack.resetClean()
    else:
        autosave.discard()
    return True
