"""Geotextile and treated soil in the slip models, the reinforced zone, and detailing."""

import math

import pytest
from coast_example import EXAMPLE, by_key, rough_levee, station

from levee_screen.engine.levee import trapezoid
from levee_screen.engine.slip.search import analyse
from levee_screen.screening.checks.geotextile import detailing_checks, with_geotextile, zone_checks
from levee_screen.screening.checks.slope_models import slope_models, soil_model

SHEETS = {"geotextile_strength": 30.0, "geotextile_spacing": 0.5, "geotextile_length": 1.6}
BLOCKS = {
    **EXAMPLE,
    **SHEETS,
    "cover": "geotextile_blocks",
    "geotextile_seismic_factor": 1.5,
    "treated_strength": 500.0,
    "treated_friction": 25.0,
    "treated_permeability": 5e-6,
    "treated_width": 1.0,
    "treated_crest_depth": 0.9,
    "treated_toe_width": 5.0,
    "treated_toe_depth": 2.3,
    "armour_thickness": 0.6,
    "crest_slab_thickness": 0.2,
    "joint_spacing": 10.0,
    "armour_tied": "yes",
    "surcharge": 10.0,
    "zone_block_weight": 120.284 - 18 * 3.9 * 1.6,
    "zone_bearing_width": 0.65,
}
SAND = {"fill_cohesion": 0.0, "fill_friction": 30.0, "cover": "geotextile_blocks"}


def reinforced(site, side="land", load_case="static"):
    return with_geotextile(site, soil_model(site, side), load_case)


@pytest.mark.parametrize(
    "values", [{}, {"geotextile_strength": 30.0}, {"treated_width": 1.0}, {"treated_strength": 500}]
)
def test_too_little_adds_nothing(values):
    site = station(values)
    assert reinforced(site) is soil_model(site, "land")


def test_sheets_go_on_the_chosen_slopes_in_the_mode_of_their_steepness():
    assert reinforced(station(SHEETS), "water").reinforcement == ()
    both = station(SHEETS, geotextile_side="both")
    assert [sheet.mode for sheet in reinforced(both, "water").reinforcement] == ["steep"] * 8
    assert [sheet.mode for sheet in reinforced(both).reinforcement] == ["tangential"] * 8
    assert {sheet.mode for sheet in reinforced(station(BLOCKS)).reinforcement} == {"steep"}


@pytest.mark.parametrize(
    ("load_case", "expected"),
    [
        ("static", (30, 2)),
        ("drawdown", (30, 2)),
        ("earthquake", (45, 1.2)),
        ("liquefaction", (45, 1.2)),
    ],
)
def test_seismic_strength_and_bond(load_case, expected):
    sheet = reinforced(station(BLOCKS), "water", load_case).reinforcement[0]
    assert (sheet.force, sheet.pullout_factor) == expected
    assert sheet.friction == pytest.approx(0.8 * math.tan(math.radians(40.87)))


def test_treated_soil_lies_over_the_fill_and_foundation():
    layers = reinforced(station(BLOCKS)).layers
    assert [(layer.c, layer.phi) for layer in layers] == [(250, 25), (7.1, 40.87), (0, 25)]


def test_four_settings_strengthen_a_weak_slope():
    weak = {"fill_cohesion": 1.0, "fill_friction": 25.0, "foundation_cohesion": 40.0}
    sheets = {**SHEETS, "geotextile_length": 7.0, "geotextile_side": "land"}
    sites = (station(values, trapezoid(5, 5, 2, 1.5)) for values in (weak, {**weak, **sheets}))
    before, after = (analyse(slope_models(site)["slip_land", "static"]).fs for site in sites)
    assert before < 1.0 < 1.2 < after


