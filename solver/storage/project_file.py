"""The project file: an SQLite database that holds a whole `Project`.

The database is built and read in memory. SQLite never opens the file itself, so there is no
journal or lock to go wrong on a shared drive, and opening cannot change a byte.
"""

import hashlib
import json
import sqlite3
from contextlib import closing
from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.project import Project
from solver.storage.atomic import replacing
from solver.storage.file_bytes import read_bytes
from solver.storage.project_rows import project_of, rows_of, with_implied_freeze
from solver.storage.project_schema import (
    Columns,
    Tables,
    definition,
    loaded_rows,
    schema,
    stored_rows,
)
from solver.text import listing, tr
from solver.version import __version__

FORMAT_VERSION = 2
PROJECT_SUFFIX = ".dplan"
APPLICATION_ID = b"DPLN"

# SQLite's header, and where it keeps the user version and the application id.
_SQLITE = b"SQLite format 3\0"
_VERSION_BYTES, _APPLICATION_BYTES = slice(60, 64), slice(68, 72)
_ROWS_AT_ONCE = 5000
_DAMAGE = (sqlite3.Error, ValueError, TypeError, LookupError, OverflowError, InputError)


class _UnknownDataError(Exception):
    """Its arguments name the tables and columns that opening and saving would lose."""


def is_project(head: bytes, path: Path) -> bool:
    """The name only decides for a project too damaged to be known by its first bytes."""
    if head.startswith(_SQLITE) and head[_APPLICATION_BYTES] == APPLICATION_ID:
        return True
    looks_binary = b"\0" in head or _SQLITE.startswith(head)
    return looks_binary and path.suffix.lower() == PROJECT_SUFFIX


def save_project(path: str | Path, project: Project) -> None:
    with replacing(path) as temporary:
        write_project(temporary, project)


def write_project(path: Path, project: Project) -> None:
    known, given = schema(), rows_of(project)
    tables = {table: stored_rows(known[table], given.get(table, ())) for table in known}
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"PRAGMA application_id = {int.from_bytes(APPLICATION_ID)}")
        database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        database.execute("CREATE TABLE about (written_by TEXT NOT NULL, checksum TEXT NOT NULL)")
        about = (f"Depot Planner {__version__}", _checksum(tables))
        database.execute("INSERT INTO about VALUES (?, ?)", about)
        for table, rows in tables.items():
            database.execute(definition(table, known[table]))
            slots = ", ".join("?" * len(known[table]))
            database.executemany(f"INSERT INTO {table} VALUES ({slots})", rows)
        database.commit()
        path.write_bytes(database.serialize())


def load_project(path: str | Path) -> Project:
    place = Place(str(path))
    data = read_bytes(Path(path))
    if not data.startswith(_SQLITE) or data[_APPLICATION_BYTES] != APPLICATION_ID:
        cause = tr("This is not a Depot Planner project, or its start is damaged.")
        raise InputError(Notice(cause, place))
    if (version := int.from_bytes(data[_VERSION_BYTES])) > FORMAT_VERSION:
        cause = tr(
            "This project was saved by a newer Depot Planner (format {found}; this one reads up "
            "to {known}). Update the program to open it.",
            found=version,
            known=FORMAT_VERSION,
        )
        raise InputError(Notice(cause, place))
    try:
        project = project_of(_loaded_tables(data))
        return with_implied_freeze(project) if version == 1 else project
    except _UnknownDataError as error:
        cause = tr(
            "This project holds data that this Depot Planner does not know ({names}). A newer one "
            "saved it, or another program changed it. Update the program to open it.",
            names=listing(error.args, 5),
        )
        raise InputError(Notice(cause, place)) from None
    except _DAMAGE as error:
        cause = tr(
            "This project is damaged, cut off or changed by another program. It was left as it "
            "is; open a backup or an earlier copy."
        )
        raise InputError(Notice(cause, place)) from error


def _loaded_tables(data: bytes) -> Tables:
    """Every known table: one that an older file lacks is empty."""
    known = schema()
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(data)
        database.execute("PRAGMA trusted_schema = OFF")
        database.execute("PRAGMA cell_size_check = ON")
        held = _held_columns(database, known)
        rows = {t: database.execute(f"SELECT * FROM {t} ORDER BY rowid").fetchall() for t in held}
        # SQLite does not notice a changed byte inside a value.
        if database.execute("SELECT checksum FROM about").fetchall() != [(_checksum(rows),)]:
            raise ValueError("the checksum differs")
    return {t: loaded_rows(known[t], held.get(t, ()), rows.get(t, ())) for t in known}


def _held_columns(database: sqlite3.Connection, known: dict[str, Columns]) -> dict[str, list[str]]:
    # A view in a table's place could run for ever.
    present = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
    tables = [name for (name,) in present if not str(name).startswith("sqlite_")]
    tables.remove("about")
    unknown = [str(table) for table in tables if table not in known]
    held = {}
    for table in filter(known.__contains__, tables):
        held[table] = [row[1] for row in database.execute(f"PRAGMA table_xinfo({table})")]
        names = {column.name for column in known[table]}
        unknown += [f"{table}.{name}" for name in held[table] if name not in names]
    if unknown:
        raise _UnknownDataError(*unknown)
    return held


def _checksum(tables: Tables) -> str:
    """Of the tables as JSON with sorted keys. In pieces, as the encoder holds up other threads."""
    digest = hashlib.sha256(b"{")
    for position, (table, rows) in enumerate(sorted(tables.items())):
        digest.update(f"{', ' if position else ''}{json.dumps(table)}: [".encode())
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            piece = rows[start : start + _ROWS_AT_ONCE]
            text = json.dumps(piece, default=list, check_circular=False)[1:-1]
            digest.update(f"{', ' if start else ''}{text}".encode())
        digest.update(b"]")
    digest.update(b"}")
    return digest.hexdigest()
