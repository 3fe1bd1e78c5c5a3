"""The Cabinet Order's sizes, and the factor that the land slope needs in a flood."""

import numpy as np
import pytest
from made_ground import dem, sections
from plain_sections import TESTED, plain_section
from site_results import along, write_result
from sound_levee import sound_job

from levee_screen import assess
from levee_screen.screening.checks.freeboard import freeboard_checks
from levee_screen.screening.checks.river import river_checks
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.standards import station_of


def failed(section):
    station = station_of(section)
    return [c.name for c in (*freeboard_checks(station), *river_checks(station)) if not c.passes]


@pytest.mark.parametrize(
    ("discharge", "freeboard", "width"),
    [
        (None, 0.6, 3),
        (199, 0.6, 3),
        (200, 0.8, 3),
        (500, 1.0, 4),
        (2000, 1.2, 5),
        (9999, 1.5, 6),
        (10_000, 2.0, 7),
    ],
)
def test_the_discharge_sets_freeboard_and_crest_width(discharge, freeboard, width):
    def misses(low, narrow):
        size = (4, width - narrow, 2, 2)
        return failed(plain_section(4 - freeboard + low, size, design_discharge=discharge))

    assert (misses(0, 0), misses(0.02, 0), misses(0, 0.1)) == ([], ["freeboard"], ["crest_width"])


@pytest.mark.parametrize(
    ("history", "suspect", "required"),
    [
        (None, None, 1.2),
        ("new", "yes", 1.32),
        ("simple", "no", 1.32),
        ("complex", "no", 1.44),
        ("simple", "yes", 1.452),
        ("complex", "yes", 1.584),
    ],
)
def test_the_factor_required_in_a_flood(history, suspect, required):
    found = assess(plain_section(**TESTED, levee_history=history, suspect_ground=suspect))
    assert found.find("slip_land", "flood").required == pytest.approx(required)
    assert ("least_factor" in found.flags) == (history is None)
    assert "least_freeboard" in found.flags


def test_a_given_requirement_prevails_and_other_standards_keep_theirs():
    settings = Settings().over({"design_discharge": 6000, "levee_history": "complex"})
    assert settings.over({"required_freeboard": 0.3})["required_freeboard"] == 0.3
    coast = settings.over({"standard": "coast"})
    assert (coast["required_freeboard"], coast["required_flood"]) == (0, 1)


def test_a_slope_steeper_than_one_in_two_fails_unless_it_is_revetted():
    size = (4, 5, 1.9, 1.9)
    assert failed(plain_section(3, size)) == ["slope_rule_land", "slope_rule_water"]
    assert failed(plain_section(3, size, cover="blocks")) == ["slope_rule_water"]
    assert failed(plain_section(3, size, required_slope=0)) == []


def on_a_dem(width, slope, cell, noise, step, height=3.7):
    """Cell means, with the line at another place in the cells at each station."""

    def ground(x, y):
        across = (y - 0.137 * (x // 25))[..., None] + np.linspace(-0.45, 0.45, 10) * cell
        z = 10.033 + np.clip(height - (abs(across) - width / 2) / slope, 0, height).mean(-1)
        scatter = np.sin(x * 129.898 + y * 782.33) * 43758.5453 % 1 - 0.5
        return np.round((z + noise * np.sqrt(12) * scatter) / step) * step

    values = {"design_level": 10.033 + height - 0.6}
    return sections(sound_job(values=values, dem=dem(ground, cell=cell)))


DEMS = pytest.mark.parametrize(
    "raster", [(0.5, 0.0, 1e-6), (0.5, 0.03, 0.01), (1.0, 0.03, 0.01), (1.0, 0.01, 0.1)]
)


@DEMS
def test_a_levee_built_to_the_rules_meets_them_on_a_dem(raster):
    found = on_a_dem(3.0, 2.0, *raster)
    assert [failed(section) for section in found] == [[]] * 9
    assert not any("low_between" in section.flags for section in found)


@DEMS
def test_a_levee_clearly_short_of_them_does_not(raster):
    expected = ["crest_width", "slope_rule_land", "slope_rule_water"]
    for section in on_a_dem(2.0, 1.7, *raster):
        assert [name for name in failed(section) if name != "freeboard"] == expected


def test_a_parapet_gives_freeboard_and_nothing_else():
    bare, walled = (assess(plain_section(3.8, **TESTED, parapet_level=p)) for p in (None, 4.5))
    assert (bare.verdict, walled.verdict, walled.margin) == ("fail", "pass", bare.margin)
    assert assess(plain_section(3.8, **TESTED, parapet_level=4.3)).verdict == "fail"
    assert assess(plain_section(4.05, **TESTED, parapet_level=5.0)).verdict != "pass"


def test_work_is_sized_to_the_rules_themselves(tmp_path):
    narrow = plain_section(size=(4, 2, 3, 1.7), **{**TESTED, "fill_cohesion": 30})
    (site,) = prioritise(write_result(tmp_path / "r.gpkg", along([narrow])), None, None).sites
    assert site["outcome"] == "solved"
    assert "widened to 3 m" in site["description"]
    assert "Land slope flattened to 1:2" in site["description"]
