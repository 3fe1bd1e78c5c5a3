"""Where ranking proposes to bore. Stations are 25 m apart, and a hole reaches 250 m."""

from dataclasses import replace
from functools import cache

import pytest
from made_logs import clay, fill, logged_section, placed
from plain_sections import TESTED, plain_section
from site_results import GRID, along

from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.readers.xlsx import read_workbook
from levee_screen.screening.result import Result, put_result
from levee_screen.screening.schema import FORMAT_VERSION, TABLES
from levee_screen.screening.sites.next_boreholes import next_boreholes
from levee_screen.screening.standards import assess
from levee_screen.screening.storage.geopackage import editing
from levee_screen.screening.storage.rows import rows_of

GENTLE = (4.0, 6.0, 3.5, 3.5)


@cache
def assessed(kind):
    sections = {
        "a": plain_section(2.5, GENTLE),
        "w": plain_section(2.5, (4.0, 6.0, 3.0, 3.0)),
        "n": plain_section(2.5, GENTLE, borehole_reach=60),
        "f": plain_section(2.5, GENTLE, kh=0.5),
        "l": plain_section(3.9, GENTLE),
        "k": plain_section(2.5, GENTLE, **TESTED),
        "s": logged_section(placed(fill(), clay(6), name="short")),
        "?": replace(plain_section(), shape=None, status="no_levee"),
    }
    return assess(sections[kind])


def result_of(path, **lines):
    """A letter is a station. It holds on assumed ground: a, weaker w, or n with a reach of 60 m.

    Or it slips on that ground (f), is too low (l), is known (k), has a short hole (s) or no levee.
    """
    tables = {name: [] for name in TABLES}
    for line, kinds in lines.items():
        sections = [assessed(kind).section for kind in kinds]
        for kind, section in zip(kinds, along(sections, line, len(tables["stations"]) + 1)):
            logs = tuple(replace(log, along=137.5 - section.chainage) for log in section.logs)
            station = replace(assessed(kind), section=replace(section, logs=logs))
            for name, rows in rows_of(station).items():
                tables[name] += rows
    tables["shared_data"] = list({row["key"]: row for row in tables["shared_data"]}.values())
    tables["run"] = [{"format_version": FORMAT_VERSION, "inputs": "{}", "settings": "{}"}]
    with editing(path / "result.gpkg") as package:
        put_result(package, GRID, tables.get)
    return Result(path / "result.gpkg")


@pytest.fixture
def proposed(tmp_path):
    def propose(**lines):
        result = result_of(tmp_path, **lines)
        return next_boreholes(result.rows("segments"), result)

    return propose


def brief(holes):
    return [(hole["line_id"], hole["chainage"], hole["settles"]) for hole in holes]


def test_the_fewest_holes_cover_a_line_and_the_longest_come_first(proposed):
    """A hole serves its own station and the nine on each side that are under 245 m away."""
    holes = proposed(A="a" * 43, B="a" * 7)
    assert brief(holes) == [
        ("A", 237.5, 475),
        ("A", 712.5, 475),
        ("B", 87.5, 175),
        ("A", 1012.5, 125),
    ]
    assert [hole["order"] for hole in holes] == [1, 2, 3, 4]
    assert (holes[0]["geometry"].x, holes[0]["depth"]) == (237.5, 4 + 10)


def test_of_equal_lengths_the_weaker_comes_first(proposed):
    assert [hole["line_id"] for hole in proposed(A="aaa", B="awa")] == ["B", "A"]


def test_a_station_has_its_own_reach(proposed):
    assert brief(proposed(A="n" * 10)) == [("A", 62.5, 125), ("A", 187.5, 125)]


def test_only_what_the_soils_could_change_counts(proposed):
    assert proposed(A="kkll??") == []
    (hole,) = proposed(A="kaf?lak")
    assert (hole["settles"], hole["failing_length"], hole["start"], hole["end"]) == (
        75,
        25,
        25,
        150,
    )
    assert hole["chainage"] != 87.5


def test_a_short_hole_is_drilled_again_where_it_stands(proposed):
    (hole,) = proposed(A="sssssss")
    assert (hole["chainage"], hole["settles"], hole["replaces"]) == (137.5, 175, "short")
    assert "log_too_short" in hole["reason"]


def test_proposals_reach_the_log_the_file_and_the_spreadsheet(tmp_path):
    result, workbook = result_of(tmp_path, A="aaa"), tmp_path / "sites.xlsx"
    ranking = prioritise(result.path, None, None, spreadsheet=str(workbook))
    assert "  1. A, at 38 m, 14 m deep, would settle 75 m." in ranking.lines()
    assert brief(result.rows("next_boreholes")) == [("A", 37.5, 75)]
    sheet = read_workbook(workbook.read_bytes(), "")["Proposed boreholes"]
    assert sheet[1][1][:2] + sheet[1][1][3:6] == (1, "A", 37.5, 14, 75)
