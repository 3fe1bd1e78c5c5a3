"""A DEM that is resampled, rounded, in another unit or padded with 0 gives no pass."""

from dataclasses import replace

import numpy as np
import pytest
from made_ground import bank, dem, flagged, job, layer, said, sections
from scipy.ndimage import map_coordinates

from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess

SHORT = layer("LINESTRING (0 0, 20 0)")
CLAY = {"fill_soil": "clay", "fill_cohesion": 15, "fill_friction": 28, "fill_unit_weight": 18}
STRATA = (Stratum(20, "clay", 10, 60, 0, 17),)
DOUBTS = {"coarse_dem", "resampled_dem", "rounded_dem", "unit_suspect", "nodata_suspect"}


def sound(x, y):
    return bank(y, land=3)


def surveyed(ground, cell, order=1, noise=0.03, turn=0.0):
    """The ground as the means of noisy cells, interpolated with a spline of that order."""
    cos, sin = np.cos(turn), np.sin(turn)
    v, u = (np.indices((int(400 / cell),) * 2) + 0.3) * cell - 200
    x, y = u * cos - v * sin, u * sin + v * cos
    levels = np.mean([ground(x, y + part * cell) for part in (-0.4, -0.2, 0, 0.2, 0.4)], axis=0)
    levels += np.random.default_rng(0).normal(0, noise, levels.shape)

    def interpolated(x, y):
        at = (np.array([y * cos - x * sin, x * cos + y * sin]) + 200) / cell - 0.3
        return map_coordinates(levels, at, order=order, mode="nearest")

    return interpolated


LIDAR = surveyed(sound, 1, order=0, noise=0.04)


def rounded(ground, step):
    return lambda x, y: np.round(ground(x, y) / step) * step


def one(ground, values=None, log=None, cell=1):
    values = {**CLAY, "design_level": 12.8, **(values or {})}
    (section,) = sections(job(SHORT, values, dem=dem(ground, cell=cell)), log)
    return replace(section, strata=STRATA, flags=tuple(set(section.flags) - {"no_strata"}))


def doubts(section):
    return DOUBTS.intersection(section.flags)


@pytest.mark.parametrize(
    ("ground", "step"),
    [(sound, 0), (LIDAR, 0), (rounded(LIDAR, 0.01), 0.01), (rounded(LIDAR, 0.1), 0.1)],
)
def test_a_sound_levee_on_a_true_dem_passes(ground, step):
    section = one(ground)
    assert (section.height_step, assess(section).verdict) == (step, "pass")


@pytest.mark.parametrize("cell", [0.25, 0.5, 1, 2])
@pytest.mark.parametrize("turn", [0, 0.1, 0.7])
@pytest.mark.parametrize(("water", "land"), [(3, 3), (2, 2), (3, 1.5), (4, 2.5)])
def test_a_drawn_levee_is_not_doubted_though_its_corners_are_evenly_spaced(cell, turn, water, land):
    raster = dem(lambda x, y: bank(y, 4.2, water, land), cell=cell, turn=np.degrees(turn))
    (section,) = sections(job(SHORT, dem=raster))
    assert doubts(section) <= ({"coarse_dem"} if cell == 2 else set())
    assert section.height_step == 0


@pytest.mark.parametrize("order", [0, 1, 3])
@pytest.mark.parametrize(
    ("noise", "turn", "step", "cell"),
    [(0, 0, 0, 1), (0.03, 0, 0, 0.25), (0.03, 0.05, 0.01, 1), (0.03, 0, 0.1, 1), (0.03, 0, 0, 2)],
)
def test_a_resampled_5_m_dem_is_coarse(order, noise, turn, step, cell):
    ground, log = surveyed(sound, 5, order, noise, turn), []
    section = one(rounded(ground, step) if step else ground, log=log, cell=cell)
    assert doubts(section) == {"coarse_dem", "resampled_dem"}
    assert said(log, "coarser than it looks")


def test_a_resampled_dem_cannot_pass():
    assert assess(one(surveyed(sound, 5))).verdict == "not_assessed"


