"""Tsunami loads, the rigid body and the passive wedge, against the manual's appendix 2."""

import math
from dataclasses import replace

import numpy as np
import pytest
from coast_example import LEVEE, rough_levee
from shapely.geometry import Polygon

from levee_screen.engine.check import first_failure
from levee_screen.engine.levee import Levee, Shape, make_levee, trapezoid
from levee_screen.engine.rigid.bearing import Bed, bearing_capacity, bearing_factors
from levee_screen.engine.rigid.body import Force, factor, make_body, mirrored, reaction
from levee_screen.engine.rigid.passive_wedge import find_wedges, wedge_factor
from levee_screen.engine.rigid.tsunami import (
    back_force,
    bore,
    crest_force,
    face_force,
    first_failures,
    standing_wave,
    uplift,
)

BODY = make_body(LEVEE)


def printed(value):
    return pytest.approx(value, rel=1e-4, abs=1e-3)


def standing(*levels):
    return standing_wave(np.array(levels), 0.0, 3.9, 0.0, 1.2)


def test_the_example_body():
    assert (BODY.area * 18, BODY.length) == printed((591.084, 12.32))
    assert (BODY.arm, BODY.height, BODY.bearing_width) == printed((6.984, 1.649, 8.722))


def test_toes_between_samples_are_not_cut_off():
    x = np.arange(-20, 20, 0.5)
    levels = np.interp(x, *LEVEE.ground.T)
    assert np.interp(LEVEE.shape.water_toe, x, levels) > 0.2
    sharp = make_levee(x, levels, LEVEE.shape)
    assert (sharp.water_toe_level, sharp.land_toe_level) == (0, 0)


def test_design_tsunami_acts_at_a_third_of_its_depth():
    force = face_force(BODY.front, standing(3.9), 10.3, BODY.toe)
    assert (force.horizontal[0], force.vertical[0]) == printed((93.998, 46.999))
    assert force.moment == printed(46.999 * (12.32 - 0.65) - 93.998 * 1.3)
    assert uplift(BODY, standing(3.9), 10.3, 1.0) == printed(247.447)


def test_bore():
    wave = bore(np.array([4.0]), 0.0, 1.0, 3.0)
    force = face_force(BODY.front, wave, 10.3, BODY.toe)
    assert (force.horizontal[0], force.vertical[0]) == printed((283.199, 141.599))
    assert force.moment == printed(1602.937 - 566.263)
    assert uplift(BODY, wave, 10.3, 1.0) == printed(63.448)


def test_a_low_bore_on_dry_ground_is_a_triangle():
    force = face_force(BODY.front, bore(np.array([1.0]), 0.0, 0.0, 3.0), 10.3, BODY.toe)
    assert force.horizontal == printed(10.3 * 3**2 / 2)


def test_overflow_with_the_printed_toe_depth():
    wave = replace(standing(6.0), toe_depth=np.array([0.5119]))
    wave = replace(wave, uplift_level=3.9 + wave.crest_depth + wave.toe_depth)
    front = face_force(BODY.front, wave, 10.3, BODY.toe)
    crest, back = crest_force(BODY, wave, 10.3, 0.4), back_force(BODY, wave, 10.3)
    lift = uplift(BODY, wave, 10.3, 1.0)
    assert (front.horizontal[0], front.moment[0]) == printed((210.893, 1209.017 - 360.325))
    assert (crest.vertical[0], lift[0]) == printed((22.737, 357.394))
    assert (back.horizontal[0], back.vertical[0]) == printed((-20.565, 30.847))
    assert back.moment == printed(90.227 + 40.101)
    base = reaction(BODY.own_force(618.041) + front + crest + back, 12.32, lift)
    assert factor(base.resistance([(0, 0.466)]), base.shear) == printed(1.028)


def test_overflow_depths():
    levels = np.arange(5.0, 11.0)
    wave = standing(*levels)
    assert wave.crest_depth == printed([0.640, 1.221, 1.802, 2.384, 2.965, 3.547])
    flows = 1.2 * np.sqrt(9.8 * wave.crest_depth) * wave.crest_depth
    roots = [sorted(np.roots([1, -e, 0, q * q / 19.6]).real)[1] for e, q in zip(levels, flows)]
    assert wave.toe_depth == pytest.approx(roots)
    assert wave.toe_depth[1] == printed(0.488)


@pytest.mark.parametrize(
    ("horizontal", "lift", "expected"),
    [(93.998, 247.447, 2.537), (283.199, 63.448, 2.288), (210.893, 357.394, 1.141)],
)
def test_wedge_formula_with_the_printed_wedge(horizontal, lift, expected):
    push, normal = Force(horizontal, horizontal / 2), lift * math.cos(math.radians(24.565))
    assert wedge_factor(199.222, 7.270, 7.1, 40.87, push, normal) == printed(expected)


