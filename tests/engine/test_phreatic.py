"""The phreatic line and the flow, against closed forms and a numerical solution."""

import math

import numpy as np
import pytest
from free_surface import solve

from levee_screen.engine.levee import Levee, Shape, trapezoid
from levee_screen.engine.seepage.impervious_core import Core, core_flow
from levee_screen.engine.seepage.phreatic import Seepage, body_flow, phreatic_line
from levee_screen.engine.slope import level_at

LEVEE = trapezoid(5, 4, 2.5, 2)
PLAIN = Seepage(0.0)


def test_the_numerical_solution_gives_charnys_exact_flow():
    wall = np.array([[0, 0], [1e-9, 5], [10 - 1e-9, 5], [10, 0]])
    assert solve(wall, 4, 0.2, 0.1)[2] == pytest.approx(4**2 / (2 * 10), rel=1e-6)


@pytest.mark.parametrize(
    ("water", "land", "crest", "level", "drain"),
    [
        (2, 2, 4, 4, 0),
        (3, 3, 4, 4.5, 0),
        (1, 1, 3, 4.5, 0),
        (0.5, 1.5, 4, 4, 0),
        (3, 1.5, 3, 4.5, 0),
        (1.5, 4, 3, 4.8, 0),
        (5, 5, 3, 4.8, 0),
        (2, 2, 4, 2, 0),
        (2, 2, 15, 4, 0),
        (2, 2, 4, 4, 5),
        (3, 3, 4, 4.5, 8),
        (2, 3, 4, 4.5, 1),
    ],
)
def test_line_and_flow_are_a_little_above_the_numerical_solution(water, land, crest, level, drain):
    levee, seepage = trapezoid(5, crest, water, land), Seepage(0.0, drain_length=drain)
    drain_from = levee.shape.land_toe - drain if drain else np.inf
    x, expected, flow = solve(levee.ground[1:-1], level, 0.1, 0.05, drain_from)
    excess = level_at(phreatic_line(levee, seepage, level), x) - expected
    assert excess.min() > -0.005
    assert excess.max() < 0.07 * level
    assert 1.0 < body_flow(levee, seepage, level) / flow < 1.2


def test_towards_a_drain_the_line_is_kozenys_parabola():
    levee = trapezoid(5, 10, 1, 2)
    line = phreatic_line(levee, Seepage(0.0, drain_length=6), 4)
    focus, start = 15 - 6, -6 - 0.3 * 4
    y0 = math.hypot(focus - start, 4) - (focus - start)
    x, y = line[(line[:, 0] > 2) & (line[:, 0] <= focus)].T
    assert len(x) > 5
    assert y == pytest.approx(np.sqrt(y0**2 + 2 * y0 * (focus - x)))
    assert level_at(line, -6.0) == pytest.approx(4)
    assert level_at(line, 12.0) == pytest.approx(0)


def test_flow_out_of_a_seepage_face_is_schaffernaks():
    beta, run = math.atan(1 / 2), 12 + 4.5
    wetted = run / math.cos(beta) - math.sqrt(
        (run / math.cos(beta)) ** 2 - (4 / math.sin(beta)) ** 2
    )
    assert body_flow(LEVEE, PLAIN, 4) == pytest.approx(wetted * math.sin(beta) * math.tan(beta))
    assert body_flow(LEVEE, PLAIN, -1) == 0


@pytest.mark.parametrize(
    ("slope", "bottom", "top", "ratio"), [(2, 3, 1.5, 0.01), (2, 5, 2, 0.002), (1.5, 4, 2, 0.1)]
)
def test_a_core_is_above_the_numerical_solution(slope, bottom, top, ratio):
    levee = trapezoid(5, 4, slope, 2)
    core = Core(levee.shape.water_toe, 0, 5, slope, bottom, top)
    seepage = Seepage(0.0, core=core, core_ratio=ratio)

    def permeability(x, y):
        return np.where(x < core.heel + bottom + (slope - (bottom - top) / 5) * y, ratio, 1.0)

    x, expected, flow = solve(levee.ground[1:-1], 4, 0.1, 0.05, permeability=permeability)
    line = level_at(phreatic_line(levee, seepage, 4), x)
    assert (line - expected).min() > -0.005
    assert (line <= level_at(phreatic_line(levee, PLAIN, 4), x) + 1e-9).all()
    assert 1.0 < body_flow(levee, seepage, 4) / flow < 2.5
    if ratio <= 0.01:
        assert core_flow(core, 4) / 2 * ratio < flow, "eq. 3.4.5 as printed is too low"


@pytest.mark.parametrize("slope", [1e-6, 1, 2])
def test_a_thin_core_passes_darcys_flow_straight_across(slope):
    sine = math.sin(math.atan2(1, slope))
    mean_head, wetted_face, thickness = 40 / 2, 40 / sine, 0.1 * sine
    expected = mean_head * wetted_face / thickness
    assert core_flow(Core(0, 0, 50, slope, 0.1, 0.1), 40) == pytest.approx(expected, rel=0.005)


def test_without_a_flood_there_is_only_groundwater():
    line = phreatic_line(LEVEE, Seepage(-1.5), None)
    assert line.tolist() == [[LEVEE.ground[0, 0], -1.5], [LEVEE.ground[-1, 0], -1.5]]
    line = phreatic_line(LEVEE, Seepage(-1.5, low_level=1.0), None)
    assert line[[0, -1], 1].tolist() == [1.0, -1.5]


