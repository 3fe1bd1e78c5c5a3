"""Ground that must not pass on a default, on a setting for the whole job, or on a short log."""

import math

import pytest
from made_logs import logged_section, placed
from plain_sections import TESTED, plain_section

from levee_screen import assess
from levee_screen.screening.ground.boreholes import LoggedLayer, Spt
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import station_of

CLAY_FILL = {"fill_soil": "clay", "fill_cohesion": 15.0, "fill_friction": 28.0}
FILL = (4, "盛土（粘性土）", 8)


def log(*rows, **more):
    """Each row is a bottom, a name, the N at every metre of it, and any permeability."""
    layers = [LoggedLayer(row[0], row[1], permeability=(*row, None)[3]) for row in rows]
    depths = [metre + 0.15 for metre in range(1, math.ceil(rows[-1][0] - 0.3))]
    tests = (Spt(z, next(row[2] for row in rows if z + 0.15 < row[0])) for z in depths)
    return placed(*layers, spts=tuple(test for test in tests if test.n is not None), **more)


def test_a_block_is_sought_on_a_seam_that_the_circles_miss_altogether():
    """By hand, a block to the far shoulder weighs 1,760 kN/m, and kh drives it with 176. The seam
    and the crust at the toe resist with 3 × 22 + 2 × 60 × 0.5 = 126, and the fill takes no tension.
    """
    clays = ((0.5, 60, 17), (0.1, 3, 12), (15, 200, 19))
    strata = tuple(Stratum(size, "clay", None, c, 0, weight) for size, c, weight in clays)
    settings = {**CLAY_FILL, "fill_cohesion": 30.0}
    found = assess(plain_section(5.3, (6, 7, 2.5, 2.5), strata, **settings))
    assert found.find("slip_land", "earthquake").value > 2
    assert found.find("noncircular_land", "earthquake").value < 1


@pytest.mark.parametrize(("weight", "verdict"), [(None, "not_assessed"), (18, "pass")])
def test_a_blanket_does_not_hold_on_a_weight_that_nobody_gave(weight, verdict):
    """W is at most 9.81 × 6.2 = 61 kPa. G is 63 kPa at 18 kN/m³, and 58 at 16.5."""
    strata = (Stratum(3.5, "clay", None, 40, 0, weight), Stratum(12, "sand", 35, 0, 35, 19))
    found = assess(plain_section(2.7, (4, 6, 3, 3), strata, **CLAY_FILL))
    assert found.verdict == verdict
    assert found.find("uplift", "flood").missing == (() if weight else ("cover_weight",))


def test_a_weight_for_the_whole_job_does_not_make_logged_soil_heavier():
    hole = log(FILL, (8, "有機質粘土", 6), (20, "砂", 40))
    found = assess(logged_section(hole, foundation_unit_weight=18.0))
    assert found.find("uplift", "flood").value == pytest.approx(14 * 4 / (9.81 * 6.8), abs=0.02)


def test_a_depth_for_the_whole_job_does_not_hide_logged_soft_clay():
    """Clay of N = 1 bears about 5.5 × 6.25 = 34 kPa, and the levee weighs 72."""
    hole = log(FILL, (7, "粘土", 8), (13, "粘土", 1), (20, "粘土", 20))
    assert assess(logged_section(hole, foundation_depth=2.0)).verdict == "fail"


def test_permeable_silt_lifts_the_clay_on_it():
    hole = log(FILL, (5, "粘土", 8), (20, "砂質シルト", 15, 8e-6))
    found = assess(logged_section(hole, level=3.3))
    assert found.find("uplift", "flood").value == pytest.approx(16 / (9.81 * 4.3), abs=0.02)


def test_weathered_rock_under_thin_clay_needs_a_permeability_test():
    found = assess(logged_section(log(FILL, (5, "粘土", 8), (20, "強風化花崗岩", 20)), level=3.3))
    assert found.find("uplift", "flood").missing == ("tested_permeability",)
    assert found.verdict == "not_assessed"


@pytest.mark.parametrize(("name", "verdict"), [("有機質粘土", "not_assessed"), ("粘土", "pass")])
def test_a_hole_in_clay_must_prove_enough_of_it_to_hold_down_an_aquifer(name, verdict):
    """Gravel just below would press with 9.81 × 9.4 = 92 kPa, against 85 or 98 kPa of clay."""
    assert assess(logged_section(log(FILL, (10.1, name, 8)), level=3.3)).verdict == verdict


@pytest.mark.parametrize(("depth", "verdict"), [(1.0, "not_assessed"), (6.0, "pass")])
def test_firm_ground_under_thin_clay_could_be_gravel(depth, verdict):
    found = assess(plain_section(2.8, (4, 6, 3, 3), foundation_depth=depth, **TESTED))
    assert found.verdict == verdict


def test_a_nameless_soil_as_permeable_as_sand_is_judged_for_liquefaction():
    strata = (Stratum(8, None, 5, 15, 30, permeability=1e-4), Stratum(5, "gravel", 50))
    assert "liquefies" in assess(plain_section(1.0, (4, 6, 3, 3), strata, **CLAY_FILL)).flags


def test_artesian_water_above_the_flood_lifts_the_cover():
    hole = log((4, "粘土", 8), (15, "砂礫", 40), collar=0.0, offset=17.0, groundwater=-3.5)
    found = assess(logged_section(hole, level=1.5, **CLAY_FILL))
    assert found.find("uplift", "flood").value == pytest.approx(16 * 4 / (9.81 * 7.5), abs=0.005)


@pytest.mark.parametrize(("bottom", "is_short"), [(4.6, True), (7.5, False)])
def test_a_short_hole_must_prove_some_thickness_of_firm_gravel(bottom, is_short):
    ground = station_of(logged_section(log(FILL, (bottom, "砂礫", 35)))).ground
    assert ("log_too_short" in ground.doubts) is is_short


@pytest.mark.parametrize(("depths", "verdict"), [([5], "not_assessed"), ([5, 10, 15], "pass")])
def test_one_test_in_the_crust_does_not_speak_for_a_thick_clay(depths, verdict):
    layers = LoggedLayer(4, "盛土（粘性土）", spt_n=8), LoggedLayer(18, "粘土")
    hole = placed(*layers, spts=tuple(Spt(depth, 9) for depth in depths))
    assert assess(logged_section(hole)).verdict == verdict


def fill_of(name, n, **settings):
    return station_of(logged_section(log((4, name, n), (20, "粘土", 10)), **settings)).fill


def test_logged_sand_fill_does_not_borrow_the_cohesion_of_a_clay():
    fill = fill_of("盛土（砂）", None, **CLAY_FILL)
    assert (fill.cohesion, fill.basis) == (0, "assumed")


def test_the_tested_strength_of_the_fill_comes_before_a_higher_one_from_n():
    fill = fill_of("盛土（粘性土）", 8, fill_cohesion=3.0, fill_friction=25.0)
    assert (fill.cohesion, fill.friction, fill.spt_n) == (3, 25, 8)
    assert fill_of("盛土（粘性土）", 2, **CLAY_FILL).cohesion == 12.5


def test_the_settings_say_what_kind_of_soil_plain_fill_is():
    hole = log((4, "盛土", 10), (20, "粘土", 10))
    assert assess(logged_section(hole, fill_soil="clay")).verdict == "pass"
