"""The names of the lists in a folder, and the older lists that must not stay beside them."""

import re
import zipfile
import zlib
from collections.abc import Collection
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from solver.errors import Notice, Place
from solver.exporting.formats.names import file_stems
from solver.exporting.headings import in_language
from solver.exporting.lists.batch import Batch
from solver.exporting.lists.sheet import CHECK_MARK
from solver.issued import Issued
from solver.text import listing, tr
from solver.week import Week

# Fixed in both languages, so that either recognises the files of the other.
_FULL = "Loads {date} warehouse {name}", "Cargas {date} almacén {name}"
_CHANGES = (
    "Changes {date} revision {revision} warehouse {name}",
    "Cambios {date} revisión {revision} almacén {name}",
)
_NAME = re.compile(
    r"(?:Loads|Cargas|Changes|Cambios) (\d{4}-\d\d-\d\d) (?:revisi\S+ (\d+) )?.+\.(?:xlsx|pdf)"
)
_CREATORS = tuple("Depot Planner".encode(encoding) for encoding in ("ascii", "utf-16-be"))
_HEAD_BYTES = 1 << 14


class OlderLists(NamedTuple):
    """The `outdated` are this week's, just as the program wrote them. The `doubtful` may not be."""

    outdated: list[Path]
    doubtful: list[Path]


def stems_of(batch: Batch) -> list[str]:
    """The date keeps one week's lists from replacing another's."""
    pattern, issued = in_language(*(_CHANGES if batch.of_changes else _FULL)), batch.issued
    return file_stems(
        pattern.format(date=issued.first_day, revision=issued.revision, name=depot.warehouse.label)
        for depot in batch.lists
    )


def paths_of(folder: Path, batch: Batch) -> list[Path]:
    return [folder / f"{stem}{suffix}" for stem in stems_of(batch) for suffix in (".xlsx", ".pdf")]


def older_lists(
    folder: Path, batch: Batch, week: Week, before: Issued | None, written: Collection[Path]
) -> OlderLists:
    """Changes add to the lists before them. Whole lists replace all that went before."""
    found = OlderLists([], [])
    own_days = {batch.issued.first_day, *([before.first_day] if before else [])}
    new = {_identity(path) for path in written if path.exists()}
    with suppress(OSError):  # a folder may take files and not show them
        for path in sorted(folder.iterdir()):
            first_day, revision = _named(path)
            if not first_day or not path.is_file() or _identity(path) in new:
                continue
            if batch.of_changes and revision < batch.issued.revision:
                continue
            if first_day in own_days:
                (found.outdated if _is_untouched(path) else found.doubtful).append(path)
            elif abs((first_day - week.first_day).days) < max(week.days, 7):
                found.doubtful.append(path)
    return found


def removed(older: OlderLists) -> OlderLists:
    """Delete the outdated lists. One that cannot be deleted joins the doubtful."""
    done = OlderLists([], list(older.doubtful))
    for path in older.outdated:
        try:
            path.unlink(missing_ok=True)
        except OSError:
            done.doubtful.append(path)
        else:
            done.outdated.append(path)
    return done


def notices_about(done: OlderLists) -> list[Notice]:
    notices = []
    if paths := done.outdated:
        cause = tr("Outdated loading lists were removed: {files}.", files=file_names(paths))
        notices.append(Notice(cause, Place(str(paths[0].parent))))
    if paths := done.doubtful:
        cause = tr(
            "Other loading lists are still there, and may hold the same trucks. Remove those that "
            "are outdated: {files}.",
            files=file_names(paths),
        )
        notices.append(Notice(cause, Place(str(paths[0].parent))))
    return notices


def file_names(paths: Collection[Path], most: int = 60) -> str:
    return listing((path.name for path in paths), most)


def was_edited(path: Path) -> bool:
    """Whether a spreadsheet has saved this workbook since, with ticks or remarks perhaps."""
    return path.suffix == ".xlsx" and zipfile.is_zipfile(path) and not _is_untouched(path)


def _named(path: Path) -> tuple[date | None, int]:
    with suppress(ValueError):
        if match := _NAME.fullmatch(path.name):
            return date.fromisoformat(match[1]), int(match[2] or 0)
    return None, 0


def _identity(path: Path) -> str:
    """As the folder spells it, which on Windows may differ by case from the name asked for."""
    return str(path.resolve())


def _is_untouched(path: Path) -> bool:
    """A spreadsheet that saves a workbook moves its texts out of the sheet."""
    with suppress(OSError, zipfile.BadZipFile, zlib.error, KeyError, RuntimeError):
        if path.suffix == ".pdf":
            content = path.read_bytes()
            return content.count(b"%%EOF") == 1 and any(name in content for name in _CREATORS)
        with zipfile.ZipFile(path) as book, book.open("xl/worksheets/sheet1.xml") as sheet:
            return f"<t>{CHECK_MARK}</t>".encode() in sheet.read(_HEAD_BYTES)
    return False
