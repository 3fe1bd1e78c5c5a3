"""The shape finder on real levees, against what is known of each site."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from scipy.ndimage import map_coordinates

from levee_screen.engine.shape_finder.finder import find_shape

BENCHMARK = Path(__file__).resolve().parents[2] / "benchmarks" / "shape.py"


@pytest.fixture(scope="module")
def cases(field_data):
    return runpy.run_path(str(BENCHMARK))["read_cases"](field_data / "labelled-profiles")


@pytest.fixture(scope="module")
def scores(cases):
    return runpy.run_path(str(BENCHMARK))["scores"](cases)


def test_land_shoulder_meets_its_target(scores):
    assert scores["Land shoulder within 1 m"] >= 70


def test_land_toe_beats_a_three_segment_fit(scores):
    assert scores["Land toe level within 0.5 m"] > 65


@pytest.mark.parametrize(("ground", "most"), [("one soil", 0.03), ("on soft clay", 0.08)])
def test_a_doubtful_toe_seldom_raises_the_flood_factor(cases, ground, most):
    assert runpy.run_path(str(BENCHMARK))["too_safe"](cases, ground).mean() <= most


def test_land_toe_is_seldom_too_high(scores):
    assert scores["Land toe at most 0.5 m too high"] >= 90


def test_resampling_seldom_moves_the_land_toe(cases):
    def toe_level(x, z):
        shape = find_shape(x, z)
        return np.interp(shape.land_toe, x, z) if shape else np.nan

    moves = []
    for case in cases[1::2]:
        x = np.arange(np.ceil(case.offsets[0]), case.offsets[-1], 0.5)
        resampled = toe_level(x, np.interp(x, case.offsets, case.levels))
        moves.append(resampled - toe_level(case.offsets, case.levels))
    assert np.mean(np.abs(moves) <= 0.25) >= 0.9


def test_a_wide_surveyed_levee_is_found(field_data):
    path = field_data / "surveyed-sections" / "WZAA4019.CSV"
    x, z = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2), encoding="cp932").T
    shape = find_shape(x - 547, z)
    found = [shape.water_toe, shape.water_shoulder, shape.land_shoulder, shape.land_toe]
    assert np.add(found, 547) == pytest.approx([514.44, 532.86, 562.93, 578.84], abs=0.1)


def cut(folder, lines, dem, spacing, start=0):
    """Each station's (offsets, levels), with the water on the left of the line."""
    rasterio, geopandas = pytest.importorskip("rasterio"), pytest.importorskip("geopandas")
    with rasterio.open(folder / dem) as raster:
        cells = raster.read(1, masked=True).astype(float).filled(np.nan)
        to_cell, crs, size = ~raster.transform, raster.crs, raster.res[0]
    layer = geopandas.read_file(folder / lines)
    offsets = np.arange(-80, 80, min(size / 2, 1))
    for line in (layer.to_crs(crs) if crs else layer).explode().geometry:
        for chainage in np.arange(start, line.length, spacing):
            behind, here, ahead = (
                np.array(line.interpolate(max(chainage + step, 0)).coords[0][:2])
                for step in (-8, 0, 8)
            )
            east, north = (ahead - behind) / np.hypot(*(ahead - behind))
            places = (here[0] + offsets * north, here[1] - offsets * east, np.ones_like(offsets))
            columns, rows, _ = np.reshape(to_cell, (3, 3)) @ places
            yield offsets, map_coordinates(cells, [rows - 0.5, columns - 0.5], order=1, cval=np.nan)


def survey(profiles):
    """The shapes, their crest levels, and their land toe levels."""
    found = [(find_shape(x, z), x, z) for x, z in profiles]
    assert all(shape for shape, _, _ in found)
    crests = np.array([shape.crest_level for shape, _, _ in found])
    toes = np.array([np.interp(shape.land_toe, x, z) for shape, x, z in found])
    return [shape for shape, _, _ in found], crests, toes


def share_within(values, low, high):
    """The sites' ranges are known to a decimetre."""
    rounded = np.round(values, 1)
    return np.mean((rounded >= low) & (rounded <= high))


def test_odra_has_its_land_toe_below_the_berm(field_data):
    profiles = cut(field_data / "odra", "levee_alignment.shp", "dtm_2m.tif", 25, start=375)
    shapes, crests, toes = survey(profiles)
    assert share_within(crests, 95.9, 96.7) == 1
    assert toes.max() < 94
    assert share_within(toes, 91.4, 93.4) > 0.8
    assert np.median([shape.water_toe for shape in shapes]) == pytest.approx(-17, abs=2)
    assert np.mean([any(start > 0 for start, _ in shape.berms) for shape in shapes]) > 0.8


def test_elbe_is_a_low_dike_and_not_the_hill_beside_it(field_data):
    _, crests, toes = survey(cut(field_data / "elbe", "centreline.geojson", "dem.tif", 10))
    assert share_within(crests, 58.4, 59.5) == 1
    assert share_within(toes, 57.5, 58.2) > 0.8


def test_de_tol_has_no_water_side(field_data):
    folder = field_data / "de-tol"
    shapes, crests, toes = survey(
        cut(folder, "centreline_model_traced.gpkg", "de_tol_small.asc", 10)
    )
    assert all(shape.water_side_missing and not shape.land_side_missing for shape in shapes)
    assert crests.min() >= 0.33
    assert crests.max() <= 0.52
    assert -1.6 <= np.median(toes) <= -1.3


def test_muncie_is_too_smooth_to_show_a_levee(field_data):
    profiles = cut(field_data / "muncie", "nld_centerline.geojson", "dem.tif", 25)
    shapes = [find_shape(x, z) for x, z in profiles if np.isfinite(z).all()]
    assert len(shapes) > 200
    assert np.mean([shape is None for shape in shapes]) > 0.99
