"""Slips reach as far as lower ground can matter, and a doubtful toe does not decide them."""

import json
from dataclasses import replace

import numpy as np
import pytest
from made_ground import bank, dem, job, sections
from plain_sections import TESTED
from site_results import GRID, along

from levee_screen.engine import find_shape
from levee_screen.engine.levee import trapezoid
from levee_screen.engine.lower_ground import fallen_on
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.toes import land_toes
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.geodata.local_frames import Frame
from levee_screen.screening.job import VectorLayer
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section
from levee_screen.screening.standards import assess, station_of
from levee_screen.screening.works.design_rows import site_works
from levee_screen.screening.works.measures import improved_section

#: A levee 3 m high, from its water toe to its land toe.
LEVEE = [(-11.5, 10), (-2.5, 13), (2.5, 13), (11.5, 10)]
FIRM_CLAY = {**TESTED, "foundation_cohesion": 35.0, "foundation_unit_weight": 17.0}


def section(points, level=12.0, **settings):
    x, z = np.array(points, float).T
    values = Settings().over(settings)
    return Section(offsets=x, levels=z, shape=find_shape(x, z), design_level=level, settings=values)


def with_bank(bench, depth=8.0):
    top = -11.5 - bench
    return [(-300, 10 - depth), (top - 1.25 * depth, 10 - depth), (top, 10), *LEVEE, (300, 10)]


def model(found, side="water", case="static"):
    return slope_models(station_of(found))[f"slip_{side}", case]


def unbounded(slope, found):
    """The factor of a search over far more ground, of the slips that take part of the levee."""
    shape = found.shape
    ranges = {"exit_range": (-150, shape.water_shoulder), "entry_range": (shape.water_toe, 100)}
    return analyse(replace(slope, ground=station_of(found).levee.ground, **ranges)).fs


def test_a_section_keeps_a_far_bank_that_slips_in_deep_clay_reach():
    x, z = np.array(with_bank(55), float).T
    values = {**FIRM_CLAY, "foundation_depth": 20, "design_level": 12}
    cut = sections(job(values=values, dem=dem(lambda _, y: np.interp(-y, x, z))))[4]
    slope = model(cut, case="earthquake")
    whole = section(with_bank(55), **values)
    assert analyse(slope).fs == pytest.approx(unbounded(slope, whole), rel=0.03)
    assert analyse(slope).fs < 1


@pytest.mark.parametrize("bench", [4, 8, 20, 35])
def test_slips_reach_the_foot_of_a_river_bank(bench):
    found = section(with_bank(bench), **FIRM_CLAY)
    slope = model(found)
    slip = analyse(slope)
    assert slip.circle.x_exit < -11.5 - bench - 10
    assert slip.fs == pytest.approx(unbounded(slope, found), rel=0.03)


def test_in_deep_ground_slips_reach_a_low_bank_far_away():
    found = section(with_bank(35, 4.0), **FIRM_CLAY, foundation_depth=15)
    slope = model(found, case="earthquake")
    assert analyse(slope).fs == pytest.approx(unbounded(slope, found), rel=0.03)


@pytest.mark.parametrize("side", ["water", "land"])
def test_a_berm_against_the_bank_mends_a_levee_that_slips_into_it(side):
    points = with_bank(28)
    points = points if side == "water" else [(-x, z) for x, z in points[::-1]]
    found = section(points, **{**FIRM_CLAY, "foundation_cohesion": 32.0}, kh=0, foundation_depth=25)
    assert not assess(found).find(f"slip_{side}", "static").passes
    frame = Frame(None, VectorLayer("", GRID, ()))
    rows, _ = site_works([assess(each) for each in along([found])], None, None, frame, bool)
    (row,) = (row for row in rows if row["measure"] == f"{side}_bank_berm")
    assert not assess(improved_section(found, row)).failures
    size = json.loads(row["design"])[row["measure"]]
    area = size["height"] * (size["width"] + (3 - 1.25) * size["height"] / 2)
    assert row["fill_volume"] == pytest.approx(25 * area, rel=0.01)


def test_a_levee_by_a_bank_has_the_factor_of_taylors_deep_circle():
    """On deep clay that is 5.52·c/(γ·H), for an H between the bank's and that with the levee."""
    fs = analyse(model(section(with_bank(8), **FIRM_CLAY))).fs
    assert 5.52 * 35 / (17 * 11) < fs < 5.52 * 35 / (17 * 8)


def test_a_bank_that_slips_far_from_the_levee_does_not_fail_it():
    sand = {**TESTED, "foundation_soil": "sand", "foundation_cohesion": 0.0}
    found = section(with_bank(40, 4.0), **{**sand, "foundation_friction": 35.0})
    slope = model(found)
    ground = station_of(found).levee.ground
    assert analyse(replace(slope, ground=ground, exit_range=None, entry_range=None)).fs < 1
    assert analyse(slope).fs > 1.5


def test_a_terrace_behind_the_levee_counts_like_a_bank():
    points = [(-x, z) for x, z in with_bank(30)[::-1]]
    slip = analyse(model(section(points, **FIRM_CLAY), "land"))
    assert slip.circle.x_exit > 11.5 + 30 + 10


def test_a_section_of_a_dem_reaches_past_a_far_bank():
    ground = dem(lambda x, y: bank(y) - np.clip((y - 50) / 1.5, 0, 9), cell=1)
    found = sections(job(dem=ground))[0]
    assert found.shape.water_toe == pytest.approx(-15, abs=0.5)
    assert model(found).exit_range[0] < -63.5 - 15 > found.offsets[0] + 30


