"""Whatever happens during a run, nothing is lost and nothing is half written."""

import os
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString
from small_job import GRID, ArrayRaster, cancelling_at, dump, small_job, terrain, use_small_chunks

from levee_screen.screening import pipeline
from levee_screen.screening.errors import SILENT, Cancelled, Feedback, InputError
from levee_screen.screening.job import Feature
from levee_screen.screening.pipeline import in_turn, screen
from levee_screen.screening.result import Result
from levee_screen.screening.schema import TABLES, Table
from levee_screen.screening.section import Accelerogram, Stratum
from levee_screen.screening.storage import database
from levee_screen.screening.storage.checkpoint import side_path
from levee_screen.screening.storage.geopackage import editing, layer_names, write_layer
from levee_screen.screening.storage.provenance import fingerprints

SURVEY = Table("survey", "", (), "POINT")


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    use_small_chunks(monkeypatch)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "堤防 #1 100%.gpkg"


def cut_only(job, path, feedback=SILENT, **options):
    """The same path through the pipeline as a screening, but quick."""
    return screen(job, path, feedback, sections_only=True, **options)


def interrupt(job, path, fraction=0.5):
    with pytest.raises(Cancelled):
        cut_only(job, path, cancelling_at(fraction))


def chunks_done(job, path, **options):
    """Run, and return the numbers of the chunks that had to be worked on."""
    asked = []

    def runner(work, chunks, feedback):
        asked.extend(chunks)
        return in_turn(work, chunks, feedback)

    cut_only(job, path, runner=runner, **options)
    return asked


def test_the_tables_depend_on_neither_the_chunks_nor_their_order(out, monkeypatch):
    def backwards(work, chunks, feedback):
        return in_turn(work, dict(reversed(chunks.items())), feedback)

    screen(small_job(spacing=100.0), out, runner=backwards)
    monkeypatch.undo()
    screen(small_job(spacing=100.0), out.with_name("whole.gpkg"))
    assert dump(out) == dump(out.with_name("whole.gpkg"))
    assert len(dump(out)["stations"]) == 5


def test_progress_rises_to_one_and_only_the_result_is_left(out):
    seen = []
    cut_only(small_job(), out, Feedback(progress=seen.append))
    assert np.diff(seen).min() > -1e-12
    assert (seen[0], seen[-1]) == (0, 1)
    assert list(out.parent.iterdir()) == [out]


def test_sections_need_no_level_and_never_pass(out):
    summary = cut_only(small_job(design_level=None), out)
    rows = Result(out).rows("stations", status="ok")
    assert rows[0]["crest_level"] == pytest.approx(14.2)
    assert {(row["verdict"], row["reason"]) for row in rows} == {("not_assessed", "sections_only")}
    assert summary.lines()[0].startswith("Cut 9 sections along 400 m")


@pytest.mark.parametrize("fraction", [0.0, 0.5, 0.97])
def test_cancel_leaves_an_earlier_result_and_makes_no_new_one(out, fraction):
    interrupt(small_job(), out, fraction)
    assert list(out.parent.iterdir()) == ([side_path(out)] if fraction else [])
    cut_only(small_job(spacing=200.0), out)
    before = out.read_bytes()
    interrupt(small_job(), out, fraction)
    assert out.read_bytes() == before


def test_cancel_while_publishing_leaves_the_earlier_result(out):
    cut_only(small_job(spacing=200.0), out)
    before = dump(out)
    journal = out.with_name(out.name + "-journal")
    with pytest.raises(Cancelled):
        cut_only(small_job(), out, Feedback(is_cancelled=journal.exists))
    assert dump(out) == before


def test_a_run_resumes_without_redoing_finished_chunks(out):
    cut_only(small_job(), out.with_name("whole.gpkg"))
    interrupt(small_job(), out)
    assert chunks_done(small_job(), out, leftover="insist") == [3, 4]
    assert dump(out) == dump(out.with_name("whole.gpkg"))
    assert not side_path(out).exists()


def test_changed_inputs_are_never_resumed(out):
    changed = small_job(kh=0.2)
    interrupt(small_job(), out)
    with pytest.raises(InputError, match=r"changed \(settings\).*--restart"):
        cut_only(changed, out, leftover="insist")
    assert side_path(out).exists()
    assert chunks_done(changed, out) == [0, 1, 2, 3, 4]
    assert {section.settings["kh"] for section in Result(out).sections()} == {0.2}


def test_a_leftover_is_discarded_on_request_or_when_damaged(out):
    interrupt(small_job(), out)
    assert chunks_done(small_job(), out, leftover="discard") == [0, 1, 2, 3, 4]
    side_path(out).write_bytes(b"\xff" * 5000)
    assert chunks_done(small_job(), out, leftover="insist") == [0, 1, 2, 3, 4]


