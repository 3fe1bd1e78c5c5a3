"""What the OGC GeoPackage Encoding Standard 1.2 prescribes: core tables, CRSs and geometry."""

from __future__ import annotations

import re
import sqlite3
import struct

import numpy as np
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from .database import column_types, insert

WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)

_SCHEMA = (
    "PRAGMA application_id = 0x47504B47",
    "PRAGMA user_version = 10200",
    """CREATE TABLE gpkg_spatial_ref_sys (
        srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
        organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""",
    """CREATE TABLE gpkg_contents (
        table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
        description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER,
        CONSTRAINT fk_gc_r_srs_id FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id))""",
)

GEOMETRY_COLUMNS = """CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
    table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
    CONSTRAINT pk_geom_cols PRIMARY KEY (table_name, column_name),
    CONSTRAINT uk_gc_table_name UNIQUE (table_name),
    CONSTRAINT fk_gc_tn FOREIGN KEY (table_name) REFERENCES gpkg_contents(table_name),
    CONSTRAINT fk_gc_srs FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys (srs_id))"""

_UNDEFINED = -1
#: CRSs without an EPSG code are numbered from here, as GDAL numbers them.
_FIRST_CUSTOM = 100_000
_TYPES = ("Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon")
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)


def create_core_tables(database: sqlite3.Connection) -> None:
    for statement in _SCHEMA:
        database.execute(statement)
    database.execute(GEOMETRY_COLUMNS)
    _add_crs(database, _UNDEFINED, "NONE", "Undefined Cartesian SRS", "undefined")
    _add_crs(database, 0, "NONE", "Undefined geographic SRS", "undefined")
    crs_id(database, WGS84)


def epsg_code(wkt: str) -> int | None:
    """The code of the CRS as a whole, which closes its WKT, and not that of a datum or unit."""
    ending = r'(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d+)"?[^\[\]]*(?:\[[^\[\]]*\][^\[\]]*)*\]'
    remark = r'(?:\s*,\s*REMARK\["(?:[^"]|"")*"\])?'
    found = re.search(ending + remark + r"\s*\]\s*$", wkt)
    return int(found[1]) if found else None


def crs_id(database: sqlite3.Connection, wkt: str) -> int:
    """The id of a CRS in this file, to which it is added if need be."""
    if not wkt:
        return _UNDEFINED
    epsg = epsg_code(wkt)
    known = database.execute(
        "SELECT srs_id, upper(organization), organization_coordsys_id, definition"
        " FROM gpkg_spatial_ref_sys"
    ).fetchall()
    for number, organization, code, definition in known:
        if definition == wkt or (organization, code) == ("EPSG", epsg):
            return number
    taken = [row[0] for row in known]
    number = epsg if epsg and epsg not in taken else max(_FIRST_CUSTOM, max(taken) + 1)
    name = re.search(r'"([^"]*)"', wkt)
    _add_crs(database, number, "EPSG" if epsg else "NONE", name[1] if name else wkt, wkt, epsg)
    return number


def _add_crs(
    database: sqlite3.Connection,
    number: int,
    organization: str,
    name: str,
    wkt: str,
    code: int | None = None,
) -> None:
    columns = column_types(database, "gpkg_spatial_ref_sys")
    insert(
        database,
        "gpkg_spatial_ref_sys",
        srs_name=name,
        srs_id=number,
        organization=organization,
        organization_coordsys_id=code or number,
        # A file with the WKT 2 extension has a second column that must be filled.
        **{column: wkt for column in columns if column.startswith("definition")},
    )


def crs_of(database: sqlite3.Connection, layer: str) -> str:
    """A layer's CRS as WKT, or empty where it has none."""
    cursor = database.execute(
        "SELECT s.* FROM gpkg_spatial_ref_sys s JOIN gpkg_contents c USING (srs_id)"
        " WHERE c.table_name = ?",
        (layer,),
    )
    row = dict(zip((column[0] for column in cursor.description), cursor.fetchone() or ()))
    texts = (row.get("definition"), row.get("definition_12_063"))
    return next((text for text in texts if text and text != "undefined"), "")


def encode(geometry: BaseGeometry, srs_id: int, bounds: tuple[float, ...]) -> bytes:
    """A geometry blob, with the envelope that lets readers skip what is out of view."""
    west, south, east, north = bounds
    header = struct.pack("<2sBBi4d", b"GP", 0, 0b011, srs_id, west, east, south, north)
    return header + _iso_wkb(geometry)


def decode(blob: bytes) -> BaseGeometry:
    return wkb.loads(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 0b111] :])


def _iso_wkb(geometry: BaseGeometry) -> bytes:
    """Before version 2, shapely marks 3D geometry in a way that the standard does not allow."""
    kind = geometry.geom_type
    head = struct.pack("<BI", 1, _TYPES.index(kind) + 1 + 1000 * geometry.has_z)
    if kind == "Point":
        return head + _points(geometry)[4:]
    if kind == "LineString":
        return head + _points(geometry)
    if kind == "Polygon":
        parts = [_points(ring) for ring in (geometry.exterior, *geometry.interiors)]
    else:
        parts = [_iso_wkb(part) for part in geometry.geoms]
    return head + struct.pack("<I", len(parts)) + b"".join(parts)


def _points(geometry: BaseGeometry) -> bytes:
    points = np.asarray(geometry.coords, dtype="<f8")
    return struct.pack("<I", len(points)) + points.tobytes()
