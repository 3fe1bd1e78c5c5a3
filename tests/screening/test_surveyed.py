"""Surveyed sections in place of a DEM."""

import numpy as np
import pytest
from made_ground import SITE, bank, between, flagged, job, layer, said, sections

from levee_screen.screening.errors import InputError
from levee_screen.screening.job import SurveyedProfile
from levee_screen.screening.readers.surveys import read_surveys
from levee_screen.screening.sectioning.cutting import plan

ACROSS = np.array([40.0, 15, 3, -3, -11, -40])


def mapped(x, skew=0.0, order=1, crs=SITE, name="P"):
    y = ACROSS[::order]
    plan_view = np.column_stack([x + skew * y, y])
    offsets = np.linalg.norm(plan_view - plan_view[0], axis=1)
    moved = np.column_stack(between(SITE, crs or SITE)(*plan_view.T))
    return SurveyedProfile(name, offsets, bank(y), moved, crs)


def corners(section):
    shape = section.shape
    return shape.water_toe, shape.water_shoulder, shape.land_shoulder, shape.land_toe


def test_each_survey_is_a_station_turned_and_squared_to_the_line():
    log = []
    surveys = (
        mapped(150, skew=0.6),
        mapped(30, order=-1, crs="EPSG:4326"),
        mapped(100, crs=""),
        mapped(900, name="Stray"),
    )
    found = sections(job(dem=None, surveys=surveys), log)
    assert [s.chainage for s in found] == pytest.approx([30, 100, 150], abs=0.001)
    assert [s.end for s in found] == pytest.approx([65, 125, 210], abs=0.001)
    for section in found:
        assert corners(section) == pytest.approx((-15, -3, 3, 11), abs=0.01)
    assert flagged(found, "skewed_survey") == [150]
    assert said(log, "Stray", "left out")


def test_a_survey_does_not_vouch_for_a_whole_river():
    lines = layer("LINESTRING (0 0, 2000 0)", "LINESTRING (0 500, 100 500)")
    found = sections(job(lines, dem=None, surveys=(mapped(600),)))
    assert [s.status for s in found] == ["no_data", "ok", "no_data", "no_data"]
    assert [s.length for s in found] == pytest.approx([350, 500, 1150, 100])


def test_surveys_that_meet_no_line_are_refused():
    with pytest.raises(InputError, match="No surveyed section meets"):
        plan(job(dem=None, surveys=(mapped(900),)))


@pytest.mark.parametrize("origin", [0, 40])
def test_a_survey_is_placed_by_chainage(origin):
    survey = SurveyedProfile("P", origin - ACROSS, bank(ACROSS), chainage=80)
    (section,) = sections(job(dem=None, surveys=(survey,)))
    assert section.point == pytest.approx((80, 0))
    assert corners(section) == pytest.approx((-15, -3, 3, 11), abs=0.01)
    with pytest.raises(InputError, match="Several lines"):
        plan(job(layer(*["LINESTRING (0 0, 99 0)"] * 2), dem=None, surveys=(survey,)))


@pytest.mark.parametrize(
    ("values", "crest"),
    [
        ({"survey_bank": "left", "water_side": "right"}, 14),
        ({"survey_bank": "right"}, 15),
        ({"water_side": "left"}, 14),
        ({"water_side": "right"}, 15),
    ],
)
def test_a_river_section_gives_the_levee_of_the_lines_bank(values, crest):
    offsets = np.arange(-40.0, 340)
    levels = np.maximum(bank(offsets), bank(300 - offsets, 5)) - 3 * (np.abs(offsets - 150) < 30)
    survey = SurveyedProfile("1k", offsets, levels, chainage=100)
    (section,) = sections(job(values=values, dem=None, surveys=(survey,)))
    height = crest - 10
    assert section.shape.crest_level == crest
    assert corners(section) == pytest.approx((-3 - 3 * height, -3, 3, 3 + 2 * height), abs=0.01)
    assert ("bank_inferred" in section.flags) == ("survey_bank" not in values)


@pytest.mark.parametrize(("side", "low", "high"), [("left", 8.5, 8.6), ("right", 6.2, 6.34)])
def test_both_levees_of_a_real_mlit_section(field_data, side, low, high):
    surveys = read_surveys(field_data / "surveyed-sections" / "WZAA4019.CSV")
    lines = layer(("LINESTRING (0 0, 400 0)", {"from": "13k"}))
    values = {"water_side": side, "design_level": 5.0}
    (section,) = sections(job(lines, values, dem=None, surveys=surveys, chainage_field="from"))
    assert section.chainage == 13200
    assert low <= np.interp(0, section.offsets, section.levels) <= high
    assert np.interp(-30, section.offsets, section.levels) < 4
