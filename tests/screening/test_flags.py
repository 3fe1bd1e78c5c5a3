"""Each flag that forbids a pass is provoked from inputs, on a levee that passes without it."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from made_ground import FEET, LINE, dem, layer, points, sections
from plain_sections import TESTED, plain_section
from shapely.geometry import box
from site_results import along, write_result
from sound_levee import sound, sound_job

from levee_screen import assess
from levee_screen.screening.flags import DOUBTS, FLAGS
from levee_screen.screening.prioritise import prioritise

WALL = {"structure": "wall", "wall_crest_level": 14.0, "wall_width": 12.0, "base_friction": 0.6}
WALL["wall_unit_weight"] = 23.0
STRONG = {"fill_cohesion": 200.0}
POND = {"standard": "pond", "full_level": 12.0, "wave_runup": 0.3, "design_level": None}


def on(ground, **options):
    return {"dem": dem(ground, **options)}


def between_stations(level):
    return on(lambda x, y: np.where(abs(x - 112) < 5, np.minimum(sound(y), level), sound(y)))


def slumped(x, y):
    return np.where((abs(x - 112) < 9) & (y < 1.5), np.clip(12 + 4 * y / 3, 10, 14), sound(y))


#: By flag: the settings and other inputs that provoke it, and the action that it calls for.
CASES = {
    "coarse_dem": ({}, on(lambda x, y: sound(y), cell=3.0), "survey"),
    "water_side_missing": ({}, on(lambda x, y: np.where(y > 6, np.nan, sound(y))), "survey"),
    "land_side_missing": ({}, on(lambda x, y: np.where(y < -9, np.nan, sound(y))), "survey"),
    "low_between": ({}, between_stations(13.0), "survey"),
    "narrow_between": ({}, on(slumped), "survey"),
    "gap_between": ({}, between_stations(np.nan), "survey"),
    "toe_hidden": (STRONG, on(lambda x, y: np.where(abs(y + 13) < 7, 19.0, sound(y))), "survey"),
    "wall_level_from_dem": (WALL, on(lambda x, y: 10.0 + 0 * y), "survey"),
    "unit_assumed": ({}, on(lambda x, y: sound(y), crs=pyproj.CRS(FEET).to_wkt()), "investigate"),
    "level_suspect": ({"design_level": 2.0}, {}, "investigate"),
    "level_uncovered": ({}, {"level_layer": points("level", (5000, 20, 13.9))}, "investigate"),
    "side_guessed": ({"water_side": None}, {}, "investigate"),
    "side_uncertain": (
        {},
        {"water_layer": layer(box(-50, 20, 130, 60), box(130, -60, 260, -20))},
        "investigate",
    ),
    "zone_skipped": (
        {},
        {"zones": layer((box(108, -50, 114, 50), {"fill_cohesion": 1.0}), name="zones")},
        "investigate",
    ),
    "assumed_ground": ({}, {"strata": {}}, "investigate"),
    "half_given_soils": ({"fill_friction": None}, {}, "investigate"),
    "slips_left_out": ({"min_slip_depth": 3.0}, {}, "investigate"),
    "full_above_design": (POND, {"level_layer": points("level", (100, 20, 11.8))}, "investigate"),
    "parapet_unchecked": (
        {"standard": "river", "design_level": 13.8, "parapet_level": 17.0},
        {},
        "investigate",
    ),
}

#: Provoked below, or in the tests of their own subject.
ELSEWHERE = {
    *("bank_inferred", "chainage_unsure", "correction_dropped", "correction_unused", "datum_mixed"),
    *("fails_as_found", "field_unread", "ground_falls_on", "level_dropped", "levee_uncertain"),
    *("nodata_suspect", "resampled_dem", "rounded_dem", "side_conflict", "spencer_unsettled"),
    *("survey_dropped", "survey_spike", "unit_suspect", "zone_dropped"),
}


def test_the_levee_passes_without_a_provocation():
    assert assess(sections(sound_job())[4]).verdict == "pass"


def test_these_are_all_the_flags_that_forbid_a_pass():
    assert {*CASES, *ELSEWHERE} == DOUBTS


@pytest.mark.parametrize("flag", CASES)
def test_a_doubt_forbids_the_pass_and_calls_for_its_action(flag, tmp_path):
    values, inputs, action = CASES[flag]
    section = sections(sound_job(layer(LINE), values, **inputs))[4]
    found = assess(section)
    assert (found.verdict, flag in found.reasons) == ("not_assessed", True)
    assert FLAGS[flag].action == action
    path = write_result(tmp_path / "result.gpkg", along([section]))
    assert [site["action"] for site in prioritise(path, None, None).sites] == [action]


@pytest.mark.parametrize("flag", ["coarse_dem", "low_between", "side_guessed"])
def test_a_doubtful_section_can_still_fail(flag):
    assert assess(replace(plain_section(3.9, **TESTED), flags=(flag,))).verdict == "fail"


def test_spencer_earns_no_pass_where_it_misses_the_circles_that_fail():
    """Under a steep face on thin soft clay, it has no solution on Bishop's critical circles."""
    soils = {**TESTED, "fill_cohesion": 60, "fill_friction": 40, "foundation_cohesion": 15}
    values = {"method": "spencer", "required_static": 2.5, "required_slope": 0}
    found = assess(plain_section(2, (4, 5, 3, 0.5), foundation_depth=1.5, **soils, **values))
    check = found.find("slip_land", "static")
    assert check.workings["Fs (Bishop)"] < 2.5 < check.value
    assert "spencer_unsettled" in replace(found, checks=(check,)).reasons
