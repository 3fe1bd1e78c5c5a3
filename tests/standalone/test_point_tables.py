"""Tables of levels, banks and GeoJSON in metres, on the command line."""

import json

import pytest
from job_files import EAST, EPSG, NORTH, write_job

from levee_screen.screening.result import Result
from levee_screen.standalone.cli import main
from levee_screen.standalone.file_adapters import read_vector


@pytest.mark.parametrize(
    "text",
    [
        f"X座標,Y座標,水位\n{NORTH + 20},{EAST},12.9\n{NORTH + 20},{EAST + 400},12.5",
        "距離標,計画高水位\n1.0,T.P.+12.9\n1.4,T.P.+12.5",
    ],
    ids=["x and y", "kilometre posts"],
)
def test_a_table_of_levels_and_a_bank(tmp_path, text):
    lines, dem = write_job(tmp_path)
    (tmp_path / "levels.csv").write_bytes(text.encode("cp932"))
    flags = ["--lines", lines, "--dem", dem, "--crs", f"EPSG:{EPSG}", "--spacing", 400]
    flags += ["--level-points", tmp_path / "levels.csv", "--chainage-field", "from"]
    flags += ["--water-side", "右岸", "--sections-only", "--out", tmp_path / "out.gpkg"]
    assert main(["run", *map(str, flags)]) == 0
    rows = list(Result(tmp_path / "out.gpkg").rows("stations"))
    assert [row["design_level"] for row in rows] == pytest.approx([12.9, 12.5], abs=1e-3)
    assert {(row["bank"], row["water_side"]) for row in rows} == {("right_bank", "left")}


@pytest.mark.parametrize(("start", "code"), [([-8000, 25000], "6677"), ([139.8, 36.1], "4326")])
def test_geojson_that_names_no_crs_is_in_degrees_only_if_it_can_be(tmp_path, start, code):
    line = {"type": "LineString", "coordinates": [start, [start[0] + 1, start[1]]]}
    path = tmp_path / "line.geojson"
    path.write_text(json.dumps({"type": "Feature", "properties": {}, "geometry": line}))
    assert read_vector(path, "EPSG:6677").crs.endswith(f'"EPSG",{code}]]')