@pytest.mark.parametrize(
    "top",
    [
        [(-11, 7), (-10, 6.2), (-9, 6.2), (-8, 7)],
        [(-12, 7), (-10.5, 5.2), (-9.5, 5.2), (-8, 7)],
        [(-11, 7.3), (-10, 6.2), (-9, 6.2), (-8, 7)],
        [(-4.1, 6.6), (-4, 7)],
    ],
    ids=["drain", "deep drain", "drain before higher ground", "kerb"],
)
@pytest.mark.parametrize("sign", [1, -1], ids=["water", "land"])
def test_a_drain_or_kerb_on_a_wide_top_is_no_toe(top, sign):
    points = [(-80, 0), (-43, 0), (-36, top[0][1]), *top, (6, 7), (34, 0), (80, 0)]
    x, z = np.array(points, float)[::sign].T
    shape = find_shape(sign * x, z)
    assert sorted([sign * shape.water_toe, sign * shape.land_toe]) == pytest.approx([-43, 34])


def test_a_low_levee_on_a_high_bank_keeps_its_own_toe():
    points = [(-80, 3), (-42, 3), (-35, 10), (-4, 10), (-2, 10.9), (2, 10.9), (4, 10), (80, 10)]
    assert section(points).shape.water_toe == pytest.approx(-4)


CUT_ON_A_BANK = [(-18, 9), (-16.5, 10), *LEVEE, (80, 10)]


@pytest.mark.parametrize(
    ("points", "is_doubted"),
    [
        (CUT_ON_A_BANK, True),
        ([(-x, z) for x, z in CUT_ON_A_BANK[::-1]], True),
        ([(-18, 10), *LEVEE, (80, 10)], False),
        ([(-91.5, 9), (-90, 10), *LEVEE, (80, 10)], False),
        ([(-25, 9.3), *LEVEE, (80, 10)], False),
    ],
    ids=["on a bank", "on a terrace", "on level ground", "far away", "on a gentle fall"],
)
def test_where_the_data_end(points, is_doubted):
    found = assess(section(points, **FIRM_CLAY))
    assert all(c.passes for c in found.checks if c.name.startswith("slip_"))
    assert ("ground_falls_on" in found.flags) == is_doubted
    assert found.verdict != "pass" or not is_doubted


def test_ground_that_would_hold_however_far_it_fell_is_not_doubted():
    rock = {**TESTED, "foundation_cohesion": 400.0}
    found = assess(section(CUT_ON_A_BANK, **rock))
    assert found.find("slip_water", "static").workings["Fs if the ground falls on"] > 1.2
    assert "ground_falls_on" not in found.flags


@pytest.mark.parametrize("water", [np.nan, 9.0], ids=["nodata", "level surface"])
def test_a_bank_that_falls_into_water_may_go_on(water):
    x = np.arange(-90, 60, 0.5)
    z = np.interp(x, *np.array([(-60, 14), (-52, 9), *CUT_ON_A_BANK]).T)
    z += np.random.default_rng(0).normal(0, 0.01, len(x))
    z[(x > -52) & (x < -18)] = water
    levee = station_of(section(np.column_stack([x, z]))).levee
    assert levee.level_at(-35) == pytest.approx(9, abs=0.3)
    assert fallen_on(levee, "water").level_at(-41) == pytest.approx(0, abs=0.1)
    assert fallen_on(levee, "land") is None


def test_an_unseen_ditch_is_no_deeper_than_its_banks_allow():
    x = np.arange(-60, 60, 0.5)
    z = np.interp(x, *np.array([*LEVEE, (14, 10), (16, 9), (20, 9), (22, 10)]).T)
    z[(x > 16) & (x < 20)] = np.nan
    dug = fallen_on(station_of(section(np.column_stack([x, z]))).levee, "land")
    assert dug.ground[:, 1].min() == pytest.approx(9 - 4 / 3)


def test_a_plain_levee_has_one_toe():
    levee = trapezoid(4, 5, 2, 2)
    assert land_toes(levee) == (10.5, 10.5, 10.5, 10.5, 0.0)


def test_a_flood_saturates_a_strip_above_a_canal_bank_whichever_is_the_toe():
    found = section([(-80, 10), *LEVEE[:3], (6, 11.5), (14, 11.4), (16, 10), (80, 10)], 12.4)
    assert found.shape.land_toe == pytest.approx(16)
    line = model(found, "land", "flood").piezometric_line
    assert np.interp(14, *line.T) == pytest.approx(11.4)
    assert np.interp(14, *model(found, "land").piezometric_line.T) == pytest.approx(10)


def test_a_hillside_has_no_foot_to_take_for_a_toe():
    levee = station_of(section([(-80, 10), *LEVEE, (111.5, 0)])).levee
    assert land_toes(levee).outer == levee.shape.land_toe < 20


@pytest.mark.parametrize("ground", [{}, FIRM_CLAY], ids=["one soil", "on clay"])
def test_the_factor_is_no_higher_than_with_the_foot_of_a_long_gentle_slope_as_the_toe(ground):
    points = [(-80, 8), (-14, 8), (-2, 13), (2, 13), (8, 10), (32, 8), (90, 8)]
    found = section(points, 12.4, **ground)
    factors = [
        analyse(model(replace(found, shape=replace(found.shape, land_toe=toe)), "land", "flood")).fs
        for toe in (8, 20, 32)
    ]
    assert factors[0] <= 1.005 * min(factors)
