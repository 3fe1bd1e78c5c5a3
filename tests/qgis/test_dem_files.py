"""Terrain as it is delivered, imported or screened in real QGIS."""

import json

import numpy as np
import pytest
from gsi_files import gml, zipped
from lidar_files import GEOTRANSFORM, LEVELS, LINE, ascii_grid, colours, grid_text, lem, write
from osgeo import gdal
from pdf_reader import page_texts, report
from qgis import processing
from qgis.core import QgsProcessingException, QgsRasterLayer

from levee_screen.screening.result import Result

pytestmark = pytest.mark.usefixtures("project")

GRID, HEADER = lem()
DELIVERIES = {
    "text": {"09jd175_1g.txt": grid_text("{id},{y:.2f},{x:.2f},{z:.2f},1")},
    "lem": {"a.lem": GRID, "a.csv": HEADER},
    "folder": {
        "t/w.txt": grid_text(columns=range(50)),
        "t/e.txt": grid_text(columns=range(50, 120)),
    },
}
RASTERS = {
    "標高.zip": zipped({"b.zip": zipped({"w.asc": ascii_grid(0, 70), "e.asc": ascii_grid(60)})})
}


def imported(tmp_path, source, **inputs):
    place = {"FOLDER": str(source)} if source.is_dir() else {"INPUT": [str(source)]}
    parameters = {"OUTPUT": str(tmp_path / "dem.tif"), **place, **inputs}
    return processing.run("leveescreen:importdem", parameters)["OUTPUT"]


def cells(path):
    dataset = gdal.Open(path)
    return np.frombuffer(dataset.ReadRaster(), np.float32).reshape(dataset.RasterYSize, -1)


def screened(tmp_path, dem, **inputs):
    """On tested clay, where the levee of the lidar files is sound."""
    clay = {"fill_soil": "clay", "fill_cohesion": 15, "fill_friction": 28, "fill_unit_weight": 18}
    strata = "thickness,soil,spt_n,cohesion,friction,unit_weight\n20,clay,10,60,0,17\n"
    write(tmp_path, {"l.geojson": LINE.encode(), "s.csv": strata.encode()})
    (tmp_path / "s.json").write_text(json.dumps(clay))
    files = {
        "CENTRELINES": "l.geojson",
        "SETTINGS": "s.json",
        "STRATA": "s.csv",
        "OUTPUT": "r.gpkg",
    }
    parameters = {name: str(tmp_path / file) for name, file in files.items()}
    parameters.update(DEM=str(dem), LEVEL=12.8, WATER_SIDE=0, LOAD=False, **inputs)
    return Result(processing.run("leveescreen:screen", parameters)["OUTPUT"])


def geotiff(path, bands, kind=gdal.GDT_Float32):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 120, 40, len(bands), kind)
    dataset.SetGeoTransform(GEOTRANSFORM)
    dataset.SetProjection("EPSG:6677")
    dataset.WriteRaster(0, 0, 120, 40, bands.astype(float).tobytes(), buf_type=gdal.GDT_Float64)
    dataset.FlushCache()
    return path


@pytest.mark.parametrize("files", [*DELIVERIES.values(), RASTERS], ids=[*DELIVERIES, "zip"])
def test_importing(tmp_path, files):
    output = imported(tmp_path, write(tmp_path, files), CRS="EPSG:6677")
    assert cells(output) == pytest.approx(LEVELS, abs=1e-5)
    assert gdal.Open(output).GetGeoTransform() == GEOTRANSFORM
    assert QgsRasterLayer(output).crs().authid() == "EPSG:6677"


def test_importing_colours_in_a_named_code(tmp_path):
    tile = geotiff(tmp_path / "a.tif", colours(LEVELS, "mapbox"), gdal.GDT_Byte)
    with pytest.raises(QgsProcessingException, match="gsi, mapbox"):
        imported(tmp_path, tile)
    assert cells(imported(tmp_path, tile, DEM_COLOURS=1)) == pytest.approx(LEVELS, abs=1e-4)


@pytest.mark.parametrize("form", [*DELIVERIES, "colours"])
def test_screening_without_importing(tmp_path, form):
    if form == "colours":
        dem = geotiff(tmp_path / "a.tif", colours(LEVELS, "gsi"), gdal.GDT_Byte)
    else:
        dem = write(tmp_path, DELIVERIES[form])
    (station,) = screened(tmp_path, dem).rows("stations")
    assert (station["verdict"], station["crest_level"]) == ("pass", pytest.approx(14, abs=0.1))


def test_a_point_cloud_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match="point cloud"):
        screened(tmp_path, write(tmp_path, {"a.las": b"LASF"}))


def test_a_dem_that_gdal_has_resampled_cannot_pass(tmp_path):
    fine, coarse = str(geotiff(tmp_path / "a.tif", LEVELS[None])), str(tmp_path / "b.tif")
    gdal.Warp(coarse, fine, xRes=5, yRes=5, resampleAlg="average")
    gdal.BuildVRT(str(tmp_path / "c.vrt"), [coarse], xRes=1, yRes=1, resampleAlg="bilinear")
    (station,) = screened(tmp_path, tmp_path / "c.vrt").rows("stations")
    assert (station["verdict"], station["reason"]) == ("not_assessed", "coarse_dem,resampled_dem")


def test_decimetres_are_suspect_until_the_dialog_names_them(tmp_path):
    dem = geotiff(tmp_path / "dm.tif", np.round(10 * LEVELS[None]))
    assert "unit_suspect" in screened(tmp_path, dem).rows("stations")[0]["flags"]
    assert screened(tmp_path, dem, DEM_UNIT=3).rows("stations")[0]["verdict"] == "pass"


def test_gsi_water_stays_empty_and_the_datum_is_printed(tmp_path):
    lidar = gml([1, "内水面,-9999.", "海水面,0.0"], datum="jgd2024")
    members = {"1-DEM5A.xml": lidar, "1-DEM5B.xml": gml([3] * 5, datum="jgd2024")}
    dem = imported(tmp_path, write(tmp_path, {"gsi.zip": zipped(members)}))
    assert cells(dem).tolist() == [[1, -9999, -9999], [3, 3, -9999]]
    text = "".join(page_texts(report(str(screened(tmp_path, dem).path), tmp_path, SHEETS=0)))
    assert "JGD2024" in text
