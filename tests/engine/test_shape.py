"""The shape finder on drawn sections, whose corners are known by construction."""

import numpy as np
import pytest

from levee_screen.engine.levee import trapezoid
from levee_screen.engine.shape_finder.finder import find_shape

# Height, crest width, water slope, land slope.
LEVEES = {
    "river levee": (4, 5, 3, 2.5),
    "sea dike": (3.9, 4.52, 0.5, 1.5),
    "low dike": (0.6, 3, 2, 2),
    "pond dam": (18, 6, 3, 2.5),
    "road crest": (3, 24, 2, 2),
    "gentle dike": (3, 4, 6, 8),
}
PLAIN = [(-11, 0), (-2, 3), (2, 3), (8, 0)]
BERMED = [(-22, 0), (-16, 2), (-12, 2), (-3, 5), (3, 5), (8, 2.5), (14, 2.5), (19, 0)]


def sample(points, step=0.5, reach=80):
    x = np.arange(-reach, reach + step / 2, step)
    return x, np.interp(x, *np.transpose(points))


def through_raster(points, cell, phase):
    """What bilinear sampling at half the cell size reads from cell-centre levels."""
    centres = np.arange(-130, 130, cell) + phase * cell
    cells = np.column_stack([centres, np.interp(centres, *np.transpose(points))])
    return sample(cells, cell / 2, reach=120)


def corners(shape):
    return [shape.water_toe, shape.water_shoulder, shape.land_shoulder, shape.land_toe]


@pytest.mark.parametrize("name", LEVEES)
def test_break_points_give_the_exact_shape(name):
    levee = trapezoid(*LEVEES[name], toe_level=12)
    shape = find_shape(*levee.ground.T.tolist())
    assert corners(shape) == pytest.approx(corners(levee.shape), abs=1e-3)
    assert shape.crest_level == pytest.approx(levee.crest_level)
    assert (shape.berms, shape.ditch) == ((), None)
    assert not shape.water_side_missing
    assert not shape.land_side_missing


@pytest.mark.parametrize("phase", [0, 0.3, 0.5, 0.85])
@pytest.mark.parametrize("cell", [0.25, 0.5])
@pytest.mark.parametrize("name", LEVEES)
def test_corners_rounded_by_a_raster_are_restored(name, cell, phase):
    levee = trapezoid(*LEVEES[name])
    shape = find_shape(*through_raster(levee.ground, cell, phase))
    assert corners(shape) == pytest.approx(corners(levee.shape), abs=0.03)
    assert shape.crest_level == pytest.approx(levee.crest_level, abs=1e-3)


@pytest.mark.parametrize("phase", [0, 0.3, 0.5, 0.85])
@pytest.mark.parametrize("cell", [0.5, 1])
def test_toes_lie_below_the_berms(cell, phase):
    shape = find_shape(*through_raster(BERMED, cell, phase))
    assert corners(shape) == pytest.approx([-22, -3, 3, 19], abs=0.03)
    assert np.ravel(shape.berms) == pytest.approx([-16, -12, 8, 14], abs=0.03)


@pytest.mark.parametrize(("level", "width"), [(0.5, 3), (1, 12), (2.4, 6), (1.5, 1.5)])
def test_berms_high_low_wide_and_narrow(level, width):
    heel = 2 + 2 * (3 - level)
    points = [*PLAIN[:3], (heel, level), (heel + width, level), (8 + width, 0)]
    shape = find_shape(*sample(points, 0.25))
    assert corners(shape) == pytest.approx([-11, -2, 2, 8 + width], abs=0.03)
    assert np.ravel(shape.berms) == pytest.approx([heel, heel + width], abs=0.03)


@pytest.mark.parametrize("crest", [0, 0.6, 1, 2])
def test_a_narrow_crest_is_not_taken_for_a_wall(crest):
    levee = trapezoid(2, crest, 1.5, 1.5)
    shape = find_shape(*sample(levee.ground, 0.1))
    assert corners(shape) == pytest.approx(corners(levee.shape), abs=0.03)
    assert shape.crest_level == pytest.approx(2)