@pytest.mark.parametrize(
    ("name", "load_case", "value", "required"),
    [
        ("sliding", "static", 99, 1.5),
        ("overturning", "static", -0.975, 0.267),
        ("bearing", "static", 750 / 209.667, 3.0),
        ("sliding", "earthquake", 2.589, 1.2),
        ("overturning", "earthquake", -0.624, 0.533),
        ("bearing", "earthquake", 750 / 185.052, 2.0),
    ],
)
def test_the_manuals_reinforced_zone(name, load_case, value, required):
    checks = by_key(zone_checks(station(BLOCKS)))
    check = checks[f"zone_{name}_water", load_case]
    assert (check.value, check.required) == pytest.approx((value, required), abs=0.001)
    assert (check.workings["P_H [kN/m]"], check.role) == (0, "essential")
    assert checks[f"zone_{name}_land", load_case].role == "informative"


def test_rupture_and_pullout_behind_an_upright_face_by_hand():
    values = {**SAND, "geotextile_spacing": 1.0, "geotextile_length": 3.0, "required_static": 1.0}
    checks = by_key(zone_checks(station({**SHEETS, **values}, trapezoid(4, 8, 1e-4, 2))))
    assert checks["zone_rupture_water", "static"].value == pytest.approx(30 / 21, rel=1e-3)
    # The top sheet carries 3 kN/m under 9 kPa, on what lies behind the 60° plane.
    bond = 2 * 9 * 0.8 / 3**0.5 * (3 - 3.5 / 3**0.5)
    assert checks["zone_pullout_water", "static"].value == pytest.approx(bond / 3, rel=0.01)


def test_short_sheets_in_sand_fail():
    checks = by_key(zone_checks(station({**SHEETS, **SAND}, trapezoid(6, 8, 0.2, 2))))
    for name in ("pullout", "sliding", "overturning"):
        assert checks[f"zone_{name}_water", "earthquake"].passes is False


def test_a_treated_toe_carries_the_zone():
    def capacity(**more):
        checks = by_key(zone_checks(station(BLOCKS, bearing_capacity=None, **more)))
        return checks["zone_bearing_water", "static"].workings["q_u [kPa]"]

    assert capacity(treated_toe_depth=None) == pytest.approx(7.7 * 0.65 * 6.77 / 2, rel=0.002)
    buried = (7.7 * 2.3 * 9.66 + 7.7 * 2.95 * 6.77 / 2) * 2.95 / 0.65
    assert capacity() == pytest.approx(buried, rel=0.002)


def test_blocks_without_their_geotextile_cannot_pass():
    checks = zone_checks(station({"cover": "geotextile_blocks", "geotextile_length": 2.0}))
    expected = (None, "essential", ("geotextile_strength", "geotextile_spacing"))
    assert {(check.value, check.role, check.missing) for check in checks} == {expected}


@pytest.mark.parametrize("seed", range(5))
def test_rough_levees_get_every_zone_check(seed):
    checks = by_key(zone_checks(station({**SHEETS, **SAND}, rough_levee(seed))))
    assert len(checks) == 20
    assert all(math.isfinite(x) for c in checks.values() for x in (c.value, *c.workings.values()))


def test_the_standard_details_pass():
    assert [check.passes for check in detailing_checks(station(BLOCKS))] == [True] * 11


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("geotextile_length", 1.5),
        ("treated_width", 0.9),
        ("treated_permeability", 6e-6),
        ("treated_crest_depth", 0.8),
        ("treated_strength", 400),
        ("treated_toe_width", 4.9),
        ("treated_toe_depth", 1.9),
        ("armour_thickness", 0.4),
        ("crest_slab_thickness", 0.15),
        ("joint_spacing", 12),
        ("armour_tied", "no"),
    ],
)
def test_each_detail_fails_alone(name, value):
    checks = detailing_checks(station(BLOCKS, **{name: value}))
    assert [check.name for check in checks if not check.passes] == [f"detail_{name}"]


def test_concrete_has_the_details_without_geotextile():
    checks = detailing_checks(station({"cover": "concrete"}))
    assert len(checks) == 7
    assert all(check.missing == (check.name.removeprefix("detail_"),) for check in checks)
    assert zone_checks(station({"cover": "concrete"})) == detailing_checks(station({})) == []
