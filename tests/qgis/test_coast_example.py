"""The manual's sea dike, rasterised and screened through Processing."""

import json

import numpy as np
import pytest
from coast_example import EXAMPLE, LEVEE
from osgeo import gdal, osr
from qgis import processing
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from levee_screen.screening.result import Result

CELL, EPSG, EAST, NORTH, GROUND = 0.1, 6678, 5000.0, -215_000.0, 2.0

#: Armour that the overflow tests cover, so that erosion does not set the margin.
ARMOUR = {
    "cover": "concrete",
    "treated_strength": 500,
    "treated_width": 1.0,
    "treated_crest_depth": 0.9,
    "treated_toe_width": 5.0,
    "treated_toe_depth": 2.3,
}


def write_dike(path):
    """It runs north, with the sea to the west."""
    offsets = np.arange(-45, 45, CELL) + CELL / 2
    levels = np.tile(GROUND + np.interp(offsets, *LEVEE.ground.T), (300, 1))
    dataset = gdal.GetDriverByName("GTiff").Create(path, len(offsets), 300, 1, gdal.GDT_Float32)
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(EPSG)
    dataset.SetProjection(reference.ExportToWkt())
    dataset.SetGeoTransform((EAST - 45, CELL, 0, NORTH + 25, 0, -CELL))
    dataset.GetRasterBand(1).WriteArray(levels)
    dataset.FlushCache()


@pytest.fixture(scope="module")
def screen(provider, tmp_path_factory):
    folder = tmp_path_factory.mktemp("coast")
    write_dike(str(folder / "dem.tif"))
    lines = QgsVectorLayer(f"LineString?crs=EPSG:{EPSG}", "dike", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING({EAST} {NORTH}, {EAST} {NORTH + 20})"))
    lines.dataProvider().addFeatures([feature])

    def run(name, settings):
        (folder / f"{name}.json").write_text(json.dumps(settings))
        inputs = {
            "CENTRELINES": lines,
            "DEM": str(folder / "dem.tif"),
            "LEVEL": GROUND + 3.9,
            "WATER_SIDE": 0,
            "SETTINGS": str(folder / f"{name}.json"),
            "OUTPUT": str(folder / f"{name}.gpkg"),
        }
        result = Result(processing.run("leveescreen:screen", inputs)["OUTPUT"])
        row = result.rows("stations")[0]
        return row, {(c["check"], c["load_case"]): c for c in result.checks(row["station_id"])}

    return run


@pytest.fixture(scope="module")
def example(screen):
    reported = {"bore_height": 3.0, "tsunami_overflow_level": GROUND + 6.0}
    # The manual's slips have no groundwater. With it at the surface, they would set the margin.
    return screen("example", {**EXAMPLE, **ARMOUR, **reported, "groundwater_depth": 50})


@pytest.mark.parametrize(
    ("name", "load_case", "value", "workings"),
    [
        ("bearing", "static", 750 / 70.860, {"W [kN/m]": 618.041, "B [m]": 8.722}),
        ("sliding", "earthquake", 2.589, {}),
        ("sliding", "tsunami", 2.070, {"P_H [kN/m]": 93.998, "U [kN/m]": 247.447}),
        ("bearing", "tsunami", 750 / 47.878, {}),
        ("sliding", "impact", 1.146, {"P_H [kN/m]": 283.199, "U [kN/m]": 63.448}),
        ("sliding", "overflow", 1.022, {"P_H [kN/m]": 210.893, "h_c [m]": 1.221}),
    ],
)
def test_factors_and_loads(example, name, load_case, value, workings):
    check = example[1][name, load_case]
    assert check["value"] == pytest.approx(value, rel=0.005)
    assert {key: check["workings"][key] for key in workings} == pytest.approx(workings, rel=0.005)


@pytest.mark.parametrize(
    ("load_case", "value"), [("earthquake", -0.528), ("tsunami", -0.330), ("impact", -0.781)]
)
def test_eccentricities_within_half_a_cell(example, load_case, value):
    assert example[1]["overturning", load_case]["value"] == pytest.approx(value, abs=CELL / 2)


def test_the_margin(example):
    row = example[0]
    assert row["margin"] == pytest.approx(0.61, abs=0.01)
    assert "sliding" in row["margin_by"]


def test_lines_dem_and_level_are_enough_for_the_body(screen):
    _, checks = screen("plain", {"standard": "coast"})
    for name in ("sliding", "overturning", "bearing", "passive_wedge"):
        assert checks[name, "tsunami"]["value"] is not None
