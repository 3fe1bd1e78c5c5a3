"""Stations, segments and directions, on lines as people draw them and in any CRS."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from made_ground import (
    FEET,
    LINE,
    SITE,
    assert_usual_levee,
    bank,
    dem,
    flagged,
    job,
    layer,
    on_site,
    said,
    sections,
)
from shapely.geometry import LineString, Point

from levee_screen.screening.assessment import DOUBTS
from levee_screen.screening.errors import Cancelled, Feedback, InputError
from levee_screen.screening.sectioning.cutting import plan, result_crs
from levee_screen.screening.stationing import chunks

SYSTEMS = ["EPSG:4326", "EPSG:3857", "EPSG:6678", "EPSG:32654", FEET]


def test_segments_tile_the_line():
    found = sections(job())
    assert [s.station_id for s in found] == list(range(1, 10))
    assert [s.chainage for s in found] == list(range(0, 201, 25))
    assert [s.start for s in found[1:]] == [s.end for s in found[:-1]]
    assert (found[0].start, found[0].end, found[-1].start) == (0, 12.5, 187.5)
    assert sum(s.length for s in found) == pytest.approx(210)
    assert found[1].segment == pytest.approx(np.array([[12.5, 0], [37.5, 0]]))
    assert_usual_levee(found)
    assert not any(s.flags for s in found)


@pytest.mark.parametrize("crs", SYSTEMS)
@pytest.mark.parametrize("which", ["lines", "dem", "both"])
def test_metres_and_right_angles_are_true_in_any_crs(crs, which):
    lines_crs, dem_crs = (SITE if which == other else crs for other in ("dem", "lines"))
    diagonal = layer(LineString([(0, 0), (48, 64)]), crs=lines_crs)
    work = job(diagonal, dem=dem(lambda x, y: bank(0.6 * y - 0.8 * x), dem_crs))
    found = sections(work)
    assert result_crs(work) == lines_crs
    assert len(found) == 4
    expected = np.array([[30, 40], [30 + 16, 40 - 12]])
    assert on_site(found[2], [0, 20], lines_crs) == pytest.approx(expected, abs=0.002)
    assert_usual_levee(found)


def test_water_on_the_right_turns_the_section_round():
    found = sections(job(layer("LINESTRING (100 0, 0 0)"), {"water_side": "right"}))
    assert_usual_levee(found)
    assert {s.water_side for s in found} == {"right"}


@pytest.mark.parametrize("inputs", [{"lines": layer(LINE, crs="")}, {"dem": dem(crs="")}])
def test_no_crs_is_refused_with_the_remedy(inputs):
    with pytest.raises(InputError, match=r"no coordinate reference system.*Assign"):
        plan(job(**inputs))


def test_metres_labelled_as_degrees_are_refused():
    lines = replace(layer("LINESTRING (30000 40000, 30100 40000)"), crs="EPSG:4326")
    with pytest.raises(InputError, match="do not fit its CRS"):
        plan(job(lines))


def test_digitising_wiggles_do_not_skew_sections():
    x = np.arange(0, 200, 4.0)
    # Each edge is 14° off the levee's direction.
    wiggly = LineString(np.column_stack([x, 0.5 * (-1) ** np.arange(len(x))]))
    for section in sections(job(layer(wiggly))):
        assert abs(section.landward[0]) < np.sin(np.radians(3))


def test_a_ring_has_radial_sections_and_no_double_station():
    angles = np.linspace(0, 2 * np.pi, 361)
    ring = LineString(np.column_stack([np.cos(angles), np.sin(angles)]) * 100)
    ground = dem(lambda x, y: bank(100 - np.hypot(x, y)))
    found = sections(job(layer(ring), {"spacing": ring.length / 12}, dem=ground))
    assert len(found) == 12
    for section in found:
        assert section.landward == pytest.approx(np.array(section.point) / 100, abs=1e-3)
    assert not flagged(found, "sharp_corner")


def test_a_corner_is_flagged_and_does_not_skew_the_section_beside_it():
    found = sections(job(layer("LINESTRING (0 0, 98 0, 106 0, 106 -100)")))
    assert flagged(found, "sharp_corner") == [100]
    assert found[4].landward == pytest.approx((0, -1), abs=1e-6)


@pytest.mark.parametrize(
    "drawn",
    [
        "LINESTRING Z (0 0 500, 210 0 -3)",
        "LINESTRING (0 0, 0 0, 90 0, 90 0, 90 0, 210 0)",
        "MULTILINESTRING ((120 0, 210 0), (0 0, 40 0), (40.01 0, 120 0))",
        "MULTILINESTRING ((0 0, 90 0), (210 0, 90 0))",
        "GEOMETRYCOLLECTION (POINT (1 1), MULTILINESTRING ((0 0, 210 0)))",
    ],
)
def test_untidy_lines_give_the_same_stations(drawn):
    found = sections(job(layer(drawn)))
    assert [s.point[0] for s in found] == pytest.approx(range(0, 201, 25))
    assert {s.part for s in found} == {0}
    assert_usual_levee(found)


def test_a_gap_between_parts_gets_no_station_and_no_chainage():
    found = sections(job(layer("MULTILINESTRING ((0 0, 60 0), (200 0, 270 0))")))
    assert [s.chainage for s in found] == [0, 25, 50, 75, 100, 125]
    assert [s.point[0] for s in found] == pytest.approx([0, 25, 50, 215, 240, 265])
    assert [s.part for s in found] == [0, 0, 0, 1, 1, 1]
    assert sum(s.length for s in found) == pytest.approx(130)


@pytest.mark.parametrize(
    ("second", "is_turned"), [("130 0, 70 0", True), ("70 0, 130 0", False), ("0 9, 60 9", False)]
)
def test_parts_keep_one_water_side_across_a_short_gap(second, is_turned):
    log = []
    found = sections(job(layer(f"MULTILINESTRING ((0 0, 60 0), ({second}))")), log)
    assert all(section.landward[1] * found[0].landward[1] > 0 for section in found)
    assert bool(said(log, "turned round")) == is_turned


@pytest.mark.parametrize(("depth", "expected"), [(3.0, [25]), (0.6, [25]), (0.2, [])])
def test_a_cutting_between_stations_forbids_a_pass(depth, expected):
    crest = float(bank(np.zeros(1))[0])

    def cutting(x, y):
        return np.where(abs(x - 32) < 3, np.minimum(bank(y), crest - depth), bank(y))

    values = {"design_level": crest - 1.0}
    found = sections(job(layer("LINESTRING (0 0, 75 0)"), values, dem=dem(cutting)))
    assert flagged(found, "low_between") == expected
    assert "low_between" in DOUBTS


def test_a_hole_in_the_dem_between_stations_forbids_a_pass():
    holed = dem(lambda x, y: np.where(abs(x - 37.5) < 9, np.nan, bank(y)))
    found = sections(job(layer("LINESTRING (0 0, 75 0)"), {"design_level": 0}, dem=holed))
    assert flagged(found, "gap_between") == [25, 50]
    assert "gap_between" in DOUBTS


def test_a_building_on_the_land_slope_forbids_a_pass():
    crest, line = float(bank(np.zeros(1))[0]), layer("LINESTRING (0 0, 25 0)")
    housed = dem(lambda x, y: np.where((y < -6) & (y > -20), crest + 5, bank(y)))
    assert flagged(sections(job(line, dem=housed)), "toe_hidden") == [0, 25]
    assert flagged(sections(job(line)), "toe_hidden") == []
    assert "toe_hidden" in DOUBTS


def test_the_tail_of_a_sag_that_a_station_shows_is_not_hidden():
    crest = float(bank(np.zeros(1))[0])
    sag = dem(lambda x, y: np.minimum(bank(y), crest - (abs(x - 50) < 18)))
    found = sections(job(layer("LINESTRING (0 0, 100 0)"), {"design_level": crest - 1}, dem=sag))
    assert flagged(found, "low_between") == []


def test_unusable_features_are_reported_by_id_and_a_short_line_gets_a_station():
    log = []
    lines = layer(None, "LINESTRING (5 0, 5 0)", Point(0, 0), "LINESTRING (0 0, 8 0)")
    (section,) = sections(job(lines), log)
    assert (section.line_id, section.chainage, section.status) == ("4", 4, "ok")
    assert all(said(log, f"feature {number}", "left out") for number in (1, 2, 3))


def test_a_layer_without_lines_is_refused():
    with pytest.raises(InputError, match="has no lines"):
        plan(job(layer(Point(0, 0))))


def test_lines_of_one_name_are_told_apart():
    rows = [("LINESTRING (0 0, 9 0)", {"名称": name}) for name in ("A", "A", "A (2)", None, 7.0)]
    found = sections(job(layer(*rows), line_id_field="名称"))
    assert [s.line_id for s in found] == ["A", "A (3)", "A (2)", "4", "7"]


def test_a_pond_has_a_station_at_its_highest_section():
    def dam(x, y):
        valley = 10 - 3 * np.exp(-(((x - 61) / 6) ** 2))
        return np.maximum(valley, 14 - np.maximum(np.abs(y) - 3, 0) / 2)

    lines = layer(("LINESTRING (0 0, 110 0)", {"standard": "ため池"}), "LINESTRING (0 0, 110 0)")
    found = sections(job(lines, dem=dem(dam)))
    assert [s.chainage for s in found] == pytest.approx([0, 25, 61, 75, 100, 0, 25, 50, 75, 100])
    assert flagged(found, "highest_section") == [61]
    assert (found[2].start, found[2].end, found[2].point[0]) == pytest.approx((37.5, 62.5, 61))
    assert found[2].levels.min() == pytest.approx(7, abs=0.02)


def test_short_lines_are_packed_and_long_ones_split():
    ponds = [LineString([(0, 10 * i), (60, 10 * i)]) for i in range(100)]
    planned = plan(job(layer(*ponds, "LINESTRING (0 -50, 5010 -50)")))
    assert sum(chunk.count for chunk in planned) == 300 + 201
    assert max(chunk.count for chunk in planned) <= 80
    assert len(planned) <= 501 / 40
    assert max(len(pickle.dumps(chunk)) for chunk in planned) < 30_000


def test_sections_and_flags_do_not_depend_on_the_chunks(monkeypatch):
    def ground(x, y):
        house = (np.abs(x - 300) < 8) & (np.abs(y + 9) < 4)
        return np.where(house, 15, np.minimum(bank(y), np.where(np.abs(x - 137) < 20, 13.5, 99)))

    work = job(layer("LINESTRING (0 0, 450 0)"), dem=dem(ground))
    whole = sections(work)
    assert flagged(whole, "crest_sag") == [125, 150]
    assert flagged(whole, "unlike_neighbours") == [300]
    monkeypatch.setattr(chunks, "LARGEST", 3)
    assert len(plan(work)) == 7
    for one, other in zip(whole, sections(work)):
        assert (one.station_id, one.flags, one.shape) == (
            other.station_id,
            other.flags,
            other.shape,
        )
        assert np.array_equal(one.levels, other.levels)
        assert np.array_equal(one.segment, other.segment)


def test_a_falling_crest_and_a_change_of_design_are_not_anomalies():
    ground = dem(lambda x, y: bank(y, np.where(x < 110, 4, 2.5)) - x / 200)
    assert not any(s.flags for s in sections(job(values={"design_level": 11.0}, dem=ground)))


def test_too_many_stations_are_refused_before_the_dem_is_read():
    work = job(layer("LINESTRING (0 0, 0 1200000)"), {"spacing": 0.5})
    with pytest.raises(InputError, match="limit is 2,000,000"):
        plan(work)
    assert not work.dem.windows


def test_planning_can_be_cancelled():
    with pytest.raises(Cancelled):
        plan(job(), Feedback(is_cancelled=lambda: True))
