"""Overflow hydraulics, erosion and pavement, against River 2.2, 2.3 and 5.4.2."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from levee_screen.engine.levee import Levee, Shape, make_levee, trapezoid
from levee_screen.engine.surface import overflow
from levee_screen.engine.surface.steepest_face import Face, steep_face


def face(slope, height=4.0):
    return Face(slope, height, height * math.hypot(1, slope))


@pytest.mark.parametrize(
    ("head", "slope", "height", "recomputed", "printed"),
    [(0.15, 2, 2, 2.55, 2.6), (0.30, 4.5, 4, 3.12, 3.1), (0.20, 2.3, 2, 2.93, 2.9)],
)
def test_velocities_of_the_three_overtopped_levees(head, slope, height, recomputed, printed):
    velocity = overflow.uniform_flow(head, face(slope, height), 0.03).velocity
    assert velocity == pytest.approx(recomputed, rel=0.005)
    assert round(velocity, 1) == printed


@pytest.mark.parametrize(("strength", "printed"), [(0.77, 2.6), (2.3, 4.4), (7.4, 7.6)])
def test_erosion_velocities_of_the_same_levees(strength, printed):
    assert round(overflow.erosion_velocity(strength), 1) == printed


@pytest.mark.parametrize(("head", "printed"), [(0.1, 0.13), (0.2, 0.20)])
def test_friction_velocity_on_turf(head, printed):
    velocity = overflow.uniform_flow(head, face(2), 0.03).velocity
    assert round(velocity / 15, 2) == printed


@pytest.mark.parametrize(("velocity", "printed"), [(1.5, 0.11), (2.0, 0.20)])
def test_velocity_head(velocity, printed):
    assert round(overflow.velocity_head(velocity), 2) == printed


def test_closed_forms_solve_the_published_equations():
    random = np.random.default_rng(1)
    for head, height, slope, n in random.uniform([0.01, 0, 0.3, 0.01], [8, 12, 9, 0.06], (200, 4)):
        critical = overflow.critical_depth(head, height)
        assert critical == pytest.approx(critical**3 / (3 * (head + height) ** 2) + 2 * head / 3)
        assert critical <= head
        land = face(slope, height)
        flow = overflow.uniform_flow(head, land, n)
        assert flow.discharge == pytest.approx(math.sqrt(9.81 * critical**3))
        assert flow.shear == pytest.approx(9.81 * n**2 * flow.discharge**2 / flow.depth ** (7 / 3))
        assert overflow.head_at_velocity(flow.velocity, land, n) == pytest.approx(head)
        assert overflow.head_at_shear(flow.shear, land, n) == pytest.approx(head)


def test_no_head_is_no_flow():
    assert overflow.uniform_flow(0.0, face(2, 0.0), 0.03) == overflow.Flow(0, 0, 0)
    assert overflow.head_at_velocity(0.0, face(2, 0.0), 0.03) == 0
    assert overflow.pavement_shear(0.0) == 0


def test_flow_on_the_crest_is_the_supercritical_root():
    depth = brentq(lambda d: 1.55**2 / (2 * 9.81 * d**2) + d - 1, 0.1, (1.55**2 / 9.81) ** (1 / 3))
    assert pytest.approx(depth) == overflow.CREST_DEPTH_RATIO


def test_pavement_shear_at_one_metre():
    assert 0.08 / overflow.pavement_shear(1.0) == pytest.approx(2.52, rel=0.005)  # printed 2.7
    assert overflow.pavement_shear(overflow.pavement_stripping_head(1.0)) == pytest.approx(0.08)


@pytest.mark.parametrize(("thickness", "head"), [(0.05, 0.23), (0.10, 0.46)])
def test_pavement_lifts(thickness, head):
    """River prints about 0.47 m for 5 cm, but its formulas need 10 cm to come near that."""
    assert round(overflow.pavement_weight(thickness) / overflow.pavement_uplift(1.0), 2) == head


def levee_with(land):
    """A crest at level 6 from offset -2 to 2, and then these points down to the land toe."""
    ground = np.array([(-40, 0), (-20, 0), (-2, 6), (2, 6), *land, (60, 0)], float)
    return Levee(ground, Shape(-20, -2, 2, land[-1][0], 6))


def test_a_plain_slope_is_its_own_steepest_face():
    levee = trapezoid(4, 3, 2.5, 3)
    assert steep_face(levee, "land").slope == pytest.approx(3)
    assert steep_face(levee, "land").length == pytest.approx(math.sqrt(160))
    assert steep_face(levee, "water").slope == pytest.approx(2.5)
    assert steep_face(trapezoid(0.6, 3, 2, 1.5), "land").slope == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("land", "slope"),
    [
        ([(8, 3), (14, 3), (20, 0)], 2.0),
        ([(18, 2), (21, 0)], 1.5),
        ([(11, 3), (13, 3.4), (15, 3), (19.5, 0)], 1.5),
    ],
    ids=["berm", "steep toe", "bump on a berm"],
)
def test_the_steep_part_is_found(land, slope):
    assert steep_face(levee_with(land), "land").slope == pytest.approx(slope)


def test_a_small_step_does_not_set_the_slope():
    found = steep_face(levee_with([(11, 3), (11.01, 2.8), (19.41, 0)]), "land")
    assert found.slope == pytest.approx((1.3 * 3 + 0.01) / 1.5)


def test_lidar_noise_steepens_the_face_only_a_little():
    random, levee = np.random.default_rng(2), trapezoid(4, 4, 2, 3)
    x = np.arange(-30.0, 31)
    for _ in range(100):
        z = np.interp(x, *levee.ground.T) + random.normal(0, 0.03, x.size)
        assert 0.85 * 3 < steep_face(make_levee(x, z, levee.shape), "land").slope < 3.03