def test_a_survey_from_toe_to_toe_is_complete():
    shape = find_shape(*zip(*PLAIN))
    assert corners(shape) == pytest.approx([-11, -2, 2, 8])
    assert not shape.water_side_missing
    assert not shape.land_side_missing


def test_a_repeated_offset_is_a_vertical_face():
    shape = find_shape([-30, -2, -2, 2, 8, 30], [0, 0, 3, 3, 0, 0])
    assert corners(shape) == pytest.approx([-2, -2, 2, 8], abs=0.11)
    assert shape.crest_level == pytest.approx(3)


@pytest.mark.parametrize("start", [8, 9.5, 14])
def test_the_toe_stays_out_of_the_ditch(start):
    ditch = [(start, 0), (start + 1.5, -1), (start + 2.5, -1), (start + 4, 0)]
    shape = find_shape(*sample(PLAIN + ditch, 0.25))
    assert shape.land_toe == pytest.approx(8, abs=0.11)
    assert shape.ditch == pytest.approx((start, start + 2, start + 4), abs=0.11)


@pytest.mark.parametrize("shift", [-7, -3, 3, 7])
def test_the_line_may_be_off_the_crest(shift):
    x, z = sample(BERMED)
    shape = find_shape(x + shift, z)
    assert np.subtract(corners(shape), shift) == pytest.approx([-22, -3, 3, 19], abs=0.03)


@pytest.mark.parametrize(
    "beside",
    [
        pytest.param([(12, 0), (40, 18)], id="hill"),
        pytest.param([(10, 0), (20, 5), (25, 5), (35, 0)], id="higher bank"),
        pytest.param([(12, 0), (15, 1.5), (21, 1.5), (24, 0)], id="lower bank"),
        pytest.param([(14, 0), (19, 2.5)], id="terrace"),
        pytest.param([(80, -2)], id="falling field"),
        pytest.param([(80, -9)], id="valley floor"),
    ],
)
def test_what_lies_inland_is_not_the_levee(beside):
    shape = find_shape(*sample(PLAIN + beside))
    assert corners(shape) == pytest.approx([-11, -2, 2, 8], abs=0.03)
    assert shape.crest_level == pytest.approx(3)


def test_the_water_toe_stops_at_the_foreland():
    shape = find_shape(*sample([(-32, -4), (-22, 0), *PLAIN]))
    assert shape.water_toe == pytest.approx(-11, abs=0.03)


def test_with_no_foreland_the_water_toe_is_on_the_bed():
    shape = find_shape(*sample([(-23, -4), *PLAIN]))
    assert shape.water_toe == pytest.approx(-23, abs=0.03)


@pytest.mark.parametrize(
    "points",
    [
        pytest.param([(-1, 5), (1, 5)], id="flat"),
        pytest.param([(-10, 0), (0, 4)], id="river bank"),
        pytest.param([(0, 4), (10, 0)], id="terrace edge"),
        pytest.param([(-80, 0), (80, 30)], id="rising hillside"),
        pytest.param([(-80, 30), (80, 0)], id="falling hillside"),
        pytest.param([(-10, 0), (0, 4), (4, 4), (5, 3), (6, 3), (7, 4)], id="bank with a ditch"),
        pytest.param([(-10, 0), (0, 4), (15, 4), (60, 2.5)], id="natural bank"),
        pytest.param([(-3, 0), (-2, 0.3), (2, 0.3), (3, 0)], id="field path"),
        pytest.param([(x + 30, z) for x, z in PLAIN], id="levee inland"),
        pytest.param([(x - 30, z) for x, z in PLAIN], id="levee riverward"),
    ],
)
@pytest.mark.parametrize("noise", [0, 0.05])
@pytest.mark.parametrize("reach", [40, 80])
def test_no_levee(points, noise, reach):
    x, z = sample(points, reach=reach)
    assert find_shape(x, z + np.random.default_rng(1).normal(0, noise, len(x))) is None