def test_the_example_wedge_comes_out_on_the_land_slope():
    (wedge,) = find_wedges(LEVEE, 40.87)
    gradient = math.tan(math.radians(24.565))
    x = 12.32 / (1 + 1.5 * gradient)
    assert wedge.length == printed(math.hypot(x, x * gradient))
    assert wedge.area == printed(BODY.area - 12.32 * x * gradient / 2)


def test_a_flat_face_has_no_wedge_but_a_steep_one_above_a_berm_has():
    assert find_wedges(trapezoid(4, 4, 1.75, 2), 30) == []
    ground = np.array([[-40, 0], [-20, 0], [-14, 2], [-4, 2], [-2, 5], [6, 5], [16, 0], [40, 0.0]])
    (wedge,) = find_wedges(Levee(ground, Shape(-20, -2, 6, 16, 5)), 30)
    assert list(wedge.face[0]) == [-4, 2]
    assert (wedge.length, wedge.area) == printed((6.0, (3 * 3**0.5 - 2) * 3 / 2))


@pytest.mark.parametrize("seed", range(8))
def test_forces_on_a_rough_face_match_a_fine_sum(seed):
    levee = rough_levee(seed)
    body, toe = make_body(levee), levee.water_toe_level
    eta = np.random.default_rng(seed).uniform(0.1, 3)
    force = face_force(body.front, bore(np.array([toe + 1 + eta]), toe, 1.0, 3.0), 10.0, body.toe)

    along = np.linspace(0, len(body.front) - 1, 500 * (len(body.front) - 1) + 1)
    x, y = (np.interp(along, np.arange(len(body.front)), axis) for axis in body.front.T)
    dx, dy, x, y = np.diff(x), np.diff(y), (x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2
    pressure = 10 * np.interp(y - toe, [0, 1, 1 + 3 * eta], [2.2, 3 * eta, 0])
    moment = pressure @ (dx * (body.toe[0] - x) - dy * (y - body.toe[1]))
    found = (force.horizontal[0], force.vertical[0], force.moment[0])
    assert found == printed((pressure @ dy, pressure @ dx, moment))


@pytest.mark.parametrize("seed", range(8))
def test_a_rough_body_is_the_ground_above_a_base_that_never_rises(seed):
    for levee in (rough_levee(seed), mirrored(rough_levee(seed))):
        body = make_body(levee)
        solid = Polygon([*levee.ground, (levee.ground[-1, 0], -99), (levee.ground[0, 0], -99)])
        above = solid & Polygon([body.heel, body.toe, (body.toe[0], 999), (body.heel[0], 999)])
        assert body.dip >= 0
        assert body.heel[1] == pytest.approx(max(levee.water_toe_level, levee.land_toe_level))
        assert body.area == pytest.approx(above.area, rel=1e-3)
        assert body.toe[0] - body.arm == pytest.approx(above.centroid.x, abs=0.01)


def test_a_block_on_an_incline_and_a_lifted_block():
    base = reaction(Force(0.0, 100.0), 5.0, dip=math.radians(10))
    expected = 0.5 / math.tan(math.radians(10))
    assert factor(base.resistance([(0, 0.7), (0, 0.5)]), base.shear) == pytest.approx(expected)
    lifted = reaction(Force(10.0, 100.0, 900.0), 5.0, uplift=101.0)
    assert (lifted.resistance([(50, 0.5)]), lifted.eccentricity) == (0, 5)


def test_first_failures_agree_with_the_plain_search():
    rules = {
        "recovers": lambda x: (x < 1.37) | (x > 2.2),
        "late": lambda x: x < 5.05,
        "never": lambda x: x < 99,
        "at once": lambda x: x < 0,
    }
    found = first_failures(lambda x: {name: rule(x) for name, rule in rules.items()}, 0.0, 5.1)
    for name, rule in rules.items():
        level, capped = first_failure(rule, 0.0, 5.1)
        assert found[name] == (pytest.approx(level, abs=0.006), capped)


def test_meyerhofs_factors():
    assert bearing_factors(0) == pytest.approx((5.14, 1, 0), abs=0.01)
    assert bearing_factors(30) == pytest.approx((30.14, 18.40, 15.67), abs=0.01)


def test_soft_clay_under_sand_governs_bearing():
    sand, clay = Bed(2.0, 0, 35, 9), Bed(math.inf, 20, 0, 6)
    assert bearing_capacity([sand, clay], 10.0) == pytest.approx(5.14 * 20 * 12 / 10, rel=1e-3)
    assert bearing_capacity([clay], 10.0, 18.0) == pytest.approx(5.14 * 20 * 0.64, rel=1e-3)
