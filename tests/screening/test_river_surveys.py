"""Sections across a whole river: which feature is the levee of each bank."""

import numpy as np
import pytest
from made_ground import layer, points, said, sections
from river_surveys import PLAIN, mlit, random_river
from sound_levee import sound_job, verdicts

from levee_screen.screening.readers.surveys import read_surveys
from levee_screen.screening.stationing.river_sections import levee_on

LINES = layer(("LINESTRING (0 0, 200 0)", {"start": 900}))
DRAIN = [(5, -45, 5), (0, -45, -2), (0, -41, -2), (5, -41, 5)]
OVERHANG = [(0, 43, 5), (0, 43, 4.6), (0, 40.2, 4.6), (0, 40.2, 3.8), (0, 42.9, 3.8)]
TERRACE = [(0, 150, 5), (0, 160, 7), (0, 175, 7), (0, 185, 1.5), (0, 190, 1.5)]


def uncoded(rows):
    return [(0, x, z) for _, x, z in rows]


@pytest.fixture
def river(tmp_path):
    def make(text, values, lines=LINES, **inputs):
        (tmp_path / "river.csv").write_bytes(text.encode("cp932"))
        surveys = read_surveys(tmp_path / "river.csv")
        inputs = {"dem": None, "surveys": surveys, "chainage_field": "start", **inputs}
        return sound_job(lines, {"design_level": 7.0, "water_side": None, **values}, **inputs)

    return make


@pytest.mark.parametrize(
    "text",
    [
        mlit(),
        mlit(structure=1, after="例橋,2.000,3\n"),
        mlit(structure=2, after="1,2.000,3\n"),
        mlit(structure=1),
        mlit(PLAIN[:2] + DRAIN + PLAIN[2:]),
        mlit(uncoded(PLAIN[:2] + DRAIN + PLAIN[2:])),
        mlit(PLAIN[:7] + OVERHANG + PLAIN[7:]),
        mlit(PLAIN[:12] + TERRACE + PLAIN[12:]),
        mlit([(24 if code == 25 else code, x, z) for code, x, z in PLAIN] + [(1, 211, 8.6)]),
    ],
    ids=["plain", "bridge", "weir", "no record", "drain", "bare", "overhang", "terrace", "mixed"],
)
def test_each_bank_gets_its_own_levee(river, text):
    for bank, crest in (("left", 9.0), ("right", 8.5)):
        (section,) = sections(river(text, {"survey_bank": bank}))
        assert (section.shape.crest_level, section.bank) == (crest, f"{bank}_bank")
        assert section.shape.land_shoulder == pytest.approx(3, abs=0.01)
        assert not {"levee_uncertain", "bank_inferred", "side_guessed"} & set(section.flags)


def test_an_overhang_is_cut_back_to_its_hollow(river):
    (survey,) = river(mlit(PLAIN[:7] + OVERHANG + PLAIN[7:]), {}).surveys
    found = np.interp([40.1, 40.3, 42.8], survey.offsets, survey.levels)
    assert found == pytest.approx([5, 3.8, 3.8])


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ({"water_side": "right_bank"}, "pass"),
        ({"survey_bank": "right"}, "pass"),
        ({"water_side": "right", "line_direction": "upstream"}, "pass"),
        ({"water_side": "right"}, "not_assessed"),
        ({"water_side": "right_bank", "survey_bank": "left"}, "not_assessed"),
        ({"water_side": "right_bank", "line_direction": "downstream"}, "not_assessed"),
        ({"water_side": "right_bank", "design_level": 8.2}, "fail"),
    ],
)
def test_only_a_known_bank_passes(river, values, verdict):
    assert verdicts(river(mlit(), values)) == [verdict]


def test_kilometre_posts_show_the_bank(river):
    posts = points("距離標", (0, 5, "1.1"), (200, 5, "0.9"))
    (section,) = sections(river(mlit(), {"water_side": "right"}, posts=posts))
    assert (section.bank, section.shape.crest_level, section.flags) == ("left_bank", 9, ())


def test_a_bank_of_high_ground_takes_neither_a_terrace_nor_the_other_levee(river):
    high = [*PLAIN[:12], *TERRACE, (0, 210, 11), (18, 212, 11.1), (0, 280, 11)]
    (section,) = sections(river(mlit(high), {"survey_bank": "right"}))
    assert section.status == "no_levee"


def test_two_uncoded_embankments_on_one_bank_forbid_a_pass(river):
    road = [(0, 290, 10), (0, 300, 10), (0, 315, 5), (0, 380, 5)]
    rows = [*PLAIN[:-1], (0, 275, 5), *road]
    assert sections(river(mlit(rows), {"survey_bank": "right"}))[0].shape.crest_level == 8.5
    work = river(mlit(uncoded(rows)), {"survey_bank": "right"})
    assert "levee_uncertain" in sections(work)[0].flags
    assert verdicts(work) == ["not_assessed"]


def test_both_banks_in_pieces_that_meet_at_a_section(river):
    rows = [
        (f"LINESTRING ({x} {y}, {x + 100} {y})", {"start": 900 + x, "water_side": bank})
        for y, bank in ((0, "左岸"), (220, "右岸"))
        for x in (0, 100)
    ]
    found = sections(river(mlit(), {}, layer(*rows)))
    assert [s.shape.crest_level for s in found] == [9, 9, 8.5, 8.5]
    assert not any(s.flags for s in found)


def test_a_bad_section_is_named_and_only_its_own_stretch_is_lost(river):
    log, short = [], mlit(post=1.0).removesuffix("28,280.00,5.00\n")
    work = river(mlit(post=0.9) + short + mlit(post=1.1), {"survey_bank": "left"})
    assert verdicts(work, log) == ["pass", "not_assessed", "pass"]
    assert said(log, "announces 17 points", "“1k” is left out")
    lost = sections(work)[1]
    assert (lost.start, lost.end, lost.flags) == (950, 1050, ("survey_dropped",))


@pytest.mark.parametrize("omitted", [0.0, 0.5, 1.0])
def test_the_levee_is_found_among_terraces_drains_and_roads(tmp_path, omitted):
    generator = np.random.default_rng(1)
    made = [random_river(generator, omitted) for _ in range(50)]
    text = "".join(mlit(rows, post) for post, (rows, _) in enumerate(made))
    (tmp_path / "river.csv").write_text(text, encoding="utf-8")
    found = [
        (levee_on(survey, bank), offset)
        for survey, (_, crests) in zip(read_surveys(tmp_path / "river.csv"), made)
        for bank, (offset, _) in crests.items()
    ]
    wrong = [crest for crest, offset in found if abs(crest.offset - offset) > 3]
    assert len(wrong) <= 3
    assert not any(crest.is_sure for crest in wrong)
