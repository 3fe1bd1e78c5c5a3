"""Spencer's method on polylines, against published factors, closed forms and circles.

The published factors were read second-hand, mostly in the verification pages of the xslope project.
"""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hand_slices import hand_factor
from random_slopes import random_slope

from levee_screen.engine.noncircular.search import on_surface, search, surface_fault
from levee_screen.engine.noncircular.yielding import yield_of, yielding
from levee_screen.engine.slip.search import analyse, slip_surface
from levee_screen.engine.slope import (
    Aquifer,
    Facing,
    Heads,
    Layer,
    Reinforcement,
    Slope,
    level_at,
    level_line,
)
from levee_screen.screening.readers.slope_file import parse_slope, parse_surface

PATH = Path(__file__).parents[1] / "data/published_noncircular.json"
CASES = {case["id"]: case for case in json.loads(PATH.read_text("utf-8"))}
SEAM = parse_slope(CASES["acads_3a_weak_layer"], "")
CUT = np.array([[-20.0, 0.0], [0.0, 0.0], [5.0, 10.0], [40.0, 10.0]])


@pytest.mark.parametrize("name", CASES)
def test_published_factor(name):
    slope, surface = parse_slope(CASES[name], name), parse_surface(CASES[name], name)
    published = CASES[name]["published_noncircular"][0]["fs"]
    if surface is not None:
        assert on_surface(slope, surface).fs == pytest.approx(published, rel=0.01)
        return
    slide = search(slope)
    # The published factors of ACADS 4 range from 0.69 to 0.78.
    low, high = (0.68, 0.78) if name.startswith("acads_4") else (0.97 * published, 1.02 * published)
    assert low <= slide.fs <= high
    assert on_surface(slope, slide.surface).fs == pytest.approx(slide.fs, rel=1e-3)


def test_the_published_inclination_of_the_forces_between_slices():
    case = CASES["james_bay_given_surface"]
    slide = on_surface(parse_slope(case, ""), parse_surface(case, ""))
    assert slide.theta == pytest.approx(2.7, abs=0.1)


@pytest.mark.parametrize(("c", "kh"), [(0, 0), (15, 0), (15, 0.15)])
def test_a_plane_gives_the_factor_of_a_rigid_wedge(c, kh):
    slope = Slope(CUT, (Layer(None, c, 30, 20, 20),), "left", kh=kh)
    weight, angle, length = 20 * 10 * 10 / 2, math.atan2(10, 15), math.hypot(10, 15)
    sin, cos = math.sin(angle), math.cos(angle)
    strength = c * length + weight * (cos - kh * sin) * math.tan(math.radians(30))
    slide = on_surface(slope, np.array([[0.0, 0.0], [15.0, 10.0]]))
    assert slide.fs == pytest.approx(strength / (weight * (sin + kh * cos)), rel=1e-4)
    assert slide.weight == pytest.approx(weight)


def along(slope, circle):
    points = slip_surface(slope, circle, 80)
    return points if slope.crack_depth else points[:-1]


@pytest.mark.parametrize("seed", range(4))
def test_a_polyline_along_a_circle_matches_an_independent_calculation(seed):
    slope = replace(random_slope(seed), ru=0.15 * (seed % 2))
    circle = analyse(slope, "bishop", rough=True).circle
    expected = hand_factor(slope, circle, "spencer")
    assert on_surface(slope, along(slope, circle)).fs == pytest.approx(expected, rel=0.003)


BASE = random_slope(1)
HEIGHT, END = BASE.ground[-1, ::-1]
SHEETS = [Reinforcement(HEIGHT * share, 0, END, 40) for share in (0.2, 0.4, 0.6)]
HEADS = Heads(np.array([0.0, END]), np.array([-9.0, 9.0]), np.array([[3.0, 0.0], [8.0, 5.0]]))
LOADS = {
    "ponded": {"piezometric_line": np.array([[0, 0.6 * HEIGHT], [END, 0.8 * HEIGHT]])},
    "aquifer": {"aquifer": Aquifer(level_line(0.7 * HEIGHT), HEIGHT / 2, -1.0)},
    "heads": {"heads": HEADS},
    "crack": {"crack_depth": 2.5, "crack_water_depth": 2.3},
    "kh at the base": {"kh": 0.15, "kh_at": "base"},
    "excess": {"layers": tuple(replace(a, excess_ratio=0.5) for a in BASE.layers)},
    "gain": {"layers": tuple(replace(a, c_increase=2, increase_from=3) for a in BASE.layers)},
    "facing": {"facing": Facing(0, BASE.ground[4, 0], 9.0, 60)},
    "pullout": {"reinforcement": (replace(SHEETS[1], force=90, pullout_factor=9, friction=0.1),)},
    **{
        mode: {"reinforcement": tuple(replace(sheet, mode=mode) for sheet in SHEETS)}
        for mode in ("active", "passive", "tangential", "steep")
    },
}


@pytest.mark.parametrize("name", LOADS)
def test_each_load_acts_as_it_does_on_a_circle(name):
    slope = replace(BASE, **LOADS[name])
    circle = analyse(slope, "bishop", rough=True).circle
    expected = analyse(replace(slope, circle=circle), "spencer").fs
    assert on_surface(slope, along(slope, circle)).fs == pytest.approx(expected, rel=0.004)
    bare = analyse(replace(BASE, circle=circle, crack_depth=slope.crack_depth), "spencer").fs
    assert abs(bare / expected - 1) > 0.008


