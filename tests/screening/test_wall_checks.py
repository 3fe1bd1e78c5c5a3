"""Upright walls, with and without a rubble berm."""

import math

import numpy as np
import pytest
from coast_example import by_key, station

from levee_screen.screening.checks.wall import wall_checks, wall_levee, wall_limits
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section
from levee_screen.screening.standards import assess

WALL = {
    "standard": "coast",
    "structure": "wall",
    "wall_crest_level": 9.0,
    "wall_base_level": 0.0,
    "wall_width": 7.0,
    "wall_unit_weight": 21.0,
    "base_friction": 0.4,
}
BERM = {"rubble_height": 3.0, "rubble_width": 3.0, "rubble_slope": 2.0, "rubble_friction": 40.0}
WEIGHT, TAN_15 = 21 * 9 * 7, math.tan(math.radians(15))


def wall(level=8.0, **more):
    values = {**WALL, **more}
    return station(values, wall_levee(Settings().over(values), None), level)


def checks_of(level=8.0, **more):
    return by_key(wall_checks(wall(level, **more)))


def assessed(level, **more):
    return assess(Section(design_level=level, settings=Settings().over({**WALL, **more})))


@pytest.mark.parametrize(
    ("given", "ground", "levels"),
    [
        ({"wall_crest_level": 6, "wall_base_level": 1, "wall_height": 9}, 3.0, (1, 6)),
        ({"wall_crest_level": 6, "wall_height": 4}, 3.0, (2, 6)),
        ({"wall_base_level": 0, "wall_height": 4}, None, (0, 4)),
        ({"wall_crest_level": 6}, 3.0, (3, 6)),
        ({"wall_height": 4, **BERM}, 3.0, (3, 7)),
    ],
)
def test_the_outline(given, ground, levels):
    levee = wall_levee(Settings().over({"wall_width": 2.0, **given}), ground)
    assert (levee.water_toe_level, levee.crest_level) == levels
    assert (levee.height, levee.crest_width) == (levels[1] - levels[0], 2)
    assert (np.diff(levee.ground[:, 0]) > 0).all()


@pytest.mark.parametrize(
    "given",
    [
        {"wall_width": 2},
        {"wall_width": 2, "wall_height": 4},
        {"wall_crest_level": 6, "wall_base_level": 1},
        {"wall_width": 2, "wall_crest_level": 1, "wall_base_level": 6},
    ],
)
def test_no_outline_without_sound_dimensions(given):
    assert wall_levee(Settings().over(given), None) is None


def test_sliding_and_overturning_by_hand():
    push, lift = 1.2 * 10.3 * 8**2 / 2, 10.3 * 8 * 7 / 2
    alone, with_berm = checks_of(), checks_of(**BERM)
    without = 0.4 * (WEIGHT - lift) / push
    helped = (0.4 * (WEIGHT - lift - 194 * TAN_15) + 194) / push
    assert alone["sliding", "tsunami"].value == pytest.approx(without)
    assert with_berm["sliding_without_berm", "tsunami"].value == pytest.approx(without)
    assert with_berm["sliding", "tsunami"].value == pytest.approx(helped, rel=0.002)
    eccentricity = (push * 8 / 3 + lift * 7 / 6) / (WEIGHT - lift)
    assert alone["overturning", "tsunami"].value == pytest.approx(eccentricity)
    assert alone["sliding", "earthquake"].value == pytest.approx(0.4 / 0.12)


def test_the_berm_decides_the_verdict_and_raises_the_margin():
    alone, with_berm = assessed(8.0), assessed(8.0, **BERM)
    assert (alone.verdict, with_berm.verdict) == ("fail", "pass")
    assert with_berm.margin > alone.margin
    assert with_berm.find("sliding_without_berm", "tsunami").role == "informative"
    offered = assessed(8.0, rubble_slope=2.0, rubble_friction=40.0)
    offer = offered.find("sliding_with_berm", "tsunami")
    assert (offer.value, offer.role) == (with_berm.find("sliding", "tsunami").value, "informative")


def test_a_small_berm_fails_only_a_wall_that_needs_it():
    small = {**BERM, "rubble_width": 2.5}
    assert [check.name for check in assessed(8.0, **small).failures] == ["berm_width_rule"]
    assert assessed(5.0, **small).verdict == "pass"
    assert assessed(5.0, **small).margin == assessed(5.0).margin
    assert "small_berm" in assessed(5.0, **small).flags


def test_a_slender_wall_overturns_whatever_its_berm():
    result = assessed(8.0, wall_width=3.0, **{**BERM, "rubble_height": 6.0, "rubble_width": 9.0})
    assert result.find("sliding", "tsunami").passes
    assert [check.name for check in result.failures] == ["overturning"]


def test_still_water_buoys_the_wall_and_pushes_back():
    push = 10.3 * (1.2 * 8**2 - 5**2) / 2
    normal = WEIGHT - 10.3 * 5 * 7 - 10.3 * 3 * 7 / 2
    assert checks_of(low_level=5.0)["sliding", "tsunami"].value == pytest.approx(
        0.4 * normal / push
    )


def test_the_bore_limit_by_hand():
    # On dry ground the bore is a triangle 3η high.
    limits = by_key(wall_limits(wall(front_depth=0.0, base_friction=0.3)))
    expected = max(np.roots([10.3 * 9 / 2, 0.3 * 10.3 * 7 / 2, -0.3 * WEIGHT]))
    assert limits["sliding", "impact"].level == pytest.approx(expected, abs=0.01)


def test_bearing_counts_once_the_ground_is_known():
    assert checks_of()["bearing", "tsunami"].missing == ("bearing_capacity",)
    soft = checks_of(5.0, foundation_cohesion=30, foundation_friction=0)
    assert soft["bearing", "tsunami"].passes is False
    given = checks_of(-1.0, bearing_capacity=600)["bearing", "tsunami"]
    assert given.value == pytest.approx(600 / (21 * 9))


@pytest.mark.parametrize(
    ("more", "missing"),
    [({"wall_unit_weight": None}, "wall_unit_weight"), ({"rubble_height": 3}, "rubble_width")],
)
def test_missing_inputs_are_named(more, missing):
    result = assessed(2.0, **more)
    assert (result.verdict, result.margin) == ("not_assessed", None)
    assert result.find("sliding", "tsunami").missing == (missing,)


def test_an_embankment_has_none_of_this():
    assert wall_checks(station({})) == wall_limits(station({})) == []
