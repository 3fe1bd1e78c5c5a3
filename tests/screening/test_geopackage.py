"""The GeoPackage writer: what it stores, and what it leaves alone."""

import math
import sqlite3
import subprocess
import sys
from contextlib import closing
from types import SimpleNamespace

import numpy as np
import pytest
from shapely import wkt
from shapely.geometry import Point

from levee_screen.screening.errors import InputError
from levee_screen.screening.schema import Column, Table
from levee_screen.screening.storage import database
from levee_screen.screening.storage.geopackage import (
    check_output,
    editing,
    layer_crs,
    layer_names,
    read_rows,
    write_layer,
)
from levee_screen.screening.storage.geopackage_format import WGS84, epsg_code

COLUMNS = (Column("end", "REAL", ""), Column('a "name"', "TEXT", ""), Column("on", "BOOLEAN", ""))
WELLS = Table("wells", "", COLUMNS, "POINT", index="end")
STYLES = [SimpleNamespace(name=name, qml=f"<qgis>{name}</qgis>") for name in ("first", "second")]


def wells(*depths):
    return [{"geometry": Point(depth, -depth), "end": depth} for depth in depths]


def depths(path, layer="wells"):
    return [row["end"] for row in read_rows(path, layer)]


def sql(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return [connection.execute(statement).fetchall() for statement in statements][-1]


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "wells.gpkg"
    write_layer(path, WELLS, wells(1, 2), WGS84, STYLES)
    return path


@pytest.mark.parametrize(
    "text",
    [
        "POINT (1 2)",
        "POINT Z (1 2 3)",
        "LINESTRING Z (0 0 1, 2 3 4)",
        "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
    ],
)
def test_geometry_comes_back_unchanged(tmp_path, text):
    geometry = wkt.loads(text)
    table = Table("shapes", "", (), geometry.geom_type.upper(), geometry.has_z)
    write_layer(tmp_path / "a.gpkg", table, [{"geometry": geometry}, {}], WGS84)
    full, empty = read_rows(tmp_path / "a.gpkg", "shapes")
    assert full["geometry"].wkt == geometry.wkt
    assert empty["geometry"] is None


def test_values_keep_their_types_and_no_number_is_invented(path):
    text = "'); DROP TABLE wells; -- 堤防"
    rows = [{"end": value} for value in (math.nan, -math.inf, None, np.float32(0.5), 0.0)]
    write_layer(path, WELLS, [*rows, {'a "name"': text, "on": np.bool_(False)}], WGS84)
    assert depths(path) == [None, None, None, 0.5, 0.0, None]
    (row,) = read_rows(path, "wells", ["on"], {'a "name"': text})
    assert row["on"] is False


def test_extent_holds_every_geometry(path):
    query = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'wells'"
    assert sql(path, query) == [(1, -2, 2, -1)]


def test_a_reader_holds_no_lock_between_pages(path):
    write_layer(path, WELLS, [{"end": number} for number in range(4500)], WGS84)
    reader = read_rows(path, "wells")
    first = next(reader)
    sql(path, "PRAGMA busy_timeout = 0", "BEGIN EXCLUSIVE", "COMMIT")
    assert [row["end"] for row in (first, *reader)] == list(range(4500))


def test_an_unknown_layer_or_column_is_named(path):
    with pytest.raises(InputError, match="no layer named roads"):
        list(read_rows(path, "roads"))
    with pytest.raises(InputError, match="no column named depth"):
        list(read_rows(path, "wells", where={"depth": 1}))


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ('PROJCS["a",UNIT["metre",1,AUTHORITY["EPSG","9001"]],AUTHORITY["EPSG","6677"]]', 6677),
        ('PROJCS["a",UNIT["m",1,AUTHORITY["EPSG","9001"]]]', None),
        ('PROJCRS["a",CS[Cartesian,2],\n  ID["EPSG",2180]]\n', 2180),
        ('PROJCRS["a",ID["EPSG",2180,URI["urn:x"]],REMARK["see ""[1]"""]]', 2180),
        ('COMPD_CS["a",PROJCS["b"],VERT_CS["c",AUTHORITY["EPSG","6695"]]]', None),
        ('PROJCS["a",AUTHORITY["ESRI","102617"]]', None),
    ],
)
def test_epsg_code_is_that_of_the_whole_crs(text, code):
    assert epsg_code(text) == code


def test_each_layer_keeps_its_own_crs(path):
    systems = {"one": 'LOCAL_CS["one"]', "two": 'LOCAL_CS["two"]', "none": ""}
    for name, crs in systems.items():
        write_layer(path, Table(name, "", (), "POINT"), [], crs)
    assert {name: layer_crs(path, name) for name in systems} == systems
    assert layer_crs(path, "wells") == WGS84


@pytest.mark.parametrize("name", ["a b.gpkg", "堤防 結果.GPKG", "50%25#1.gpkg", "a?mode=ro.gpkg"])
def test_any_file_name_works(tmp_path, name):
    if "?" in name and sys.platform == "win32":
        pytest.skip("Windows allows no ? in a name")
    for depth in (1, 2):
        write_layer(tmp_path / name, WELLS, wells(depth), WGS84)
    assert depths(tmp_path / name) == [2]
    assert [file.name for file in tmp_path.iterdir()] == [name]


def failing_rows():
    yield from wells(7, 8)
    raise KeyboardInterrupt


