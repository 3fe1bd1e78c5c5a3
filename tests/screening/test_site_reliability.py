"""Probabilities of falling short, against a closed form and against Monte Carlo."""

import math

import pytest
from plain_sections import plain_section
from scipy.special import ndtr
from site_results import MONTE_CARLO_CASES, monte_carlo

from levee_screen.screening.reliability.probability import reliability_of
from levee_screen.screening.section import Stratum
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.standards import assess

STRONG_FILL = {"fill_cohesion": 10, "fill_friction": 38}


def reliability(section, **options):
    return reliability_of(assess(section), parse_options(options))


@pytest.mark.parametrize("method", ["ordinary_modified", "bishop", "spencer"])
def test_one_undrained_strength_gives_a_lognormal_factor(method):
    """With no strength in the fill, every factor is in proportion to the clay's cohesion."""
    soils = {"fill_cohesion": 0, "fill_friction": 0, "foundation_friction": 0, "kh": 0}
    soils.update(cover="concrete", armour_tied="yes")  # or such fill would slough
    section = plain_section(3, foundation_cohesion=17, method=method, min_slip_depth=5, **soils)
    assessment = assess(section)
    sigma = math.sqrt(math.log(1 + 0.2**2))
    found = reliability_of(assessment, parse_options({}))
    factor = min(c.value for c in assessment.checks if c.name.startswith(("slip", "noncircular")))
    assert 0.02 < found.p_failure < 0.98
    assert found.p_failure == pytest.approx(ndtr(-math.log(factor) / sigma), abs=0.01)
    assert found.p_weak == pytest.approx(
        ndtr(-math.log(assessment.governing.ratio) / sigma), abs=0.01
    )


@pytest.mark.parametrize("name", MONTE_CARLO_CASES)
def test_against_monte_carlo_with_full_searches(name):
    (section, options), draws = MONTE_CARLO_CASES[name], 400
    found = reliability(section, **options)
    for ours, drawn in zip((found.p_weak, found.p_failure), monte_carlo(section, options, draws)):
        assert drawn > 0
        assert ours == pytest.approx(drawn, abs=2.5 * math.sqrt(drawn * (1 - drawn) / draws))


def test_a_deep_circle_counts_though_it_is_not_critical():
    section, options = MONTE_CARLO_CASES["deep circle not critical"]
    circle = min((c for c in assess(section).counted if c.circle), key=lambda c: c.ratio).circle
    assert circle.yc - circle.r > -0.5
    assert reliability(section, **options).key_input == "foundation_cohesion"


def test_assumed_soils_are_less_sure_than_the_same_soils_given():
    size, names = (4, 5, 2, 1.6), ("fill", "foundation")
    given = {f"{n}_{k}": v for n in names for k, v in (("cohesion", 5), ("friction", 30))}
    assumed, tested = (
        reliability(plain_section(3, size, required_slope=0, **each)) for each in ({}, given)
    )
    assert 0 < tested.p_weak < assumed.p_weak < 0.5


def test_too_little_freeboard_is_certain_but_is_no_collapse():
    found = reliability(plain_section(3.8, foundation_cohesion=40, foundation_friction=30))
    assert (found.p_weak, found.key_input) == (1, "freeboard")
    assert found.p_failure < 0.05


def test_the_weak_layer_is_named():
    strata = (
        Stratum(1.0, cohesion=10, friction=35, name="crust"),
        Stratum(math.inf, cohesion=20, friction=0, name="Ac1"),
    )
    found = reliability(plain_section(strata=strata, **STRONG_FILL))
    assert (found.key_input, found.key_layer) == ("foundation_cohesion", "Ac1")


@pytest.mark.parametrize(("slope", "expected"), [(1.0, 1), (3.0, 0)])
def test_no_spread_gives_the_verdict(slope, expected):
    names = (f"{b}_{q}_spread" for b in ("given", "assumed") for q in ("cohesion", "friction"))
    section = plain_section(3.3, (4, 5, 3, slope))
    assert (assess(section).verdict == "fail") == expected
    assert reliability(section, **dict.fromkeys(names, 0)).p_weak == expected


def test_no_verdict_gives_no_probability():
    assert reliability(plain_section(blanket_thickness=2)) is None
