"""Whatever was dropped or doubted reaches the stations that it affects, and forbids their pass."""

import numpy as np
import pytest
from made_ground import flagged, layer, points, said, sections
from shapely.geometry import Point, box
from sound_levee import sound, sound_job, verdicts

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.surveys import read_surveys

LINE = layer("LINESTRING (0 0, 600 0)")
SHORT = layer("LINESTRING (0 0, 20 0)")
ACROSS = np.array([-60, -15, -3, 3, 15, 60])
PASS, GREY = "pass", "not_assessed"


def by_chainage(*chainages, heading="測点", lower=0.0):
    rows = (f"{c},{x},{sound(x) - lower}\n" for c in chainages for x in ACROSS)
    return f"{heading},横断距離,標高\n" + "".join(rows)


def mapped(name, x, skew=0.0, across=ACROSS):
    return "".join(f"{name},{x + skew * y},{y},{sound(y)}\n" for y in across)


@pytest.fixture
def surveyed(tmp_path):
    def make(*texts, lines=LINE, **inputs):
        for number, text in enumerate(texts):
            (tmp_path / f"{number}.csv").write_text(text, encoding="utf-8")
        return sound_job(lines, dem=None, surveys=read_surveys(tmp_path), **inputs)

    return make


@pytest.mark.parametrize("value", ["n/a", None, -9999, "A.P.+13.9"])
def test_an_unreadable_level_point(value):
    log, rows = [], [(0, 20, 12.8), (150, 20, 12.8), (225, 20, value), (300, 20, 12.8)]
    work = sound_job(LINE, {"spacing": 200}, level_layer=points("level", *rows, (600, 20, 12.8)))
    assert verdicts(work, log) == [PASS, GREY, PASS, PASS]
    assert flagged(sections(work), "level_dropped") == [200]
    assert said(log, "feature 3", "cannot pass")


@pytest.mark.parametrize(("level", "doubted"), [(13.9, [200]), (12.85, []), (12.0, [])])
def test_a_higher_point_behind_the_levee(level, doubted):
    log, rows = [], [*((x, 20, 12.8) for x in (0, 150, 290, 600)), (220, -45, level)]
    work = sound_job(LINE, {"spacing": 200}, level_layer=points("level", *rows))
    assert flagged(sections(work, log), "level_dropped") == doubted
    assert said(log, "45 m behind") == bool(doubted)


def test_a_higher_point_that_is_another_levees_raises_no_doubt():
    lines = layer("LINESTRING (0 0, 600 0)", "LINESTRING (220 -60, 220 -300)")
    gauges = points("level", (0, 20, 12.8), (600, 20, 12.8), (230, -90, 13.9))
    assert not flagged(sections(sound_job(lines, level_layer=gauges)), "level_dropped")


def test_the_number_does_not_stand_in_for_an_empty_level_field():
    lines = layer(
        *((f"LINESTRING ({x} 0, {x + 20} 0)", {"HWL": v}) for x, v in ((0, 12), (90, "")))
    )
    assert verdicts(sound_job(lines, level_field="HWL")) == [PASS, GREY]


@pytest.mark.parametrize(
    ("top", "is_suspect"),
    [
        ([(-3, 14), (3, 14)], False),
        ([(-3, 14), (-2.99, 14.9), (-2.6, 14), (3, 14)], False),
        ([(-3, 14), (0, 15), (3, 14)], True),
        ([(-3, 14), (3, 41)], True),
    ],
    ids=["plain", "parapet", "a metre out", "digits swapped"],
)
def test_a_mistyped_level_on_a_surveyed_crest(surveyed, top, is_suspect):
    rows = (f"A,10,{-x},{z}\n" for x, z in [(-60, 10), (-15, 10), *top, (15, 10), (60, 10)])
    (found,) = sections(surveyed("profile,x,y,z\n" + "".join(rows), lines=SHORT))
    assert ("survey_spike" in found.flags) == is_suspect


def test_a_ponds_unreadable_point_is_not_replaced_by_another():
    gauges = points("level", (10, 20, "?"), (10, 300, 12.0))
    found = sections(sound_job(SHORT, {"standard": "pond"}, level_layer=gauges))
    assert flagged(found, "level_dropped") == [10]


