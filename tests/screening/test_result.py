"""What a result file holds, how it is read back, and its summary."""

import math
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from plain_sections import TESTED, plain_section
from shapely.geometry import Point
from site_results import along, write_result
from small_job import GRID, ArrayRaster, dump, small_job, terrain

from levee_screen import __version__
from levee_screen.screening.errors import InputError
from levee_screen.screening.parameters import PARAMETERS
from levee_screen.screening.pipeline import screen
from levee_screen.screening.result import Result
from levee_screen.screening.run_summary import summarise
from levee_screen.screening.schema import TABLES, Table, codes
from levee_screen.screening.sectioning.cutting import cut, plan
from levee_screen.screening.standards import assess
from levee_screen.screening.storage.geopackage import write_layer
from levee_screen.screening.vocabulary import term

SITES = Table("sites", "", (), "POINT")


def job():
    """The gap in the DEM takes in the stations at 300 and 350 m."""
    values = terrain()
    values[:, 310:380] = np.nan
    return small_job(ArrayRaster(values))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    path = tmp_path_factory.mktemp("result") / "result.gpkg"
    screen(job(), path)
    return Result(path)


@pytest.fixture
def copy(result, tmp_path):
    return Path(shutil.copy(result.path, tmp_path / "copy.gpkg"))


def alter(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(statement)


def test_stations_follow_the_crest_that_was_built(result):
    rows = result.rows("stations")
    assert [row["geometry"].x for row in rows] == pytest.approx(np.arange(0, 401, 50))
    # Freeboard is 1.05 m less 0.002 a metre, and 0.6 m is required.
    verdicts = ["pass"] * 5 + ["fail", "not_assessed", "not_assessed", "fail"]
    assert [row["verdict"] for row in rows] == verdicts
    assert (rows[5]["freeboard"], rows[5]["fails"]) == (pytest.approx(0.55), "freeboard:flood")
    assert (rows[6]["reason"], rows[6]["fs"], rows[6]["margin"]) == ("no_data", None, None)
    assert result.crs == GRID


def test_a_section_comes_back_exactly(result):
    source = job()
    originals = [section for chunk in plan(source) for section in cut(source, chunk)]
    stored = list(result.sections())
    assert len(stored) == len(originals)
    for original, back in zip(originals, stored):
        np.testing.assert_equal(vars(back), vars(original))


def test_assessing_a_stored_section_gives_the_numbers_on_the_map(result):
    assessment = assess(result.section(3))
    (row,) = result.rows("segments", station_id=3)
    assert (row["fs"], row["margin"]) == (assessment.governing.value, assessment.margin)
    stored = result.checks(3)
    assert [row["value"] for row in stored] == [check.value for check in assessment.checks]
    for row, check in zip(stored, assessment.checks):
        assert row["workings"] == pytest.approx(check.workings, rel=1e-5)
        assert row["r"] == (check.circle and check.circle.r)


def test_run_says_what_was_given_and_what_was_assumed(result):
    run = result.run
    assert (run["format_version"], run["plugin_version"], run["stations"]) == (2, __version__, 9)
    assert list(run["settings"]) == list(PARAMETERS)
    given = {"value": 15, "unit": "kPa", "source": "dialog", "given": True}
    assert run["settings"]["fill_cohesion"] == given
    assert run["settings"]["foundation_unit_weight"]["given"] is False
    assert run["inputs"]["dem"]["name"] == "dem"


def test_every_code_has_a_label(result):
    found = {
        code
        for name, table in TABLES.items()
        for row in result.rows(name)
        for column in table.columns
        if column.coded
        for code in codes(row[column.name])
    }
    assert {"freeboard:flood", "no_data", "essential"} <= found
    assert [code for code in found if term(code) == code] == []


def test_any_thread_may_read_and_no_file_stays_open(result):
    with ThreadPoolExecutor(3) as threads:
        sections = list(threads.map(result.section, range(1, 10)))
    assert [section.station_id for section in sections] == list(range(1, 10))
    handles = [path for path in Path("/proc/self/fd").glob("*") if path.resolve() == result.path]
    assert handles == []


def test_summary_adds_up_the_segments(result):
    summary = summarise(result)
    assert summary.lengths == pytest.approx({"pass": 225, "fail": 75, "not_assessed": 100})
    assert [row["chainage"] for row in summary.worst[:2]] == [400, 250]
    lines = summary.lines()
    assert lines[:6] == [
        "Screened 400 m at 9 stations.",
        "Passed: 225 m (56.2 %)",
        "Failed: 75 m (18.8 %)",
        f"  {term('freeboard:flood')}: 75 m",
        "Not assessed: 100 m (25.0 %)",
        f"  {term('no_data')}: 100 m",
    ]
    assert "freeboard 0.25 m" in lines[7]
    assert not any("assumed ground" in line for line in lines)


def test_summary_counts_what_holds_on_assumed_ground_apart(tmp_path):
    size = (4, 5, 4, 4)
    sections = [plain_section(2.0, size), plain_section(3.9, size), plain_section(2.0, **TESTED)]
    summary = summarise(Result(write_result(tmp_path / "r.gpkg", along(sections))))
    assert summary.lengths == {"pass": 25, "fail": 25, "not_assessed": 25}
    lines = summary.lines()
    assert lines[1:3] == ["Passed: 25 m (33.3 %)", "Holds on assumed ground: 25 m (33.3 %)"]
    assert "Not assessed: 0 m (0.0 %)" in lines
    assert any(line.startswith("The results for 50 m rest on assumed ground") for line in lines)


def test_summary_does_not_round_a_failure_away(result):
    summary = summarise(result)
    worst = {**summary.worst[0], "fs": 1.1996, "fs_required": 1.2}
    lengths = {"pass": 999_975.0, "fail": 25.0, "not_assessed": 0.0}
    text = "\n".join(replace(summary, lengths=lengths, standings=lengths, worst=(worst,)).lines())
    for expected in ("(99.9 %)", "25 m (0.1 %)", "1.1996 against 1.20"):
        assert expected in text


def test_layers_are_added_in_place_or_to_a_copy(result, copy, tmp_path):
    other = tmp_path / "other.gpkg"
    write_layer(other, replace(SITES, name="wells"), [], GRID)
    for target in (other, copy):
        with Result(copy).extending(target) as package:
            package.put(SITES, [{"geometry": Point(1, 2)}], GRID)
        assert len(Result(target).rows("sites")) == 1
        stored, original = dump(target), dump(result.path)
        assert all(stored[name] == original[name] for name in TABLES)
        assert ("sites" in Result(copy).layers()) == (target == copy)
    assert "wells" in Result(other).layers()


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("UPDATE run SET format_version = 3", "format 3.*Update Levee Screen"),
        ("DELETE FROM run", "not a Levee Screen result"),
        ("DELETE FROM gpkg_contents WHERE table_name = 'checks'", "lost its layer checks"),
        ("UPDATE section_data SET content = x'00'", "altered or damaged"),
        ("DELETE FROM shared_data", "altered or damaged"),
        ("DELETE FROM section_data WHERE station_id = 1", "no station 1"),
    ],
)
def test_a_result_that_cannot_be_trusted_is_refused(copy, statement, message):
    alter(copy, statement)
    with pytest.raises(InputError, match=message):
        Result(copy).section(1)


