"""Which logs a job gives each station, and what follows them: the result, ranking and measures."""

from dataclasses import replace

import pytest
from made_logs import clay, fill, logged_section, placed
from shapely.geometry import LineString, box
from site_results import along
from small_job import GRID, small_job

from levee_screen.screening.errors import Feedback, InputError
from levee_screen.screening.geodata.local_frames import Frame
from levee_screen.screening.ground.boreholes import Borehole, LoggedLayer
from levee_screen.screening.job import Feature, VectorLayer
from levee_screen.screening.pipeline import screen
from levee_screen.screening.reliability.probability import reliability_of
from levee_screen.screening.result import Result
from levee_screen.screening.section import Stratum
from levee_screen.screening.sectioning.cutting import cut, plan
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.standards import assess
from levee_screen.screening.works.design_rows import site_works
from levee_screen.screening.works.measures import improved_section

FRAME = Frame(None, VectorLayer("", GRID, ()))


def hole(name, x, y=0.0, strength=60.0, **more):
    """On the small job's levee, whose water is to the north."""
    collar = round(max(14.2 - 0.002 * x - max(abs(y) - 2.5, 0) / 3, 10), 2)
    layers = (fill(collar - 10),) * (collar > 10) + (clay(collar + 10, strength),)
    return replace(Borehole(name, x, y, elevation=collar, layers=layers), **more)


def job_with(*holes, **values):
    unknown = dict.fromkeys(("foundation_soil", "foundation_cohesion", "foundation_friction"))
    return replace(small_job(**{"design_level": 12.5, **unknown, **values}), boreholes=holes)


def sections(job, warn=lambda message: None):
    """By the x of each station."""
    found = (s for chunk in plan(job, Feedback(warn=warn)) for s in cut(job, chunk))
    return {round(s.point[0]): s for s in found if abs(s.point[1]) < 1}


def names(section):
    return [log.borehole.name for log in section.logs]


def lines(*coordinates):
    features = (Feature(i + 1, LineString(each), {}) for i, each in enumerate(coordinates))
    return VectorLayer("lines", GRID, tuple(features))


def test_a_weak_log_reaches_to_the_next_hole_and_no_log_beyond_its_reach(tmp_path):
    job = job_with(hole("A", 0), hole("B", 100, strength=8), hole("C", 200), borehole_reach=120)
    screen(job, tmp_path / "r.gpkg")
    result = Result(tmp_path / "r.gpkg")
    rows = {row["chainage"]: row for row in result.rows("stations")}
    found = [
        (rows[x]["verdict"], rows[x]["borehole"], rows[x]["borehole_distance"])
        for x in (0, 50, 150, 250)
    ]
    assert found == [("pass", "A", 0), ("fail", "B", 50), ("fail", "B", 50), ("pass", "C", 50)]
    assert rows[400]["borehole"] is None
    assert {"no_borehole_near", "assumed_ground"} <= set(rows[400]["flags"].split(","))
    stored = result.section(rows[50]["station_id"])
    assert assess(stored).governing.value == rows[50]["fs"]
    soils = result.rows("adopted_soils", station_id=stored.station_id)
    assert [(row["borehole"], row["cohesion"]) for row in soils] == [("B", 15), ("B", 8)]


@pytest.mark.parametrize(("side", "offset"), [("left", 20), ("right", -20)])
def test_offsets_run_towards_the_land(side, offset):
    (log,) = sections(job_with(hole("A", 130, -20), water_side=side))[100].logs
    assert (log.offset, log.along, log.distance) == (offset, 30, pytest.approx(36.06))


@pytest.mark.parametrize(
    ("elevation", "y", "flags", "collar"),
    [
        (14.6, 0, (), 14.6),
        (10.0, 0, ("collar_suspect",), 14.0),
        (None, 0, ("collar_from_terrain",), 14.0),
        (None, -8.5, ("collar_suspect",), 12.0),
    ],
)
def test_a_collar_is_checked_against_the_dem(elevation, y, flags, collar):
    warnings = []
    section = sections(job_with(hole("A", 100, y, elevation=elevation)), warnings.append)[100]
    assert (section.logs[0].flags, section.logs[0].collar) == (
        flags,
        pytest.approx(collar, abs=0.02),
    )
    assert ("assumed_ground" in assess(section).flags) == ("collar_suspect" in flags)
    assert any("collar is at 10.00 m" in text for text in warnings) == (elevation == 10)


@pytest.mark.parametrize("values", [{}, {"foundation_cohesion": 20.0}])
def test_the_user_is_told_of_settings_that_a_log_outranks(values):
    warnings = []
    sections(job_with(hole("A", 100), **values), warnings.append)
    assert any("not from foundation_cohesion." in text for text in warnings) == bool(values)


def test_a_hole_serves_the_next_feature_of_its_levee_but_not_the_levee_opposite():
    job = job_with(hole("own", 30), hole("opposite", 150, 35))
    layer = lines([(0, 0), (100, 0)], [(250, 0), (100, 0)], [(250, 40), (0, 40)])
    found = sections(replace(job, lines=layer))
    assert names(found[150]) == ["own"]
    assert names(sections(job)[150]) == ["opposite", "own"]


def test_zones_override_the_nearest_log():
    zones = (
        Feature(1, box(40, -9, 60, 9), {"borehole": "far"}),
        Feature(2, box(90, -9, 110, 9), {"borehole": "T"}),
    )
    job = job_with(hole("A", 70), hole("FAR", 390), borehole_reach=100)
    table = {"T": (Stratum(9, "clay", 10),), "": (Stratum(9, "clay", 5),)}
    found = sections(replace(job, zones=VectorLayer("zones", GRID, zones), strata=table))
    assert [names(found[x]) for x in (0, 50, 100, 250)] == [["A"], ["FAR"], [], []]
    assert found[50].logs[0].distance == 340
    assert [found[x].strata for x in (0, 100, 250)] == [(), table["T"], table[""]]


def test_names_that_cannot_be_classed_are_listed():
    warnings = []
    layers = LoggedLayer(4, "盛土"), LoggedLayer(9, "沖積層"), LoggedLayer(20, "空洞")
    sections(job_with(hole("A", 100, layers=layers)), warnings.append)
    assert any("“沖積層”, “空洞”." in text for text in warnings)


def test_ground_data_that_no_station_uses_is_an_error():
    with pytest.raises(InputError, match="None of the 1 boreholes"):
        plan(job_with(hole("A", 100, -900)))
    with pytest.raises(InputError, match=r"No line or zone uses .*B-1"):
        plan(replace(small_job(), strata={"B-1": (Stratum(9, "clay", 1),)}))


def test_a_measure_is_proved_on_both_logs():
    """One log has weak fill, and the other soft ground, so each asks for something else."""
    weak = replace(fill(), cohesion=4, friction=25)
    logs = (
        placed(weak, clay(24), along=-50),
        placed(fill(), clay(6, 12), clay(24), name="B-2", along=60),
    )
    section = logged_section(*logs, size=(4, 5, 3.5, 2), kh=0)
    alone = [replace(section, logs=(log,)) for log in logs]
    assert [assess(each).verdict for each in alone] == ["fail", "fail"]
    before = assess(*along([section]))
    rows, _ = site_works([before], None, None, FRAME, bool)
    assert rows
    for row in rows:
        assert [assess(improved_section(each, row)).verdict for each in alone] == ["pass", "pass"]
    assert reliability_of(before, parse_options({})).p_weak > 0.5