def test_only_the_coarse_part_of_a_mosaic_is_flagged():
    coarse = surveyed(sound, 5)
    raster = dem(lambda x, y: np.where(x < 53, coarse(x, y), LIDAR(x, y)), cell=1)
    found = sections(job(layer("LINESTRING (0 0, 110 0)"), dem=raster))
    assert flagged(found, "resampled_dem") == [0, 25, 50]


@pytest.mark.parametrize("order", [1, 3])
def test_lidar_that_ends_on_the_crest_is_not_enough(order):
    coarse = surveyed(sound, 5, order)
    section = one(lambda x, y: np.where(y < 4, coarse(x, y), LIDAR(x, y)))
    assert "resampled_dem" in section.flags


@pytest.mark.parametrize("step", [0.5, 1])
def test_whole_and_half_metres_cannot_pass(step):
    log = []
    section = one(rounded(LIDAR, step), log=log, cell=0.5)
    assert (section.height_step, doubts(section)) == (step, {"rounded_dem"})
    assert assess(section).verdict != "pass"
    assert said(log, f"steps of {step:g} m")


def low(x, y):
    return bank(y, 3, 3, 3) - 9.8


@pytest.mark.parametrize("unit", [0.3048, 0.1, 0.01])
def test_heights_in_another_unit_on_low_ground_are_suspect(unit):
    log, level = [], {"design_level": 2.0}
    assert "unit_suspect" in one(lambda x, y: low(x, y) / unit, level, log).flags
    assert said(log, "dem_unit", "decimetres")


def test_a_suspect_unit_forbids_a_pass_where_the_levee_looks_ordinary_too():
    def ground(x, y):
        return np.where(x < 60, 10 + (bank(y, 3) - 10) / 0.3048, sound(x, y))

    work = job(layer("LINESTRING (0 0, 110 0)"), {**CLAY, "design_level": 12.8}, dem=dem(ground))
    last = replace(sections(work)[-1], strata=STRATA)
    assert (doubts(last), assess(last).verdict) == ({"unit_suspect"}, "not_assessed")
    assert not flagged(sections(replace(work, dem=dem(ground, unit="m"))), "unit_suspect")


def test_decimetres_with_50000_for_water():
    section = one(
        lambda x, y: np.where(y > 20, 50000, np.round(10 * low(x, y))),
        {"dem_unit": "dm", "design_level": 2.0},
    )
    assert not doubts(section)
    assert (np.nanmin(section.levels), np.nanmax(section.levels)) == pytest.approx((0.2, 3.2))


@pytest.mark.parametrize(("filler", "lowered"), [(0, 7), (-1, 7), (0, 12), (-1, 12)])
def test_an_undeclared_filler_on_low_ground_cannot_pass(filler, lowered):
    log = []
    section = one(
        lambda x, y: np.where(y < -26, filler, LIDAR(x, y) - lowered),
        {"design_level": 12.8 - lowered},
        log,
    )
    assert "nodata_suspect" in section.flags
    assert assess(section).verdict != "pass"
    assert said(log, "exactly 0 or −1")


@pytest.mark.parametrize("ground", [sound, rounded(LIDAR, 0.1)])
@pytest.mark.parametrize("lowered", [10, 11, 14])
def test_true_ground_at_0_or_minus_1_is_kept(ground, lowered):
    section = one(
        lambda x, y: np.round(ground(x, y) - lowered, 6), {"design_level": 12.8 - lowered}
    )
    assert not doubts(section)
    assert np.isfinite(section.levels).all()


@pytest.mark.parametrize(
    ("datum", "verdict"), [("JGD2024", "pass"), ("JGD2011, JGD2024", "not_assessed")]
)
def test_a_dem_of_mixed_height_datums_cannot_pass(datum, verdict):
    raster = dem(sound)
    raster.tags = {"HEIGHT_DATUM": datum}
    (section,) = sections(job(SHORT, {**CLAY, "design_level": 12.8}, dem=raster))
    assert assess(replace(section, strata=STRATA)).verdict == verdict
