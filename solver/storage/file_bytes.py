"""A file's bytes."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from solver.errors import InputError, Notice, Place
from solver.text import tr

File = Path | bytes  # bytes stand for a file that was unpacked in memory

_CHUNK = 1 << 22

Stamp = tuple[int, int]


def read_bytes(source: File, most: int = -1) -> bytes:
    with opened(source) as file:
        return file.read(most)


def read_chunks(source: File) -> Iterator[bytes]:
    with opened(source) as file:
        while chunk := file.read(_CHUNK):
            yield chunk


def read_lines(source: File, encoding: str) -> Iterator[str]:
    with opened(source) as file:
        yield from io.TextIOWrapper(file, encoding, errors="replace", newline="")


def size_of(source: File) -> int:
    with opened(source) as file:
        return file.seek(0, os.SEEK_END)


def stamp_of(path: Path) -> Stamp | None:
    """It changes when the file is written. None where there is no file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


@contextmanager
def opened(path: File) -> Iterator[BinaryIO]:
    if isinstance(path, bytes):
        yield io.BytesIO(path)
        return
    try:
        if path.is_file() or not path.exists():
            with path.open("rb") as file:
                yield file
            return
        cause = tr("This is not a file.")
    except (FileNotFoundError, NotADirectoryError):
        cause = tr("There is no such file or folder.")
    except PermissionError:
        cause = tr("The file cannot be read: you lack permission, or another program holds it.")
    except OSError as error:
        cause = tr("The file cannot be read: {reason}.", reason=error.strerror or error)
    raise InputError(Notice(cause, Place(str(path))))
