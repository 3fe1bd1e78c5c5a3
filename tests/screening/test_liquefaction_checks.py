"""Liquefaction in screening: from N values to Δu, the settled crest and the verdict."""

import numpy as np
import pytest
from drawing_checks import SIZES, check_tidy, words
from made_logs import clay, fill, logged_section, placed, spts
from made_results import write_one
from plain_sections import TESTED, plain_section

from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.checks.slope_parts.liquefiable import ground_types, liquefaction_of
from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.scene import section_scene
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.reliability.probability import reliability_of
from levee_screen.screening.result import Result
from levee_screen.screening.run_summary import summarise
from levee_screen.screening.section import Stratum
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.standards import assess, station_of

FILL = {"fill_soil": "clay", "fill_cohesion": 15, "fill_friction": 30}
FIRM = Stratum(5, "gravel", 50, unit_weight=20)


def on(*strata, level=0.5, **settings):
    """3 m of clay fill, with too little water against it for any piping."""
    return plain_section(level, (3.0, 7.0, 3.5, 3.5), strata, **{**FILL, **settings})


def sand(n, thickness=8, **more):
    return Stratum(thickness, "sand", n, **{"unit_weight": 18, **more})


def ratios(section, side="land"):
    model = slope_models(station_of(section)).get((f"slip_{side}", "liquefaction"))
    return model and [layer.excess_ratio for layer in model.layers]


@pytest.mark.parametrize(
    ("edition", "indices"), [("2012", (5.36, 31.70, 32.89)), ("2017", (3.67, 30.54, 31.20))]
)
def test_pl_of_the_worked_example_from_a_table_of_layers(edition, indices):
    strata = sand(8, 10, saturated_weight=19, fines=15), Stratum(20, "clay", 30)
    settings = {"groundwater_depth": 2, "water_unit_weight": 9.8, "ground_type": "iii"}
    found = liquefaction_of(station_of(on(*strata, liquefaction_edition=edition, **settings)))
    motions = ("level_1", "level_2_1", "level_2_2")
    # The example has no zone factor. Ours is 1.2 for type I.
    found.shaking["level_2_1"] /= 1.2
    assert [found.pl("land_toe", motion) for motion in motions] == pytest.approx(indices, abs=0.01)


def test_loose_saturated_sand_fails_and_may_lose_three_quarters_of_its_height():
    found = assess(on(sand(5), FIRM, everyday_level=1.0))
    failed = {(check.name, check.load_case) for check in found.failures}
    assert {("slip_land", "liquefaction"), ("liquefied_crest", "liquefaction")} <= failed
    assert found.find("liquefied_crest", "liquefaction").value == pytest.approx(0.75)
    assert {"liquefies", "fines_assumed"} <= set(found.flags)
    assert found.find("pl", "earthquake").value > 15
    assert reliability_of(found, parse_options({})).p_failure == pytest.approx(1)


def test_dense_sand_passes_at_either_level_and_medium_sand_only_at_level_1():
    def verdict(n, level):
        return assess(on(sand(n), FIRM, earthquake_level=level)).verdict

    assert [verdict(40, "level_2"), verdict(18, "level_1")] == ["pass", "pass"]
    assert verdict(18, "level_2") == "fail"


@pytest.mark.parametrize("soil", ["sand", None])
def test_strengths_without_an_n_value_do_not_pass(soil):
    found = assess(on(Stratum(8, soil, None, 0, 38, 19), FIRM))
    assert found.verdict == "not_assessed"
    assert found.find("fl", "earthquake").missing == ("sand_n_value",)
    assert found.find("pl", "earthquake") is None


def test_a_typed_ratio_overrides_fl_and_needs_no_n():
    assert ratios(on(sand(5, excess_pore_ratio=0.3), FIRM)) == [0, 0.3, 0]
    assert ratios(on(sand(5), FIRM, excess_pore_ratio=0)) is None
    assert (
        assess(on(Stratum(8, "sand", None, 0, 38, 19, excess_pore_ratio=0), FIRM)).verdict == "pass"
    )


def test_what_exempts_a_layer():
    assert ratios(on(sand(3), FIRM))
    assert ratios(on(sand(1, fines=40), FIRM)), "its plasticity is not known"
    assert not ratios(on(sand(1, fines=40, plasticity_index=20), FIRM))
    assert not ratios(on(sand(3, 14), FIRM, groundwater_depth=10.5))
    assert not ratios(on(Stratum(20, "clay", 10), sand(1), FIRM))
    assert not ratios(on(sand(3), FIRM, kh=0))
    assert assess(plain_section(**TESTED)).find("pl", "earthquake").value == 0


