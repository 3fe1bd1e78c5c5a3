"""Fill on a levee, against areas worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.improvement import earthworks
from levee_screen.engine.levee import Levee, trapezoid

LEVEE = trapezoid(4, 5, 2, 3)


def with_land(points, **shape):
    """The levee with other ground beyond its land toe, which is at 14.5."""
    return Levee(np.vstack([LEVEE.ground[:-1], points]), replace(LEVEE.shape, **shape))


def test_raising_keeps_the_water_slope_and_crest_width():
    new = earthworks.raised(LEVEE, 5.0)
    assert (new.crest_level, new.crest_width) == (5, 5)
    assert (new.slope_water, new.slope_land) == pytest.approx((2, 3))
    area = (5 + 2.5 * 5) * 5 - (5 + 2.5 * 4) * 4
    assert earthworks.added_fill(LEVEE, new) == pytest.approx((area, -10.5, 19.5))


def test_raising_follows_the_slope_above_a_water_side_berm():
    ground = np.array([[-40, 0], [-16.5, 0], [-12.5, 2], [-6.5, 2], *LEVEE.ground[2:]])
    new = earthworks.raised(Levee(ground, replace(LEVEE.shape, water_toe=-16.5)), 5.0)
    assert new.shape.water_shoulder == pytest.approx(-0.5)


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (earthworks.widened(LEVEE, 7), (2 * 4, -10.5, 16.5)),
        (earthworks.flattened(LEVEE, "land", 4), (4 * 4 / 2, -10.5, 18.5)),
        (earthworks.flattened(LEVEE, "water", 4), (8 * 4 / 2, -18.5, 14.5)),
        (earthworks.with_berm(LEVEE, "land", 2, 5), (5 * 2, -10.5, 19.5)),
        (earthworks.with_berm(LEVEE, "water", 2, 5), (5 * 2 + 2, -17.5, 14.5)),
    ],
)
def test_areas_and_toes(new, expected):
    assert earthworks.added_fill(LEVEE, new) == pytest.approx(expected)
    assert (new.shape.water_toe, new.shape.land_toe) == pytest.approx(expected[1:])


def test_what_is_already_enough_is_left_alone():
    assert earthworks.raised(LEVEE, 3.9) is LEVEE
    assert earthworks.widened(LEVEE, 4) is LEVEE
    assert earthworks.flattened(LEVEE, "land", 2.5) is LEVEE


def test_a_ditch_that_the_fill_reaches_is_filled_in():
    levee = with_land([[17, 0], [18, -1], [19, 0], [50, 0]], ditch=(17, 18, 19))
    new = earthworks.flattened(levee, "land", 3.75)
    assert new.shape.ditch is None
    assert earthworks.added_fill(levee, new) == pytest.approx((3 * 4 / 2 + 1, -10.5, 19))
    assert earthworks.flattened(levee, "land", 3.5).shape.ditch == (17, 18, 19)


def test_falling_ground_does_not_lower_the_foundation():
    levee = with_land([[54.5, -2]])
    new = earthworks.flattened(levee, "land", 4)
    assert new.land_toe_level == pytest.approx(0)
    assert earthworks.added_fill(levee, new)[2] == pytest.approx(19.5)
