"""The overflow rules: their checks, limit levels, roles and flags, and the sizing of blocks."""

import math
from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.levee import Levee, Shape, trapezoid
from levee_screen.screening.checks import overflow_blocks as blocks
from levee_screen.screening.checks.overflow import TERMS, cover_checks, cover_limits
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters import PARAMETERS
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.works.block_sizing import size_blocks

SHEET = {
    "filter_strength": 10,
    "filter_crest_embedment": 3,
    "pavement_thickness": 0.1,
    "pavement_base_thickness": 0.15,
}
BLOCKS = {"cover": "blocks", "block_mass": 600, "drain_length": 4, **SHEET}
TOE = {"toe_block_width": 4.5, "toe_block_height": 0.75}
SCOUR = {"treated_toe_width": 5, "treated_toe_depth": 2, "treated_strength": 500}


def station(slope=3.0, height=4.0, level=3.0, levee=None, **values):
    return Station(levee or trapezoid(height, 4, 2, slope), level, Settings().over(values))


def checks(place):
    found = cover_checks(place)
    assert len({check.name for check in found}) == len(found)
    return {check.name: check for check in found}


def limits(place):
    return {limit.name: limit for limit in cover_limits(place)}


def margin(place):
    return min(limit.level for limit in cover_limits(place)) - place.levee.crest_level


@pytest.mark.parametrize("cover", ["bare", "grass"])
def test_the_levee_that_just_eroded_under_15_cm(cover):
    place = station(2, 2, 1, cover=cover, soil_tensile_strength=0.77)
    assert margin(place) == pytest.approx(0.15, abs=0.01)
    assert checks(place)["overflow_resistance"].value == pytest.approx(margin(place))
    assert checks(place)["overflow_resistance"].passes is False


def test_the_levee_that_stood_30_cm():
    found = checks(station(4.5, soil_tensile_strength=2.3))
    assert found["erosion"].value == pytest.approx(4.4 / 3.1, rel=0.02)
    assert found["overflow_resistance"].passes


@pytest.mark.parametrize(
    ("values", "role", "head"),
    [
        ({}, "informative", 0.3),
        ({"level": 4.0}, "informative", 0.3),
        ({"overflow_required": "yes"}, "essential", 0.3),
        ({"level": 4.1}, "essential", 0.3),
        ({"level": 4.8}, "essential", 0.8),
    ],
)
def test_overflow_counts_only_where_required_or_at_the_design_level(values, role, head):
    found = checks(station(**values))
    assert found["erosion"].role == found["overflow_resistance"].role == role
    assert found["erosion"].workings["h [m]"] == pytest.approx(head)
    assert found["block_mass_needed"].role == "informative"


def test_velocity_head_comes_off_the_margin_but_dry_soil_does_not_erode():
    assert margin(station()) - margin(station(bank_velocity=1.5)) == pytest.approx(2.25 / 19.62)
    assert margin(station(bank_velocity=5)) == 0
    assert checks(station(bank_velocity=1.5))["erosion"].value < checks(station())["erosion"].value


def test_a_berm_does_not_raise_the_margin():
    ground = np.array([(-30, 0), (-10, 0), (-2, 4), (2, 4), (6, 2), (14, 2), (18, 0), (40, 0)])
    bermed = station(levee=Levee(ground.astype(float), Shape(-10, -2, 2, 18, 4)))
    assert margin(bermed) == pytest.approx(margin(station(2)))


def test_a_limit_stops_at_the_cap():
    limit = limits(station(soil_tensile_strength=40, margin_cap=1))["erosion"]
    assert (limit.level, limit.capped) == (5, True)


def test_an_unseen_land_slope_leaves_no_margin():
    levee = trapezoid(4, 4, 2, 3)
    place = station(levee=replace(levee, shape=replace(levee.shape, land_side_missing=True)))
    assert [(limit.level, limit.essential) for limit in cover_limits(place)] == [(None, True)]
    assert [check.value for check in cover_checks(place)] == [None]
    assert size_blocks(place, 0.3) is None


