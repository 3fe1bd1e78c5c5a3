"""What stands in for scipy gives scipy's answers."""

import numpy as np
import pytest
from scipy import interpolate, ndimage, signal, spatial

from levee_screen.engine.shape_finder import profile
from levee_screen.screening.geodata.point_index import PointIndex
from levee_screen.screening.preparation import sample_terrain
from levee_screen.screening.stationing import river_sections


@pytest.mark.parametrize("count", [0, 1, 3, 65, 3000])
@pytest.mark.parametrize("k", [1, 4])
def test_nearest_points_and_points_within_a_radius(count, k):
    random = np.random.default_rng(count)
    points = 6e6 + random.normal(0, 10, (count, 3)).cumsum(axis=0)
    places = 6e6 + random.normal(0, 300, (200, 3))
    ours, theirs = PointIndex(points), spatial.cKDTree(points)
    for asked in (places, places[0], places[:0]):
        (away, rows), expected = ours.query(asked, k), theirs.query(asked, k)
        np.testing.assert_allclose(away, expected[0])
        np.testing.assert_array_equal(rows, expected[1])
    for place in places[:20]:
        for p in (2, np.inf):
            expected = sorted(theirs.query_ball_point(place, 400, p))
            assert ours.query_ball_point(place, 400, p).tolist() == expected


def test_points_in_one_place_are_each_found_once():
    away, rows = PointIndex(np.ones((500, 2))).query(np.array([4.0, 5.0]), 4)
    assert away.tolist() == [5.0] * 4
    assert len(set(rows)) == 4


@pytest.mark.parametrize("size", [1, 3, 13, 43])
@pytest.mark.parametrize("count", [5, 300])
def test_running_filters(size, count):
    z = np.random.default_rng(size).normal(size=count)
    assert (profile._running_least(z, size) == ndimage.minimum_filter1d(z, size)).all()
    mean = ndimage.uniform_filter1d(z, size, mode="nearest")
    assert profile._running_mean(z, size) == pytest.approx(mean)


@pytest.mark.parametrize("count", [0, 1, 2, 8, 400])
def test_peaks_with_flat_tops(count):
    levels = np.random.default_rng(count).normal(0, 0.6, count).cumsum().round()
    peaks, found = signal.find_peaks(levels, prominence=river_sections.LEAST_HEIGHT)
    tops, heights = river_sections._peaks(levels)
    assert (tops.tolist(), heights.tolist()) == (peaks.tolist(), found["prominences"].tolist())


@pytest.mark.parametrize("size", [600, 610])
def test_the_spline_of_the_sample(size):
    knots = np.arange(0, size + 60, 60)
    values = np.random.default_rng(0).normal(size=knots.size)
    expected = interpolate.CubicSpline(knots, values)(np.arange(size))
    assert sample_terrain._spline(size, 60) @ values == pytest.approx(expected)