def test_every_kind_of_change_shows_in_the_fingerprints():
    job = small_job()
    line = job.lines.features[0]
    moved = Feature(1, LineString([(0, 0), (400, 0.001)]), {})
    changes = [
        {"lines": replace(job.lines, features=(moved,))},
        {"lines": replace(job.lines, features=(replace(line, attributes={"kh": 0.1}),))},
        {"dem": ArrayRaster(terrain() + 0.01)},
        {"dem": ArrayRaster(terrain(), crs=GRID.replace("Site", "Other"))},
        {"level_field": "hwl"},
        {"strata": {"": (Stratum(2.0),)}},
        {"motion": Accelerogram("a", 0.01, np.ones(5))},
    ]
    before = fingerprints(job)
    assert before == fingerprints(small_job())
    for change in changes:
        after = fingerprints(replace(job, **change))
        assert [name for name in before if before[name] != after[name]] == list(change)


def test_a_changed_tile_of_a_mosaic_shows_in_the_fingerprints(tmp_path):
    tile, mosaic = tmp_path / "a&b.tif", tmp_path / "dem.vrt"
    tile.write_text("levels")
    mosaic.write_text('<SourceFilename relativeToVRT="1">a&amp;b.tif</SourceFilename>')
    job = small_job(ArrayRaster(terrain(), path=str(mosaic)))
    before = fingerprints(job)
    os.utime(tile, (0, 0))
    assert fingerprints(job) != before


def test_a_locked_output_costs_no_work(out, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE", 0.05)
    cut_only(small_job(spacing=200.0), out)
    with closing(sqlite3.connect(out, isolation_level=None)) as editor:
        editor.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match="is locked"):
            cut_only(small_job(), out)
    assert Result(out).run["stations"] == 3
    assert chunks_done(small_job(), out) == []
    assert Result(out).run["stations"] == 9


def test_a_disk_that_fills_during_the_run_keeps_what_was_done(out, monkeypatch):
    def filling(work, chunks, feedback):
        for number, records in in_turn(work, chunks, feedback):
            if number == 2:
                connections[0].execute("PRAGMA max_page_count = 1")
                records["section_data"][0][1] = bytes(100_000)
            yield number, records

    def spy(path):
        connections.append(database.connect(path))
        return connections[-1]

    connections = []
    monkeypatch.setattr("levee_screen.screening.storage.checkpoint.connect", spy)
    with pytest.raises(InputError, match="disk is too full"):
        cut_only(small_job(), out, runner=filling)
    assert not out.exists()
    assert chunks_done(small_job(), out) == [2, 3, 4]


def test_two_runs_cannot_share_an_output(out):
    def runner(work, chunks, feedback):
        with pytest.raises(InputError, match="is locked"):
            cut_only(small_job(kh=0.2), out)
        return in_turn(work, chunks, feedback)

    assert cut_only(small_job(), out, runner=runner).stations == 9


@pytest.mark.parametrize("name", ["lines", "dem", "zones", "level_layer", "posts", "other_paths"])
def test_no_input_is_written_over(out, name):
    write_layer(out, SURVEY, [{}])
    job = small_job()
    source = job.dem if name == "dem" else job.lines
    value = (str(out),) if name == "other_paths" else replace(source, path=str(out))
    with pytest.raises(InputError, match="is an input"):
        screen(replace(job, **{name: value}), out)
    assert layer_names(out) == ["survey"]


def test_a_foreign_layer_is_refused_before_any_work(out):
    write_layer(out, SURVEY, [])
    with closing(sqlite3.connect(out)) as connection:
        connection.execute("CREATE TABLE stations (name)")
    with pytest.raises(InputError, match="layer named stations"):
        screen(small_job(), out, runner=None)


def test_a_new_run_drops_stale_sites_and_keeps_other_layers(out):
    cut_only(small_job(), out)
    write_layer(out, SURVEY, [{}])
    with editing(out) as package:
        package.put(replace(SURVEY, name="sites"), [{}])
    cut_only(small_job(), out)
    assert set(layer_names(out)) == {*TABLES, "survey", "layer_styles"}


def test_an_error_in_one_station_does_not_stop_the_run(out, monkeypatch):
    def faulty(section):
        if section.station_id == 3:
            raise ZeroDivisionError("no weight")
        return measure(section)

    measure = pipeline.levee_of
    monkeypatch.setattr(pipeline, "levee_of", faulty)
    summary = cut_only(small_job(), out)
    (row,) = Result(out).rows("segments", status="error")
    assert (row["station_id"], row["verdict"]) == (3, "not_assessed")
    assert row["detail"] == "ZeroDivisionError: no weight"
    assert (summary.stations, summary.reasons["error"]) == (9, 50)