def test_a_wall_has_no_cover():
    assert cover_checks(station(structure="wall")) == cover_limits(station(structure="wall")) == []


def test_mass_needed_on_earth_is_the_mass_at_which_blocks_just_hold():
    mass = checks(station(5))["block_mass_needed"].value
    sliding = checks(station(5, cover="blocks", block_mass=mass))["block_sliding"]
    assert sliding.value == pytest.approx(1)
    steep = checks(station(1.7))["block_mass_needed"]
    assert (steep.value, steep.missing) == (None, ("flatter_land_slope",))


@pytest.mark.parametrize(
    "values",
    [
        {"pavement_thickness": 0.05},
        {**BLOCKS, "toe_apron_width": 1.5},
        {**BLOCKS, **TOE, "filter_sheet_length": 5, "filter_slope_embedment": 0.8},
    ],
)
def test_each_check_falls_through_one_at_its_own_limit(values):
    values = {**values, "bank_velocity": 1.0, "benchmark_depth": 0.01, "margin_cap": 30}
    for limit in cover_limits(station(**values)):
        at, above = (checks(station(level=limit.level + rise, **values)) for rise in (-1e-6, 0.01))
        assert at[limit.name].value >= 1 > above[limit.name].value, limit.name


def test_five_centimetres_of_asphalt_lifts_at_23_cm():
    limit = limits(station(pavement_thickness=0.05))["pavement_uplift"]
    assert limit.level == pytest.approx(4.23, abs=0.005)


@pytest.mark.parametrize(
    ("values", "flag"),
    [
        ({"cover": "blocks"}, "armour_undescribed"),
        ({"cover": "blocks", "toe_apron_width": 2}, "armour_undescribed"),
        (BLOCKS, "armour_undescribed"),
        ({"cover": "blocks", "block_mass": 800, **TOE}, "armour_undescribed"),
        ({**BLOCKS, **TOE, "filter_sheet_length": 3}, "armour_undescribed"),
        ({**BLOCKS, **TOE, "toe_block_height": 0.3}, "toe_unprotected"),
        ({**BLOCKS, "toe_apron_width": 1.0}, "toe_unprotected"),
    ],
)
def test_armour_with_a_gap_earns_no_more_than_bare_soil(values, flag):
    place = station(soil_tensile_strength=0.5, **values)
    assert margin(place) <= margin(station(soil_tensile_strength=0.5))
    assert all(flag in limit.flags for limit in cover_limits(place))
    assert not checks(place)["overflow_resistance"].passes


def test_missing_inputs_are_named():
    found = checks(station(**BLOCKS))
    assert found["toe_sliding"].missing == ("toe_block_width", "toe_block_height")
    assert found["overflow_resistance"].missing == ("toe_block_width", "toe_block_height")
    assert found["overflow_resistance"].value is None


def test_a_toe_block_takes_over_from_friction():
    values = {**BLOCKS, "overflow_required": "yes"}
    on_apron, on_toe = station(**values, toe_apron_width=1.5), station(**values, **TOE)
    assert checks(on_apron)["block_sliding"].passes is False
    assert checks(on_apron)["block_sliding"].role == "essential"
    found = checks(on_toe)
    assert found["block_sliding"].role == "informative"
    assert found["block_sliding"].flags == ("blocks_rest_on_toe",)
    assert found["toe_sliding"].workings["N_B [kN/m]"] > 0
    assert found["overflow_resistance"].passes
    assert margin(on_apron) < 0.3 < margin(on_toe)
    assert "beyond_tested_overflow" in limits(on_toe)["toe_sliding"].flags


def test_soil_cover_is_reported_but_earns_nothing():
    plain, covered = (station(**BLOCKS, toe_apron_width=2, block_soil_cover=t) for t in (0, 0.3))
    assert checks(covered)["block_sliding_covered"].value > checks(plain)["block_sliding"].value
    assert margin(covered) == margin(plain)


def test_a_sheet_cannot_be_anchored_beyond_the_crest():
    full, more = (station(**{**BLOCKS, "filter_crest_embedment": length}) for length in (4, 40))
    assert checks(more)["filter_crest_pullout"] == checks(full)["filter_crest_pullout"]


