"""The seepage solver against published and exact answers, and its mesh against geometry."""

import numpy as np
import pytest
import seepage_references as known

from levee_screen.engine.seepage.domain import Domain, Event, Medium, Water
from levee_screen.engine.seepage.piping import erosion_load, sellmeijer_head
from levee_screen.engine.seepage.problem import Problem, mesh_of, solve
from levee_screen.engine.slope import level_at, level_line


@pytest.mark.parametrize(
    ("case", "arguments", "metres"),
    [
        (known.clement, (), 0),
        # Free surfaces within 2 % of the dam's height.
        (known.polubarinova_kochina, (0,), 0.02),
        (known.polubarinova_kochina, (1,), 0.48),
        (known.kozeny, (), 0.2),
        *((known.srivastava_yeh, (number,), 0.005) for number in range(3)),
        # 1 % of the range of pressure.
        (known.tracy, (), 0.15),
        (known.vauclin, (), 0.05),
        (known.sheet_pile, (0.5,), 0.01),
        (known.sheet_pile, (0.25, 9), 0.01),
        (known.blanket, (), 0.05),
    ],
)
def test_references(case, arguments, metres):
    for quantity, reference, ours in case(*arguments):
        bound = {"flow": {"rel": 0.03}, "water": {"rel": 0.01}}.get(quantity, {"abs": metres})
        assert ours == pytest.approx(reference, **bound)


def test_soils_in_series_across_a_vertical_step():
    step = np.array([[0.0, -1], [4, -1], [4 + 1e-6, 9], [10, 9]])
    sharp = known.van_genuchten(60, 4, 0.3)
    domain = known.box(10, 5, Medium(None, 1e-4, curve=sharp), Medium(step, 1e-5, curve=sharp))
    flow = solve(Problem(domain, Event(Water(5.0, 1.0)))).solution.flow
    assert flow == pytest.approx((5**2 - 1) / 2 / (4 / 1e-4 + 6 / 1e-5), rel=0.01)


def test_a_pressure_wave_under_a_tight_cover_follows_the_error_function():
    from scipy.special import erfc

    layers = (Medium(None, 1e-13), Medium(level_line(2), 1e-4, storage=1e-3))
    problem = Problem(known.box(200, 12, *layers), Event(Water(11.0)), 6.0, 1.0)
    found = solve(problem)
    for x in (5, 20, 40):
        exact = 6 + 5 * erfc(x / (2 * np.sqrt(0.1 * 3600)))
        assert found.mesh.at(found.solution.heads, x, 1) == pytest.approx(exact, abs=0.05)
    assert found.imbalance < 0.01


@pytest.mark.parametrize("seed", range(8))
def test_triangles_fill_each_layer(seed):
    random = np.random.default_rng(seed)

    def line(low, high):
        x = np.sort(random.uniform(0, 40, 6))
        x[3] = x[2] + 1e-6
        return np.column_stack([[0, *x, 40], random.uniform(low, high, 8)])

    lines = [line(3, 9), line(2, 7), line(-1, 5)]
    layers = (Medium(None, 1e-5), *(Medium(top, 1e-5) for top in lines[1:]))
    mesh = mesh_of(Problem(Domain(lines[0], 0.0, layers), Event(Water(2.0)), fineness=0.5))
    (x1, x2, x3), (y1, y2, y3) = mesh.x[mesh.triangles].T, mesh.y[mesh.triangles].T
    areas = np.abs((x2 - x1) * (y3 - y1) - (x3 - x1) * (y2 - y1)) / 2
    x = np.linspace(0, 40, 40001)
    tops = np.minimum.accumulate([level_at(each, x) for each in lines]).clip(0)
    assert areas.min() > 0
    expected = -np.diff(tops.mean(axis=1) * 40, append=0)
    assert np.bincount(mesh.soil, areas, 3) == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize(
    ("length", "thickness", "d70", "k", "weight", "head"),
    [
        # From the tests of Deltares' VRTool and of GeoProb-Pipe, then one computed at D = L.
        (50, 30, 0.75, 1e-5, 16.5, 14.525684),
        (238.089227, 50, 0.35, 41.4 / 86400, 16.19, 10.127587),
        (173.004260, 6.5, 0.26, 15 / 86400, 16.19, 15.323596),
        (30, 30, 0.20, 1e-4, 16.5, 2.642065),
    ],
)
def test_sellmeijer(length, thickness, d70, k, weight, head):
    assert sellmeijer_head(length, thickness, d70, k, weight / 9.81) == pytest.approx(head, 1e-5)


def test_a_crack_through_the_blanket_takes_some_of_the_head():
    assert erosion_load(7, 4, 2) == pytest.approx(2.4)
