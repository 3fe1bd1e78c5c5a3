"""Terrain as it is delivered, given to ``run`` and to ``dem``."""

import json
import pickle
import random
import sqlite3
from contextlib import closing

import numpy as np
import pytest
import rasterio
from gsi_files import gml, zipped
from lidar_files import GEOTRANSFORM, LEVELS, LINE, ascii_grid, colours, grid_text, lem, write

from levee_screen.screening.errors import Feedback, InputError
from levee_screen.screening.storage.provenance import fingerprints
from levee_screen.screening.terrain import grid_text as text_reader
from levee_screen.screening.terrain import tile_set
from levee_screen.standalone.cli import main
from levee_screen.standalone.jobs import read_job

GRID, HEADER = lem()
SWAPPED = "{id},{y:.2f},{x:.2f},{z:.2f},1"
HALVES = {"w.asc": ascii_grid(0, 70), "e.asc": ascii_grid(60)}


def shuffled(lines):
    return random.Random(0).sample(lines, len(lines))


DELIVERIES = {
    "text": {"a_1g.txt": grid_text()},
    "northing first": {"a.txt": grid_text(SWAPPED)},
    "northing first, in no order": {"a.txt": grid_text(SWAPPED, order=shuffled)},
    "no flag": {"a.csv": "点番号,X,Y,標高\n".encode("cp932") + grid_text("{id},{x},{y},{z}")},
    "headed columns": {"a.csv": b"Z,Y,X,id\n" + grid_text("{z},{y},{x},{id}")},
    "no id": {"a.txt": grid_text("{x}\t{y}\t{z}\t0")},
    "xyz in UTF-16": {"a.xyz": grid_text(" {x}  {y}  {z}").decode().encode("utf-16")},
    "decimal commas": {"a.csv": grid_text("{x};{y};{z}").replace(b".", b",")},
    "lem": {"a.lem": GRID, "a.csv": HEADER},
    "its header": {"a.CSV": HEADER, "a.LEM": GRID},
    "lem in nested zips": {
        "a.zip": zipped({"b.zip": zipped({"x/a.lem": GRID, "x/a.csv": HEADER})})
    },
    "text tiles": {
        "t/w.txt": grid_text(columns=range(50)),
        "t/sub/e.txt": grid_text(columns=range(50, 120)),
    },
    "every form": {"t/a.txt": grid_text(), "t/a.lem": GRID, "t/a.csv": HEADER, "t/a.las": b"LASF"},
    "raster tiles": {f"t/{name}": content for name, content in HALVES.items()},
    "zipped rasters": {"標高.zip": zipped({"b.zip": zipped(HALVES), "readme.txt": "Tiles"})},
    "a zip beside its contents": {"t/t.zip": zipped(HALVES), "t/w.asc": HALVES["w.asc"]},
}


@pytest.fixture
def job_on(tmp_path):
    (tmp_path / "line.geojson").write_text(LINE)

    def job_on(dem, values=None, log=None, crs="EPSG:6677"):
        path = write(tmp_path, dem) if isinstance(dem, dict) else dem
        feedback = Feedback(warn=[].append if log is None else log.append)
        return read_job(tmp_path / "line.geojson", path, values, crs=crs, feedback=feedback)

    return job_on


def whole(raster):
    return raster.read(0, 0, raster.width, raster.height)


@pytest.mark.parametrize("files", DELIVERIES.values(), ids=DELIVERIES)
def test_every_delivery_gives_the_same_ground(job_on, files, monkeypatch):
    monkeypatch.setattr(text_reader, "BLOCK", 30_000)
    dem = pickle.loads(pickle.dumps(job_on(files).dem))
    assert dem.geotransform == pytest.approx(GEOTRANSFORM)
    assert rasterio.crs.CRS.from_wkt(dem.crs).to_epsg() == 6677
    assert whole(dem) == pytest.approx(LEVELS, abs=1e-5)
    assert dem.read(55, 7, 20, 3) == pytest.approx(LEVELS[7:10, 55:75], abs=1e-5)