@pytest.mark.parametrize(
    ("slope", "mass", "flags"),
    [(2, 821, ()), (1.8, 821, ("blocks_too_steep",)), (2, 900, ("blocks_too_heavy",))],
)
def test_use_outside_the_range_is_flagged(slope, mass, flags):
    place = station(slope, cover="blocks", block_mass=mass, block_lift=0.05, block_roughness=0.05)
    assert checks(place)["overflow_resistance"].flags == flags


@pytest.mark.parametrize(
    ("cover", "toe", "tested"),
    [
        ("concrete", {}, 1),
        ("concrete", SCOUR, 3),
        ("geotextile_blocks", {**SCOUR, "treated_toe_width": 4}, 1),
        ("geotextile_blocks", SCOUR, 6),
    ],
)
def test_concrete_earns_what_was_tested(cover, toe, tested):
    values = {"standard": "coast", "cover": cover, **toe}
    assert list(limits(station(**values))) == ["tested_overflow"]
    assert margin(station(**values)) == pytest.approx(tested)
    assert checks(station(**values))["overflow_resistance"].passes
    deeper = checks(station(level=4.1 + tested, **values))["overflow_resistance"]
    assert (deeper.passes, deeper.role) == (None, "essential")
    assert "beyond_tested_overflow" in deeper.flags


def test_untied_concrete_counts_as_bare_soil():
    place = station(cover="concrete", armour_tied="no", **SCOUR)
    assert margin(place) == margin(station())
    assert limits(place)["erosion"].flags == ("concrete_untied",)


def counted(place):
    return [check for check in cover_checks(place) if check.role == "essential"]


def test_sized_blocks_pass_every_check():
    random, sized_count = np.random.default_rng(3), 0
    low, high = [2, 0.5, 1, 0.05, 0, 20], [6, 8, 7, 0.6, 1.5, 40]
    for slope, height, crest, depth, velocity, friction in random.uniform(low, high, (40, 6)):
        values = {"bank_velocity": velocity, "fill_friction": friction, "benchmark_depth": depth}
        values |= {"levee": trapezoid(height, crest, 2, slope), "overflow_required": "yes"}
        if sized := size_blocks(station(level=0, **values), depth):
            sized_count += 1
            place = station(level=0, **values, **sized)
            assert all(check.passes for check in counted(place))
            assert margin(place) >= depth
            for name in sized.keys() - {"cover"}:
                assert PARAMETERS[name].low <= sized[name] <= PARAMETERS[name].high
    assert sized_count > 30


@pytest.mark.parametrize(
    ("name", "step"),
    [
        ("block_mass", 21),
        ("toe_block_width", 0.1),
        ("filter_crest_embedment", 0.1),
        ("pavement_thickness", 0.01),
    ],
)
def test_one_size_smaller_fails(name, step):
    sized = size_blocks(station(2), 0.3)
    smaller = station(2, overflow_required="yes", **{**sized, name: sized[name] - step})
    assert not all(check.passes for check in counted(smaller))


def test_nothing_is_sized_outside_the_range():
    assert size_blocks(station(1.5), 0.3) is None
    assert size_blocks(station(2), 2.0) is None


def test_every_code_has_a_label_and_every_figure_is_finite():
    known = {*TERMS, *blocks.TERMS, *PARAMETERS, "erosion"}
    for cover in PARAMETERS["cover"].choices:
        for slope, height in [(0, 3), (0.5, 0.1), (2, 4), (60, 0.2), (3, 0)]:
            for values in ({}, {**BLOCKS, **TOE, "block_soil_cover": 0.3, "fill_friction": 0}):
                place = station(slope, height, **{**values, "cover": cover})
                for found in (*cover_checks(place), *cover_limits(place)):
                    assert {found.name, *found.flags, *found.missing} <= known
                for check in cover_checks(place):
                    assert all(map(math.isfinite, [check.value or 0, *check.workings.values()]))
                assert margin(place) >= 0
