"""Settings by line and zone, foundation layers, the water side and chainage."""

import pytest
from made_ground import (
    LINE,
    assert_usual_levee,
    flagged,
    job,
    layer,
    points,
    said,
    sections,
)
from shapely.geometry import LineString, Polygon, box

from levee_screen.screening.errors import InputError
from levee_screen.screening.section import Stratum
from levee_screen.screening.sectioning.cutting import plan

EAST, WEST = "LINESTRING (0 0, 60 0)", "LINESTRING (160 0, 100 0)"


def zone(start, end, **attributes):
    return box(start, -30, end, 30), attributes


def test_a_zone_prevails_over_its_line_and_the_line_over_the_job():
    log = []
    lines = layer((LINE, {"Fill_Cohesion": "8", "kh": None, "owner": "x"}))
    zones = layer(zone(40, 110, 堤体の粘着力=2), crs="EPSG:4326", name="zones")
    found = sections(job(lines, {"fill_cohesion": 20, "kh": 0.1}, zones=zones), log)
    assert [s.settings["fill_cohesion"] for s in found] == [8, 8, 2, 2, 2, 8, 8, 8, 8]
    assert [s.settings.source("fill_cohesion") for s in found[1:3]] == ["line", "zone"]
    assert {s.settings["kh"] for s in found} == {0.1}
    assert said(log, "“zones”", "堤体の粘着力 → fill_cohesion")
    assert not any(s.flags for s in found)


@pytest.mark.parametrize("order", [1, -1])
def test_the_smaller_of_overlapping_zones_prevails(order):
    rows = [zone(-10, 90, kh=0.1, surcharge=10), zone(40, 60, kh=0.2)][::order]
    found = sections(job(zones=layer(*rows)))
    assert [s.settings["kh"] for s in found[:5]] == [0.1, 0.1, 0.2, 0.1, None]
    assert found[2].settings["surcharge"] == 10
    assert flagged(found, "zones_overlap") == [50]


def test_a_station_on_a_shared_boundary_is_in_one_zone():
    found = sections(job(zones=layer(zone(0, 100, kh=0.1), zone(100, 210, kh=0.2))))
    assert [s.settings["kh"] for s in found] == [0.1] * 4 + [0.2] * 5
    assert not any(s.flags for s in found)


def test_a_zone_between_stations_is_not_hidden():
    log = []
    found = sections(job(zones=layer(zone(55, 60, kh=0.3), zone(130, 160, kh=0.1))), log)
    assert flagged(found, "zone_skipped") == [50]
    assert said(log, "feature 1", "between two stations")


def test_both_halves_of_a_bow_tie_zone_count():
    bow_tie = Polygon([(-5, -9), (130, 9), (130, -9), (-5, 9)])
    found = sections(job(zones=layer((bow_tie, {"kh": 0.2}))))
    assert [s.settings["kh"] for s in found] == [0.2] * 6 + [None] * 3


def test_a_bad_attribute_spoils_only_its_own_stations():
    log = []
    lines = layer((EAST, {"fill_friction": 300}), (WEST, {"fill_friction": 30}))
    zones = layer(zone(130, 140, cover="gold"), name="zones")
    found = sections(job(lines, zones=zones), log)
    assert [s.status for s in found] == ["bad_value"] * 3 + ["ok", "bad_value", "ok"]
    assert said(log, "“lines”, feature 1", "fill_friction", "300")
    assert said(log, "“zones”, feature 1", "cover", "gold")


@pytest.mark.parametrize("values", [{"spacing": 0}, {"fill_saturated_weight": 12}])
def test_a_bad_setting_of_the_job_is_an_error(values):
    with pytest.raises(InputError, match=next(iter(values))):
        plan(job(layer((LINE, {"kh": 0.1})), values))


def test_one_fault_on_many_lines_does_not_flood_the_log():
    log = []
    sections(job(layer(*[("LINESTRING (0 5000, 9 5000)", {"kh": 7})] * 60)), log)
    assert sum("kh" in message and "7" in message for message in log) == 20


