"""SQLite connections whose faults reach the user as plain messages.

A database is only ever touched through SQLite. Opening and closing it as an ordinary file would
silently drop the locks that QGIS holds on it in the same process.
"""

from __future__ import annotations

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..errors import InputError
from ..i18n import tr

#: How long to wait for another program to let go of a file, in seconds.
PATIENCE = 10.0


class NotADatabase(InputError):
    """The file is damaged, or of another format."""


def quoted(name: str) -> str:
    """A table or column name that SQL cannot take for anything else."""
    return '"' + name.replace('"', '""') + '"'


def connect(path: Path) -> sqlite3.Connection:
    """Connect with no implicit transactions.

    Readers too open the file for writing where they may, so that SQLite can roll back what a
    crash has left in its journal.
    """
    return sqlite3.connect(path.absolute(), timeout=PATIENCE, isolation_level=None)


@contextmanager
def opened(path: Path) -> Iterator[sqlite3.Connection]:
    """A connection that rolls back whatever was not committed when it closes."""
    with explained(path), closing(connect(path)) as database:
        yield database


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn the faults of a disk or a file into InputError."""
    try:
        yield
    except (sqlite3.DatabaseError, OSError) as error:
        reason = str(error)
        kind = InputError
        if "is locked" in reason:
            text = tr("{path} is locked. Finish any edit or run that uses it, and try again.")
        elif "disk is full" in reason or getattr(error, "errno", None) == errno.ENOSPC:
            text = tr("The disk is too full for {path}. Free some space, and try again.")
        elif "not a database" in reason or "malformed" in reason:
            text = tr("{path} is damaged or is not a GeoPackage. Choose another file.")
            kind = NotADatabase
        elif isinstance(error, (sqlite3.OperationalError, OSError)):
            text = tr(
                "Cannot use {path}: {reason}. Check its permissions and the free disk space, "
                "or choose another file."
            )
        else:
            raise
        raise kind(text.format(path=path, reason=reason)) from error


def has_table(database: sqlite3.Connection, name: str) -> bool:
    query = "SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE"
    return database.execute(query, (name,)).fetchone() is not None


def column_types(database: sqlite3.Connection, table: str) -> dict[str, str]:
    return dict(database.execute("SELECT name, type FROM pragma_table_info(?)", (table,)))


def insert_statement(table: str, names: list[str]) -> str:
    columns, marks = ", ".join(map(quoted, names)), ", ".join("?" * len(names))
    return f"INSERT INTO {quoted(table)} ({columns}) VALUES ({marks})"  # nosec B608


def insert(database: sqlite3.Connection, table: str, **values: object) -> None:
    database.execute(insert_statement(table, list(values)), list(values.values()))


def remove_journals(path: Path) -> None:
    """Remove SQLite's side files. Those of a deleted database would corrupt its successor."""
    for suffix in ("-journal", "-wal", "-shm"):
        Path(f"{path}{suffix}").unlink(missing_ok=True)
