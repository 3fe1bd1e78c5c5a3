"""What the real sites must give, through either adapter."""

import numpy as np
import pytest
from made_ground import sections

from levee_screen.screening.errors import InputError
from levee_screen.screening.job import Job
from levee_screen.screening.parameters.settings import Settings


def _cut(adapter, folder, lines, dem, level, crs=""):
    read_vector, open_raster, projections = adapter
    settings = Settings().over({"design_level": level})
    lines, dem = read_vector(folder / lines, crs), open_raster(folder / dem, crs)
    return sections(Job(lines, projections, dem, settings=settings))


def _crests(found):
    return np.array([section.shape.crest_level for section in found])


def odra(adapter, data):
    found = _cut(adapter, data / "odra", "levee_alignment.shp", "dtm_2m.tif", 95.1)
    assert {s.status for s in found if s.chainage < 305} == {"no_data"}
    seen = [s for s in found if s.chainage > 305]
    assert {s.status for s in seen} == {"ok"}
    assert _crests(seen) == pytest.approx(96.3, abs=0.45)
    assert not any({"coarse_dem", "level_suspect"} & set(s.flags) for s in seen)
    # The DEM ends on the berm there.
    assert [s.chainage for s in seen if "land_side_missing" in s.flags] == [325]


def elbe(adapter, data):
    found = _cut(adapter, data / "elbe", "centreline.geojson", "dem.tif", 58.7)
    assert {s.status for s in found} == {"ok"}
    assert _crests(found) == pytest.approx(58.95, abs=0.55)
    assert not any("coarse_dem" in s.flags for s in found)


def muncie(adapter, data):
    found = _cut(adapter, data / "muncie", "nld_centerline.geojson", "dem.tif", 285.0)
    names = [s.line_id for s in found]
    assert len(set(names)) == 26
    assert names == sorted(names)
    assert {"no_levee", "no_data"} <= {s.status for s in found}
    assert all("coarse_dem" in s.flags for s in found if s.status == "ok")


def de_tol(adapter, data):
    files = (data / "de-tol", "centreline_model_traced.gpkg", "de_tol_small.asc", -0.4)
    with pytest.raises(InputError, match="no coordinate reference system"):
        _cut(adapter, *files)
    found = _cut(adapter, *files, "EPSG:28992")
    seen = [s for s in found if s.status == "ok"]
    assert len(seen) > len(found) / 2
    assert all("water_side_missing" in s.flags for s in seen)
    assert _crests(seen) == pytest.approx(0.425, abs=0.1)


SITES = (odra, elbe, muncie, de_tol)