@pytest.mark.parametrize(
    ("value", "verdict"), [(13.9, GREY), ("?", GREY), (12, PASS), (None, PASS)]
)
def test_a_level_with_no_position(value, verdict):
    gauges = layer((Point(10, 20), {"level": 12.8}), (None, {"level": value}))
    assert verdicts(sound_job(SHORT, level_layer=gauges)) == [verdict]


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([(box(-9, -9, 30, 9), {"kh": 0.1}), (None, {"kh": None})], PASS),
        ([(box(-9, -9, 30, 9), {"kh": 0.1}), (None, {"fill_cohesion": 1})], GREY),
        ([(box(9000, 0, 9100, 9), {"fill_cohesion": 1})], GREY),
    ],
    ids=["empty feature", "no shape", "elsewhere"],
)
def test_a_zone_with_no_place(rows, verdict):
    assert verdicts(sound_job(SHORT, zones=layer(*rows))) == [verdict]


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"fill_cohesoin": 2}, GREY),
        ({"粘着力": 2}, GREY),
        ({"fill_cohesoin": 15, "structure_id": "S-12", "HWL": 11.0, "左右岸": "右岸"}, PASS),
    ],
)
def test_a_misnamed_field(fields, verdict):
    assert verdicts(sound_job(layer(("LINESTRING (0 0, 20 0)", fields)))) == [verdict]


def test_a_second_survey_at_one_place(surveyed):
    assert verdicts(surveyed(by_chainage(200, 400), by_chainage(400))) == [PASS, PASS]
    assert verdicts(surveyed(by_chainage(200, 400), by_chainage(400, lower=1))) == [PASS, GREY]


@pytest.mark.parametrize(
    "bad",
    [
        mapped("B", 300, skew=2),
        mapped("B", 300, across=ACROSS[3:]),
        mapped("B", 300).replace("14.0", "l4.0"),
        mapped("B", 300).replace("B,300.0,60", "B,3000.0,60"),
    ],
    ids=["skewed", "short", "bad level", "stray point"],
)
def test_a_mapped_section_that_cannot_be_used(surveyed, bad):
    log, work = [], surveyed("profile,x,y,z\n" + mapped("A", 100) + bad + mapped("C", 500))
    assert verdicts(work, log) == [PASS, GREY, PASS]
    assert flagged(sections(work), "survey_dropped") == [300]
    assert said(log, "“B”", "cannot pass")


@pytest.mark.parametrize(
    "bad", ["\0\1", "a,b\n1,2", by_chainage("No.15"), by_chainage(3000)], ids=repr
)
def test_a_section_with_no_place_casts_doubt_on_its_neighbours(surveyed, bad):
    lines = layer(("LINESTRING (0 0, 600 0)", {"from": 0}))
    texts = by_chainage(0, 100, 200), bad, by_chainage(400, 500, 600)
    work = surveyed(*texts, lines=lines, chainage_field="from")
    assert flagged(sections(work), "survey_dropped") == [200, 400]
    assert not flagged(sections(work), "chainage_unsure")


def test_a_lost_file_casts_doubt_on_any_wide_gap(surveyed):
    work = surveyed(by_chainage(0, 100, 300, 400, 500, 600), "\0\1")
    assert flagged(sections(work), "survey_dropped") == [100, 300, 600]


def test_chainages_that_can_only_be_kilometres(surveyed):
    log = []
    found = sections(surveyed(by_chainage(0, 0.2, 0.4, 0.6)), log)
    assert [s.chainage for s in found] == pytest.approx([0, 200, 400, 600])
    assert said(log, "only as kilometres")


@pytest.mark.parametrize("text", [by_chainage(0, 1, 2), by_chainage(0, 200, heading="距離標")])
def test_chainages_that_could_be_either_are_refused(surveyed, text):
    with pytest.raises(InputError, match="metres or in kilometres"):
        sections(surveyed(text))


def test_close_sections_that_span_their_line_are_in_metres(surveyed):
    assert len(sections(surveyed(by_chainage(*range(0, 21, 2)), lines=SHORT))) == 11


def test_sections_of_a_longer_river_need_the_lines_chainage(surveyed):
    text = by_chainage(200, 400, 600, 800, 1000)
    assert verdicts(surveyed(text)) == [GREY] * 3
    lines = layer(("LINESTRING (0 0, 600 0)", {"from": 100}))
    assert verdicts(surveyed(text, lines=lines, chainage_field="from")) == [PASS] * 3


@pytest.mark.parametrize("post", ["?", "9.9"])
def test_an_ignored_post_matters_where_sections_go_by_chainage(surveyed, post):
    posts = points("km", (0, 5, "0"), (200, 5, "0.2"), (300, 5, post), (400, 5, "0.4"))
    work = surveyed(by_chainage(100, 300, 500), posts=posts)
    assert verdicts(work) == [PASS, GREY, PASS]
    assert not any(s.flags for s in sections(sound_job(LINE, {"spacing": 300}, posts=posts)))
