"""Writing and reading GeoPackage layers, without harm to whatever else the file holds.

An existing file is changed in one transaction, which works while QGIS has it open. A new file
takes its name only when it is whole.
"""

from __future__ import annotations

import math
import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..schema import Row, Table
from . import geopackage_format as gpkg
from .database import (
    column_types,
    connect,
    explained,
    has_table,
    insert,
    insert_statement,
    opened,
    quoted,
    remove_journals,
)

if TYPE_CHECKING:
    from ..styling.result_styles import Style

#: Marks our styles, and begins the description that marks our layers. A description also holds
#: the layer's name, so that a layer which the user has renamed becomes theirs.
OWNER = "Levee Screen"
_PLAIN, _OF_RESULT = OWNER + " layer: ", OWNER + " result: "

_STYLES = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT,
    f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT,
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')))"""
#: Fixed, so that the same input gives the same tables.
_STYLE_TIME = "2000-01-01T00:00:00.000Z"

#: Where the standard, its extensions and GDAL keep notes on a layer.
_REGISTERS = (
    "gpkg_extensions",
    "gpkg_data_columns",
    "gpkg_metadata_reference",
    "gpkg_ogr_contents",
    "gpkg_geometry_columns",
    "gpkg_contents",
)
_PAGE_ROWS = 2000