def test_a_levee_smeared_into_a_swell_is_not_found():
    x = np.arange(-100, 101.0)
    assert find_shape(x, 3 * np.exp(-((x / 25) ** 2))) is None


@pytest.mark.parametrize("step", [None, 0.5, 1])
def test_a_wide_levee_with_a_tilted_top_and_plane_slopes_is_no_swell(step):
    points = [(-80, 0), (-33, 0), (-15, 3.3), (0, 3.5), (15, 3), (31.5, 0), (80, 0)]
    shape = find_shape(*(sample(points, step) if step else zip(*points)))
    assert corners(shape) == pytest.approx([-33, -15, 15, 31.5], abs=0.11)


def test_a_ripple_on_a_hillside_is_no_levee():
    points = [(-60, 5), (-15, 3), (-3, 1.2), (-1, 1.5), (1, 1.5), (8, 0)]
    assert find_shape(*sample(points)) is None


@pytest.mark.parametrize(("strip", "toe"), [(16, 8), (5, 16)])
def test_a_wide_strip_before_open_water_is_field_and_a_narrow_one_is_berm(strip, toe):
    x, z = sample([*PLAIN, (8 + strip, 0), (11 + strip, -1.5)])
    z += np.where(x < 8 + strip, np.random.default_rng(5).normal(0, 0.01, len(x)), 0)
    shape = find_shape(x, z)
    assert shape.land_toe == pytest.approx(toe, abs=0.3)
    assert (shape.ditch is not None) == (toe == 8)


@pytest.mark.parametrize("noise", [0.02, 0.05, 0.1])
def test_noise_moves_the_shape_little_and_does_not_raise_the_crest(noise):
    x, z = sample(BERMED)
    random = np.random.default_rng(2)
    shapes = [find_shape(x, z + random.normal(0, noise, len(x))) for _ in range(40)]
    errors = np.abs(np.array([corners(shape) for shape in shapes]) - [-22, -3, 3, 19])
    assert np.percentile(errors, 90, axis=0).max() < 1
    excess = np.array([shape.crest_level for shape in shapes]) - 5
    assert abs(excess.mean()) < noise / 4
    assert excess.max() < 1.5 * noise


@pytest.mark.parametrize("height", [0.3, 1.2, 30, -2])
@pytest.mark.parametrize("offset", [-2, 0, 1.5])
def test_a_spike_or_pit_leaves_the_crest_level(offset, height):
    x, z = sample(BERMED)
    z[x == offset] += height
    shape = find_shape(x, z)
    assert shape.crest_level == pytest.approx(5, abs=0.01)
    assert corners(shape) == pytest.approx([-22, -3, 3, 19], abs=0.5)


@pytest.mark.parametrize("start", [-3, -0.5, 2])
def test_a_wall_does_not_count_as_crest(start):
    x, z = sample(BERMED, 0.25)
    z[(x >= start) & (x <= start + 1)] += 1
    shape = find_shape(x, z)
    assert shape.crest_level == pytest.approx(5, abs=0.01)
    assert corners(shape) == pytest.approx([-22, -3, 3, 19], abs=0.5)


@pytest.mark.parametrize("reach", [40, 70, 200])
@pytest.mark.parametrize("step", [0.25, 1])
def test_reach_and_spacing_do_not_matter(reach, step):
    points = [(-150, 9), (-120, -3), (-50, -3), (-38, 0), *BERMED, (90, 0), (100, -4), (190, 30)]
    shape = find_shape(*sample(points, step, reach))
    assert corners(shape) == pytest.approx([-22, -3, 3, 19], abs=0.03)


