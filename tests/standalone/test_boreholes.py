"""Boreholes into a job and into a file, from each kind of source."""

import pickle
import sqlite3
import zipfile
from contextlib import closing
from dataclasses import replace

import geopandas
import pytest
from job_files import EAST, NORTH, write_features, write_job
from log_files import exchange_xml, spt, water
from pyproj import Transformer

from levee_screen.screening.errors import Cancelled, Feedback, InputError
from levee_screen.screening.preparation.borehole_sources import import_boreholes
from levee_screen.screening.result import Result
from levee_screen.screening.storage.provenance import fingerprints, input_paths
from levee_screen.standalone.cli import main
from levee_screen.standalone.file_adapters import projections, read_vector
from levee_screen.standalone.jobs import read_job

HEAD = "borehole,x,y,elevation,bottom,soil\n"


def xml_at(x, y, *records, **options):
    place = Transformer.from_crs(6677, 6668, always_xy=True).transform(EAST + x, NORTH + y)
    return exchange_xml(*records, place=place, **options).encode("cp932")


@pytest.fixture
def job_with(tmp_path):
    lines, _ = write_job(tmp_path)

    def read(path, **options):
        feedback = Feedback(warn=read.warnings.append)
        return read_job(lines, boreholes=path, feedback=feedback, **options)

    read.warnings = []
    return read


@pytest.fixture
def delivery(tmp_path):
    """Two holes named B-1 by the levee, one far away, one level, and one file cut short."""
    folder = tmp_path / "納品"
    (folder / "DATA").mkdir(parents=True)
    (folder / "DATA" / "BED0001.XML").write_bytes(xml_at(10, 0, spt(1.15, 50, 20), water(2)))
    (folder / "DATA" / "BED0002.XML").write_bytes(xml_at(20, 0)[:-40])
    with zipfile.ZipFile(folder / "more.zip", "w") as archive:
        archive.writestr("BED0001.XML", xml_at(60, 5, angle=15))
        archive.writestr("BED0002.XML", xml_at(60, 2100, name="far"))
        archive.writestr("BED0003.XML", xml_at(80, 0, name="level", angle=90))
    return folder


def test_a_job_keeps_the_upright_holes_near_its_lines(job_with, delivery):
    job = job_with(delivery)
    first, second = job.boreholes
    assert (first.name, second.name, first.crs) == ("B-1", "B-1 (2)", "")
    assert (first.x, first.y) == pytest.approx((EAST + 10, NORTH), abs=0.01)
    assert (second.depth, second.angle) == (pytest.approx(9.659, abs=0.001), 0)
    assert any("Skipped: DATA/BED0002.XML" in text for text in job_with.warnings)
    assert any("more.zip/BED0003.XML, level" in text for text in job_with.warnings)
    assert str(delivery) in input_paths(job)
    assert pickle.loads(pickle.dumps(job)).boreholes == job.boreholes
    changed = replace(job, boreholes=(replace(first, groundwater=1.0), second))
    assert fingerprints(changed)["boreholes"] != fingerprints(job)["boreholes"]


def test_an_import_holds_every_log_as_logged(job_with, delivery, tmp_path, capsys):
    out = tmp_path / "logs.gpkg"
    assert main(["boreholes", str(delivery), "--out", str(out)]) == 0
    printed = capsys.readouterr()
    assert "Boreholes imported: 4. Files skipped: 1." in printed.out
    assert "BED0002.XML" in printed.err
    holes = geopandas.read_file(out, layer="boreholes")
    assert (holes.crs.to_epsg(), list(holes.depth)) == (6668, [10] * 4)
    assert list(geopandas.read_file(out, layer="layers").bottom) == [1.8, 10] * 4
    assert geopandas.read_file(out, layer="spt").values.tolist() == [["B-1", 1.15, 75]]
    direct = [replace(hole, x=0, y=0) for hole in job_with(delivery).boreholes]
    for source in (out, f"{out}|layername=boreholes"):
        assert [replace(hole, x=0, y=0) for hole in job_with(source).boreholes] == direct


def test_edits_to_an_imported_file_are_read_and_checked(job_with, delivery, tmp_path):
    out = tmp_path / "logs.gpkg"
    main(["boreholes", str(delivery), "--out", str(out)])

    def edit(change):
        with closing(sqlite3.connect(out)) as database, database:
            database.execute(f"UPDATE layers SET {change} WHERE fid = 1")
        return job_with(out).boreholes[0].layers[0]

    layer = edit("friction = 33, bottom = 2")
    assert (layer.friction, layer.bottom) == (33, 2)
    with pytest.raises(InputError, match=r"logs.gpkg \[layers\], row 1, friction"):
        edit("friction = 330")