def same_file(one: str | Path, other: str | Path) -> bool:
    """Whether two paths lead to one existing file, through whatever links."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        return False


def check_output(path: str | Path, layers: Iterable[str], inputs: Iterable[str] = ()) -> None:
    """Raise InputError unless these layers can be written there with nothing lost."""
    path = Path(path)
    # QGIS names a layer of a file as "file|layername=...".
    if any(same_file(path, name) or same_file(path, name.split("|")[0]) for name in inputs):
        text = tr("{path} is an input of this job. Choose another file for the output.")
    elif path.suffix.lower() != ".gpkg" or os.path.isdir(path):
        text = tr("The output {path} must be a GeoPackage file, with a name that ends in .gpkg.")
    elif not os.path.isdir(path.absolute().parent):
        text = tr("The folder of {path} does not exist. Create it, or choose another.")
    else:
        if _has_content(path):
            with opened(path) as database:
                Package(database, path).refuse_foreign(layers)
        return
    raise InputError(text.format(path=path))


@contextmanager
def editing(path: str | Path) -> Iterator[Package]:
    """Open or create a GeoPackage. All the changes are kept or, after any exception, none."""
    path = Path(path)
    check_output(path, ())
    if _has_content(path):
        with opened(path) as database:
            database.execute("BEGIN IMMEDIATE")
            yield Package(database, path)
            database.execute("COMMIT")
        return
    final = path.resolve()
    draft = Path(f"{final}.unfinished")
    with explained(path):
        draft.unlink(missing_ok=True)
        try:
            with closing(connect(draft)) as database:
                database.execute("PRAGMA journal_mode = MEMORY")
                database.execute("BEGIN IMMEDIATE")
                gpkg.create_core_tables(database)
                yield Package(database, path)
                database.execute("COMMIT")
            remove_journals(final)
            draft.replace(final)
        finally:
            draft.unlink(missing_ok=True)


def write_layer(
    path: str | Path, table: Table, rows: Iterable[Row], crs: str = "", styles: Sequence[Style] = ()
) -> None:
    """Write one layer that is no part of a result, to a new or existing file."""
    with editing(path) as package:
        package.put(table, rows, crs, styles, of_result=False)


def _has_content(path: Path) -> bool:
    with explained(path):
        return path.exists() and path.stat().st_size > 0


class Package:
    """A GeoPackage inside the transaction of ``editing``."""

    def __init__(self, database: sqlite3.Connection, path: Path) -> None:
        if not has_table(database, "gpkg_contents"):
            text = tr("{path} is damaged or is not a GeoPackage. Choose another file.")
            raise InputError(text.format(path=path))
        self._database, self._path = database, path

    def put(
        self,
        table: Table,
        rows: Iterable[Row],
        crs: str = "",
        styles: Sequence[Style] = (),
        *,
        of_result: bool = True,
    ) -> None:
        """Add a layer, or replace one that we wrote. ``crs`` is WKT.

        A layer ``of_result`` goes when the next screening is written to the file. Values that a
        row lacks, NaN and infinity are stored as NULL.
        """
        self.drop(table.name)
        database, name = self._database, quoted(table.name)
        srs_id = gpkg.crs_id(database, crs) if table.geometry else None
        fields = [("geom", table.geometry)] if table.geometry else []
        fields += [(column.name, column.type) for column in table.columns]
        declared = "".join(f", {quoted(field)} {kind}" for field, kind in fields)
        database.execute(
            f"CREATE TABLE {name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{declared})"
        )
        extent: list[float] = []
        database.executemany(
            insert_statement(table.name, [field for field, _ in fields]),
            _records(table, rows, srs_id, extent),
        )
        if table.index:
            index = quoted(f"levee_screen_{table.name}_index")
            # A layer that the user has renamed still carries the index of its old name.
            database.execute(f"DROP INDEX IF EXISTS {index}")
            database.execute(f"CREATE INDEX {index} ON {name} ({quoted(table.index)})")
        insert(
            database,
            "gpkg_contents",
            table_name=table.name,
            data_type="features" if table.geometry else "attributes",
            description=(_OF_RESULT if of_result else _PLAIN) + table.name,
            srs_id=srs_id,
            **dict(zip(("min_x", "min_y", "max_x", "max_y"), extent)),
        )
        if table.geometry:
            database.execute(gpkg.GEOMETRY_COLUMNS)
            database.execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)",
                (table.name, table.geometry, srs_id, int(table.has_z)),
            )
        self._put_styles(table, styles)

    def drop(self, layer: str) -> None:
        """Remove a layer that we wrote, if it is there, with our styles but not the user's."""
        database = self._database
        self.refuse_foreign([layer])
        database.execute(f"DROP TABLE IF EXISTS {quoted(layer)}")
        database.execute(f"DROP TABLE IF EXISTS {quoted(f'rtree_{layer}_geom')}")
        for register in _REGISTERS:
            if has_table(database, register):
                database.execute(f"DELETE FROM {register} WHERE table_name = ?", (layer,))  # nosec B608
        if has_table(database, "layer_styles"):
            database.execute(
                "DELETE FROM layer_styles WHERE f_table_name = ? AND owner = ?", (layer, OWNER)
            )

    def drop_result(self) -> None:
        """Remove an earlier result, and the layers derived from it."""
        for layer in self._layers(_OF_RESULT):
            self.drop(layer)

    def refuse_foreign(self, layers: Iterable[str]) -> None:
        """Raise InputError if one of these names belongs to a layer that we did not write."""
        ours = self._layers(_OF_RESULT) + self._layers(_PLAIN)
        for layer in layers:
            if layer not in ours and has_table(self._database, layer):
                text = tr(
                    "{path} has a layer named {layer} that Levee Screen did not write. "
                    "Rename that layer, or choose another file."
                )
                raise InputError(text.format(path=self._path, layer=layer))

    def _layers(self, marker: str) -> list[str]:
        query = "SELECT table_name FROM gpkg_contents WHERE description = ? || table_name"
        return [name for (name,) in self._database.execute(query, (marker,))]

    def _put_styles(self, table: Table, styles: Sequence[Style]) -> None:
        """The first becomes the default, unless the user has saved a default of their own."""
        database = self._database
        if not styles:
            return
        if not has_table(database, "layer_styles"):
            database.execute(_STYLES)
            insert(database, "gpkg_contents", table_name="layer_styles", data_type="attributes")
        query = "SELECT styleName, useAsDefault FROM layer_styles WHERE f_table_name = ?"
        theirs = dict(database.execute(query, (table.name,)))
        for number, style in enumerate(styles):
            if style.name not in theirs:
                insert(
                    database,
                    "layer_styles",
                    f_table_catalog="",
                    f_table_schema="",
                    f_table_name=table.name,
                    f_geometry_column="geom" if table.geometry else "",
                    styleName=style.name,
                    styleQML=style.qml,
                    styleSLD="",
                    useAsDefault=number == 0 and not any(theirs.values()),
                    description=style.name,
                    owner=OWNER,
                    update_time=_STYLE_TIME,
                )


