"""Design levels from attributes, points and rasters."""

import numpy as np
import pytest
from made_ground import LINE, bank, dem, flagged, job, layer, points, said, sections
from shapely.geometry import box

from levee_screen.screening.errors import InputError
from levee_screen.screening.sectioning.cutting import plan

NO_NUMBER = {"design_level": None}
FALLING = [(0, 60, 13.0), (100, 60, 12.5), (200, 60, 12.0)]


def levels(found):
    return [section.design_level for section in found]


def test_no_level_keeps_the_shape():
    found = sections(job(values=NO_NUMBER))
    assert {s.status for s in found} == {"no_level"}
    assert all(s.shape for s in found)


def test_each_source_falls_back_to_the_next_visibly():
    log = []
    lines = layer(
        ("LINESTRING (0 0, 10 0)", {"HWL": "１２．１", "design_level": 11}),
        ("LINESTRING (20 0, 30 0)", {"HWL": "12.1"}),
        ("LINESTRING (40 0, 50 0)", {"HWL": None, "design_level": 11}),
        ("LINESTRING (95 0, 105 0)", {"HWL": " "}),
        ("LINESTRING (5000 0, 5010 0)", {"HWL": None}),
    )
    zones = layer((box(15, -5, 35, 5), {"design_level": 12.2}))
    inputs = {"level_field": "hwl", "zones": zones, "level_layer": points("level", *FALLING)}
    found = sections(job(lines, **inputs), log)
    assert levels(found) == pytest.approx([12.1, 12.2, 11, 12.5, 13])
    assert ["level_fallback" in s.flags for s in found] == [False, False, True, True, True]
    assert said(log, "“HWL” is empty on 3 of 5")


@pytest.mark.parametrize(
    "others",
    [
        [],
        [(50, 400, 20.0)],
        [(50, -70, 20.0)],
        [(50, 30_000, 20.0)],
        [(50, 400, None), (75, -70, -9999), (125, 30_000, "n/a")],
    ],
    ids=["alone", "tributary", "river behind", "far away", "bad values of other rivers"],
)
def test_points_are_interpolated_along_the_line(others):
    gauges = points("水位", *others, *FALLING[::-1], crs="EPSG:4326")
    found = sections(job(values=NO_NUMBER, level_layer=gauges))
    assert levels(found) == pytest.approx(13 - np.arange(9) / 8, abs=1e-5)
    assert not any(s.flags for s in found)


def test_a_peak_between_stations_counts_for_its_segment():
    gauges = points(
        "level", *((x, 20, 13.9 if x == 130 else 13.1) for x in (0, 110, 130, 145, 210))
    )
    found = sections(job(values={"spacing": 100}, level_layer=gauges))
    assert levels(found) == pytest.approx([13.1, 13.9, 13.1])


def test_points_follow_the_line_round_a_bend():
    hairpin = layer("LINESTRING (0 0, 300 0, 300 100, 0 100)")
    gauges = points("level", (0, 5, 13.7), (0, 95, 13.0))
    found = sections(job(hairpin, {"spacing": 100}, level_layer=gauges))
    assert levels(found) == pytest.approx(13.7 - np.arange(8) / 10)


def test_points_beyond_the_ends_still_count():
    gauges = points("level", (-300, 20, 13.0), (700, 20, 12.0))
    found = sections(job(level_layer=gauges))
    assert levels(found) == pytest.approx(12.7 - np.arange(9) * 0.025)
    assert not flagged(found, "level_extrapolated")


def test_past_the_last_point_a_level_never_falls_and_then_ends():
    lines, gauges = layer("LINESTRING (-200 0, 810 0)"), points("level", *FALLING)
    found = sections(job(lines, {"spacing": 200, **NO_NUMBER}, level_layer=gauges))
    assert levels(found)[:5] == pytest.approx([14, 13, 12, 12, 12])
    assert flagged(found, "level_extrapolated") == [0, 600, 800]
    assert found[5].status == "no_level"


def test_a_pond_never_takes_its_neighbours_level():
    lines = layer(*(f"LINESTRING ({x} 0, {x + 20} 0)" for x in (0, 200, 400)))
    gauges = points("level", (10, 40, 12.0), (400, 30, 13.0))
    found = sections(job(lines, {"standard": "pond", **NO_NUMBER}, level_layer=gauges))
    assert levels(found) == [12, None, 13]


def test_the_level_field_must_be_known():
    gauges = layer(("POINT (0 0)", {"a": 1, "b": 2}), name="gauges")
    with pytest.raises(InputError, match="Choose the field of “gauges”"):
        plan(job(level_layer=gauges))
    with pytest.raises(InputError, match=r"no field “c”.*a, b"):
        plan(job(level_layer=gauges, level_layer_field="c"))


@pytest.mark.parametrize("dry", ["nodata", "zero", "ground"])
def test_a_raster_is_read_on_the_water_side(dry):
    def water(x, y):
        filled = {"nodata": np.nan, "zero": 0, "ground": bank(y)}[dry]
        return np.where(y > 8, 12.5 - x / 1000, np.where(y < -10, 13.5, filled))

    found = sections(job(level_layer=dem(water, "EPSG:3857", cell=1)))
    assert levels(found) == pytest.approx(12.5 - np.arange(9) / 40, abs=0.001)
    assert not any(s.flags for s in found)


def test_a_raster_in_feet_far_from_the_levee():
    raster = dem(lambda x, y: np.where((y > 100) & (x < 60), 40, np.nan), cell=5, unit="ft")
    found = sections(job(layer(LINE), level_layer=raster))
    assert levels(found) == pytest.approx([12.192] * 3 + [13] * 6)
    assert flagged(found, "level_distant") == [0, 25, 50]
    assert flagged(found, "level_fallback") == list(range(75, 201, 25))


def test_a_raster_of_depths_is_suspect():
    found = sections(job(level_layer=dem(lambda x, y: np.where(y > 8, 2.5, np.nan), cell=5)))
    assert len(flagged(found, "level_suspect")) == 9


def test_minus_1_in_a_raster_is_no_level():
    found = sections(job(level_layer=dem(lambda x, y: np.where(x < 60, 12.5, -1), cell=5)))
    assert levels(found) == pytest.approx([12.5] * 3 + [13] * 6)
