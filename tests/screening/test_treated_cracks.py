"""Treated soil takes no tension. The figures are those of appendix 2 of the coast manual."""

import json
from dataclasses import replace

import numpy as np
import pytest
from coast_example import SOILS, station

from levee_screen.engine.levee import trapezoid
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import Circle, Layer, Slope, level_at, level_line
from levee_screen.screening.checks.slope_models import case_model, rising_case, slope_models
from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.slope_file import parse_slope, slope_text

DIKE = {
    **SOILS,
    "cover": "geotextile_blocks",
    "groundwater_depth": 50.0,
    "surcharge": 10.0,
    "geotextile_strength": 30.0,
    "geotextile_seismic_factor": 1.5,
    "geotextile_spacing": 0.5,
    "geotextile_length": 1.6,
    "treated_strength": 500.0,
    "treated_friction": 25.0,
    "treated_width": 1.1,
    "armour_thickness": 0.5,
    "treated_crest_depth": 0.9,
    "treated_toe_width": 5.0,
    "treated_toe_depth": 2.3,
}


def model(side, case, **more):
    return slope_models(station(DIKE, **more))[f"slip_{side}", case]


@pytest.mark.parametrize(("case", "printed"), [("static", 1.451), ("earthquake", 1.118)])
def test_the_sea_slope_gives_the_printed_factor(case, printed):
    assert analyse(model("water", case)).fs == pytest.approx(printed, rel=0.02)


@pytest.mark.parametrize(("case", "printed"), [("static", 2.377), ("earthquake", 1.679)])
def test_the_printed_land_slope_lies_between_cracked_and_uncracked(case, printed):
    slope = model("land", case)
    assert analyse(slope).fs < printed < analyse(replace(slope, cracked_layers=0)).fs


@pytest.mark.parametrize("depth", [0.3, 3.5])
def test_a_crack_of_the_users_never_raises_the_factor(depth):
    cracked = analyse(model("water", "static", crack_depth=depth)).fs
    assert cracked <= analyse(model("water", "static")).fs


def test_treated_faces_that_meet_under_the_crest_crack_too():
    soft = {"foundation_cohesion": 15.0, "foundation_friction": 0.0, "treated_strength": 500.0}
    site = station(soft, trapezoid(4, 3, 2, 2), treated_width=8.0, geotextile_side="both")
    slope = slope_models(site)["slip_land", "static"]
    slip = analyse(slope)
    head = slip.circle.yc - np.sqrt(slip.circle.r**2 - (slip.circle.x_entry - slip.circle.xc) ** 2)
    assert head <= level_at(slope.layers[1].top, slip.circle.x_entry) + 1e-3
    assert slip.fs < analyse(replace(slope, cracked_layers=0)).fs


@pytest.mark.parametrize("circle", [None, Circle(3.0, 9.0, 9.5)], ids=["searched", "given"])
def test_a_crack_through_a_level_layer_is_a_crack_of_its_depth(circle):
    ground = np.array([[-20.0, 0], [0, 0], [6, 5], [30, 5]])
    layers = Layer(None, 200, 0, 18, 18), Layer(level_line(3.5), 10, 20, 18, 18)
    water = np.array([[0.0, 0], [6, 4.5]])
    slope = Slope(ground, layers, "left", -5, piezometric_line=water, circle=circle)
    slope = replace(slope, entry_range=(6, 20), exit_range=(-10, 6))
    through, deep = replace(slope, cracked_layers=1), replace(slope, crack_depth=1.5)
    assert analyse(through).fs == pytest.approx(analyse(deep).fs, rel=1e-4)


def soil_at(slope, x, depth):
    y = level_at(slope.ground, x) - depth
    below = np.logical_and.accumulate([level_at(top, x) > y for top in slope.tops])
    return slope.layers[below.sum()].c


@pytest.mark.parametrize(("level", "armour"), [(3.9, 250), (4.5, 7.1)])
def test_under_overflow_the_blocks_and_slab_are_fill(level, armour):
    site = station(DIKE)
    slope = case_model(site, rising_case(site), "land", level)
    # On the land face, blocks 0.5 m wide are 0.33 m deep, and the whole skin 1.07 m.
    assert [soil_at(slope, 0, depth) for depth in (0.1, 0.5, 1.0)] == [armour, 250, 7.1]
    assert [soil_at(slope, 5, depth) for depth in (0.3, 0.4, 1.1)] == [armour, 250, 7.1]
    assert level_at(slope.crack_tips, 0) == pytest.approx(3.0)


def test_a_slope_file_keeps_the_crack():
    slope = model("water", "static")
    content = json.loads(slope_text(slope))
    assert content["format_version"] == 2, "or an older release would leave the crack out"
    assert analyse(parse_slope(content, "a.json")).fs == pytest.approx(analyse(slope).fs)
    for wrong in (1.5, 3, -1):
        content["tension_crack"]["through_layers"] = wrong
        with pytest.raises(InputError, match="through_layers"):
            parse_slope(content, "a.json")
