"""The Cabinet Order's sizes, and the factor that the land slope needs in a flood."""

from dataclasses import replace

import numpy as np
import pytest
from made_ground import dem, flagged, sections
from plain_sections import TESTED, plain_section
from site_results import along, write_result
from sound_levee import sound, sound_job

from levee_screen import assess
from levee_screen.engine.levee import Shape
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


@pytest.mark.parametrize(("run", "expected"), [(2.4, ["slope_rule_land"]), (4.0, [])])
def test_a_berm_does_not_hide_a_steep_flight(run, expected):
    """A levee 6 m high falls 2 m to its berm, and then at 1:3."""
    x = np.array([-60, -21, -3, 3, 3 + run, 6 + run, 18 + run, 60])
    z, shape = np.array([0.0, 0, 6, 6, 4, 4, 0, 0]), Shape(-21, -3, 3, 18 + run, 6.0)
    assert failed(replace(plain_section(5), offsets=x, levels=z, shape=shape)) == expected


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


def test_a_low_levee_built_to_the_rules_has_its_crest_width():
    found = on_a_dem(3.0, 2.0, 1.0, 0.01, 0.01, height=0.95)
    assert not any("crest_width" in failed(section) for section in found)


def test_a_narrow_crest_that_large_cells_shave_neither_fails_nor_passes():
    def freeboards(raised):
        found = on_a_dem(3.0, 2.0, 2.0, 0.01, 0.01)
        found = [replace(s, design_level=s.design_level + raised) for s in found]
        return [freeboard_checks(station_of(section))[0] for section in found]

    exact = freeboards(0.0)
    assert not any(check.passes is False for check in exact)
    assert any(check.passes is None and "coarse_dem" in check.flags for check in exact)
    assert all(check.passes is False for check in freeboards(0.2))


@pytest.mark.parametrize("skew", [1.0, -2.0])
def test_a_road_that_cuts_the_levee_on_the_skew_is_found(skew):
    def ground(x, y):
        return np.where(abs(x - 108 - skew * y) < 2 * np.hypot(1, skew), 10, sound(y))

    assert 100 in flagged(sections(sound_job(dem=dem(ground))), "low_between")


def test_a_line_beside_the_crest_shows_no_cutting_at_the_levees_ends():
    short = dem(lambda x, y: np.where(abs(x - 105) < 108, sound(y - 8), 10))
    assert not flagged(sections(sound_job(dem=short)), "low_between")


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