@pytest.mark.parametrize(
    ("first", "last", "toes", "missing"),
    [
        pytest.param(-1, 80, (-1, 8), (True, False), id="no water side"),
        pytest.param(-5, 80, (-5, 8), (True, False), id="water slope cut high"),
        pytest.param(-10.5, 80, (-10.5, 8), (False, False), id="water slope seen to the water"),
        pytest.param(-80, 1, (-11, 1), (False, True), id="no land side"),
        pytest.param(-80, 4, (-11, 4), (False, True), id="land slope cut high"),
        pytest.param(-8, 6, (-8, 6), (False, True), id="both slopes cut"),
    ],
)
@pytest.mark.parametrize("nodata", [np.nan, -9999, -3.4e38])
def test_a_side_cut_off_by_nodata(first, last, toes, missing, nodata):
    x, z = sample(PLAIN)
    shape = find_shape(x, np.where((x < first) | (x > last), nodata, z))
    assert (shape.water_toe, shape.land_toe) == pytest.approx(toes, abs=0.03)
    assert (shape.water_side_missing, shape.land_side_missing) == missing
    assert shape.crest_level == pytest.approx(3)


def test_a_small_gap_is_bridged_and_a_wide_one_ends_the_profile():
    x, z = sample(PLAIN)
    z[((x > 4) & (x < 6)) | ((x > -30) & (x < -5))] = np.nan
    shape = find_shape(x, z)
    assert corners(shape) == pytest.approx([-5, -2, 2, 8], abs=0.03)
    assert shape.water_side_missing


@pytest.mark.parametrize(
    ("offsets", "levels"),
    [
        ([], []),
        ([0], [1]),
        ([0, 1, 2], [1, 2]),
        ([0, 0, 0, 0], [0, 3, 3, 0]),
        ([-5, 0, 5], [np.nan] * 3),
        ([np.nan, np.inf, 0], [0, 1, 0]),
        ([1000, 1005, 1010], [0, 3, 0]),
    ],
)
def test_too_little_to_go_on(offsets, levels):
    assert find_shape(offsets, levels) is None


def random_profile(random):
    count = random.choice([4, 8, 30, 300])
    x = np.sort(random.uniform(-1, 1, count) * random.choice([3, 20, 100])).round(
        random.integers(3)
    )
    z = random.normal(0, random.choice([0.01, 0.1, 1]), count).cumsum()
    z += random.uniform(0, 8) * np.exp(-((x / random.uniform(1, 15)) ** 2))
    z[random.random(count) < random.choice([0, 0.1, 0.5])] = np.nan
    return x, z.round(random.integers(4))


@pytest.mark.filterwarnings("error")
def test_any_profile_gives_none_or_an_ordered_shape():
    random = np.random.default_rng(3)
    found = 0
    for _ in range(1000):
        x, z = random_profile(random)
        shape = find_shape(x, z)
        if shape is None:
            continue
        found += 1
        known = x[np.isfinite(z)]
        points = [known[0] - 1e-3, *corners(shape), known[-1] + 1e-3]
        assert points == sorted(points)
        assert shape.water_toe < shape.water_shoulder or shape.water_side_missing
        assert shape.land_shoulder < shape.land_toe or shape.land_side_missing
        assert np.nanmin(z) <= shape.crest_level <= np.nanmax(z) + 1e-9
        assert all(shape.water_toe < start < end < shape.land_toe for start, end in shape.berms)
        if shape.ditch:
            assert shape.land_toe <= shape.ditch[0] <= shape.ditch[1] <= shape.ditch[2]
    assert found > 300


def test_a_wall_smeared_by_a_raster_does_not_count_as_crest():
    wall = [(2, 5), (2.01, 6), (2.99, 6)]
    shape = find_shape(*through_raster([*BERMED[:4], *wall, *BERMED[4:]], cell=1, phase=0.5))
    assert shape.crest_level == pytest.approx(5, abs=0.01)


def test_hummocks_are_seldom_taken_for_a_low_dike():
    random = np.random.default_rng(4)
    x, knots = np.arange(-80, 80, 0.5), np.arange(-80, 81, 4.0)
    grounds = [np.interp(x, knots, random.normal(0, 0.15, len(knots))) for _ in range(100)]
    assert np.mean([find_shape(x, z) is None for z in grounds]) >= 0.9
