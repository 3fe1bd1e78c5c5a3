"""Trial wedges against closed forms, and the layout of sheets and treated soil."""

import math

import numpy as np
import pytest
from coast_example import LEVEE, rough_levee

from levee_screen.engine.improvement.reinforced_zone import Backfill, Zone, sheet_loads, trial_wedge
from levee_screen.engine.improvement.sheet_layout import (
    Treatment,
    sheet_lines,
    steepest_slope,
    treated_base,
)
from levee_screen.engine.levee import Levee, Shape
from levee_screen.engine.slope import level_at


@pytest.mark.parametrize("kh", [0, 0.2])
@pytest.mark.parametrize("slope", [0, 0.3, 0.5])
def test_trial_wedges_give_mononobe_okabe(slope, kh):
    phi, delta, alpha, theta = math.radians(30), math.radians(15), -math.atan(slope), math.atan(kh)
    lean = math.cos(alpha + delta + theta)
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi - theta) / (lean * math.cos(alpha)))
    active = math.cos(phi - alpha - theta) ** 2 / (1 + root) ** 2
    active /= math.cos(theta) * math.cos(alpha) ** 2 * lean
    thrust = trial_wedge(5, slope, Backfill(0, 30, 18, kh=kh), math.degrees(delta + alpha))
    total = active * 18 * 5**2 / 2
    expected = (total * math.cos(delta + alpha), total * math.sin(delta + alpha))
    assert (thrust.horizontal, thrust.vertical) == pytest.approx(expected, rel=1e-3)


def test_cohesion_and_surcharge_give_rankine():
    expected = (18 * 5**2 / 2 + 10 * 5) / 3 - 2 * 4 * 5 / 3**0.5
    assert trial_wedge(5, 0, Backfill(4, 30, 18, 10), 0).horizontal == pytest.approx(expected)


def test_sheets_behind_an_upright_face_carry_rankines_pressure():
    sheets = sheet_loads(Zone(4, 0, 3), Backfill(0, 30, 18), 1.0, 1.0)
    depths = np.array([3.5, 2.5, 1.5, 0.5])
    assert sheets.tension == pytest.approx(18 * depths / 3)
    assert sheets.anchorage == pytest.approx(3 - (4 - depths) / 3**0.5)
    assert sheets.overburden == pytest.approx(18 * depths)


def test_sheets_start_at_their_face_and_stay_inside_the_levee():
    water = sheet_lines(LEVEE, "water", 1.0, 6.0)
    assert [line[0] for line in water] == [0.5, 1.5, 2.5, 3.5]
    assert water[0] == pytest.approx((0.5, -3.96, 2.04))
    assert water[3] == pytest.approx((3.5, -2.46, 2.86))
    assert sheet_lines(LEVEE, "land", 1.0, 2.0)[0] == pytest.approx((0.5, 5.36, 7.36))


def test_a_berm_does_not_hide_a_steep_face():
    ground = np.array([[-40, 0], [-14, 0], [-13, 2], [-4, 2], [-2, 6], [2, 6], [14, 0], [40, 0.0]])
    levee = Levee(ground, Shape(-14, -2, 2, 14, 6))
    assert steepest_slope(levee, "water") == pytest.approx(0.5)
    assert steepest_slope(levee, "land") == pytest.approx(2.0)


def test_treated_soil_covers_the_area_drawn():
    line = treated_base(LEVEE, ("water", "land"), Treatment(1.0, 0.9, 5.0, 2.0))
    x = np.linspace(-20, 20, 40_001)
    area = (level_at(LEVEE.ground, x) - level_at(line, x)).sum() * 0.001
    # The untreated core is 3 m high and 2 m narrower than the levee.
    core = (10.32 + 4.32) / 2 * 3
    assert area == pytest.approx(32.838 - core + 2 * 5 * 2, abs=0.02)


@pytest.mark.parametrize("seed", range(6))
def test_treated_soil_on_one_rough_slope_leaves_the_other_alone(seed):
    levee = rough_levee(seed)
    line = treated_base(levee, ("land",), Treatment(1.0, 0.0, 5.0, 2.0))
    thickness = level_at(levee.ground, line[:, 0]) - line[:, 1]
    assert (np.diff(line[:, 0]) > 0).all()
    assert thickness.min() > -1e-4
    assert thickness[line[:, 0] < 0] == pytest.approx(0, abs=1e-4)
    assert level_at(line, levee.shape.land_toe + 2) == pytest.approx(levee.land_toe_level - 2)
