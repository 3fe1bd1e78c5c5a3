"""The side file in which finished chunks wait until the whole result can be published."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Literal

from shapely import wkb

from ..errors import InputError
from ..i18n import tr
from ..schema import TABLES, Row
from .database import (
    NotADatabase,
    connect,
    explained,
    has_table,
    insert_statement,
    quoted,
    remove_journals,
)
from .geopackage import storable

#: What to do with the chunks of an interrupted run. ``reuse`` resumes if the inputs are the same
#: and otherwise starts afresh, where ``insist`` refuses. ``discard`` always starts afresh.
Leftover = Literal["reuse", "insist", "discard"]

#: Rows by table name, as lists of plain values in the order of ``_FIELDS``.
Records = dict[str, list[list[Any]]]

_FIELDS = {
    name: [*table.names, *(["geometry"] if table.geometry else [])]
    for name, table in TABLES.items()
    if name != "run"
}


def as_records(rows: Mapping[str, list[Row]]) -> Records:
    """Rows in the compact form in which they leave a worker."""

    def plain(row: Row, name: str) -> Any:
        value = row.get(name)
        return value.wkb if name == "geometry" and value is not None else storable(value)

    return {
        table: [[plain(row, name) for name in names] for row in rows[table]]
        for table, names in _FIELDS.items()
    }


def side_path(output: Path) -> Path:
    return Path(f"{output}.resume")


@contextmanager
def checkpoint(output: Path, identity: dict[str, str], leftover: Leftover) -> Iterator[Checkpoint]:
    """Open an output's side file, and keep other runs out of it.

    It is removed when the block ends well, or has nothing worth resuming.
    """
    path = side_path(output)
    try:
        database = _lock(path)
    except NotADatabase:
        path.unlink()
        remove_journals(path)
        database = _lock(path)
    worthless = False
    try:
        with explained(path), closing(database):
            store = Checkpoint(database, path, identity, leftover)
            try:
                yield store
                worthless = True
            finally:
                worthless = worthless or not store.finished
    finally:
        if worthless:
            path.unlink(missing_ok=True)
            remove_journals(path)


def _lock(path: Path) -> sqlite3.Connection:
    with explained(path):
        database = connect(path)
        try:
            database.execute("PRAGMA busy_timeout = 0")
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            database.execute("PRAGMA synchronous = NORMAL")
            database.execute("BEGIN EXCLUSIVE")
            database.execute("COMMIT")
        except sqlite3.Error:
            database.close()
            raise
        return database


class Checkpoint:
    """``finished`` holds the numbers of the chunks that are safely stored."""

    def __init__(
        self, database: sqlite3.Connection, path: Path, identity: dict[str, str], leftover: Leftover
    ) -> None:
        self._database, self._path = database, path
        self.finished: set[int] = set()
        identity = {**identity, "version": identity["version"] + json.dumps(_FIELDS)}
        if leftover != "discard" and has_table(database, "finished"):
            earlier = dict(database.execute("SELECT name, hash FROM identity"))
            finished = {number for (number,) in database.execute("SELECT chunk FROM finished")}
            changed = [name for name in identity if earlier.get(name) != identity[name]]
            if not changed:
                self.finished = finished
                return
            if finished and leftover == "insist":
                text = tr(
                    "An interrupted run cannot be resumed, because its inputs have changed "
                    "({changed}). To start afresh, add --restart or delete {path}."
                )
                raise InputError(text.format(changed=", ".join(changed), path=path))
        self._start(identity)

    def _start(self, identity: dict[str, str]) -> None:
        database = self._database
        database.execute("BEGIN")
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        for (name,) in tables:
            database.execute(f"DROP TABLE {quoted(name)}")
        database.execute("CREATE TABLE identity (name, hash)")
        database.executemany("INSERT INTO identity VALUES (?, ?)", identity.items())
        database.execute("CREATE TABLE finished (chunk INTEGER PRIMARY KEY)")
        for name, columns in _FIELDS.items():
            database.execute(f"CREATE TABLE {name} (chunk, {', '.join(map(quoted, columns))})")
            database.execute(f"CREATE INDEX {name}_order ON {name} (chunk)")
        database.execute("CREATE UNIQUE INDEX shared_once ON shared_data (key)")
        database.execute("COMMIT")

    def add(self, chunk: int, records: Records) -> None:
        """Store one chunk, whole or not at all."""
        database = self._database
        with explained(self._path):
            database.execute("BEGIN")
            for name, columns in _FIELDS.items():
                statement = insert_statement(name, ["chunk", *columns])
                database.executemany(
                    statement.replace("INSERT", "INSERT OR IGNORE", 1),
                    ([chunk, *record] for record in records[name]),
                )
            database.execute("INSERT INTO finished VALUES (?)", (chunk,))
            database.execute("COMMIT")
        self.finished.add(chunk)

    def rows(self, table: str) -> Iterator[Row]:
        """A table's rows, in an order that does not depend on the order in which chunks came."""
        order = "key" if table == "shared_data" else "chunk, rowid"
        with explained(self._path):
            query = f"SELECT * FROM {quoted(table)} ORDER BY {order}"  # nosec B608
            for record in self._database.execute(query):
                row = dict(zip(_FIELDS[table], record[1:]))
                if row.get("geometry"):
                    row["geometry"] = wkb.loads(row["geometry"])
                yield row
