"""Files of every released format still open whole. Never write these files again: add new ones."""

import json
from pathlib import Path

import pytest

from levee_screen.engine import analyse
from levee_screen.screening.readers.settings_file import read_settings
from levee_screen.screening.readers.slope_file import read_slope, slope_text
from levee_screen.screening.result import Result
from levee_screen.screening.run_summary import summarise
from levee_screen.screening.standards import assess
from levee_screen.screening.works.measures import improved_section

FORMAT_1 = Path(__file__).parents[1] / "data" / "format-1"
FORMAT_2 = FORMAT_1.with_name("format-2")


def test_result_of_format_1():
    """The small job at a spacing of 400 m, ranked, with its styles taken out."""
    result = Result(FORMAT_1 / "result.gpkg")
    assert result.run["format_version"] == 1
    assert summarise(result).lengths == {"pass": 200, "fail": 200, "not_assessed": 0}
    assessment = assess(result.section(2))
    assert assessment.find("freeboard", "flood").value == pytest.approx(0.25)
    assert assessment.levee.slope_land == pytest.approx(3, rel=0.1)
    (site,) = result.rows("sites")
    assert assess(improved_section(result.section(2), site)).holds_on_assumed_ground


def test_result_of_format_2():
    """The same job, with a borehole 10 m from each of its two stations."""
    result = Result(FORMAT_2 / "result.gpkg")
    assert result.run["format_version"] == 2
    section = result.section(2)
    (log,) = section.logs
    assert (log.borehole.name, log.distance, log.water_level) == ("B-2", 10, pytest.approx(9.42))
    assert [test.n for test in log.borehole.spts] == [8] * 11
    stored = [row["cohesion"] for row in result.rows("adopted_soils", station_id=2)]
    assert stored == [bed.soil.cohesion for bed in assess(section).ground.beds] == [15, 50]


def test_settings_of_format_1():
    path = FORMAT_1 / "settings.json"
    assert read_settings(path) == json.loads(path.read_text("utf-8"))


def test_slope_of_format_1():
    """A pond's water slope in an earthquake, with every kind of load and reinforcement."""
    stored = json.loads((FORMAT_1 / "slope.json").read_text("utf-8"))
    slope = read_slope(FORMAT_1 / "slope.json")
    written = json.loads(slope_text(slope))
    notes = {"id", "method", "screened", "format_version"}
    assert {key: written[key] for key in stored.keys() - notes} == {
        key: stored[key] for key in stored.keys() - notes
    }
    assert analyse(slope, stored["method"]).fs == pytest.approx(stored["screened"]["fs"], rel=0.01)
