"""Where autosaved copies are kept: a folder for each running window, locked while it lives."""

import json
import os
import shutil
import uuid
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QStandardPaths

from planner_gui.session.origin import PROJECT_SUFFIX, Origin
from solver.project import Project
from solver.storage.project_file import save_project


def data_folder() -> Path:
    """The program's own data. DEPOT_PLANNER_DATA names another place for it."""
    standard = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(os.environ.get("DEPOT_PLANNER_DATA") or standard)


class AutosaveFolder:
    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or data_folder() / "autosave" / uuid.uuid4().hex
        self.file = self.folder / f"project{PROJECT_SUFFIX}"
        self._origin_file = self.folder / "origin.json"
        self._lock = QLockFile(str(self.folder.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # stale when its process is gone, however old it is

    def claim(self) -> bool:
        """False while another window holds it."""
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.release()

    def write(self, project: Project, origin: Origin) -> None:
        self.folder.mkdir(exist_ok=True)
        described = [origin.name, origin.file and str(origin.file), origin.stamp]
        self._origin_file.write_text(json.dumps(described), encoding="utf-8")
        save_project(self.file, project)

    def origin(self) -> Origin:
        try:
            name, file, stamp = json.loads(self._origin_file.read_text(encoding="utf-8"))
            return Origin(str(name), file and Path(file), stamp and (stamp[0], stamp[1]))
        except (OSError, ValueError, TypeError, LookupError):
            return Origin()  # the work itself may still be whole

    def written(self) -> datetime:
        return datetime.fromtimestamp(self.file.stat().st_mtime)


def claim_abandoned() -> list[AutosaveFolder]:
    """The copies of windows that crashed, newest first. Release those that you do not use."""
    folders = [path for path in (data_folder() / "autosave").glob("*") if path.is_dir()]
    abandoned = []
    for autosave in map(AutosaveFolder, folders):
        if not autosave.claim():
            continue
        if autosave.file.exists():
            abandoned.append(autosave)
        else:
            autosave.discard()
    return sorted(abandoned, key=AutosaveFolder.written, reverse=True)