def test_drawdown_keeps_the_line_inside_and_follows_the_face():
    full, drawn = phreatic_line(LEVEE, PLAIN, 4), phreatic_line(LEVEE, PLAIN, 4, 1)
    inside = np.linspace(-4.5, 30, 50)
    assert level_at(drawn, inside) == pytest.approx(level_at(full, inside))
    assert level_at(drawn, np.array([-30, -12, -9.5, -7])) == pytest.approx([1, 1, 2, 3])


def test_above_the_crest_the_body_is_saturated_to_its_surface():
    line, x = phreatic_line(LEVEE, Seepage(0.0, drain_length=5), 7), np.linspace(-2, 30, 80)
    assert level_at(line, x) == pytest.approx(level_at(LEVEE.ground, x))
    assert level_at(line, -2.1) == 7


def test_the_time_lag_scales_the_rise_inside_and_not_the_water_outside():
    x = np.linspace(0, 12, 30)
    half = phreatic_line(LEVEE, Seepage(0.0, time_lag=0.5), 4)
    assert level_at(half, x) == pytest.approx(level_at(phreatic_line(LEVEE, PLAIN, 4), x) / 2)
    assert level_at(half, np.array([-30, -4.5])) == pytest.approx(4)


@pytest.mark.parametrize(
    ("flood", "reading"), [(4, 3.6), (4, 0.5), (4, -1), (2, 3), (5.5, 2), (-1, 1)]
)
def test_the_line_passes_through_a_measured_level(flood, reading):
    line = phreatic_line(LEVEE, Seepage(0.0, time_lag=0.3, measured=(flood, reading)), flood)
    assert level_at(line, 0.0) == pytest.approx(reading)


def rough_levee(random):
    """With berms, a ditch, noise, and toes at different levels."""
    height, half = random.uniform(1, 8), random.uniform(0.5, 4)

    def side(drop):
        upper, slope = random.uniform(0.3, 0.7), random.choice([0.1, 1, 2, 5])
        runs = [half, slope * drop * upper, random.choice([0.01, 4]), slope * drop * (1 - upper)]
        return np.cumsum(runs), height - drop * np.array([0, upper, upper, 1])

    (left, left_y), (right, right_y) = side(height * random.uniform(0.3, 2)), side(height)
    x = [-left[-1] - 20, *-left[::-1], *right, *(right[-1] + np.array([2, 3, 4, 25]))]
    y = [left_y[-1] + random.uniform(-1, 0.3), *left_y[::-1], *right_y, 0, -1, 0, random.normal()]
    offsets = np.unique(np.round([*x, *np.arange(x[0], x[-1], 1.0)], 3))
    levels = np.interp(offsets, x, y) + random.normal(0, 0.04, len(offsets))
    shape = Shape(-left[-1], -half, half, right[-1], height)
    return Levee(np.column_stack([offsets, levels]), shape)


def random_seepage(random, levee):
    height, toe, kind = levee.height, levee.land_toe_level, random.integers(4)
    core = Core(levee.shape.water_shoulder - 2 * height, toe, levee.crest_level, 2, 3, 1.5)
    flood = toe + height * random.uniform(0.3, 1.1)
    return Seepage(
        toe - random.choice([0, 1.5]),
        random.choice([None, toe - 0.5, toe + 0.3 * height]),
        random.choice([0, 0, 2, 50]),
        random.choice([1, 1, 0.5, 0]),
        core if kind == 0 else None,
        0.02,
        (flood, toe + height * random.uniform(-0.2, 0.9)) if kind == 1 else None,
    )


@pytest.mark.parametrize("seed", range(40))
def test_on_rough_ground_the_line_is_valid_and_rises_without_jumps(seed):
    random = np.random.default_rng(seed)
    levee = rough_levee(random)
    seepage, ground = random_seepage(random, levee), levee.ground
    x = np.union1d(ground[:, 0], np.linspace(ground[0, 0], ground[-1, 0], 400))
    surface, outside = level_at(ground, x), x < levee.shape.water_shoulder

    def heights(level, outside_level=None):
        line = phreatic_line(levee, seepage, level, outside_level)
        assert (np.diff(line[:, 0]) > 0).all()
        assert line[[0, -1], 0] == pytest.approx(ground[[0, -1], 0])
        water = level if outside_level is None else min(level, outside_level)
        found = level_at(line, x)
        assert (found <= np.where(outside, np.maximum(surface, water), surface) + 1e-6).all()
        return found

    levels = np.linspace(ground[:, 1].min() - 2, levee.crest_level + 1, 120)
    lines = np.array([heights(level) for level in levels])
    rises = np.diff(lines, axis=0)
    assert rises.min() > -1e-6
    heights(levels[90], levels[40])

    # A jump would stay as large however closely it is bracketed.
    steepest = rises.max(axis=1).argmax()
    low, high = levels[steepest : steepest + 2]
    for _ in range(20):
        middle = (low + high) / 2
        below, above = heights(middle) - heights(low), heights(high) - heights(middle)
        low, high = (low, middle) if below.max() > above.max() else (middle, high)
    assert (heights(high) - heights(low)).max() < 1e-3
