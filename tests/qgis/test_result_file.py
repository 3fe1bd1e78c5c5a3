"""The result file as GDAL and QGIS see it, whichever door it came through."""

import os
import sys

import numpy as np
import pytest
from job_files import EPSG, PYTHON, start, write_job
from osgeo import gdal
from osgeo_utils.samples.validate_gpkg import check as validate
from qgis import processing
from qgis.core import QgsVectorLayer, QgsWkbTypes

from levee_screen.screening.errors import InputError
from levee_screen.screening.result import Result
from levee_screen.screening.schema import TABLES
from levee_screen.screening.storage.geopackage import layer_names
from levee_screen.screening.styling.result_styles import styles_for


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    lines, grid = write_job(tmp_path_factory.mktemp("job"))
    dem = grid.with_suffix(".tif")
    gdal.Translate(str(dem), str(grid), outputSRS=f"EPSG:{EPSG}")
    return lines, dem


@pytest.fixture(scope="module")
def screen(provider, files):
    def run(path, spacing=80):
        inputs = {"CENTRELINES": str(files[0]), "DEM": str(files[1]), "LEVEL": 13.15}
        inputs.update(WATER_SIDE=0, SPACING=spacing, LINE_ID_FIELD="name", LOAD=False)
        processing.run("leveescreen:screen", {**inputs, "OUTPUT": str(path)})
        return path

    return run


@pytest.fixture(scope="module")
def from_qgis(screen, tmp_path_factory):
    return screen(tmp_path_factory.mktemp("qgis") / "結果 #1.gpkg")


@pytest.fixture(scope="module")
def from_command_line(files, tmp_path_factory):
    # Inside another release of Debian, it was made for another Python.
    if not (PYTHON.parents[1] / "lib" / "python{}.{}".format(*sys.version_info)).exists():
        pytest.skip("the command line has no environment for this Python: run make setup-cli")
    folder = tmp_path_factory.mktemp("cli")
    flags = ["--lines", files[0], "--dem", files[1], "--level", 13.15, "--water-side", "left"]
    flags += ["--spacing", 80, "--line-id-field", "name", "--out", "result.gpkg"]
    # QGIS exports the paths of its own GDAL and PROJ.
    process = start(folder, "run", *flags, env={"PATH": os.environ["PATH"]})
    _, messages = process.communicate()
    assert process.returncode == 0, messages
    return folder / "result.gpkg"


@pytest.fixture(params=["from_qgis", "from_command_line"])
def path(request):
    return request.getfixturevalue(request.param)


def layer(path, name):
    found = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
    assert found.isValid()
    return found


def faults(path):
    return validate(str(path), abort_at_first_error=False, extra_checks=True, warning_as_error=True)


def test_it_passes_gdals_validator(path):
    assert faults(path) == []


def test_it_opens_styled_and_in_its_crs(provider, path):
    for name in ("segments", "stations", "sections"):
        opened = layer(path, name)
        assert (opened.crs().authid(), opened.featureCount()) == (f"EPSG:{EPSG}", 6)
        assert opened.renderer().type() == "RuleRenderer"
        assert opened.fields().field("chainage").alias() == "Chainage (m)"
    assert opened.wkbType() == QgsWkbTypes.Type.LineStringZ
    assert layer(path, "checks").fields().field("required").alias() == "Required value"
    names = layer(path, "segments").listStylesInDatabase()[2][: len(styles_for("segments"))]
    assert set(names) == {style.name for style in styles_for("segments")}


@pytest.mark.parametrize("name", ["stations", "segments", "sections", "checks", "limits"])
def test_qgis_and_the_command_line_give_the_same_numbers(from_qgis, from_command_line, name):
    ours, theirs = Result(from_qgis).rows(name), Result(from_command_line).rows(name)
    assert len(ours) == len(theirs) >= 6
    for one, other in zip(ours, theirs):
        shapes = [row.pop("geometry", None) for row in (one, other)]
        if shapes[0] is not None:
            np.testing.assert_allclose(*(np.array(shape.coords) for shape in shapes), atol=1e-6)
        one.pop("workings", None), other.pop("workings", None)
        assert one == pytest.approx(other, abs=1e-6)


def test_running_again_to_a_file_that_is_open_keeps_the_users_work(screen, files, tmp_path):
    path = tmp_path / "project.gpkg"
    gdal.VectorTranslate(str(path), str(files[0]), layerName="my lines", dstSRS="EPSG:4979")
    screen(path, spacing=400)
    segments, mine = layer(path, "segments"), layer(path, "my lines")
    segments.saveStyleToDatabase("mine", "", True, "")
    assert segments.dataProvider().createSpatialIndex()
    assert mine.startEditing()
    reading = segments.getFeatures()
    next(reading)
    assert path.with_name(path.name + "-wal").exists()

    screen(path, spacing=200)
    reading.close()
    segments.reload()
    assert len(list(segments.getFeatures())) == 3
    assert mine.changeAttributeValue(1, mine.fields().indexOf("hwl"), 7.0)
    assert mine.commitChanges()
    assert next(layer(path, "my lines").getFeatures())["hwl"] == 7
    assert "mine" in layer(path, "segments").listStylesInDatabase()[2]
    assert set(layer_names(path)) == {*TABLES, "my lines", "layer_styles"}
    assert faults(path) == []


def test_a_copy_made_by_gdal_is_still_a_result(screen, from_qgis, tmp_path):
    copy = tmp_path / "copy.gpkg"
    gdal.VectorTranslate(str(copy), str(from_qgis))
    assert Result(copy).section(2).chainage == 80
    assert Result(screen(copy, spacing=400)).run["stations"] == 2
    assert faults(copy) == []
    gdal.VectorTranslate(str(tmp_path / "part.gpkg"), str(from_qgis), layers=["stations"])
    with pytest.raises(InputError, match="not a Levee Screen result"):
        Result(tmp_path / "part.gpkg")
