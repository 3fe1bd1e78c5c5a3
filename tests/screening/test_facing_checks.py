"""Facings, against the example of Facing 2.2, and how they count in the verdict."""

from dataclasses import replace

import pytest

from levee_screen.engine.levee import trapezoid
from levee_screen.screening.assessment import Assessment
from levee_screen.screening.checks.facing import TERMS, facing_checks
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section

EXAMPLE = {"facing": "loose_blocks", "facing_weight": 2.72, "facing_length": 5, "kh": 0.15}
FOOTING = {"footing_top_width": 0.3, "footing_base_width": 0.55, "footing_height": 0.5}
ANCHORS = {"anchor_upper_length": 4, "anchor_lower_length": 2, "facing_strength": 179}


def checks(slope=2.0, levee=None, **values):
    settings = Settings().over({**EXAMPLE, **values})
    found = facing_checks(Station(levee or trapezoid(4, 3, slope, 3), 3, settings))
    assert all({c.name, *c.flags} <= TERMS.keys() for c in found)
    return {(check.name, check.load_case): check for check in found}


def verdict(found):
    return Assessment(Section(), "ok", checks=tuple(found.values())).verdict


@pytest.mark.parametrize(
    ("part", "slope", "load_case", "expected"),
    [
        ("sliding", 2, "static", 1.14),
        ("sliding", 1.5, "static", 0.855),
        ("sliding", 2, "earthquake", 0.811),  # printed 0.79, which eq. 2.1 does not give
        ("sliding", 1.5, "earthquake", 0.628),  # printed 0.61
        ("footing", 2, "earthquake", 2.38),
        ("footing", 1.5, "static", 4.30),
        ("footing", 1.5, "earthquake", 1.11),
    ],
)
def test_the_published_example(part, slope, load_case, expected):
    found = checks(slope, **FOOTING)[f"facing_{part}_water", load_case]
    assert found.value == pytest.approx(expected, rel=0.005)


def test_the_footing_gives_out_near_kh_025():
    assert verdict(checks(**FOOTING, kh=0.24)) == "pass"
    assert verdict(checks(**FOOTING, kh=0.26)) == "fail"


def test_apron_by_hand():
    found = checks(facing="fabric_form", facing_apron_length=2)["facing_apron_water", "earthquake"]
    assert found.value == pytest.approx((0.57 - 0.15) * 2.72 * 2 / (1.4934 * 0.8944), rel=1e-3)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"slope": 3}, "pass"),
        ({}, "fail"),
        (FOOTING, "pass"),
        ({"footing_height": 0.5}, "not_assessed"),
        ({**FOOTING, "facing_weight": None}, "not_assessed"),
        ({"facing": "fabric_form", "facing_apron_length": 1}, "fail"),
        ({"facing": "fabric_form", "facing_apron_length": 1, **FOOTING}, "pass"),
        ({"facing": "block_mat", "facing_pin_resistance": 1.4}, "fail"),
        ({"facing": "block_mat", "facing_pin_resistance": 1.6}, "pass"),
        ({"facing": "block_mat", **ANCHORS}, "pass"),
        ({"facing": "block_mat", **ANCHORS, "anchor_upper_length": 0.05}, "fail"),
        ({"facing": "block_mat", **ANCHORS, "facing_strength": 1}, "fail"),
        ({"facing": "block_mat", **ANCHORS, "facing_strength": None}, "not_assessed"),
        ({"facing": "block_mat", "anchor_lower_length": 2}, "fail"),
        ({**ANCHORS, "facing_apron_length": 9, "facing_pin_resistance": 99}, "fail"),
    ],
)
def test_a_facing_fails_only_if_nothing_holds_it(values, expected):
    assert verdict(checks(**values)) == expected


def test_friction_follows_weak_fill_but_not_strong():
    key = ("facing_sliding_water", "static")
    assert checks(fill_friction=20)[key].value == pytest.approx(2 * 0.36397, rel=1e-4)
    assert checks(fill_friction=40)[key].value == pytest.approx(1.14)
    assert checks(facing_friction=0.7)[key].value == pytest.approx(1.4)


def test_a_token_restraint_does_not_make_up_a_higher_required_factor():
    values = {"facing": "block_mat", "kh": 0, "required_facing": 1.5}
    assert verdict(checks(**values, facing_pin_resistance=0.01)) == "fail"


def test_the_facing_covers_the_slope_unless_its_length_is_given():
    found = checks(**FOOTING, facing_length=None)["facing_footing_water", "earthquake"]
    assert found.value == pytest.approx(2.38 * 5 / 80**0.5, rel=0.005)


def test_sides():
    assert checks(facing="none") == {}
    both = checks(facing_side="both")
    assert len(both) == 4
    assert both["facing_sliding_land", "static"].value == pytest.approx(0.57 * 3)


def test_an_unseen_slope_is_not_assessed():
    levee = trapezoid(4, 3, 3, 3)
    levee = replace(levee, shape=replace(levee.shape, water_side_missing=True))
    assert verdict(checks(levee=levee)) == "not_assessed"
