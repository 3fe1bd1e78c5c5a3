"""The pond manual's rules at a station."""

import pytest

from levee_screen.engine.levee import trapezoid
from levee_screen.screening.checks.pond import pond_checks
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings

TOLERANT = {"overflow_tolerant": "yes", "cover": "geotextile_blocks"}
DESIGN = {"design_reinforcement": "yes", "foundation_cohesion": 60.0, "reinforced_slope": 1.0}


def checks(height=8.0, level=6.0, **given):
    settings = Settings().over({"standard": "pond", **given})
    found = pond_checks(Station(trapezoid(height, 3.5, 2, 2), level, settings))
    by_case = {(check.name, check.load_case): check for check in found}
    assert len(by_case) == len(found)
    return {**{check.name: check for check in found}, **by_case}


def test_other_standards_have_none():
    assert checks(standard="river") == {}


@pytest.mark.parametrize(
    ("height", "level", "given", "required"),
    [
        (8, 6, {"wave_runup": 0.6}, 1.3),
        (8, 6, {"wave_runup": 1.8}, 2.1),
        (8, 6, {"low_hazard": "yes"}, 1.3),
        (4, 3, {}, 1.15),
        (4, 3, {"low_hazard": "yes"}, 1.0),
        (4, 3, {"low_hazard": "yes", "wave_runup": 1.2}, 1.35),
        (8, 6, {"required_freeboard": 0.5}, 0.5),
    ],
)
def test_freeboard(height, level, given, required):
    check = checks(height, level, **given)["freeboard", "flood"]
    assert (check.value, check.required) == pytest.approx((height - level, required))


def test_freeboard_flags_what_it_assumed():
    assert checks()["freeboard"].flags == ("wave_runup_assumed",)
    assert checks(16, wave_runup=1.0)["freeboard"].flags == ("pond_too_high",)
    check = checks(full_level=7.5, wave_runup=1.0)["freeboard"]
    assert (check.value, check.flags) == (0.5, ("full_above_design",))


def test_an_overflow_tolerant_crest_may_be_overflowed_but_not_without_limit():
    assert checks(level=8.8, **TOLERANT)["freeboard"].passes
    assert not checks(level=9.3, **TOLERANT)["freeboard"].passes
    assert not checks(level=8.8, full_level=8.2, **TOLERANT)["crest_above_full"].passes
    check = checks(level=8.8, overflow_tolerant="yes")["freeboard"]
    assert not check.passes
    assert "overflow_unprotected" in check.flags


@pytest.mark.parametrize(
    ("height", "traffic", "required"), [(10, "yes", 4), (4, "yes", 3), (4, "no", 2), (5, "no", 3)]
)
def test_crest_width(height, traffic, required):
    check = checks(height, 2, crest_traffic=traffic)["crest_width"]
    assert (check.value, check.required) == pytest.approx((3.5, required))


def test_allowable_seepage_is_60_litres_a_minute_in_100_m():
    assert checks()["allowable_seepage"].missing == ("fill_permeability",)
    # Schaffernak: h = 5, d = 25.5, cot β = 2, so q/k = 0.5107 m and 1e-5 m²/s needs k = 1.958e-5.
    assert checks(fill_permeability=1.95e-5, full_level=5.0)["allowable_seepage"].passes
    assert not checks(fill_permeability=1.97e-5, full_level=5.0)["allowable_seepage"].passes


def test_the_filter_rule():
    assert "filter_retention" not in checks()
    check = checks(drain_length=3.0)["filter_retention"]
    assert (check.role, check.missing) == ("optional", ("filter_d15", "fill_d85"))
    for size, fines, expected in [(1, 3, "yyy"), (3, 3, "nyy"), (0.05, 8, "ynn")]:
        found = checks(filter_d15=size, fill_d85=0.5, fill_d15=0.02, filter_fines=fines)
        passes = [found[f"filter_{name}"].passes for name in ("retention", "drainage", "fines")]
        assert passes == [letter == "y" for letter in expected]


def test_the_design_is_made_only_when_asked_for_and_never_counts():
    assert "required_tension" not in checks()
    found = checks(geotextile_strength=40.0, **DESIGN)
    for case in ("flood", "earthquake"):
        tension, layout = found["required_tension", case], found["reinforced_slip", case]
        assert tension.role == layout.role == "informative"
        assert tension.workings["n"] == pytest.approx(1)
        assert layout.passes
        assert layout.workings["N"] * 40 > tension.value > 0


def test_the_design_says_what_stands_in_its_way():
    found = checks(**DESIGN)
    assert found["required_tension"].value > 0
    assert found["reinforced_slip"].missing == ("geotextile_strength",)
    weak = checks(geotextile_strength=0.5, **DESIGN)["reinforced_slip"]
    assert weak.flags == ("reinforcement_not_enough",)
    wall = checks(**{**DESIGN, "reinforced_slope": 0.3})["required_tension"]
    assert wall.flags == ("design_is_wall",)
    strong = checks(fill_cohesion=80.0, **DESIGN)
    assert (strong["required_tension"].value, "reinforced_slip" in strong) == (0, False)
