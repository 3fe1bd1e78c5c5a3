"""leveescreen:importdem in real QGIS."""

import numpy as np
import pytest
from gsi_files import gml, zipped
from osgeo import gdal
from qgis import processing
from qgis.core import QgsPointXY, QgsProcessingException, QgsProcessingFeedback, QgsRasterLayer

pytestmark = pytest.mark.usefixtures("provider")


def run(output, feedback=None, **inputs):
    parameters = {"OUTPUT": str(output), **inputs}
    return processing.run("leveescreen:importdem", parameters, feedback=feedback)["OUTPUT"]


def cells(path):
    dataset = gdal.Open(path)
    return np.frombuffer(dataset.ReadRaster(), np.float32).reshape(dataset.RasterYSize, -1)


@pytest.fixture
def download(tmp_path):
    members = {
        "1-DEM5A-new.xml": gml([1], date="2023-01-01"),
        "2-DEM5A-old.xml": gml([2, 2, "データなし,-9999."]),
        "3-DEM5B.xml": gml([3] * 5, date="2024-01-01"),
        "4-DEM5A.xml": gml([4, 5], west=139.002, start="1 1"),
    }
    path = tmp_path / "基盤地図 情報.zip"
    path.write_bytes(zipped({"inner.zip": zipped(members)}))
    return str(path)


def test_the_best_tile_wins_each_cell(tmp_path, download):
    output = run(tmp_path / "標高 1.tif", INPUT=[download])
    gap = -9999
    assert cells(output).tolist() == [[1, 2, 3, *[gap] * 6], [3, 3, *[gap] * 5, 4, 5]]
    layer = QgsRasterLayer(output)
    assert layer.crs().authid() == "EPSG:6668"
    assert layer.dataProvider().sample(QgsPointXY(139.0029, 35.0001), 1) == (5, True)
    assert not layer.dataProvider().sample(QgsPointXY(139.0015, 35.0001), 1)[1]


def test_a_folder_to_a_temporary_file(tmp_path, download):
    assert cells(run("TEMPORARY_OUTPUT", FOLDER=str(tmp_path))).shape == (2, 9)


@pytest.mark.parametrize("percent", [10, 90])
def test_cancelling_leaves_the_earlier_file(tmp_path, download, percent):
    output = tmp_path / "dem.tif"
    output.write_bytes(b"earlier")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(output, feedback, INPUT=[download])
    assert output.read_bytes() == b"earlier"
    assert len(list(tmp_path.iterdir())) == 2


def test_faults_leave_nothing(tmp_path, download):
    (tmp_path / "cut.xml").write_bytes(gml([1])[:-40])
    with pytest.raises(QgsProcessingException, match=r"cut\.xml is damaged"):
        run(tmp_path / "dem.tif", FOLDER=str(tmp_path))
    with pytest.raises(QgsProcessingException, match="No DEM was found"):
        run(tmp_path / "dem.tif")
    with pytest.raises(QgsProcessingException, match="tif"):
        run(download, INPUT=[download])
    assert len(list(tmp_path.iterdir())) == 2


def test_real_downloads(tmp_path, field_data):
    (plain,) = (field_data / "gsi-dem").glob("*.xml")
    levels = cells(run(tmp_path / "plain.tif", INPUT=[str(plain)]))
    assert [levels[0, 0], levels[-1, -1]] == pytest.approx([145.30, 261.59])
    (archive,) = (field_data / "gsi-dem").glob("*.zip")
    levels = cells(run(tmp_path / "zip.tif", INPUT=[str(archive)]))
    # The zip spans three meshes each way, and has this many lines of ground.
    assert (levels.shape, (levels != -9999).sum()) == ((450, 675), 134_630)