def _records(
    table: Table, rows: Iterable[Row], srs_id: int | None, extent: list[float]
) -> Iterator[list[Any]]:
    """The values to insert. ``extent`` grows to hold each geometry."""
    names = table.names
    for row in rows:
        values = [storable(row.get(name)) for name in names]
        geometry = row.get("geometry")
        if srs_id is None:
            yield values
        elif geometry is None or geometry.is_empty:
            yield [None, *values]
        else:
            bounds = geometry.bounds
            extent[:] = [f(a, b) for f, a, b in zip((min, min, max, max), bounds, extent or bounds)]
            yield [gpkg.encode(geometry, srs_id, bounds), *values]


def storable(value: Any) -> Any:
    """A value as SQLite should hold it: no numpy scalar, and None for NaN and infinity."""
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value


def layer_names(path: str | Path) -> list[str]:
    """The layers and tables of a GeoPackage. Another SQLite file has none."""
    with _reading(path) as database:
        if not has_table(database, "gpkg_contents"):
            return []
        return [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]


def layer_crs(path: str | Path, layer: str) -> str:
    """As WKT, or empty where the layer has none."""
    with _reading(path) as database:
        return gpkg.crs_of(database, layer)


def read_rows(
    path: str | Path,
    layer: str,
    columns: Sequence[str] | None = None,
    where: Mapping[str, Any] | None = None,
    later: Sequence[str] = (),
) -> Iterator[Row]:
    """A layer's rows in order, or those with the values in ``where``, which may be ranges.

    They are read a page at a time, and the file is closed in between. Columns of a ``later``
    format that the layer lacks are read as NULL.
    """
    where = where or {}
    after = -1
    while True:
        with _reading(path) as database:
            types = column_types(database, layer)
            stored = {"geometry" if name == "geom" else name: quoted(name) for name in types}
            stored.update({name: "NULL" for name in later if name not in stored})
            names = [name for name in stored if name != "fid"] if columns is None else columns
            if not types:
                text = tr("{path} has no layer named {layer}.")
                raise InputError(text.format(path=path, layer=layer))
            for name in (*names, *where):
                if name not in stored:
                    text = tr("The layer {layer} of {path} has no column named {column}.")
                    raise InputError(text.format(path=path, layer=layer, column=name))
            selected = "".join(f", {stored[name]}" for name in names)
            conditions, values = _conditions({stored[name]: where[name] for name in where})
            page = database.execute(
                f"SELECT rowid{selected} FROM {quoted(layer)}"  # nosec B608
                f" WHERE rowid > ?{conditions} ORDER BY rowid LIMIT {_PAGE_ROWS}",
                (after, *values),
            ).fetchall()
        converters: dict[str, Any] = {n: bool for n in names if types.get(n) == "BOOLEAN"}
        converters["geometry"] = gpkg.decode
        for record in page:
            row = dict(zip(names, record[1:]))
            for name, convert in converters.items():
                if row.get(name) is not None:
                    row[name] = convert(row[name])
            yield row
        if len(page) < _PAGE_ROWS:
            return
        after = page[-1][0]


def _conditions(where: Mapping[str, Any]) -> tuple[str, list[Any]]:
    text, values = "", []
    for column, value in where.items():
        is_range = isinstance(value, range)
        text += f" AND {column} BETWEEN ? AND ?" if is_range else f" AND {column} IS ?"
        values += [value.start, value.stop - 1] if is_range else [storable(value)]
    return text, values


@contextmanager
def _reading(path: str | Path) -> Iterator[sqlite3.Connection]:
    if not os.path.isfile(path):
        raise InputError(tr("There is no file {path}.").format(path=path))
    with opened(Path(path)) as database:
        yield database
