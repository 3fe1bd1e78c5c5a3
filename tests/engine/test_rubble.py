"""The rubble berm's resistance by simplified Bishop."""

import math

import pytest

from levee_screen.engine.rigid.rubble import Rubble, berm_resistance


@pytest.mark.parametrize(
    ("width", "wall_friction", "expected"), [(100, 0, 207), (100, 15, 340), (3, 15, 194)]
)
def test_a_berm_three_metres_high(width, wall_friction, expected):
    found = berm_resistance(Rubble(3, width, 2, 40, 10), wall_friction)
    assert found == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(("friction", "height"), [(25, 1.0), (35, 5.0), (45, 2.0)])
def test_a_wide_berm_on_a_smooth_wall_gives_rankines_pressure(friction, height):
    passive = math.tan(math.radians(45 + friction / 2)) ** 2
    found = berm_resistance(Rubble(height, 100, 2, friction, 18), 0)
    assert found == pytest.approx(passive * 18 * height**2 / 2, rel=0.005)


def test_cohesion_adds_no_more_than_rankines_term():
    plain, cohesive = (berm_resistance(Rubble(3, 100, 2, 35, 10, c), 0) for c in (0, 20))
    rankine = 2 * 20 * 3 * math.tan(math.radians(62.5))
    assert 0.8 * rankine < cohesive - plain <= 1.005 * rankine


def test_more_stone_never_resists_less():
    found = [berm_resistance(Rubble(3, width, 1.5, 40, 10)) for width in (0, 1, 3, 6, 9)]
    assert found[0] > 0
    assert found == sorted(found)
