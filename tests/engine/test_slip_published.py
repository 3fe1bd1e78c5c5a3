"""The slip engine against published factors and closed forms.

The slopes' factors were read in the verification pages of the xslope project; each names its
original source.
"""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from levee_screen.engine.slip.reinforcement import anchor_resistances
from levee_screen.engine.slip.search import analyse, critical_kh, greatest_tension, on_circle
from levee_screen.engine.slope import (
    Aquifer,
    Circle,
    Facing,
    Layer,
    Reinforcement,
    Slope,
    level_line,
)
from levee_screen.screening.readers.slope_file import parse_slope

CASES = json.loads((Path(__file__).parents[1] / "data/published_slopes.json").read_text("utf-8"))


def references():
    for case in CASES:
        for value in case["published"]:
            method = value["method"].replace("unspecified", "bishop")
            if (case["id"], value["by"]) == ("acads_2b_talbingo", "ACADS"):
                # 3.7 % above both published Bishop factors, and equal to the published Spencer.
                method = "spencer"
            if not value.get("off_by_over_2pct"):
                name = f"{case['id']}-{value['by']}-{method}"
                yield pytest.param(case, method, value["fs"], id=name)


@pytest.mark.parametrize(("case", "method", "published"), list(references()))
def test_published_factor(case, method, published):
    slip = analyse(parse_slope(case, case["id"]), method)
    assert slip.fs == pytest.approx(published, rel=0.02)


def test_acads_1a_within_half_a_per_cent():
    assert analyse(parse_slope(CASES[0], ""), "bishop").fs == pytest.approx(0.985, rel=0.005)


def facing_slope(run, kh, **changes):
    ground = np.array([[-24, 0], [0, 0], [8 * run, 8], [8 * run + 24, 8]], float)
    soil = Layer(None, 9.2, 37.8, 16.38, 16.38)
    return replace(Slope(ground, (soil,), "left", base_y=-4, kh=kh, kh_at="base"), **changes)


@pytest.mark.parametrize(
    ("run", "kh", "printed", "at_base", "at_centroid"),
    [(1.5, 0.8, 0.559, 0.557, 0.607), (1.0, 0.29, 0.989, 0.974, 1.019)],
)
def test_facing_thesis_slopes(run, kh, printed, at_base, at_centroid):
    assert analyse(facing_slope(run, kh)).fs == pytest.approx(printed, rel=0.02)
    assert analyse(facing_slope(run, kh)).fs == pytest.approx(at_base, rel=0.005)
    centroid = facing_slope(run, kh, kh_at="centroid")
    assert analyse(centroid).fs == pytest.approx(at_centroid, rel=0.005)


def test_facing_thesis_anchorages():
    upper, lower = anchor_resistances(9.2, 37.8, 16.38, 45, 0.8, 4, 2)
    assert (upper, lower) == pytest.approx((167.0, 102.2), rel=0.005)


def test_facing_adds_its_force_over_the_cosine_to_a_toe_circle():
    bare = facing_slope(1.0, 0.4)
    slip = analyse(replace(bare, circle=Circle(0.5, 10.8, math.hypot(0.5, 10.8), 0.0, 10.9)))
    faced = replace(bare, facing=Facing(0, 8, 0.8, 102.2))
    angle = math.pi / 4 + math.atan2(0.5, 10.8)
    expected = (slip.resisting + 102.2 / math.cos(angle) * slip.circle.r) / slip.driving
    assert on_circle(faced, slip.circle, "ordinary_modified") == pytest.approx(expected)
    diving = Circle(2, 12, 14.5)
    assert on_circle(faced, diving, "bishop") == on_circle(bare, diving, "bishop")


def sand_slope(**changes):
    ground = np.array([[-30, 0], [0, 0], [20, 10], [50, 10]], float)
    return replace(Slope(ground, (Layer(None, 0, 35, 20, 20),), "left", base_y=-5), **changes)


