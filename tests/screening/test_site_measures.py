"""Sizing measures, their quantities and their footprints."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from plain_sections import plain_section
from shapely.geometry import Point
from site_results import GRID, along

from levee_screen.screening.geodata.local_frames import RADIUS, Frame
from levee_screen.screening.job import VectorLayer
from levee_screen.screening.standards import assess
from levee_screen.screening.works import trials
from levee_screen.screening.works.design_rows import site_works
from levee_screen.screening.works.footprints import footprint
from levee_screen.screening.works.measures import improved_section
from levee_screen.screening.works.quantities import Work
from levee_screen.screening.works.size_ladders import first_enough

FRAME = Frame(None, VectorLayer("", GRID, ()))
SOILS = {
    "fill_cohesion": 3,
    "fill_friction": 32,
    "foundation_cohesion": 9,
    "foundation_friction": 30,
    "required_slope": 0,
}


def section(level=3.0, size=(4, 5, 2.5, 2.5), **settings):
    return plain_section(level, size, **{**SOILS, **settings})


def works(*sections, target=None, prices=None):
    rows, _ = site_works([assess(s) for s in along(sections)], target, prices, FRAME, bool)
    return {row["measure"]: row for row in rows}


def holds(assessment):
    """Every check holds. Ground that is given by its strengths alone earns no more than that."""
    return assessment.verdict == "pass" or assessment.holds_on_assumed_ground


def passes(one, row):
    return holds(assess(improved_section(one, row)))


def test_a_sag_is_raised_and_no_more():
    (row,) = works(section(3.9), section(3.4)).values()
    assert json.loads(row["design"]) == {"raise_crest": {"freeboard": 0.6}}
    fill = (5 + 2.5 * 4.5) * 4.5 - (5 + 2.5 * 4) * 4
    assert (row["fill_volume"], row["land_area"]) == pytest.approx((25 * fill, 25 * 2.5), rel=1e-3)
    assert (row["new_freeboard"], row["cost"]) == (pytest.approx(0.6), None)


@pytest.fixture(scope="module")
def steep():
    """The second station is the weaker, but the taller first one needs more of some measures."""
    sections = section(4.2, (5.5, 5, 2.8, 1.25)), section(3.3, (4, 5, 2.8, 1.0))
    return sections, works(*sections)


def test_every_measure_passes_at_every_station(steep):
    sections, rows = steep
    assert {"flatten_land", "land_berm", "geotextile_land"} <= set(rows)
    assert not any("water" in name or "raise" in name for name in rows)
    for row in rows.values():
        after = [assess(improved_section(each, row)) for each in sections]
        assert [holds(each) for each in after] == [True, True]
        assert row["new_fs_ratio"] == min(each.governing.ratio for each in after)
        assert row["new_margin"] == min(each.margin for each in after)


@pytest.mark.parametrize(
    ("name", "size", "step"), [("flatten_land", "slope", 0.1), ("geotextile_land", "length", 0.5)]
)
def test_one_size_smaller_fails(steep, name, size, step):
    sections, rows = steep
    design = json.loads(rows[name]["design"])
    design[name][size] -= step
    assert not all(passes(each, {"design": json.dumps(design)}) for each in sections)


def test_a_higher_crest_that_makes_the_slope_fail_gets_a_second_measure():
    soft = section(4.0, (4, 5, 3.5, 2.5), foundation_cohesion=22, foundation_friction=0)
    assert [check.name for check in assess(soft).failures] == ["freeboard"]
    assert not passes(soft, {"design": '{"raise_crest": {"freeboard": 0.6}}'})
    rows = works(soft)
    assert rows
    assert all(name.startswith("raise_crest,") and passes(soft, row) for name, row in rows.items())


def test_a_margin_target_is_reached_by_blocks_on_a_flatter_slope_or_by_armour():
    rows = works(section(2.0, (4, 5, 2.5, 1.7)), target=0.3)
    assert list(rows) == ["flatten_land,overflow_blocks", "armour"]
    assert all(row["new_margin"] >= 0.3 for row in rows.values())
    blocks, armour = rows.values()
    assert blocks["blocks_area"] == pytest.approx(25 * math.hypot(4, 8))
    assert armour["armour_area"] == pytest.approx(25 * (math.hypot(4, 10) + math.hypot(4, 6.8)))
    assert armour["geotextile_area"] == pytest.approx(25 * 2 * 8 * 1.5)


def test_a_facing_is_offered_against_an_earthquake_and_a_drain_is_not():
    shaken = section(1, (5, 5, 3, 1.3), kh=0.33, fill_cohesion=5, foundation_cohesion=30)
    rows = works(shaken)
    assert passes(shaken, rows["anchored_land"])
    assert not any("toe_drain" in name for name in rows)


def test_a_sliding_wall_gets_a_rubble_berm():
    wall = {
        "wall_base_level": 0,
        "wall_crest_level": 6,
        "wall_width": 4.5,
        "wall_unit_weight": 22.6,
    }
    row = works(
        section(
            5.9,
            standard="coast",
            structure="wall",
            base_friction=0.5,
            bearing_capacity=5000,
            **wall,
        )
    )
    berm = json.loads(row["rubble_berm"]["design"])["rubble_berm"]
    assert berm == {"height": 2.0, "width": 2.0}
    assert row["rubble_berm"]["rubble_volume"] == pytest.approx(25 * (2 * 2 + 3 * 2 / 2), rel=1e-3)


def test_nothing_works_on_deep_peat():
    peat = section(foundation_cohesion=2, foundation_friction=0, foundation_depth=30)
    rows, remains = site_works([assess(*along([peat]))], None, None, FRAME, bool)
    assert rows == []
    assert "slip_land:static" in remains


def test_the_cheapest_comes_first_and_an_unpriced_item_gives_no_cost(steep):
    rows = works(steep[0][1], prices={"fill": 4000, "land": 20_000, "drain": 9000})
    first, flatter, sheets = (
        next(iter(rows.values())),
        rows["flatten_land"],
        rows["geotextile_land"],
    )
    assert first["cost"] <= flatter["cost"] < rows["land_berm"]["cost"]
    assert flatter["cost"] == 4000 * flatter["fill_volume"] + 20_000 * flatter["land_area"]
    assert (sheets["cost"], sheets["unpriced"]) == (None, "geotextile_area,rebuilding_volume")


def test_a_size_is_found_though_the_largest_fails():
    ladder = [(n,) for n in range(60)]
    assert first_enough(ladder, lambda size: 1.02 - 0.004 * (size[0] - 8) ** 2) == (6,)


@pytest.mark.parametrize("rise", [np.sqrt, np.square, np.sign])
def test_the_first_size_is_found_however_the_reserve_rises(rise):
    ladder = [(n,) for n in range(40)]
    for first in range(42):

        def reserve(size, first=first):
            spare = size[0] - first + 0.5
            return 1 + 0.01 * np.sign(spare) * rise(abs(spare))

        assert first_enough(ladder, reserve) == ((first,) if first < 40 else None)


def bend(side, scale=(1.0, 1.0), origin=(0.0, 0.0)):
    """A quarter circle of 100 m radius in four stations, with the land outside or inside."""
    for start in np.arange(4) * np.pi / 8:
        angles = start + np.linspace(0, np.pi / 8, 21)
        spokes = np.column_stack([np.cos(angles), np.sin(angles)]) * scale
        line = origin + 100 * spokes
        yield replace(section(), segment=line, point=line[10], landward=side * spokes[10])


class Degrees:
    def transform(self, source, target):
        return lambda x, y: (x, y)


@pytest.mark.parametrize(("side", "radii"), [(1, (110, 115)), (-1, (85, 90))])
@pytest.mark.parametrize("in_degrees", [False, True])
def test_a_footprint_on_a_bend_is_part_of_a_ring(side, radii, in_degrees):
    frame, place = FRAME, ()
    if in_degrees:  # at 60° north, by the radii of curvature of WGS 84
        metres = np.radians([RADIUS * 1.002520 / 2, RADIUS * 1.000834])
        frame, place = Frame(Degrees(), VectorLayer("", "EPSG:4326", ())), (1 / metres, (10, 60))
    sections = list(bend(side, *place))
    polygon, area = footprint(sections, [Work({}, (-12, 10), (-12, 15))] * 4, frame)
    assert area == pytest.approx(np.pi / 4 * (radii[1] ** 2 - radii[0] ** 2), rel=0.005)
    assert len(polygon.geoms) == 1
    for each in sections:
        inside = [
            polygon.contains(Point(p)) for p in each.position(np.array([9.9, 10.1, 14.9, 15.1]))
        ]
        assert inside == [False, True, True, False]


def test_only_ordinary_work_is_offered(steep):
    designs = [json.loads(row["design"]) for row in steep[1].values()]
    sizes = [(name, size) for design in designs for name, size in design.items()]
    assert min(size["slope"] for name, size in sizes if name.startswith("flatten")) >= 2
    assert min(size["width"] for name, size in sizes if name.endswith("berm")) >= 3
    assert max(size["length"] for name, size in sizes if name.startswith("geotextile")) <= 4 + 5


def test_work_that_narrows_the_river_comes_last_though_it_is_cheapest():
    prices = {"fill": 1, "land": 1, "geotextile": 1e4, "rebuilding": 1e4}
    rows = list(works(section(3.0, (4, 5, 1.5, 3)), prices=prices).values())
    narrows = ["into_the_water" in row["cautions"] for row in rows]
    assert narrows == sorted(narrows)
    assert rows[0]["cost"] > rows[narrows.index(True)]["cost"]


def test_a_crest_that_is_far_too_low_needs_individual_design():
    assert works(section(6.6)) == {}


def test_the_proof_catches_a_rough_search_that_is_too_high(steep, monkeypatch):
    """Sizing trusts a rough factor that passes by 3 %. Here every one is 10 % too high."""
    analyse = trials.analyse

    def flattering(model, method, rough=False):
        slip = analyse(model, method, rough=rough)
        return replace(slip, fs=1.1 * slip.fs) if rough else slip

    monkeypatch.setattr(trials, "analyse", flattering)
    monkeypatch.setattr(trials, "rough_factor", lambda *_: math.inf)
    weak = steep[0][1]
    rows = works(weak)
    assert {"flatten_land", "land_berm"} <= set(rows)
    assert all(passes(weak, row) for row in rows.values())