def test_the_tokyo_datum_is_shifted(tmp_path):
    (tmp_path / "a.xml").write_text(exchange_xml(datum="0"), "utf-8")
    main(["boreholes", str(tmp_path / "a.xml"), "--out", str(tmp_path / "a.gpkg")])
    point = geopandas.read_file(tmp_path / "a.gpkg", layer="boreholes").geometry[0]
    assert (point.x, point.y) == pytest.approx((136.197060, 36.063104), abs=5e-5)


def test_a_table_is_in_the_crs_of_the_lines_whichever_way_round(job_with, tmp_path):
    table = tmp_path / "logs.csv"
    for x, y, warnings in ((EAST, NORTH, 0), (NORTH, EAST, 1)):
        table.write_text(f"{HEAD}B-1,{x},{y},10,5,sand\n")
        (hole,) = job_with(table).boreholes
        assert (hole.x, hole.y, len(job_with.warnings)) == (EAST, NORTH, warnings)
    with pytest.raises(InputError, match="None of the 1 boreholes"):
        job_with(table, boreholes_crs="EPSG:6674")


@pytest.mark.parametrize("suffix", ["geojson", "shp"])
@pytest.mark.filterwarnings("ignore:Column names longer", "ignore:Normalized/laundered")
def test_a_point_layer(job_with, tmp_path, suffix):
    rows = [("A", 2, "clay", 0), ("A", 6, "sand", 0), ("A", 3, "peat", 50)]
    features = [
        ({"borehole": name, "bottom": bottom, "soil": soil, "permeability": 1e-6}, (x, 0))
        for name, bottom, soil, x in rows
    ]
    path = write_features(tmp_path / "points.geojson", "Point", *features)
    if suffix == "shp":
        geopandas.read_file(path).to_file(path := tmp_path / "points.shp")
    holes = job_with(path).boreholes
    assert [(hole.name, hole.x - EAST, hole.depth) for hole in holes] == [
        ("A", pytest.approx(0), 6),
        ("A (2)", pytest.approx(50), 3),
    ]
    assert holes[0].layers[1].permeability == 1e-6


def test_sources_without_logs_are_refused(job_with, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "bad.csv").write_text(f"{HEAD}B-1,1,2,10,deep,sand\n")
    points = write_features(tmp_path / "points.geojson", "Point", ({"borehole": "A"}, (0, 0)))
    for path, message in (
        ("empty", "No borehole logs were found"),
        ("missing.xml", "does not exist"),
        ("bad.csv", "^bad.csv, row 2, bottom"),
        (points, "holds no borehole logs"),
    ):
        with pytest.raises(InputError, match=message):
            job_with(tmp_path / path)


def test_a_failed_or_cancelled_import_changes_nothing(delivery, tmp_path):
    out, table = tmp_path / "logs.gpkg", tmp_path / "logs.csv"
    table.write_text(f"{HEAD}B-1,1,2,10,5,sand\n")
    assert main(["boreholes", str(table), "--out", str(out)]) == 0
    before = out.read_bytes()
    assert main(["boreholes", str(table), str(delivery), "--out", str(out)]) == 1
    assert main(["boreholes", str(out), "--out", str(out)]) == 1
    cancelled = Feedback(is_cancelled=lambda: True)
    with pytest.raises(Cancelled):
        import_boreholes([str(delivery)], out, projections(), read_vector, "", cancelled)
    assert out.read_bytes() == before
    assert main(["boreholes", str(table), str(delivery), "--crs=EPSG:6677", f"--out={out}"]) == 0
    assert len(geopandas.read_file(out, layer="boreholes")) == 5


def test_a_result_from_workers_shows_its_holes_and_replaces_no_import(tmp_path, capsys):
    (lines, dem), table = write_job(tmp_path), tmp_path / "logs.csv"
    table.write_text(f"{HEAD}B-1,{EAST + 30},{NORTH},,25,clay\nB-2,{EAST},{NORTH + 900},,25,clay\n")
    imported, result = tmp_path / "logs.gpkg", tmp_path / "result.gpkg"
    flags = [f"--lines={lines}", f"--dem={dem}", "--crs=EPSG:6677", f"--boreholes={table}"]
    run = ["run", *flags, "--water-side=right", "--level=12", "--spacing=400"]
    assert main([*run, "--workers=2", f"--out={result}"]) == 0
    near, far = Result(result).holes()
    assert (near["chainage"], far["stations"]) == (pytest.approx(30, abs=0.1), 0)
    assert main(["boreholes", str(table), f"--out={result}"]) == 1
    assert main(["boreholes", str(table), f"--out={imported}"]) == 0
    assert main([*run, f"--out={imported}"]) == 1
    assert "holds imported boreholes" in capsys.readouterr().err
