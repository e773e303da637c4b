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
from solver.storage.project_rows import project_of, rows_of
from solver.storage.project_schema import SCHEMA, Row, Tables, definition, loaded_rows, stored_rows
from solver.text import tr
from solver.version import __version__

FORMAT_VERSION = 1
PROJECT_SUFFIX = ".dplan"
APPLICATION_ID = b"DPLN"

# SQLite's header, and where it keeps the user version and the application id.
_SQLITE = b"SQLite format 3\0"
_VERSION_BYTES, _APPLICATION_BYTES = slice(60, 64), slice(68, 72)
_DAMAGE = (sqlite3.Error, ValueError, TypeError, LookupError, OverflowError, InputError)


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
    tables = {table: stored_rows(table, rows) for table, rows in rows_of(project).items()}
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"PRAGMA application_id = {int.from_bytes(APPLICATION_ID)}")
        database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        database.execute("CREATE TABLE about (written_by TEXT NOT NULL, checksum TEXT NOT NULL)")
        about = (f"Depot Planner {__version__}", _checksum(tables))
        database.execute("INSERT INTO about VALUES (?, ?)", about)
        for table, rows in tables.items():
            database.execute(definition(table))
            slots = ", ".join("?" * len(SCHEMA[table]))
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
        tables = _stored_tables(data)
        return project_of({table: loaded_rows(table, rows) for table, rows in tables.items()})
    except _DAMAGE as error:
        cause = tr(
            "This project is damaged, cut off or changed by another program. It was left as it "
            "is; open a backup or an earlier copy."
        )
        raise InputError(Notice(cause, place)) from error


def _stored_tables(data: bytes) -> Tables:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(data)
        database.execute("PRAGMA trusted_schema = OFF")
        database.execute("PRAGMA cell_size_check = ON")
        # A view in a table's place could run for ever.
        present = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        if not {name for (name,) in present} >= {"about", *SCHEMA}:
            raise ValueError("a table is missing")
        tables = {table: _select(database, table) for table in SCHEMA}
        # SQLite does not notice a changed byte inside a value.
        if database.execute("SELECT checksum FROM about").fetchall() != [(_checksum(tables),)]:
            raise ValueError("the checksum differs")
        return tables


def _select(database: sqlite3.Connection, table: str) -> list[Row]:
    columns = ", ".join(field.name for field in SCHEMA[table])
    return database.execute(f"SELECT {columns} FROM {table} ORDER BY rowid").fetchall()


def _checksum(tables: Tables) -> str:
    text = json.dumps(tables, sort_keys=True, default=list, check_circular=False)
    return hashlib.sha256(text.encode()).hexdigest()
