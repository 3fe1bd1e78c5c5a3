"""Sections, profiles and text fitting, checked on the lines and words of the drawings."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from drawing_checks import SIZES, check_tidy, paths, words
from made_results import assessed, straight, winding, write_result
from plain_sections import plain_section

from levee_screen.engine.check import Check
from levee_screen.engine.slope import Circle
from levee_screen.screening.drawing.canvas import estimate
from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.long_profile import PROFILE_COLUMNS, draw_profile
from levee_screen.screening.drawing.scene import arc_points, section_scene, stored_checks
from levee_screen.screening.drawing.svg import to_svg
from levee_screen.screening.drawing.text import check_figures, compared, shorten, wrap
from levee_screen.screening.result import Result
from levee_screen.screening.section import Section, Stratum
from levee_screen.screening.standards import assess
from levee_screen.screening.styling.map_classes import RED

WALL = {"structure": "wall", "wall_height": 5, "wall_base_level": 0, "wall_width": 4}


def drawn(section, case=None, improved=None):
    scene = section_scene(section, assess(section).checks, case, improved)
    return draw_scene(scene, 269, 100, on_paper=True)


def half_levee():
    section = plain_section()
    shape = replace(section.shape, water_toe=-2.5, water_side_missing=True)
    levels = np.where(section.offsets < -2.5, np.nan, section.levels)
    return replace(section, shape=shape, levels=levels)


CASES = {
    "plain": (plain_section(), "Crest 4.00 m"),
    "wall": (plain_section(**WALL, wall_unit_weight=22, rubble_height=2, rubble_width=2), "Berm"),
    "wall without sizes": (plain_section(structure="wall"), "Not assessed: Wall crest level"),
    "half": (half_levee(), "Water slope not in the data"),
    "coarse": (replace(plain_section(), flags=("coarse_dem",)), "cannot pass"),
    "no levee": (assessed("flat").section, "Not assessed: No levee found"),
    "no level": (plain_section(None), "Not assessed"),
    "no ground": (Section(status="no_data"), "No ground levels here"),
    "wrong datum": (plain_section(95.0), "Design level 95.00 m"),
    "covered": (plain_section(cover="concrete", drain_length=3), "Toe drain, 3 m"),
}


@pytest.mark.parametrize("name", CASES)
def test_every_kind_of_station_is_drawn_tidily_at_every_size(name):
    section, expected = CASES[name]
    scene = section_scene(section, assess(section).checks)
    on_paper = draw_scene(scene, 269, 100, on_paper=True)
    assert expected in words(on_paper)
    for drawing in (on_paper, *(draw_scene(scene, *size) for size in SIZES)):
        check_tidy(drawing)


def test_a_section_has_the_scale_that_it_states_in_both_directions():
    drawing = drawn(plain_section(size=(4.0, 5.0, 2.0, 3.0)))
    scale = int(words(drawing).split("scale 1:")[1].split()[0])
    dots = [path.points.mean(axis=0) for path in paths(drawing) if len(path.points) == 20]
    water_shoulder, water_toe, land_shoulder, land_toe = np.array(dots) * scale / 1000
    assert water_toe - water_shoulder == pytest.approx((-8, 4))
    assert land_toe - land_shoulder == pytest.approx((12, 4))


def test_the_governing_case_is_shown_first_with_its_failing_circle_in_red():
    assessment = assessed("steep")
    scene = section_scene(assessment.section, assessment.checks)
    (failing,) = [arc for arc in scene.arcs if arc.fails]
    assert failing.circle == assessment.governing.circle
    drawing = draw_scene(scene, 269, 100)
    assert [text.text for text in drawing.texts if text.colour == RED] == [
        f"Fs {assessment.governing.value:.2f}"
    ]


def test_a_load_case_shows_only_its_own_water():
    assert "Water" in [text.text for text in drawn(plain_section(), "flood").texts]
    assert "Water" not in [text.text for text in drawn(plain_section(), "static").texts]


def test_soils_carry_their_strengths_and_say_which_are_assumed():
    clay = Stratum(1.0, cohesion=22.0, friction=0.0, unit_weight=16.0, name="粘土 <A&B>")
    drawing = drawn(plain_section(strata=(clay, Stratum(np.inf, "gravel"))))
    assert "Fill (assumed): c 5 kPa, φ 30°, γ 18 kN/m³" in words(drawing)
    texts = [node.text for node in ElementTree.fromstring(to_svg(drawing)).iter()]
    assert "粘土 <A&B>: c 22 kPa, φ 0°, γ 16 kN/m³" in texts


def test_a_measure_is_drawn_whole_and_only_where_it_changes_something():
    section = plain_section()
    assert "Proposed" not in words(drawn(section, improved=section))
    drawing = drawn(section, improved=plain_section(size=(4.5, 5.0, 2.5, 12.0), drain_length=4))
    assert "Proposed outline" in words(drawing)
    assert "Proposed: Toe drain, 4 m" in words(drawing)
    check_tidy(drawing)


def test_an_arc_lies_on_its_circle_and_rises_through_a_crack():
    ground = np.array([[-10.0, 4.0], [0.0, 4.0], [4.0, 0.0], [10.0, 0.0]])
    points = arc_points(Circle(4.0, 5.0, 5.0, x_exit=4.0, x_entry=0.0), ground)
    assert np.hypot(*(points[1:] - (4, 5)).T) == pytest.approx(5.0)
    assert points[:2].ravel() == pytest.approx([0, 4, 0, 2])


def test_stored_checks_are_those_that_were_assessed(tmp_path):
    result = Result(write_result(tmp_path / "r.gpkg", {"a": straight(["steep"])}))
    plain = [replace(check, workings={}) for check in assessed("steep").checks]
    assert [replace(check, workings={}) for check in stored_checks(result, 1)] == plain


@pytest.fixture(scope="module")
def river(tmp_path_factory):
    path = write_result(tmp_path_factory.mktemp("river") / "r.gpkg", {"a": winding(200)})
    return Result(path).rows("stations", PROFILE_COLUMNS)


@pytest.mark.parametrize("size", SIZES)
def test_a_profile_is_tidy_at_every_size(river, size):
    for rows in (river, river[:1], river[160:170], []):
        check_tidy(draw_profile(rows, *size, sites=[(750, 850, "1")], cursor=800).drawing)


def test_a_click_on_the_profile_gives_the_chainage_under_it(river):
    profile = draw_profile(river, 200, 120)
    ticks = {text.text: text.x for text in profile.drawing.texts}
    assert profile.chainage_at(ticks["2,000"]) == pytest.approx(2000)
    assert (profile.chainage_at(-5), profile.chainage_at(999)) == (0, 5000)


def test_what_was_not_assessed_is_a_gap(river):
    profile = draw_profile(river, 200, 120)
    crests = [p.points[:, 0] for p in paths(profile.drawing) if p.pen and p.pen.width == 0.5]
    ends = {round(profile.chainage_at(x[i])) for x in crests if len(x) > 2 for i in (0, -1)}
    assert ends == {0, 4000, 4250, 5000}


def test_one_weak_station_in_thousands_survives_thinning(river):
    def lowest_factor(rows):
        lines = paths(draw_profile(rows, 100, 120).drawing)
        return np.ptp([p for p in lines if p.pen and p.pen.width == 0.5][-2].points[:, 1])

    rows = [
        {**river[0], "station_id": n, "chainage": n + 0.5, "start": n, "end": n + 1}
        for n in range(5000)
    ]
    assert lowest_factor(rows) == 0
    rows[2345]["fs"] = 0.5
    assert lowest_factor(rows) > 10


def test_wrapping_keeps_every_letter_and_starts_no_line_with_a_full_stop():
    text = (
        "堤防の天端高は、計画高水位に余裕高（0.6 m）を加える。Averyveryverylongword follows。" * 3
    )
    for width in range(8, 60, 3):
        lines = wrap(text, width, 2.0, estimate)
        assert "".join(lines).replace(" ", "") == text.replace(" ", "")
        assert max(map(estimate, lines)) * 2.0 <= width + 1e-6
        assert width < 30 or not any(line[0] in "、。）" for line in lines)


def test_a_shortened_name_keeps_both_ends():
    short = shorten("利根川" + "の" * 500 + "右岸", 30, 3.0, estimate)
    assert (short[:3], short[-2:]) == ("利根川", "右岸")
    assert estimate(short) * 3.0 <= 30


def test_a_value_that_just_fails_is_not_rounded_up_to_pass():
    assert compared(1.1996, 1.2) == ("1.1996", "1.20")
    assert compared(1.2, 1.2) == ("1.20", "1.20")
    assert check_figures(Check("sliding", "flood", None, None)) == ("–", "–")
