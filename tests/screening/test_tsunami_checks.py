"""The checks and limit levels of a sea dike's body."""

import math
from dataclasses import replace

import numpy as np
import pytest
from coast_example import EXAMPLE, LEVEE, SOILS, by_key, rough_levee, station

from levee_screen.engine.levee import Levee, Shape, trapezoid
from levee_screen.screening.checks.tsunami import body_checks, tsunami_limits

#: The manual's moments under the design tsunami, with the wave moved to a third of its depth.
THIRD_POINT_MOMENT = 4316.685 + 46.999 * 11.67 - 2032.366 - 93.998 * 1.3


def checks_of(*arguments, **more):
    return by_key(body_checks(station(*arguments, **more)))


def limits_of(*arguments, **more):
    return by_key(tsunami_limits(station(*arguments, **more)))


@pytest.mark.parametrize(
    ("name", "load_case", "value", "required", "workings"),
    [
        ("bearing", "static", 750 / 70.860, 3.0, {"q [kPa]": 70.860, "B [m]": 8.722}),
        ("sliding", "earthquake", 2.589, 1.2, {"ΣH [kN/m]": 111.247}),
        ("overturning", "earthquake", -0.528, 4.107, {}),
        ("overturning_seaward", "earthquake", 6.984 - 6.16 + 0.18 * 1.649, 4.107, {}),
        ("bearing", "earthquake", 750 / 70.860, 2.0, {}),
        ("sliding", "tsunami", 2.070, 1.2, {"P_H [kN/m]": 93.998, "U [kN/m]": 247.447}),
        (
            "overturning",
            "tsunami",
            6.16 - THIRD_POINT_MOMENT / 417.593,
            4.107,
            {"ΣV [kN/m]": 417.593},
        ),
        ("bearing", "tsunami", 750 / 47.878, 2.0, {}),
        ("sliding", "impact", 1.146, 1.0, {"P_H [kN/m]": 283.199, "η [m]": 3.0}),
        ("overturning", "impact", -0.781, 6.16, {}),
        ("bearing", "impact", 750 / 79.820, 1.0, {}),
        ("sliding", "overflow", 1.022, 1.0, {"h_c [m]": 1.221, "h_s [m]": 0.488}),
        ("overturning", "overflow", 0.082, 6.16, {}),
    ],
)
def test_the_manuals_example(name, load_case, value, required, workings):
    check = checks_of(EXAMPLE, bore_height=3.0, tsunami_overflow_level=6.0)[name, load_case]
    assert (check.value, check.required) == pytest.approx((value, required), abs=0.001)
    assert {key: check.workings[key] for key in workings} == pytest.approx(workings, abs=0.004)
    assert (check.role == "informative") == (load_case in ("impact", "overflow"))
    assert check.passes
    assert check.flags == ()


def test_the_examples_wedge_carries_the_water_on_its_own_plane():
    # The wedge is 220.65 kN/m on 8.036 m, all of which lies under the water level.
    cos, sin = math.cos(math.radians(24.565)), math.sin(math.radians(24.565))
    normal = (220.65 + 46.999) * cos + 93.998 * sin - 10.3 * 3.9 * 8.036 / 2
    resisting = 7.1 * 8.036 + 220.65 * sin + normal * math.tan(math.radians(40.87))
    expected = resisting / (93.998 * cos - 46.999 * sin)
    assert checks_of(EXAMPLE)["passive_wedge", "tsunami"].value == pytest.approx(expected, rel=1e-3)


def test_the_examples_margin():
    limits = limits_of(EXAMPLE)
    assert min(limits.values(), key=lambda limit: limit.level) is limits["sliding", "impact"]
    assert limits["sliding", "impact"].level - 3.9 == pytest.approx(0.61, abs=0.01)
    assert limits["sliding", "overflow"].level == pytest.approx(6.12, abs=0.01)
    assert limits["bearing", "overflow"].capped
    assert len(limits) == 8


def test_informative_rows_default_to_the_limit():
    checks = checks_of(EXAMPLE)
    assert checks["sliding", "impact"].workings["η [m]"] == pytest.approx(3.51, abs=0.01)
    for load_case in ("impact", "overflow"):
        assert 1 <= checks["sliding", load_case].value < 1.003


