"""Non-circular slips in screening: the verdict, the margin, reliability and sizing."""

import json
from dataclasses import replace

import numpy as np
import pytest
from drawing_checks import check_tidy, words
from made_results import write_one
from plain_sections import TESTED, plain_section

from levee_screen.engine.noncircular.search import on_surface, search
from levee_screen.engine.slip.search import analyse
from levee_screen.screening.checks.slope_models import case_model, rising_case, slope_models
from levee_screen.screening.checks.weak_ground import slides
from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.scene import section_scene, stored_checks
from levee_screen.screening.readers.slope_file import parse_slope
from levee_screen.screening.reliability.probability import reliability_of
from levee_screen.screening.result import Result
from levee_screen.screening.section import Accelerogram, Stratum
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.slope_export import station_slope_text
from levee_screen.screening.standards import assess, station_of
from levee_screen.screening.works.trials import Trials

FILL = {"fill_soil": "clay", "fill_cohesion": 10, "fill_friction": 32, "fill_unit_weight": 19}


def on_seam(strength=8.0, level=5.3, **settings):
    """6 m of clay fill on a crust, half a metre of peat and stiff clay."""
    strata = (
        Stratum(2, "clay", None, 35, 0, 17),
        Stratum(0.5, None, None, strength, 0, 12, name="peat"),
        Stratum(15, "clay", 30, 150, 0, 19),
    )
    return plain_section(level, (6.0, 7.0, 2.5, 2.5), strata, **{**FILL, **settings})


@pytest.fixture(scope="module")
def seam():
    return assess(on_seam())


def test_a_block_on_a_peat_seam_fails_where_every_circle_passes(seam):
    assert seam.verdict == "fail"
    assert {check.name for check in seam.failures} == {"noncircular_land", "noncircular_water"}
    assert "circles_too_high" in seam.flags
    # A separate calculation gave 1.07 on circles, and 0.811 by Spencer's method with 4,000 slices
    # on a block whose head is in the water slope.
    block = seam.find("noncircular_land", "earthquake")
    assert block.value == pytest.approx(0.811, rel=0.02)
    assert seam.find("slip_land", "earthquake").value == pytest.approx(1.07, abs=0.01)
    assert min(y for _, y in block.surface) == pytest.approx(-2.5, abs=0.05)


def test_the_quick_searches_are_close_to_full_ones(seam):
    models = slope_models(station_of(seam.section))
    for check in (c for c in seam.checks if c.name == "noncircular_land"):
        full = search(slides.noncircular_model(models["slip_land", check.load_case]))
        assert check.value == pytest.approx(full.fs, rel=0.02)


def test_the_same_levee_passes_on_a_firmer_seam():
    assert assess(on_seam(30)).verdict == "pass"


@pytest.mark.parametrize("settings", [{}, {"standard": "pond"}, TESTED])
def test_nothing_is_searched_where_it_cannot_matter(monkeypatch, settings):
    monkeypatch.setattr(slides, "survey", None)
    assessment = assess(plain_section(**settings))
    assert assessment.status == "ok"
    assert not any(check.name.startswith("noncircular") for check in assessment.checks)


def test_the_block_sets_the_margin():
    section = on_seam(6.5, level=2.0)
    limit, station = assess(section).first_limit, station_of(section)
    assert limit.name == "noncircular_land"

    def factor(level):
        model = case_model(station, rising_case(station), "land", level)
        return search(slides.noncircular_model(model)).fs

    assert factor(limit.level) == pytest.approx(1, abs=0.015)


def test_modified_fellenius_does_not_pass_alone_under_high_pore_pressure():
    soil = {"soil": "sand", "cohesion": 1.5, "friction": 38, "spt_n": 45}
    soils = {
        f"{part}_{name}": value for part in ("fill", "foundation") for name, value in soil.items()
    }
    found = assess(plain_section(0.3, (5.0, 5.0, 2.5, 2.5), ru=0.5, kh=0, **soils))
    circles, block = found.find("slip_land", "static"), found.find("noncircular_land", "static")
    assert circles.passes
    assert not block.passes
    model = slope_models(station_of(found.section))["slip_land", "static"]
    assert block.value == pytest.approx(analyse(model, "spencer").fs, rel=0.03)


def test_a_record_moves_the_block_that_no_circle_would():
    pulses = 0.13 * np.sin(np.linspace(0, 20 * np.pi, 1000))
    section = replace(on_seam(), motion=Accelerogram("pulses", 0.01, pulses))
    found = assess(section)
    workings = found.find("settled_crest", "earthquake").workings
    assert workings["k_y land"] < 0.08 < 0.13 < found.find("critical_kh_land", "earthquake").value
    assert workings["S [m]"] > 0.01


def test_reliability_counts_the_block(seam):
    found = reliability_of(seam, parse_options({}))
    assert found.p_failure > 0.7
    assert found.key_input == "foundation_cohesion"


def test_sizing_tries_a_measure_against_the_block(seam):
    trials = Trials([seam], None, lambda: None)
    assert ("noncircular_land", "earthquake") in trials.keys("slip_land")
    assert not trials.holds({"land_berm": (1.0, 3.0)}, "slip_land")
    # Treated ground that cuts through the seam stops the block.
    assert trials.holds({"treated_land": (3.0, 5.0)}, "slip_land")


def test_the_surface_is_stored_drawn_and_exported(seam, tmp_path):
    write_one(tmp_path / "a.gpkg", seam)
    result, block = Result(tmp_path / "a.gpkg"), seam.find("noncircular_land", "earthquake")
    scene = section_scene(seam.section, stored_checks(result, 1), "earthquake")
    assert block.surface in [tuple(map(tuple, arc.points(scene.ground))) for arc in scene.arcs]
    drawing = draw_scene(scene, 269, 100, on_paper=True)
    assert f"Land slope slip, non-circular: {block.value:.2f}" in words(drawing)
    check_tidy(drawing)

    content = json.loads(station_slope_text(seam.section, "earthquake", "land"))
    noted = content["screened"]["noncircular"]
    audit = on_surface(parse_slope(content, ""), np.array(noted["surface"]))
    assert (noted["fs"], audit.fs) == pytest.approx((block.value, block.value), rel=1e-3)
