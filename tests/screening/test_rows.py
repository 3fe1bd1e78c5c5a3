"""From an Assessment to the columns that the map shows."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.check import Check, Limit
from levee_screen.engine.levee import trapezoid
from levee_screen.engine.slope import Circle
from levee_screen.screening.assessment import Assessment
from levee_screen.screening.checks.slope_models import SLIP_CASES
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.schema import TABLES
from levee_screen.screening.section import Accelerogram, Section, Stratum
from levee_screen.screening.storage.rows import rows_of
from levee_screen.screening.storage.section_packing import pack_section, unpack_section

LEVEE = trapezoid(4.0, 6.0, 2.0, 3.0, toe_level=10.0)
OFFSETS = np.arange(-30.0, 30.1, 0.7)
SECTION = Section(
    station_id=7,
    point=(100.0, 200.0),
    landward=(0.0, -1.0),
    segment=np.array([[90.0, 200.0], [110.0, 200.0]]),
    offsets=OFFSETS,
    levels=np.interp(OFFSETS, *LEVEE.ground.T),
    shape=LEVEE.shape,
    design_level=13.5,
)
SOUND = Check("slip_land", "static", 1.8, 1.2)


def station(*checks, limits=(), **changes):
    assessment = replace(Assessment(SECTION, "ok", LEVEE, checks, limits), **changes)
    return rows_of(assessment)["stations"][0]


def test_every_value_has_a_column():
    limits = (Limit("erosion", "overflow", 14.2),)
    check = replace(SOUND, circle=Circle(1, 2, 3, 4, 5))
    rows = rows_of(Assessment(SECTION, "ok", LEVEE, (check,), limits))
    for name in ("stations", "segments", "checks", "limits"):
        assert set(rows[name][0]) - {"geometry"} == set(TABLES[name].names)
    assert set(rows["sections"][0]) >= set(TABLES["sections"].names)


def test_every_slip_case_of_every_standard_has_a_column():
    cases = [case for standard in SLIP_CASES.values() for case in standard]
    names = {f"slip_{side}_{case.name}" for case in cases for side in case.sides}
    assert names <= set(TABLES["stations"].names)


def test_dimensions_are_those_of_the_trapezoid():
    expected = {"height": 4, "crest_width": 6, "slope_water": 2, "slope_land": 3, "freeboard": 0.5}
    expected.update(crest_level=14, land_toe_level=10, water_toe_level=10, landward=180)
    row = station(SOUND)
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_an_unseen_slope_has_no_gradient():
    levee = replace(LEVEE, shape=replace(LEVEE.shape, water_side_missing=True))
    row = station(SOUND, levee=levee, flags=("water_side_missing",))
    assert (row.get("slope_water"), row.get("water_toe_level")) == (None, None)
    assert (row["verdict"], row["reason"]) == ("not_assessed", "water_side_missing")


def test_the_worst_case_is_the_worst_against_its_own_required_value():
    row = station(
        Check("slip_land", "flood", 1.14, 1.2),
        Check("slip_land", "earthquake", 1.05, 1.0),
        Check("overturning", "static", 0.2, 2.0, "maximum"),
        Check("overturning", "tsunami", 1.5, 4.0, "maximum"),
        Check("freeboard", "flood", 0.5, 0.6, "minimum"),
        Check("erosion", "overflow", 0.4, 1.0, role="informative"),
    )
    assert (row["slip_land"], row["slip_land_earthquake"], row["overturning"]) == (1.14, 1.05, 1.5)
    assert (row["governing"], row["governing_case"], row["fs"]) == ("slip_land", "flood", 1.14)
    assert row["fs_ratio"] == pytest.approx(0.95)
    assert row["fails"] == "slip_land:flood,freeboard:flood"
    assert (row["erosion"], row["uplift"], row["freeboard_required"]) == (0.4, None, 0.6)


def test_a_check_with_an_unknown_case_shows_only_a_failure():
    unknown = Check("slip_land", "flood", math.nan, 1.2, missing=("kh",))
    row = station(SOUND, unknown)
    assert (row["slip_land"], row["verdict"]) == (None, "not_assessed")
    assert (row["reason"], row["missing"]) == ("incomplete_checks", "kh")
    assert row["unassessed"] == "slip_land:flood"
    assert station(replace(SOUND, value=0.9), unknown)["slip_land"] == 0.9


def test_margin_is_the_lowest_limit_and_an_upper_bound_if_one_is_unknown():
    limits = (
        Limit("sliding", "impact", 15.0),
        Limit("sliding", "overflow", 14.5),
        Limit("slip_land", "flood", 19.0, capped=True),
    )
    row = station(SOUND, limits=limits)
    assert (row["margin"], row["margin_by"], row["margin_case"]) == (0.5, "sliding", "overflow")
    assert (row["limit_sliding"], row["limit_slip_land"], row["limit_level"]) == (14.5, 19, 14.5)
    assert row["margin_capped"] is False
    row = station(SOUND, limits=(*limits, Limit("sliding", "tsunami", None, missing=("kh",))))
    assert (row["margin"], row["margin_at_most"]) == (0.5, True)
    assert (row.get("limit_sliding"), row["missing"]) == (None, "kh")
    assert row["reserve"] == 14.5 - SECTION.design_level


def test_a_station_without_data_has_no_numbers():
    section = replace(SECTION, levels=np.full(OFFSETS.size, np.nan), shape=None)
    rows = rows_of(Assessment(section, "no_data"))
    numbers = {name for name, value in rows["stations"][0].items() if isinstance(value, float)}
    assert numbers == {"chainage", "start", "end", "length", "landward", "design_level"}
    assert rows["stations"][0]["reason"] == "no_data"
    assert rows["sections"][0]["geometry"] is None


def test_the_section_line_runs_through_the_shape_points():
    line = rows_of(Assessment(SECTION, "ok", LEVEE))["sections"][0]["geometry"]
    points = np.array(line.coords)
    assert set(points[:, 1]) >= {211.0, 203.0, 197.0, 185.0}
    assert set(points[:, 0]) == {100.0}
    ground = np.interp(200 - points[:, 1], OFFSETS, SECTION.levels)
    assert points[:, 2] == pytest.approx(ground)


def test_workings_are_strict_json():
    check = replace(SOUND, workings={"P_H [kN/m]": np.float32(93.998), "τ [kPa]": math.inf})
    (row,) = rows_of(Assessment(SECTION, "ok", LEVEE, (check,)))["checks"]
    assert json.loads(row["workings"]) == {"P_H [kN/m]": 93.998, "τ [kPa]": None}


def test_a_section_is_packed_exactly_and_what_repeats_only_once():
    random = np.random.default_rng(1)
    section = replace(
        SECTION,
        line_id="左岸\n1",
        levels=np.where(OFFSETS < -20, np.nan, random.normal(size=OFFSETS.size)),
        shape=replace(LEVEE.shape, berms=((5.0, 7.1),), ditch=(16.0, 17.0, np.float64(0.1) + 18)),
        settings=Settings().over({"kh": 0.1 + 0.2}, "file").over({"cover": "bare"}, "zone"),
        strata=(Stratum(2.0, "clay", 3.0, name="粘土"), Stratum(math.inf)),
        motion=Accelerogram("Kobe", 0.01, random.normal(size=500)),
        flags=("gap_bridged",),
    )
    shared = {}
    back = unpack_section(pack_section(section, shared), shared.get)
    pack_section(replace(section, station_id=8), shared)
    assert len(shared) == 3
    for original, copy in ((section, back), (section.motion, back.motion)):
        for name, value in vars(original).items():
            if isinstance(value, np.ndarray):
                np.testing.assert_array_equal(getattr(copy, name), value)
            elif name != "motion":
                assert getattr(copy, name) == value
