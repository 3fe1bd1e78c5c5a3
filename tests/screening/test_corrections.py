"""Corrections are placed by position, and none gives a pass that the ground has not earned."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from made_ground import SITE, dem, layer, said, sections
from plain_sections import plain_section
from shapely.geometry import LineString, Point, box
from small_job import GRID, cancelling_at, small_job, use_small_chunks
from sound_levee import CLAY, FILL, sound, sound_job

from levee_screen import Feedback, InputError, Result, assess, screen
from levee_screen.engine.levee import Shape
from levee_screen.screening.corrected import as_found, corrected, uncorrected
from levee_screen.screening.errors import Cancelled
from levee_screen.screening.job import Feature, SurveyedProfile
from levee_screen.screening.section import Correction


def drawn(kind, y, start=87.5, end=112.5, note="seen on site"):
    """The levee runs along y = 0, with its land toe at y = -15."""
    return LineString([(start, y), (end, y)]), {"kind": kind, "note": note}


def cut(*rows, lines=None, values=None, log=None, crs=None, **inputs):
    marks = layer(*rows, name="marks", **({"crs": crs} if crs else {}))
    return sections(sound_job(lines, values, corrections=marks, **inputs), log)


def spans(found, flag="corrected"):
    return [(round(s.start, 1), round(s.end, 1)) for s in found if flag in s.flags]


@pytest.mark.parametrize("spacing", [10, 25, 40, 200])
def test_a_correction_covers_the_same_stretch_at_any_spacing(spacing):
    rows = drawn("land_toe", -16.0), drawn("exclude", 0.0, 137.5, 162.5, "ramp")
    found = cut(*rows, values={"spacing": spacing})
    moved = [s for s in found if s.shape.land_toe == pytest.approx(16.0, abs=0.01)]
    assert (moved[0].start, moved[-1].end) == pytest.approx((87.5, 112.5), abs=4.3)
    excluded = [s for s in found if s.status == "excluded"]
    assert (excluded[0].start, excluded[-1].end) == pytest.approx((137.5, 162.5), abs=0.01)
    assert sum(s.length for s in found) == pytest.approx(210)
    assert all(s.start <= s.chainage <= s.end for s in found)
    assert [s.station_id for s in found] == list(range(1, len(found) + 1))


def test_the_same_spacing_keeps_its_stations_and_its_ground():
    plain, found = sections(sound_job()), cut(drawn("land_toe", -16.0))
    assert spans(found) == [(87.5, 112.5)]
    assert [s.chainage for s in found] == [s.chainage for s in plain]
    assert np.array_equal(found[4].levels, plain[4].levels)
    assert (uncorrected(found[4]).shape, uncorrected(found[4]).flags) == (
        plain[4].shape,
        plain[4].flags,
    )


def test_lines_may_be_split_turned_and_moved_and_the_layer_in_another_crs():
    lines = layer("LINESTRING (210 1, 95 1)", "LINESTRING (95 1, 0 1)")
    found = cut(
        drawn("Land toe", -16.0), lines=lines, values={"water_side": "right"}, crs="EPSG:4326"
    )
    moved = [s for s in found if "corrected" in s.flags]
    assert {s.line_id for s in moved} == {"1", "2"}
    assert sum(s.length for s in moved) == pytest.approx(25, abs=5)
    assert [s.shape.land_toe for s in moved] == pytest.approx([17.0] * len(moved), abs=0.01)


def test_on_a_bend_every_station_finds_its_own_correction_again():
    angles = np.linspace(0, 1.5, 12)
    lines = layer(LineString(120 * np.column_stack([np.cos(angles), np.sin(angles)])))
    ground = {"dem": dem(lambda x, y: sound(120 - np.hypot(x, y)))}
    plain = sections(sound_job(lines, **ground))
    rows = [
        (LineString(s.segment + np.multiply(at, s.landward)), {"kind": kind})
        for s in plain[::2]
        for kind, at in (("land_toe", 16.0), ("water_toe", -16.0))
    ]
    found = cut(*rows, lines=lines, **ground)
    assert [len(s.corrections) for s in found] == [2, 0] * 4
    assert {(s.shape.water_toe, s.shape.land_toe) for s in found[::2]} == {(-16.0, 16.0)}


def test_a_point_and_japanese_names_will_do_and_the_later_of_two_prevails():
    rows = [(Point(101, y), {"種別": "裏のり尻", "備考": "現地確認"}) for y in (-15.5, -16.0)]
    (section,) = (s for s in cut(*rows) if s.corrections)
    assert section.corrections == (Correction("land_toe", 16.0, "現地確認", 2),)


def test_surveyed_sections_stay_where_they_are():
    across = np.array([-40.0, -15, -3, 3, 15, 40])
    surveys = tuple(
        SurveyedProfile(str(x), across, sound(-across), np.column_stack([[x] * 6, -across]), SITE)
        for x in (20.0, 100.0, 180.0)
    )
    rows = (
        drawn("land_toe", -16, 10, 30),
        drawn("land_toe", -16, 70, 80),
        drawn("exclude", 0, 190, 200),
    )
    found = cut(*rows, dem=None, surveys=surveys)
    assert [[(c.offset, c.fault) for c in s.corrections] for s in found] == [
        [(16.0, "")],
        [(None, "not_crossed")],
        [(None, "")],
    ]
    assert [s.status for s in found] == ["ok", "ok", "excluded"]


def test_an_excluded_station_neither_passes_nor_fails():
    for level in (12.8, 13.9):
        found = assess(cut(drawn("exclude", 0.0), values={"design_level": level})[4])
        assert (found.verdict, found.reasons, found.checks) == ("not_assessed", ("excluded",), ())


def test_excluding_a_sag_does_not_hide_its_tail_in_the_next_segment():
    ground = dem(lambda x, y: np.where(abs(x - 104) < 14, np.minimum(sound(y), 13.0), sound(y)))
    assert "low_between" not in sections(sound_job(dem=ground))[5].flags
    assert "low_between" in cut(drawn("exclude", 0.0), dem=ground)[5].flags


def test_a_ponds_highest_section_is_sought_outside_an_exclusion():
    ground = dem(lambda x, y: np.where(sound(y) > 10, sound(y), 10 - (abs(x - 100) < 8)))
    pond = {"standard": "pond", "full_level": 12.0}
    assert spans(sections(sound_job(None, pond, dem=ground)), "highest_section") == [(87.5, 112.5)]
    found = cut(drawn("exclude", 0.0), values=pond, dem=ground)
    assert [s.status for s in found if "highest_section" in s.flags] == ["ok", "ok"]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        (drawn("land_toe", 15.0), "out_of_order"),
        (drawn("land_toe", -3.3), "toe_too_high"),
        (drawn("land_toe", -100.0), "beyond_section"),
        (drawn("land_shoulder", -9.0), "shoulder_too_low"),
        (drawn("land_toe", -300.0), "off_the_levee"),
        (drawn("exclude", -60.0, 99, 101), "off_the_levee"),
        (drawn("lnad_toe", -16.0), "unknown_kind"),
        (drawn(None, -16.0), "unknown_kind"),
    ],
)
def test_a_correction_that_cannot_be_used_reaches_its_station(row, fault):
    (section,) = (s for s in cut(row) if s.corrections)
    assert [each.fault for each in section.corrections] == [fault]
    assert abs(section.chainage - 100) <= 25
    assert section.shape == section.found_shape
    assert assess(section).reasons == ("correction_unused",)


def test_a_correction_with_no_place_forbids_every_pass_unless_it_is_another_levees():
    log, here, far = [], drawn("land_toe", -16.0), drawn("land_toe", -900.0)
    assert spans(cut(here, far, log=log), "correction_dropped") == []
    assert said(log, "“marks”, feature 2", "too far")
    assert assess(cut(far)[0]).reasons == ("correction_dropped",)
    marks = layer(here, name="marks")
    marks = replace(marks, features=(*marks.features, Feature(7, None, here[1])))
    found = sections(sound_job(corrections=marks), log)
    assert len(spans(found, "correction_dropped")) == len(found)
    assert said(log, "feature 7", "no position")


def test_a_layer_that_holds_no_corrections_is_refused():
    with pytest.raises(InputError, match="no field named kind"):
        cut((Point(0, 0), {"level": 3}))
    with pytest.raises(InputError, match="feature 1 is an area"):
        cut((box(0, 0, 5, 5), {"kind": "exclude"}))


def levee(points, corners, level=2.0, **values):
    """A section on a ground line of (offset, level), whose shape was found at ``corners``."""
    offsets = np.arange(-120.0, 120.1, 0.5)
    levels = np.interp(offsets, *np.transpose(points))
    section = plain_section(level, **{**FILL, "standard": "river", **values})
    return replace(
        section, offsets=offsets, levels=levels, shape=Shape(*corners, 4.0), strata=(CLAY,)
    )


PLAIN = [(-15, 0), (-3, 4), (3, 4), (15, 0)]


def test_a_shoulder_that_was_found_wrongly_is_mended():
    section = levee(PLAIN, (-15, -0.5, 0.5, 15), standard="pond", full_level=1.5, wave_runup=0.3)
    assert [check.name for check in assess(section).failures] == ["crest_width"]
    moves = [Correction("water_shoulder", -3.0), Correction("land_shoulder", 3.0)]
    assert assess(corrected(section, moves)).verdict == "pass"


def test_shoulders_dragged_down_the_slopes_do_not_widen_the_crest_to_a_pass():
    section = levee(PLAIN, (-15, -3, 3, 15), required_crest_width=8.0)
    assert assess(section).verdict == "fail"
    moves = [Correction("water_shoulder", -4.5), Correction("land_shoulder", 4.5)]
    assert assess(corrected(section, moves)).reasons == ("fails_as_found",)


def test_a_toe_dragged_onto_a_berm_does_not_hide_the_slip_below_it():
    points = [(-20, -3), (-18, 2), (-9, 2), (-3, 4), (3, 4), (15, 0)]
    section = levee(points, (-20, -3, 3, 15), required_slope=0.0, fill_cohesion=5.0)
    assert "slip_water" in {check.name for check in assess(section).failures}
    found = assess(corrected(section, [Correction("water_toe", -9.0)]))
    assert found.reasons == ("fails_as_found",)


def test_a_slip_of_the_river_bank_far_from_the_true_toe_no_longer_counts():
    section = levee([(-87, -8), (-85, 0), *PLAIN], (-87, -3, 3, 15))
    section = replace(section, strata=(replace(CLAY, cohesion=22.0, thickness=5.0), CLAY))
    assert "slip_water" in {check.name for check in assess(section).failures}
    assert assess(corrected(section, [Correction("water_toe", -15.0)])).verdict == "pass"


def test_no_drag_turns_a_failing_slope_into_a_pass():
    section = levee([*PLAIN[:3], (7, 0)], (-15, -3, 3, 7), required_slope=0.0, fill_cohesion=3.0)
    assert assess(section).verdict == "fail"
    for offset in (3.5, 5.5, 16.0):
        moved = corrected(section, [Correction("land_toe", offset)])
        assert assess(moved).verdict != "pass"
        assert as_found(moved).shape == section.shape


def on_grid(*rows):
    return replace(small_job(), corrections=replace(layer(*rows, name="marks"), crs=GRID))


def test_the_result_keeps_corrections_and_the_log_names_those_not_used(tmp_path):
    note, log = "<b>ramp</b> '; DROP TABLE stations; -- [% 1 %] {x}", []
    job = on_grid(drawn("exclude", 0, 75, 125, note), drawn("water_toe", -9, 175, 225))
    screen(pickle.loads(pickle.dumps(job)), tmp_path / "r.gpkg", Feedback(warn=log.append))
    result = Result(tmp_path / "r.gpkg")
    row = result.rows("segments", station_id=3)[0]
    assert (row["verdict"], row["reason"], row["note"]) == ("not_assessed", "excluded", note)
    assert result.section(3).corrections == (Correction("exclude", None, note, 1),)
    assert uncorrected(result.section(3)).status == "ok"
    assert said(log, "“marks”, feature 2", "at 200 m", "out of order")


def test_an_interrupted_run_is_not_resumed_with_other_corrections(tmp_path, monkeypatch):
    use_small_chunks(monkeypatch)
    path = tmp_path / "r.gpkg"
    with pytest.raises(Cancelled):
        screen(on_grid(drawn("land_toe", -16)), path, cancelling_at(0.5), sections_only=True)
    with pytest.raises(InputError, match=r"changed \(corrections\)"):
        screen(on_grid(drawn("land_toe", -17)), path, sections_only=True, leftover="insist")