def test_foundation_layers_are_found_by_borehole_zone_or_line():
    log = []
    strata = {key: (Stratum(1.0, name=key),) for key in ("B-1", "Marsh", "North", "Spare")}
    lines = layer((LINE, {"name": "north"}), ("LINESTRING (300 0, 310 0)", {"name": "South"}))
    zones = layer(
        zone(20, 30, name="Marsh", borehole="Ｂ－１"),
        zone(45, 55, name="Marsh"),
        zone(70, 80, name="Marsh", borehole="B-9"),
    )
    found = sections(job(lines, zones=zones, strata=strata, line_id_field="name"), log)
    assert [s.strata[0].name for s in found[:3]] == ["North", "B-1", "Marsh"]
    assert found[3].status == "bad_value"
    assert found[-1].flags == ("no_strata",)
    assert said(log, "B-9", "not in the table")
    assert said(log, "No line or zone uses", "Spare")
    with pytest.raises(InputError, match="B-9"):
        plan(job(values={"borehole": "B-9"}, strata=strata))


@pytest.mark.parametrize("spellings", [("left", "RIGHT"), ("L", "ｒ"), ("左", "右")])
def test_the_water_side_comes_from_a_field(spellings):
    lines = layer(*((line, {"side": side}) for line, side in zip((EAST, WEST), spellings)))
    assert_usual_levee(sections(job(lines, water_side_field="side")))


def test_a_bank_is_not_taken_for_a_water_side_and_an_empty_side_is_flagged():
    log = []
    lines = layer((EAST, {"side": "左岸"}), (WEST, {"side": None}))
    found = sections(job(lines, water_side_field="side"), log)
    assert [s.status for s in found] == ["bad_value"] * 3 + ["ok"] * 3
    assert said(log, "feature 1", "which way the river flows")
    assert found[-1].flags == ("side_fallback",)


@pytest.mark.parametrize(
    "waters",
    [
        [LineString([(-500, 150), (500, 150)])],
        [box(-500, 30, 500, 5000)],
        [box(-500, -12, 500, 200)],
        [box(-500, 30, 500, 90), box(-400, 20, 400, 95), LineString([(-500, -200), (500, -200)])],
    ],
    ids=["river line", "sea", "polygon over the levee", "drain behind"],
)
def test_the_water_side_comes_from_a_layer(waters):
    found = sections(job(layer(EAST, WEST), water_layer=layer(*waters, crs="EPSG:3857")))
    assert [s.water_side for s in found] == ["left"] * 3 + ["right"] * 3
    assert_usual_levee(found)


def test_no_water_nearby_is_not_guessed():
    log = []
    found = sections(job(water_layer=layer(box(0, 9000, 500, 9500))), log)
    assert {s.status for s in found} == {"bad_value"}
    assert said(log, "which side the water is on")


@pytest.mark.parametrize("start", [12400, "12400", "12.4k", "12k400", "１２＋４００", "12.4 km"])
def test_chainage_starts_from_a_field(start):
    found = sections(job(layer((EAST, {"from": start})), chainage_field="from"))
    assert [s.chainage for s in found] == [12400, 12425, 12450]
    assert (found[0].start, found[-1].end) == (12400, 12460)


@pytest.mark.parametrize("texts", [("3.200", "3.000", "2.800"), (3200, 3000, 2800)])
def test_chainage_follows_posts_that_run_against_the_line(texts):
    log = []
    rows = [*zip((25, 125, 375), (5, 5, 5), texts), (70, 8, "9.9"), (90, -600, "3.1")]
    found = sections(job(posts=points("距離標名", *rows, crs="EPSG:6678")), log)
    expected = [3225, 3200, 3150, 3100, 3050, 3000, 2980, 2960, 2940]
    assert [s.chainage for s in found] == pytest.approx(expected, abs=0.01)
    assert (found[2].start, found[2].end, found[2].length) == pytest.approx((3175, 3125, 25))
    assert said(log, "out of sequence")


def test_a_line_without_posts_says_so():
    log = []
    found = sections(job(posts=points("km", (0, 5000, 1), (200, 5000, 1.2))), log)
    assert flagged(found, "chainage_fallback") == list(range(0, 201, 25))
    assert said(log, "feature 1", "kilometre posts")