def test_other_files_are_refused(tmp_path):
    write_layer(tmp_path / "sites.gpkg", SITES, [], GRID)
    (tmp_path / "notes.gpkg").write_text("field notes " * 100)
    messages = {"sites": "not a Levee Screen result", "notes": "not a GeoPackage", "no": "no file"}
    for name, message in messages.items():
        with pytest.raises(InputError, match=message):
            Result(tmp_path / f"{name}.gpkg")
    assert not (tmp_path / "no.gpkg").exists()


def test_random_ground_never_shows_a_pass_without_numbers(tmp_path):
    random = np.random.default_rng(5)
    values = terrain() + random.normal(0, 1, 440) * random.normal(0, 0.3, (160, 1))
    values[:, 200:] = np.cumsum(random.normal(0, 0.4, (160, 240)), axis=0) + 11
    values[random.random(values.shape) < np.linspace(0, 0.8, 440) ** 3] = np.nan
    screen(small_job(ArrayRaster(values), spacing=25.0, design_level=12.0), tmp_path / "a.gpkg")
    rows = Result(tmp_path / "a.gpkg").rows("stations")
    assert {row["verdict"] for row in rows} == {"pass", "fail", "not_assessed"}
    for row in rows:
        assert row["status"] != "error", row["detail"]
        assert all(math.isfinite(value) for value in row.values() if isinstance(value, float))
        assert bool(row["reason"]) == (row["verdict"] == "not_assessed")
        if row["verdict"] == "pass":
            assert row["fs_ratio"] >= 1
            assert row["freeboard"] >= 0.6