def test_tested_fines_can_clear_a_layer_that_fails_on_the_cautious_ones():
    assert "liquefies" in assess(on(sand(8), FIRM)).flags
    assert not {"liquefies", "fines_assumed"} & set(assess(on(sand(8, fines=34), FIRM)).flags)


@pytest.mark.parametrize(
    ("strata", "kinds"),
    [
        ((sand(8, 7), FIRM), ("i",)),  # 4 × 7 / 160 = 0.175 s
        ((sand(8, 9), FIRM), ("ii",)),
        ((Stratum(16, "clay", 1), FIRM), ("iii",)),
        ((sand(8, 9),), ("ii", "iii")),  # Firm ground was not reached.
        ((Stratum(4, "clay", None, 30, 0), FIRM), ("i", "ii")),
    ],
)
def test_the_ground_type_comes_from_the_layers(strata, kinds):
    assert ground_types(station_of(on(*strata))) == kinds


def test_excess_pressure_follows_each_test_in_a_log():
    tests = spts(8, 8, 8, 8, 8, 30, 30, 6, 30, 30, 50, 50, 50)
    layers = fill(), clay(6), LoggedLayer(11, "細砂"), LoggedLayer(14, "砂礫")
    section = logged_section(placed(*layers, spts=tests, groundwater=4.0))
    model = slope_models(station_of(section))["slip_land", "liquefaction"]
    (loose,) = (i for i, layer in enumerate(model.layers) if layer.excess_ratio)
    assert model.layers[loose].excess_ratio == 1
    # The test with N = 6 is centred 8.3 m below the crest.
    assert [layer.top[0, 1] for layer in model.layers[loose : loose + 2]] == pytest.approx(
        [-3.8, -4.8], abs=0.2
    )


def test_sandy_fill_liquefies_where_it_is_saturated():
    def logged(water):
        layers = LoggedLayer(4, "盛土（砂質土）"), clay(24)
        return logged_section(placed(*layers, spts=spts(2, 2, 2), groundwater=water))

    assert ratios(logged(4.0)) is None
    assert ratios(logged(1.0))[0] == 1
    pond = {**TESTED, "standard": "pond", "fill_soil": "sand", "fill_cohesion": 5, "fill_spt_n": 3}
    assert ratios(plain_section(**pond), "water")[0] == 1


def test_the_settled_crest_is_set_against_the_right_water():
    def required(**settings):
        check = assess(on(sand(5), FIRM, level=2.0, **settings)).find(
            "liquefied_crest", "liquefaction"
        )
        return check.required or check.missing

    assert required() == ("everyday_level",)
    assert required(standard="coast", everyday_level=0.5) == 2.0
    assert required(standard="pond", full_level=1.5) == 1.5


def test_a_wall_on_sand_that_liquefies_fails():
    wall = {"structure": "wall", "wall_crest_level": 3, "wall_base_level": 0, "wall_width": 4}
    assert assess(on(sand(5), FIRM, **wall)).find("fl", "earthquake").passes is False
    assert "fl" in {check.name for check in assess(on(sand(5), FIRM, **wall)).failures}


def test_fl_is_plotted_in_the_earthquake_cases():
    tests = spts(8, 8, 8, 8, 8, 5, 6, 7, 30, 50, 50)
    layers = fill(), clay(6), LoggedLayer(10, "fine sand"), LoggedLayer(12, "gravel")
    section = logged_section(placed(*layers, spts=tests))
    found = assess(section)
    scene = section_scene(section, found.checks, "liquefaction")
    assert np.nanmin(scene.curves[0].points[:, 0]) == found.find("fl_level_1", "earthquake").value
    for size in SIZES:
        check_tidy(draw_scene(scene, *size))
    index = found.find("pl", "earthquake").value
    drawing = draw_scene(scene, 269, 100, on_paper=True)
    assert f"FL, level 1: PL {index:.1f} (covered by the verdict)" in words(drawing)
    assert not section_scene(section, found.checks, "flood").curves


@pytest.mark.parametrize(
    ("level", "said"), [("level_1", "level 1 earthquake only"), ("level_2", "in a level 2")]
)
def test_the_summary_says_which_earthquake_is_covered(tmp_path, level, said):
    section = on(sand(40), FIRM, earthquake_level=level)
    write_one(tmp_path / "a.gpkg", assess(section))
    result = Result(tmp_path / "a.gpkg")
    assert [line for line in summarise(result).lines() if said in line and "25 m" in line]
    assert result.has_pl
