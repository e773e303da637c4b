"""Writing a file whole or not at all."""

import errno
import os
import secrets
import shutil
import stat
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.storage.access_list import copy_access_list
from solver.text import tr

_RENAME_PAUSES = (0.02, 0.1, 0.3)  # seconds


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield an empty file beside `path`, which takes its place if the block ends well."""
    with naming(path):
        target = Path(os.path.realpath(path))  # a link stays a link
        _check_replaceable(target, path)
        temporary = target.with_name(f".{target.stem[:40]}.{secrets.token_hex(4)}.tmp")
        temporary.touch(exist_ok=False)
        try:
            _copy_permissions(target, temporary)
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            _copy_permissions(target, temporary)  # the writer may have made the file anew
            _rename(temporary, target)
        finally:
            with suppress(OSError):
                temporary.unlink()
    _sync_folder(target.parent)


@contextmanager
def naming(path: str | Path) -> Iterator[None]:
    """Name this file in the errors that making its content raises."""
    try:
        yield
    except InputError as error:
        place = Place(str(path))
        named = (each if each.place.file else replace(each, place=place) for each in error.notices)
        raise InputError(*named) from error
    except OSError as error:
        raise InputError(Notice(_cause(error), Place(str(path)))) from error


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """None is renamed into place until all are written."""
    with ExitStack() as renames:
        for path, content in contents.items():
            renames.enter_context(replacing(path)).write_bytes(content)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = tr("The folder cannot be made: {reason}.", reason=error.strerror)
        raise InputError(Notice(cause, Place(str(folder)))) from error


def _rename(temporary: Path, target: Path) -> None:
    """On Windows a virus scanner or the indexer holds a new file for a moment."""
    for pause in _RENAME_PAUSES:
        try:
            temporary.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    temporary.replace(target)


def _check_replaceable(target: Path, shown: str | Path) -> None:
    """A rename would get past a read-only mark, and would replace a device."""
    if not target.exists():
        return
    if not target.is_file():
        cause = tr("Not saved: this is a folder or a device. Choose another name.")
    elif not target.stat().st_mode & stat.S_IWUSR or not os.access(target, os.W_OK):
        cause = tr("Not saved: the file is read-only. Choose another name.")
    elif _is_held(target):
        cause = _held_cause()
    elif marker := _lock_marker(target):
        cause = tr(
            "Not saved: the file is open in Excel or LibreOffice. Close it there, or choose "
            "another name. If it is not open, delete the hidden file {marker} beside it.",
            marker=marker.name,
        )
    else:
        return
    raise InputError(Notice(cause, Place(str(shown))))


def _is_held(target: Path) -> bool:
    """Windows refuses to open what Excel holds. Asking first keeps a set of files together."""
    try:
        target.open("rb+").close()
    except PermissionError:
        return True
    return False


def _lock_marker(target: Path) -> Path | None:
    """Elsewhere a rename would succeed, and the spreadsheet would later save over the export."""
    if sys.platform == "win32":
        return None
    markers = (target.with_name(name) for name in (f"~${target.name}", f".~lock.{target.name}#"))
    return next(filter(os.path.lexists, markers), None)


def _held_cause() -> str:
    return tr(
        "Not saved: the file is protected, or open in another program such as Excel. Close it "
        "there, or choose another name."
    )


def _copy_permissions(target: Path, temporary: Path) -> None:
    # The target may be new, and some shared drives know no permissions.
    with suppress(OSError):
        shutil.copymode(target, temporary)
        if hasattr(os, "chown"):
            os.chown(temporary, -1, target.stat().st_gid)
    with suppress(OSError):
        copy_access_list(target, temporary)


def _sync_folder(folder: Path) -> None:
    """Make the rename outlast a power cut. Windows cannot open a folder, and has no need to."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("Not saved: the disk is full. Free some space, or save somewhere else.")
    if error.errno == errno.EFBIG:
        return tr("Not saved: the file is larger than this disk or account allows.")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("Not saved: the folder does not exist.")
    renaming = error.filename2 is not None
    if error.errno == errno.EBUSY or (renaming and isinstance(error, PermissionError)):
        return _held_cause()
    if error.errno == errno.EROFS or isinstance(error, PermissionError):
        return tr("Not saved: the folder is read-only. Save somewhere else.")
    return tr("Not saved: {reason}.", reason=error.strerror or error)
