"""The files in a zip. They are unpacked in memory, and their names are never used as paths."""

import io
import zipfile
from collections import Counter
from pathlib import PurePosixPath

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.formats.zipped_sheets import most_unpacked
from solver.importing.reading_log import NotInputError, ReadingLog, ReadingStoppedError
from solver.storage.file_bytes import File, opened
from solver.text import mark, tr

_OF_DOCUMENTS = {"[content_types].xml", "xl/workbook.xml", "content.xml", "mimetype"}
_CHUNK = 1 << 20
_ENCRYPTED = 0x1


def is_archive(file: File, name: str) -> bool:
    """Workbooks and other documents are zips too. The name decides only for a damaged one."""
    with opened(file) as stream:
        if stream.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
            return False
        if stream.seek(0, io.SEEK_END) > limits.MOST_TABLE_BYTES:
            return False  # and it is refused for its size
        try:
            with zipfile.ZipFile(stream) as archive:
                return _OF_DOCUMENTS.isdisjoint(map(str.lower, archive.namelist()))
        except Exception:  # damage shows as many kinds of error
            return name.lower().endswith(".zip")


def files_of_archive(file: File, place: Place, log: ReadingLog) -> dict[str, bytes]:
    """By their names within it."""
    with opened(file) as stream:
        try:
            size = stream.seek(0, io.SEEK_END)
            with zipfile.ZipFile(stream) as archive:
                members = _wanted(archive.infolist())
                _require_unpackable(members, size, place)
                return {_name_of(each): _unpacked(archive, each, log) for each in members}
        except InputError as error:
            raise NotInputError(*error.notices) from None
        except (ReadingStoppedError, MemoryError):
            raise
        except Exception as error:
            raise NotInputError(Notice(tr("The zip is damaged or cut off."), place)) from error


def _name_of(member: zipfile.ZipInfo) -> str:
    steps = member.filename.replace("\\", "/").replace(":", "").split("/")
    return "/".join(step for step in steps if step not in ("", ".", ".."))


def is_hidden_name(name: str) -> bool:
    """Hidden files and Excel's lock files are not worth a warning."""
    return name.startswith((".", "~$")) or name.lower() in ("desktop.ini", "thumbs.db", "__macosx")


def _wanted(members: list[zipfile.ZipInfo]) -> list[zipfile.ZipInfo]:
    """As in a folder, what lies below the week's own files is not read."""
    files = [each for each in members if not each.filename.endswith(("/", "\\")) and _name_of(each)]
    paths = [(PurePosixPath(_name_of(each)), each) for each in files]
    paths = [(path, each) for path, each in paths if not any(map(is_hidden_name, path.parts))]
    counts = Counter(path.parent for path, _ in paths)
    kept = [pair for pair in paths if all(counts[above] < 3 for above in pair[0].parent.parents)]
    return [each for _, each in sorted(kept, key=lambda pair: pair[0])]


def _require_unpackable(members: list[zipfile.ZipInfo], size: int, place: Place) -> None:
    refusal = mark("The file holds more than {limit} files, which is the limit.")
    limits.require(len(members), limits.MOST_ZIPPED_FILES, refusal, place)
    refusal = mark("The zip unpacks to more than {limit} MB, the limit for its size.")
    unpacked = sum(member.file_size for member in members) / limits.MEGABYTE
    limits.require(unpacked, most_unpacked(size) // limits.MEGABYTE, refusal, place)
    if not members:
        raise InputError(Notice(tr("The file is empty."), place))
    if len(set(map(_name_of, members))) < len(members):
        raise zipfile.BadZipFile
    for member in members:
        is_usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        if member.flag_bits & _ENCRYPTED or not is_usual:
            cause = tr(
                "The zip has a password or an unusual packing. Unpack it, and open its files."
            )
            raise InputError(Notice(cause, place))


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo, log: ReadingLog) -> bytes:
    """In pieces, so that a member which lies about its size is stopped at that size."""
    data = io.BytesIO()
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            log.check_stop()
            data.write(chunk)
    return data.getvalue()