def test_a_failed_write_changes_nothing(path):
    before = path.read_bytes()
    for target in (path, path.with_name("new.gpkg")):
        with pytest.raises(KeyboardInterrupt):
            write_layer(target, WELLS, failing_rows(), WGS84)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_crash_in_the_middle_of_a_write_is_undone(path):
    script = """
import os, sys
from levee_screen.screening.storage.geopackage import write_layer
from levee_screen.screening.schema import Column, Table
def rows():
    yield from [{"text": "x" * 1000}] * 10_000
    os._exit(9)
write_layer(sys.argv[1], Table("wells", "", (Column("text", "TEXT", ""),)), rows())
"""
    size = path.stat().st_size
    assert subprocess.run([sys.executable, "-c", script, path], cwd=path.parent).returncode == 9
    assert path.stat().st_size > size
    assert depths(path) == [1, 2]


def test_a_full_disk_is_explained_and_changes_nothing(path, monkeypatch):
    connect = database.connect

    def cramped(file):
        connection = connect(file)
        connection.execute("PRAGMA max_page_count = 30")
        return connection

    monkeypatch.setattr(database, "connect", cramped)
    with pytest.raises(InputError, match="disk is too full"):
        write_layer(path, WELLS, [{'a "name"': "x" * 1000}] * 1000, WGS84)
    assert depths(path) == [1, 2]


def test_a_locked_file_is_explained_and_changes_nothing(path, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE", 0.05)
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match="is locked"):
            write_layer(path, WELLS, wells(3), WGS84)
    assert depths(path) == [1, 2]


def test_a_file_open_in_wal_mode_is_updated_in_place(path):
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("PRAGMA journal_mode = WAL")
        other.execute("BEGIN")
        assert other.execute("SELECT count(*) FROM wells").fetchone() == (2,)
        write_layer(path, WELLS, wells(3, 4, 5), WGS84)
        other.execute("COMMIT")
        assert other.execute("SELECT count(*) FROM wells").fetchone() == (3,)


def test_the_journal_of_a_deleted_file_does_not_reach_its_successor(path):
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("PRAGMA journal_mode = WAL")
        other.execute('UPDATE wells SET "end" = 99')
        journal = path.with_name(path.name + "-wal").read_bytes()
    path.unlink()
    path.with_name(path.name + "-wal").write_bytes(journal)
    write_layer(path, WELLS, wells(3), WGS84)
    assert depths(path) == [3]


def test_other_kinds_of_file_are_not_overwritten(tmp_path):
    notes, other = tmp_path / "notes.gpkg", tmp_path / "other.gpkg"
    notes.write_text("field notes " * 100)
    sql(other, "CREATE TABLE accounts (name)")
    for file in (notes, other):
        before = file.read_bytes()
        with pytest.raises(InputError, match="not a GeoPackage"):
            write_layer(file, WELLS, [], WGS84)
        assert file.read_bytes() == before


def test_an_empty_file_counts_as_new(tmp_path):
    (tmp_path / "empty.gpkg").touch()
    write_layer(tmp_path / "empty.gpkg", WELLS, wells(1), WGS84)
    assert depths(tmp_path / "empty.gpkg") == [1]


@pytest.mark.parametrize(
    ("name", "message"), [("a.shp", "ends in .gpkg"), ("nowhere/a.gpkg", "does not exist")]
)
def test_an_impossible_output_is_refused(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        check_output(tmp_path / name, ["wells"])


def test_an_input_is_refused_under_any_of_its_names(path):
    link = path.with_name("link.gpkg")
    link.symlink_to(path)
    for name in (str(link), f"{path}|layername=wells"):
        with pytest.raises(InputError, match="is an input"):
            check_output(path, ["stations"], [name])


def test_a_foreign_layer_with_our_name_is_not_replaced(path):
    sql(path, 'CREATE TABLE "Sites" ("end")', "INSERT INTO Sites VALUES (5)")
    with pytest.raises(InputError, match="layer named sites that Levee Screen did not write"):
        write_layer(path, Table("sites", "", ()), [])
    assert depths(path, "Sites") == [5]


def test_only_the_layers_of_a_result_go_with_it(path):
    with editing(path) as package:
        for name in ("sites", "measures"):
            package.put(Table(name, "", COLUMNS, index="end"), [{"end": 1}], styles=STYLES)
    sql(
        path,
        "ALTER TABLE measures RENAME TO kept",
        "UPDATE gpkg_contents SET table_name = 'kept' WHERE table_name = 'measures'",
    )
    with editing(path) as package:
        package.drop_result()
        package.put(Table("measures", "", COLUMNS, index="end"), [])
    assert sorted(layer_names(path)) == ["kept", "layer_styles", "measures", "wells"]
    assert sql(path, "SELECT DISTINCT f_table_name FROM layer_styles") == [("wells",)]


def test_the_users_styles_survive_and_their_default_stays_the_default(path):
    query = "SELECT styleName, useAsDefault FROM layer_styles ORDER BY styleName"
    write_layer(path, WELLS, [], WGS84, STYLES)
    assert sql(path, query) == [("first", 1), ("second", 0)]
    sql(
        path,
        "INSERT INTO layer_styles (f_table_name, styleName, useAsDefault)"
        " VALUES ('wells', 'mine', 1)",
    )
    write_layer(path, WELLS, [], WGS84, STYLES)
    assert sql(path, query) == [("first", 0), ("mine", 1), ("second", 0)]
