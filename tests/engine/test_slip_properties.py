"""What must hold for any slope, and agreement with an independent calculation."""

from dataclasses import replace

import numpy as np
import pytest
from hand_slices import hand_factor
from random_slopes import random_slope

from levee_screen.engine.slip.search import analyse, critical_kh, on_circle
from levee_screen.engine.slope import METHODS, Circle, Layer, Slope, Surcharge, level_line

SEEDS = range(6)
every_method = pytest.mark.parametrize("method", METHODS)
every_seed = pytest.mark.parametrize("seed", SEEDS)


def moved(slope, scale=(1.0, 1.0), shift=(0.0, 0.0)):
    """The slope scaled and shifted. A negative x scale mirrors it."""

    def line(points):
        return None if points is None else (points * scale + shift)[:: int(np.sign(scale[0]))]

    size = scale[1]
    return replace(
        slope,
        ground=line(slope.ground),
        layers=tuple(replace(a, top=line(a.top), c=a.c * size) for a in slope.layers),
        slides_towards="left" if scale[0] > 0 else "right",
        base_y=slope.base_y * size + shift[1],
        piezometric_line=line(slope.piezometric_line),
        surcharges=tuple(
            Surcharge(*sorted(x * scale[0] + shift[0] for x in (s.x1, s.x2)), s.q * size)
            for s in slope.surcharges
        ),
        min_slip_depth=slope.min_slip_depth * size,
    )


@every_seed
@every_method
def test_critical_circle_agrees_with_thin_slices(seed, method):
    slope = random_slope(seed)
    slip = analyse(slope, method)
    assert slip.fs == pytest.approx(hand_factor(slope, slip.circle, method), rel=0.005)


@every_seed
@pytest.mark.parametrize("method", ["ordinary_modified", "ordinary", "bishop"])
def test_water_against_the_slope_agrees_with_thin_slices(seed, method):
    slope = random_slope(seed)
    x, y = slope.ground.T
    water = np.array([[x[1], 0.3 * y[-1]], [x[3], 0.35 * y[-1]], [x[4], 1.1 * y[-1]]])
    slope = replace(slope, piezometric_line=water, kh_at="base")
    slip = analyse(slope, method)
    assert slip.fs == pytest.approx(hand_factor(slope, slip.circle, method), rel=0.005)


@every_seed
@every_method
def test_mirroring_shifting_and_scaling_change_nothing(seed, method):
    slope = random_slope(seed)
    fs = analyse(slope, method).fs
    assert analyse(moved(slope, scale=(-1.0, 1.0)), method).fs == pytest.approx(fs, rel=1e-9)
    assert analyse(moved(slope, shift=(5e4, 1500.0)), method).fs == pytest.approx(fs, rel=1e-5)
    assert analyse(moved(slope, scale=(3.0, 3.0)), method).fs == pytest.approx(fs, rel=1e-5)


@every_seed
@every_method
def test_more_strength_never_lowers_and_more_kh_never_raises_the_factor(seed, method):
    slope = random_slope(seed)
    slip = analyse(slope, method)
    for gain in ({"c": 2.0, "phi": 0.0}, {"c": 0.0, "phi": 2.0}):
        layers = tuple(replace(a, c=a.c + gain["c"], phi=a.phi + gain["phi"]) for a in slope.layers)
        assert analyse(replace(slope, layers=layers), method).fs > slip.fs
    assert analyse(replace(slope, kh=slope.kh + 0.02), method).fs < slip.fs


@every_seed
@pytest.mark.parametrize("method", ["ordinary_modified", "bishop", "spencer"])
@pytest.mark.parametrize("crack", [0.0, 0.8])
def test_submerged_slope_equals_the_buoyant_one(seed, method, crack):
    dry = replace(random_slope(seed, water=False), kh=0.0, crack_depth=crack)
    submerged = replace(dry, piezometric_line=level_line(60.0))
    light = tuple(replace(a, gamma=a.gamma_sat - dry.gamma_w) for a in dry.layers)
    expected = analyse(replace(dry, layers=light), method).fs
    assert analyse(submerged, method).fs == pytest.approx(expected, rel=1e-6)


@every_seed
@every_method
def test_critical_kh_gives_a_factor_of_one(seed, method):
    slope = random_slope(seed, water=False)
    kh, circle = critical_kh(slope, method)
    assert on_circle(replace(slope, kh=kh), circle, method) == pytest.approx(1, abs=0.002)
    assert analyse(replace(slope, kh=kh), method).fs == pytest.approx(1, abs=0.005)


@every_seed
def test_no_circle_on_a_grid_of_centres_beats_the_search(seed):
    slope = random_slope(seed)
    best, height = analyse(slope, "bishop"), slope.ground[-1, 1]
    rng = np.random.default_rng(seed)
    found = 0
    for dx, dy, dr in rng.normal(size=(80, 3)) * [0.3, 0.3, 0.15] * height:
        circle = Circle(best.circle.xc + dx, best.circle.yc + dy, best.circle.r + dy + dr)
        slip = analyse(replace(slope, circle=circle), "bishop")
        if slip and slip.depth >= 1 and circle.yc - circle.r >= slope.base_y:
            found += 1
            assert slip.fs >= best.fs * 0.995
    assert found > 30


@every_method
def test_a_circle_through_air_or_level_ground_has_no_factor(method):
    slope = random_slope(0)
    assert analyse(replace(slope, circle=Circle(0, 100, 5)), method) is None
    flat = Slope(np.array([[0.0, 0], [50, 0]]), slope.layers[:1], "left", base_y=-9)
    assert analyse(flat, method) is None


@every_method
def test_soil_without_strength_has_a_factor_of_zero(method):
    slope = replace(random_slope(0), layers=(Layer(None, 0, 0, 18, 18),))
    assert analyse(slope, method).fs == 0


def test_a_circle_that_does_not_converge_is_not_reported():
    ground = np.array([[-40, 0], [0, 0], [4, 4], [40, 4]], float)
    weak, strong = Layer(None, 0.5, 0, 20, 20), Layer(level_line(-0.01), 0, 45, 20, 20)
    # It leaves the ground almost vertically, through the frictional soil.
    slope = Slope(ground, (weak, strong), "left", kh=0.5, circle=Circle(0, 4.01, 30))
    assert analyse(slope, "bishop") is None
    assert analyse(slope, "spencer") is None
    assert analyse(slope, "ordinary").fs > 0


def test_unknown_method_is_named():
    with pytest.raises(ValueError, match="janbu"):
        analyse(random_slope(0), "janbu")
