"""Shallow sloughing, against the closed forms of the infinite slope, and what mends it."""

import math
from dataclasses import replace

import numpy as np
import pytest
from plain_sections import plain_section
from site_results import GRID, along

from levee_screen.engine import find_shape
from levee_screen.engine.slip.search import analyse
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.checks.sloughing import sloughing_checks
from levee_screen.screening.geodata.local_frames import Frame
from levee_screen.screening.job import VectorLayer
from levee_screen.screening.standards import assess, station_of
from levee_screen.screening.works.design_rows import site_works
from levee_screen.screening.works.measures import improved_section

SAND = {"fill_cohesion": 0.0, "fill_friction": 34.0, "fill_unit_weight": 18.5}
#: With these the ground is known, and the water is solved for.
TYPES = {
    "fill_soil": "sand",
    "foundation_soil": "clay",
    "foundation_cohesion": 60.0,
    "foundation_friction": 0.0,
}
TAN = math.tan(math.radians(34))
BUOYANT = (18.5 - 9.81) / 18.5


def levee(level=2.4, size=(3, 4, 3.5, 3.1), **settings):
    return plain_section(level, size, **{**SAND, **settings})


def factors(section):
    checks = sloughing_checks(station_of(section))
    return {(c.name.removeprefix("sloughing_"), c.load_case): c.value for c in checks}


@pytest.mark.parametrize("types", [{}, TYPES], ids=["quick line", "solved heads"])
def test_dry_and_seeping_sand_give_the_closed_forms(types):
    assert factors(levee(**types)) == pytest.approx(
        {
            ("land", "static"): 3.1 * TAN,
            ("water", "static"): 3.5 * TAN,
            ("land", "flood"): 3.1 * TAN * BUOYANT,
            ("water", "drawdown"): 3.5 * TAN * BUOYANT,
        },
        rel=0.01,
    )


@pytest.mark.parametrize("depth", [0.4, 1.3, 2.0])
def test_still_water_leaves_the_factor_of_sand_as_it_is(depth):
    assert factors(levee(low_level=depth))["water", "static"] == pytest.approx(3.5 * TAN, rel=0.01)


def test_the_workings_give_the_factor():
    for check in sloughing_checks(station_of(levee(fill_cohesion=1.0))):
        c, phi, beta, weight, u = map(
            check.workings.get, ("c [kPa]", "φ [°]", "β [°]", "γ·z [kPa]", "u [kPa]")
        )
        phi, beta = math.radians(phi), math.radians(beta)
        resisting = c + (weight - u) * math.cos(beta) ** 2 * math.tan(phi)
        assert check.value == pytest.approx(resisting / (weight * math.sin(2 * beta) / 2))


def test_a_seeping_face_fails_where_every_circle_holds():
    found = assess(levee())
    assert all(check.passes for check in found.checks if check.name.startswith("slip"))
    assert found.find("sloughing_land", "flood") in found.failures
    x, y = np.array(found.find("sloughing_land", "flood").surface).T
    assert 2 < x.min() < x.max() <= 11.3 + 1e-6
    assert y.max() < 1.5


@pytest.mark.parametrize("cohesion", [1.0, 2.0, 5.0, 15.0])
@pytest.mark.parametrize("size", [(1.2, 4, 2, 1), (4, 4, 2, 1), (4, 4, 2, 2), (7, 4, 2, 3)])
def test_with_cohesion_it_is_no_harsher_than_circles_of_any_depth(size, cohesion):
    section = levee(0.5, size, fill_cohesion=cohesion, **TYPES)
    slope = slope_models(station_of(section))["slip_land", "static"]
    assert factors(section)["land", "static"] > 0.9 * analyse(replace(slope, min_slip_depth=0)).fs


def test_a_steep_flight_below_a_berm_is_not_averaged_away():
    x, z = np.array([(-50, 0), (-17, 0), (-2, 5), (2, 5), (14, 2), (18, 2), (21, 0), (60, 0)]).T
    section = replace(levee(), offsets=x, levels=z, shape=find_shape(x, z))
    assert factors(section)["land", "static"] == pytest.approx(1.5 * TAN, rel=0.01)


def test_the_noise_of_a_dem_costs_under_a_sixth():
    x = np.arange(-50, 50, 1.0)
    z = np.interp(x, [-14, -2, 2, 14], [0, 3, 3, 0]) + np.random.default_rng(0).normal(0, 0.04, 100)
    section = replace(levee(), offsets=x, levels=z, shape=find_shape(x, z))
    assert 5 / 6 < factors(section)["land", "static"] / (4 * TAN) <= 1


def test_a_face_is_held_by_tied_armour_or_wrapped_sheets_and_not_by_sheets_in_a_flat_slope():
    sheets = {"geotextile_strength": 30, "geotextile_spacing": 0.5, "geotextile_length": 3}
    assert factors(levee(cover="concrete", armour_tied="yes")) == {}
    assert ("land", "flood") not in factors(levee(size=(3, 4, 3, 0.8), **sheets))
    for values in (sheets, {"cover": "concrete"}):
        assert factors(levee(**values)) == pytest.approx(factors(levee()))


def test_a_drain_or_a_flatter_slope_mends_it():
    section = levee(**TYPES)
    frame = Frame(None, VectorLayer("", GRID, ()))
    rows, _ = site_works([assess(each) for each in along([section])], None, None, frame, bool)
    rows = {row["measure"]: row for row in rows}
    # 1.2 needs 1:3.79 by the closed form.
    assert "1:3.8" in rows["flatten_land"]["description"]
    for name in ("flatten_land", "toe_drain"):
        assert assess(improved_section(section, rows[name])).verdict == "pass"
