"""Tables of levels, banks and river surveys, given through Processing."""

import pytest
from qgis import processing
from qgis.core import QgsVectorLayer
from river_surveys import mlit

from levee_screen.processing.report.report_data import line_name
from levee_screen.screening.result import Result

pytestmark = pytest.mark.usefixtures("project")


def stations(inputs, **more):
    parameters = {**inputs, "OUTPUT": "TEMPORARY_OUTPUT", "SPACING": 100, "LOAD": False, **more}
    return list(Result(processing.run("leveescreen:screen", parameters)["OUTPUT"]).rows("stations"))


@pytest.mark.parametrize(
    ("text", "encoding", "name"),
    [
        ("x,y,level\n0,20,-0.3\n100,20,-0.1", "utf-8", "LEVEL_LAYER"),
        ("WKT,水位\nPOINT(0 20),-0.3\nPOINT(100 20),-0.1", "cp932", "LEVEL_LAYER"),
        ("x,y,level\n0,20,-0.3\n100,20,-0.1", "utf-16", "LEVEL_TABLE"),
        ("一覧\n距離標,計画高水位\n0.0k,T.P.-0.3\n0.1k,T.P.-0.1", "cp932", "LEVEL_TABLE"),
    ],
    ids=["x and y", "WKT", "UTF-16", "kilometre posts"],
)
def test_a_table_gives_the_levels_and_the_flow(small_levee, tmp_path, text, encoding, name):
    (tmp_path / "levels.csv").write_bytes(text.encode(encoding))
    rows = stations(small_levee, WATER_SIDE=3, **{name: str(tmp_path / "levels.csv")})
    assert [row["design_level"] for row in rows] == pytest.approx([-0.3, -0.1], abs=1e-3)
    assert {(row["bank"], row["water_side"]) for row in rows} == {("right_bank", "right")}


def test_a_field_of_a_table_is_chosen_by_the_name_that_qgis_shows(small_levee, tmp_path, project):
    (tmp_path / "levels.csv").write_bytes("kp,現況,計画\n0,-1,-0.3\n0.1,-1,-0.1".encode("cp932"))
    table = project.addMapLayer(QgsVectorLayer(str(tmp_path / "levels.csv"), "水位"))
    rows = stations(small_levee, LEVEL_LAYER=table, LEVEL_LAYER_FIELD=table.fields().names()[2])
    assert rows[0]["design_level"] == pytest.approx(-0.3)


def test_a_folder_of_mlit_sections_with_a_bridge_and_a_bad_file(small_levee, tmp_path):
    folder = tmp_path / "sections"
    folder.mkdir()
    bridge = mlit(post=5.0, structure=1, after="例橋,2.0,3\n")
    for number, text in enumerate([bridge, mlit(post=5.05)[:120], mlit(post=5.1)]):
        (folder / f"WZAA400{number}.CSV").write_bytes(text.encode("cp932"))
    (tmp_path / "posts.csv").write_bytes("距離標,X座標,Y座標\n5.1,0,3\n5.0,100,3".encode("cp932"))
    inputs = {"SURVEYS_FOLDER": str(folder), "POSTS": str(tmp_path / "posts.csv")}
    rows = stations(small_levee, DEM=None, LEVEL=8.2, WATER_SIDE=3, **inputs)
    assert [row["freeboard"] for row in rows] == [pytest.approx(0.3), None, pytest.approx(0.3)]
    assert [row["verdict"] for row in rows] == ["fail", "not_assessed", "fail"]
    assert (rows[1]["flags"], rows[0]["water_side"]) == ("survey_dropped", "left")


def test_the_bank_reaches_the_sites_and_their_titles(small_levee):
    inputs = {**small_levee, "LEVEL": 0.7, "WATER_SIDE": 2, "LINE_DIRECTION": 0, "SPACING": 200}
    path = processing.run("leveescreen:screen", {**inputs, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    inputs = {"INPUT": path, "OUTPUT": "TEMPORARY_OUTPUT", "LOAD": False}
    path = processing.run("leveescreen:prioritise", inputs)["OUTPUT"]
    (site,) = QgsVectorLayer(f"{path}|layername=sites").getFeatures()
    row = {name: site[name] for name in ("line_id", "bank")}
    assert line_name(row) == "Line 1 (Left bank)"
    assert line_name({**row, "line_id": "Tone left bank"}) == "Tone left bank"
