"""Reading the ground from a DEM: units, nodata, gaps, width and cell size."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from made_ground import (
    FEET,
    SITE,
    assert_usual_levee,
    bank,
    dem,
    flagged,
    job,
    layer,
    levee,
    said,
    sections,
)
from shapely.geometry import LineString, MultiLineString, Point, Polygon

from levee_screen.screening.errors import InputError
from levee_screen.screening.geodata.rasters import WINDOW
from levee_screen.screening.sectioning.cutting import TERMS, plan

SHORT = layer("LINESTRING (0 0, 20 0)")


def one(ground, values=None, log=None, **options):
    (section,) = sections(job(SHORT, values, dem=dem(ground, **options)), log)
    return section


def without(south, north, fill=np.nan):
    return lambda x, y: np.where((y > south) & (y < north), fill, bank(y))


@pytest.mark.parametrize("options", [{}, {"turn": 31.0}, {"aspect": 2.5}, {"aspect": -1.0}])
def test_a_plane_is_interpolated_exactly(options):
    section = one(lambda x, y: 50 + 0.1 * x + 0.03 * y, cell=2, **options)
    assert section.status == "no_levee"
    assert section.levels == pytest.approx(51 - 0.03 * section.offsets, abs=1e-6)


@pytest.mark.parametrize(
    "fill", [np.nan, np.inf, 3.4e38, -3.4e38, -9999, -32768, 32767, 9999, -999, -99.99]
)
def test_undeclared_nodata_is_never_ground(fill):
    section = one(without(-200, -25, fill))
    assert section.status == "ok"
    assert np.isnan(section.levels[section.offsets > 25]).all()
    assert (np.nanmin(section.levels), np.nanmax(section.levels)) == pytest.approx((10, 14))


def test_zero_is_nodata_only_below_a_cliff():
    padded = one(lambda x, y: np.where(y < -25, 0, bank(y) + 80))
    assert np.nanmin(padded.levels) == pytest.approx(90)
    assert np.isfinite(one(lambda x, y: bank(y) - 10).levels).all()


@pytest.mark.parametrize(
    ("metres", "unit", "values"),
    [
        (0.3048, "ft", {}),
        (0.3048, "US survey foot", {}),
        (0.01, "cm", {}),
        (1, "m a.s.l.", {}),
        (0.3048, "", {"dem_unit": "ft"}),
        (1, "ft", {"dem_unit": "m"}),
    ],
)
def test_heights_are_converted_to_metres(metres, unit, values):
    assert_usual_levee([one(lambda x, y: bank(y) / metres, values, unit=unit)])


def test_a_vertical_crs_gives_the_unit():
    compound = pyproj.crs.CompoundCRS("Site", ["EPSG:6678", "EPSG:6360"]).to_wkt()
    assert_usual_levee([one(lambda x, y: bank(y) / 0.3048, crs=compound)])


def test_an_undeclared_unit_on_a_map_in_feet_is_flagged():
    log, crs = [], pyproj.CRS(FEET).to_wkt()
    assert "unit_assumed" in one(levee, log=log, crs=crs).flags
    assert said(log, "feet", "dem_unit")
    assert not one(levee, {"dem_unit": "m"}, crs=crs).flags


def test_an_unknown_unit_is_refused():
    with pytest.raises(InputError, match="degrees C"):
        one(levee, unit="degrees C")


def test_a_small_gap_is_bridged_and_flagged():
    section = one(without(-8, -6))
    assert_usual_levee([section])
    assert section.flags == ("gap_bridged",)
    assert one(without(-8, -6), {"max_gap": 0}).status == "no_data"


@pytest.mark.parametrize("gap", [(-10, -4), (-14, -7), (6, 13), (-4, 4), (-500, 500), (-500, -2)])
def test_a_large_gap_in_the_levee_gives_no_result(gap):
    section = one(without(*gap))
    assert (section.status, section.shape) == ("no_data", None)


@pytest.mark.parametrize(
    ("gap", "flag"),
    [
        ((6, 500), "water_side_missing"),
        ((6, 45), "water_side_missing"),
        ((-500, -7), "land_side_missing"),
        ((18, 500), "bed_unseen"),
        ((-25, -15), "ground_unseen"),
    ],
)
def test_unseen_ground_is_flagged_and_the_rest_assessed(gap, flag):
    section = one(without(*gap))
    assert (section.status, section.flags) == ("ok", (flag,))


def test_a_berm_at_the_edge_of_the_data_is_not_taken_for_the_toe():
    section = one(lambda x, y: np.where(y < -10, np.nan, np.maximum(bank(y), 12.2 * (y < 0))))
    assert section.shape.land_side_missing


def test_a_land_slope_that_runs_out_of_sight_is_missing_however_long():
    section = one(lambda x, y: np.where(y < -14, np.nan, np.where(y < 0, bank(y, 9) - 5, bank(y))))
    assert section.flags == ("land_side_missing",)


def test_a_water_filled_ditch_behind_a_low_levee_is_not_a_missing_slope():
    section = one(lambda x, y: np.where(abs(y + 12) < 3, np.nan, np.maximum(bank(y), 12 * (y < 0))))
    assert (section.status, section.flags) == ("ok", ("ground_unseen",))


def test_a_water_surface_high_on_the_slope_is_not_taken_for_the_bed():
    section = one(lambda x, y: np.maximum(bank(y) + 0.002 * y, 12.5 * (y > 0)))
    assert section.flags == ("water_side_missing",)


def test_a_section_widens_for_a_large_levee_and_keeps_only_what_it_needs():
    large = one(lambda x, y: bank(y, 20, 4, 3), cell=1)
    assert (large.shape.water_toe, large.shape.land_toe) == pytest.approx((-83, 63), abs=1)
    assert large.offsets[0] < -83 - 3 * 20
    assert large.offsets[-1] > 63 + 3 * 20
    assert 11 + 3 * 4 + 30 < one(levee).offsets[-1] < 11 + 3 * 4 + 45


def test_a_levee_wider_than_the_longest_section_cannot_pass():
    section = one(lambda x, y: bank(y, 20, 6, 2), {"section_reach": 60}, cell=1)
    assert "water_side_missing" in section.flags


def test_a_huge_fine_dem_is_read_in_small_windows():
    ground = dem(lambda x, y: bank(0.6 * y - 0.8 * x), cell=0.05, reach=50_000)
    assert_usual_levee(sections(job(layer("LINESTRING (0 0, 30 40)"), dem=ground)))
    assert max(ground.windows) <= WINDOW


@pytest.mark.parametrize(
    ("height", "cell", "is_coarse"), [(4, 1, False), (4, 2, False), (4, 5, True), (15, 5, False)]
)
def test_a_dem_is_coarse_against_the_size_of_the_levee(height, cell, is_coarse):
    log = []
    section = one(lambda x, y: bank(y, height), log=log, cell=cell)
    assert ("coarse_dem" in section.flags) == said(log, "too coarse") == is_coarse


def test_stations_off_the_dem_get_a_status():
    log = []
    found = sections(job(dem=dem(reach=110)), log)
    assert [s.status for s in found] == ["ok"] * 5 + ["no_data"] * 4
    assert said(log, "4 of 9 stations lie outside")


def test_a_wall_needs_no_terrain_but_an_embankment_does():
    for ground in (None, dem(), dem(reach=50)):
        found = sections(job(values={"structure": "wall"}, dem=ground))
        assert {(s.status, s.shape, s.flags) for s in found} == {("ok", None, ())}
    with pytest.raises(InputError, match="no terrain"):
        plan(job(dem=None))


@pytest.mark.parametrize(
    ("standard", "level", "is_suspect"),
    [
        ("river", 9.0, False),
        ("river", 3.0, True),
        ("river", 13 / 0.3048, True),
        ("coast", 22.0, False),
        ("coast", 13 / 0.3048, True),
    ],
)
def test_a_level_on_another_datum_or_unit_is_suspect(standard, level, is_suspect):
    log = []
    found = sections(job(SHORT, {"standard": standard, "design_level": level}), log)
    assert bool(flagged(found, "level_suspect")) == said(log, "datum") == is_suspect


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(40))
def test_random_lines_and_rasters_raise_nothing_but_input_errors(seed):
    random = np.random.default_rng(seed)

    def scribble():
        steps = random.normal(0, random.choice([0.01, 5, 40]), (random.integers(2, 7), 2))
        vertices = np.cumsum(steps, axis=0).round(random.choice([-1, 3]))
        return LineString(np.vstack([vertices, vertices[: random.integers(2)]]))

    def ground(x, y):
        levels = bank(y) + random.normal(0, random.choice([0, 0.1, 30]), x.shape)
        is_hole = random.random(x.shape) < random.choice([0, 0, 0.02, 0.6])
        return np.where(is_hole, random.choice([np.nan, -9999, 3.4e38, 0]), levels)

    crs = str(random.choice([SITE, "EPSG:4326", "EPSG:3857"]))
    raster = dem(ground, cell=random.choice([0.7, 2, 40]), reach=80, turn=random.uniform(0, 360))
    marks = layer(*((Point(random.normal(0, 50, 2)), {"km": k / 20}) for k in range(4)))
    extras = {
        "zones": layer((Polygon(random.normal(0, 60, (6, 2))), {"kh": 0.1})),
        "level_layer": (marks, raster)[seed % 2],
        "posts": marks,
        "water_layer": layer(scribble()),
    }
    lines = layer(scribble(), MultiLineString([scribble(), scribble()]), crs=crs)
    work = job(lines, {"standard": str(random.choice(["river", "pond"]))}, dem=raster)
    try:
        found = sections(
            replace(work, **{k: v for k, v in extras.items() if random.random() < 0.5})
        )
    except InputError:
        return
    assert [s.station_id for s in found] == list(range(1, len(found) + 1))
    for section in found:
        assert {section.status, *section.flags} <= {"ok", *TERMS}
        assert np.isfinite([*section.point, *section.landward, section.chainage]).all()
        assert np.isfinite(section.segment).all()
        assert section.length > 0
        assert not (np.abs(section.levels) > 500).any()
        assert section.status != "ok" or (section.shape and np.isfinite(section.design_level))
