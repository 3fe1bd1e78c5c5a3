"""Uplift, seepage flow and the core, as a station's settings drive them."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import solve_banded

from levee_screen.engine.levee import Levee, trapezoid
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import level_at
from levee_screen.screening.checks import seepage
from levee_screen.screening.checks.piping import piping_checks
from levee_screen.screening.checks.slope_models import slope_models, soil_model
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Stratum

LEVEE = trapezoid(6, 4, 3, 3)  # 40 m wide
BLANKET = {
    "blanket_thickness": 3.0,
    "blanket_permeability": 1e-7,
    "aquifer_thickness": 10.0,
    "aquifer_permeability": 1e-4,
    "foreshore_length": 60.0,
}
CORE = {"core_top_width": 1.5, "core_bottom_width": 4.0}
TIGHT = {"core_permeability": 1e-9, "fill_permeability": 1e-6}
X3 = math.sqrt(1e-4 * 3 * 10 / 1e-7)


def station(level=5.0, levee=LEVEE, strata=(), **given):
    return Station(levee, level, Settings().over(given), strata)


def with_ditch(depth):
    ground = np.insert(LEVEE.ground, 5, [[24, 0], [26, -depth], [28, 0]], axis=0)
    return Levee(ground, replace(LEVEE.shape, ditch=(24, 26, 28)))


def test_uplift_at_the_toe():
    """Blanket theory is one-dimensional, and the solver agrees with it within 1 %."""
    (check,) = seepage.uplift_checks(station(**BLANKET))
    assert check.workings["head above toe [m]"] == pytest.approx(3.197, abs=0.05)
    assert check.value == pytest.approx(18 * 3 / (9.81 * 6.197), rel=0.01)
    assert (check.role, check.passes) == ("essential", False)


def test_the_aquifers_head_matches_a_numerical_leaky_aquifer():
    x = np.arange(-80, 2500, 0.25)
    leak = np.where(np.abs(x) > 20, 1.0, np.where(np.abs(x) == 20, 0.5, 0.0)) * (0.25 / X3) ** 2
    bands = np.array([np.ones(len(x)), -2 - leak, np.ones(len(x))])
    load = -leak * np.where(x < 0, 5.0, 0.0)
    bands[1, 0], bands[0, 1], load[0] = 1, 0, 5
    expected = solve_banded((1, 1), bands, load)
    found = seepage.aquifer(station(**BLANKET), 5.0)
    excess = level_at(found.head, x) - expected
    assert excess.min() > -1e-3
    assert excess[x < 100].max() < 0.08
    assert (found.blanket_top, found.blanket_base) == (0, -3)
    flow = 1e-4 * 10 * (np.interp(-20, x, expected) - np.interp(20, x, expected)) / 40
    assert seepage.seepage_checks(station(**BLANKET))[0].value == pytest.approx(flow * 6e6, 1e-3)


def test_the_aquifer_lowers_the_slip_factor():
    def factor(**given):
        return analyse(slope_models(station(**given))["slip_land", "flood"]).fs

    assert factor(**BLANKET) < 0.9 * factor()


def test_the_ditch_governs_where_it_thins_the_blanket():
    (check,) = seepage.uplift_checks(station(levee=with_ditch(1), **BLANKET))
    assert check.workings["offset [m]"] == 26
    assert check.value == pytest.approx(36 / (9.81 * (3 + 3.197 * math.exp(-6 / X3))), rel=0.01)
    (check,) = seepage.uplift_checks(station(levee=with_ditch(3.5), **BLANKET))
    assert check.flags == ("ditch_through_blanket",)
    cut = piping_checks(station(levee=with_ditch(3.5), **BLANKET))
    assert {each.name for each in cut if each.passes is False} >= {"gradient_vertical"}


@pytest.mark.parametrize("lag", [1.0, 0.5])
def test_the_limit_level_of_uplift(lag):
    (limit,) = seepage.uplift_limits(station(time_lag=lag, **BLANKET))
    assert limit.level == pytest.approx((54 / 9.81 - 3) * 5 / 3.197 / lag, rel=0.02)
    assert not limit.capped
    (limit,) = seepage.uplift_limits(station(**{**BLANKET, "blanket_thickness": 30.0}))
    assert (limit.level, limit.capped) == (11, True)


def test_without_foundation_data_uplift_is_optional_and_with_some_it_is_essential():
    (check,), (limit,) = seepage.uplift_checks(station()), seepage.uplift_limits(station())
    assert (check.value, check.role, len(check.missing)) == (None, "optional", 1)
    assert (limit.level, limit.essential) == (None, False)
    assert seepage.aquifer(station(), 5.0) is None
    partly = station(blanket_thickness=3.0)
    (check,), (limit,) = seepage.uplift_checks(partly), seepage.uplift_limits(partly)
    assert (check.value, check.role, len(check.missing)) == (None, "essential", 3)
    assert limit.essential


def test_clay_on_sand_in_the_table_of_layers_is_a_blanket():
    strata = (Stratum(1, "clay", unit_weight=15), Stratum(2, "clay"), Stratum(10, "sand"))
    (check,) = seepage.uplift_checks(station(strata=strata))
    assert (check.role, check.passes) == ("essential", False)
    given = {name: value for name, value in BLANKET.items() if "thickness" not in name}
    (check,) = seepage.uplift_checks(station(strata=strata, **given))
    assert check.value == pytest.approx((15 + 36) / (9.81 * 6.197), rel=0.01)


def test_seepage_flow_needs_a_permeability():
    assert seepage.seepage_checks(station()) == []
    (check,) = seepage.seepage_checks(station(fill_permeability=1e-6))
    expected = 1e-6 * 25 / (25 + math.sqrt(25**2 - 15**2)) * 1000 * 60 * 100
    assert (check.value, check.role) == (pytest.approx(expected), "informative")


def test_a_core_counts_only_when_the_fill_is_ten_times_as_permeable():
    def under_crest(**given):
        return level_at(seepage.piezometric_line(station(**given), 5.0), 2.0)

    assert under_crest(**CORE, **TIGHT) < under_crest() - 1
    assert under_crest(**CORE, core_permeability=2e-7, fill_permeability=1e-6) == under_crest()


def soil_at(slope, x, y):
    name, top = slope.layers[0].name, np.inf
    for layer in slope.layers[1:]:
        top = min(top, level_at(layer.top, x))
        name = layer.name if y < top else name
    return name


@pytest.mark.parametrize(
    ("given", "across"),
    [
        (CORE, {-10.9: "core", -8.4: "core", -8.1: "fill", 5: "fill"}),
        ({**CORE, "core_setback": 1.0}, {-10.1: "fill", -9.9: "core", -7.1: "fill"}),
        (
            {"core_top_width": 2.0, "core_bottom_width": 8.0, "core_slope": 0.5},
            {-3.6: "fill", -3.4: "core", 1.4: "core", 1.6: "fill"},
        ),
    ],
)
def test_the_core_is_a_soil_where_it_lies(given, across):
    slope = soil_model(station(core_cohesion=2.0, core_friction=15.0, **given), "water")
    assert {x: soil_at(slope, x, 3.0) for x in across} == across
    assert {soil_at(slope, x, -0.1) for x in range(-30, 20)} == {"foundation"}


def test_a_weak_core_lowers_the_factor_and_one_like_the_fill_does_not():
    def factor(**given):
        return analyse(soil_model(station(**CORE, **given), "water")).fs

    assert factor(core_cohesion=5.0, core_friction=30.0) == pytest.approx(factor(), rel=0.01)
    assert factor(core_cohesion=2.0, core_friction=15.0) < 0.8 * factor()
    plain = soil_model(station(), "water")
    assert seepage.with_core(station(**CORE), plain) is plain


def test_a_half_described_core_is_reported():
    (check,) = seepage.seepage_checks(station(core_cohesion=2.0, **CORE))
    assert (check.role, check.missing) == ("essential", ("core_friction",))
    (check,) = seepage.seepage_checks(station(**CORE))
    assert (check.role, check.missing) == ("optional", tuple(TIGHT))


def test_a_measured_level_far_from_the_levee_is_not_used():
    high = trapezoid(6, 4, 3, 3, toe_level=90)
    measured = station(95, high, phreatic_level=94.8)
    assert level_at(seepage.piezometric_line(measured, 95), 0.0) == pytest.approx(94.8)
    depth = station(95, high, phreatic_level=2.0)
    computed = seepage.piezometric_line(station(95, high), 95)
    assert np.array_equal(seepage.piezometric_line(depth, 95), computed)
    (check,) = seepage.seepage_checks(depth)
    assert (check.role, check.passes) == ("essential", None)