def test_water_and_missing_cells_are_no_ground(job_on):
    lines = grid_text().splitlines()
    lines[0] = lines[0][:-1] + b"-9999"
    del lines[2]
    assert np.isnan(whole(job_on({"a.txt": b"\n".join(lines)}).dem)).nonzero()[1].tolist() == [0, 2]
    levels = LEVELS.copy()
    levels[0, :3] = -999.9, -111.1, -12.3
    grid, header = lem(levels, rows=[0, 2])
    found = whole(job_on({"b.lem": grid, "b.csv": header}).dem)
    np.testing.assert_allclose(found[0, :3], [np.nan, np.nan, -12.3], atol=1e-5)
    assert np.isfinite(found).any(axis=1).nonzero()[0].tolist() == [0, 2]


def test_the_crs_of_a_lidar_grid(job_on):
    def code(files, crs=""):
        return rasterio.crs.CRS.from_wkt(job_on(files, crs=crs).dem.crs).to_epsg()

    assert code({"08jd175_1g.txt": grid_text(SWAPPED, order=shuffled)}) == 6676
    assert code({"a.txt": grid_text()}) == 6677
    assert code({"a.lem": GRID, "a.csv": HEADER}, "EPSG:2451") == 2451
    with pytest.raises(InputError, match="no coordinate reference system"):
        code({"far.txt": grid_text("{x:.2f},1{y:.2f},{z}")})


def image(path, bands):
    transform = rasterio.Affine.from_gdal(*GEOTRANSFORM)
    with rasterio.open(path, "w", "GTiff", 120, 40, 3, "EPSG:6677", transform, "uint8") as file:
        file.write(bands)
    return path


@pytest.mark.parametrize(
    ("code", "named"), [("gsi", None), ("terrarium", None), ("mapbox", "mapbox")]
)
def test_heights_in_colours(job_on, tmp_path, code, named):
    levels = LEVELS - 12
    levels[0, 0] = np.nan if code == "gsi" else 0
    (tmp_path / "t").mkdir()
    path = image(tmp_path / "t" / "tile.tif", colours(levels, code))
    for source in (path, path.parent):
        np.testing.assert_allclose(
            whole(job_on(source, {"dem_colours": named}).dem), levels, atol=0.002
        )


def test_colours_are_never_guessed(job_on, tmp_path):
    with pytest.raises(InputError, match=r"gsi, mapbox.*dem_colours"):
        job_on(image(tmp_path / "a.tif", colours(LEVELS, "mapbox")))
    photo = np.random.default_rng(0).integers(0, 256, (3, 40, 120), dtype="uint8")
    with pytest.raises(InputError, match="a picture"):
        job_on(image(tmp_path / "b.tif", photo))


CLOUD = "\n".join(
    f"{n},{x:.2f},{y:.2f},10,1"
    for n, (x, y) in enumerate(np.random.default_rng(0).random((900, 2)) * 30)
)
FAULTS = {
    "point cloud": {"a.laz": b"LASF"},
    "scattered points": {"a_grd.txt": CLOUD.encode()},
    "not a zip": {"a.7z": b"7z"},
    "a TIN": {"a.xml": b"<LandXML/>"},
    "export its heights to a GeoTIFF": {"a.tif": b"II*\0"},
    "is text, but not a grid": {"a.txt": b"1.5,2.5\n" * 9},
    "needs its header, a.csv": {"a.lem": GRID},
    "lacks 東西方向の点数": {"a.lem": GRID, "a.csv": b"a,1\n"},
    "corners do not fit": {"a.lem": GRID, "a.csv": HEADER.replace(b",120", b",121")},
    "line 40 is not": {"a.lem": GRID[:-50], "a.csv": HEADER},
    "Line 4800 does not hold 5": {"a.txt": grid_text()[:-12]},
    "Line 1 does not hold 5": {"a.txt": grid_text().replace(b"10.0", b"n/a", 1)},
    "line 1 is not": {"a.lem": b"", "a.csv": HEADER},
    "two heights": {"a.txt": grid_text() + b"9999,-8059.5,25029.5,25,1"},
    "same ground": {"t/dsm.asc": ascii_grid(levels=LEVELS + 5), "t/dtm.asc": ascii_grid()},
    "different CRSs": {
        "t/a.lem": GRID,
        "t/a.csv": HEADER,
        "t/b.lem": GRID,
        "t/b.csv": lem(zone=8)[1],
    },
    "No DEM was found": {"t/notes.pdf": b""},
}