@pytest.mark.parametrize("run", [0.3, 1.0, 2.0])
def test_in_one_soil_the_search_ends_just_under_the_best_circle(run):
    ground = np.array([[-30.0, 0.0], [0.0, 0.0], [8 * run, 8.0], [40.0, 8.0]])
    slope = Slope(ground, (Layer(None, 5, 35, 19, 19),), "left", -8)
    assert 0.97 < search(slope).fs / analyse(slope, "spencer").fs < 1.003


def test_a_seam_of_five_centimetres_is_found_on_either_side():
    def tilted(y):
        return np.array([[20.0, y - 2], [84.0, y + 2]])

    fill, weak, below = SEAM.layers
    layers = (fill, replace(weak, top=tilted(26.05)), replace(below, top=tilted(26.0)))
    slope = replace(SEAM, layers=layers, piezometric_line=None)
    x = np.array([40.0, 44.0, 63.0, 73.0])
    by_hand = np.column_stack([x, [27.75, *level_at(tilted(26.02), x[1:3]), 40.0]])
    slide = search(slope)
    assert slide.fs < on_surface(slope, by_hand).fs < 0.9 * analyse(slope, "spencer").fs

    def flipped(line):
        return None if line is None else line[::-1] * [-1, 1]

    layers = tuple(replace(layer, top=flipped(layer.top)) for layer in layers)
    other = replace(slope, ground=flipped(slope.ground), layers=layers, slides_towards="right")
    assert flipped(search(other).surface) == pytest.approx(slide.surface)


def test_the_search_keeps_to_its_bounds():
    bounds = {"exit_range": (46, 50), "entry_range": (66, 69), "base_y": 28, "min_slip_depth": 7.5}
    slide = search(replace(SEAM, crack_depth=2.0, **bounds))
    x, y = slide.surface.T
    assert 46 <= x[0] <= 50
    assert 66 <= x[-1] == x[-2] <= 69
    assert y[-1] - y[-2] == pytest.approx(2.0)
    assert y.min() >= 28 - 1e-9
    assert slide.depth >= 7.5 - 1e-5
    assert (np.diff(np.diff(y[:-1]) / np.diff(x[:-1])) > -1e-6).all()


def test_a_base_on_a_boundary_lies_in_the_soil_above():
    def factor(level):
        return on_surface(SEAM, np.array([[41, 27.75], [44, level], [63, level], [73, 40]])).fs

    assert factor(26.5) == pytest.approx(factor(26.51), rel=0.002)
    assert factor(26.495) == factor(26.5)
    assert factor(26.45) > 1.5 * factor(26.5)


@pytest.mark.parametrize(
    ("points", "fault"),
    [
        ([[41, 27.75], [44, 25], [55, 29], [63, 27], [73, 40]], "concave"),
        ([[41, 30], [73, 50]], "above_ground"),
        ([[41, 26], [63, 27], [73, 40]], "no_exit"),
        ([[42.8, 27.75], [43, 24], [63, 27], [73, 40]], None),  # m_α is negative at its exit
    ],
)
def test_unsound_surfaces_have_no_factor(points, fault):
    assert on_surface(SEAM, np.array(points, float)) is None
    assert surface_fault(SEAM, np.array(points, float)) == fault


def test_a_surface_is_cut_off_at_the_ground():
    inside = np.array([[41, 27.75], [44, 26.5], [63, 27], [73, 40]])
    longer = np.array([[38, 29], [44, 26.5], [63, 27], [78, 46.5]])
    assert on_surface(SEAM, longer).surface == pytest.approx(inside)


def test_the_critical_kh_brings_the_search_to_a_factor_of_one():
    start = search(SEAM)
    kh, _ = yielding(SEAM, start)
    assert 0 < kh <= yield_of(SEAM, start) + 1e-3
    assert search(replace(SEAM, kh=kh)).fs == pytest.approx(1, abs=0.005)


def test_soil_without_strength_fails():
    assert search(Slope(CUT, (Layer(None, 0, 0, 20, 20),), "left", -5)).fs < 0.01


def test_janbus_factor_stands_in_where_stiff_fill_leaves_spencers_method_no_solution():
    ground = np.array([[-30.0, 0.0], [0.0, 0.0], [10.0, 5.0], [40.0, 5.0]])
    layers = (Layer(None, 60, 0, 20, 20), Layer(level_line(0.0), 10, 0, 20, 20))
    slope, block = Slope(ground, layers, "left"), np.array([[-1, 0], [0, -1], [9, -1], [15, 5.0]])
    # Level forces: each 45° wedge resists with 2·c·h, and the active one pushes with its weight.
    resisting = 2 * 10 * 1 + 10 * 9 + 2 * 10 * 1 + 2 * 60 * 5
    driving = 20 * (6 * 6 / 2 - 0.5 * 1 / 2) - 20 * 1 / 2
    slide = on_surface(replace(slope, janbu_fallback=True), block)
    assert (slide.fs, slide.theta) == pytest.approx((resisting / driving, 0), rel=1e-4)
    assert on_surface(replace(SEAM, janbu_fallback=True), search(SEAM).surface).theta > 5