def test_friction_and_capacity_follow_from_the_foundation_and_say_so():
    checks = checks_of(SOILS)
    sliding, bearing = checks["sliding", "tsunami"], checks["bearing", "static"]
    assert sliding.workings["μ"] == pytest.approx(0.466, abs=0.001)
    assert bearing.workings["q_u [kPa]"] == pytest.approx(7.7 * 8.722 * 6.77 / 2, rel=0.002)
    assert sliding.flags + bearing.flags == ("assumed_base_friction", "assumed_bearing_capacity")


def test_weak_fill_slides_on_a_strong_foundation():
    checks = checks_of(SOILS, fill_cohesion=0, fill_friction=20, foundation_friction=40)
    assert checks["sliding", "earthquake"].value == pytest.approx(math.tan(math.radians(20)) / 0.18)


def test_time_lag_surcharge_and_low_water():
    checks = checks_of(EXAMPLE, time_lag=0.5, surcharge=10, low_level=2.0)
    assert checks["sliding", "tsunami"].workings["U [kN/m]"] == pytest.approx(123.72, abs=0.01)
    assert checks["bearing", "static"].workings["ΣV [kN/m]"] == pytest.approx(618.041 + 45.2)
    assert checks["sliding", "impact"].workings["h [m]"] == 2.0


def test_a_level_below_the_toe_is_no_load():
    checks = checks_of(EXAMPLE, level=-1.0)
    sliding = checks["sliding", "tsunami"]
    assert (sliding.workings["P_H [kN/m]"], sliding.workings["U [kN/m]"]) == (0, 0)
    assert all(check.passes for check in checks.values())


def test_a_level_above_the_crest_takes_the_overflow_loads():
    sliding = checks_of(EXAMPLE, level=6.0)["sliding", "tsunami"]
    assert sliding.value == pytest.approx(1.022, abs=0.001)
    assert not sliding.passes


@pytest.mark.parametrize("seed", range(10))
def test_deeper_overflow_never_looks_safer(seed):
    levee = rough_levee(seed)
    levels = levee.crest_level + np.array([0, 0.1, 0.5, 2, 6])
    runs = [checks_of({"standard": "coast"}, levee, level) for level in levels]
    for name, sign in (("sliding", 1), ("bearing", 1), ("passive_wedge", 1), ("overturning", -1)):
        values = [sign * run[name, "tsunami"].value for run in runs]
        assert (np.diff(values) <= 1e-9).all()


@pytest.mark.parametrize("seed", range(10))
def test_rough_levees_need_no_settings_and_no_datum(seed):
    levee, settings = rough_levee(seed), {"standard": "coast"}
    shape = replace(levee.shape, crest_level=levee.crest_level + 100)
    raised = Levee(levee.ground + np.array([0, 100]), shape)
    here, there = (checks_of(settings, each, each.crest_level - 0.5) for each in (levee, raised))
    for key, check in here.items():
        assert all(math.isfinite(figure) for figure in (check.value, *check.workings.values()))
        assert there[key].value == pytest.approx(check.value, rel=1e-3, abs=1e-3)


def test_low_ground_behind_makes_sliding_easier():
    ground = np.array([[-30, 0], [-4.21, 0], [-2.26, 3.9], [2.26, 3.9], [11.11, -2], [40, -2]])
    polder = Levee(ground, Shape(-4.21, -2.26, 2.26, 11.11, 3.9))
    assert checks_of(EXAMPLE, polder)["sliding", "tsunami"].value < 2.070
    assert limits_of(EXAMPLE, polder)["sliding", "impact"].level < 4.51


def test_a_levee_that_slides_before_it_overflows_has_a_negative_margin():
    limit = limits_of(EXAMPLE, trapezoid(5, 1, 0.3, 0.3), armour_weight=0)["sliding", "overflow"]
    # 0.466·(225 + 0.3·P − 20.6·h) = P, with P = 6.18·h²
    expected = max(np.roots([6.18 * (1 - 0.466 * 0.3), 0.466 * 20.6, -0.466 * 225]))
    assert limit.level == pytest.approx(expected, abs=0.01)


def test_half_a_levee_is_not_assessed():
    half = Levee(LEVEE.ground, replace(LEVEE.shape, water_side_missing=True))
    assert {(c.value, c.role) for c in checks_of(EXAMPLE, half).values()} == {(None, "essential")}
    assert {limit.level for limit in limits_of(EXAMPLE, half).values()} == {None}


@pytest.mark.parametrize("other", [{"standard": "river"}, {"structure": "wall"}])
def test_other_structures_have_none_of_this(other):
    assert checks_of(EXAMPLE, **other) == limits_of(EXAMPLE, **other) == {}