@pytest.mark.parametrize("method", ["ordinary_modified", "ordinary", "bishop", "spencer"])
def test_dry_sand_is_an_infinite_slope(method):
    slope, face = sand_slope(), math.atan(0.5)
    assert analyse(slope, method).fs == pytest.approx(math.tan(math.radians(35)) / 0.5, rel=0.002)
    expected = math.tan(math.radians(35) - face)
    assert critical_kh(slope, method)[0] == pytest.approx(expected, abs=0.002)


def test_minimum_depth_is_met_exactly_where_it_binds():
    assert analyse(sand_slope(min_slip_depth=1.5), "bishop").depth == pytest.approx(1.5, rel=0.005)


def test_excess_pore_pressure_scales_a_submerged_sand():
    wet = sand_slope(piezometric_line=level_line(12), min_slip_depth=1)
    liquefied = replace(wet, layers=(replace(wet.layers[0], excess_ratio=0.4),))
    assert analyse(liquefied).fs == pytest.approx(0.6 * analyse(wet).fs, rel=1e-6)


def test_aquifer_under_a_thin_blanket_acts_as_its_own_piezometric_line():
    head = np.array([[0.0, -0.5], [20.0, 6.0]])
    slope = sand_slope(circle=Circle(5, 18, 21))
    by_aquifer = replace(slope, aquifer=Aquifer(head, 50.0, 49.0))
    assert analyse(by_aquifer).fs == pytest.approx(
        analyse(replace(slope, piezometric_line=head)).fs
    )
    blanketed = replace(slope, aquifer=Aquifer(head, 0.0, -3.0))
    assert analyse(by_aquifer).fs < analyse(blanketed).fs < analyse(slope).fs


@pytest.mark.parametrize("mode", ["active", "passive", "tangential", "steep"])
def test_each_mode_of_reinforcement_adds_its_moment(mode):
    slope = sand_slope(circle=Circle(5, 18, 19))
    bare = analyse(slope)
    cos = (18 - 4) / 19
    sin = math.sqrt(1 - cos**2)
    arm = 19 * {"tangential": 1, "steep": cos + sin * math.tan(math.radians(35))}.get(mode, cos)
    expected = (bare.resisting + 30 * arm) / bare.driving
    if mode == "active":
        expected = bare.resisting / (bare.driving - 30 * arm)
    sheet = Reinforcement(4, 8, 40, 30, mode)
    assert analyse(replace(slope, reinforcement=(sheet,))).fs == pytest.approx(expected)


def test_a_short_sheet_pulls_out_before_it_breaks():
    slope = sand_slope(circle=Circle(10, 20, 20))
    bare = analyse(slope)
    cut_at = 10 + math.sqrt(20**2 - 12**2)  # under the level crest, 2 m of soil above
    sheet = Reinforcement(8, 16, cut_at + 0.5, 100, "tangential", 2.0, 1.0, 0.5)
    pull = 2 * (1.0 + 0.5 * 2 * 20) * 0.5 / 2.0
    expected = (bare.resisting + pull * 20) / bare.driving
    assert analyse(replace(slope, reinforcement=(sheet,))).fs == pytest.approx(expected, rel=1e-4)


def test_greatest_tension_brings_its_circle_to_the_required_factor():
    slope = sand_slope()
    tension, circle = greatest_tension(slope, 1.8)
    slip = analyse(replace(slope, circle=circle))
    assert (slip.resisting + tension * circle.r) / slip.driving == pytest.approx(1.8)
    for other in (Circle(5, 18, 19), Circle(0, 25, 25), Circle(8, 14, 16)):
        slip = analyse(replace(slope, circle=other))
        assert (1.8 * slip.driving - slip.resisting) / other.r <= tension


@pytest.mark.parametrize(("kh", "printed"), [(0.40, 1.20), (0.55, 0.991)])
def test_facing_thesis_anchored_factors_on_its_own_circle(kh, printed):
    bare = facing_slope(1.0, kh)
    anchored = replace(bare, facing=Facing(0, 8, 0.8, 102.2))
    circle = analyse(bare).circle
    assert on_circle(anchored, circle, "ordinary_modified") == pytest.approx(printed, rel=0.02)