@pytest.mark.parametrize("message", FAULTS)
def test_what_cannot_be_read_is_named(job_on, message):
    with pytest.raises(InputError, match=message):
        whole(job_on(FAULTS[message]).dem)


def test_a_damaged_tile_is_named_and_leaves_no_ground(job_on):
    log = []
    dem = job_on({"t/w.asc": HALVES["w.asc"], "t/e.tif": b"II*\0"}, log=log).dem
    assert (dem.width, len(log)) == (70, 1)
    assert "e.tif" in log[0]


def test_few_tiles_stay_in_memory(job_on, monkeypatch):
    monkeypatch.setattr(tile_set, "KEPT_CELLS", 0)
    files = {}
    for first in range(0, 120, 10):
        files[f"t/{first}.lem"], files[f"t/{first}.csv"] = lem(
            LEVELS[:, first : first + 10], first - 8060
        )
    dem = job_on(files).dem
    assert whole(dem) == pytest.approx(LEVELS, abs=1e-5)
    assert len(dem._kept.tiles) == tile_set.ALWAYS_KEPT


def test_a_run_resumes_only_on_the_same_tiles(job_on, tmp_path):
    before = fingerprints(job_on(DELIVERIES["raster tiles"]))
    assert fingerprints(job_on(tmp_path / "t")) == before
    assert fingerprints(job_on({"t/e.asc": ascii_grid(60, levels=LEVELS + 100)})) != before


def run(*arguments):
    return main([str(argument) for argument in arguments])


def test_importing_grid_text(tmp_path, capsys):
    folder = write(tmp_path, {"t/a.txt": grid_text(SWAPPED, order=shuffled)})
    flags = ("dem", folder, "--out", folder / "dem.tif")
    assert run(*flags) == 1
    assert "order of its axes" in capsys.readouterr().err
    assert run(*flags, "--axes", "north_first") == 1
    assert "--crs" in capsys.readouterr().err
    for _ in range(2):
        assert run(*flags, "--axes", "north_first", "--crs", "EPSG:6677") == 0
    with rasterio.open(folder / "dem.tif") as dem:
        assert (dem.transform.to_gdal(), dem.crs.to_epsg()) == (GEOTRANSFORM, 6677)
        assert dem.read(1) == pytest.approx(LEVELS, abs=1e-5)


def test_an_import_never_replaces_one_of_its_tiles(tmp_path, capsys):
    tile = image(tmp_path / "tile.tif", colours(LEVELS, "gsi"))
    before = tile.read_bytes()
    assert run("dem", tmp_path, "--out", tile) == 1
    assert "is an input" in capsys.readouterr().err
    assert tile.read_bytes() == before


def test_gsi_water_stays_empty_and_the_datum_reaches_the_result(tmp_path):
    lidar = gml([1, "内水面,-9999.", "海水面,0.0", "データなし,-9999."], datum="jgd2024")
    members = {"1-DEM5A.xml": lidar, "1-DEM5B.xml": gml([3] * 5, datum="jgd2024")}
    download = write(tmp_path, {"gsi.zip": zipped(members), "line.geojson": LINE.encode()})
    assert run("dem", download, "--out", tmp_path / "dem.tif") == 0
    with rasterio.open(tmp_path / "dem.tif") as dem:
        assert dem.read(1).tolist() == [[1, -9999, -9999], [3, 3, -9999]]
    for dem in (tmp_path / "dem.tif", download):
        flags = ("--lines", tmp_path / "line.geojson", "--out", tmp_path / "result.gpkg")
        assert run("run", "--sections-only", "--dem", dem, *flags) == 0
        with closing(sqlite3.connect(tmp_path / "result.gpkg")) as result:
            (inputs,) = result.execute("SELECT inputs FROM run").fetchone()
        assert json.loads(inputs)["dem"]["datum"] == "JGD2024"
