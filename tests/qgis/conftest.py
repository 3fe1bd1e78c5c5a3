"""Real QGIS, started by pytest-qgis, with our provider registered."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from shapely.geometry import LineString

from levee_screen.processing.provider import LeveeScreenProvider
from levee_screen.screening.i18n import set_language
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.schema import Column, Table
from levee_screen.screening.storage.geopackage import write_layer


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """After this, ``qgis.processing.run("leveescreen:...", {...})`` works."""
    provider = LeveeScreenProvider()
    set_language("en")
    QgsApplication.processingRegistry().addProvider(provider)
    return provider


@pytest.fixture
def project(provider):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def user(project, monkeypatch):
    """An open viewer. An exception in any of its slots fails the test."""
    from viewer_driver import Driver

    errors = []
    monkeypatch.setattr("sys.excepthook", lambda _, error, __: errors.append(error))
    driver = Driver(project)
    yield driver
    driver.stop()
    if errors:
        raise errors[0]


@pytest.fixture
def small_levee(tmp_path):
    """Inputs for 100 m of straight levee, drawn eastwards: crest at 1 m, toes at -3 m."""
    from levee_screen.processing.algorithms.sample import write_raster

    offsets = np.arange(160) - 79.5
    profile = np.clip(1 - (np.abs(offsets) - 2.5) / 3, -3, 1)
    levels = np.tile(profile[:, None], 140).astype(np.float32)
    write_raster(tmp_path / "dem.tif", levels, (-20, 1, 0, 80, 0, -1), CRS, -9999)
    table = Table("lines", "", (Column("hwl", "REAL", ""),), "LINESTRING")
    line = {"geometry": LineString([(0, 0), (100, 0)]), "hwl": -0.5}
    write_layer(tmp_path / "lines.gpkg", table, [line], CRS)
    paths = {"CENTRELINES": str(tmp_path / "lines.gpkg"), "DEM": str(tmp_path / "dem.tif")}
    return {**paths, "LEVEL": 0, "WATER_SIDE": 0}
